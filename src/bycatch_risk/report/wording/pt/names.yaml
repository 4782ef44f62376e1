base: Base
as_stated: Como informado
african_buffalo: Búfalo-africano
dall_sheep: Carneiro-de-dall
steller_sea_lion: Leão-marinho-de-steller
ringed_seal: Foca-anelada
northern_fur_seal: Lobo-marinho-do-norte
pilot_whale: Baleia-piloto
killer_whale: Orca
observed: Pescaria observada
all_sources: todas as fontes
counted: contadas para o limite
continuing: fontes que continuam

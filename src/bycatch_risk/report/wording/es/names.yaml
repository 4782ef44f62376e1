base: Base
as_stated: Según lo indicado
african_buffalo: Búfalo africano
dall_sheep: Carnero de Dall
steller_sea_lion: Lobo marino de Steller
ringed_seal: Foca anillada
northern_fur_seal: Lobo fino del norte
pilot_whale: Calderón
killer_whale: Orca
observed: Pesquería observada
all_sources: todas las fuentes
counted: contadas para el límite
continuing: fuentes que continúan

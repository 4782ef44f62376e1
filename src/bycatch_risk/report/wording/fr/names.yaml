base: Référence
as_stated: Tel qu’indiqué
african_buffalo: Buffle d’Afrique
dall_sheep: Mouflon de Dall
steller_sea_lion: Otarie de Steller
ringed_seal: Phoque annelé
northern_fur_seal: Otarie à fourrure du Nord
pilot_whale: Globicéphale
killer_whale: Orque
observed: Pêcherie observée
all_sources: toutes les sources
counted: comptées dans la limite
continuing: sources qui se poursuivent

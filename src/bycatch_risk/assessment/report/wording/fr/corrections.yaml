blind_stratum: >-
  les tirages issus des données d’observateurs tiennent désormais compte d’une strate sans mort
  observée
fitted_deaths: >-
  le modèle de population transmet désormais les morts déclarées, et non 1 + CV² fois ce nombre
generic_test: >-
  le test des règles sur un stock générique utilise désormais les paramètres du PBR indiqués pour
  les limites
counts_trend: la tendance des comptages sans CV est désormais testée avec le t de Student
none_seen: si les observateurs n’ont vu aucune mort, l’estimation est désormais nulle
zero_years: >-
  les années sans variance, comme les années sans mort, n’élargissent plus la distribution de la
  mortalité
prior_on_r: la loi a priori par défaut de r va désormais jusqu’au double du Rmax du taxon
missed_trend: >-
  un ajustement qui manque la tendance récente des campagnes est désormais rejeté, et ne donne pas
  de projections
other_causes: >-
  une source dont le nom indique une autre cause, comme la chasse, ne compte plus comme une pêcherie
self_reports: >-
  les journaux de pêche et les entretiens sont désormais des minimums, pour lesquels aucune
  couverture par des observateurs n’est planifiée
injuries: les blessures graves comptent désormais comme des morts
default_depletion: >-
  la déplétion par défaut des projections concorde désormais avec les campagnes et le statut
  juridique
capped_by_msy: la mortalité conseillée ne dépasse plus le rendement maximal durable
loss_in_test: le test des règles inclut désormais la perte inexpliquée de l’ajustement
recovery_years: >-
  les années de rétablissement ont désormais le même sens dans le test des règles et dans les
  projections
survey_to_settle: la campagne qui trancherait un verdict doit désormais aussi relever le Nmin lissé

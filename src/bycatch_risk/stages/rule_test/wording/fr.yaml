title: Test des règles de gestion
finding: Une règle est jugée sûre si, dans les simulations, elle laisse {stock} {aim}.
aim: a {target} probability of {level} after {years} {years:year|years}
share_of_K: '{share} de K'
hopeless: aucune règle n’est sûre, car l’objectif est manqué même sans captures accidentelles.
is_safe: '{rules} est une règle sûre, même si une hypothèse clé est fausse'
is_fragile: '{rules} n’est une règle sûre que si ses hypothèses sont justes'
is_unsafe: '{rules} n’est pas une règle sûre'
safe: sûre
fragile: échoue à un essai
unsafe: pas sûre
method: Chaque règle gère un stock simulé, d’après Wade (1998). Un comptage log-normal
  fixe à nouveau la limite L à intervalles réguliers, avec les mêmes formules que
  les limites de mortalité. La mortalité de chaque année suit une loi normale autour
  de la limite, sans jamais être négative. Pour un stock ajusté, r, K et l’appauvrissement
  initial sont tirés conjointement de sa loi a posteriori.
equation: Le N de l’an prochain est celui de cette année, plus la production, moins
  des morts dispersées autour de la limite.
method_trials: Huit essais faussent chacun une hypothèse. Une règle est sûre si elle
  atteint le premier objectif dans le cas de référence et dans les huit essais. Quand
  l’objectif est l’effectif le plus productif (MNPL), chaque essai est jugé sur le
  sien. Le calage cherche le réglage le plus élevé qui atteint partout un objectif,
  avec les mêmes nombres aléatoires pour chaque réglage. Le test suppose que toute
  la limite est prélevée.
rule_settings_caption: Réglages du cas de référence.
growth: Vrai rmax
start: N/K initial
survey_cv: CV des comptages
interval: Années entre comptages
kill_cv: CV des morts
runs: Simulations
rule_outcomes_caption: 'Chaque règle dans le cas de référence : sa probabilité d’atteindre
  le premier objectif, le nombre médian d’années pour parvenir une première fois à
  ce niveau, la plus faible part de l’effectif sans pêche K (5e centile) et les captures
  moyennes qu’elle autorise par an.'
setting: Réglage
verdict: Verdict
recovery: Années pour se rétablir
lowest: Plus faible part de K
catch: Captures autorisées
factor: facteur {value}
animals: '{value} par an'
share: '{value} de {basis}'
trials_caption: probabilité qu’a chaque règle d’atteindre l’objectif ({aim}), par
  essai. Une croix marque un échec.
trial: Essai
final_p05: N/K final, 5e centile
trial_base: Cas de référence
trial_kill_doubled: Mortalité double de la limite
trial_abundance_doubled: Comptages deux fois trop hauts
trial_r_max_doubled: Rmax supposé deux fois trop haut
trial_survey_cv_high: Vrai CV des comptages {survey_cv}
trial_kill_cv_high: CV des morts {kill_cv}
trial_surveys_rare: Comptages tous les {survey_interval} {survey_interval:an|ans}
trial_mnpl_low: MNPL {mnpl}
trial_mnpl_high_kill_doubled: MNPL {mnpl}, mortalité doublée
rule_tuning_caption: 'Calage : le réglage le plus élevé de chaque règle qui atteint
  un objectif dans le cas de référence et dans tous les essais. Le facteur est le
  facteur de rétablissement, qui n’est pas porté au-delà de 1.'
objective: Objectif
aim_short: '{level} in {years} {years:year|years}, with probability {probability}'
no_bycatch: Cas de référence, sans captures
tuned: Réglage le plus élevé
binding: Fixé par
not_even_zero: échoue même sans captures
at_cap: la plus haute valeur essayée
target: Objectif
interval90: 90 % des simulations
depletion_axis: Abondance (% de K)
final_axis: Abondance finale, 5e centile (% de K)
catch_mean_axis: Captures autorisées moyennes (animaux par an)
catch_percent_of_K_axis: Captures autorisées moyennes (% de K par an)
any_share: Toute part fixe de N
recovery_caption: Le stock avec chaque règle, dans le cas de référence.
recovery_alt: Bandes de l’abondance en part de K dans le temps, avec des médianes
  finales de {ends}.
trade_off_caption: Le compromis entre captures et rétablissement, dans le cas de référence.
  Là où la courbe rebrousse chemin, une part plus grande appauvrit tant le stock qu’il
  produit moins.
trade_off_alt: L’abondance finale baisse quand les captures autorisées augmentent.
  Avec la première règle, son 5e centile est de {ends} de K.
are_safe: '{rules} sont des règles sûres, même si une hypothèse clé est fausse'
are_fragile: '{rules} ne sont des règles sûres que si leurs hypothèses sont justes'
are_unsafe: '{rules} ne sont pas des règles sûres'
flag_slow_growth: la population ne peut peut-être croître que de moins de {rate:rate} par
  an, ce qui pourrait être trop lent pour toutes les limites testées. Ses propres
  taux de survie et de natalité le diraient.
fitted_stock: le stock modélisé
generic_stock: a generic population, not this one
with_factor: '{rule} avec un facteur de sécurité de {factor}'
is_undetermined: les données ne disent pas si {rules} est une règle sûre
are_undetermined: les données ne disent pas si {rules} sont des règles sûres
undetermined: indéterminé
outcome_by_growth: La probabilité que {rule:rule} atteigne l’objectif est de {fast_chance:probability}
  au-dessus de ce taux, et de {slow_chance:probability} en dessous.
doubt_loss_left_out: le test des règles omet la part du stock ({rate:rate}) qui, selon
  l’ajustement, disparaît chaque année pour des causes inconnues.
fix_loss_left_out: Trouvez cette cause, et ajoutez ses morts au tableau de mortalité.
share_or_more: '{share} ou plus de son effectif sans pêche'
question: serait-il sans danger de prendre {rule} pour règle permanente ?
topic: '{rule} : règle sûre ?'
basis_fragile: it meets its objective only if its assumptions hold.
basis_generic: Le test porte sur une population générique, pas sur celle-ci.
head: dans les simulations portant sur {stock}, {verdicts}.
aside: ce test porte sur la règle, et ne dit pas si la mortalité actuelle la respecte.
step_keep: Comparez la mortalité actuelle à la limite de la règle, et faites des comptages
  aussi souvent que le test le suppose.
step_tune: Quand une règle n’est pas sûre, utilisez le réglage plus strict que donne
  la section Résultats.
plain_axis: Part de l’effectif sans pêche (%)
picture_caption: 'La population simulée si toute la limite est prélevée chaque année :
  le résultat médian, et neuf résultats sur dix (bande).'
text_tuning: 'le réglage le plus élevé de chaque règle qui les réussit tous : {settings}.'
why_slow_growth: la population n’est peut-être capable que d’une croissance lente
todo_slow_growth: mesurez ses taux de survie et de natalité.
why_loss_left_out: le test omet une perte de cause inconnue
todo_loss_left_out: trouvez cette cause.
mnpl_at: MNPL ({share})
probability: Probability
fix_slow_growth: Its own survival and birth rates would settle this.
basis: if the whole limit is taken each year, the probability of {level} in {years} {years:year|years}
  is {probability}.
text_tuning_many: The highest setting of a rule that passes every bias trial differs between the
  stocks.

title: Test des règles de gestion
finding: Les règles ont été testées sur {stock}, et l’objectif est {aim}.
aim: une probabilité de {target} {level} après {years} {years:an|ans}
share_of_K: '{share} de K'
hopeless: aucune règle n’atteint l’objectif, car il est manqué même sans
  captures accidentelles
is_safe: '{rules} atteint l’objectif, même si une hypothèse clé est fausse'
is_fragile: '{rules} n’atteint l’objectif que si ses hypothèses sont vérifiées'
is_unsafe: '{rules} n’atteint pas l’objectif'
safe: robuste
fragile: échoue à un essai de robustesse
unsafe: échoue dans le cas décrit
method: Chaque règle gère un stock simulé, suivant Wade (1998). À intervalles
  réguliers, un recensement entaché d’une erreur log-normale met à jour
  la limite L, selon les mêmes formules que les limites de mortalité. La
  mortalité annuelle suit une loi normale autour de la limite, sans jamais
  être négative. Pour un stock ajusté, r, K et l’appauvrissement initial
  sont tirés conjointement dans la loi a posteriori.
equation: Le N de l’année suivante est celui de l’année en cours, plus la
  production, moins une mortalité qui varie autour de la limite.
method_trials: Chacun des huit essais de robustesse fausse une hypothèse.
  Une règle est dite robuste si elle atteint le premier objectif dans le
  cas de référence et dans les huit essais. Si l’objectif est le MNPL, chaque
  essai est jugé par rapport à son propre MNPL. Le calage recherche le réglage
  maximal qui atteint un objectif dans tous les essais, avec les mêmes nombres
  aléatoires pour chaque réglage. Le test suppose que la totalité de la
  limite est prélevée chaque année.
rule_settings_caption: Paramètres du cas de référence.
growth: rmax réel
start: N/K initial
survey_cv: CV des recensements
interval: Années entre recensements
kill_cv: CV de la mortalité
runs: Simulations
rule_outcomes_caption: >-
  Performance de chaque règle dans le cas de base : la probabilité d’atteindre le premier objectif,
  le temps médian de rétablissement au MNPL si la population part en dessous, la plus faible part de
  la capacité de charge K (5e centile) et la mortalité annuelle moyenne autorisée.
setting: Réglage
verdict: Verdict
recovery: Délai de rétablissement (ans)
lowest: Part minimale de K
catch: Mortalité autorisée
factor: facteur de rétablissement de {value}
animals: '{value} par an'
share: '{value} de {basis}'
trials_caption: probabilité que chaque règle atteigne l’objectif ({aim}),
  par essai de robustesse. Une croix signale un échec.
trial: Essai
final_p05: N/K final, 5e centile
trial_base: Cas de référence
trial_kill_doubled: Mortalité double de la limite
trial_abundance_doubled: Abondance surestimée d’un facteur 2
trial_r_max_doubled: Rmax surestimé d’un facteur 2
trial_survey_cv_high: CV réel des recensements de {survey_cv}
trial_kill_cv_high: CV de la mortalité de {kill_cv}
trial_surveys_rare: Recensements tous les {survey_interval} {survey_interval:an|ans}
trial_mnpl_low: MNPL de {mnpl}
trial_mnpl_high_kill_doubled: MNPL de {mnpl}, mortalité doublée
rule_tuning_caption: Réglage maximal de chaque règle qui atteint un objectif
  dans le cas de référence et dans tous les essais de robustesse. Le facteur
  de rétablissement n’est jamais porté au-delà de 1.
objective: Objectif
aim_short: '{level} dans {years} {years:an|ans}, avec une probabilité de
  {probability}'
no_bycatch: Cas de référence, sans captures accidentelles
tuned: Réglage maximal
binding: Essai limitant
not_even_zero: échoue même sans captures accidentelles
at_cap: la plus haute valeur essayée
target: Objectif
interval90: 90 % des simulations
depletion_axis: Abondance (% de K)
final_axis: Abondance finale, 5e centile (% de K)
catch_mean_axis: Mortalité annuelle moyenne autorisée
catch_percent_of_K_axis: Mortalité annuelle moyenne autorisée (% de K)
any_share: Toute part fixe de N
recovery_caption: Abondance sous chaque règle, dans le cas de référence.
recovery_alt: Bandes de l’abondance rapportée à K au fil du temps, avec
  des médianes finales de {ends}.
trade_off_caption: Compromis entre mortalité et rétablissement, dans le
  cas de référence. Là où la courbe revient en arrière, une part plus grande
  appauvrit tant le stock que moins d’animaux sont prélevés.
trade_off_alt: L’abondance finale diminue quand la mortalité autorisée augmente.
  Sous la première règle, son 5e centile est de {ends} de K.
are_safe: '{rules} atteignent l’objectif, même si une hypothèse clé est
  fausse'
are_fragile: '{rules} n’atteignent l’objectif que si leurs hypothèses sont
  vérifiées'
are_unsafe: '{rules} n’atteignent pas l’objectif'
flag_slow_growth: la population est peut-être incapable de s’accroître ne
  serait-ce que de {rate:rate} par an, ce qui pourrait être trop lent pour
  toutes les règles testées.
fitted_stock: la population modélisée
generic_stock: une population générique (et non celle-ci)
with_factor: '{rule} avec un facteur de rétablissement de {factor}'
is_undetermined: les données ne permettent pas de dire si {rules} atteint
  l’objectif
are_undetermined: les données ne permettent pas de dire si {rules} atteignent
  l’objectif
undetermined: indéterminé
outcome_by_growth: La probabilité d’atteindre l’objectif avec {rule:rule}
  est de {fast_chance:probability} au-dessus de ce taux, et de {slow_chance:probability}
  en dessous.
doubt_loss_left_out: le test des règles de gestion omet une perte inexpliquée
  de {rate:rate} du stock par an, estimée par le modèle de population.
fix_loss_left_out: Trouvez-en la cause, et ajoutez ces morts au tableau
  de mortalité.
share_or_more: de dépasser {share} de la capacité de charge
question: est-il prudent d’appliquer {rule} à long terme ?
topic: '{rule} : règle sûre ?'
basis_fragile: cette règle n’atteint son objectif que si ses hypothèses
  sont vérifiées.
basis_generic: Le test porte sur une population générique.
head: dans les simulations portant sur {stock}, {verdicts}.
aside: ce test porte sur la règle, et ne montre pas si la mortalité actuelle
  est sous sa limite.
step_keep: Comparez la mortalité actuelle à la limite de la règle, et recensez
  la population aussi souvent que le suppose le test.
step_tune: Lorsqu’une règle n’atteint pas l’objectif, utilisez le réglage
  plus strict donné dans la section Résultats.
plain_axis: Abondance (% de la capacité de charge)
picture_caption: Abondance simulée si la totalité de la limite est prélevée
  chaque année (médiane et intervalle à 90 %).
text_tuning: 'les réglages maximaux qui réussissent tous les essais de robustesse
  sont les suivants : {settings}.'
why_slow_growth: le potentiel d’accroissement de la population est peut-être
  faible
todo_slow_growth: mesurez les taux de survie et de natalité de la population.
why_loss_left_out: le test omet une perte de cause inconnue
todo_loss_left_out: trouvez la cause de cette perte.
mnpl_at: MNPL ({share})
probability: Probabilité
fix_slow_growth: Ses propres taux de survie et de natalité permettraient
  de trancher.
basis: si la totalité de la limite est prélevée chaque année, la probabilité
  {level} dans {years} {years:an|ans} est de {probability}.
text_tuning_many: Le réglage maximal avec lequel une règle réussit tous
  les essais de robustesse diffère selon les stocks.
doubt_female_bias: >-
  {share:share} des animaux morts sont des femelles, mais les projections l’ignorent et comptent
  toutes les morts de la même façon. La population peut supporter moins de morts qu’elles ne
  l’indiquent.
fix_female_bias: Ajoutez « population.life_history ».
why_female_bias: la plupart des animaux morts sont des femelles, ce que les projections ignorent
todo_female_bias: refaites les projections avec un modèle structuré par âge et par sexe.
trial_female_biased: '{female} des morts sont des femelles'
trial_stated_composition: Sexe et âge indiqués des morts
method_female_trial: >-
  Dans le cas de base et ces huit essais, tous les animaux sauf les petits de l’année courent le
  même risque. Un autre essai fait mourir surtout des femelles, et une règle robuste doit aussi le
  réussir. Si le sexe et l’âge des animaux morts sont indiqués, une règle qui échoue avec eux
  n’atteint pas l’objectif.
method_structure: >-
  Lorsque des traits d’histoire de vie sont fournis, un modèle structuré par âge et par sexe
  remplace cette équation (Punt 1999, d’après mmrefpoints). Chaque année comprend les prélèvements,
  la survie S, le vieillissement, puis les naissances. Les naissances par femelle adulte b diminuent
  avec la densité, du taux qui donne rmax à celui qui maintient la population à K. L’abondance et K
  comptent les animaux d’un an et plus, et z se déduit du MNPL :
equation_structure: >-
  Les animaux de chaque sexe et de chaque âge qui échappent au prélèvement et survivent ont un an de
  plus l’année suivante. Les naissances par femelle diminuent quand la population approche de K.
method_selectivity: >-
  La population part de l’équilibre qui correspond à sa déplétion. La sélectivité v de chaque classe
  est sa part des morts divisée par son effectif initial, et le taux E est fixé chaque année pour
  donner la mortalité annuelle. Les petits de l’année ne sont pas tués, les mâles ne limitent jamais
  la reproduction et les orphelins survivent.
preset_credit: >-
  Les taux que l’évaluation n’indique pas sont ceux compilés dans mmrefpoints pour {species}, qui
  cite : {source}.
life_history_caption: Traits d’histoire de vie et composition des morts.
calf_survival: Survie de première année
survival: Survie ultérieure
first_birth: Âge à la première mise bas
female: Femelles parmi les morts
adult: Adultes parmi les morts
in_proportion: comme dans la population

title: Analyse de viabilité de la population
finding: sur {years} {years:an|ans}, la probabilité que la population décline
  est de {decline}, et celle qu’elle diminue de moitié est de {decline_50}.
finding_a3: Le déclin des femelles matures correspond à la catégorie « {category} »
  de l’UICN. Il s’agit d’une indication, et non d’un classement.
finding_met: 'L’objectif est atteint : la probabilité d’{goal} est de {reached},
  et l’objectif exige {target}.'
finding_missed: 'L’objectif n’est pas atteint : la probabilité d’{goal}
  est de {reached}, alors que l’objectif exige {target}.'
finding_removals: L’objectif autorise environ {count} {count:mort|morts}
  par an, en plus de celles que les taux de survie incluent déjà.
finding_worst: Le scénario le plus défavorable est « {name} », où la probabilité
  de déclin est de {probability}.
finding_others_met: L’objectif serait atteint avec {names}.
finding_variants: Selon les variantes de la méthode, la probabilité de déclin
  est de {span}.
goal_grow: un accroissement de {change}
goal_hold: une absence de déclin
goal_limit: un déclin d’au plus {change}
flag_horizon: la projection porte sur {years} {years:an|ans}, alors que
  le critère de l’UICN se réfère à trois générations, soit ici {horizon}
  {horizon:an|ans}. La catégorie UICN indiquée ne vaut que pour la période
  projetée.
flag_yearly_draws: les taux incertains sont tirés de nouveau chaque année,
  si bien que leurs erreurs se compensent et que le risque est sous-estimé.
flag_switched_off: une source de variation est désactivée dans les projections,
  dont la dispersion est donc trop faible.
method: 'Le modèle suit les femelles par stade, comptées juste après les
  naissances (Fruet et al. 2021). Chaque année, la survie σ et la fécondité
  m sont tirées dans des lois bêta autour des moyennes de la simulation,
  la variance étant plafonnée à 99 % du maximum permis par une loi bêta.
  Les prélèvements éventuels portent sur les survivantes de l’année. Sur
  les n femelles du stade i, S survivent et M passent au stade suivant.
  Les a femelles alors en vie donnent naissance à B petits :'
year_equation: Les nombres de survivantes, de changements de stade et de
  naissances suivent chacun une loi binomiale.
method_duration: 'Pour un stade de durée moyenne T et de variance V, la
  probabilité de transition γ est obtenue par itération avec λ (Caswell
  2001) :'
duration_equation: Gamma est un sur T, multiplié par une correction exponentielle
  pour l’accroissement et la survie au sein du stade.
method_risks: Chaque risque est la part des simulations qui finissent sous
  leur effectif initial, ou 30 %, 50 % ou 80 % en dessous. Si plus de la
  moitié des simulations présentent l’un de ces trois déclins, le critère
  A3 (IUCN 2012) indique la catégorie Vulnérable (VU), En danger (EN) ou
  En danger critique (CR). Ce critère porte sur les animaux matures, et
  le résultat est une indication, non un classement.
variant: Variante
changes: Ce qu’elle modifie
variant_stage: survie {survival} ; transition {moves}
variants_caption: Variantes de la méthode. Chacune est appliquée à tous
  les scénarios.
pva_rates_caption: Taux démographiques. Pour les scénarios autres que le
  cas de référence, seuls les stades qui diffèrent sont présentés. La fécondité
  est le nombre de petits femelles par femelle et par an. La transition
  est une probabilité annuelle, ou une durée de stade T en années.
pva_settings_caption: Nombre initial de femelles, et autres paramètres.
  Un total est réparti entre les stades selon la structure stable.
pva_risks_caption: Taux d’accroissement r (ln λ des taux tirés, sans prélèvements
  ni densité-dépendance), et probabilité de chaque issue à la fin de la
  projection. Les erreurs de Monte-Carlo sont au plus d’environ {error}.
pva_verdicts_caption: Critère A3 de l’UICN, et objectif. La dernière colonne
  donne le prélèvement annuel maximal, sexes confondus, qui respecte encore
  l’objectif. Un tiret signifie que l’objectif est manqué même sans prélèvement.
pva_extinction_caption: Accroissement réalisé (dans les simulations avec
  survivantes), effectifs finaux et quasi-extinction. L’année médiane porte
  sur les simulations qui atteignent la quasi-extinction. La dernière colonne
  indique à quelle fréquence la variance d’un taux annuel a été plafonnée.
pva_matrix_caption: Matrice de projection aux taux moyens. Chaque élasticité
  est celle de λ à la survie du stade.
key_caption: Probabilité que la population finisse sous son effectif initial,
  et atteinte de l’objectif.
key_decline: Probabilité de déclin
key_decline_after: déclin
stage: Stade
survival: Survie
fecundity: Fécondité
year_sd: Écart-type annuel
moves_on: Transition
start: Femelles au départ
settings: Paramètres
length: '{runs} simulations de {years} {years:an|ans} ; seuil de quasi-extinction
  de {threshold}'
redrawn: taux incertains tirés de nouveau chaque année
no_parameter_uncertainty: sans incertitude sur les paramètres
no_yearly_variation: sans stochasticité environnementale
no_demographic_chance: sans stochasticité démographique
removed: 'animaux prélevés par an : {amount}, dont {share} de femelles'
removal_rate: 'part prélevée par an : {amount}, dont {share} de femelles'
shared: 'prélèvements répartis ainsi : {shares}'
ceiling: 'plafond : {amount}'
density: 'fécondité décroissante à l’approche d’une capacité de charge :
  {amount}'
catastrophe: catastrophe de probabilité annuelle {probability} (survie ×
  {survival}, fécondité × {fecundity})
r_mean: r moyen
decline: Tout déclin
decline_30: Déclin de 30 %
decline_50: Déclin de 50 %
decline_80: Déclin de 80 %
increase_20: Hausse de 20 %
quasi_extinction: Quasi-extinction
a3: A3, toutes les femelles
mature_a3: A3, femelles matures
mature_change: Variation médiane des femelles matures
none: aucune
VU: VU
EN: EN
CR: CR
VU_plain: Vulnérable
EN_plain: En danger
CR_plain: En danger critique
goal: Objectif
met: atteint
missed: manqué
most_removals: Prélèvement maximal
r_realised: r réalisé
r_of_rates: r des taux tirés
final: Femelles à la fin, médiane
extinction: Quasi-extinction
extinction_year: Année médiane
capped: Variance plafonnée
transition: Transition
stable_share: Part stable
reproductive_value: Valeur reproductive
elasticity: Élasticité
start_line: Départ
projections_x: Années de projection
projections_y: Femelles
projections_caption: nombre de femelles projeté. Les bandes contiennent
  50 % et 95 % des simulations, et les lignes fines sont des simulations
  individuelles.
projections_alt: Éventails du nombre de femelles projeté au fil du temps,
  avec des médianes finales de {sizes}.
growth_rates_x: Taux d’accroissement r (par an)
growth_rates_y: Part des simulations (%)
growth_rates_caption: incertitude sur le taux d’accroissement, tel qu’il
  découle des taux tirés pour chaque simulation et tel qu’il est réalisé
  dans les simulations avec survivantes.
growth_rates_alt: Histogrammes du taux d’accroissement, avec des moyennes
  de {rates}.
risk_x: Années de projection
risk_y: Probabilité (%)
risk_caption: probabilité de chaque degré de déclin, et de quasi-extinction,
  au fil du temps.
risk_alt: Courbes de la probabilité de déclin au fil du temps, qui finissent
  à {probabilities}.
share_female: '{source} ; {share} de femelles'
flag_no_mature_start: la projection commence sans femelle mature, si bien
  qu’un déclin de leur nombre n’a pas de sens.
finding_extinction: sur {years} {years:an|ans}, la probabilité de quasi-extinction
  (moins de {females} {females:femelle|femelles}) est de {lost}, avec un
  délai médian de {when} {when:an|ans}. La probabilité que la population
  décline est de {decline}, et celle qu’elle diminue de moitié est de {decline_50}.
finding_wobble: la population part d’un niveau proche de sa capacité de
  charge et s’y maintient. Après {years} {years:an|ans}, son effectif médian
  représente {kept} de l’effectif initial, et la probabilité d’un déclin
  d’au moins 30 % est de {decline_30}.
finding_no_room: L’objectif d’{goal} ne convient pas à une population si
  proche de sa capacité de charge, et sa probabilité est de {reached}.
finding_undetermined: Les données ne permettent pas de dire si l’objectif
  d’{goal} est atteint.
if_rates_hold: l’analyse de viabilité est sujette à caution (voir Diagnostics).
  Sous ses propres hypothèses, {fate}
undetermined: indéterminé
near_capacity: reste proche de la capacité de charge
doubt_slower_fitted_growth: l’analyse de viabilité suppose un accroissement
  de {assumed_rate:rate} par an sans captures accidentelles, alors que le
  modèle de population ajusté aux recensements l’estime à {fitted_rate:rate}.
fix_slower_fitted_growth: Confrontez les taux de survie et de natalité aux
  recensements.
outcome_decline: Au taux ajusté, la probabilité de déclin est de {chance:probability}.
outcome_most: L’objectif autorise {deaths:count} {deaths:mort|morts} par
  an.
doubt_removals_twice: les taux de l’analyse de viabilité donnent un accroissement
  de {assumed_rate:rate} par an avant prélèvements, bien inférieur à celui
  du modèle de population ({fitted_rate:rate}). Ils incluent peut-être déjà
  les captures accidentelles, qui seraient alors comptées deux fois.
fix_removals_twice: Dans ce cas, supprimez « pva.removals ».
head_dies_out: 'la population risque de s’éteindre : la probabilité qu’il
  reste moins de {females} {females:femelle|femelles} d’ici {years} {years:an|ans}
  est de {lost}.'
head_declines: la population déclinera {likely} si rien ne change. La probabilité
  d’un déclin sur {years} {years:an|ans} est de {decline}.
head_may_decline: la population pourrait décliner si rien ne change. La
  probabilité d’un déclin sur {years} {years:an|ans} est de {decline}.
head_holds: il est très improbable que la population décline si rien ne
  change. La probabilité d’un déclin sur {years} {years:an|ans} est de {decline}.
head_steady: la population restera probablement proche de sa capacité de
  charge pendant {years} {years:an|ans}.
head_doubted: les données ne permettent pas de dire si la population déclinera
  d’ici {years} {years:an|ans}.
aside_met: l’objectif d’{goal} est atteint.
aside_missed: l’objectif d’{goal} n’est pas atteint.
aside_undetermined: les données ne permettent pas de dire si l’objectif
  d’{goal} est atteint.
alarm_stocks: 'ces stocks déclineront probablement, ou risquent de s’éteindre :
  {stocks}.'
question: la population évitera-t-elle un déclin sur {years} {years:an|ans} ?
question_survive: la population survivra-t-elle {years} {years:an|ans} ?
question_goal: l’objectif d’{goal} est-il atteint ?
topic: Déclin évité ?
basis_dies_out: la probabilité de quasi-extinction est de {lost}, avec un
  délai médian de {when} {when:an|ans}.
basis_steady: elle part d’un niveau proche de sa capacité de charge, et
  s’y maintient.
basis_goal: sa probabilité est de {reached}, et l’objectif exige {target}.
step_scenarios: Réduisez la mortalité. L’objectif serait atteint avec {names}.
step_most: Pour atteindre l’objectif, limitez à environ {count} {count:animal|animaux}
  par an la mortalité que les taux de survie n’incluent pas déjà.
step_reduce: Réduisez autant que possible la mortalité d’origine humaine,
  et continuez de mesurer les taux de survie et de natalité.
step_watch: Ne laissez pas la mortalité augmenter, et continuez de mesurer
  les taux de survie et de natalité.
picture_caption: Nombre de femelles projeté (médiane et intervalle à 95 %).
  La ligne en tirets indique le nombre actuel.
picture_scenarios: Les barres comparent les scénarios.
text_growth: 'la population compte au départ environ {females} {females:femelle|femelles}.
  Hors stochasticité et mortalité additionnelle, ses taux de survie et de
  natalité donnent une variation de {rate} par an (intervalle à 95 % : {low}
  à {high}).'
why_slower_fitted_growth: l’analyse de viabilité suppose un accroissement
  plus rapide que ne le permettent les recensements
todo_slower_fitted_growth: confrontez les taux de survie et de natalité
  aux recensements.
why_removals_twice: les captures accidentelles sont peut-être comptées deux
  fois
todo_removals_twice: vérifiez si les taux de survie incluent déjà les captures
  accidentelles.
picture_dies_out: Probabilité cumulée de quasi-extinction, par année.
dies_out_alt: Courbe croissante de la probabilité de quasi-extinction, qui
  finit à {probability}.
text_removed: la projection retire en outre environ {deaths} {deaths:animal|animaux}
  par an.
basis_missed_anyway: il est manqué même sous les hypothèses de l’analyse.
fix_horizon: Pour appliquer le critère, fixez « pva.years » à trois générations.
fix_yearly_draws: 'Supprimez « parameter_draws: yearly » pour ne les tirer
  qu’une fois par simulation.'
key_growth: Accroissement annuel avant prélèvements
key_removed: Prélèvements par an
key_years: Années projetées
goal_probability: Probabilité d’atteindre l’objectif
basis_decline: la probabilité d’un déclin est de {decline}, et celle d’une
  diminution de moitié de {halves}.

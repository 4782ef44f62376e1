title: Viabilité de la population
finding: sur {years} {years:an|ans}, la probabilité que la population décline est
  de {decline}, et celle qu’elle diminue de moitié, de {decline_50}.
finding_a3: 'Le déclin des femelles matures oriente vers la catégorie UICN « {category} » :
  c’est une indication, non un classement.'
finding_met: 'L’objectif ({goal}) est atteint : sa probabilité est de {reached}, pour
  {target} demandés.'
finding_missed: 'L’objectif ({goal}) est manqué : sa probabilité est de {reached},
  pour {target} demandés.'
finding_removals: L’objectif permet environ {count} {count:mort|morts} par an, en
  plus de celles que les taux de survie comptent déjà.
finding_worst: The worst scenario is “{name}”, in which the probability of decline is {probability}.
finding_others_met: L’objectif serait atteint avec {names}.
finding_variants: Avec d’autres versions de la méthode, la probabilité de déclin est
  de {span}.
goal_grow: croissance de {change}
goal_hold: aucun déclin
goal_limit: déclin d’au plus {change}
flag_horizon: les simulations durent {years} {years:an|ans}, mais le critère de l’UICN
  porte sur trois générations, soit ici {horizon} {horizon:an|ans}. Son indication
  ne vaut que pour la durée simulée. Simulez trois générations pour l’appliquer.
flag_yearly_draws: 'les taux incertains sont tirés à nouveau chaque année : leurs
  erreurs se compensent donc, et le risque est sous-estimé. Tirez-les une fois par
  simulation.'
flag_switched_off: 'une source de variation est désactivée dans les projections :
  leur dispersion est donc trop faible. Activez-la.'
method: 'Le modèle suit les femelles par stade de vie, comptées juste après les naissances
  (Fruet et al. 2021). Chaque année, la survie σ et la fécondité m sont tirées de
  lois bêta autour des moyennes de la simulation, la variance étant plafonnée à 99 %
  de ce que permet une loi bêta. Les prélèvements éventuels portent sur les survivantes
  de l’année. Sur les n femelles du stade i, S survivent et M passent au stade suivant,
  et les a alors en vie donnent naissance à B petits :'
year_equation: Les survivantes, les passages de stade et les naissances suivent chacun
  une loi binomiale.
method_duration: 'Pour un stade de durée moyenne T et de variance V, la probabilité
  γ de passer au suivant est calculée par itération avec λ (Caswell 2001) :'
duration_equation: Gamma est un sur T, multiplié par une correction exponentielle
  pour la croissance et la survie au sein du stade.
method_risks: Le risque est la part des simulations qui finissent sous leur niveau
  de départ, ou 30 %, 50 % ou 80 % en dessous. Quand plus de la moitié des simulations
  montrent l’un de ces trois déclins, le critère A3 (IUCN 2012) indique Vulnérable
  (VU), En danger (EN) ou En danger critique (CR). Le critère compte les animaux matures.
  C’est une indication, jamais un classement.
variant: Variante
changes: Ce qu’elle change
variant_stage: 'survie {survival} ; passage : {moves}'
variants_caption: Variantes de la méthode. Chacune est appliquée à tous les scénarios.
pva_rates_caption: Taux démographiques. Après la référence, seuls les stades qui en
  diffèrent sont listés. La fécondité est le nombre de petits femelles par femelle
  et par an. « Passage » est une probabilité annuelle de changer de stade, ou une
  durée T en années.
pva_settings_caption: Femelles au départ, et autres réglages. Un total est réparti
  entre les stades selon la structure stable.
pva_risks_caption: Taux de croissance r (ln λ des taux tirés, sans prélèvements ni
  densité-dépendance) et probabilité de chaque issue à la fin. Les erreurs de Monte-Carlo
  sont d’environ {error} ou moins.
pva_verdicts_caption: L’indication A3 de l’UICN et l’objectif. La dernière colonne
  est le maximum d’animaux, des deux sexes, que l’on peut prélever par an en atteignant
  encore l’objectif ; un tiret signifie qu’il est manqué même sans prélèvement.
pva_extinction_caption: Croissance réalisée (parmi les simulations avec des survivantes),
  effectifs finaux et quasi-extinction. L’année médiane porte sur les simulations
  qui y parviennent. La dernière colonne dit à quelle fréquence la variance d’un taux
  annuel a été plafonnée.
pva_matrix_caption: La matrice aux taux moyens. Chaque élasticité est celle de λ à
  la survie du stade.
key_caption: La probabilité que la population finisse plus petite qu’au départ, et
  l’atteinte ou non de l’objectif.
key_decline: Probabilité de déclin
key_decline_after: déclin
stage: Stade
survival: Survie
fecundity: Fécondité
year_sd: Écart-type annuel
moves_on: Passage
start: Femelles au départ
settings: Réglages
length: '{runs} simulations de {years} {years:an|ans} ; quasi-extinction sous {threshold}'
redrawn: taux incertains tirés à nouveau chaque année
no_parameter_uncertainty: sans incertitude sur les paramètres
no_yearly_variation: sans variation annuelle
no_demographic_chance: sans aléa démographique
removed: 'animaux prélevés par an : {amount}, dont {share} de femelles'
removal_rate: 'part prélevée par an : {amount}, dont {share} de femelles'
shared: 'répartition des prélèvements : {shares}'
ceiling: 'plafond : {amount}'
density: 'les naissances baissent à l’approche d’une capacité : {amount}'
catastrophe: catastrophe de probabilité annuelle {probability} (survie × {survival} ;
  fécondité × {fecundity})
r_mean: r moyen
decline: Tout déclin
decline_30: Baisse de 30 %
decline_50: Baisse de 50 %
decline_80: Baisse de 80 %
increase_20: Hausse de 20 %
quasi_extinction: Quasi éteinte
a3: A3, toutes les femelles
mature_a3: A3, matures
mature_change: Variation médiane des matures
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
transition: Passage
stable_share: Part stable
reproductive_value: Valeur reproductive
elasticity: Élasticité
start_line: Départ
projections_x: Années depuis le départ
projections_y: Femelles
projections_caption: nombres de femelles projetés. Les bandes contiennent 50 % et
  95 % des simulations, et les traits fins sont des simulations isolées.
projections_alt: Éventails des femelles projetées dans le temps, avec des médianes
  finales de {sizes}.
growth_rates_x: Taux de croissance r (par an)
growth_rates_y: Part des simulations (%)
growth_rates_caption: 'incertitude sur le taux de croissance : celui des taux tirés
  pour chaque simulation, et celui qu’ont réalisé les simulations avec des survivantes.'
growth_rates_alt: Histogrammes du taux de croissance, avec des moyennes de {rates}.
risk_x: Années depuis le départ
risk_y: Probabilité (%)
risk_caption: 'le risque au fil du temps : la probabilité de chaque ampleur de baisse
  depuis le départ, et celle d’avoir atteint la quasi-extinction.'
risk_alt: Lines of the probability of decline over time, ending at {probabilities}.
share_female: '{source} ; {share} de femelles'
flag_no_mature_start: 'la projection commence sans femelle mature : leur déclin n’a
  donc pas de sens.'
finding_extinction: over {years} {years:year|years}, the probability of quasi-extinction (fewer
  than {females} {females:female|females}) is {lost}, with a median time of {when} {when:year|years}.
  The probability that the population declines is {decline}, and the probability that it halves
  is {decline_50}.
finding_wobble: 'la population part d’un niveau proche de sa capacité et y reste :
  au bout de {years} {years:an|ans}, elle est typiquement à {kept} de son effectif
  de départ. La probabilité qu’elle finisse au moins 30 % plus bas est de {decline_30}.'
finding_no_room: 'Si près de sa capacité, l’objectif ({goal}) ne lui convient pas :
  sa probabilité est de {reached}.'
finding_undetermined: Les données ne disent pas si l’objectif ({goal}) est atteint.
if_rates_hold: l’analyse de viabilité est douteuse. Selon ses propres hypothèses,
  {fate}
undetermined: indéterminé
near_capacity: reste près de sa capacité
doubt_slower_fitted_growth: la prévision fait croître la population de {assumed_rate:rate}
  par an sans pêche, mais le modèle ajusté aux comptages trouve {fitted_rate:rate}.
fix_slower_fitted_growth: Confrontez les taux de survie et de natalité aux comptages.
outcome_decline: Au taux ajusté, la probabilité de déclin est de {chance:probability}.
outcome_most: The goal allows {deaths:count} a year.
doubt_removals_twice: les taux de l’analyse de viabilité donnent une croissance de
  {assumed_rate:rate} par an avant prélèvements, bien moins que l’ajustement du stock ({fitted_rate:rate}).
  Ils incluent peut-être déjà les captures accidentelles, qui compteraient alors deux
  fois.
fix_removals_twice: Si c’est le cas, retirez « removals ».
head_dies_out: 'the population is at risk of extinction: the probability that fewer than {females}
  {females:female is|females are} left within {years} {years:year|years} is {lost}.'
head_declines: 'la population va {likely} décliner si rien ne change : la probabilité
  est de {decline} sur {years} {years:an|ans}.'
head_may_decline: 'la population risque de décliner si rien ne change : la probabilité
  est de {decline} sur {years} {years:an|ans}.'
head_holds: 'un déclin de la population est très improbable si rien ne change : sa
  probabilité est de {decline} sur {years} {years:an|ans}.'
head_steady: la population restera probablement proche du maximum que son habitat
  peut accueillir, sur {years} {years:an|ans}.
head_doubted: les données ne disent pas si la population va décliner sur {years} {years:an|ans}.
aside_met: l’objectif ({goal}) est atteint.
aside_missed: the goal of {goal} is not met.
aside_undetermined: les données ne disent pas si l’objectif ({goal}) est atteint.
alarm_stocks: 'certains stocks vont probablement décliner, ou risquent de disparaître :
  {stocks}.'
question: la population évitera-t-elle un déclin sur {years} {years:an|ans} ?
question_survive: la population survivra-t-elle {years} {years:an|ans} ?
question_goal: l’objectif ({goal}) est-il garanti ?
topic: Déclin évité ?
basis_dies_out: the probability of quasi-extinction is {lost}, with a median time of {when} {when:year|years}.
basis_steady: elle est au départ proche du maximum que son habitat peut accueillir,
  et le reste.
basis_goal: sa probabilité est de {reached}, pour {target} demandés.
step_scenarios: Réduisez la mortalité. L’objectif serait atteint avec {names}.
step_most: Pour atteindre l’objectif, maintenez sous environ {count} par an les morts
  que les taux de survie ne comptent pas déjà.
step_reduce: Réduisez autant que possible la mortalité d’origine humaine, et continuez
  à mesurer la survie et les naissances.
step_watch: Empêchez la mortalité d’augmenter, et continuez à mesurer la survie et
  les naissances.
picture_caption: 'Le nombre de femelles : résultat médian, fourchette plausible (bande)
  et niveau actuel (tirets).'
picture_scenarios: Les barres comparent les scénarios.
text_growth: la population compte au départ environ {females} {females:femelle|femelles}.
  Avant les aléas et toute mortalité supplémentaire, ses taux de survie et de natalité
  donnent une variation de {rate} par an (plausiblement entre {low} et {high}).
why_slower_fitted_growth: la prévision suppose une croissance plus rapide que ne le
  permettent les comptages
todo_slower_fitted_growth: faites confronter les taux de survie et de natalité aux
  comptages.
why_removals_twice: les captures accidentelles sont peut-être comptées deux fois
todo_removals_twice: vérifiez si les taux de survie les incluent déjà.
picture_dies_out: La probabilité que la population ait presque disparu, année après
  année.
dies_out_alt: A rising line of the probability of quasi-extinction, which ends at {probability}.
text_removed: la projection compte aussi environ {deaths} {deaths:animal tué|animaux
  tués} par an.
basis_missed_anyway: il n’est pas atteint, même selon les hypothèses de la projection.
fix_horizon: To apply the criterion, set “pva.years” to three generations.
fix_yearly_draws: 'Remove “parameter_draws: yearly”, to draw them once in each run.'
key_growth: Annual growth before removals
key_removed: Removals per year
key_years: Years projected
goal_probability: Probability of the goal
basis_decline: the probability of a decline is {decline}, and that of halving is {halves}.

title: Perspectives selon le niveau de captures accidentelles
most: selon une prévision à long terme, la population supporte au plus {deaths} {deaths:mort|morts}
  par an, pour une probabilité de {target} d’être à {level} dans {years} {years:an|ans}.
unreachable: même sans aucune mort, la probabilité d’être à {level} dans {years} {years:an|ans}
  est de {best}, en deçà des {target} visés.
most_unknown: les données ne disent pas s’il existe un niveau de mortalité qui laisse
  une probabilité de {target} d’être à {level} dans {years} {years:an|ans}.
cut: that would require a reduction of {share}.
cut_perhaps: that would be a reduction of {share}, but the data cannot tell whether it is needed.
no_cut_perhaps: present mortality is estimated to be lower than that, but the data cannot show
  that it is low enough.
one_fishery: 'une seule pêcherie pourrait y suffire, en réduisant sa propre mortalité :
  {cuts}.'
several_fisheries: aucune pêcherie ne pourrait y suffire seule, même en fermant.
not_fisheries_alone: fermer toutes les pêcheries n’y suffirait pas, car les autres
  causes tuent trop d’animaux.
unchanged: if mortality stays at {deaths} a year, median abundance after {years} {years:year|years}
  is {share} of its present level, and the probability of a decline is {decline}.
no_present: faute de chiffre pour la mortalité actuelle, les données ne disent pas
  si elle est trop forte.
not_even_none: pas même zéro
no_outlook: aucune perspective n’est donnée, faute d’un ajustement du stock compatible
  avec les comptages.
withheld: les données ne disent pas quelle mortalité la population supporte.
withheld_below: ces chiffres reposent sur un élément que les données mettent en doute,
  comme l’indique la première page, et sont peut-être trop optimistes.
many: 'Stocks dont la mortalité actuelle satisfait à l’objectif à long terme : {met}.
  Ceux où il faut la réduire : {not_met}. Ceux où les données ne permettent pas de
  conclure : {unknown}.'
option: Option
option_none: Aucune capture accidentelle
option_none_at_all: Aucune mort d’origine humaine
option_half: Moitié du niveau actuel
option_present: Niveau actuel
option_advised: Maximum pour l’objectif
option_stated: Niveau indiqué
years: Horizon (ans)
decline: Probabilité de déclin
over_mnpl: Probabilité d’un niveau sain
near_extinction: Probabilité de frôler l’extinction
of_today: Effectif face à l’actuel
of_no_bycatch: Effectif face à zéro capture
depletion: Part de l’effectif sans pêche
recovery: Années pour se rétablir
meets: Objectif atteint
word_met: oui
word_not_met: non
word_just: de justesse
word_undetermined: on ne sait pas
choices_caption: Où mène chaque niveau de mortalité au bout de {years} {years:an|ans}.
horizons_caption: Chaque option à chaque horizon.
bearable_caption: Le maximum de morts par an compatible avec chaque objectif, arrondi
  vers le bas, et la baisse que cela demande par rapport à aujourd’hui.
ends_caption: La réponse à chaque extrême de l’appauvrissement supposé, pour le premier
  objectif.
note_objective: L’objectif est une population {aim}.
note_terms: Les effectifs sont des médianes. Un niveau sain est au moins égal à celui
  où la croissance est la plus forte (MNPL). Frôler l’extinction, c’est compter moins
  de {count} animaux. Les années pour se rétablir valent pour une population aujourd’hui
  sous un niveau sain. Une limite est maintenue à sa valeur actuelle.
note_present: La mortalité actuelle est incertaine, et les lignes du niveau actuel
  et de sa moitié en tiennent compte.
note_withheld: Ces chiffres reposent sur un élément que les données mettent en doute,
  et sont peut-être trop optimistes.
objective: Objectif
most_header: Maximum de morts par an
present_deaths: Mortalité actuelle
cut_header: Baisse nécessaire
start: Part actuelle de l’effectif sans pêche
size: Abondance
growth: rmax
mnpl: MNPL
runs: Simulations
settings_caption: Ce sur quoi reposent les perspectives.
figure_caption: la population pour chaque nombre de morts par an (résultat médian).
  La bande contient neuf résultats sur dix pour « {option} ».
figure_alt: 'Courbes de la population sur les années à venir, en part de l’effectif
  actuel, une par option. Elles finissent à : {ends}.'
method: 'Le modèle du stock est projeté avec la même mortalité C chaque année, sans
  événement aléatoire. À partir d’un ajustement du stock, N, K, r et toute perte inexpliquée
  m sont tirés conjointement. Sinon, K est N divisé par la part supposée de l’effectif
  sans pêche. La forme z découle du MNPL :'
equation: Le N de l’an prochain est celui de cette année, plus la production, moins
  la perte inexpliquée et les morts.
method_runs: Toutes les options partagent les mêmes simulations. Pour chacune, une
  dichotomie trouve la mortalité maximale qui satisfait encore à l’objectif, une population
  {aim} ; le chiffre donné est celui que supporte cette proportion des simulations.
flag_fit_rejected: les comptages contredisent l’ajustement du stock, qui ne donne
  donc aucune perspective.
doubt_uncertain_deaths: present mortality ({deaths:count} a year) is so uncertain that the probability
  of meeting the long-term objective is only {chance:probability}.
fix_uncertain_deaths: Une estimation plus précise de la mortalité lèverait le doute.
doubt_assumed_depletion: certains niveaux de mortalité sont ou non assez bas selon
  l’appauvrissement de la population, qui n’a été que supposé ({low_start_share:share} à
  {high_start_share:share} de son effectif sans pêche).
fix_assumed_depletion: Un historique de la mortalité et des comptages permettrait
  à un modèle de population de l’estimer.
doubt_loss_left_out: les perspectives omettent la part du stock ({rate:rate}) qui, selon
  l’ajustement, disparaît chaque année pour des causes inconnues.
fix_loss_left_out: Fondez les perspectives sur le stock issu de l’ajustement.
outcome_most: The highest mortality that meets the objective is then {deaths:count} a year.
outcome_unreachable: L’objectif est alors manqué même sans aucune mort.
outcome_by_growth: At slower growth, the objective could be missed even at low mortality.
question: will the population be above {level_share} of carrying capacity in {years} {years:year|years}?
topic: Tenable à long terme ?
head_met: projections suggest that {present} meets the long-term conservation objective, which
  allows up to {most} a year.
head_not_met: projections suggest that {present} is too high for the long-term conservation objective,
  which allows at most {most} a year.
head_too_many: projections suggest that {present} is too high for the long-term conservation objective.
head_undetermined: the data cannot tell whether {present} meets the long-term conservation objective.
step_cut: Reduce annual mortality to {most} or less, {source}. That is a reduction of about {share}.
step_least: Pour le long terme, ramenez la mortalité aussi près de zéro que possible.
step_keep: Keep annual mortality at or below {most}, {source}.
step_many: Là où la réponse est non, ramenez la mortalité au chiffre de la section
  Options.
slider_title: Essayez un niveau de captures accidentelles
slider_today: La mortalité actuelle est d’environ {deaths} par an.
slider_note: Le curseur tient la mortalité pour exacte, et ne montre que ce qui a
  été calculé ici.
slider_spoken: '{deaths} {deaths:mort|morts} par an.'
slider_over: 'Dépasse {rule} : {limit}.'
slider_within: 'Respecte {rule} : {limit}.'
slider_doubted: 'Sous {rule}, dont la valeur est douteuse : {limit}.'
slider_objective: the probability of {level} in {years} {years:year|years} is {probability}. The
  objective is {target}.
why_uncertain_deaths: l’estimation de la mortalité est trop imprécise
todo_uncertain_deaths: estimez la mortalité plus précisément.
why_assumed_depletion: cela dépend de l’appauvrissement de la population, qui n’a
  été que supposé
todo_assumed_depletion: reconstituez la mortalité passée, et poursuivez les comptages.
why_loss_left_out: les perspectives omettent une perte de cause inconnue
todo_loss_left_out: trouvez cette cause.
legend: '{name} : {deaths}'
size_axis: Effectif (% de l’actuel)
in_doubt: ce chiffre est douteux, car {why}.
note_own_deaths: Pour ces deux lignes, « on ne sait pas » peut seulement signifier que le vrai
  nombre de morts actuel est incertain.
alarm_extinction: si la mortalité reste de {deaths} par an, la population sera probablement éteinte
  dans environ {years} {years:an|ans}.
most_replaced: la population peut compenser au plus {deaths} {deaths:mort|morts} par an (son rendement
  maximal durable). Une mortalité plus forte continuerait de la réduire.
only_a_minimum: 'la mortalité actuelle est un décompte minimal : la population peut évoluer bien
  plus mal que ne le montre une projection de ce décompte.'
option_present_counted: Morts comptées seulement
option_half_counted: Moitié des morts comptées
note_msy: Une mortalité supérieure au rendement maximal durable ({deaths} par an) n’atteint jamais
  l’objectif, car la population continuerait de décliner.
capped_by_surveys: uniforme de {low} à {high}, car les comptages ont baissé depuis leur maximum
under_limit: ce chiffre vient de la projection, et il est inférieur à la limite de {limit}.
present: mortality of {deaths} {deaths:animal|animals} a year
present_in: mortality of {deaths} {deaths:animal|animals} a year ({period})
head_no_present: projections suggest that up to {most} {most:death|deaths} a year would meet the
  long-term conservation objective. No estimate of present mortality was given for comparison.
head_unreachable: projections do not show that any level of mortality would meet the long-term
  conservation objective. No estimate of present mortality was given.
basis: at present mortality, the probability is {probability}. The long-term objective is {target}.
basis_msy: mortality is above the maximum sustainable yield, so the population would keep declining.
key_most: Highest mortality for the objective
assumed: the projections assume that the population is now at {share} of carrying capacity, which
  was not measured.
at_ends: the highest mortality that meets the objective is {at_low} at the low end of that range,
  and {at_high} at the high end.
probability_none: Probability of meeting the objective with no bycatch
probability_present: With present mortality
for_objective: the highest level that meets the long-term objective in the projections
question_msy: can the population replace the animals that are killed?

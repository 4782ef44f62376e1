title: Suivi
watched_now: les observateurs suivent aujourd’hui {share} de la pêche.
rate_at_limit: faute de taux de mortalité connu, le plan suppose un taux qui atteindrait
  tout juste la limite.
no_rate: sans morts, aucune couverture ne permet d’en voir une ni d’atteindre un CV ;
  indiquez un taux (« rate ») ou une limite (« limit ») sur quoi bâtir le plan.
aim_to_detect: a {probability} probability of observing a death in a year that has any
aim_for_cv: obtenir une estimation annuelle avec un CV de {cv}
aim_for_limit: montrer, si aucune mort n’est vue, qu’il y en a moins de {limit} par
  an
needs_share: pour {aim}, il faut une couverture de {share}.
needs_all: pour {aim}, il faudrait observer toute la pêche.
limit_used_up: 'les autres sources de mortalité dépassent déjà la limite : aucune
  couverture ne peut donc montrer qu’elle est respectée.'
over_limit: 'mais à ce taux la mortalité dépasse ce chiffre : les observateurs verraient
  donc presque sûrement des morts.'
unwatched: 'personne n’a observé {strata} : les nouveaux observateurs devraient y
  aller en priorité.'
best_stratum: c’est dans « {stratum} » que de nouveaux observateurs apportent le plus
  de précision.
many_observers: La couverture d’observation nécessaire à chaque stock dépend de son
  taux de mortalité et de sa limite.
many_surveys: La probabilité que les comptages détectent un déclin dépend de leur
  calendrier et de leur précision pour chaque stock.
decline: une baisse de {share} en {years} {years:an|ans}
power_now: a survey {every} with a CV of {cv} has a power of {probability} to detect {decline}.
no_cv: 'les comptages n’ont pas de CV : leur probabilité de détecter {decline} est
  donc inconnue.'
too_rare: un comptage {every} en donne moins de trois sur la période, trop peu pour
  détecter {decline}.
no_schedule: un seul comptage ne peut pas détecter {decline}, et il n’y a pas de calendrier
  pour les suivants.
scatter: past surveys vary more than their CVs allow, and with that variation the power is {probability}.
for_power: a power of {probability} requires {ways}.
way: un comptage {every} avec un CV de {cv}
settles: pour montrer que la mortalité respecte {rule}, il faudrait {steps}.
by_survey: un nouveau comptage, avec une erreur (CV) de {cv}, qui trouve au moins
  {size} {size:animal|animaux} (le dernier chiffre était de {last})
by_observers: des observateurs sur {share} de la pêche, dans chaque partie de la pêcherie,
  pendant {years} {years:an|ans}, si la mortalité ne dépasse pas l’estimation actuelle
by_found: la mortalité ne respecte {rule} que si au moins {share} des animaux morts
  sont retrouvés. Une étude de cette part trancherait.
aim: But
units: Unités d’effort par an
coverage: Couverture
now: Observé aujourd’hui
fleet: Toute la flottille
aims_caption: L’effort que les observateurs doivent suivre pour chaque but, s’ils
  sont répartis uniformément.
present_share: Part actuelle des observateurs
best_share: Meilleure part
cv_gain: Baisse du CV
strata_caption: Où les observateurs apportent le plus de précision. La dernière colonne
  est la baisse du CV de la mortalité totale, si {share} d’effort observé en plus
  allaient à cette seule strate.
today: comme aujourd’hui
schedule: Comptages
power: Probabilité de la détecter
cv_needed: CV nécessaire
power_caption: Power of the surveys to detect {decline}, and the CV that would give a power of
  {probability}.
method_observers: 'D’après Curtis et Carretta (2020), les observateurs suivent n unités
  tirées au hasard parmi les N unités d’effort de la flottille, où les morts ont un
  taux r et une variance égale à d fois leur moyenne. Ces chiffres sont ceux du meilleur
  cas : les observateurs sont rarement placés au hasard, et ce CV, à la différence
  de celui de l’estimation des captures accidentelles, tient l’effort observé pour
  connu. Les strates sont comparées selon leur part de la variance, une demi-mort
  étant ajoutée à chacune. La probabilité de n’en voir aucune et le CV sont :'
equation_observers: La probabilité de ne voir aucune mort décroît exponentiellement
  avec l’effort observé ; le carré du CV est la dispersion multipliée par la part
  non observée, divisée par le nombre de morts que l’on s’attend à voir.
method_surveys: 'D’après Gerrodette (1987), un test bilatéral cherche une pente dans
  les logarithmes de n comptages régulièrement espacés. Si ln N varie de b de l’un
  au suivant, la puissance est la queue supérieure d’une loi t décentrée, à n − 2
  degrés de liberté et de centre :'
equation_surveys: Le centre est la variation entre comptages, multipliée par la racine
  de n fois n au carré moins un, sur douze fois la variance sur l’échelle logarithmique.
method_settling: Ce qui trancherait un verdict est le minimum de données qui ferait
  passer la probabilité de dépasser la limite sous 10 %, selon les erreurs propres
  à cette évaluation. De nouvelles données pourraient tout aussi bien montrer qu’elle
  est dépassée.
flag_few_units: l’effort de la flottille est inférieur à deux unités, une mesure trop
  grossière pour planifier l’observation. Donnez-le en unités plus petites.
or: '{first} ; ou {second}'
and: '{first} ; et {second}'
head: ce rapport planifie les observateurs et les comptages que demande chaque but.
power_note: Quand la durée n’est pas un multiple de l’intervalle, le dernier comptage
  arrive plus tôt et voit une moindre part de la baisse.
fix_few_units: Give the effort in smaller units.

title: Suivi
watched_now: le taux de couverture par les observateurs est actuellement
  de {share}.
rate_at_limit: faute d’estimation du taux de captures accidentelles, le
  plan suppose un taux qui atteindrait tout juste la limite.
no_rate: en l’absence de captures accidentelles, aucun taux de couverture
  ne permet de détecter une mort ni d’atteindre un CV cible, et aucune couverture
  n’est donc planifiée.
aim_to_detect: une probabilité de {probability} d’observer une mort dans
  une année qui en compte
aim_for_cv: une estimation annuelle avec un CV de {cv}
aim_for_limit: montrer que la mortalité est inférieure à {limit} par an
  si aucune mort n’est observée
needs_share: '{aim} exige un taux de couverture de {share}.'
needs_all: '{aim} exige d’observer la totalité de l’effort de pêche.'
limit_used_up: les autres sources de mortalité dépassent déjà la limite,
  si bien qu’aucun taux de couverture ne peut montrer qu’elle est respectée.
over_limit: au taux actuel, toutefois, les captures accidentelles dépassent
  ce niveau, et les observateurs en relèveraient donc presque certainement.
unwatched: la couverture a été nulle pour {strata}, où il faudrait donc
  placer en priorité les observateurs supplémentaires.
best_stratum: c’est dans « {stratum} » que des observateurs supplémentaires
  amélioreraient le plus la précision.
many_observers: Le taux de couverture nécessaire pour chaque stock dépend
  de son taux de captures accidentelles et de sa limite.
many_surveys: La puissance de détection d’un déclin dépend du calendrier
  et de la précision des recensements de chaque stock.
decline: un déclin de {share} en {years} {years:an|ans}
power_now: un recensement {every} avec un CV de {cv} a une puissance de
  {probability} pour détecter {decline}.
no_cv: les recensements n’ont pas de CV, si bien que leur puissance pour
  détecter {decline} est inconnue.
too_rare: un recensement {every} donne moins de trois recensements sur la
  période, ce qui ne suffit pas pour détecter {decline}.
no_schedule: un seul recensement ne peut pas détecter {decline}, et aucun
  autre n’est prévu.
scatter: les recensements passés varient plus que leurs CV ne le prévoient,
  et avec cette variation la puissance est de {probability}.
for_power: une puissance de {probability} exige {ways}.
way: un recensement {every} avec un CV de {cv}
settles: pour montrer que la mortalité est sous {rule}, il faudrait {steps}.
by_survey: un nouveau recensement avec un CV de {cv} qui donne au moins
  {size} {size:animal|animaux} (la dernière estimation était de {last})
by_observers: un taux de couverture de {share} dans chaque partie de la
  pêcherie pendant {years} {years:an|ans}, si les captures accidentelles
  ne dépassent pas l’estimation actuelle
by_found: la mortalité n’est sous {rule} que si au moins {share} des morts
  sont détectées. Une étude du taux de détection permettrait de trancher.
aim: But
units: Effort observé par an
coverage: Taux de couverture
now: Observé actuellement
fleet: Toute la flottille
aims_caption: Effort à observer pour chaque but, si les observateurs sont
  répartis uniformément.
present_share: Part actuelle des observateurs
best_share: Part optimale
cv_gain: Réduction du CV
strata_caption: Répartition des observateurs. La dernière colonne donne
  la réduction du CV des captures accidentelles totales si {share} d’effort
  observé en plus allait à cette seule strate.
today: rythme actuel
schedule: Recensements
power: Puissance
cv_needed: CV nécessaire
power_caption: Puissance des recensements pour détecter {decline}, et CV
  qui donnerait une puissance de {probability}.
method_observers: 'Suivant Curtis et Carretta (2020), les observateurs couvrent
  un échantillon aléatoire de n unités d’effort sur les N de la flottille.
  Les morts surviennent au taux r par unité, avec une variance égale à d
  fois leur moyenne. Les résultats correspondent au cas le plus favorable,
  car les observateurs sont rarement placés au hasard. De plus, ce CV tient
  l’effort observé pour connu, à la différence du CV de l’estimation des
  captures accidentelles. Les strates sont comparées selon leur part de
  la variance, après ajout d’une demi-mort à chacune. La probabilité de
  n’observer aucune mort et le CV sont :'
equation_observers: La probabilité de n’observer aucune mort décroît exponentiellement
  avec l’effort observé. Le carré du CV est la dispersion multipliée par
  la part non observée, et divisée par le nombre attendu de morts observées.
method_surveys: 'Suivant Gerrodette (1987), la pente des logarithmes de
  n recensements régulièrement espacés est soumise à un test bilatéral.
  Si ln N varie de b d’un recensement au suivant, la puissance est la queue
  supérieure d’une loi de Student non centrale à n − 2 degrés de liberté,
  dont le paramètre de non-centralité est :'
equation_surveys: Le paramètre de non-centralité est la variation entre
  recensements, multipliée par la racine de n fois n au carré moins un,
  sur douze fois la variance à l’échelle logarithmique.
method_settling: Les données nécessaires pour trancher sont le minimum qui
  ramènerait la probabilité de dépasser la limite sous 10 %, compte tenu
  des erreurs de cette évaluation. De nouvelles données pourraient tout
  aussi bien montrer que la limite est dépassée.
flag_few_units: l’effort de la flottille est inférieur à deux unités, ce
  qui est trop grossier pour planifier le taux de couverture.
or: '{first}, ou {second}'
and: '{first}, et {second}'
head: ce rapport estime le taux de couverture par les observateurs et les
  recensements nécessaires au suivi.
power_note: Si la période n’est pas un multiple de l’intervalle, le dernier
  recensement a lieu plus tôt et ne saisit qu’une partie du déclin.
fix_few_units: Exprimez l’effort dans une unité plus petite.

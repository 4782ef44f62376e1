title: Tendance des comptages
finding_falling: the surveys show a clear decline in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
finding_rising: 'les comptages de {years} montrent une nette hausse : {rate} par an
  (plausiblement entre {low} et {high}).'
finding_unclear: the surveys show no clear trend in {years}, with a change of {rate} a year (95%
  interval {low} to {high}; probability of decline {probability}).
method: Une droite est ajustée aux logarithmes des comptages, chacun pondéré par sa
  précision, sans modèle de population. Les comptages absolus partagent un même niveau,
  et chaque série relative a le sien. S’ils sont plus dispersés que leurs CV ne le
  permettent, la variance de la pente est relevée d’autant. Un déclin ou une hausse
  est dit net à partir d’une probabilité de 95 %.
count: Comptages
years: Années
rate: Variation par an
index_axis: Animaux, ou indice
figure_caption: Les comptages et l’abondance lissée, avec leurs intervalles à 95 %. Les indices
  sont mis à l’échelle de la série lissée.
alt: Comptages par année, avec des tendances de {rates} par an.
doubt_old_survey: le dernier comptage date de {year:year}, {age} {age:an|ans} avant cette
  évaluation.
fix_old_survey: 'Pour lever le doute, il faudrait un nouveau comptage, ou une raison
  explicite de croire l’ancien toujours valable (pour l’analyste : limits.abundance_stable).'
doubt_latest_survey: the survey of {year:year} alone gives {size:count} {size:animal|animals},
  with a CV of {cv}.
fix_latest_survey: Un comptage nouveau ou plus précis cernerait l’effectif.
doubt_unexplained_decline: 'les comptages baissent de {rate:rate} par an : la mortalité peut être
  plus forte que celle qui est enregistrée, ou la croissance plus lente que supposé.'
fix_unexplained_decline: 'Cherchez d’autres causes de mortalité. Un modèle de population
  incluant la mortalité passée pourrait en mesurer le poids (pour l’analyste : unexplained_loss).'
question: d’après les comptages, l’effectif se maintient-il ?
topic: Effectif maintenu ?
basis: '{rate} a year in {years} (95% interval {low} to {high}).'
alarm: the surveys show a clear decline, of about {rate} a year in {years}.
alarm_stocks: les comptages montrent un net déclin pour {stocks}.
step_falling: cherchez pourquoi la population diminue.
tally: Among the {total} stocks, the surveys show {parts}.
why_old_survey: la population a pu diminuer depuis le dernier comptage, qui est ancien
todo_old_survey: refaites un comptage de la population.
why_latest_survey: le dernier comptage, pris seul, donne moins de garanties sur l’effectif
todo_latest_survey: faites un nouveau comptage, plus précis.
why_unexplained_decline: le déclin des comptages suggère des morts non enregistrées ou une croissance
  lente
todo_unexplained_decline: cherchez les morts qui échappent aux relevés.
step_falling_stocks: cherchez pourquoi l’effectif diminue pour {stocks}.
survey_trend_caption: Variation annuelle sur toute la série de comptages, d’après une droite.
smoothed_surveys_caption: Variation annuelle récente et abondance lissée. L’abondance est celle
  de l’année du dernier comptage ou, s’il est ancien, de l’année de l’évaluation.
smoothed: Abondance lissée
nmin: Nmin
whole_series: sur toute la série ({years}), la variation est de {rate} par an.
alarm_steep: the surveys show that the population fell by about {share} between {first_year:year}
  and {last_year:year}.
text_smoothing: Smoothing the surveys gives an abundance of {size:animals} in {year:year}, with
  an Nmin of {nmin:animals}.
method_smoothing: Le modèle de lissage laisse la pente de ln N varier selon un processus d’Ornstein–Uhlenbeck,
  et admet une erreur de comptage en plus des CV déclarés. Il est moyenné sur une grille de ses
  paramètres, pondérés par leur vraisemblance marginale ; les lois a priori sont propres à ce
  logiciel. La tendance récente est la variation annuelle moyenne des dix dernières années. Un
  déclin est net si l’une des deux tendances le montre, sauf si la tendance récente est nettement
  à la hausse. Le modèle suit avec retard un retournement brutal ; il n’atténue donc jamais un
  verdict alarmant.
doubt_smoothed_abundance: pris ensemble, les comptages donnent {size:animals} {size:animal|animaux}
  en {year:year}, avec un Nmin de {nmin:animals}.
fix_smoothed_abundance: Un autre comptage montrerait quelle estimation est la bonne.
why_smoothed_abundance: les comptages, pris ensemble, admettent une population plus petite
todo_smoothed_abundance: comptez de nouveau la population.
doubt_zero_count: le comptage de {year:year} n’a trouvé aucun animal, et l’écarter peut masquer
  un déclin.
fix_zero_count: Un nouveau comptage trancherait. Si 0 signifie qu’il n’y a pas eu de comptage,
  indiquez-le avec la clé « missing » du tableau.
why_zero_count: un comptage n’a trouvé aucun animal
todo_zero_count: comptez de nouveau la population.
doubt_growth_refuted: la projection suppose une croissance d’au moins {assumed_rate:rate} par
  an, mais les comptages de {first_year:year} à {last_year:year} permettent au plus {rate:rate}.
fix_growth_refuted: Un ajustement du modèle de population estimerait le taux de croissance et
  la déplétion à partir des données.
why_growth_refuted: les comptages réfutent la croissance que suppose la projection
todo_growth_refuted: cherchez pourquoi la population ne croît pas comme prévu.
doubt_small_population: avec moins de {fewest} animaux, la population est exposée
  au hasard des naissances et des morts (stochasticité démographique), que la projection ignore.
fix_small_population: Une analyse de viabilité avec stochasticité démographique en tiendrait compte.
why_small_population: la population est trop petite pour un modèle qui ignore le hasard des naissances
  et des morts
todo_small_population: faites réaliser une analyse de viabilité.
finding_zero: le comptage de {year:year} n’a trouvé aucun animal, bien que les autres comptages
  de {years} varient de {rate} par an.
basis_zero: le comptage de {year:year} n’a trouvé aucun animal.
recent: in {years} alone, the change is {rate} a year (95% interval {low} to {high}; probability
  of decline {probability}).
probability: Probability of decline
answer_falling: Decline
answer_rising: Increase
answer_unclear: No clear trend
tally_falling: a clear decline in {count}
tally_rising: a clear increase in {count}
tally_unclear: no clear trend in {count}
note_index: Each relative index is scaled to the smoothed series.
basis_unclear: the annual change in {years} could be anywhere from {low} to {high}.
basis_earlier_decline: it follows a larger decline since {year:year}.

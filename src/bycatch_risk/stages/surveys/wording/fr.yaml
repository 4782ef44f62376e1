title: Tendance des comptages
finding_falling: 'les comptages de {years} montrent un net déclin : {rate} par an
  (plausiblement entre {low} et {high} ; probabilité de déclin : {chance}).'
finding_rising: 'les comptages de {years} montrent une nette hausse : {rate} par an
  (plausiblement entre {low} et {high}).'
finding_unclear: 'les comptages de {years} ne permettent pas de distinguer une hausse
  d’un déclin : la variation annuelle se situe entre {low} et {high} (probabilité
  de déclin : {chance}).'
many_falling: Les comptages montrent un net déclin annuel pour {stocks}.
method: Une droite est ajustée aux logarithmes des comptages, chacun pondéré par sa
  précision, sans modèle de population. Les comptages absolus partagent un même niveau,
  et chaque série relative a le sien. S’ils sont plus dispersés que leurs CV ne le
  permettent, la variance de la pente est relevée d’autant. Un déclin ou une hausse
  est dit net à partir d’une probabilité de 95 %.
caption: La variation annuelle des comptages, sans modèle de population.
count: Comptages
years: Années
rate: Variation par an
chance: Probabilité de déclin
index_axis: Animaux, ou indice
figure_caption: Les comptages, avec la fourchette de chacun (intervalle à 95 %), et
  leur tendance (tirets).
alt: Comptages par année, avec des tendances de {rates} par an.
doubt_old_survey: le dernier comptage date de {year:year}, {age} {age:an|ans} avant cette
  évaluation.
fix_old_survey: 'Pour lever le doute, il faudrait un nouveau comptage, ou une raison
  explicite de croire l’ancien toujours valable (pour l’analyste : limits.abundance_stable).'
doubt_latest_survey: le comptage de {year:year}, pris seul, donne {size:animals} {size:animal|animaux},
  à {error_share:share} près.
fix_latest_survey: Un comptage nouveau ou plus précis cernerait l’effectif.
doubt_scattered_surveys: les comptages sont plus dispersés que leurs CV ne le permettent,
  comme si celui de {year:year} avait un CV de {cv}.
fix_scattered_surveys: 'Faites prendre en compte cette erreur supplémentaire par
  le modèle de population (pour l’analyste : extra_survey_cv), et tirez-en l’effectif.'
doubt_unexplained_decline: les comptages baissent de {rate:rate} par an, ce que la mortalité
  indiquée n’explique pas.
fix_unexplained_decline: 'Cherchez d’autres causes de mortalité. Un modèle de population
  incluant la mortalité passée pourrait en mesurer le poids (pour l’analyste : unexplained_loss).'
question: d’après les comptages, l’effectif se maintient-il ?
topic: Effectif maintenu ?
basis: 'une variation entre {low} et {high} par an ({years}). Probabilité d’un déclin :
  {chance}.'
alarm: les comptages montrent un net déclin, d’environ {rate} par an.
alarm_stocks: les comptages montrent un net déclin pour {stocks}.
step_falling: cherchez pourquoi la population diminue.
tally: 'Stocks dont les comptages montrent un net déclin : {falling}. Une nette hausse :
  {rising}. Ni l’un ni l’autre : {unclear}.'
text: Cette tendance n’utilise aucun modèle de population, et sert donc à contrôler
  ceux qui suivraient.
why_old_survey: le dernier comptage est trop ancien pour être fiable
todo_old_survey: refaites un comptage de la population.
why_latest_survey: le dernier comptage, pris seul, donne moins de garanties sur l’effectif
todo_latest_survey: faites un nouveau comptage, plus précis.
why_scattered_surveys: les comptages varient trop pour être fiables
todo_scattered_surveys: faites vérifier les méthodes de comptage, et tenir compte
  de leur dispersion dans l’évaluation.
why_unexplained_decline: les comptages baissent plus vite que ne l’explique la mortalité
  connue
todo_unexplained_decline: cherchez les morts qui échappent aux relevés.
step_falling_stocks: cherchez pourquoi l’effectif diminue pour {stocks}.

title: Tendance de l’abondance
finding_falling: 'les recensements montrent un déclin net en {years}, avec
  une variation de {rate} par an (intervalle à 95 % : {low} à {high} ; probabilité
  de déclin : {probability}).'
finding_rising: 'les recensements montrent une hausse nette en {years},
  de {rate} par an (intervalle à 95 % : {low} à {high}).'
finding_unclear: 'les recensements ne montrent pas de tendance nette en
  {years}, avec une variation de {rate} par an (intervalle à 95 % : {low}
  à {high} ; probabilité de déclin : {probability}).'
method: Une droite a été ajustée aux logarithmes des estimations des recensements,
  chacune étant pondérée par sa précision. Les recensements absolus partagent
  une même ordonnée à l’origine, et chaque indice relatif a la sienne. Si
  les estimations sont plus dispersées que leurs CV ne le prévoient, la
  variance de la pente est augmentée en conséquence. Un déclin ou une hausse
  est dit net si sa probabilité est d’au moins 95 %.
count: Recensements
years: Années
rate: Variation annuelle
index_axis: Abondance ou indice
figure_caption: Estimations des recensements et abondance lissée, avec leurs
  intervalles à 95 %.
alt: Estimations des recensements par année, avec des tendances de {rates}
  par an.
doubt_old_survey: le dernier recensement date de {year:year}, soit {age} {age:an|ans} avant cette
  évaluation, et la population a pu décliner depuis.
fix_old_survey: Ajoutez un nouveau recensement, ou expliquez sous « limits.abundance_stable »
  pourquoi l’ancien reste valable.
doubt_latest_survey: le recensement de {year:year}, pris seul, donne {size:count}
  {size:animal|animaux}, avec un CV de {cv}.
fix_latest_survey: Un recensement nouveau ou plus précis permettrait de
  trancher.
doubt_unexplained_decline: les recensements montrent un déclin de {rate:rate}
  par an, si bien que la mortalité est peut-être plus élevée que celle enregistrée,
  ou l’accroissement plus lent que supposé.
fix_unexplained_decline: Recherchez d’autres causes de mortalité. Un modèle
  de population peut les estimer avec une loi a priori pour « unexplained_loss ».
question: quelle tendance les recensements montrent-ils ?
topic: Tendance
basis: '{rate} par an en {years} (intervalle à 95 % : {low} à {high} ; probabilité de déclin :
  {probability}).'
alarm: les recensements montrent un déclin net, d’environ {rate} par an
  en {years}.
alarm_stocks: les recensements montrent un déclin net pour {stocks}.
step_falling: cherchez pourquoi la population décline.
tally: Sur les {total} stocks, les recensements montrent {parts}.
why_old_survey: le dernier recensement est ancien, et la population a pu
  décliner depuis
todo_old_survey: recensez de nouveau la population.
why_latest_survey: le dernier recensement, pris seul, est compatible avec
  une abondance inférieure à l’estimation retenue
todo_latest_survey: réalisez un nouveau recensement, plus précis.
why_unexplained_decline: le déclin observé dans les recensements suggère
  une mortalité non enregistrée ou un accroissement lent
todo_unexplained_decline: recherchez une mortalité non enregistrée.
step_falling_stocks: cherchez pourquoi l’abondance décline pour {stocks}.
survey_trend_caption: Variation annuelle de l’abondance sur toute la série
  de recensements, d’après une régression log-linéaire.
smoothed_surveys_caption: Variation annuelle récente et abondance lissée.
  L’abondance est celle de l’année du dernier recensement ou, s’il est ancien,
  de l’année de l’évaluation.
smoothed: Abondance lissée
nmin: Nmin
whole_series: sur toute la série ({years}), la variation est de {rate} par
  an.
alarm_steep: les recensements montrent que la population a chuté d’environ
  {share} entre {first_year:year} et {last_year:year}.
text_smoothing: Le lissage des recensements donne une abondance de {size:animals}
  en {year:year}, avec un Nmin de {nmin:animals}.
method_smoothing: Un modèle de lissage combine en outre les recensements.
  Il laisse la pente de ln N varier selon un processus d’Ornstein–Uhlenbeck,
  et admet une erreur de recensement au-delà des CV indiqués. Ses résultats
  sont moyennés sur une grille de valeurs des paramètres, pondérées par
  leur vraisemblance marginale, avec des lois a priori choisies pour ce
  logiciel. La tendance récente est la variation annuelle moyenne des dix
  dernières années. Un déclin est net si l’une des deux tendances le montre,
  sauf si la tendance récente est nettement à la hausse. Le modèle réagit
  avec retard à un retournement brusque, et ne sert donc jamais à atténuer
  un verdict alarmant.
doubt_smoothed_abundance: pris ensemble, les recensements donnent {size:animals}
  {size:animal|animaux} en {year:year}, avec un Nmin de {nmin:animals}.
fix_smoothed_abundance: Un autre recensement montrerait quelle estimation
  est la bonne.
why_smoothed_abundance: les recensements, pris ensemble, donnent une abondance
  inférieure à l’estimation retenue
todo_smoothed_abundance: recensez de nouveau la population.
doubt_zero_count: le recensement de {year:year} n’a détecté aucun animal,
  et l’écarter peut masquer un déclin.
fix_zero_count: 'Un nouveau recensement permettrait de trancher. Si 0 signifie
  qu’il n’y a pas eu de recensement, ajoutez « missing: [0] » au tableau.'
why_zero_count: un recensement n’a détecté aucun animal
todo_zero_count: recensez de nouveau la population.
doubt_growth_refuted: les projections supposent un accroissement d’au moins
  {assumed_rate:rate} par an, alors que les recensements de {first_year:year}–{last_year:year}
  admettent au plus {rate:rate}.
fix_growth_refuted: Un modèle de population estimerait le taux d’accroissement
  et l’appauvrissement à partir des données.
why_growth_refuted: les recensements contredisent l’accroissement que supposent
  les projections
todo_growth_refuted: cherchez pourquoi la population ne s’accroît pas comme
  prévu.
doubt_small_population: avec moins de {fewest} animaux, la population est
  exposée aux variations aléatoires des naissances et des morts (stochasticité
  démographique), que les projections ignorent.
fix_small_population: Une analyse de viabilité (« pva ») en tient compte.
why_small_population: la population est si petite que des aléas, ignorés
  par le modèle, pourraient décider de son sort
todo_small_population: faites réaliser une analyse de viabilité de la population.
finding_zero: le recensement de {year:year} n’a détecté aucun animal, alors
  que les autres recensements de {years} montrent une variation de {rate}
  par an.
basis_zero: le recensement de {year:year} n’a détecté aucun animal.
recent: 'sur la seule période {years}, la variation est de {rate} par an
  (intervalle à 95 % : {low} à {high} ; probabilité de déclin : {probability}).'
probability: Probabilité de déclin
answer_falling: Déclin
answer_rising: Hausse
answer_unclear: Pas de tendance nette
tally_falling: un déclin net dans {count} cas
tally_rising: une hausse nette dans {count} cas
tally_unclear: une absence de tendance nette dans {count} cas
note_index: Chaque indice relatif est mis à l’échelle de la série lissée.
basis_unclear: la variation annuelle en {years} peut aller de {low} à {high}.
basis_earlier_decline: cette hausse suit un déclin plus marqué depuis {year:year}.
method_sum: Les blocs de chaque année ont été additionnés, de même que leurs variances.
method_mean: Les estimations de chaque année ont été moyennées, pondérées par l’inverse de leur
  variance.
method_multiplier: 'Chaque recensement a été multiplié par {value} (CV {cv}) pour obtenir l’abondance
  totale. Cette erreur est la même chaque année : elle élargit chaque estimation de l’abondance,
  mais ne modifie pas la tendance.'
method_pooled: L’estimation de l’abondance est la moyenne des recensements des huit dernières
  années, pondérés par l’inverse de leur variance. Cette pondération favorise les estimations
  basses.
flag_pooled_falling: 'les recensements de {first_year:year}–{last_year:year} ont été regroupés
  bien qu’ils montrent un déclin : leur moyenne peut surestimer l’abondance actuelle.'
flag_pooled_rising: 'les recensements de {first_year:year}–{last_year:year} ont été regroupés
  bien qu’ils montrent une hausse : leur moyenne peut sous-estimer l’abondance actuelle.'
fix_pooled_falling: 'Écrivez « estimate: latest ».'
fix_pooled_rising: 'Écrivez « estimate: latest ».'

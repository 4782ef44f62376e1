title: Taux d’accroissement maximal
as_source: les tables de survie
finding: Le taux d’accroissement maximal est estimé à {rates}.
rate: '{median} par an pour un intervalle entre mises bas de {years} {years:an|ans}
  (intervalle à 90 % : {low} à {high})'
method: 'La survie l(x) de la population est modélisée par un mélange aléatoire
  des courbes d’autres espèces, suivant Dans et al. (2003). Chaque réplicat
  tire l’âge de première reproduction (AFR) de la population et de chaque
  espèce modèle j, remet les courbes à l’échelle selon le rapport de ces
  âges, et tire les poids c :'
mixture_equation: l de x est la somme pondérée des courbes modèles, chacune
  prise à l’âge x multiplié par le rapport de son AFR à celui de la population.
method_growth: Le taux de multiplication λ est la solution de l’équation
  d’Euler–Lotka, pour un intervalle entre mises bas CI et un sex-ratio équilibré.
  Le facteur w vaut 0 avant l’AFR et 1 après, et prend une valeur fractionnaire
  dans la classe d’âge où commence la reproduction. Le taux d’accroissement
  maximal rmax peut être négatif.
lotka_equation: La somme, sur les âges, de w fois l sur deux fois l’intervalle
  entre mises bas, actualisée par lambda, vaut un ; r max est lambda moins
  un.
settings: 'la simulation compte {replicates} réplicats, avec {weights} (AFR :
  {afr}).'
simplex: des poids uniformes sur le simplexe
normalised_uniforms: des poids uniformes indépendants, ramenés à une somme
  de 1
growth_caption: Taux d’accroissement annuel maximal (rmax), sans captures
  accidentelles.
median_rate: Médiane
no_growth: Probabilité d’absence d’accroissement
species_caption: âge de première reproduction (AFR, en années) de la population
  et des espèces modèles. Les courbes intégrées au logiciel sont des ajustements
  du modèle de Siler, et leurs AFR proviennent de Dans et al. (2003).
species: Espèce
afr: AFR moyen
curve: Courbe de survie
focal: Cette population
basis_african_buffalo: Taux par classe d’âge du parc Kruger, à la place
  des données du Serengeti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins et Pitcher 1982
basis_ringed_seal: Modèle de Conn et Trukhanova, à la place de Smith 1975
basis_northern_fur_seal: Barlow et Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault et Caswell 1993, à la place d’Olesiuk et al.
  1990
rescaled_axis: Âge remis à l’échelle (ans)
alive_axis: Survie
species_curves_caption: courbes de survie des espèces modèles, ramenées
  à un âge de première reproduction de {afr} {afr:an|ans}.
species_curves_alt: Courbes de survie décroissantes selon l’âge remis à
  l’échelle, une par espèce modèle ({count}).
mixed_curves_caption: échantillon des mélanges de courbes de survie tirés
  pour la population.
mixed_curves_alt: Faisceau de courbes de survie décroissantes, chacune étant
  un mélange des espèces modèles ({count}).
percentile: Centile
percentiles_caption: Distribution du taux de multiplication (λ) et de rmax.
  L’erreur de Monte-Carlo de chaque centile de λ est au plus d’environ {error}.
lambda_caption: Distribution du taux de multiplication. À gauche de la ligne
  tracée à 1, la population déclinerait même sans captures accidentelles.
lambda_alt: Histogrammes du taux de multiplication, avec des médianes de
  {medians}.
finding_decline: Le taux d’accroissement maximal est estimé à {rates}. Un
  taux négatif signifie que la population déclinerait même sans captures
  accidentelles.
flag_stand_in_curves: '{count} des {total} courbes de survie {count:est
  un substitut, ajusté|sont des substituts, ajustés} à d’autres données
  que celles de la méthode d’origine.'
method_rates: Les taux de survie propres à la population sont S₀ la première
  année et S ensuite. Le taux de multiplication λ est la solution de l’équation
  ci-dessous, pour une première mise bas à l’âge a, un intervalle entre
  mises bas CI et un sex-ratio équilibré. Le taux d’accroissement maximal
  rmax vaut λ − 1. Le modèle ne fixe pas d’âge limite à la reproduction,
  et tend donc à surestimer l’accroissement.
rates_equation: Lambda puissance a, moins S fois lambda puissance a moins
  un, est égal au nombre annuel de filles qui survivent jusqu’à l’âge a.
settings_rates: 'la simulation compte {replicates} réplicats (AFR : {afr} ;
  survie de première année : {calf} ; survie ultérieure : {adult}).'
flag_borrowed_survival: le taux d’accroissement repose sur des taux de survie
  empruntés à d’autres espèces ({low_rate:rate} à {high_rate:rate} par an
  chez les adultes), qui ne conviennent peut-être pas à celle-ci.
flag_outside_curves: une première mise bas à {afr} {afr:an|ans} sort de
  la plage des espèces dont la survie est empruntée ({low} à {high}), et
  le taux d’accroissement est donc une extrapolation.
text_no_growth: La probabilité que la population soit incapable de s’accroître
  est de {probability}.
text_curves: Ces taux reposent sur les courbes de survie d’autres espèces.
picture_caption: Taux d’accroissement maximal sans captures accidentelles,
  avec son intervalle à 90 %.
picture_alt: Points avec intervalles, à des taux d’accroissement annuels
  de {rates}.
doubt_slower_growth: l’évaluation suppose un taux d’accroissement maximal
  de {assumed_rate:rate} par an, alors qu’il est de {rate:rate} d’après
  {stage:source}.
fix_slower_growth: Reprenez « r_max » de cette section, ou déterminez quel
  taux est le bon.
why_slower_growth: la population s’accroît peut-être plus lentement que
  ne le suppose l’évaluation
todo_slower_growth: mesurez les taux de survie et de natalité de la population.
head: sans captures accidentelles, la population pourrait s’accroître au
  plus de {rates} par an.
head_decline: sans captures accidentelles, la population varierait de {rates}
  par an. Un taux négatif signifie qu’elle déclinerait même dans ce cas.
key_rate: rmax, intervalle entre mises bas de {years} {years:an|ans}
interval_of: 'intervalle à 90 % : {interval}'
fix_stand_in_curves: Indiquez les taux propres à la population sous « life_tables.survival ».
fix_borrowed_survival: Pour une espèce hors de cette plage, comme une grande
  baleine, indiquez ses propres taux sous « life_tables.survival ».
fix_outside_curves: Indiquez les taux propres à la population sous « life_tables.survival ».

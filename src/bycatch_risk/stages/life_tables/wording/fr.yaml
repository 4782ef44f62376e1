title: Taux de croissance maximal
as_source: les tables de survie
finding: Sans pêche, la population pourrait croître de {rates}.
rate: '{median} a year at a calving interval of {years} {years:year|years} (90% interval {low}
  to {high})'
method: 'La survie l(x) de la population est prise comme un mélange aléatoire de courbes
  modèles, d’après Dans et al. (2003). Chaque répétition tire l’âge de première reproduction
  (AFR) de la population et celui de chaque espèce modèle j, met les courbes à l’échelle
  selon leur rapport, et tire des poids c :'
mixture_equation: l de x est la somme pondérée des courbes modèles, chacune prise
  à l’âge x multiplié par le rapport de son AFR à celui de la population.
method_growth: Le taux de multiplication λ est la solution de l’équation d’Euler–Lotka
  pour un intervalle entre naissances CI et autant de mâles que de femelles. Le facteur
  w vaut 0 avant l’AFR et 1 après, et compte en partie la classe d’âge où débute la
  reproduction. Le taux de croissance maximal rmax peut être négatif.
lotka_equation: La somme, sur les âges, de w fois l sur deux fois l’intervalle entre
  naissances, actualisée par lambda, vaut un ; r max est lambda moins un.
settings: 'le calcul compte {replicates} répétitions, avec {weights}. AFR : {afr}.'
simplex: des poids uniformes sur le simplexe
normalised_uniforms: des poids uniformes indépendants, ramenés à une somme de 1
growth_caption: Taux de croissance maximal (rmax) par an, sans pêche.
median_rate: Médiane
no_growth: Probabilité de ne pas croître
species_caption: âge de première reproduction (AFR, en années) de la population et
  des espèces modèles. Les courbes intégrées sont des ajustements de Siler ; leurs
  AFR viennent de Dans et al. (2003).
species: Espèce
afr: AFR moyen
curve: Courbe de survie
focal: Cette population
basis_african_buffalo: Taux par classe d’âge du parc Kruger, au lieu des données du
  Serengeti
basis_dall_sheep: Deevey 1947
basis_steller_sea_lion: Calkins et Pitcher 1982
basis_ringed_seal: Modèle de Conn et Trukhanova, au lieu de Smith 1975
basis_northern_fur_seal: Barlow et Boveng 1991
basis_pilot_whale: Bloch et al. 1993
basis_killer_whale: Brault et Caswell 1993, au lieu d’Olesiuk et al. 1990
rescaled_axis: Âge mis à l’échelle (ans)
alive_axis: Part en vie
species_curves_caption: les courbes de survie modèles, ramenées à un âge de première
  reproduction de {afr} {afr:an|ans}.
species_curves_alt: Courbes de survie décroissantes selon l’âge mis à l’échelle, une
  par espèce modèle ({count}).
mixed_curves_caption: un échantillon des courbes de survie mélangées qui ont été tirées
  pour la population.
mixed_curves_alt: Un faisceau de courbes de survie décroissantes, chacune étant un
  mélange des espèces modèles ({count}).
percentile: Centile
percentiles_caption: Distribution du taux de multiplication (λ) et de rmax. Aucun
  centile de λ n’a une erreur de Monte-Carlo supérieure à environ {error}.
lambda_caption: Distribution du taux de multiplication. À gauche de la ligne tracée
  à 1, la population déclinerait même sans pêche.
lambda_alt: Histogrammes du taux de multiplication, avec des médianes de {medians}.
finding_decline: Sans pêche, la population varierait de {rates}. Un taux négatif signifie
  un déclin même sans captures accidentelles.
flag_stand_in_curves: sur les {total} courbes de survie utilisées, {count} {count:est
  un substitut, ajusté|sont des substituts, ajustés} à d’autres données que celles
  de la méthode d’origine. Les taux de survie propres à la population les remplaceraient.
method_rates: 'À partir de la survie propre à la population, S₀ la première année
  et S ensuite, le taux de multiplication λ est la solution de cette équation, pour
  une première mise bas à l’âge a, un intervalle entre naissances CI et autant de
  mâles que de femelles. Le taux de croissance maximal rmax est λ − 1. Aucun animal
  n’y est trop vieux pour se reproduire, ce qui tend à le surestimer :'
rates_equation: Lambda puissance a, moins S fois lambda puissance a moins un, égale
  le nombre de filles par an qui survivent jusqu’à l’âge a.
settings_rates: 'le calcul compte {replicates} répétitions. AFR : {afr}. Survie de
  première année : {calf}. Survie ultérieure : {adult}.'
flag_borrowed_survival: 'la croissance repose sur une survie empruntée à d’autres
  espèces, de {low_rate:rate} à {high_rate:rate} par an chez les adultes. Cela ne convient pas
  à une espèce hors de cette plage, comme une grande baleine : indiquez la sienne
  sous « survival ».'
flag_outside_curves: 'une première mise bas à {afr} {afr:an|ans} sort de la plage
  des espèces dont la survie est empruntée ({low} à {high}) : le taux de croissance
  est donc une extrapolation. Indiquez la survie propre à la population (« survival »).'
text_no_growth: The probability that the population cannot grow at all is {probability}.
text_curves: Sa survie est empruntée à d’autres espèces, dont les courbes sont mises
  à l’échelle et mélangées.
picture_caption: Le rythme auquel la population pourrait croître sans pêche. Le trait
  couvre neuf taux plausibles sur dix.
picture_alt: Points et fourchettes, à des taux de croissance annuels de {rates}.
doubt_slower_growth: l’évaluation suppose un taux de croissance maximal de {assumed_rate:rate} par an,
  contre {rate:rate} d’après {stage:source}.
fix_slower_growth: Reprenez-y leur r_max, ou cherchez lequel est le bon.
why_slower_growth: la population croît peut-être moins vite que ne le suppose l’évaluation
todo_slower_growth: mesurez ses taux de survie et de natalité.
head: without bycatch, the population could grow by up to {rates} a year.
head_decline: without bycatch, the population would change by {rates} a year. A negative rate
  means that it would decline even then.
key_rate: rmax, calving interval {years} {years:year|years}
interval_of: 90% interval {interval}
fix_stand_in_curves: State the population's own rates under “life_tables.survival”.
fix_borrowed_survival: For a species outside this range, such as a large whale, state its own
  rates under “life_tables.survival”.
fix_outside_curves: State the population's own rates under “life_tables.survival”.

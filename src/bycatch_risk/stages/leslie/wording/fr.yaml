title: Modèle de Leslie
finding_many: La population décline dans {declining} des {total} combinaisons de natalité
  et de survie examinées, avant toute mortalité supplémentaire. Sa croissance annuelle
  est de {rates}.
finding_one: Avec les taux de natalité et de survie indiqués, la population varie
  de {rates} par an.
finding_spare: Là où elle croît, une mortalité supplémentaire de {rates} de la population
  par an arrêterait cette croissance.
finding_none: 'Elle n’a aucune marge de croissance : toute mortalité supplémentaire
  aggrave un déclin.'
finding_ranking: La croissance dépend surtout d’un paramètre, {first}, dont l’effet
  vaut au moins {times} fois celui de la même variation relative de tout autre.
adult_survival_plain: la survie des adultes
birth_interval_plain: l’intervalle entre naissances
afr_plain: l’âge de première reproduction
juvenile_survival_plain: la survie de première année
adult_survival: Survie des adultes (AS)
birth_interval: Intervalle entre naissances (IB)
afr: Âge de première reproduction (AFR)
juvenile_survival: Survie de première année (JS)
ranking_caption: Les paramètres, classés selon la baisse du taux de multiplication
  annuel λ que cause une même variation relative, en moyenne sur toutes les combinaisons.
parameter: Paramètre
change: Variation
mean_effect: Variation de λ
lower: '{change} de moins'
higher: '{change} de plus'
method: 'Le modèle de Fifas et al. (1998) suit les femelles par âge, avec autant de
  mâles que de femelles à la naissance. Elles survivent à leur première année au taux
  JS et aux suivantes au taux AS, et mettent bas tous les IB ans, de l’âge AFR à la
  longévité ω. Le taux de multiplication λ est la solution de :'
equation: JS sur deux fois IB, multiplié par la somme, sur les âges reproducteurs,
  de AS puissance i moins un sur lambda puissance i, égale un.
life_span: la longévité est de {years} {years:an|ans}.
method_sensitivity: Une sensibilité finie est la variation de λ qui laisse cette somme
  inchangée quand un paramètre varie d’un certain pourcentage. Un AFR modifié est
  arrondi vers le bas, sauf dans le classement, où la classe d’âge compte en partie.
  Les élasticités, la structure stable, la valeur reproductive et le temps de génération
  viennent de la matrice de Leslie (Caswell 2001).
method_closed: 'La somme a une forme fermée :'
closed_equation: La forme fermée de la somme géométrique.
method_anchored: La forme ancrée, montrée à seul titre de comparaison, y opère la
  substitution ci-dessous, λ₀ étant la valeur de départ. Elle ne découle pas du modèle,
  et ce sont les valeurs exactes qui font foi.
anchor_equation: Lambda puissance AFR est remplacé par le lambda de départ puissance
  AFR moins un, multiplié par lambda.
growth_caption: λ pour chaque combinaison, et la mortalité annuelle supplémentaire
  qui le ramène à 1. AFR et IB sont en années. Une population dont λ est inférieur
  à 1 n’en supporte aucune.
lambda: λ
extra_mortality: Mortalité en plus, à tout âge
extra_adult_mortality: Mortalité en plus, hors première année
matrix_caption: temps de génération (l’âge moyen des mères, en années) et élasticités
  de λ aux éléments de la matrice, dont la somme vaut 1.
generation_time: Temps de génération
elasticity_births: Naissances
elasticity_juvenile: Survie de première année
elasticity_adult: Survie ultérieure
changed: Modifié
exact: Exacte
published: Publiée
anchored: Ancrée
exact_caption: variation de λ depuis une valeur de départ λ₀, quand un paramètre varie
  d’un certain pourcentage. « Exacte » est la solution du modèle, et fait foi.
published_caption: « Publiée » est la valeur de la publication.
anchored_caption: « Ancrée » est la forme modifiée donnée dans la section Méthodes.
surfaces_caption: λ selon les deux taux de survie. Une ligne blanche, s’il y en a
  une, marque λ = 1.
surfaces_alt: Courbes de niveau de lambda selon la survie des adultes et celle de
  première année, avec des valeurs de {span}.
change_axis: Variation du paramètre (%)
curves_caption: sensibilité exacte de λ à chaque paramètre, à partir de λ = 1 et d’un
  AFR de {afr} {afr:an|ans}. Plus la pente est forte, plus λ est sensible.
curves_alt: Quatre graphiques de lambda selon la variation en pourcentage de chaque
  paramètre, pour un AFR de {afr} {afr:an|ans}.
age_class: Année de vie
stable_structure: Part stable des femelles (%)
reproductive_value: Valeur reproductive (nouveau-né = 1)
structure_caption: structure d’âge stable et valeur reproductive, pour les combinaisons
  au λ le plus bas, médian et le plus haut.
structure_alt: Courbes de la part stable et de la valeur reproductive par âge, pour
  un lambda de {rates}.
mean_case: Effet moyen dans les cas listés
ranking_note: Les cas listés font varier chaque paramètre sur une plage qui lui est
  propre, et peuvent donc classer les paramètres autrement.
head_all: avec les taux de natalité et de survie examinés, la population croît de
  {rates} par an.
reason_all: une mortalité supplémentaire de {spare} de la population par an arrêterait
  cette croissance ; aucun chiffre de mortalité n’y a été comparé.
head_some: 'les données ne disent pas si la population supporte la moindre capture
  accidentelle : même sans captures, elle décline dans {declining} des {total} hypothèses
  de natalité et de survie.'
reason_some: même le meilleur cas, qui n’est pas une limite de gestion, ne supporte
  que la perte de {most} des animaux par an.
head_none: 'avec les taux de natalité et de survie examinés, la population ne croît
  pas : elle varie de {rates} par an.'
reason_none: toute mortalité supplémentaire aggrave un déclin.
step_all: Estimez l’effectif de la population et sa mortalité annuelle, puis comparez-les.
step_some: Ne tenez aucun niveau de captures accidentelles pour sans danger. Mesurez
  les taux propres à la population, en commençant par {rate}.
step_none: Maintenez les captures accidentelles aussi près de zéro que possible, et
  confrontez les taux à des comptages.
question: la population croît-elle, avant toute mortalité en plus ?
basis: it fails to grow under {declining} of the {total} combinations of rates.
grows: Croît
declines: Ne croît pas
survival_axis: Survie annuelle des adultes (%)
picture_caption: Chaque point est un jeu de taux de natalité et de survie. À gauche
  de la ligne, la population décline même sans mortalité supplémentaire.
picture_alt: Points de la croissance annuelle, de {rates}, selon la survie des adultes.
text_structure: Une génération dure {span} ans. Les mêmes taux fixent la répartition
  des femelles par âge, et ce que chaque âge apporte à la croissance future.
key_sets: Combinations of rates
key_growth: Annual growth
key_rate: Most influential rate

title: Modèle de Leslie
finding_many: Avant toute mortalité additionnelle, la population décline
  pour {declining} des {total} combinaisons de taux de natalité et de survie.
  Son accroissement annuel est de {rates}.
finding_one: Avec les taux de natalité et de survie indiqués, la population
  varie de {rates} par an.
finding_spare: Lorsque la population s’accroît, une mortalité additionnelle
  de {rates} par an annulerait cet accroissement.
finding_none: La population ne s’accroît pas, et toute mortalité additionnelle
  accélérerait donc son déclin.
finding_ranking: Le paramètre auquel l’accroissement est le plus sensible
  est {first}, dont l’effet vaut au moins {times} fois celui d’une même
  variation relative de tout autre paramètre.
adult_survival_plain: la survie des adultes
birth_interval_plain: l’intervalle entre mises bas
afr_plain: l’âge de première reproduction
juvenile_survival_plain: la survie de première année
adult_survival: Survie des adultes (AS)
birth_interval: Intervalle entre mises bas (IB)
afr: Âge de première reproduction (AFR)
juvenile_survival: Survie de première année (JS)
ranking_caption: Paramètres classés selon la baisse du taux de multiplication
  λ qu’entraîne une même variation relative, en moyenne sur toutes les combinaisons.
parameter: Paramètre
change: Variation
mean_effect: Variation de λ
lower: baisse de {change}
higher: hausse de {change}
method: 'Le modèle de Fifas et al. (1998) suit les femelles par âge, avec
  un sex-ratio équilibré à la naissance. La survie vaut JS la première année
  et AS les années suivantes. Les femelles mettent bas tous les IB ans,
  de l’âge AFR jusqu’à la longévité ω. Le taux de multiplication λ est la
  solution de :'
equation: JS sur deux fois IB, multiplié par la somme, sur les âges reproducteurs,
  de AS puissance i moins un sur lambda puissance i, vaut un.
life_span: la longévité est de {years} {years:an|ans}.
method_sensitivity: Une sensibilité finie est la variation de λ qui laisse
  cette somme inchangée lorsqu’un paramètre varie d’un pourcentage donné.
  Un AFR modifié est arrondi à l’entier inférieur, sauf dans le classement,
  où sa classe d’âge compte en partie. Les élasticités, la structure d’âge
  stable, la valeur reproductive et le temps de génération proviennent de
  la matrice de Leslie (Caswell 2001).
method_closed: 'La somme admet une forme fermée :'
closed_equation: La forme fermée de la somme géométrique.
method_anchored: La forme ancrée, présentée uniquement pour comparaison,
  opère la substitution suivante dans la forme fermée, où λ₀ est la valeur
  de départ. Elle ne découle pas du modèle, et ce sont donc les valeurs
  exactes qu’il faut utiliser.
anchor_equation: Lambda puissance AFR est remplacé par le lambda de départ
  puissance AFR moins un, multiplié par lambda.
growth_caption: λ pour chaque combinaison, et mortalité annuelle additionnelle
  qui le ramènerait à 1. AFR et IB sont en années. Une population dont λ
  est inférieur à 1 ne peut supporter aucune mortalité additionnelle.
lambda: λ
extra_mortality: Mortalité additionnelle, tous âges
extra_adult_mortality: Mortalité additionnelle, après la première année
matrix_caption: temps de génération (âge moyen des mères, en années) et
  élasticités de λ aux éléments de la matrice, dont la somme vaut 1.
generation_time: Temps de génération
elasticity_births: Naissances
elasticity_juvenile: Survie de première année
elasticity_adult: Survie ultérieure
changed: Paramètre
exact: Exacte
published: Publiée
anchored: Ancrée
exact_caption: variation de λ depuis une valeur de départ λ₀ lorsqu’un paramètre
  varie d’un pourcentage donné. « Exacte » désigne la solution du modèle.
published_caption: « Publiée » désigne la valeur de la publication.
anchored_caption: « Ancrée » désigne la forme modifiée décrite dans la section
  Méthodes.
surfaces_caption: λ en fonction des deux taux de survie. Une ligne blanche
  marque, le cas échéant, λ = 1.
surfaces_alt: Courbes de niveau de lambda selon la survie des adultes et
  la survie de première année, sur la plage {span}.
change_axis: Variation du paramètre (%)
curves_caption: sensibilité exacte de λ à chaque paramètre, à partir de
  λ = 1 et d’un AFR de {afr} {afr:an|ans}. Plus la pente est forte, plus
  la sensibilité est grande.
curves_alt: Quatre graphiques de lambda selon la variation de chaque paramètre
  en pourcentage, pour un AFR de {afr} {afr:an|ans}.
age_class: Année de vie
stable_structure: Part stable des femelles (%)
reproductive_value: Valeur reproductive (nouveau-né = 1)
structure_caption: structure d’âge stable et valeur reproductive, pour les
  combinaisons dont λ est minimal, médian et maximal.
structure_alt: Courbes de la part stable et de la valeur reproductive selon
  l’âge, pour un lambda de {rates}.
mean_case: Effet moyen dans les cas listés
ranking_note: Les cas listés font varier chaque paramètre sur une plage
  différente, et peuvent donc conduire à un autre classement.
head_all: avec les taux de natalité et de survie examinés, la population
  s’accroît de {rates} par an.
reason_all: une mortalité additionnelle de {spare} par an annulerait cet
  accroissement, mais aucune estimation des captures accidentelles ne lui
  a été comparée.
head_some: 'les données ne permettent pas de dire si la population peut
  supporter des captures accidentelles : même en leur absence, elle décline
  pour {declining} des {total} combinaisons supposées de taux de natalité
  et de survie.'
reason_some: même dans le cas le plus favorable, une mortalité additionnelle
  de {most} par an annulerait son accroissement.
head_none: 'avec les taux de natalité et de survie examinés, la population
  ne s’accroît pas : elle varie de {rates} par an.'
reason_none: toute mortalité additionnelle accélérerait son déclin.
step_all: Estimez l’abondance et les captures accidentelles annuelles, puis
  comparez ces captures à une limite de mortalité.
step_some: Ne présumez soutenable aucun niveau de captures accidentelles,
  et ne prenez pas le cas le plus favorable pour limite. Mesurez les taux
  démographiques de la population, en commençant par {rate}.
step_none: Maintenez les captures accidentelles aussi près de zéro que possible,
  et confrontez les taux démographiques à des recensements.
question: la population s’accroîtrait-elle sans captures accidentelles ?
basis: elle ne s’accroît pas pour {declining} des {total} combinaisons de
  taux.
grows: S’accroît
declines: Ne s’accroît pas
survival_axis: Survie annuelle des adultes (%)
picture_caption: Chaque point est une combinaison de taux de natalité et
  de survie. À gauche de la ligne, la population décline même sans captures
  accidentelles.
picture_alt: Points de l’accroissement annuel ({rates}) selon la survie
  des adultes.
text_structure: Le temps de génération est de {span} ans.
key_sets: Combinaisons de taux
key_growth: Accroissement annuel
key_rate: Taux le plus influent

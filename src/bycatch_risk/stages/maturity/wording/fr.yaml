title: Âge de première reproduction
as_source: l’ogive de maturité
finding: 'l’âge de première reproduction est de {mean} ans (intervalle de
  confiance à 95 % : {interval}).'
method: 'La proportion de femelles matures à l’âge x suit une courbe logistique,
  l’ogive de maturité. L’âge de première reproduction (AFR) est l’âge auquel
  la moitié des femelles sont matures, augmenté de la durée de gestation
  g :'
equation: p de x est la fonction logistique de b1 plus b2 x, et l’AFR est
  moins b1 sur b2, plus g.
settings: l’ogive a été ajustée par {method}, avec {replicates} rééchantillonnages
  effectués {resample}, et g vaut {gestation} {gestation:an|ans}.
by_firth: la vraisemblance pénalisée de Firth (1993)
by_ml: maximum de vraisemblance ordinaire
by_least_squares: les moindres carrés sur les proportions de matures de
  chaque classe d’âge
from_animals: sur l’ensemble des animaux
from_within_age: au sein de chaque classe d’âge
caption: Âge à 50 % de maturité, et estimations par bootstrap de l’âge de
  première reproduction (AFR), en années. MV désigne le maximum de vraisemblance
  ordinaire. Les deux dernières colonnes sont des parts des rééchantillonnages.
animals: Animaux
age50: Âge à 50 % de maturité
age50_ml: Idem par MV
afr: AFR moyen
separated: Séparés
no_fit: Sans ajustement
fit: Courbe ajustée
observed: Observé
mature_axis: Femelles matures (%)
afr_axis: Âge de première reproduction (ans)
ogive_caption: proportion de femelles matures à chaque âge, qui atteint
  50 % à {age} ans. Plus un point est gros, plus il représente d’animaux.
ogive_alt: Courbe en S de la proportion de femelles matures selon l’âge,
  qui franchit la moitié à {age} {age:an|ans}.
afr_caption: distribution bootstrap de l’âge de première reproduction, avec
  une moyenne de {mean} {mean:an|ans}. Les éventuelles lacunes viennent
  de ce qu’un petit échantillon permet peu de rééchantillonnages distincts.
afr_alt: Histogramme de l’âge de première reproduction, dont 95 % des valeurs
  se situent entre {low} et {high} ans.
method_bootstrap: L’incertitude a été estimée par bootstrap. Un rééchantillonnage
  est dit séparé si aucun animal immature n’y est plus âgé qu’un animal
  mature, auquel cas le maximum de vraisemblance ordinaire n’a pas d’estimation
  finie. Les rééchantillonnages sans ajustement ont été comptés et écartés.
  L’ajustement est signalé si moins de 1 % des échantillons simulés à partir
  de l’ogive s’en écartent autant que les données.
flag_small_sample: l’âge de première reproduction ne repose que sur {animals}
  {animals:animal|animaux}.
flag_separated: aucun animal immature n’est plus âgé qu’un animal mature,
  si bien que l’échantillon renseigne peu sur la variabilité de l’âge à
  maturité.
flag_no_afr: aucun âge de première reproduction n’est donné, car la méthode
  choisie échoue sur l’échantillon, ou sur {share:share} de ses rééchantillonnages.
flag_resamples_lost: '{share:share} des rééchantillonnages de maturité n’ont
  pas pu être ajustés et ont été écartés, si bien que l’âge de première
  reproduction est plus incertain qu’indiqué.'
flag_ogive_misfit: l’ogive de maturité s’ajuste mal aux données. Elle franchit
  50 % à {fitted} {fitted:an|ans}, alors que la plupart des femelles sont
  matures dès l’âge {observed}, et que {share:share} des plus âgées sont
  matures.
text_sample: L’échantillon compte {count} {count:femelle|femelles} d’âge
  connu.
unreliable: cette estimation n’est pas fiable, car l’ogive de maturité s’ajuste
  mal aux données, et elle ne dit rien du risque lié à la pêche.
step_check: N’utilisez pas cet âge avant d’avoir vérifié la classification
  des femelles.
head: les femelles mettent bas pour la première fois vers l’âge de {mean}
  ans.
fix_small_sample: Ajoutez des femelles d’âge connu.
fix_separated: Ajoutez des animaux proches de cet âge.
fix_no_afr: 'Utilisez « method: firth », ou ajoutez des animaux.'
fix_resamples_lost: 'Avec « method: firth », ils sont conservés.'
fix_ogive_misfit: Vérifiez comment les femelles âgées ou au repos sexuel
  ont été classées, ou renseignez « life_tables.afr ».

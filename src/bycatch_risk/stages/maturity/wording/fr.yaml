title: Âge de première reproduction
as_source: l’ajustement de la maturité
finding: the age at first reproduction is {mean} years (95% confidence interval {interval}).
method: 'La part des femelles matures à l’âge x suit une courbe logistique, l’ogive.
  L’âge de première reproduction (AFR) est l’âge auquel la moitié sont matures, plus
  la durée de gestation g :'
equation: p de x est la fonction logistique de b1 plus b2 x, et l’AFR est moins b1
  sur b2, plus g.
settings: l’ogive est ajustée par {method}, avec {replicates} rééchantillons tirés
  {resample} ; g vaut {gestation} {gestation:an|ans}.
by_firth: la vraisemblance pénalisée de Firth (1993)
by_ml: simple maximum de vraisemblance
by_least_squares: moindres carrés sur les proportions des classes d’âge
from_animals: parmi tous les animaux
from_within_age: au sein de chaque classe d’âge
caption: Âge à 50 % de maturité, et bootstrap de l’âge de première reproduction (AFR),
  en années. MV désigne le simple maximum de vraisemblance. Les deux dernières colonnes
  sont des parts des rééchantillons.
animals: Animaux
age50: Âge à 50 %
age50_ml: Par MV
afr: AFR moyen
separated: Séparés
no_fit: Sans ajustement
fit: Courbe ajustée
observed: Observé
mature_axis: Femelles matures (%)
afr_axis: Âge de première reproduction (ans)
ogive_caption: la part des femelles matures à chaque âge, qui atteint la moitié à
  {age} {age:an|ans}. Les plus gros points représentent plus d’animaux.
ogive_alt: Une courbe en S de la part des femelles matures selon l’âge, qui franchit
  la moitié à {age} {age:an|ans}.
afr_caption: distribution bootstrap de l’âge de première reproduction, avec une moyenne
  de {mean} {mean:an|ans}. Les trous éventuels viennent de ce qu’un petit échantillon
  permet peu de rééchantillons différents.
afr_alt: Histogramme de l’âge de première reproduction, à 95 % entre {low} et {high}
  ans.
method_bootstrap: L’incertitude vient d’un bootstrap. Un rééchantillon est séparé
  si aucun animal immature n’y est plus âgé qu’un animal mature ; le simple maximum
  de vraisemblance n’a alors pas de solution finie. Les rééchantillons sans ajustement
  sont comptés et écartés. L’ajustement est signalé si moins de 1 % des échantillons
  simulés à partir de l’ogive s’en écartent autant.
flag_small_sample: l’âge de première reproduction ne repose que sur {animals} {animals:animal|animaux}.
  Davantage de femelles d’âge connu le consolideraient.
flag_separated: 'aucun animal immature n’est plus âgé qu’un animal mature : l’échantillon
  dit donc peu de chose sur la variation de l’âge de maturité. Il faudrait plus d’animaux
  proches de cet âge.'
flag_no_afr: aucun âge de première reproduction n’est donné, car la méthode choisie
  ne trouve pas d’ajustement pour l’échantillon ou pour {share:share} de ses rééchantillons.
  La méthode de Firth ou davantage d’animaux aideraient.
flag_resamples_lost: '{share:share} des rééchantillons de maturité, sans ajustement, sont
  écartés : l’âge de première reproduction est donc moins sûr qu’il n’y paraît. La
  méthode de Firth les conserve.'
flag_ogive_misfit: la courbe de maturité ne s’ajuste pas aux données. Elle franchit
  50 % à {fitted} {fitted:an|ans}, alors que la plupart des femelles sont matures
  dès {observed} {observed:an|ans}, et que {share:share} des plus âgées le sont. Vérifiez
  le classement des femelles âgées ou au repos, ou indiquez « afr » dans life_tables.
text_sample: L’échantillon compte {count} {count:femelle|femelles} d’âge connu.
unreliable: mais ce chiffre n’est pas fiable, car sa courbe ne s’ajuste pas aux données,
  et il ne dit encore rien du risque lié à la pêche.
step_check: N’utilisez pas cet âge avant d’avoir fait vérifier le classement des femelles.
head: females first give birth at about {mean} years of age.
fix_small_sample: Add more females of known age.
fix_separated: Add more animals near that age.
fix_no_afr: 'Use “method: firth”, or add more animals.'
fix_resamples_lost: 'With “method: firth” they are kept.'
fix_ogive_misfit: Check how old or resting females were classified, or state “life_tables.afr”.

term_afr: âge de première reproduction (AFR)
is_afr: L’âge auquel une femelle typique met bas pour la première fois.
term_aic: critère d’information d’Akaike (ΔAIC)
is_aic: Un score qui compare des modèles ajustés aux mêmes données, avec
  une pénalité par paramètre. Le plus bas est le meilleur, et un écart inférieur
  à 2 est faible.
term_bootstrap: bootstrap
is_bootstrap: Une méthode qui mesure l’incertitude d’une estimation en la
  recalculant sur de nombreux rééchantillonnages des données.
term_bycatch: captures accidentelles
is_bycatch: Les animaux tués involontairement dans des engins de pêche.
term_capacity: capacité de charge (K)
is_capacity: L’effectif auquel la population se stabiliserait sans mortalité
  d’origine humaine.
term_coverage: taux de couverture
is_coverage: La part de l’effort de pêche qui est suivie par des observateurs.
term_cv: coefficient de variation (CV)
is_cv: L’erreur type d’une estimation, divisée par cette estimation. À 0,2,
  la vraie valeur s’écarte probablement de moins de 40 % de l’estimation.
  À 0,5, elle peut valoir plus du double ou moins de la moitié de l’estimation.
term_depletion: appauvrissement (N/K)
is_depletion: Il se mesure par l’abondance rapportée à la capacité de charge.
term_elasticity: élasticité
is_elasticity: La variation de λ, en pourcentage, qui résulte d’une variation
  de 1 % d’un taux démographique.
term_interval: intervalle à 95 %
is_interval: Une plage qui contient la vraie valeur 19 fois sur 20, si les
  hypothèses de la méthode sont justes. C’est un intervalle de crédibilité
  s’il provient d’un ajustement bayésien, et sinon un intervalle de confiance.
term_lambda: taux de multiplication (λ)
is_lambda: Le facteur par lequel la population est multipliée en un an.
  Elle décline si λ est inférieur à 1.
term_likelihood: maximum de vraisemblance (NLL)
is_likelihood: L’ajustement qui rend les données les plus probables. Plus
  la log-vraisemblance négative (NLL) est basse, meilleur est l’ajustement.
term_median: médiane
is_median: La valeur centrale d’une distribution. La vraie valeur a la même
  probabilité de lui être supérieure ou inférieure.
term_mnpl: niveau de productivité nette maximale (MNPL)
is_mnpl: L’abondance à laquelle la population gagne le plus d’animaux en
  un an. En dessous de ce niveau, une population est dite appauvrie.
term_monte_carlo: erreur de Monte-Carlo
is_monte_carlo: La variation que subirait un résultat simulé si l’on répétait
  la simulation. Elle ne mesure pas l’incertitude des données.
term_nmin: estimation minimale de la population (Nmin)
is_nmin: Le 20e centile de l’estimation d’abondance. L’abondance réelle
  le dépasse avec une probabilité de 80 %.
term_pbr: prélèvement biologique potentiel (PBR)
is_pbr: La limite fixée aux États-Unis à la mortalité annuelle d’origine
  humaine. C’est le produit de Nmin, de la moitié du taux d’accroissement
  maximal et du facteur de rétablissement.
term_prior: loi a priori
is_prior: Ce que l’on suppose d’une grandeur avant de voir les données.
  La loi a posteriori est ce que l’on en sait après.
term_quasi: quasi-extinction
is_quasi: Un déclin à un nombre de femelles si faible que le rétablissement
  de la population est improbable.
term_r_max: taux d’accroissement maximal (rmax)
is_r_max: Le taux d’accroissement annuel de la population à faible effectif,
  sans mortalité d’origine humaine. Les valeurs critiques R, R/2 et R/4
  permettent de prélever la totalité, la moitié ou le quart de cet accroissement.
term_stock: stock
is_stock: Une population évaluée et gérée comme une seule unité.
term_strategic: stratégique
is_strategic: En droit américain, un stock est stratégique s’il est en danger,
  menacé ou appauvri, ou si sa mortalité d’origine humaine dépasse le PBR.
term_stratum: strate
is_stratum: Une partie d’une pêcherie (zone, saison ou engin, par exemple)
  dont les captures accidentelles sont estimées séparément.
term_undetermined: indéterminé
is_undetermined: Les données ne permettent pas de conclure. Ce verdict ne
  signifie pas que la population est hors de danger.
term_zmrg: objectif de taux de mortalité nul (ZMRG)
is_zmrg: L’objectif américain de captures accidentelles négligeables, c’est-à-dire
  au plus égales à 10 % du PBR.
term_msy: rendement maximal durable
is_msy: La mortalité annuelle la plus élevée que la population puisse compenser
  d’année en année.
term_recovery_factor: facteur de rétablissement
is_recovery_factor: Un nombre compris entre 0,1 et 1 qui abaisse le PBR,
  pour tenir compte de l’incertitude ou accélérer le rétablissement d’un
  stock appauvri.

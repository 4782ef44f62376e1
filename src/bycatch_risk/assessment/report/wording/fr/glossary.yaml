term_afr: âge de première reproduction (AFR)
is_afr: L’âge auquel une femelle typique a son premier petit.
term_aic: critère d’Akaike (ΔAIC)
is_aic: Compare des ajustements aux mêmes données, avec une pénalité par paramètre.
  Plus il est bas, mieux c’est ; un écart inférieur à 2 est faible.
term_bootstrap: bootstrap
is_bootstrap: Mesure l’incertitude d’une estimation en la recalculant sur de nombreux
  rééchantillonnages des données.
term_bycatch: captures accidentelles
is_bycatch: Les animaux que les engins de pêche tuent sans que ce soit voulu.
term_capacity: capacité de charge (K)
is_capacity: 'L’effectif auquel la population se stabiliserait en l’absence de pêche :
  son effectif sans pêche.'
term_coverage: couverture
is_coverage: La part de la pêche que suivent les observateurs.
term_cv: coefficient de variation (CV)
is_cv: L’erreur type d’une estimation, rapportée à celle-ci. À 0,2, la vraie valeur
  est probablement à moins de 40 % de l’estimation ; à 0,5, elle peut en faire plus
  du double ou moins de la moitié.
term_depletion: appauvrissement (N/K)
is_depletion: Se mesure par la part de son effectif sans pêche que la population conserve.
term_elasticity: élasticité
is_elasticity: La variation de λ, en pourcentage, quand un taux varie de 1 %.
term_interval: intervalle à 95 %
is_interval: Une fourchette qui contient la vraie valeur 19 fois sur 20, si les hypothèses
  de la méthode sont justes. « Plausiblement » signale une telle fourchette.
term_lambda: taux de multiplication (λ)
is_lambda: Le facteur par lequel la population se multiplie en un an. En dessous de
  1, elle décline.
term_likelihood: maximum de vraisemblance (NLL)
is_likelihood: L’ajustement qui rend les données les plus probables. Plus la log-vraisemblance
  négative (NLL) est basse, meilleur est l’ajustement.
term_median: médiane
is_median: 'La valeur du milieu : la vraie valeur a autant de chances d’être au-dessus
  qu’en dessous.'
term_mnpl: niveau sain (MNPL)
is_mnpl: Un effectif au moins égal au niveau de productivité nette maximale, l’effectif
  le plus productif, auquel la population gagne le plus d’animaux par an.
term_monte_carlo: erreur de Monte-Carlo
is_monte_carlo: De combien un chiffre simulé bougerait si l’on relançait la simulation.
  Elle ne dit rien de l’incertitude propre aux données.
term_nmin: estimation minimale de l’effectif (Nmin)
is_nmin: Un chiffre prudent pour l’effectif de la population, qui a 80 % de chances
  de le dépasser.
term_pbr: prélèvement biologique potentiel (PBR)
is_pbr: 'La limite de mortalité annuelle des États-Unis : Nmin, multiplié par la moitié
  du taux de croissance maximal et par un facteur de sécurité.'
term_prior: a priori
is_prior: Ce que l’on suppose d’une grandeur avant de voir les données. La loi a posteriori
  est ce que l’on en sait après.
term_quasi: quasi-extinction
is_quasi: Une chute à si peu de femelles que la population est pour ainsi dire perdue.
term_r_max: taux de croissance maximal (rmax)
is_r_max: La croissance annuelle de la population quand elle est petite et ne subit
  pas la pêche. Les limites R, R/2 et R/4 permettent de tuer la totalité, la moitié
  ou le quart de cette croissance.
term_stock: stock
is_stock: Une population évaluée et gérée comme une seule unité.
term_strategic: stratégique
is_strategic: En droit américain, se dit d’un stock inscrit comme menacé ou en danger,
  appauvri, ou dont la mortalité d’origine humaine dépasse le PBR.
term_stratum: strate
is_stratum: Une partie de la pêcherie (zone, saison ou engin, par exemple) dont la
  mortalité est estimée à part.
term_undetermined: indéterminé
is_undetermined: Les données ne permettent pas de conclure. Cela ne veut pas dire
  sans danger.
term_zmrg: mortalité quasi nulle (ZMRG)
is_zmrg: 'L’objectif américain d’une mortalité par pêche négligeable : un dixième
  du PBR au plus.'
term_msy: maximum sustainable yield
is_msy: The highest annual mortality that the population can replace year after year.
term_recovery_factor: recovery factor
is_recovery_factor: A number from 0.1 to 1 that lowers the PBR, to allow for uncertainty or to
  speed the recovery of a depleted stock.

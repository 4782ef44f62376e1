R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7 %
ascobans_1: ASCOBANS 1 %
constant: Captures constantes
R_plain: la limite sans marge
half_R_plain: la limite de demi-croissance
quarter_R_plain: la limite du quart de croissance
sml_plain: la limite de mortalité par stock (SML)
pbr_plain: le prélèvement biologique potentiel (PBR)
zmrg_plain: le seuil de mortalité quasi nulle
ascobans_1_7_plain: la limite ASCOBANS de 1,7 % de la population
ascobans_1_plain: la limite ASCOBANS de 1 % de la population
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1 % de Nmin, arrondi vers le bas
pbr_formula: Nmin × Rmax/2 × facteur de rétablissement
zmrg_formula: Un dixième du PBR
ascobans_1_7_formula: 1,7 % de N
ascobans_1_formula: 1 % de N
R_objective: Éviter un déclin certain, sans marge
half_R_objective: Garder la moitié de l’effectif sans pêche
quarter_R_objective: Garder la moitié de l’effectif sans pêche, avec une marge
sml_objective: Maintenir la mortalité près de zéro (AIDCP)
pbr_objective: Atteindre ou garder l’effectif le plus productif (MMPA, États-Unis)
zmrg_objective: Rendre la mortalité négligeable (MMPA, États-Unis)
ascobans_1_7_objective: Garder 80 % de l’effectif sans pêche
ascobans_1_objective: Une étape de précaution vers zéro capture accidentelle
mpbr: mPBR
mpbr_plain: le prélèvement biologique potentiel modifié (mPBR)
mpbr_formula: Comme le PBR, avec son propre facteur de rétablissement
mpbr_objective: Atteindre ou garder 80 % de l’effectif sans pêche (OSPAR)
R_short: la limite sans marge
R_aim: prélever toute la croissance possible de la population
half_R_short: la limite de demi-croissance
half_R_aim: garder la moitié de l’effectif sans pêche
quarter_R_short: la limite du quart de croissance
quarter_R_aim: garder la moitié de l’effectif sans pêche, avec une marge de sécurité
sml_short: la SML
sml_aim: limiter la mortalité à une très faible part du stock
pbr_short: le PBR
pbr_aim: laisser la population atteindre ou garder un niveau sain
zmrg_short: le seuil de mortalité quasi nulle
zmrg_aim: rendre la mortalité négligeable
mpbr_short: le mPBR
mpbr_aim: garder 80 % de l’effectif sans pêche
ascobans_1_7_short: la limite ASCOBANS de 1,7 %
ascobans_1_7_aim: garder 80 % de l’effectif sans pêche
ascobans_1_short: la limite ASCOBANS de 1 %
ascobans_1_aim: tendre vers zéro capture accidentelle
constant_short: un nombre constant de captures

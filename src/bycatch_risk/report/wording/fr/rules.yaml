R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7 %
ascobans_1: ASCOBANS 1 %
constant: Captures constantes
R_plain: la valeur critique R
half_R_plain: la valeur critique R/2
quarter_R_plain: la valeur critique R/4
sml_plain: la limite de mortalité par stock (SML)
pbr_plain: le prélèvement biologique potentiel (PBR)
zmrg_plain: l’objectif de taux de mortalité nul (ZMRG)
ascobans_1_7_plain: la limite ASCOBANS de 1,7 %
ascobans_1_plain: la limite ASCOBANS de 1 %
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1 % de Nmin, arrondi à l’entier inférieur
pbr_formula: Nmin × Rmax/2 × facteur de rétablissement
zmrg_formula: 10 % du PBR
ascobans_1_7_formula: 1,7 % de N
ascobans_1_formula: 1 % de N
R_objective: Éviter un déclin certain, sans marge de sécurité
half_R_objective: Maintenir la population à la moitié de la capacité de
  charge
quarter_R_objective: Comme R/2, avec une marge de sécurité
sml_objective: Maintenir la mortalité près de zéro (AIDCP)
pbr_objective: Atteindre ou conserver au moins le niveau de productivité
  nette maximale (MMPA, États-Unis)
zmrg_objective: Ramener les captures accidentelles à un niveau négligeable
  (MMPA, États-Unis)
ascobans_1_7_objective: Maintenir la population à 80 % de la capacité de
  charge
ascobans_1_objective: Une étape de précaution vers zéro capture accidentelle
mpbr: mPBR
mpbr_plain: le prélèvement biologique potentiel modifié (mPBR)
mpbr_formula: Comme le PBR, avec son propre facteur de rétablissement
mpbr_objective: Atteindre ou conserver au moins 80 % de la capacité de charge
  (OSPAR)
R_short: R
R_aim: R correspond à tout l’accroissement potentiel de la population, sans
  marge de sécurité.
half_R_short: R/2
half_R_aim: R/2 vise à maintenir la population à la moitié de sa capacité
  de charge.
quarter_R_short: R/4
quarter_R_aim: R/4 vise à maintenir la population à la moitié de sa capacité
  de charge, avec une marge de sécurité.
sml_short: la SML
sml_aim: La SML autorise 0,1 % de l’estimation minimale de la population.
pbr_short: le PBR
pbr_aim: Le PBR vise à maintenir la population au moins à son effectif le
  plus productif.
zmrg_short: le ZMRG
zmrg_aim: Le ZMRG vise à rendre les captures accidentelles négligeables.
mpbr_short: le mPBR
mpbr_aim: Le mPBR vise à maintenir la population à 80 % de sa capacité de
  charge.
ascobans_1_7_short: la limite ASCOBANS de 1,7 %
ascobans_1_7_aim: Cette limite vise à maintenir la population à 80 % de
  sa capacité de charge.
ascobans_1_short: la limite ASCOBANS de 1 %
ascobans_1_aim: Cette limite est une étape de précaution vers zéro capture
  accidentelle.
constant_short: un nombre constant de captures

R: R
half_R: R/2
quarter_R: R/4
sml: LMS
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7 %
ascobans_1: ASCOBANS 1 %
constant: Captura constante
R_plain: el mayor crecimiento posible de la población (R)
half_R_plain: la mitad del crecimiento posible (R/2)
quarter_R_plain: un cuarto del crecimiento posible (R/4)
sml_plain: el límite de mortalidad por stock (LMS)
pbr_plain: la remoción biológica potencial (PBR)
zmrg_plain: la meta de mortalidad casi nula (ZMRG)
ascobans_1_7_plain: el límite del 1,7 % de ASCOBANS
ascobans_1_plain: el límite del 1 % de ASCOBANS
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1 % de Nmin, redondeado hacia abajo
pbr_formula: Nmin × Rmax/2 × factor de recuperación
zmrg_formula: Un décimo de la PBR
ascobans_1_7_formula: 1,7 % de N
ascobans_1_formula: 1 % de N
R_objective: Evitar una disminución segura, sin margen
half_R_objective: Conservar la mitad del tamaño sin pesca
quarter_R_objective: Conservar la mitad del tamaño sin pesca, con margen
sml_objective: Mantener las muertes cerca de cero (APICD)
pbr_objective: Alcanzar o conservar el tamaño más productivo (MMPA, EE. UU.)
zmrg_objective: Volver insignificantes las muertes (MMPA, EE. UU.)
ascobans_1_7_objective: Conservar el 80 % del tamaño sin pesca
ascobans_1_objective: Un paso precautorio hacia la captura cero
mpbr: mPBR
mpbr_plain: la remoción biológica potencial modificada (mPBR)
mpbr_formula: Como la PBR, con su propio factor de recuperación
mpbr_objective: Alcanzar o mantener el 80 % del tamaño sin pesca (OSPAR)

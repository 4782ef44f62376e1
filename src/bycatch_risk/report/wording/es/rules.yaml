R: R
half_R: R/2
quarter_R: R/4
sml: LMS
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7 %
ascobans_1: ASCOBANS 1 %
constant: Captura constante
R_plain: el límite sin margen
half_R_plain: el límite de medio crecimiento
quarter_R_plain: el límite de un cuarto del crecimiento
sml_plain: el límite de mortalidad por stock (LMS)
pbr_plain: la remoción biológica potencial (PBR)
zmrg_plain: la meta de muertes casi nulas
ascobans_1_7_plain: el límite de ASCOBANS del 1,7 % de la población
ascobans_1_plain: el límite de ASCOBANS del 1 % de la población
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
R_short: el límite sin margen
R_aim: tomar todo el crecimiento posible de la población
half_R_short: el límite de medio crecimiento
half_R_aim: conservar la mitad de los animales que habría sin pesca
quarter_R_short: el límite de un cuarto del crecimiento
quarter_R_aim: conservar la mitad de los animales que habría sin pesca, con margen
sml_short: el LMS
sml_aim: limitar las muertes a una parte muy pequeña del stock
pbr_short: la PBR
pbr_aim: que la población alcance o conserve un tamaño saludable
zmrg_short: la meta casi nula
zmrg_aim: volver insignificantes las muertes
mpbr_short: la mPBR
mpbr_aim: conservar el 80 % de los animales que habría sin pesca
ascobans_1_7_short: ASCOBANS 1,7 %
ascobans_1_7_aim: conservar el 80 % de los animales que habría sin pesca
ascobans_1_short: ASCOBANS 1 %
ascobans_1_aim: avanzar hacia la captura cero
constant_short: una captura constante

R: R
half_R: R/2
quarter_R: R/4
sml: LMS
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7 %
ascobans_1: ASCOBANS 1 %
constant: Captura constante
R_plain: el valor crítico R
half_R_plain: el valor crítico R/2
quarter_R_plain: el valor crítico R/4
sml_plain: el límite de mortalidad por stock (LMS)
pbr_plain: la remoción biológica potencial (PBR)
zmrg_plain: la meta de tasa de mortalidad cero (ZMRG)
ascobans_1_7_plain: el límite del 1,7 % de ASCOBANS
ascobans_1_plain: el límite del 1 % de ASCOBANS
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1 % de Nmin, redondeado hacia abajo
pbr_formula: Nmin × Rmax/2 × factor de recuperación
zmrg_formula: 10 % de la PBR
ascobans_1_7_formula: 1,7 % de N
ascobans_1_formula: 1 % de N
R_objective: Evitar una disminución segura, sin margen de seguridad
half_R_objective: Mantener la población en la mitad de la capacidad de carga
quarter_R_objective: Como R/2, con un margen de seguridad
sml_objective: Mantener la mortalidad cerca de cero (APICD)
pbr_objective: Alcanzar o superar el nivel de máxima productividad neta (MMPA de EE. UU.)
zmrg_objective: Reducir la captura incidental a niveles insignificantes (MMPA de EE. UU.)
ascobans_1_7_objective: Mantener la población en el 80 % de la capacidad de carga
ascobans_1_objective: Un paso precautorio hacia una captura incidental nula
mpbr: mPBR
mpbr_plain: la remoción biológica potencial modificada (mPBR)
mpbr_formula: Como la PBR, con su propio factor de recuperación
mpbr_objective: Alcanzar o superar el 80 % de la capacidad de carga (OSPAR)
R_short: R
R_aim: R es todo el crecimiento potencial de la población, sin margen de seguridad.
half_R_short: R/2
half_R_aim: R/2 busca mantener la población en la mitad de su capacidad de carga.
quarter_R_short: R/4
quarter_R_aim: R/4 busca mantener la población en la mitad de su capacidad de carga, con un margen
  de seguridad.
sml_short: el LMS
sml_aim: El LMS permite el 0,1 % de la estimación de abundancia mínima.
pbr_short: la PBR
pbr_aim: La PBR busca mantener la población en su tamaño más productivo o por encima.
zmrg_short: la ZMRG
zmrg_aim: La ZMRG busca que la captura incidental sea insignificante.
mpbr_short: la mPBR
mpbr_aim: La mPBR busca mantener la población en el 80 % de su capacidad de carga.
ascobans_1_7_short: el límite del 1,7 % de ASCOBANS
ascobans_1_7_aim: Este límite busca mantener la población en el 80 % de su capacidad de carga.
ascobans_1_short: el límite del 1 % de ASCOBANS
ascobans_1_aim: Este límite es un paso precautorio hacia una captura incidental nula.
constant_short: una captura constante

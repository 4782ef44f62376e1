R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7%
ascobans_1: ASCOBANS 1%
constant: Captura constante
R_plain: o valor crítico R
half_R_plain: o valor crítico R/2
quarter_R_plain: o valor crítico R/4
sml_plain: o limite de mortalidade do estoque (SML)
pbr_plain: a remoção biológica potencial (PBR)
zmrg_plain: a meta de taxa de mortalidade zero (ZMRG)
ascobans_1_7_plain: o limite de 1,7% do ASCOBANS
ascobans_1_plain: o limite de 1% do ASCOBANS
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1% de Nmin, arredondado para baixo
pbr_formula: Nmin × Rmax/2 × fator de recuperação
zmrg_formula: 10% da PBR
ascobans_1_7_formula: 1,7% de N
ascobans_1_formula: 1% de N
R_objective: Evitar um declínio certo, sem margem de segurança
half_R_objective: Manter a população na metade da capacidade de suporte
quarter_R_objective: Como R/2, com margem de segurança
sml_objective: Manter a mortalidade próxima de zero (AIDCP)
pbr_objective: Atingir o nível de máxima produtividade líquida ou ficar acima dele (MMPA, EUA)
zmrg_objective: Reduzir a captura incidental a níveis insignificantes (MMPA, EUA)
ascobans_1_7_objective: Manter a população em 80% da capacidade de suporte
ascobans_1_objective: Um passo precautório rumo à captura incidental zero
mpbr: mPBR
mpbr_plain: a remoção biológica potencial modificada (mPBR)
mpbr_formula: Como a PBR, com fator de recuperação próprio
mpbr_objective: Atingir 80% da capacidade de suporte ou ficar acima disso (OSPAR)
R_short: R
R_aim: R é todo o crescimento potencial da população, sem margem de segurança.
half_R_short: R/2
half_R_aim: R/2 visa manter a população na metade da sua capacidade de suporte.
quarter_R_short: R/4
quarter_R_aim: R/4 visa manter a população na metade da sua capacidade de suporte, com margem
  de segurança.
sml_short: o SML
sml_aim: O SML permite 0,1% da estimativa mínima da população.
pbr_short: a PBR
pbr_aim: A PBR visa manter a população no seu tamanho mais produtivo ou acima dele.
zmrg_short: a ZMRG
zmrg_aim: A ZMRG visa tornar a captura incidental insignificante.
mpbr_short: a mPBR
mpbr_aim: A mPBR visa manter a população em 80% da sua capacidade de suporte.
ascobans_1_7_short: o limite de 1,7% do ASCOBANS
ascobans_1_7_aim: Este limite visa manter a população em 80% da sua capacidade de suporte.
ascobans_1_short: o limite de 1% do ASCOBANS
ascobans_1_aim: Este limite é um passo precautório rumo à captura incidental zero.
constant_short: uma captura constante

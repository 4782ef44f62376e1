R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1,7%
ascobans_1: ASCOBANS 1%
constant: Captura constante
R_plain: o limite sem margem
half_R_plain: o limite de metade do crescimento
quarter_R_plain: o limite de um quarto do crescimento
sml_plain: o limite de mortalidade do estoque (SML)
pbr_plain: a remoção biológica potencial (PBR)
zmrg_plain: a meta de quase zero mortes
ascobans_1_7_plain: o limite ASCOBANS de 1,7% da população
ascobans_1_plain: o limite ASCOBANS de 1% da população
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0,1% de Nmin, arredondado para baixo
pbr_formula: Nmin × Rmax/2 × fator de recuperação
zmrg_formula: Um décimo da PBR
ascobans_1_7_formula: 1,7% de N
ascobans_1_formula: 1% de N
R_objective: Evitar um declínio certo, sem margem
half_R_objective: Manter metade do tamanho sem pesca
quarter_R_objective: Manter metade do tamanho sem pesca, com margem
sml_objective: Manter as mortes perto de zero (AIDCP)
pbr_objective: Atingir ou manter o tamanho mais produtivo (MMPA, EUA)
zmrg_objective: Tornar as mortes insignificantes (MMPA, EUA)
ascobans_1_7_objective: Manter 80% do tamanho sem pesca
ascobans_1_objective: Um passo de precaução rumo à captura incidental zero
mpbr: mPBR
mpbr_plain: a remoção biológica potencial modificada (mPBR)
mpbr_formula: Como a PBR, com fator de recuperação próprio
mpbr_objective: Atingir ou manter 80% do tamanho sem pesca (OSPAR)
R_short: o limite sem margem
R_aim: retirar todo o crescimento possível da população
half_R_short: o limite de metade do crescimento
half_R_aim: manter metade dos animais que haveria sem pesca
quarter_R_short: o limite de um quarto do crescimento
quarter_R_aim: manter metade dos animais que haveria sem pesca, com margem de segurança
sml_short: o SML
sml_aim: restringir as mortes a uma fração muito pequena do estoque
pbr_short: a PBR
pbr_aim: deixar a população atingir ou manter um tamanho saudável
zmrg_short: a meta de quase zero
zmrg_aim: tornar as mortes insignificantes
mpbr_short: a mPBR
mpbr_aim: manter 80% dos animais que haveria sem pesca
ascobans_1_7_short: o limite ASCOBANS 1,7%
ascobans_1_7_aim: manter 80% dos animais que haveria sem pesca
ascobans_1_short: o limite ASCOBANS 1%
ascobans_1_aim: avançar rumo à captura incidental zero
constant_short: uma captura constante

R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1.7%
ascobans_1: ASCOBANS 1%
constant: Constant catch
R_plain: the no-margin limit
half_R_plain: the half-growth limit
quarter_R_plain: the quarter-growth limit
sml_plain: the stock mortality limit (SML)
pbr_plain: the potential biological removal (PBR)
zmrg_plain: the goal of near-zero deaths
ascobans_1_7_plain: the ASCOBANS limit of 1.7% of the population
ascobans_1_plain: the ASCOBANS limit of 1% of the population
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0.1% of Nmin, rounded down
pbr_formula: Nmin × Rmax/2 × recovery factor
zmrg_formula: A tenth of PBR
ascobans_1_7_formula: 1.7% of N
ascobans_1_formula: 1% of N
R_objective: Avoid certain decline, with no margin
half_R_objective: Keep half of the unfished size
quarter_R_objective: Keep half of the unfished size, with a margin
sml_objective: Keep deaths near zero (AIDCP)
pbr_objective: Reach or keep the most productive size (US MMPA)
zmrg_objective: Make deaths insignificant (US MMPA)
ascobans_1_7_objective: Keep 80% of the unfished size
ascobans_1_objective: A precautionary step toward no bycatch
mpbr: mPBR
mpbr_plain: the modified potential biological removal (mPBR)
mpbr_formula: As PBR, with its own recovery factor
mpbr_objective: Reach or keep 80% of the unfished size (OSPAR)
R_short: the no-margin limit
R_label: No-margin limit
R_aim: take all of the population's possible growth
half_R_short: the half-growth limit
half_R_label: Half-growth limit
half_R_aim: keep half as many animals as without fishing
quarter_R_short: the quarter-growth limit
quarter_R_label: Quarter-growth limit
quarter_R_aim: keep half as many animals as without fishing, with a safety margin
sml_short: SML
sml_label: Stock limit (SML)
sml_aim: hold deaths to a very small share of the stock
pbr_short: PBR
pbr_label: Limit (PBR)
pbr_aim: let the population reach or keep a healthy size
zmrg_short: the near-zero goal
zmrg_label: Near-zero goal
zmrg_aim: make deaths insignificant
mpbr_short: mPBR
mpbr_label: Limit (mPBR)
mpbr_aim: keep 80% as many animals as without fishing
ascobans_1_7_short: ASCOBANS 1.7%
ascobans_1_7_label: ASCOBANS 1.7% limit
ascobans_1_7_aim: keep 80% as many animals as without fishing
ascobans_1_short: ASCOBANS 1%
ascobans_1_label: ASCOBANS 1% limit
ascobans_1_aim: step toward no bycatch
constant_short: a constant catch

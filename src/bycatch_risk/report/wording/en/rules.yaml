R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1.7%
ascobans_1: ASCOBANS 1%
constant: Constant catch
R_plain: the population's greatest possible growth (R)
half_R_plain: half of the possible growth (R/2)
quarter_R_plain: a quarter of the possible growth (R/4)
sml_plain: the stock mortality limit (SML)
pbr_plain: the potential biological removal (PBR)
zmrg_plain: the near-zero mortality goal (ZMRG)
ascobans_1_7_plain: the ASCOBANS 1.7% limit
ascobans_1_plain: the ASCOBANS 1% limit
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

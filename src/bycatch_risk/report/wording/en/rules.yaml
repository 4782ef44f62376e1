R: R
half_R: R/2
quarter_R: R/4
sml: SML
pbr: PBR
zmrg: ZMRG
ascobans_1_7: ASCOBANS 1.7%
ascobans_1: ASCOBANS 1%
constant: Constant catch
R_plain: the critical value R
half_R_plain: the critical value R/2
quarter_R_plain: the critical value R/4
sml_plain: the stock mortality limit (SML)
pbr_plain: the potential biological removal (PBR)
zmrg_plain: the zero mortality rate goal (ZMRG)
ascobans_1_7_plain: the ASCOBANS 1.7% limit
ascobans_1_plain: the ASCOBANS 1% limit
R_formula: rmax × N
half_R_formula: rmax/2 × N
quarter_R_formula: rmax/4 × N
sml_formula: 0.1% of Nmin, rounded down
pbr_formula: Nmin × Rmax/2 × recovery factor
zmrg_formula: 10% of PBR
ascobans_1_7_formula: 1.7% of N
ascobans_1_formula: 1% of N
R_objective: Avoid a certain decline, with no safety margin
half_R_objective: Keep the population at half of carrying capacity
quarter_R_objective: As R/2, with a safety margin
sml_objective: Keep mortality close to zero (AIDCP)
pbr_objective: Reach or stay above the maximum net productivity level (US MMPA)
zmrg_objective: Reduce bycatch to insignificant levels (US MMPA)
ascobans_1_7_objective: Keep the population at 80% of carrying capacity
ascobans_1_objective: A precautionary step towards zero bycatch
mpbr: mPBR
mpbr_plain: the modified potential biological removal (mPBR)
mpbr_formula: As PBR, with its own recovery factor
mpbr_objective: Reach or stay above 80% of carrying capacity (OSPAR)
R_short: R
R_aim: R is the population's whole potential growth, with no safety margin.
half_R_short: R/2
half_R_aim: R/2 aims to keep the population at half of its carrying capacity.
quarter_R_short: R/4
quarter_R_aim: R/4 aims to keep the population at half of its carrying capacity, with a safety
  margin.
sml_short: the SML
sml_aim: The SML allows 0.1% of the minimum population estimate.
pbr_short: the PBR
pbr_aim: The PBR aims to keep the population at or above its most productive size.
zmrg_short: the ZMRG
zmrg_aim: The ZMRG aims to make bycatch insignificant.
mpbr_short: the mPBR
mpbr_aim: The mPBR aims to keep the population at 80% of its carrying capacity.
ascobans_1_7_short: the ASCOBANS 1.7% limit
ascobans_1_7_aim: This limit aims to keep the population at 80% of its carrying capacity.
ascobans_1_short: the ASCOBANS 1% limit
ascobans_1_aim: This limit is a precautionary step towards zero bycatch.
constant_short: a constant catch

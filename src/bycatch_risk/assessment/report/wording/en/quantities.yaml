median: '{name}, median'
percentile: '{name}, percentile {level}'
rule_limit: '{rule} limit'
rule_percent: '{rule}, % of N'
rule_p_exceed: probability of exceeding {rule}
afr: mean AFR
afr_sd: SD of AFR
lambda: λ
lambda_mean: λ, mean
lambda_sd: λ, SD
r_max: rmax
total: bycatch
total_mean: bycatch, mean
total_cv: bycatch, CV
depletion: N/K
nmin: Nmin
ml_nll: NLL
ml_K: K, ML
ml_r: r, ML
ml_N: N, ML
ml_N_cv: CV of N
ml_nmin: Nmin, ML
revised_sml: new SML
nmin_from_sd: Nmin from SD (thousands)
nmin_from_cv: Nmin from CV (thousands)
delta_aic: ΔAIC
delta_lambda: Δλ
delta_lambda_anchored: Δλ, anchored
r_mean: mean r
p_decline: any decline
p_decline_30: down 30%
p_decline_50: down 50%
p_decline_80: down 80%
p_increase_20: up 20%
recovery_factor: recovery factor
deaths_exceed_pbr: mortality exceeds PBR (1 yes, 0 no)

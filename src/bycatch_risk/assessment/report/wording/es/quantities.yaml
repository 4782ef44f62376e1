median: '{name}, mediana'
percentile: '{name}, percentil {level}'
rule_limit: límite {rule}
rule_percent: '{rule}, % de N'
rule_p_exceed: prob. de superar {rule}
afr: AFR media
afr_sd: DE de AFR
lambda: λ
lambda_mean: λ, media
lambda_sd: λ, DE
r_max: rmax
total: captura
total_mean: captura, media
total_cv: captura, CV
depletion: N/K
nmin: Nmin
ml_nll: NLL
ml_K: K, MV
ml_r: r, MV
ml_N: N, MV
ml_N_cv: CV de N
ml_nmin: Nmin, MV
revised_sml: LMS nuevo
nmin_from_sd: Nmin según DE (miles)
nmin_from_cv: Nmin según CV (miles)
delta_aic: ΔAIC
delta_lambda: Δλ
delta_lambda_anchored: Δλ, anclada
r_mean: r media
p_decline: alguna baja
p_decline_30: baja del 30 %
p_decline_50: baja del 50 %
p_decline_80: baja del 80 %
p_increase_20: alza del 20 %
recovery_factor: factor de recuperación
deaths_exceed_pbr: estratégico por sus muertes (1 sí, 0 no)

median: '{name}, mediana'
percentile: '{name}, percentil {level}'
rule_limit: límite {rule}
rule_percent: '{rule}, % de N'
rule_p_exceed: probabilidad de superar {rule}
afr: AFR media
afr_sd: DE de AFR
lambda: λ
lambda_mean: λ, media
lambda_sd: λ, DE
r_max: rmax
total: captura incidental
total_mean: captura incidental, media
total_cv: captura incidental, CV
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
p_decline: cualquier disminución
p_decline_30: disminución del 30 %
p_decline_50: disminución del 50 %
p_decline_80: disminución del 80 %
p_increase_20: aumento del 20 %
recovery_factor: factor de recuperación
deaths_exceed_pbr: la mortalidad supera la PBR (1 sí, 0 no)

median: '{name}, médiane'
percentile: '{name}, centile {level}'
rule_limit: limite {rule}
rule_percent: '{rule}, % de N'
rule_p_exceed: probabilité de dépassement, {rule}
afr: AFR moyen
afr_sd: écart-type de l’AFR
lambda: λ
lambda_mean: λ, moyenne
lambda_sd: λ, écart-type
r_max: rmax
total: captures accidentelles
total_mean: captures accidentelles, moyenne
total_cv: captures accidentelles, CV
depletion: N/K
nmin: Nmin
ml_nll: NLL
ml_K: K, MV
ml_r: r, MV
ml_N: N, MV
ml_N_cv: CV de N
ml_nmin: Nmin, MV
revised_sml: nouvelle SML
nmin_from_sd: Nmin d’après l’écart-type (milliers)
nmin_from_cv: Nmin d’après le CV (milliers)
delta_aic: ΔAIC
delta_lambda: Δλ
delta_lambda_anchored: Δλ, forme ancrée
r_mean: r moyen
p_decline: tout déclin
p_decline_30: déclin de 30 %
p_decline_50: déclin de 50 %
p_decline_80: déclin de 80 %
p_increase_20: hausse de 20 %
recovery_factor: facteur de rétablissement
deaths_exceed_pbr: mortalité supérieure au PBR (1 oui, 0 non)

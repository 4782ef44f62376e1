median: '{name}, mediana'
percentile: '{name}, percentil {level}'
rule_limit: limite {rule}
rule_percent: '{rule}, % de N'
rule_p_exceed: probabilidade de exceder {rule}
afr: AFR média
afr_sd: DP da AFR
lambda: λ
lambda_mean: λ, média
lambda_sd: λ, DP
r_max: rmax
total: captura incidental
total_mean: captura incidental, média
total_cv: captura incidental, CV
depletion: N/K
nmin: Nmin
ml_nll: NLL
ml_K: K, MV
ml_r: r, MV
ml_N: N, MV
ml_N_cv: CV de N
ml_nmin: Nmin, MV
revised_sml: novo SML
nmin_from_sd: Nmin pelo DP (milhares)
nmin_from_cv: Nmin pelo CV (milhares)
delta_aic: ΔAIC
delta_lambda: Δλ
delta_lambda_anchored: Δλ, ancorado
r_mean: r médio
p_decline: qualquer declínio
p_decline_30: declínio de 30%
p_decline_50: declínio de 50%
p_decline_80: declínio de 80%
p_increase_20: aumento de 20%
recovery_factor: fator de recuperação
deaths_exceed_pbr: mortalidade excede a PBR (1 sim, 0 não)

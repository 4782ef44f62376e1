blind_stratum: draws from observer records now allow for a stratum that saw no death
fitted_deaths: a stock fit now passes on the deaths as reported, not 1 + CV² times them
generic_test: a test of rules on a generic stock now uses the PBR settings stated in limits
counts_trend: the trend of counts with no CV is now tested with Student's t
none_seen: where observers saw no death, the estimate is now zero
zero_years: years with no variance, such as years of zero, no longer widen the draws of the deaths
prior_on_r: the default prior on r now runs to twice the Rmax of the taxon
missed_trend: >-
  a fit that misses the recent trend of the surveys is now rejected, and gives no outlook
other_causes: a source that is named as another cause, such as a hunt, no longer counts as a fishery
self_reports: logbooks and interviews are now minima, for which no observer coverage is planned
injuries: serious injuries now count as deaths
default_depletion: the outlook's default depletion now agrees with the surveys and the legal status
capped_by_msy: the advised deaths are now at most the maximum sustainable yield
loss_in_test: the test of rules now includes the fit's unexplained loss
recovery_years: the years to recover now mean the same in the test of rules as in the outlook
survey_to_settle: the survey that would settle a verdict must now also raise the smoothed Nmin

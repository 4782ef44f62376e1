title: Mortality limits
verdict: '{term} {clauses}.'
is_exceeded: probably exceeds {rules}
is_at_risk: may exceed {rules}
is_within: is very likely below {rules}
every_limit: each limit examined
without_bycatch: annual mortality should not exceed {limits}. No estimate of mortality was given
  for comparison.
under: '{limit} under {rule}'
many: Mortality probably exceeds at least one limit in {over} of the {total} cases.
many_without_bycatch: Limits were computed for {total} cases. No estimate of mortality was given
  for comparison.
size: The limits rest on an abundance of {count} ({detail}), with a minimum population estimate
  (Nmin) of {nmin}.
weakest: Of the errors that are included, the largest contribution to the uncertainty comes from
  {input}.
input_r_max: the growth rate
input_abundance: abundance
input_bycatch: mortality
catch_over: the bycatch of {year:year} ({catch}) exceeds every limit.
catch_under: the bycatch of {year:year} ({catch}) is below every limit.
catch_mixed: the bycatch of {year:year} ({catch}) exceeds some of the limits.
catch_across: the bycatch of {year:year} ({catch}) may exceed some of the limits.
key_caption: The limits, in deaths per year.
key_caption_risks: The limits, in deaths per year, and the probability that mortality exceeds
  each.
method: Each rule converts abundance into an annual limit, and serves its own objective. N is
  the best estimate of abundance, which is the stated or surveyed figure, or the posterior median
  from a population model.
rules_caption: Rules for mortality limits, and their objectives.
rule: Rule
formula: Annual limit
objective: Objective
method_nmin: 'The minimum population estimate Nmin is the 20th percentile of abundance. With a
  population model, it is taken from the posterior. With an estimate and its CV, it is computed
  as follows, where u = 0.842:'
nmin_equation: N min is N times the exponential of minus u times the log-scale standard deviation.
method_pbr: the potential biological removal (Wade 1998) uses a maximum growth rate Rmax of {rate}
  and a recovery factor F of {factor}.
pbr_equation: PBR is N min times half of R max times the recovery factor.
method_growth: The critical values R, R/2 and R/4 use the median of rmax. The probability of exceeding
  them comes from joint draws of mortality, abundance and rmax, and a negative rmax allows no
  deaths.
method_fixed: A rule that does not use the population's own rmax sets a single number of animals,
  and the probability given is that mortality exceeds this number. For a rule that is a share
  of N, the probability is also computed against draws of the true abundance, and the higher of
  the two is shown.
method_verdicts: “Probably exceeds” means a probability of 50% or more, “may exceed” means 10%
  to 50%, and “very likely below” means less than 10%. The last verdict is withheld, as undetermined,
  if it does not hold under an alternative that the same data allow. An alarming verdict is softened
  if mortality has since fallen.
limit: Limit
limit_word: limit
limit_of: '{rule} limit'
percent: Share of N
verdict_header: Verdict
exceeded: probably exceeded
at_risk: may be exceeded
within: very likely met
limit_inputs_caption: Inputs to the limits. Mortality is the annual mean, and rmax is the median.
abundance_source: Source of N
abundance: Abundance
nmin: Nmin
r_max_source: Source of rmax
r_max: rmax
bycatch_source: Source of mortality
bycatch: Mortality
limits_caption: Each limit, as a share of abundance and in deaths per year.
limits_in_force_caption: The limits in force and the new limits, in deaths per year.
old_abundance: Earlier N
old_nmin: Earlier Nmin
in_force: Limit in force
new_limit: New limit
change: Change
past_catches_caption: Bycatch in single years, compared with the point estimate of each limit.
catch: Bycatch
certainly_over: Exceeded by its low end
possibly_over: Exceeded only by its high end
uncertainty_caption: Share of each input in the uncertainty of the ratio of the limit to mortality
  (first-order Sobol indices of its rank, scaled to 100%). Differences between scenarios are not
  included.
best_estimate: Best estimate
abundance_caption: Distribution of the estimate of abundance.
abundance_alt: Histogram of abundance, around {sizes} animals.
against_caption: Mortality and each limit. A limit that lies to the left of the mortality is exceeded.
against_bars: Bars are 95% intervals, from the uncertainty in growth and abundance.
against_alt: Limits as points against a band of annual mortality. Of {total} limits, {over} are
  probably exceeded.
bycatch_interval: Mortality, 95% interval
bycatch_mean: Mean mortality
reported: Reported mortality
mortality_caption: Recent reported mortality and the limits.
mortality_alt: Bars of annual mortality, of at most {highest}, with the limits as lines.
flag_abundance_exact: abundance has no stated error, so the limits include no margin for its uncertainty.
is_undetermined: cannot be shown to be below {rules}
cannot_tell: the data cannot tell whether mortality is below {rules}.
the_limits: the limits examined
undetermined: undetermined
many_undetermined: In {count} {count:case|cases}, the data cannot tell for at least one limit.
size_rejected: These limits rest on a population model that the surveys contradict, and should
  not be used.
stocks_surveyed_in: The limits rest on abundance estimates whose latest surveys are from {years}.
stable: 'The authors assume that abundance is stable: {reason}'
outcome_chance: In that case, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}.
outcome_margin: A decline of {share:share} in abundance would bring {rule:rule} down to the present
  mortality.
flag_abundance_error: the probability of exceeding {rule:rule} is {stated_chance:probability}
  if abundance is exactly as estimated, and {chance:probability} when its error is included. The
  verdict uses the higher figure.
outcome_chances: In that case, the probability of exceeding {rule:rule} ({limit:count}) is
  {chance:probability}, and that of exceeding {other_rule:rule} ({other_limit:count}) is {other_chance:probability}.
flag_minimum_count: abundance is a minimum count, so the true abundance and the limit may be higher.
us_import: the US import provisions
ospar: OSPAR's rule
under_regime: under {regime}, {figures}.
strategic_yes: 'under US law, the stock is strategic: {figures}.'
strategic_no: 'under US law, the stock is not strategic: {figures}.'
strategic_undetermined: the data cannot tell whether the stock is strategic under US law. On the
  figures as given, {figures}.
strategic_listed: under US law, the stock is strategic because it is {status}. At present, {figures}.
against: mean annual mortality is {deaths}, and {rule} is {limit}
only_limit: '{rule} is {limit}, and mortality is unknown'
nothing_known: neither abundance nor mortality is known
critical: mean annual mortality is {deaths}, and abundance is unknown. That mortality is below
  the limit only if the minimum population estimate (Nmin) is at least {size}
goal_met: Fisheries take {share} of the PBR, which meets the zero mortality rate goal of at most
  10%.
goal_not_met: Fisheries take {share} of the PBR, which does not meet the zero mortality rate goal
  of at most 10%.
goal_undetermined: The data cannot tell whether the zero mortality rate goal is met.
category_I: 'Category I (frequent bycatch): {fisheries}.'
category_II: 'Category II (occasional bycatch): {fisheries}.'
category_III: 'Category III (remote likelihood of bycatch): {fisheries}.'
category_exempt: 'Exempt fisheries, whose bycatch is insignificant: {fisheries}.'
category_export: 'Export fisheries, whose bycatch must be kept below the limit: {fisheries}.'
category_undetermined: No category can be given to {fisheries}.
stocks_over: Mean mortality is above the limit in {over} of the {total} stocks. The data cannot
  tell for {unknown}.
stocks_strategic: Under US law, {strategic} of the stocks are strategic, {other} are not, and
  {unknown} are undetermined.
indication_us_mmpa: The legal status is an indication, not an agency's finding.
indication_us_import: These results are only an indication under the US import provisions. An
  agency's finding also depends on laws and records.
indication_ospar: These results are an indication, not a finding of OSPAR or HELCOM.
legal_caption: The legal limit and mean annual mortality, in animals.
legal_note: The law compares the two point estimates. The probability also includes the uncertainty
  in mortality.
critical_note: The critical Nmin is the smallest at which the mortality would be below the limit.
critical_nmin: Critical Nmin
pbr_r_max: Rmax
factor: Recovery factor
deaths: Mortality
strategic: Strategic
goal: ZMRG
word_yes: 'yes'
word_no: 'no'
word_met: met
word_not_met: not met
word_undetermined: undetermined
word_I: I
word_II: II
word_III: III
word_exempt: exempt
word_export: export
fishery: Fishery
share_of_limit: Share of the limit
category: Category
categories_caption: Mean annual bycatch of each fishery, and its category for this stock alone.
  Another stock may put the fishery in a higher category.
status_unknown: of unknown status
status_endangered: endangered
status_threatened: threatened
status_depleted: depleted
status_optimum: within its optimum sustainable population
taxon_cetacean: a cetacean
taxon_pinniped: a pinniped
taxon_sirenian: a sirenian
taxon_otter: an otter
method_standing: the stock is treated as {taxon} that is {status}.
method_mpbr: the modified PBR uses a maximum growth rate Rmax of {rate} and a recovery factor
  F of {factor}.
method_us_mmpa: Under the US Marine Mammal Protection Act (GAMMS 2023; 50 CFR 229.2), a stock
  is strategic if its human-caused mortality and serious injury exceeds its PBR, or if it is listed
  or depleted. Unless stated, the recovery factor is 0.1 for an endangered stock. Otherwise it
  is 0.5, lowered to 0.48, 0.45 or 0.4 if the CV of mean mortality is above 0.3, 0.6 or 0.8. The
  zero mortality rate goal (ZMRG) is met if fisheries take at most 10% of the PBR. A fishery is
  in Category I if it takes 50% of the PBR or more. It is in Category III if all fisheries together
  take at most 10%, or if it alone takes at most 1%. All other fisheries are in Category II.
method_us_import: Under the US import provisions (50 CFR 216.3 and 216.24(h), as of about 2022),
  the bycatch limit is the PBR. Unless stated, the recovery factor is 0.1 for an endangered stock.
  Otherwise it is 0.5, lowered to as little as 0.4 if mortality is imprecise. A fishery is exempt
  if the exporting fisheries together take at most 10% of the limit, or if it alone takes at most
  1%. All fisheries are assumed to export.
method_ospar: OSPAR and HELCOM use a modified PBR, which is set so that a stock reaches 80% of
  its carrying capacity within 100 years with a probability of 80%. It is shown rounded down.
outcome_legal: With a PBR of {limit:count}, the legal status of the stock or of a fishery would
  then be worse.
flag_no_abundance: there is no estimate of abundance, so no limit can be set. This does not mean
  a limit of zero.
flag_no_deaths: no estimate of mortality was given. This does not mean that there is none.
past_limit: Limit in that year
history_caption: mortality by source, and the limit that was set in each year.
present_caption: mortality by source, and the present limit.
history_alt: Stacked bars of annual mortality, with the limit as a line. Mean mortality is now
  {deaths}, and the limit is {limit}.
doubt_status_unstated: the recovery factor is that of an endangered stock, and an endangered stock
  is strategic however low its mortality.
fix_status_unstated: State “limits.status”.
as_source: the limits
head_exceeded: '{term}, {mortality}, {likely} exceeds {rule} of {limit}.'
head_at_risk: '{term}, {mortality}, may exceed {rule} of {limit}, with a probability of {probability}.'
head_within: '{term}, {mortality}, is very likely below {rule} of {limit}.'
head_unknown: the data cannot tell whether {term}, {mortality}, is below {rule} of {limit}.
head_over_any: '{term}, {mortality}, is probably too high.'
head_no_limit: no reliable limit can be set, because {why}.
head_no_limit_alone: no estimate of mortality was given, and no reliable limit can be set, because
  {why}.
head_limit_alone: '{rule} is {limit} {limit:animal|animals} a year. No estimate of mortality was
  given, so the data cannot tell whether the limit is met.'
head_no_size: abundance is unknown, so the data cannot tell whether {term}, {mortality}, is sustainable.
head_critical: it is below {rule} only if the minimum population estimate is at least {size}.
head_many: among the {total} stocks, {term} {clauses}.
count_exceeded: probably exceeds {rule} in {count}
count_at_risk: may exceed {rule} in {count}
count_undetermined: cannot be judged in {count}
count_within: is very likely below {rule} in {count}
many_worst: the most serious case is {stock}, with {deaths} {deaths:death|deaths} a year against
  a limit of {limit}.
many_closest: the closest is {stock}, with {deaths} {deaths:death|deaths} a year against a limit
  of {limit}.
aside_strategic_yes: under US law, the stock is strategic.
aside_strategic_no: under US law, the stock is not strategic.
alarm_listed: the stock is strategic under US law, because it is {status}.
alarm_exceeded: mortality probably exceeds {rule} of {limit}.
alarm_at_risk: mortality may exceed {rule} of {limit}.
step_cut: Reduce annual mortality to below {limit}, a reduction of about {share}.
step_narrow: Do not assume that the limit is met. Reduce mortality, or obtain a more precise estimate
  of {input}.
step_keep: Keep annual mortality below {limit}, which is a ceiling and not a target.
step_count: Estimate annual mortality, for example with on-board observers, and compare it with
  the limit.
step_survey: Survey the population. Until then, do not assume that its mortality is sustainable.
steps_exceeded: Reduce mortality to below the limit in {stocks}.
steps_at_risk: Reduce mortality, or estimate it more precisely, in {stocks}.
steps_undetermined: Do not assume that mortality is sustainable in {stocks}, until the gaps in
  the data are filled.
steps_within: Where mortality is below the limit, keep it there, and continue to monitor mortality
  and abundance.
question: is mortality below {rule}?
question_strategic: what is the stock's status under US law?
topic: Below the limit?
basis: the probability of exceeding it is {probability}.
basis_none: no reliable limit can be set.
basis_listed: it is {status}, which makes it a priority for action.
by_growth_rate: 'The limit is a range because the calving interval is unknown: {limits}.'
also_exceeded: Mortality probably exceeds {rule} in {stocks}.
bar_deaths: Mean mortality
bar_other_deaths: Possible mortality
bar_other_limit: Precautionary limit
bars_alt: Chart of deaths per year. {bars}.
legend_bad: Probably above
legend_warn: May be above
legend_unknown: Cannot tell
legend_good: Below
load_axis: Mortality as a share of the limit
stocks_axis: Stocks, in the order of the table
load_caption: Mortality of each stock as a share of its own limit, with 95% intervals.
load_alt: Points of mortality as a share of each stock's limit. Mortality is above the limit in
  {over} of the {total} stocks.
key_in_part: This table shows only some of the cases.
why_status_unstated: the stock may be listed as endangered
todo_status_unstated: state the legal status of the stock.
head_may_be_worse: the risk may be higher, because {why}.
step_goal: Reduce bycatch towards the zero mortality rate goal, which is a tenth of the PBR.
deaths_could_be: '{why}, and the true figure could be {deaths} a year'
limit_could_be: '{why}, and the limit could be as low as {limit}'
aside_borrowed: this limit rests on survival rates borrowed from other species.
step_precaution: As a precaution, bring annual mortality below {limit}. From {deaths}
  a year, that is a reduction of about {share}.
topic_strategic: In US law
answer_strategic_yes: Strategic
answer_strategic_no: Not strategic
rule_at: '{rule} ({limit})'
head_many_no_deaths: a limit was set for each of the {total} stocks. No estimate of mortality
  was given, so the data cannot tell whether any limit is met.
bar_counted_deaths: Recorded mortality
outcome_discounted: Allowing for a possible decline since then would lower {rule:rule} to {limit:count}.
head_risen_over: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and is now above {rule} of {limit}.'
head_risen_near: '{term} rose from {start_deaths:count} a year in {start_years} to {end_deaths:count}
  in {end_years}, and may now exceed {rule} of {limit}.'
head_fallen_under: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  which is below {rule} of {limit}.'
head_fallen_near: '{term} has fallen to about {deaths:count} a year in {first_year:year}–{last_year:year},
  but may still exceed {rule} of {limit}.'
head_mean: the mean for {years} is {deaths} a year.
step_fallen: Keep annual mortality below {limit}, and continue monitoring to confirm that the
  fall lasts.
counted_minimum: The deaths from {sources} are a minimum count.
counted_complete: The deaths from {sources} were given without a measure of uncertainty, and were
  assumed to be complete.
counted_all_complete: The mortality was given without a measure of uncertainty, and was assumed
  to be complete.
break_even: The limit would be exceeded if fewer than {share:share} of such deaths are recorded.
doubt_limit_exceeded: >-
  the projections meet their objective at a level of mortality that exceeds {rule:rule}
  ({limit:count}). The limit takes precedence, because it allows for errors that the projections
  leave out.
why_limit_exceeded: mortality exceeds the limit, which takes precedence over the projections
todo_limit_exceeded: reduce mortality to below the limit.
step_survey_by: Survey the population again by {year:year}.
stocks_recent_rise: Annual mortality has recently risen above its mean in {stocks}.
stocks_recent_fall: Annual mortality has fallen below its mean in {stocks}.
stocks_complete: Mortality with no stated error was assumed to be complete in {stocks}.
stocks_break_even: 'The limit would be exceeded if less than this share of the deaths is recorded:
  {stocks}.'
term_us_mmpa: human-caused mortality and serious injury
term_us_import: mortality and serious injury in fisheries
amount: given as {deaths} {deaths:animal|animals} a year
amount_in: estimated at {deaths} {deaths:animal|animals} a year in {years}
amount_recorded: recorded at {deaths} {deaths:animal|animals} a year in {years} (a minimum)
amount_unseen: estimated at zero in {years} (no deaths were observed)
head_unknown_limit: the data cannot tell whether {term}, {mortality}, is sustainable.
head_limit_doubted: the limit may be too high, because {why}.
head_nothing_known: neither abundance nor mortality is known, so the data cannot tell whether
  the population is at risk.
the_limit: the limit
head_all_exceeded: '{term} probably exceeds {rule} in each of the {total} stocks.'
head_all_at_risk: '{term} may exceed {rule} in each of the {total} stocks.'
head_all_undetermined: the data cannot tell whether {term} is below {rule} in any of the {total}
  stocks.
head_all_within: '{term} is very likely below {rule} in each of the {total} stocks.'
key_r_max: Maximum growth (Rmax)
key_recovery_factor: Recovery factor
key_per_year: per year
assumed_taxon: the taxon (cetacean)
assumed_status: the legal status (not listed)
question_goal: is {rule} met?
question_others: is mortality below all the other limits?
question_exempt: are all the fisheries exempt from the US import rule?
basis_no_deaths: no estimate of mortality was given.
basis_goal: mean bycatch is {share} of the PBR, and the goal is 10% or less.
basis_strategic_yes: its mean mortality exceeds the PBR, which makes it a priority for action.
basis_strategic_no: it is not listed, and its mean mortality is below the PBR.
basis_strategic_undetermined: it is strategic, or a priority for action, if mortality exceeds
  the PBR or if it is listed.
others_exceeded: it probably exceeds {rules}.
others_at_risk: it may exceed {rules}.
others_undetermined: the data cannot tell for {rules}.
others_within: it is very likely below {rules}.
step_keep_lower: Keep annual mortality below {lower}, a precautionary level that is lower than
  {limit} because {why}.
step_other_limit: Reduce annual mortality to below {limit}, which is lower than {main}.
picture_both: Survey estimates (left), and annual mortality against the limit (right).
mortality_rate: Mortality amounts to {share} of the population a year.
stocks_undated: The limits rest on the abundance that is stated for each stock.
probability: Probability of exceeding
fix_abundance_exact: Give its CV.
picture_one: Annual mortality against the limit.
picture_intervals: Any shading or error bars show 95% intervals.
basis_recent_fall: the mean is higher, because it includes the years before the fall.
basis_recent_rise: the mean is lower, because it includes the years before the rise.
aside_strategic_yes_by_mean: under US law, which uses that mean, the stock is strategic.
aside_strategic_no_by_mean: under US law, which uses that mean, the stock is not strategic.
key_nmin: Minimum estimate (Nmin)
bar_recent_deaths: Recent mortality
head_unknown_because: the data cannot tell whether {term} is sustainable. It is {mortality}, and
  {rule} is {limit}, but {why}.
answer_risen_over: Not recently
answer_fallen_under: Only recently
basis_assumed_unlisted: its mean mortality is below the PBR, and it is assumed not to be listed
  as threatened.
question_zmrg: is bycatch insignificant (the zero mortality rate goal)?
step_cut_minimum: Reduce annual mortality to below {limit}, a reduction of at least {share}.
step_survey_now: Survey the population again soon.
key_recent: Recent deaths per year
modelled_for: modelled for {year:year}
break_even_remote: The limit would be exceeded only if fewer than {share:share} of such deaths
  are recorded.
step_hold: '{remedy} Meanwhile, do not let mortality rise above its present {deaths} a year, and
  do not rely on the limit.'
key_share: '{share:share} of {whole} for the whole stock'
apportioned: For the whole stock, {rule} is {whole}. The jurisdiction's share is {share:share},
  which gives it a limit of {limit}.
uncounted: Deaths from {sources:labels} are not set against the limit, although they affect the
  population.
counted_self_reported: The deaths from {sources} were reported by fishers, and are a minimum.
flag_low_factor: the recovery factor of {value} is below 0.1, the lowest that US law allows.
flag_fishery_unstated: '{sources:labels} was assumed to be a commercial fishery, and was given
  a category.'
fix_fishery_unstated: 'Under “bycatch.sources”, state “fishery: true” or “fishery: false”.'
doubt_deaths_elsewhere: only {share:share} of the stock is in the jurisdiction, and the mortality
  elsewhere is unknown.
why_deaths_elsewhere: the mortality outside the jurisdiction is unknown
todo_deaths_elsewhere: obtain the mortality in the rest of the stock's range.
fix_deaths_elsewhere: 'Add those deaths as a source with “counted: false”.'

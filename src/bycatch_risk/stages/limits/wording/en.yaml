title: Mortality limits
verdict: bycatch {clauses}.
clause_joint: '; it '
is_exceeded: probably exceeds {rules}
is_at_risk: may exceed {rules}
is_within: is very likely within {rules}
every_limit: each limit examined
without_bycatch: yearly deaths should not exceed {limits}. No bycatch figure was given to set
  against this.
under: '{limit} under {rule}'
many: Bycatch probably exceeds at least one limit in {over} of the {total} cases.
many_without_bycatch: Limits were computed for {total} cases. No bycatch figure was given to set
  against them.
size: about {count} {count:animal|animals}
size_in: about {count} {count:animal|animals} in {year:year}
size_only: The limits rest on a population of {size}.
spread: ' (plausibly {low} to {high})'
mortality: Yearly bycatch is about {deaths} {deaths:animal|animals}{spread}. That is {share} of a population of {size}.
weakest: 'What adds most uncertainty to the comparison, of the errors that are counted: {input}.'
input_r_max: the population's growth rate
input_abundance: the population's size
input_bycatch: the number of deaths
catch_over: the deaths of {year:year} ({catch}) exceed every limit.
catch_under: the deaths of {year:year} ({catch}) are within every limit.
catch_mixed: the deaths of {year:year} ({catch}) exceed some of the limits.
catch_across: the deaths of {year:year} ({catch}) may exceed some of the limits.
key_caption: The limits, in deaths a year.
key_caption_risks: The limits, in deaths a year, and the chance that bycatch exceeds each.
method: 'Each rule turns abundance into a yearly limit, and serves an objective of its own. N
  is the best estimate of abundance: the stated or surveyed figure, or the median of a stock fit.'
rules_caption: The rules and their objectives.
rule: Rule
formula: Yearly limit
objective: Objective
method_nmin: 'Nmin is the 20th percentile of abundance. From a stock fit it is that of the posterior.
  From an estimate with a CV it is, with u = 0.842:'
nmin_equation: N min is N times the exponential of minus u times the log-scale standard deviation.
method_pbr: the potential biological removal (Wade 1998) assumes a growth rate Rmax of {rate}
  and a recovery factor F of {factor}.
pbr_equation: PBR is N min times half of R max times the recovery factor.
method_growth: The R rules' limits use the median rmax. Their chance of being exceeded pairs draws
  of bycatch, abundance and rmax; a negative rmax allows no deaths.
method_fixed: A rule that does not use the population's own rmax sets one number of animals,
  and its chance is that of bycatch being above that number. For a share of N it is also found
  against draws of the true abundance, and the worse of the two is shown.
method_verdicts: “Probably exceeds” means a probability of 50% or more, “may exceed” 10% to 50%,
  and “very likely within” under 10%. That last verdict is withheld, as “undetermined”, if it
  fails under an alternative that the same data allow. An alarming verdict is softened if the
  deaths have since fallen.
limit: Limit
limit_word: limit
limit_of: '{rule} limit'
chance: Chance exceeded
percent: Share of N
verdict_header: Verdict
exceeded: probably exceeded
at_risk: may be exceeded
within: very likely within
limit_inputs_caption: What the limits rest on. Any bycatch is the mean, in animals a year, and
  any rmax the median.
abundance_source: Source of N
abundance: Abundance
nmin: Nmin
r_max_source: Source of rmax
r_max: rmax
bycatch_source: Source of bycatch
bycatch: Bycatch
limits_caption: Each limit, as a share of the population and in deaths a year.
limits_in_force_caption: The limits in force and the new ones, in deaths a year.
old_abundance: Earlier N
old_nmin: Earlier Nmin
in_force: Limit in force
new_limit: New limit
change: Change
past_catches_caption: Catches of single years against the limits, taken as the single numbers
  above.
catch: Catch
certainly_over: Its low end exceeds
possibly_over: Only its high end exceeds
uncertainty_caption: Each input's share of the uncertainty in the ratio of bearable deaths to
  bycatch (first-order Sobol indices of its rank, scaled to 100%). Differences between scenarios
  are not counted.
best_estimate: Best estimate
abundance_caption: Distribution of the population's size.
abundance_alt: Histogram of the population's size, around {sizes} animals.
against_caption: Bycatch against each limit. A limit to the left of the bycatch is exceeded.
against_bars: Bars are 95% intervals, from the uncertainty in growth and abundance.
against_alt: Limits as points against a band of yearly bycatch. Of {total} limits, {over} are
  probably exceeded.
bycatch_interval: Bycatch, 95% interval
bycatch_mean: Bycatch, mean
reported: Reported deaths
mortality_caption: Recent reported mortality against the limits.
mortality_alt: Bars of yearly deaths, at most {highest}, with the limits as lines.
flag_abundance_exact: the population's size is taken as exact, so the limits hold no margin
  for its uncertainty. Give its error (a CV).
is_undetermined: cannot be shown to be within {rules}
cannot_tell: the data cannot tell whether bycatch is within {rules}.
the_limits: the limits examined
undetermined: undetermined
many_undetermined: 'Cases in which the data cannot tell for at least one limit: {count}.'
mortality_alone: Yearly bycatch is about {deaths} {deaths:animal|animals}{spread}.
none_seen: Observers saw no death, but could have missed up to {high} a year.
size_rejected: These limits rest on a stock fit that the surveys reject, and should not be used.
deaths_of: The deaths are those of {years}.
surveyed_in: The latest survey is from {years}{since}.
stocks_surveyed_in: The stocks were last surveyed in {years}{since}.
stable: 'The authors take the abundance as stable: {reason}'
outcome_chance: The chance of exceeding {rule:rule} ({limit:animals} {limit:death|deaths} a year) is then
  {chance:probability}.
outcome_margin: A fall of {share:share} in the population would bring {rule:rule} down to the present deaths.
flag_abundance_error: the chance of exceeding {rule:rule} is {stated_chance:probability} if the population is
  exactly as large as estimated, and {chance:probability} since it may be smaller. The verdict takes the
  worse; a more precise survey would narrow the gap.
assessed_in: ', for an assessment of {year:year}'
outcome_chances: The chance of exceeding {rule:rule} ({limit:animals} {limit:death|deaths} a year) is then {chance:probability}, and
  {other_rule:rule} ({other_limit:animals}), {other_chance:probability}.
flag_minimum_count: the population's size is a minimum count. It may be larger, and its limits
  higher; a full survey would tell.
us_import: the US import provisions
ospar: OSPAR's rule
under_regime: 'under {regime}: {figures}.'
strategic_yes: 'under US law the stock is strategic, as too many die: {figures}.'
strategic_no: 'under US law the stock is not strategic: {figures}.'
strategic_undetermined: the data cannot tell whether the stock is strategic under US law. As
  given, {figures}.
strategic_listed: under US law the stock is strategic, as it is {status}; {figures}.
against: '{deaths} {deaths:animal|animals} die a year, against {limit} allowed by {rule}'
only_limit: '{rule} allows {limit} {limit:death|deaths} a year, and the deaths are unknown'
nothing_known: neither the population's size nor its deaths are known
critical: '{deaths} {deaths:animal|animals} die a year, and the population''s size is unknown. It can bear that
  only if a cautious estimate of its size (Nmin) is at least {size}'
goal_met: Fisheries take {share} of the limit, within the 10% that the goal of near-zero deaths
  allows.
goal_not_met: Fisheries take {share} of the limit, over the 10% that the goal of near-zero deaths
  allows.
goal_undetermined: The data cannot tell whether the goal of near-zero deaths is met.
category_I: 'Category I (frequent deaths): {fisheries}.'
category_II: 'Category II (occasional deaths): {fisheries}.'
category_III: 'Category III (remote chance of deaths): {fisheries}.'
category_exempt: 'Exempt, as its deaths are too few to matter: {fisheries}.'
category_export: 'An export fishery, whose deaths must be kept within the limit: {fisheries}.'
category_undetermined: No category can be given to {fisheries}.
stocks_over: Deaths are over the limit in {over} of the {total} stocks. For {unknown}, the data
  cannot tell.
stocks_strategic: 'Strategic under US law: {strategic}. Not strategic: {other}. Undetermined:
  {unknown}.'
indication_us_mmpa: This is an indication from the figures given, under the US Marine Mammal
  Protection Act, and no agency's finding.
indication_us_import: This is an indication from the figures given, and no agency's finding.
  A finding on imports also rests on laws and registers that no calculation shows.
indication_ospar: This is an indication from the figures given, and no finding of OSPAR or HELCOM.
legal_caption: The regime's limit and the deaths, in animals a year.
legal_note: The limit is Nmin, a cautious estimate of the population's size, times half of the
  growth rate Rmax, times a safety factor. The law compares the two figures; the chance also
  counts the uncertainty in deaths.
critical_note: The critical Nmin is the smallest that could bear the deaths.
critical_nmin: Critical Nmin
pbr_r_max: Rmax
factor: Factor
deaths: Deaths
strategic: Strategic
goal: Near-zero goal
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
categories_caption: Each fishery's deaths a year, and its category for this stock alone. Another
  stock may put it in a higher one.
status_unknown: of unknown status
status_endangered: endangered
status_threatened: threatened
status_depleted: depleted
status_optimum: within its optimum range
taxon_cetacean: a cetacean
taxon_pinniped: a pinniped
taxon_sirenian: a sirenian
taxon_otter: an otter
method_standing: the stock is taken as {taxon}, {status}.
method_mpbr: the modified PBR assumes a growth rate Rmax of {rate} and a recovery factor F of
  {factor}.
method_us_mmpa: Under the US Marine Mammal Protection Act (GAMMS 2023; 50 CFR 229.2), a stock
  is strategic if all deaths that people cause are above its PBR, or it is listed or depleted.
  Unless stated, the recovery factor is 0.1 if it is endangered, and otherwise 0.5, lowered
  to 0.48, 0.45 or 0.4 where the CV of mean deaths is over 0.3, 0.6 or 0.8. The zero mortality
  rate goal is met where fisheries take at most 10% of PBR. A fishery is in Category I at 50%
  of PBR or more; in III if all fisheries together take at most 10%, or it alone at most 1%;
  and otherwise in II.
method_us_import: Under the US import provisions (50 CFR 216.3 and 216.24(h), as of about 2022),
  the bycatch limit is the PBR. Unless stated, its recovery factor is 0.1 if the stock is endangered,
  and otherwise 0.5, lowered to as little as 0.4 for imprecise deaths. A fishery is exempt if
  the exporting fisheries together take at most 10% of the limit, or it alone at most 1%. All
  fisheries are taken to export.
method_ospar: OSPAR and HELCOM use a modified PBR, set so that a stock is at 80% of its unfished
  size within 100 years with a chance of 80%. It is shown rounded down.
outcome_legal: Against a PBR of {limit:animals}, the stock or a fishery would then stand worse in law.
largest_source: The largest source of deaths is {source}, with {share}.
flag_no_abundance: there is no estimate of the population's size, so no limit can be set. That
  is not a limit of zero; a survey would settle it.
flag_no_deaths: no figure for deaths was given, which does not mean that there are none. Estimate
  them.
past_limit: Limit set that year
history_caption: deaths by source, against the limit set in each year. A bar lacks any source
  that was not monitored that year.
present_caption: deaths by source, against today's limit. A bar lacks any source that was not
  monitored that year.
history_alt: Stacked bars of yearly deaths, with the limit as a line. Deaths now average {deaths},
  and the limit is {limit}.
doubt_status_unstated: the recovery factor is that of an endangered stock, which is strategic
  however few die.
fix_status_unstated: State its “status”.
status_assumed: Where no status is stated, the stock is taken as neither listed nor depleted.
as_source: the limits
head_exceeded: 'deaths {likely} exceed the limit: {mortality}, against a limit of {limit}.'
head_at_risk: 'deaths may exceed the limit of {limit} a year, with a chance of {chance}: {mortality}.'
head_within: 'deaths are very likely within the limit: {mortality}, against a limit of {limit}.'
head_unknown: the data cannot tell whether deaths are within the limit.
head_over_any: deaths probably exceed the limit.
head_as_given: on one reading {mortality}, against a limit of {limit}; but {why}.
head_no_limit: '{mortality}, but no sound limit can be set, as {why}.'
head_no_limit_alone: no figure for deaths was given, and no sound limit can be set, as {why}.
head_limit_alone: the limit on deaths is {limit} a year.
head_no_deaths: no figure for deaths was given, so the data cannot tell whether it is met.
head_no_deaths_doubted: it may be too high, as {why}; and with no figure for deaths, the data
  cannot tell whether it is met.
head_no_size: the population's size is unknown, so the data cannot tell whether it bears the
  deaths.
head_critical: '{mortality}, which is within the limit only if it numbers at least {size}.'
head_many: among the {total} stocks, deaths {clauses}.
head_many_with: among the {total} stocks, deaths {clauses}; {worst}.
count_exceeded: probably exceed the limit in {count}
count_at_risk: may exceed the limit in {count}
count_undetermined: cannot be judged in {count}
count_within: are very likely within the limit in {count}
many_worst: the gravest is {stock}, with about {deaths} a year against a limit of {limit}
many_doubted: one in doubt is {stock}, with about {deaths} a year against a limit of {limit}
many_closest: the closest is {stock}, with about {deaths} a year against a limit of {limit}
killed: '{who} about {deaths} {deaths:animal|animals} a year'
killed_up_to: '{who} about {deaths} {deaths:animal|animals} a year, and perhaps as many as {high}'
killed_at_least: '{who} at least {deaths} {deaths:animal|animals} a year'
killed_unseen: no death was seen, but up to {high} a year could have been missed
aside_strategic_yes: under US law the stock is “strategic”, a priority for action.
aside_strategic_no: under US law the stock is not “strategic”, or a priority for action.
aside_strategic_undetermined: the data cannot tell whether it is “strategic” under US law.
aside_goal_missed: under US law the stock is not “strategic”, but the stricter goal of near-zero
  deaths, {limit} a year, is not met.
alarm_listed: under US law the stock is “strategic”, as it is {status}.
alarm_exceeded: deaths probably exceed {rule}, which is {limit} a year.
alarm_at_risk: deaths may exceed {rule}, which is {limit} a year.
step_cut: 'To meet the limit, cut deaths to {limit} a year or fewer: a cut of at least {share}.'
step_narrow: Do not count on the limit being met. Reduce deaths, or narrow the uncertainty,
  above all in {input}.
step_keep: Do not let deaths rise past {limit} a year, and go on counting both the deaths and
  the population.
step_count: Estimate the yearly deaths, as with observers on the boats, and set them against
  this limit.
step_survey: Survey the population. Until then, do not take the deaths to be safe.
steps_exceeded: Cut deaths to the limit in {stocks}.
steps_at_risk: Reduce deaths, or estimate them more precisely, in {stocks}.
steps_undetermined: 'Do not take these to be safe until the gaps below are filled: {stocks}.'
steps_within: Where deaths are within the limit, keep them so, and go on counting deaths and
  animals.
question: are deaths within {rule}?
question_strategic: what is its status under US law?
topic: Within it?
basis: '{limit} a year, meant to {aim}.'
basis_chance: 'Chance of exceeding it: {chance}.'
basis_none: no sound limit can be set.
basis_strategic: 'a strategic stock is a priority for action: one that is listed, depleted,
  or over its PBR.'
basis_listed: it is {status}, and so a priority for action however few die.
by_growth_rate: 'The limit is a range because it depends on how often females calve: {limits}.'
limit_is: The limit is {rule}, meant to {aim}.
also_exceeded: Deaths probably exceed {rule} in {stocks}.
bar_deaths: Deaths
bar_other_deaths: Deaths could be
bar_other_limit: The limit could be
bars_caption: Deaths should be fewer than the limit.
bars_limits_alone: The most deaths that each limit allows.
bars_interval: A black line spans what is plausible.
bars_range: A pale part is a limit's range.
bars_doubt: A hatched bar is what the same data also allow, as told below.
bars_withheld: These figures are in doubt, as told below.
bars_alt: Bars of animals a year. {bars}.
legend_bad: Probably over
legend_warn: May be over
legend_unknown: Cannot tell
legend_good: Within
load_axis: Deaths as a share of the limit
stocks_axis: Stocks, in the table's order
load_caption: Each stock's deaths against its own limit, which is 100%. Lines span the deaths
  that are plausible (95% interval).
load_alt: Points of deaths as a share of each stock's limit. They lie over it for {over} of
  the {total} stocks.
key_in_part: This table shows only some of the cases.
text_law: The regime's figures are an indication, and no agency's finding.
text_categories: Each fishery is classed by its own share of the limit.
text_in_brief: The annex has the gravest cases in brief.
text_limits: Each limit serves an objective of its own.
text_figures: Deaths are also drawn against the limits.
text_in_force: The new limits can be set beside those now in force.
text_inputs: Every limit rises and falls with the estimate of the population's size.
why_status_unstated: the stock may be listed as endangered
todo_status_unstated: state its legal status.
by_fishing: fishing kills
by_people: people kill
all: all
head_may_be_worse: the risk may be higher than that, as {why}.
step_goal: For the goal of near-zero deaths, cut the fisheries' toll to {limit} a year, starting
  with the largest.
yearly: Yearly deaths
deaths_could_be: '{why}, and the true figure could be {deaths}'
limit_could_be: '{why}, and the limit could be as low as {limit}'
killed_rarely: '{who} about one animal every {years} years ({deaths} a year)'
aside_borrowed: that limit rests on survival rates borrowed from other species, which may not
  suit this one.
step_precaution: 'To be within the limit on the worse reading too, deaths must be {limit} a
  year or fewer: a cut of {share}.'
question_main: are deaths within the main limit, {rule}?
topic_strategic: In US law
answer_strategic_yes: Strategic
answer_strategic_no: Not strategic
rule_at: '{rule}, at {limit} a year'
text_growth_rules: The tables call the no-margin, half-growth and quarter-growth limits R, R/2
  and R/4.
head_many_unknown: for each of the {total} stocks, the data cannot tell whether deaths are within
  the limit.
head_many_no_deaths: each of the {total} stocks has its limit below, but no figure for deaths
  was given, so the data cannot tell whether any is met.
mortality_counted: The deaths that were counted come to {deaths} a year. The true number is unknown.
bar_counted_deaths: Deaths counted, a minimum
outcome_discounted: Allowing for the time that has passed, {rule:rule} is {limit:animals} {limit:death|deaths}
  a year.
head_risen_over: deaths rose from {start_deaths:animals} a year in {start_years} to {end_deaths:animals}
  in {end_years}, and are now above the limit of {limit}.
head_risen_near: deaths rose from {start_deaths:animals} a year in {start_years} to {end_deaths:animals}
  in {end_years}, and may now exceed the limit of {limit}.
head_fallen_under: deaths have fallen to about {deaths:animals} a year since {first_year:year},
  which is under the limit of {limit}.
head_fallen_near: deaths have fallen to about {deaths:animals} a year since {first_year:year},
  but may still exceed the limit of {limit}.
head_mean: the mean for {years} is {deaths} a year.
step_fallen: Keep deaths under {limit} a year, and go on monitoring them to confirm that the fall
  lasts.
counted_minimum: The figures for {sources} are a minimum count.
counted_complete: The figures for {sources} have no stated error, and were taken as complete.
counted_all_complete: The deaths have no stated error, and were taken as complete.
break_even: The limit would be exceeded if under {share:share} of those deaths are recorded.
doubt_limit_exceeded: a projection meets its objective at today's deaths, but they exceed {rule:rule}
  ({limit:animals} a year), which allows for errors that the projection leaves out.
fix_limit_exceeded: The limit takes precedence.
why_limit_exceeded: deaths exceed the limit
todo_limit_exceeded: cut deaths to the limit.
step_survey_by: Survey the population again by {year:year}.
stocks_recent_rise: Yearly deaths have recently risen above their mean in {stocks}.
stocks_recent_fall: Yearly deaths have fallen below their mean in {stocks}.
stocks_complete: Deaths with no stated error were taken as complete in {stocks}.
stocks_break_even: 'The limit would be exceeded if fewer than this share of the deaths are recorded:
  {stocks}.'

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
scenarios_differ: 'Other assumptions change some of these verdicts: see the scenarios in the tables.'
size: about {count} {count:animal|animals}
size_in: about {count} {count:animal|animals} in {year}
size_only: The limits rest on a population of {size}.
spread: ' (95% interval {low} to {high})'
toll: Yearly bycatch is about {deaths} {deaths:animal|animals}{spread}. That is {share} of a population of {size}.
weakest: 'What adds most uncertainty to this answer, and so what to measure next: {input}.'
input_r_max: the population's growth rate
input_abundance: the population's size
input_bycatch: the number of deaths
catch_over: the catch of {year} ({catch}) exceeds every limit.
catch_under: the catch of {year} ({catch}) is within every limit.
catch_mixed: the catch of {year} ({catch}) exceeds some of the limits.
catch_across: the catch of {year} ({catch}) may exceed some of the limits.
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
method_verdicts: “Probably exceeds” means a chance of 50% or more, “may exceed” 10% to 50%,
  and “very likely within” under 10%. That last verdict is withheld, as “undetermined”, if it
  fails under another reading of the same data, or rests on data over eight years old.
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
flag_abundance_exact: the abundance is taken as exact, so the limits hold no margin for its uncertainty.
is_undetermined: cannot be shown to be within {rules}
cannot_tell: the data cannot tell whether bycatch is within {rules}.
the_limits: the limits examined
undetermined: undetermined
many_undetermined: 'Cases in which the data cannot tell for at least one limit: {count}.'
toll_alone: Yearly bycatch is about {deaths} {deaths:animal|animals}{spread}.
none_seen: Observers saw no death, but could have missed up to {high} a year.
size_rejected: These limits rest on a stock fit that the surveys reject, and should not be used.
deaths_of: The deaths are those of {years}.
surveyed_in: The latest survey is from {years}{since}.
stocks_surveyed_in: The stocks were last surveyed in {years}{since}.
stable: 'The authors take the abundance as stable: {reason}'
outcome_chance: The chance of exceeding {rule} ({limit} {limit:death|deaths} a year) is then {chance}.
outcome_margin: A fall of {share} in the population would bring {rule} down to the present deaths.
flag_abundance_error: the chance of exceeding {rule} is {stated_chance} if the abundance is
  exactly as estimated, and {chance} with its error counted. The verdict takes the worse; a
  more precise survey would narrow the gap.
assessed_in: ', for an assessment of {year}'
outcome_chances: The chance of exceeding {rule} ({limit} {limit:death|deaths} a year) is then {chance}, and
  {other_rule} ({other_limit}), {other_chance}.
flag_minimum_count: the abundance is a minimum count, taken as Nmin. The population may be larger,
  and its limits higher.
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
goal_met: 'The goal of near-zero deaths is met: fisheries take {share} of the PBR, and it allows
  10%.'
goal_not_met: 'The goal of near-zero deaths is not met: fisheries take {share} of the PBR, and
  it allows 10%.'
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
outcome_legal: Against a PBR of {limit}, the stock or a fishery would then stand worse in law.
largest_source: The largest source of deaths is {source}, with {share}.
flag_no_abundance: there is no estimate of the population's size, so no limit can be set. That
  is not a limit of zero; a survey would settle it.
flag_no_deaths: no figure for deaths was given, which does not mean that there are none.
past_limit: Limit set that year
history_caption: deaths by source, against the limit that was set in each year. A source adds
  nothing to a year in which it was not monitored, so such bars are too low.
present_caption: deaths by source, against today's limit. A source adds nothing to a year in
  which it was not monitored, so such bars are too low.
history_alt: Stacked bars of yearly deaths, with the limit as a line. Deaths now average {deaths},
  and the limit is {limit}.
doubt_status_unstated: the recovery factor is that of an endangered stock, which is strategic
  however few die.
mend_status_unstated: State its “status”.
status_assumed: Where no status is stated, the stock is taken as neither listed nor depleted.
as_source: the limits

title: Projections
most: up to {deaths} {deaths:death|deaths} a year would meet the objective, which is a {target}
  probability of {level} in {years} {years:year|years}.
unreachable: even with no mortality, the probability of {level} in {years} {years:year|years}
  is {best}, which is short of the objective of {target}.
most_unknown: the data cannot tell whether any level of mortality gives a {target} probability
  of {level} in {years} {years:year|years}.
cut: that would require a reduction of {share}.
cut_perhaps: that would be a reduction of {share}, but the data cannot tell whether it is needed.
no_cut_perhaps: present mortality is estimated to be lower than that, but the data cannot show
  that it is low enough.
one_fishery: 'any one of these fisheries could achieve it alone, by reducing its own bycatch:
  {cuts}.'
several_fisheries: no single fishery could achieve it, even by closing.
not_fisheries_alone: closing every fishery would not achieve it, because mortality from other
  causes is too high.
unchanged: if mortality stays at {deaths} a year, median abundance after {years} {years:year|years}
  is {share} of its present level, and the probability of a decline is {decline}.
no_present: no estimate of present mortality was given, so the data cannot tell whether it is
  too high.
not_even_none: none (missed even at zero)
no_outlook: no projections are given, because the population model does not agree with the surveys.
withheld: the data cannot tell what mortality the population can sustain.
withheld_below: the data call an assumption of these projections into question (see Diagnostics),
  so the following figures may be too optimistic.
many: Present mortality meets the long-term objective in {met} of the stocks, and needs to be
  reduced in {not_met}. The data cannot tell for {unknown}.
option: Option
option_none: No bycatch
option_none_at_all: No human-caused mortality
option_half: Half of present mortality
option_present: Present mortality
option_advised: Highest for the objective
option_stated: Stated level
years: Years
decline: Probability of decline
over_mnpl: Probability above MNPL
near_extinction: Probability of quasi-extinction
of_today: Abundance relative to now
of_no_bycatch: Relative to no bycatch
depletion: Share of K
recovery: Years to recover
meets: Meets the objective
word_met: 'yes'
word_not_met: 'no'
word_just: only just
word_undetermined: cannot tell
choices_caption: Projected outcome of each constant level of annual mortality after {years} {years:year|years}.
horizons_caption: Projected outcome of each option at each time horizon.
bearable_caption: The highest annual mortality that meets each objective, rounded down, and the
  reduction from present mortality that it requires.
ends_caption: Results at each end of the assumed range of depletion, for the first objective.
note_objective: The objective is {aim}.
note_terms: Abundances are medians. Quasi-extinction means fewer than {count} animals. The years
  to recover apply if the population is now below MNPL. Each limit is held at its present value.
note_present: The rows for present mortality and for half of it include its uncertainty.
note_withheld: The data call an assumption of these projections into question, so they may be
  too optimistic.
objective: Objective
most_header: Highest annual mortality
present_deaths: Present mortality
cut_header: Reduction needed
start: Present share of K
size: Abundance
growth: rmax
mnpl: MNPL
runs: Runs
settings_caption: Inputs to the projections.
figure_caption: projected median abundance at each level of annual mortality. The band is the
  90% interval for “{option}”.
figure_alt: 'Lines of projected abundance as a share of its present level, one for each option.
  They end at: {ends}.'
method: 'The population model is projected forward with the same mortality C every year, and with
  no demographic or environmental stochasticity. With a fitted model, N, K, r and any unexplained
  loss m are drawn jointly from its posterior. Otherwise, K is N divided by the assumed depletion.
  The shape z follows from MNPL:'
equation: Next year's N is this year's, plus production, minus the unexplained loss and the mortality.
method_runs: All options use the same draws. For each draw, bisection finds the highest mortality
  at which the population still reaches the target level. The figure reported is the highest mortality
  that meets the objective, which is {aim}.
flag_fit_rejected: the population model does not agree with the surveys, so it gives no projections.
doubt_uncertain_deaths: present mortality ({deaths:count} a year) is so uncertain that the probability
  of meeting the long-term objective is only {chance:probability}.
fix_uncertain_deaths: A more precise estimate of mortality would settle this.
doubt_assumed_depletion: the results of the projections depend on how depleted the population
  is, which was only assumed ({low_start_share:share} to {high_start_share:share} of carrying
  capacity).
fix_assumed_depletion: With a history of mortality and surveys, a population model (“stock_fit”)
  could estimate it.
doubt_loss_left_out: the projections leave out an unexplained loss of {rate:rate} of the stock
  a year, which the population model estimates.
fix_loss_left_out: Set “outlook.stock” to take the population from that model.
outcome_most: The highest mortality that meets the objective is then {deaths:count} a year.
outcome_unreachable: The objective is then missed even with no mortality.
outcome_by_growth: At slower growth, the objective could be missed even at low mortality.
question: will the population be above {level_share} of carrying capacity in {years} {years:year|years}?
topic: Meets the objective?
head_met: projections suggest that {present} meets the long-term conservation objective, which
  allows up to {most} a year.
head_not_met: projections suggest that {present} is too high for the long-term conservation objective,
  which allows at most {most} a year.
head_too_many: projections suggest that {present} is too high for the long-term conservation objective.
head_undetermined: the data cannot tell whether {present} meets the long-term conservation objective.
step_cut: Reduce annual mortality to {most} or less, {source}. That is a reduction of about {share}.
step_least: Reduce mortality to as close to zero as possible.
step_keep: Keep annual mortality at or below {most}, {source}.
step_many: Where the answer is no, reduce mortality to the level given under Management options.
slider_title: Try a level of mortality
slider_today: Present mortality is about {deaths} a year.
slider_note: The slider treats the mortality as exact, and shows only values that this assessment
  computed.
slider_spoken: '{deaths} {deaths:death|deaths} a year.'
slider_over: 'Exceeds {rule}: {limit}.'
slider_within: 'Does not exceed {rule}: {limit}.'
slider_doubted: 'Below {rule}, which is in doubt: {limit}.'
slider_objective: the probability of {level} in {years} {years:year|years} is {probability}. The
  objective is {target}.
why_uncertain_deaths: the estimate of mortality is too imprecise
todo_uncertain_deaths: estimate mortality more precisely.
why_assumed_depletion: the answer depends on how depleted the population is, which was only assumed
todo_assumed_depletion: reconstruct past mortality, and continue the surveys.
why_loss_left_out: the projections leave out a loss of unknown cause
todo_loss_left_out: find the cause of that loss.
legend: '{name}: {deaths}'
size_axis: Abundance (% of present)
in_doubt: that figure is in doubt, because {why}.
note_own_deaths: In those two rows, “cannot tell” may mean only that the estimate of present mortality
  is in doubt.
alarm_extinction: if mortality stays at {deaths} a year, the population will probably be extinct
  in about {years} {years:year|years}.
most_replaced: the population can replace at most {deaths} {deaths:death|deaths} a year, its maximum
  sustainable yield. Higher mortality would keep reducing it.
only_a_minimum: present mortality is a minimum count, so the population may fare much worse than
  a projection of that count shows.
option_present_counted: Recorded deaths only
option_half_counted: Half of the recorded deaths
note_msy: Mortality above the maximum sustainable yield ({deaths} a year) never counts as meeting
  the objective, because the population would keep declining.
capped_by_surveys: uniform from {low} to {high}, because the surveys have declined from their
  peak
under_limit: a level from the projections that is lower than {limit} but is not a legal limit
present: mortality of {deaths} {deaths:animal|animals} a year
present_in: mortality of {deaths} {deaths:animal|animals} a year ({period})
head_no_present: projections suggest that up to {most} {most:death|deaths} a year would meet the
  long-term conservation objective. No estimate of present mortality was given for comparison.
head_unreachable: projections do not show that any level of mortality would meet the long-term
  conservation objective. No estimate of present mortality was given.
basis: at present mortality, the probability is {probability}. The conservation objective requires
  {target}.
basis_msy: mortality is above the maximum sustainable yield, so the population would keep declining.
key_most: Highest mortality for the objective
assumed: the projections assume that the population is now at {share} of carrying capacity, which
  was not measured.
at_ends: the highest mortality that meets the objective is {at_low} at the low end of that range,
  and {at_high} at the high end.
probability_none: Probability of meeting the objective with no bycatch
probability_present: With present mortality
for_objective: the highest level that meets the long-term objective in the projections
question_msy: can the population replace the animals that are killed?
step_cut_all: Reduce the mortality from all sources, inside and outside the jurisdiction, to {most}
  a year, a reduction of about {share}.
the_objective: the long-term conservation objective
adult_females: Adult females, share of their number at K
females_left: >-
  at present mortality, adult females are at {females} of their number at carrying capacity after
  {years} {years:year|years}, and the whole population is at {all}.
by_composition: >-
  given the sex and age of the dead animals, the maximum sustainable yield is {deaths:count} a year.
  That is {ratio} of the {unselective:count} that it would be if all animals were equally at risk.
flag_class_runs_short: >-
  in {share:share} of the projections, present mortality is more than the affected age and sex
  classes hold. The model then kills fewer animals than stated, so the projection is too optimistic.
fix_class_runs_short: Check “composition”, the abundance and the deaths.
note_undetermined: >-
  The answer is “cannot tell” if it would change under one of the caveats in the Diagnostics
  section.

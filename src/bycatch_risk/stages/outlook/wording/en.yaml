title: Outlook for each level of bycatch
most: a long-run forecast has the population bear at most {deaths} {deaths:death|deaths} a year,
  for a {target} chance of {level} in {years} {years:year|years}.
unreachable: even with no deaths, the chance of {level} in {years} {years:year|years} is {best},
  short of the {target} aimed for.
most_unknown: the data cannot tell whether any level of deaths leaves a {target} chance of {level}
  in {years} {years:year|years}.
cut: that is a cut of {share} from today's {deaths}.
cut_perhaps: that would be a cut of {share} from today's {deaths}, but the data cannot tell
  whether one is needed.
no_cut: today's {deaths} are within that.
no_cut_perhaps: today's are estimated at {deaths}, but the data cannot show that they are low
  enough.
one_fishery: 'one fishery alone could deliver it, by cutting its own deaths: {cuts}.'
several_fisheries: no one fishery could deliver it, even by closing.
not_fisheries_alone: closing every fishery would not deliver it, as other causes kill too many.
unchanged: if deaths stay at {deaths} a year, the population after {years} {years:year|years} is most likely
  about {share} of today's. The chance that it has declined is {decline}, and that fewer than
  {count} {count:animal|animals} are left, {extinction}.
no_present: no figure for today's deaths was given, so the data cannot tell whether they are
  too many.
assumed_one: this assumes that the population now stands at {share} of its unfished size, which
  was not measured.
assumed_range: that assumes the population now stands at {low} to {high} of its unfished size,
  which was not measured; at those two ends the figure is {at_low} and {at_high}.
not_even_none: missed even with none
no_outlook: no outlook is given, as there is no stock fit that the surveys accept.
withheld: the data cannot tell how many deaths the population bears.
withheld_below: these figures rest on something that the data put in doubt, as page one says,
  and may be too hopeful.
many: 'Stocks whose present deaths meet the long-term objective: {met}. Those that need a cut:
  {not_met}. Those for which the data cannot tell: {unknown}.'
guide: Each option holds the yearly deaths at one level from now on.
guide_bearable: The most deaths depend on the objective.
guide_ends: 'The most deaths depend too on how depleted the population is taken to be. The more
  depleted, the larger its unfished size: it can then yield more, but has further to climb.'
guide_horizons: Every option is also given at each horizon.
option: Option
option_none: No bycatch
option_none_at_all: No deaths caused by people
option_half: Half of today's
option_present: As today
option_advised: Most for the objective
option_stated: Stated level
years: After years
decline: Chance of decline
over_mnpl: Chance of a healthy size
near_extinction: Chance of near extinction
of_today: Size against today's
of_no_bycatch: Size against no bycatch
depletion: Size against unfished
recovery: Years to recover
meets: Meets the objective
word_met: 'yes'
word_not_met: 'no'
word_just: just
word_undetermined: cannot tell
choices_caption: What each level of deaths leads to after {years} {years:year|years}.
horizons_caption: Each option at each horizon.
bearable_caption: The most deaths a year that meet each objective, rounded down, and the cut
  that this asks of today's.
ends_caption: The answer at each end of the assumed depletion, under the first objective.
note_objective: The objective is a population {aim}.
note_terms: Sizes are medians. A healthy size is at or above that of fastest growth (MNPL).
  Near extinction is under {count} animals. Years to recover are for a population that is now
  under a healthy size. A limit is held at today's number.
note_present: Today's deaths are uncertain, and the rows for them and for half of them count
  that.
note_withheld: These figures rest on something that the data put in doubt, and may be too hopeful.
objective: Objective
most_header: Most deaths a year
present_deaths: Today's deaths
cut_header: Cut needed
start: Today's share of the unfished size
chance_none: Chance of meeting it with no bycatch
chance_present: Chance with today's deaths
size: Abundance
growth: rmax
mnpl: MNPL
runs: Runs
settings_caption: What the outlook rests on.
figure_caption: the population under each number of deaths a year (the middle outcome). The
  band holds nine in ten of the outcomes for “{option}”.
figure_alt: 'Lines of the population over the coming years, as a share of today''s, one for
  each option. They end at: {ends}.'
method: 'The stock model runs forward with the same deaths C every year, and no chance events.
  From a stock fit, N, K, r and any unexplained loss m are drawn jointly. Otherwise K is N over
  the assumed depletion. The shape z follows from MNPL:'
equation: Next year's N is this year's, plus production, minus the unexplained loss and the
  deaths.
method_runs: All options share the same runs. For each run, bisection finds the most deaths
  that still meet the objective, a population {aim}; the figure given is the most that this
  share of the runs bears.
flag_fit_rejected: the surveys reject the stock fit, so it gives no outlook.
doubt_uncertain_deaths: today's deaths, {deaths:animals} a year, are so uncertain that the population
  bears them in the long run with a chance of only {chance:probability}.
fix_uncertain_deaths: A more precise estimate of deaths would settle it.
doubt_assumed_depletion: whether some levels of deaths are low enough turns on how depleted
  the population is, which was only assumed ({low_start_share:share} to {high_start_share:share} of its
  unfished size).
fix_assumed_depletion: A history of deaths and surveys would let a population model estimate
  it.
doubt_loss_left_out: the outlook leaves out the {rate:rate} of the stock that the fit has lost each
  year to unknown causes.
fix_loss_left_out: Take the outlook's stock from the fit.
outcome_most: The population then bears at most {deaths:animals} {deaths:death|deaths} a year.
outcome_unreachable: The objective is then missed even with no deaths.
outcome_by_growth: If it can, it bears up to {deaths:animals} {deaths:death|deaths} a year.
assumed_unreachable: 'that assumes the population now stands at {low} to {high} of its unfished
  size, which was not measured. The most deaths at the low end: {at_low}; at the high end: {at_high}.'
question: can today's deaths go on in the long run?
topic: Bearable for long?
basis_most: a forecast, which is no legal limit, has it bear up to {most} a year.
basis_none: even no deaths do not assure {level} in {years} {years:year|years}.
basis_doubted: the outlook is in doubt, as told below.
head_met: 'the population can very likely bear today''s deaths: about {deaths} a year, against
  at most {most} for {level} in the long run.'
head_not_met: 'today''s deaths are too many to be safe: about {deaths} a year, against at most
  {most} for {level} in the long run.'
head_too_many: today's deaths, about {deaths} a year, are too many to assure {level} in {years}
  {years:year|years}.
head_undetermined: the data cannot tell whether the population bears today's deaths, about {deaths}
  a year, in the long run.
alarm: today's deaths are more than the {most} a year that assure {level} in the long run.
alarm_too_many: today's deaths are too many to assure {level} in {years} {years:year|years}.
step_cut: 'For {level} in the long run, cut deaths to {most} a year or fewer: a cut of {share}.'
step_least: For the long run, bring deaths as near zero as possible.
step_keep: Keep deaths under {most} a year, and go on counting both the deaths and the population.
step_many: Where the answer is no, cut deaths to the figure in the Options section.
slider_title: Try a level of bycatch
slider_today: Today's deaths are about {deaths} a year.
slider_note: The slider takes the deaths as exact, and shows only what this run computed.
slider_spoken: '{deaths} {deaths:death|deaths} a year.'
slider_over: 'Exceeds {rule}: {limit}.'
slider_within: 'Within {rule}: {limit}.'
slider_doubted: 'Under {rule}, which is in doubt: {limit}.'
slider_objective: 'chance of {level} in {years} {years:year|years}: {chance}. The aim is {target}.'
why_uncertain_deaths: the estimate of deaths is too imprecise
todo_uncertain_deaths: estimate the deaths more precisely.
why_assumed_depletion: it turns on how depleted the population is, which was only assumed
todo_assumed_depletion: reconstruct the past deaths, and keep surveying.
why_loss_left_out: the outlook leaves out a loss of unknown cause
todo_loss_left_out: find that cause.
legend: '{name}: {deaths}'
size_axis: Size against today's (%)
in_doubt: that figure is in doubt, as {why}.
note_own_deaths: For those two rows, “cannot tell” may mean only that today's true deaths are
  in doubt.
basis_over_limit: deaths exceed the limit, so the projection is not relied on.
alarm_extinction: if deaths stay at {deaths} a year, the population will probably be extinct in
  about {years} {years:year|years}.
most_replaced: the population can replace at most {deaths} {deaths:death|deaths} a year (its maximum
  sustainable yield). Higher mortality would go on reducing it.
only_a_minimum: today's deaths are a minimum count, so the population may fare much worse than
  a projection of that count shows.
assumed_span: this assumes that the population is now at {low} to {high} of its carrying capacity,
  which was not measured.
option_present_counted: Counted deaths only
option_half_counted: Half of the counted deaths
note_msy: Mortality above the maximum sustainable yield ({deaths} a year) never counts as meeting
  the objective, because the population would go on declining.
capped_by_surveys: uniform from {low} to {high}, as the surveys have fallen from their peak
under_limit: that figure comes from the projection, and is lower than the limit of {limit}.
step_aim: Do not let deaths exceed {most} a year.

title: Outlook for each level of bycatch
most: at most {deaths} {deaths:death|deaths} a year leave a {chance} chance that the population is at or above
  {level} in {years} {years:year|years}.
unreachable: even with no deaths, the chance that the population is at or above {level} in {years}
  {years:year|years} is {best}, short of the {chance} aimed for.
most_unknown: the data cannot tell whether any level of deaths leaves a {chance} chance that
  the population is at or above {level} in {years} {years:year|years}.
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
no_present: no figure for today's deaths was given.
assumed_one: this assumes that the population now stands at {share} of its unfished size, which
  was not measured.
assumed_range: 'this assumes that the population now stands at {low} to {high} of its unfished
  size, which was not measured. The most deaths at the low end: {at_low}; at the high end: {at_high}.'
not_even_none: not even zero
no_outlook: no outlook is given, as there is no stock fit that the surveys accept.
withheld: the data cannot tell how many deaths the population bears.
withheld_below: these figures rest on something that the data put in doubt, as page one says,
  and may be too hopeful.
many: 'Stocks whose present deaths meet the long-term objective: {met}. Those that need a cut:
  {not_met}. Those for which the data cannot tell: {unknown}.'
guide: Each option holds the yearly deaths at one level from now on.
guide_bearable: The most deaths depend on the objective.
guide_ends: 'They depend too on how depleted the population is taken to be: the same number
  of animals makes a larger unfished population, which can yield more but has further to climb.'
guide_horizons: Every option is also given at each horizon.
option: Option
option_none: No bycatch
option_none_at_all: No deaths caused by people
option_half: Half of today's
option_present: As today
option_advised: Most for the objective
option_stated: '{deaths} a year'
years: After years
decline: Chance of decline
over_mnpl: Chance of a productive size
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
note_terms: Sizes are medians. A productive size is at or above that of fastest growth (MNPL).
  Near extinction is under {count} {count:animal|animals}. Years to recover are for a population that is now
  under a productive size. A limit is held at today's number.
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
figure_caption: the population under each option (median), with its deaths a year in brackets.
  The band holds 90% of the runs for “{option}”.
figure_alt: 'Lines of the number of animals over the coming years, one for each option. They
  end at: {ends}.'
method: 'The stock model runs forward with the same deaths C every year, and no chance events.
  From a stock fit, N, K, r and any unexplained loss m are drawn jointly. Otherwise K is N over
  the assumed depletion. The shape z follows from MNPL:'
equation: Next year's N is this year's, plus production, minus the unexplained loss and the
  deaths.
method_runs: All options share the same runs. For each run, bisection finds the most deaths
  that still meet the objective, a population {aim}; the figure given is the one that so many
  runs bear.
flag_fit_rejected: the surveys reject the stock fit, so it gives no outlook.
doubt_uncertain_deaths: today's deaths, {deaths} a year, are so uncertain that they meet the
  objective with a chance of only {chance}.
mend_uncertain_deaths: A more precise estimate of deaths would settle it.
doubt_assumed_depletion: whether some levels of deaths are low enough turns on how depleted
  the population is, which was only assumed ({low_start_share} to {high_start_share} of its
  unfished size).
mend_assumed_depletion: A history of deaths and surveys, for a stock fit, would estimate it.
doubt_slower_growth: the outlook assumes growth of up to {own_rate} a year, against {rate} from
  {stage}.
mend_slower_growth: Take its r_max from there, or find out which is right.
doubt_loss_left_out: the outlook leaves out the {rate} of the stock that the fit has lost each
  year to unknown causes.
mend_loss_left_out: Take the outlook's stock from the fit.
outcome_most: The population then bears at most {deaths} {deaths:death|deaths} a year.
outcome_unreachable: The objective is then missed even with no deaths.
outcome_by_growth: If it can, it bears up to {deaths} {deaths:death|deaths} a year.

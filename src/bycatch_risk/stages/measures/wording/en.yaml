title: Management measures
as_source: the comparison of measures
all_meet: all {total} options that were examined would meet {target}.
some_meet: of the {total} options that were examined, {options} would meet {target}.
one_meets: the option {options} would meet {target}.
none_meets: no option that was examined would meet {target}.
none_assured: no option that was examined is assured of meeting {target}.
cannot_tell: no option is shown to meet {target}. The data cannot tell whether {options} would.
lowest: >-
  the option with the lowest mortality is {option}, with {deaths:count} {deaths:death|deaths} a
  year.
every_limit: the limit of every stock
as_stated: >-
  these results assume that each measure has the effect stated under Methods, and that fishing
  otherwise continues as in the years assessed.
uncounted: they omit the deaths that are not set against the limit.
option: Option
no_measure: No measure
reduction: Reduction
effort: Effort given up
p_exceed: Probability of exceeding the limit
within: Within the limit?
caption: >-
  Annual mortality under each option. Effort given up is a share of all recorded effort, less any
  that is displaced.
caption_limit: The limit is {limit}.
limits_caption: Probability that the mortality under each option exceeds each limit.
limit_row: Limit (deaths per year)
figure_caption: mean annual mortality under each option, with its 95% interval.
figure_key: >-
  A square is within the limit, a triangle may exceed it, a cross exceeds it, and an open circle is
  undetermined.
figure_alt: >-
  A point and an interval for the annual mortality under each option. The means are: {means}.
method: >-
  In the sources and strata that an option selects, mortality is multiplied by the share of effort
  that remains, and by 1 − compliance × (1 − rate ratio). Displaced effort moves to other strata of
  the same year in proportion to their effort, and has their bycatch rates. The effects of combined
  options are multiplied.
method_draws: >-
  All options use the same draws of present mortality. For observer records, the interval of each
  option reflects the strata that remain, including those in which no death was observed (Fay and
  Feuer 1997).
definitions_caption: Definition of each option.
applies_to: Applies to
change: Change
all_fisheries: All fisheries
combines: combines {options}
states_effort: 'share of effort that remains: {value}'
states_displaced: 'share displaced: {value}'
states_to: displaced to {cells}
states_rate: 'rate ratio: {value}'
states_compliance: 'compliance: {value}'
fitted: the fitted effect of {term}
outcome_options: That would change the verdict on {options:labels}.
flag_fitted_effect: >-
  the effect of {options:labels} is estimated from observer records and not from an experiment, so
  other differences between trips may have caused it.
flag_selects_nothing: >-
  nothing changes under {options:labels}, because none of the selected deaths are in the present
  total.
flag_undivided_sources: >-
  some sources are not divided into the strata selected by {options:labels}, so their deaths are
  left unchanged.
fix_undivided_sources: If that is intended, name the “source” under “where”.
flag_displaced_effort_lost: >-
  under {options:labels}, some effort is displaced into strata that another measure restricts, and
  is assumed to stop fishing. If it moves again, mortality will be higher.
fix_displaced_effort_lost: Name strata that stay open under “to”.

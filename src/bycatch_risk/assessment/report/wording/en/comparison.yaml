introduction: A value of {name} is reproduced if ours lies within its stated tolerance. Each
  is counted by where it is printed, and listed in the annex.
counterparts: 'From {name} to this report: {pairs}.'
summary_caption: Verdicts on the values of {name}, by where they are printed.
details_caption: Every published value against ours.
selected_caption: Published values against ours. Those that are not testable are left out, and
  of a long table only the rare differences are listed.
where: Printed in
basis: Compared with
from_run: this assessment
from_printed: its own printed figures
reproduced: reproduced
differs: differs
not_testable: not testable
stand_in: 'not testable: stand-in'
tuned: 'not testable: tuned to it'
no_estimate: 'not testable: no estimate'
unexplained: (cause unknown)
cause: Cause
case: Case
quantity: Quantity
published: Published
computed: Ours
tolerance: Tolerance
verdict: Verdict
truth_title: Estimates against the truth
truth_caption: The estimates beside the true values from which the data were simulated.
stage: Stage
truth: Truth
estimate: Estimate
inside: Truth inside
from_aside: an altered method
place: '{count} of the {total} values in its {where}'
reproduces: 'What reproduces from {name}: {places}.'
none_reproduces: No value of {name} is reproduced by its method as stated.
does_not: 'What does not, and why:'
no_cause: The cause is unknown.
untested_stand_in: 'What cannot be tested, because it needs a table for which there is only
  a made-up stand-in: {places}.'
untested_tuned: 'What cannot be tested, because a setting was chosen to match it: {places}.'
untested_no_estimate: 'What cannot be tested, because this run has no such estimate: {places}.'
aside: Altered methods were also run, only to explain the differences. They meet {count} of
  the {total} values set against them.
truth_text: 'The data were simulated, so the truth is known. Estimates whose 95% interval holds
  it: {inside} of {total}.'
place_whole: every value in its {where}

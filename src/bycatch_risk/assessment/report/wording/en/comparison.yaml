finding: 'Of {total} values in {name}: {reproduced} reproduced, {differs} different, {not_testable}
  not testable.'
introduction: A value of {name} is reproduced if ours lies within the stated tolerance of it,
  and differs otherwise. It is not testable if it needs a table for which there is only a stand-in,
  or if a setting was chosen to match it. Values from an altered method, run only to explain a
  difference, are not counted on page one.
counterparts: 'From {name} to this report: {pairs}.'
summary_caption: Verdicts on the values of {name}, by where they are printed.
causes: 'Known causes of the differences:'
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

introduction: A published value counts as reproduced if our value lies within its stated tolerance.
counterparts: 'The tables and figures of {name} correspond to ours as follows: {pairs}.'
summary_caption: Number of values from {name} that are reproduced, by where they are printed.
details_caption: Every published value beside ours.
selected_caption: Published values beside ours. Values that cannot be tested are left out, and
  only the exceptions are listed from a long table.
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
truth_title: Estimates and true values
truth_caption: The estimates beside the true values from which the data were simulated.
stage: Stage
truth: True value
estimate: Estimate
inside: Within the interval
from_aside: an altered method
place: '{count} of the {total} values in its {where}'
reproduces: 'This assessment reproduces the following from {name}: {places}.'
none_reproduces: No value of {name} is reproduced by its method as stated.
does_not: 'The following values are not reproduced:'
no_cause: The cause is unknown.
untested_stand_in: 'These values cannot be tested, because only a made-up stand-in is available
  for a table that they need: {places}.'
untested_tuned: 'These values cannot be tested, because a setting was chosen to match them: {places}.'
untested_no_estimate: 'These values cannot be tested, because this assessment does not estimate
  them: {places}.'
aside: Altered methods were also run, only to explain the differences. They match {count} of the
  {total} values with which they were compared.
truth_text: The data were simulated, so the true values are known. The 95% interval contains the
  true value for {inside} of the {total} estimates.
place_whole: every value in its {where}

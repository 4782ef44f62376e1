"""What the report may claim of the outlook, once the verdicts have been challenged."""

import math

from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.outlook.options import PRESENT
from bycatch_risk.stages.outlook.results import ENDS
from bycatch_risk.stages.outlook.settings import Outlook

Case = StoredCase[Outlook]


def present_verdict(case: Case) -> str:
    """On the present deaths."""
    return case.verdicts.get(PRESENT, UNDETERMINED)


def is_sound(case: Case) -> bool:
    return "none_deaths" in case and not is_withheld(case)


def is_withheld(case: Case) -> bool:
    """Whether the data undermine every figure of the outlook, and not only one option."""
    return any(doubt.serious for doubt in case.doubts)


def survives_doubts(case: Case, deaths: float) -> bool:
    """Whether so many deaths meet the objective under every other reading of the stock too."""
    if is_withheld(case):
        return False
    bounds = [case[f"most_deaths_{end}"] for end in ENDS if f"depletion_{end}" in case]
    for doubt in case.doubts:
        if doubt.outcome and doubt.outcome.code != "by_growth":
            bounds.append(float(doubt.outcome.details.get("deaths", math.nan)))
        elif doubt.outcome:
            # The objective is missed at slow growth, from the first option in doubt.
            bounds += [case[f"{option}_deaths"] - 1e-9 for option in doubt.overturns]
    return all(deaths <= bound for bound in bounds)

"""What one case of the limits found, as every part of the report quotes it."""

import math
from dataclasses import replace

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import RULES
from bycatch_risk.report.document import Cell, Number
from bycatch_risk.report.numbers import places_for_animals, rounded
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits.settings import Limits

Case = StoredCase[Limits]
INPUTS = ("r_max", "abundance", "bycatch")


def rules_of(cases: list[Case]) -> list[str]:
    return list(dict.fromkeys(rule for case in cases for rule in case.settings.rules or ()))


def rule_verdicts(case: Case) -> dict[str, str]:
    """Without the regime's own."""
    return {q: verdict for q, verdict in case.verdicts.items() if q in (case.settings.rules or ())}


def _places_in_law(count: float) -> int:
    return 0 if count > 10 or not count else 1 if count > 1 else 2


def limit_and_deaths(voice: Voice, case: Case, rule: str) -> tuple[Number, Number]:
    """Under a regime, as agencies round them. They get more digits where rounding would mislead."""
    limit, deaths = case[f"{rule}_limit"], case["bycatch_mean"]
    places = list(
        map(_places_in_law if case.settings.regime else places_for_animals, (limit, deaths))
    )
    # OSPAR publishes whole animals, rounded down.
    shown = math.floor(limit) if case.settings.regime == "ospar" and limit > 10 else limit
    while max(places) < 6 and not math.isnan(limit + deaths) and not math.isclose(limit, deaths):
        if (rounded(shown, places[0]) - rounded(deaths, places[1])) * (limit - deaths) > 0:
            break
        shown, places = limit, [min(places) + 1 if places[0] == places[1] else max(places)] * 2
    return replace(voice.fixed(shown, places[0]), value=limit), voice.fixed(deaths, places[1])


def limit_cell(voice: Voice, case: Case, rule: str) -> Number:
    if RULES[rule].whole_animals:
        return voice.fixed(case[f"{rule}_limit"])
    return limit_and_deaths(voice, case, rule)[0]


def catch_against(row: dict[str, float], limit: float) -> str:
    return "over" if row["low"] > limit else "under" if row["high"] <= limit else "across"


def judged_chance(case: Case, rule: str) -> Estimate:
    """For a share of N, the worse of the chances without and with the error in abundance."""
    names = [name for name in (f"{rule}_p_exceed", f"{rule}_p_exceed_true_N") if name in case]
    return max(map(case.estimate, names), default=Estimate(math.nan))


def key_chance(voice: Voice, case: Case, rule: str) -> Cell:
    if rule_verdicts(case).get(rule) == UNDETERMINED:
        return voice("common.undetermined")
    return voice.chance(judged_chance(case, rule))


def weakest_input(case: Case, among: tuple[str, ...] = INPUTS) -> str:
    """That which adds most uncertainty, if any was ranked."""
    shares = {name: case[key] for name in among if (key := f"uncertainty_share_{name}") in case}
    return max(shares, key=lambda name: shares[name], default="")

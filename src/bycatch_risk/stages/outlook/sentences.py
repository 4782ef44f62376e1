"""The outlook in words. Each sentence is true of any data that can lead to it."""

import math
from collections import Counter

from bycatch_risk.report.document import Number
from bycatch_risk.report.doubts import gravest, in_brief
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.objective_words import aim_of, goal_of
from bycatch_risk.stages.outlook.names import Case, deaths_of, main_horizon
from bycatch_risk.stages.outlook.options import MOST, NONE, PRESENT, rounded_down
from bycatch_risk.stages.outlook.results import ENDS
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source


def findings(voice: Voice, case: Case) -> list[str]:
    """For page one."""
    if "none_deaths" not in case or is_withheld(case):
        return []
    future = (
        _if_nothing_changes(voice, case) if case.verdicts.get(PRESENT) in ("met", "not_met") else ""
    )
    return [
        text for text in (in_turn(bearable(voice, case), _assumption(voice, case)), future) if text
    ]


def summary(voice: Voice, case: Case) -> str:
    if "none_deaths" not in case:
        return voice("outlook.no_outlook")
    doubt = gravest([case], PRESENT)
    why = voice("outlook.in_doubt", why=in_brief(voice, doubt)) if doubt else ""
    return in_turn(bearable(voice, case), why)


def account(voice: Voice, case: Case) -> str:
    if "none_deaths" not in case:
        return voice("outlook.no_outlook")
    return in_turn(
        voice("outlook.withheld_below") if is_withheld(case) else "",
        _if_nothing_changes(voice, case),
        bearable(voice, case),
        cut(voice, case),
        by_fishery(voice, case),
        _assumption(voice, case),
    )


def of_many(voice: Voice, cases: list[Case]) -> str:
    counts = Counter(case.verdicts.get(PRESENT, UNDETERMINED) for case in cases)
    return voice(
        "outlook.many", met=counts["met"], not_met=counts["not_met"], unknown=counts[UNDETERMINED]
    )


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


def most_deaths(voice: Voice, case: Case, name: str = "most_deaths") -> Number | str:
    return voice.plain(rounded_down(case[name])) if name in case else voice("outlook.not_even_none")


def bearable(voice: Voice, case: Case) -> str:
    if "most_deaths" in case:
        return voice(
            "outlook.most",
            deaths=deaths_of(voice, case, MOST),
            **goal_of(voice, case.settings.objective),
        )
    best = voice.chance(case.estimate("none_p_objective"))
    if case.verdicts[NONE] == UNDETERMINED:
        return voice("outlook.most_unknown", **goal_of(voice, case.settings.objective))
    return voice("outlook.unreachable", best=best, **goal_of(voice, case.settings.objective))


def aims(voice: Voice, cases: list[Case]) -> str:
    return voice.join(dict.fromkeys(aim_of(voice, c.settings.objective, True) for c in cases), 3)


def cut_share(voice: Voice, case: Case) -> Number:
    """From the figures as printed, so that a reader's own sum agrees."""
    return voice.chance(1 - case[f"{MOST}_deaths"] / case["present_deaths"])


def cut(voice: Voice, case: Case) -> str:
    if "cut" not in case:
        return ""
    deaths, verdict = deaths_of(voice, case, PRESENT), case.verdicts[PRESENT]
    if case["cut"] > 0:
        key = "cut" if verdict == "not_met" else "cut_perhaps"
        return voice(f"outlook.{key}", deaths=deaths, share=cut_share(voice, case))
    return voice("outlook.no_cut" if verdict == "met" else "outlook.no_cut_perhaps", deaths=deaths)


def by_fishery(voice: Voice, case: Case) -> str:
    shares = case.parts("source_cut_share")
    source = deaths_source(case, case.settings.bycatch)
    if not shares or not source or len(source.parts("source_mean")) < 2:
        return ""
    if able := sorted((name for name in shares if shares[name] <= 1), key=lambda n: shares[n]):
        cuts = (f"{voice.label(name)} ({voice.percent(shares[name])})" for name in able)
        return voice("outlook.one_fishery", cuts=voice.join(cuts, 4))
    is_enough = source["fishery_mean"] >= case["cut"]
    return voice("outlook.several_fisheries" if is_enough else "outlook.not_fisheries_alone")


def _if_nothing_changes(voice: Voice, case: Case) -> str:
    if not case.settings.bycatch:
        return voice("outlook.no_present")
    year = main_horizon(case)
    return voice(
        "outlook.unchanged",
        deaths=deaths_of(voice, case, PRESENT),
        years=year,
        share=voice.percent(case[f"present_of_today_p50_{year}"]),
        decline=voice.chance(case.estimate(f"present_p_decline_{year}")),
        count=voice.plain(case.settings.near_extinction),
        extinction=voice.chance(case.estimate(f"present_p_near_extinction_{year}")),
    )


def _assumption(voice: Voice, case: Case) -> str:
    if not case.settings.assumes_depletion:
        return ""
    if f"depletion_{ENDS[0]}" not in case:
        return voice("outlook.assumed_one", share=voice.percent(case["start_depletion_p50"]))
    low, high = (voice.percent(case[f"depletion_{end}"]) for end in ENDS)
    at_low, at_high = (most_deaths(voice, case, f"most_deaths_{end}") for end in ENDS)
    key = (
        "assumed_range"
        if all(f"most_deaths_{end}" in case for end in ENDS)
        else "assumed_unreachable"
    )
    return voice(f"outlook.{key}", low=low, high=high, at_low=at_low, at_high=at_high)

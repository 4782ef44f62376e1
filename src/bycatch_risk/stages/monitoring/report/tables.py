"""The tables of the monitoring plan."""

import math

from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Number, Rows, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.monitoring.results import ADDED_EFFORT, INTERVALS
from bycatch_risk.stages.monitoring.settings import Monitoring

Case = StoredCase[Monitoring]
AIMS = ("to_detect", "for_cv", "for_limit")


def needed_share(voice: Voice, share: float) -> Number:
    """Rounded up, so that it is still enough."""
    places = 0 if share >= 0.095 else 1 if share >= 0.0095 else 3
    return voice.percent(math.ceil(share * 10 ** (places + 2) - 1e-9) / 10 ** (places + 2), places)


def needed_cv(voice: Voice, cv: float) -> Number:
    """Rounded down, for the same reason."""
    if math.isnan(cv):
        return voice.fixed(cv)
    places = 2 if cv >= 0.02 else 4
    return voice.fixed(math.floor(cv * 10**places) / 10**places, places)


def aim(voice: Voice, case: Case, name: str) -> str:
    plan = case.settings.observers
    assert plan
    figures = {"cv": voice.plain(plan.target_cv), "limit": voice.animals(case["limit"])}
    return voice(f"monitoring.aim_{name}", chance=voice.percent(plan.confidence), **figures)


def observer_tables(voice: Voice, cases: list[Case]) -> list[Table]:
    def aims(case: Case) -> Rows:
        rows: Rows = [
            [
                sentence(aim(voice, case, name)),
                voice.fixed(case[f"effort_{name}"]),
                needed_share(voice, case[f"coverage_{name}"]),
            ]
            for name in AIMS
            if f"effort_{name}" in case
        ]
        now = [voice.fixed(case["observed"]), voice.small_percent(case["coverage"])]
        rows += [[voice("monitoring.now"), *now]] if "observed" in case else []
        return [*rows, [voice("monitoring.fleet"), voice.fixed(case["effort"]), voice.percent(1)]]

    def strata(case: Case) -> Rows:
        return [
            [
                voice.label(name),
                voice.small_percent(coverage),
                *(voice.percent(case.part(q, name)) for q in ("present_share", "best_share")),
                voice.percent(case.part("cv_gain", name), 1),
            ]
            for name, coverage in case.parts("stratum_coverage").items()
        ]

    header = voice.each("monitoring", "aim units coverage")
    caption = voice("monitoring.aims_caption")
    found = [case_table(voice, "observer_coverage", caption, header, cases, aims)]
    if stratified := [case for case in cases if case.parts("stratum_coverage")]:
        header = voice.each("monitoring", "data.stratum coverage present_share best_share cv_gain")
        caption = voice("monitoring.strata_caption", share=voice.percent(ADDED_EFFORT))
        found.append(case_table(voice, "observer_strata", caption, header, stratified, strata))
    return found


def survey_table(voice: Voice, cases: list[Case]) -> Table:
    def rows(case: Case) -> Rows:
        endings: dict[float, str] = {years: f"_every_{years}" for years in INTERVALS}
        endings |= {case["survey_interval"]: ""} if "survey_interval" in case else {}
        return [
            [
                sentence(voice.every(years))
                + ("" if ending else f" ({voice('monitoring.today')})"),
                voice.fixed(case["survey_cv"], 2),
                voice.chance(case[f"power{ending}"]),
                needed_cv(voice, case[f"cv_for_power{ending}"]),
            ]
            for years, ending in sorted(endings.items())
            if f"cv_for_power{ending}" in case
        ]

    plans = [case.settings.surveys for case in cases if case.settings.surveys]
    declines = dict.fromkeys(
        voice("monitoring.decline", share=voice.percent(plan.decline), years=plan.years)
        for plan in plans
    )
    wanted = voice.join(dict.fromkeys(voice.percent(plan.power) for plan in plans))
    caption = voice("monitoring.power_caption", decline=voice.join(declines), chance=wanted)
    header = voice.each("monitoring", "schedule common.cv power cv_needed")
    table = case_table(voice, "survey_power", caption, header, cases, rows)
    table.notes = [voice("monitoring.power_note")]
    return table

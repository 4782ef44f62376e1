"""The tables of the monitoring plan."""

import math

from bycatch_risk.report.case_blocks import case_table
from bycatch_risk.report.document import Number, Rows, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.monitoring.results import ADDED_EFFORT, AIMS, INTERVALS, MonitoringResults

Case = MonitoringResults


def needed_share(voice: Voice, share: float) -> Number:
    """Format a required proportion as a percentage, rounded up so that it is still enough."""
    places = 0 if share >= 0.095 else 1 if share >= 0.0095 else 3
    return voice.percent(math.ceil(share * 10 ** (places + 2) - 1e-9) / 10 ** (places + 2), places)


def needed_cv(voice: Voice, cv: float | None) -> Number:
    """Format a required CV, rounded down so that it is still precise enough."""
    if cv is None:
        return voice.fixed(cv)
    places = 2 if cv >= 0.02 else 4
    return voice.fixed(math.floor(cv * 10**places) / 10**places, places)


def aim(voice: Voice, case: Case, name: str) -> str:
    """Return the description of one aim of observer coverage, with its target values."""
    plan = case.settings.observers
    assert plan
    figures = {"cv": voice.plain(plan.target_cv), "limit": voice.count(case.limit)}
    return voice(f"monitoring.aim_{name}", probability=voice.percent(plan.confidence), **figures)


def observer_tables(voice: Voice, cases: list[Case]) -> list[Table]:
    """Return a table of the coverage that each aim needs and, if there are strata, one of those."""

    def aims(case: Case) -> Rows:
        rows: Rows = [
            [
                sentence(aim(voice, case, name)),
                voice.fixed(case.aim(name).effort),
                needed_share(voice, case.aim(name).coverage),
            ]
            for name in AIMS
            if case.aim(name).is_planned
        ]
        now = [voice.fixed(case.observed), voice.small_percent(case.coverage)]
        rows += [[voice("monitoring.now"), *now]] if case.observed is not None else []
        return [*rows, [voice("monitoring.fleet"), voice.fixed(case.effort), voice.percent(1)]]

    def strata(case: Case) -> Rows:
        return [
            [
                voice.label(name),
                voice.small_percent(coverage),
                voice.percent(case.present_shares.get(name)),
                voice.percent(case.best_shares.get(name)),
                voice.percent(case.cv_gains.get(name), 1),
            ]
            for name, coverage in case.stratum_coverage.items()
        ]

    header = voice.each("monitoring", "aim units coverage")
    caption = voice("monitoring.aims_caption")
    found = [case_table(voice, "observer_coverage", caption, header, cases, aims)]
    if stratified := [case for case in cases if case.stratum_coverage]:
        header = voice.each("monitoring", "data.stratum coverage present_share best_share cv_gain")
        caption = voice("monitoring.strata_caption", share=voice.percent(ADDED_EFFORT))
        found.append(case_table(voice, "observer_strata", caption, header, stratified, strata))
    return found


def survey_table(voice: Voice, cases: list[Case]) -> Table:
    """Return a table of the power at each survey interval, and the CV that the target needs."""

    def rows(case: Case) -> Rows:
        # By interval: the power, and the CV that would give enough.
        schedules: dict[float, tuple[float | None, float | None]] = {
            years: (case.every(years).power, case.every(years).cv_for_power) for years in INTERVALS
        }
        if case.survey_interval:
            schedules[case.survey_interval] = case.power, case.cv_for_power
        today = f" ({voice('monitoring.today')})"
        return [
            [
                sentence(voice.every(years)) + (today if years == case.survey_interval else ""),
                voice.fixed(case.survey_cv, 2),
                voice.probability(power),
                needed_cv(voice, cv),
            ]
            for years, (power, cv) in sorted(schedules.items())
            if cv is not None
        ]

    plans = [case.settings.surveys for case in cases if case.settings.surveys]
    declines = dict.fromkeys(
        voice("monitoring.decline", share=voice.percent(plan.decline), years=plan.years)
        for plan in plans
    )
    wanted = voice.join(dict.fromkeys(voice.percent(plan.power) for plan in plans))
    caption = voice("monitoring.power_caption", decline=voice.join(declines), probability=wanted)
    header = voice.each("monitoring", "schedule common.cv power cv_needed")
    table = case_table(voice, "survey_power", caption, header, cases, rows)
    table.notes = [voice("monitoring.power_note")]
    return table

"""What page one takes from the outlook."""

from bycatch_risk.report.answers import answer, by_severity, cannot_tell, of_many_stocks
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.document import Number
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.outlook.claims import (
    ceiling,
    exceeds_main_limit,
    has_advised_mortality,
    is_sound,
    is_withheld,
    main_limit,
    present_verdict,
    projects_a_minimum,
    years_to_extinction,
)
from bycatch_risk.stages.outlook.options import MOST, NONE, PRESENT
from bycatch_risk.stages.outlook.report.tables import deaths_of, main_horizon, most_deaths
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.rule_test.report.tables import goal_of

Case = OutlookResults


def _figures(voice: Voice, case: Case) -> dict[str, object]:
    return {
        "deaths": deaths_of(voice, case, PRESENT),
        "most": deaths_of(voice, case, MOST),
        **goal_of(voice, case.settings.objective),
    }


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    def status(case: Case) -> Status:
        given = answer(voice, {"met": "yes", "not_met": "no"}.get(present_verdict(case), "unknown"))
        kind = (
            "doubted" if not is_sound(case) else "most" if case.most_deaths is not None else "none"
        )
        kind = "over_limit" if exceeds_main_limit(case) else kind
        basis = voice(f"outlook.basis_{kind}", **_figures(voice, case))
        return Status(
            case.key.subject, voice("outlook.question"), given, basis, voice("outlook.topic")
        )

    return by_severity(list(map(status, cases)))


def advice(voice: Voice, cases: list[Case]) -> Advice:
    if len(cases) > 1:
        return of_many_stocks(voice, statuses(voice, cases), voice("outlook.step_many"))
    (case,) = cases
    figures, verdict = _figures(voice, case), present_verdict(case)
    if verdict == "not_met":
        key = "head_not_met" if has_advised_mortality(case) else "head_too_many"
        return Advice(voice(f"outlook.{key}", **figures), "bad", steps=steps(voice, case))
    if not is_sound(case):
        return cannot_tell(voice, voice("outlook.withheld"), case.main_doubt())
    if not case.settings.bycatch:
        headline, step = bearable(voice, case), voice("limits.step_count")
        return Advice(headline, "unknown", voice("outlook.no_present"), steps=[step])
    if verdict == UNDETERMINED:
        return cannot_tell(
            voice, voice("outlook.head_undetermined", **figures), case.main_doubt(PRESENT)
        )
    return Advice(voice("outlook.head_met", **figures), "good", steps=steps(voice, case))


def alarms(voice: Voice, case: Case) -> list[Alarm]:
    if present_verdict(case) != "not_met":
        return []
    if years := years_to_extinction(case):
        said = voice(
            "outlook.alarm_extinction", years=years, deaths=deaths_of(voice, case, PRESENT)
        )
        return [Alarm(said, leads=True)]
    key = "alarm" if has_advised_mortality(case) else "alarm_too_many"
    return [Alarm(voice(f"outlook.{key}", **_figures(voice, case)))]


def ceilings(voice: Voice, case: Case) -> dict[str, float]:
    """Return the step that holds the deaths to what the outlook advises, with that number."""
    verdict, most = present_verdict(case), ceiling(case)
    if most is None:
        needs_none = verdict == "not_met" and (is_sound(case) or years_to_extinction(case))
        return {voice("outlook.step_least"): 0.0} if needs_none else {}
    figures, limit = _figures(voice, case), main_limit(case)
    lower = ""
    if limit is not None and most < limit:
        lower = voice("outlook.under_limit", limit=voice.animals_at_most(limit))
    if verdict == "not_met":
        step = voice("outlook.step_cut", share=cut_share(voice, case), **figures)
        return {in_turn(step, lower, by_fishery(voice, case)): most}
    if verdict == "met" and (lower or limit is None):
        return {in_turn(voice("outlook.step_keep", **figures), lower): most}
    return {in_turn(voice("outlook.step_aim", **figures), lower): most} if lower else {}


def steps(voice: Voice, case: Case) -> list[str]:
    least = [voice("outlook.step_least")] if present_verdict(case) == "not_met" else []
    return list(ceilings(voice, case)) or least


def findings(voice: Voice, case: Case) -> list[str]:
    """For page one."""
    if not case.has_runs or is_withheld(case) or exceeds_main_limit(case):
        return []
    future = (
        if_nothing_changes(voice, case) if case.verdicts.get(PRESENT) in ("met", "not_met") else ""
    )
    return [
        text for text in (in_turn(bearable(voice, case), assumption(voice, case)), future) if text
    ]


def bearable(voice: Voice, case: Case) -> str:
    if case.is_capped_by_msy:
        return voice("outlook.most_replaced", deaths=deaths_of(voice, case, MOST))
    if case.most_deaths is not None:
        return voice(
            "outlook.most",
            deaths=deaths_of(voice, case, MOST),
            **goal_of(voice, case.settings.objective),
        )
    best = voice.chance(case.option(NONE).p_objective)
    if case.verdicts[NONE] == UNDETERMINED:
        return voice("outlook.most_unknown", **goal_of(voice, case.settings.objective))
    return voice("outlook.unreachable", best=best, **goal_of(voice, case.settings.objective))


def cut_share(voice: Voice, case: Case) -> Number:
    """From the figures as printed, so that a reader's own sum agrees."""
    return voice.chance(1 - case.option(MOST).deaths / case.option(PRESENT).deaths)


def cut(voice: Voice, case: Case) -> str:
    if case.cut is None:
        return ""
    deaths, verdict = deaths_of(voice, case, PRESENT), case.verdicts[PRESENT]
    if case.cut > 0:
        key = "cut" if verdict == "not_met" else "cut_perhaps"
        return voice(f"outlook.{key}", deaths=deaths, share=cut_share(voice, case))
    return voice("outlook.no_cut" if verdict == "met" else "outlook.no_cut_perhaps", deaths=deaths)


def by_fishery(voice: Voice, case: Case) -> str:
    shares = case.source_cut_shares
    source = case.source(case.settings.bycatch, BycatchResults)
    if not shares or not source or case.cut is None or len(source.source_means) < 2:
        return ""
    if able := sorted((name for name in shares if shares[name] <= 1), key=lambda n: shares[n]):
        cuts = (f"{voice.label(name)} ({voice.percent(shares[name])})" for name in able)
        return voice("outlook.one_fishery", cuts=voice.join(cuts, 4))
    is_enough = source.fishery_mean >= case.cut
    return voice("outlook.several_fisheries" if is_enough else "outlook.not_fisheries_alone")


def if_nothing_changes(voice: Voice, case: Case) -> str:
    if not case.settings.bycatch:
        return voice("outlook.no_present")
    if projects_a_minimum(case):
        return voice("outlook.only_a_minimum")
    year = main_horizon(case)
    found = case.outcomes(PRESENT, year)
    return voice(
        "outlook.unchanged",
        deaths=deaths_of(voice, case, PRESENT),
        years=year,
        share=voice.percent(found.of_today),
        decline=voice.chance(found.p_decline),
        count=voice.plain(case.settings.near_extinction),
        extinction=voice.chance(found.p_near_extinction),
    )


def assumption(voice: Voice, case: Case) -> str:
    if not case.settings.assumes_depletion:
        return ""
    if not (ends := case.ends()):
        return voice("outlook.assumed_one", share=voice.percent(case.start_depletion.median))
    low, high = (voice.percent(end.depletion) for end in ends)
    at_low, at_high = (most_deaths(voice, end.most_deaths) for end in ends)
    if case.is_capped_by_msy:
        return voice("outlook.assumed_span", low=low, high=high)
    key = (
        "assumed_range"
        if all(end.most_deaths is not None for end in ends)
        else "assumed_unreachable"
    )
    return voice(f"outlook.{key}", low=low, high=high, at_low=at_low, at_high=at_high)

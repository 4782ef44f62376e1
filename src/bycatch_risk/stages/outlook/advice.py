"""What page one takes from the outlook."""

from bycatch_risk.report.answers import answer, by_gravity, cannot_tell, of_many_stocks
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.objective_words import goal_of
from bycatch_risk.stages.outlook import sentences
from bycatch_risk.stages.outlook.names import Case, deaths_of
from bycatch_risk.stages.outlook.options import MOST, PRESENT


def _verdict(case: Case) -> str:
    """On the present deaths."""
    return case.verdicts.get(PRESENT, UNDETERMINED)


def _is_sound(case: Case) -> bool:
    return "none_deaths" in case and not sentences.is_withheld(case)


def _figures(voice: Voice, case: Case) -> dict[str, object]:
    return {
        "deaths": deaths_of(voice, case, PRESENT),
        "most": deaths_of(voice, case, MOST),
        **goal_of(voice, case.settings.objective),
    }


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    def own(case: Case) -> Status:
        given = answer(voice, {"met": "yes", "not_met": "no"}.get(_verdict(case), "unknown"))
        kind = "doubted" if not _is_sound(case) else "most" if "most_deaths" in case else "none"
        basis = voice(f"outlook.basis_{kind}", **_figures(voice, case))
        return Status(
            case.key.subject, voice("outlook.question"), given, basis, voice("outlook.topic")
        )

    return by_gravity(list(map(own, cases)))


def advice(voice: Voice, cases: list[Case]) -> Advice:
    if len(cases) > 1:
        return of_many_stocks(voice, statuses(voice, cases), voice("outlook.step_many"))
    (case,) = cases
    figures, verdict = _figures(voice, case), _verdict(case)
    if verdict == "not_met":
        key = "head_not_met" if "most_deaths" in case and _is_sound(case) else "head_too_many"
        return Advice(voice(f"outlook.{key}", **figures), "bad", steps=steps(voice, case))
    if not _is_sound(case):
        return cannot_tell(voice, voice("outlook.withheld"), cases, "")
    if not case.settings.bycatch:
        headline, step = sentences.bearable(voice, case), voice("limits.step_count")
        return Advice(headline, "unknown", voice("outlook.no_present"), steps=[step])
    if verdict == UNDETERMINED:
        return cannot_tell(voice, voice("outlook.head_undetermined", **figures), cases, PRESENT)
    return Advice(
        voice("outlook.head_met", **figures), "good", steps=[voice("outlook.step_keep", **figures)]
    )


def alarms(voice: Voice, case: Case) -> list[Alarm]:
    if _verdict(case) != "not_met":
        return []
    key = "alarm" if "most_deaths" in case and _is_sound(case) else "alarm_too_many"
    return [Alarm(voice(f"outlook.{key}", **_figures(voice, case)))]


def steps(voice: Voice, case: Case) -> list[str]:
    if _verdict(case) != "not_met":
        return []
    if "most_deaths" not in case or not _is_sound(case):
        return [voice("outlook.step_least")]
    share = sentences.cut_share(voice, case)
    step = voice("outlook.step_cut", share=share, **_figures(voice, case))
    return [in_turn(step, sentences.by_fishery(voice, case))]

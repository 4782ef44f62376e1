"""What page one takes from the stock fit."""

from dataclasses import replace

from bycatch_risk.report.answers import (
    answer,
    bad_news,
    by_gravity,
    cannot_tell,
    how_likely,
    of_many_stocks,
)
from bycatch_risk.report.chapter import Advice, Alarm, Status
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.findings import Case, status

_ANSWERS = {"under": "unlikely", "over": "likely", UNDETERMINED: "unknown"}


def _verdict(case: Case) -> str:
    return UNDETERMINED if rejections(case) else case.verdicts["mnpl"]


def _figures(voice: Voice, case: Case) -> dict[str, object]:
    likely = how_likely(voice, case["p_under_mnpl"])
    return {"mnpl": voice.percent(case.settings.mnpl), "likely": likely, **status(voice, case)}


def statuses(voice: Voice, cases: list[Case]) -> list[Status]:
    def own(case: Case) -> Status:
        kind = "doubted" if _verdict(case) == UNDETERMINED else "known"
        if rejections(case):
            kind = "rejected"
        basis = voice(f"stock_fit.basis_{kind}", **_figures(voice, case))
        given = answer(voice, _ANSWERS[_verdict(case)])
        given = bad_news(voice, case["p_under_mnpl"]) if given.tone == "bad" else given
        return Status(
            case.key.subject, voice("stock_fit.question"), given, basis, voice("stock_fit.topic")
        )

    return by_gravity(list(map(own, cases)))


def advice(voice: Voice, cases: list[Case]) -> Advice:
    step = voice("stock_fit.step_limits")
    if len(cases) > 1:
        return of_many_stocks(voice, statuses(voice, cases), step)
    (case,) = cases
    verdict, figures = _verdict(case), _figures(voice, case)
    if verdict == UNDETERMINED:
        key = "head_rejected" if rejections(case) else "head_undetermined"
        unknown = cannot_tell(voice, voice(f"stock_fit.{key}", **figures), cases, "mnpl")
        return replace(unknown, aside=voice("common.no_limit_examined"))
    headline = voice(f"stock_fit.head_{verdict}", **figures)
    tone = answer(voice, _ANSWERS[verdict]).tone
    return Advice(headline, tone, aside=voice("common.no_limit_examined"), steps=[step])


def alarms(voice: Voice, cases: list[Case]) -> list[Alarm]:
    if not (under := [case for case in cases if _verdict(case) == "under"]):
        return []
    if len(cases) == 1:
        return [
            Alarm(
                voice("stock_fit.alarm", **_figures(voice, under[0])),
                voice("stock_fit.step_depleted"),
            )
        ]
    names = voice.join((voice.label(case.key.subject) for case in under), 3)
    return [Alarm(voice("stock_fit.alarm_stocks", stocks=names), voice("stock_fit.step_depleted"))]

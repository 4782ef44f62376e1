"""What page one takes from the Leslie model."""

from bycatch_risk.report.answers import answer
from bycatch_risk.report.chapter import Advice, Status
from bycatch_risk.report.document import Mark
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.leslie.report.tables import growth_figures
from bycatch_risk.stages.leslie.results import LeslieResults

Case = LeslieResults


def _answer(voice: Voice, kind: str) -> Mark:
    return answer(voice, {"all": "yes", "some": "unknown", "none": "no"}[kind])


def advice(voice: Voice, case: Case, weightiest: str) -> Advice:
    kind, figures = growth_figures(voice, case)
    tone = "plain" if kind == "all" else _answer(voice, kind).tone
    headline, reason = (voice(f"leslie.{part}_{kind}", **figures) for part in ("head", "reason"))
    return Advice(
        headline,
        tone,
        reason,
        steps=[voice(f"leslie.step_{kind}", rate=voice(f"leslie.{weightiest}_plain"))],
    )


def statuses(voice: Voice, case: Case, weightiest: str) -> list[Status]:
    kind, figures = growth_figures(voice, case)
    matters = Mark(sentence(voice(f"leslie.{weightiest}_plain")), "plain")
    return [
        Status(
            "", voice("leslie.question"), _answer(voice, kind), voice("leslie.basis", **figures)
        ),
        Status("", voice("leslie.question_rate"), matters, voice("leslie.basis_rate")),
    ]

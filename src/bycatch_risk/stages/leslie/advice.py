"""What page one takes from the Leslie model."""

from bycatch_risk.report import plots
from bycatch_risk.report.answers import answer
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.chapter import Advice, Status
from bycatch_risk.report.document import Canvas, Figure, Mark
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.leslie.figures import Case
from bycatch_risk.stages.leslie.results import parameter_sets

_ADULT_SURVIVAL = 2  # its place in a set of parameters


def _growth(case: Case) -> dict[str, float]:
    return {s: case.estimate("lambda", s).value - 1 for s in parameter_sets(case.settings)}


def growth_figures(voice: Voice, case: Case) -> tuple[str, dict[str, object]]:
    """Whether it grows under all, some or none of the rates, and the figures that say so."""
    growth = _growth(case)
    spare = [case.estimate("extra_mortality", s).value for s, rate in growth.items() if rate > 0]
    kind = "none" if not spare else "all" if len(spare) == len(growth) else "some"
    return kind, {
        "rates": voice.span(
            voice.percent(min(growth.values()), 1), voice.percent(max(growth.values()), 1)
        ),
        "spare": voice.span(
            voice.percent(min(spare, default=0), 1), voice.percent(max(spare, default=0), 1)
        ),
        "most": voice.percent(max(spare, default=0), 1),
        "declining": len(growth) - len(spare),
        "total": len(growth),
    }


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


def picture(voice: Voice, case: Case) -> Figure:
    growth, sets = _growth(case), parameter_sets(case.settings)

    def draw(canvas: Canvas) -> None:
        axis = canvas.subplots()
        for grows, own in grouped(growth, lambda subject: growth[subject] > 0).items():
            rates = [100 * growth[subject] for subject in own]
            survival = [100 * sets[subject][_ADULT_SURVIVAL] for subject in own]
            style = plots.TONE_STYLES["good" if grows else "bad"]
            label = "grows" if grows else "declines"
            axis.plot(
                rates, survival, linestyle="", alpha=0.75, label=voice(f"leslie.{label}"), **style
            )
        axis.axvline(0, color=plots.INK, linewidth=0.8)
        axis.margins(y=0.2)
        plots.label_axes(
            canvas, voice("common.growth_axis"), plots.wrapped(voice("leslie.survival_axis"), 22)
        )
        plots.legend(canvas)

    alt = voice("leslie.picture_alt", **growth_figures(voice, case)[1])
    return Figure("", voice("leslie.picture_caption"), alt, draw, 2.8, phone_height=2.4)

"""What page one takes from the Leslie model."""

from bycatch_risk.report.answers import answer
from bycatch_risk.report.document import KeyFigure
from bycatch_risk.report.finding import Action, Finding, Severity, Status
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.leslie.claims import ranked_parameters
from bycatch_risk.stages.leslie.report.figures import picture
from bycatch_risk.stages.leslie.report.tables import growth_figures
from bycatch_risk.stages.leslie.results import LeslieResults

_ANSWERS = {"all": "yes", "some": "unknown", "none": "no"}


def findings(voice: Voice, case: LeslieResults) -> list[Finding]:
    """Return page one's finding on whether the population grows, and the reason for it."""
    kind, growth = growth_figures(voice, case)
    given = answer(voice, _ANSWERS[kind])
    rate = voice(f"leslie.{ranked_parameters(case)[0]}_plain")
    figures = (
        KeyFigure(voice("leslie.key_sets"), voice.fixed(len(case.sets))),
        KeyFigure(voice("leslie.key_growth"), str(growth["rates"])),
        KeyFigure(voice("leslie.key_rate"), sentence(rate)),
    )
    verdict = Finding(
        Severity.RESULT,
        voice(f"leslie.head_{kind}", **growth),
        "plain" if kind == "all" else given.tone,
        status=Status(voice("leslie.question"), given, voice("leslie.basis", **growth)),
        figures=figures,
        picture=picture(voice, case),
        actions=(Action(voice(f"leslie.step_{kind}", rate=rate), only_if_leading=True),),
    )
    return [verdict, Finding(Severity.RESULT, voice(f"leslie.reason_{kind}", **growth))]

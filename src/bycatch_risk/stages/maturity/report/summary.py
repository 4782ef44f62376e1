"""What page one takes from the age at first reproduction."""

from dataclasses import replace

from bycatch_risk.report.answers import only_an_estimate
from bycatch_risk.report.document import Figure, KeyFigure
from bycatch_risk.report.finding import Action, Finding
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.maturity.report.tables import afr_shown
from bycatch_risk.stages.maturity.results import MaturityResults


def findings(voice: Voice, case: MaturityResults, ogive: Figure) -> list[Finding]:
    """Return page one's estimate of the AFR, marked as unreliable if the ogive fits poorly."""
    ages = afr_shown(voice, case)
    interval = voice("common.interval_of", interval=voice.span(ages["low"], ages["high"]))
    figure = KeyFigure(voice("maturity.afr_axis"), ages["mean"], interval)
    picture = replace(ogive, height=2.3, phone_height=2.6)
    estimate, limitation = only_an_estimate(
        voice, voice("maturity.head", mean=ages["mean"]), figure, picture=picture
    )
    if not case.ogive_misfit:
        return [estimate, limitation]
    check = Action(voice("maturity.step_check"), only_if_leading=True)
    return [
        replace(estimate, tone="unknown", actions=(check, *estimate.actions)),
        replace(limitation, text=voice("maturity.unreliable")),
    ]

"""The job that draws one language's figures."""

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import Figure
from bycatch_risk.report.render.figures import draw
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Files, Job


def draw_figures(job: Job) -> Files:
    document = document_for(job, job.scenario)
    voice = Voice(document.language)
    return {f"{figure.key}.svg": draw(figure, voice) for figure in document.blocks(Figure)}

"""The job that draws one language's figures."""

from dataclasses import replace

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import SMALL_WIDTH, Figure
from bycatch_risk.report.render.figures import draw
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Files, Job


def draw_figures(job: Job) -> Files:
    document = document_for(job, job.scenario)
    voice, files = Voice(document.language), {}
    for figure in document.blocks(Figure):
        files[f"{figure.key}.svg"] = draw(figure, voice)
        if figure.phone_height:
            narrow = replace(figure, width=SMALL_WIDTH, height=figure.phone_height)
            files[f"phone/{figure.key}.svg"] = draw(narrow, voice)
    return files

"""The job that renders one language's report, in every format."""

from pathlib import Path

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import Figure
from bycatch_risk.report.render.html import render_html
from bycatch_risk.report.render.pdf import render_pdf
from bycatch_risk.report.render.text import render_text
from bycatch_risk.results.job import Files, Job


def render_report(job: Job) -> Files:
    language = job.scenario
    document, drawn = document_for(job, language), Path(job.folder, "figures", language)
    figures = {
        figure.key: (drawn / f"{figure.key}.svg").read_bytes() for figure in document.blocks(Figure)
    }
    narrow = {
        figure.key: (drawn / "phone" / f"{figure.key}.svg").read_bytes()
        for figure in document.blocks(Figure)
        if figure.phone_height
    }
    return {
        f"report.{language}.html": render_html(document, figures, narrow),
        f"report.{language}.pdf": render_pdf(document, figures, job.settings["SOURCE_DATE_EPOCH"]),
        f"report.{language}.txt": render_text(document),
    }

"""One language's report, in every format."""

import textwrap
from pathlib import Path

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import Document, Figure
from bycatch_risk.report.render.html import render_html
from bycatch_risk.report.render.pdf import render_pdf
from bycatch_risk.results.job import Files, Job


def render_report(job: Job) -> Files:
    language = job.scenario
    document, drawn = document_for(job, language), Path(job.folder, "figures", language)
    figures = {
        figure.key: (drawn / f"{figure.key}.svg").read_bytes() for figure in document.blocks(Figure)
    }
    return {
        f"report.{language}.html": render_html(document, figures),
        f"report.{language}.pdf": render_pdf(document, figures, job.settings["SOURCE_DATE_EPOCH"]),
        f"report.{language}.txt": _summary(document),
    }


def _summary(document: Document) -> bytes:
    """Page one as plain text, for the terminal."""

    def bullets(items: list[str]) -> list[str]:
        return [
            textwrap.fill(item, 96, initial_indent="  - ", subsequent_indent="    ")
            for item in items
        ]

    lines = [document.title, *bullets(document.findings)]
    if document.cautions:
        lines += [f"  {document.words['cautions']}:", *bullets(document.cautions)]
    text = "".join(char for char in "\n".join(lines) if char.isprintable() or char.isspace())
    return f"{text}\n".encode()

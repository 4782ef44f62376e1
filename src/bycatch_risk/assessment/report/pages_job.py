"""The job that renders the report in one language and one format."""

from pathlib import Path

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import Document, Figure
from bycatch_risk.report.render.html import render_html
from bycatch_risk.report.render.pdf import render_pdf
from bycatch_risk.report.render.text import render_text
from bycatch_risk.results.job import Files, Job


def render_report(job: Job) -> Files:
    """Return the report's file in the job's language and format, using the drawn figures."""
    ending, language = job.subject, job.scenario
    document = document_for(job, language)
    return {f"report.{language}.{ending}": _rendered(document, ending, job)}


def _rendered(document: Document, ending: str, job: Job) -> bytes:
    drawn, epoch = Path(job.folder, "figures", document.language), job.settings["SOURCE_DATE_EPOCH"]
    figures = list(document.blocks(Figure))

    def pictures(pattern: str, of_figures: list[Figure]) -> dict[str, bytes]:
        return {
            figure.key: (drawn / pattern.format(figure.key)).read_bytes() for figure in of_figures
        }

    if ending == "html":
        narrow = pictures("phone/{}.svg", [figure for figure in figures if figure.phone_height])
        return render_html(document, pictures("{}.svg", figures), narrow)
    if ending == "pdf":
        return render_pdf(document, pictures("{}.svg", figures), epoch)
    if ending == "docx":
        # Late, so that only those who ask for Word wait for its library to load.
        from bycatch_risk.report.render.word import render_word

        return render_word(document, pictures("{}.png", figures), epoch)
    return render_text(document)

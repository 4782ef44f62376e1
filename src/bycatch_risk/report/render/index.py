"""The page that links the reports of a run."""

from bycatch_risk.inputs.wording import Wording
from bycatch_risk.report.render.templating import render_template
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Files, Job

_NAMES = {"html": "HTML", "pdf": "PDF", "docx": "Word"}


def write_index(job: Job) -> Files:
    """Return index.html, which links every report of the run in each language and format."""
    reports = job.settings["reports"]
    voice = Voice(reports[0]["languages"][0])
    entries = [
        {
            "name": report["name"],
            "title": Wording.model_validate(report["title"] or report["name"]).within(
                voice.language
            ),
            "formats": {ending: _NAMES[ending] for ending in report["formats"]},
            "languages": {code: Voice(code)("common.language") for code in report["languages"]},
        }
        for report in reports
    ]
    return {"index.html": render_template("index.html", entries=entries, voice=voice)}

"""The job that draws one language's figures, or takes them from its last run where it can."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.assessment.report.sealing import seal, unseal
from bycatch_risk.report.document import SMALL_WIDTH, Document, Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Files, Job, checksum, json_bytes, write_whole
from bycatch_risk.results.locks import STATE


def draw_figures(job: Job) -> Files:
    document = document_for(job, job.scenario)
    voice, files = Voice(document.language), {}
    kept = Path(STATE, "drawn", job.assessment, job.scenario)
    unused = set(kept.glob("*"))
    for name, figure in _by_file(document):
        packed = seal(figure, voice)
        path = kept / f"{checksum(json_bytes(job.code) + packed)[:32]}.svg"
        if not path.exists():
            # Late, as Matplotlib takes longer to load than a figure to draw.
            from bycatch_risk.report.render.figures import draw

            write_whole(path, draw(*unseal(packed)))
        files[name] = path.read_bytes()
        unused.discard(path)
    for path in unused:
        path.unlink()
    return files


def _by_file(document: Document) -> Iterator[tuple[str, Figure]]:
    for figure in document.blocks(Figure):
        yield f"{figure.key}.svg", figure
        if figure.phone_height:
            narrow = replace(figure, width=SMALL_WIDTH, height=figure.phone_height)
            yield f"phone/{figure.key}.svg", narrow

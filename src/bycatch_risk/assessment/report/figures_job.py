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
        key = checksum(json_bytes(job.code) + packed)[:32]
        picture = _cached_picture(kept, key)
        if picture is None:
            # Late, as Matplotlib takes longer to load than a figure to draw.
            from bycatch_risk.report.render.figures import draw

            picture = draw(*unseal(packed))
            write_whole(kept / _cache_name(key, picture), picture)
        files[name] = picture
        unused.discard(kept / _cache_name(key, picture))
    for path in unused:
        path.unlink()
    return files


def _cache_name(key: str, picture: bytes) -> str:
    """The checksum covers the key too, so that one figure's picture cannot pass for another's."""
    return f"{key}-{checksum(key.encode() + picture)[:16]}.svg"


def _cached_picture(folder: Path, key: str) -> bytes | None:
    """Return the picture that was drawn for this key, or None if it is absent or altered."""
    for path in folder.glob(f"{key}-*.svg"):
        picture = path.read_bytes()
        if path.name == _cache_name(key, picture):
            return picture
    return None


def _by_file(document: Document) -> Iterator[tuple[str, Figure]]:
    for figure in document.blocks(Figure, with_unprinted=True):
        yield f"{figure.key}.svg", figure
        if figure.phone_height:
            narrow = replace(figure, width=SMALL_WIDTH, height=figure.phone_height)
            yield f"phone/{figure.key}.svg", narrow

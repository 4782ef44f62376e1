"""The job that draws one language's figures, or takes them from its last run where it can."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.assessment.report.sealing import seal, unseal
from bycatch_risk.report.document import SMALL_WIDTH, Document, Figure
from bycatch_risk.report.render.png import png_of
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Files, Job, checksum, json_bytes, write_whole
from bycatch_risk.results.locks import STATE


def draw_figures(job: Job) -> Files:
    """Return the files of one language's figures, drawing only those that are not cached."""
    document = document_for(job, job.scenario)
    voice, files = Voice(document.language), {}
    kept = Path(STATE, "drawn", job.assessment, job.scenario)
    unused = set(kept.glob("*"))

    def cached(basis: bytes, ending: str, make: Callable[[bytes], bytes]) -> bytes:
        key = checksum(json_bytes(job.code) + basis)[:32]
        picture = _cached_picture(kept, key, ending)
        if picture is None:
            picture = make(basis)
            write_whole(kept / _cache_name(key, picture, ending), picture)
        unused.discard(kept / _cache_name(key, picture, ending))
        return picture

    for name, figure in _by_file(document):
        svg = files[f"{name}.svg"] = cached(seal(figure, voice), "svg", _drawn)
        if job.settings["png"] and name == figure.key:
            files[f"{name}.png"] = cached(svg, "png", png_of)
    for path in unused:
        path.unlink()
    return files


def _drawn(sealed: bytes) -> bytes:
    # Late, as Matplotlib takes longer to load than a figure to draw.
    from bycatch_risk.report.render.figures import draw

    return draw(*unseal(sealed))


def _cache_name(key: str, picture: bytes, ending: str) -> str:
    """The checksum covers the key too, so that one figure's picture cannot pass for another's."""
    return f"{key}-{checksum(key.encode() + picture)[:16]}.{ending}"


def _cached_picture(folder: Path, key: str, ending: str) -> bytes | None:
    """Return the picture that was drawn for this key, or None if it is absent or altered."""
    for path in folder.glob(f"{key}-*.{ending}"):
        picture = path.read_bytes()
        if path.name == _cache_name(key, picture, ending):
            return picture
    return None


def _by_file(document: Document) -> Iterator[tuple[str, Figure]]:
    for figure in document.blocks(Figure, with_unprinted=True):
        yield figure.key, figure
        if figure.phone_height:
            narrow = replace(figure, width=SMALL_WIDTH, height=figure.phone_height)
            yield f"phone/{figure.key}", narrow

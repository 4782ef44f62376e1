"""References, and what is needed to repeat the run."""

from collections.abc import Iterable

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report import signature
from bycatch_risk.report.document import Block, Bullets, Paragraph, Table
from bycatch_risk.report.voice import WORDING, Voice, read_phrases
from bycatch_risk.results.estimates import ESTIMATES
from bycatch_risk.results.job import checksum
from bycatch_risk.results.store import Results


def references(keys: Iterable[str], header: Header) -> list[Block]:
    """Return one sorted list of the cited references and the user's own."""
    known = read_phrases(WORDING / "references.yaml")
    entries = sorted({*(known[key] for key in keys), *header.references})
    return [Bullets(entries)] if entries else []


def blocks(results: Results, header: Header, voice: Voice) -> list[Block]:
    """Return the annex with the authors, licence, software versions, seed and checksums."""
    versions = voice.join(
        f"{name} {version}" for name, version in results.manifest["versions"].items()
    )
    sums = {(table.name, table.sha256): None for table in results.tables.values()}
    sums[ESTIMATES, checksum((results.folder / ESTIMATES).read_bytes())] = None
    names = signature.authors(header)
    signed = [voice("common.by_authors", names=voice.join(names, len(names)))] if names else []
    signed += [voice("common.licensed", licence=header.licence)] if header.licence else []
    return [
        *([Paragraph(" ".join(signed))] if signed else []),
        Paragraph(voice("common.provenance_text", versions=versions, seed=str(results.seed))),
        Table(
            "checksums",
            voice("common.checksums_caption"),
            [voice("data.file"), "SHA-256"],
            list(sums),
        ),
    ]

"""Builds a paragraph from sentences, each of which may cite tables and figures."""

from bycatch_risk.report.document import Block, Figure, Inline, Paragraph, Reference, Table
from bycatch_risk.report.voice import sentence

_MOST_REFERENCES = 3


def prose(*items: str | Table | Figure | None) -> Paragraph:
    """Tables and figures are cited in brackets, at the end of the sentence before them."""
    sentences: list[tuple[str, list[Table | Figure]]] = []
    for item in items:
        if not item:
            continue
        if isinstance(item, str):
            sentences.append((sentence(item), []))
        elif sentences:
            sentences[-1][1].append(item)
    parts: list[Inline] = []
    for text, cited in sentences:
        parts += [" "] if parts else []
        parts += [text.removesuffix("."), " (", *_citations(cited), ")."] if cited else [text]
    return Paragraph(parts)


def paragraph_and_blocks(*items: str | Table | Figure | None) -> list[Block]:
    """That paragraph, and then all that it cites."""
    return [prose(*items), *(item for item in items if isinstance(item, Table | Figure))]


def about(text: str, *blocks: Table | Figure) -> list[str | Table | Figure]:
    """A sentence that is worth saying only if there is something to point at."""
    return [text, *blocks] if blocks else []


def _citations(cited: list[Table | Figure]) -> list[Inline]:
    """A long run of one kind, in the text or in the annex, is given by its two ends."""
    parts: list[Inline] = []
    for kind in dict.fromkeys((type(block), block.annexed) for block in cited):
        of_kind = [Reference(block) for block in cited if (type(block), block.annexed) == kind]
        if len(of_kind) > _MOST_REFERENCES:
            parts += [", ", of_kind[0], " – ", of_kind[-1]]
        else:
            parts += [part for reference in of_kind for part in (", ", reference)]
    return parts[1:]

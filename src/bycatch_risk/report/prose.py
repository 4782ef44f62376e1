"""Builds a paragraph from sentences, each of which may cite tables and figures."""

from bycatch_risk.report.document import Block, Figure, Inline, Paragraph, Reference, Table
from bycatch_risk.report.voice import sentence

_MOST_REFERENCES = 3


def has_one_row(block: Block) -> bool:
    """Return whether this is a table that the report writes out as a sentence."""
    return isinstance(block, Table) and bool(block.key) and len(block.rows) == 1


def prose(*items: str | Table | Figure | None) -> Paragraph:
    """Return a paragraph that cites each table and figure in the sentence before it."""
    sentences: list[tuple[str, list[Table | Figure]]] = []
    for item in items:
        if not item:
            continue
        if isinstance(item, str):
            sentences.append((sentence(item), []))
        elif sentences and item.place != "file" and not has_one_row(item):
            sentences[-1][1].append(item)
    parts: list[Inline] = []
    for text, cited in sentences:
        parts += [" "] if parts else []
        if not cited:
            parts.append(text)
        elif text.endswith(")."):  # two brackets in a row are hard to read
            parts += [text.removesuffix(")."), "; ", *_citations(cited), ")."]
        else:
            parts += [text.removesuffix("."), " (", *_citations(cited), ")."]
    return Paragraph(parts)


def paragraph_and_blocks(*items: str | Table | Figure | None) -> list[Block]:
    """Return the paragraph that `prose` builds, followed by the tables and figures in `items`."""
    paragraph = prose(*items)
    blocks: list[Block] = [paragraph] if paragraph.parts else []
    return blocks + [item for item in items if isinstance(item, Table | Figure)]


def _citations(cited: list[Table | Figure]) -> list[Inline]:
    """Return the references, giving many of one kind and place as a range from first to last."""
    parts: list[Inline] = []
    for kind in dict.fromkeys((type(block), block.place) for block in cited):
        of_kind = [Reference(block) for block in cited if (type(block), block.place) == kind]
        if len(of_kind) > _MOST_REFERENCES:
            parts += [", ", of_kind[0], " – ", of_kind[-1]]
        else:
            parts += [part for reference in of_kind for part in (", ", reference)]
    return parts[1:]

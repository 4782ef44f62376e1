"""Decides whether a table or figure is printed in the text, in the annex or not at all."""

from collections.abc import Collection

from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Document, Figure, Heading, Paragraph, Table
from bycatch_risk.report.prose import has_one_row
from bycatch_risk.report.voice import Voice

_LONGEST_IN_TEXT = 24  # rows


def print_counterparts(chapter: Chapter, keys: Collection[str]) -> None:
    """Move to the annex what would go unprinted, if it matches a publication's table or figure."""
    for block in (*chapter.methods, *chapter.results, *chapter.options):
        if isinstance(block, Table | Figure) and block.place == "file" and block.key in keys:
            block.place = "annex"


def is_annexed(block: Block) -> bool:
    """Return whether a block goes in the annex, because it is marked so or is a long table."""
    if not isinstance(block, Table | Figure) or block.place == "file":
        return False
    is_long = isinstance(block, Table) and (not block.printed or len(block.rows) > _LONGEST_IN_TEXT)
    return block.place == "annex" or is_long


def take_unprinted(document: Document, counterparts: Collection[str], voice: Voice) -> None:
    """Move the file-only blocks out of the sections, and into `document.unprinted`.

    A table of one row is moved too and replaced by a sentence, unless it is among `counterparts`.
    """
    for section in document.sections:
        kept: list[Block] = []
        for block in section.blocks:
            if isinstance(block, Table | Figure) and block.place == "file":
                document.unprinted.append(block)
            elif isinstance(block, Table) and has_one_row(block) and block.key not in counterparts:
                document.unprinted.append(block)
                kept.append(_as_sentence(block, voice))
            else:
                kept.append(block)
        section.blocks = kept if section.key in ("introduction", "discussion") else _tidied(kept)
    document.sections = [section for section in document.sections if section.blocks]


def _as_sentence(table: Table, voice: Voice) -> Paragraph:
    pairs = zip(table.header, map(str, table.rows[0]), strict=True)
    values = voice.clauses(voice.labelled(name, text) for name, text in pairs if text != "–")
    return Paragraph(" ".join([table.caption, values.removesuffix(".") + ".", *table.notes]))


def _tidied(blocks: list[Block]) -> list[Block]:
    """Return the blocks, less each heading that has nothing left under it."""
    return [
        block
        for block, following in zip(blocks, [*blocks[1:], None], strict=False)
        if not (isinstance(block, Heading) and isinstance(following, Heading | None))
    ]

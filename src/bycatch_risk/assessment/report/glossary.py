"""Explains the terms that a report uses, and no others."""

import re
import unicodedata
from collections.abc import Iterator

from bycatch_risk.report.document import Block, Bullets, Document, Figure, Paragraph, Table, Terms
from bycatch_risk.report.voice import Voice, sentence

_TERM = "glossary.term_"


def _texts(document: Document) -> Iterator[str]:
    sheet = document.sheet
    yield from sheet.texts()
    for block in (sheet.status, *(b for section in document.sections for b in section.blocks)):
        match block:
            case Paragraph():
                yield from map(str, block.parts)
            case Bullets():
                yield from block.items
            case Figure():
                yield block.caption
            case Table():
                yield from (block.caption, *block.header, *block.notes)
                yield from (
                    cell for row in block.rows[:40] for cell in row if isinstance(cell, str)
                )


def glossary(document: Document, voice: Voice) -> list[Block]:
    """Return the definitions of the terms that the document uses, in alphabetical order."""
    text, pairs = "\n".join(_texts(document)), []
    for key in voice.keys_starting(_TERM):
        # "Carrying capacity (K)" is found by its words, in any case, or by its symbol.
        words, _, symbol = voice(key).removesuffix(")").partition(" (")
        pattern = rf"(?i:\b{re.escape(words)})" + (rf"|\b{re.escape(symbol)}\b" if symbol else "")
        if re.search(pattern, text):
            pairs.append((sentence(voice(key)), voice(key.replace(_TERM, "glossary.is_"))))
    return [Terms(sorted(pairs, key=lambda pair: _alphabetical(pair[0])))]


def _alphabetical(term: str) -> str:
    return unicodedata.normalize("NFD", term).casefold()

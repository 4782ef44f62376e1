"""Writes text into a Word paragraph. It is only ever text: never markup, and never a field."""

import re
from collections.abc import Iterable
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import RGBColor
from docx.text.paragraph import Paragraph
from docx.text.run import Run

from bycatch_risk.report.document import SYMBOLS, Cell, Document, Inline, Mark, Reference, Span
from bycatch_risk.report.render.word.elements import element, xml_of
from bycatch_risk.report.render.word.styles import COLOURS

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_xml_text(text: str) -> str:
    """Return the text, with each character that XML cannot hold shown by its code point."""
    return _NOT_XML.sub(lambda found: f"[U+{ord(found[0]):04X}]", text)


def start_field(paragraph: Paragraph, instruction: str) -> None:
    """Open a field, which Word can update. What follows is its value until then."""
    code = element("w:instrText")
    code.text = f" {instruction} "
    code.set(qn("xml:space"), "preserve")
    begin, separate = (element("w:fldChar", fldCharType=kind) for kind in ("begin", "separate"))
    for part in (begin, code, separate):
        paragraph.add_run().element.append(part)


def end_field(paragraph: Paragraph) -> None:
    """Close the field that `start_field` opened."""
    paragraph.add_run().element.append(element("w:fldChar", fldCharType="end"))


def add_field(paragraph: Paragraph, instruction: str, value: str) -> None:
    """Append a whole field, which shows `value` until Word updates it."""
    start_field(paragraph, instruction)
    paragraph.add_run(value)
    end_field(paragraph)


class TextWriter:
    """Writes runs of text, with species' names in italics and live cross-references."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._bookmarks: dict[str, int] = {}

    def add(self, paragraph: Paragraph, text: str, bold: bool = False) -> list[Run]:
        """Append text with the names of species in italics, and return the new runs."""
        runs = []
        for part, is_species in self._document.with_italics(as_xml_text(text)):
            if part:
                runs.append(run := paragraph.add_run(part))
                run.italic, run.bold = is_species or None, bold or None
        return runs

    def add_cell(self, paragraph: Paragraph, cell: Cell) -> None:
        """Append a table cell's text. A verdict also gets its symbol and colour."""
        if not isinstance(cell, Mark):
            self.add(paragraph, str(cell))
            return
        text = f"{SYMBOLS[cell.tone]}\xa0{cell.text}".lstrip()
        for run in self.add(paragraph, text, bold=True):
            run.font.color.rgb = RGBColor.from_string(COLOURS[cell.tone][0])

    def add_parts(self, paragraph: Paragraph, parts: Iterable[Inline]) -> None:
        """Append plain text, styled spans and cross-references in order."""
        for part in parts:
            if isinstance(part, Reference):
                add_field(
                    paragraph,
                    f"REF {self._name(part.target.anchor)} \\h \\* MERGEFORMAT",
                    str(part),
                )
            elif isinstance(part, Span):
                self._add_span(paragraph, part)
            else:
                self.add(paragraph, part)

    def _add_span(self, paragraph: Paragraph, span: Span) -> None:
        runs = self.add(paragraph, span.text, bold="strong" in span.styles)
        for run in runs:
            run.italic = "em" in span.styles or run.italic
            run.font.name = "Courier New" if "code" in span.styles else None
        if span.link:
            target = paragraph.part.relate_to(span.link, RELATIONSHIP_TYPE.HYPERLINK, True)
            _link(paragraph, runs).set(qn("r:id"), target)

    def add_link(self, paragraph: Paragraph, text: str, anchor: str) -> None:
        """Write a link to a bookmark."""
        _link(paragraph, self.add(paragraph, text)).set(qn("w:anchor"), self._name(anchor))

    def bookmark(self, paragraph: Paragraph, anchor: str) -> None:
        """Mark all that the paragraph holds so far as the target of links and references."""
        name, xml = self._name(anchor), xml_of(paragraph)
        number = self._bookmarks[anchor]
        paragraph.runs[0].element.addprevious(element("w:bookmarkStart", id=number, name=name))
        xml.append(element("w:bookmarkEnd", id=number))

    def _name(self, anchor: str) -> str:
        """Return an anchor's numbered bookmark name, since Word allows few characters in one."""
        return f"_Ref{self._bookmarks.setdefault(anchor, len(self._bookmarks) + 1):06d}"


def _link(paragraph: Paragraph, runs: list[Run]) -> Any:
    for run in runs:
        run.style = "Hyperlink"
    xml_of(paragraph).append(link := element("w:hyperlink", *(run.element for run in runs)))
    return link

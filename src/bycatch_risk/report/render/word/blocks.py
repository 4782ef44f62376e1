"""Writes each kind of block into the Word file."""

import io
from typing import Any

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Inches
from docx.text.paragraph import Paragraph as WordParagraph

from bycatch_risk.report.document import (
    Block,
    Bullets,
    Document,
    Equation,
    Figure,
    Heading,
    Listing,
    Paragraph,
    Quotation,
    Section,
    Table,
    Terms,
    Verbatim,
)
from bycatch_risk.report.render.mathml import mathml_of
from bycatch_risk.report.render.word.elements import xml_of
from bycatch_risk.report.render.word.equations import office_math
from bycatch_risk.report.render.word.tables import add_table
from bycatch_risk.report.render.word.text import (
    TextWriter,
    add_field,
    as_xml_text,
    end_field,
    start_field,
)

_DEEPEST_LIST = 3  # levels that have a style


class BlockWriter:
    def __init__(self, file: WordFile, document: Document, pictures: dict[str, bytes]) -> None:
        self.file, self.text = file, TextWriter(document)
        self._document, self._pictures = document, pictures
        self._equations = mathml_of(document)

    def paragraph(self, style: str, text: str = "") -> WordParagraph:
        """Append a paragraph in the named style, and return it."""
        paragraph = self.file.add_paragraph(style=style)
        self.text.add(paragraph, text)
        return paragraph

    def _title(self, section: Section) -> str:
        annex = f"{self._document.words['annex']} " if section.annex else ""
        return f"{annex}{section.number}. {section.title}"

    def contents(self) -> None:
        """Write a table of contents with no page numbers, which only Word's layout could give."""
        heading = self.paragraph("Summary Heading", self._document.words["contents"])
        heading.paragraph_format.page_break_before = True
        for index, section in enumerate(self._document.sections):
            entry = self.paragraph("toc 1")
            if index == 0:
                start_field(entry, 'TOC \\o "1-1" \\h')
            self.text.add_link(entry, self._title(section), section.key)
        end_field(entry)

    def section(self, section: Section) -> None:
        """Write a section's numbered and bookmarked heading, and then its blocks."""
        self.text.bookmark(self.paragraph("Heading 1", self._title(section)), section.key)
        self._blocks(section.blocks)

    def _blocks(self, blocks: list[Block], style: str = "Normal", depth: int = 0) -> None:
        for block in blocks:
            match block:
                case Heading():
                    self.paragraph(f"Heading {block.depth + 1}", block.text)
                case Paragraph():
                    self.text.add_parts(self.paragraph(style), block.parts)
                case Bullets():
                    self.bullets(block.items)
                case Listing():
                    self._listing(block, depth + 1)
                case Quotation():
                    self._blocks(block.blocks, "Quote", depth)
                case Verbatim():
                    self.paragraph("Code", block.text)
                case Terms():
                    self._terms(block)
                case Equation():
                    equation = office_math(self._equations[block.source])
                    xml_of(self.paragraph("Equation")).append(equation)
                case Table():
                    self._table(block)
                case Figure():
                    self.figure(block)

    def bullets(self, items: list[str]) -> None:
        """Write each item as a paragraph of a bulleted list."""
        for item in items:
            self.paragraph("List Bullet", item)

    def _listing(self, listing: Listing, depth: int) -> None:
        level = f" {min(depth, _DEEPEST_LIST)}" if depth > 1 else ""
        style = ("List Bullet" if listing.start is None else "List Number") + level
        numbering = None if listing.start is None else self._restarted(style, listing.start)
        for entry in listing.entries:
            first, rest = self.paragraph(style), entry
            if entry and isinstance(entry[0], Paragraph):
                self.text.add_parts(first, entry[0].parts)
                rest = entry[1:]
            if numbering is not None:
                xml_of(first).get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = numbering
            self._blocks(rest, f"List Continue{level}", depth)

    def _restarted(self, style: str, start: int) -> int:
        """Return a new numbering in this style. Without one, all lists would count on together."""
        styles: Any = self.file.styles
        numberings: Any = self.file.part.numbering_part.element
        of_style = numberings.num_having_numId(styles[style].element.pPr.numPr.numId.val)
        numbering = numberings.add_num(of_style.abstractNumId.val)
        numbering.add_lvlOverride(0).add_startOverride(start)
        return int(numbering.numId)

    def _terms(self, terms: Terms) -> None:
        for term, meaning in terms.pairs:
            paragraph = self.paragraph("Definition")
            self.text.add(paragraph, f"{term}. ", bold=True)
            self.text.add(paragraph, meaning)

    def _caption(self, block: Table | Figure) -> WordParagraph:
        """Write a caption whose number is a field, so that Word can renumber it after an edit."""
        caption = self.paragraph("Caption")
        if block.label:
            word = block.label.rstrip("0123456789")
            self.text.add(caption, word)
            sequence = f"SEQ {'_'.join(word.split())} \\* ARABIC"
            add_field(caption, sequence, block.label.removeprefix(word))
            self.text.bookmark(caption, block.anchor)
            self.text.add(caption, ". ")
            for run in caption.runs:
                run.bold = True
        self.text.add(caption, block.caption)
        return caption

    def _table(self, table: Table) -> None:
        if table.caption:
            self._caption(table).paragraph_format.keep_with_next = True
        if table.printed:
            self.grid(table)
        else:
            path = f"tables/{self._document.language}/{table.key}.csv"
            self.paragraph("Note", f"{self._document.words['unprinted']} {path}")

    def grid(self, table: Table) -> None:
        """Write a table's cells and its notes. Word needs a paragraph after any table."""
        alignments = [WD_ALIGN_PARAGRAPH.RIGHT if right else None for right in table.numeric]
        add_table(self.file, self.text, [table.header, *table.rows], alignments)
        self.paragraph("Note", "\n".join(table.notes))

    def figure(self, figure: Figure) -> None:
        """Write a figure's picture, with its alternative text and its caption."""
        run = self.paragraph("Figure").add_run()
        run.add_picture(io.BytesIO(self._pictures[figure.key]), width=Inches(figure.width))
        (properties,) = run.element.xpath(".//wp:docPr")
        properties.set("descr", as_xml_text(figure.alt))
        self._caption(figure)

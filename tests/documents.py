"""A report's words and tables, built in memory: no figure is drawn, and no HTML or PDF rendered."""

from dataclasses import replace
from typing import get_args

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.build import build_document
from bycatch_risk.inputs.fields import Language
from bycatch_risk.report.document import Bullets, Figure, Heading, Paragraph, Table, Terms
from bycatch_risk.report.render.text import render_text


class Report:
    """The report in one language. The others are built too, so that a missing phrase fails."""

    def __init__(self, results, language="en"):
        documents = {
            code: build_document(results, Header(), code, {}) for code in get_args(Language)
        }
        assert all(document.sheet.headline for document in documents.values())
        self.document = documents[language]

    @property
    def summary(self):
        """What report.LANGUAGE.txt holds, on one line."""
        return _one_line(render_text(self.document).decode())

    @property
    def page_one(self):
        """The summary, less the caveats and fixes that are only for the analyst."""
        sheet = replace(self.document.sheet, further_caveats=[])
        return _one_line(render_text(replace(self.document, sheet=sheet)).decode())

    @property
    def headline(self):
        return _one_line(self.document.sheet.headline)

    @property
    def advice(self):
        return _one_line(" ".join(self.document.sheet.advice))

    @property
    def key_figures(self):
        """Each value by its name, with an asterisk if it was assumed."""
        return {figure.name: figure.marked for figure in self.document.sheet.key_figures}

    @property
    def text(self):
        """The summary, and the headings, prose, tables and captions of every section."""
        blocks = (block for section in self.document.sections for block in section.blocks)
        texts = (str(text) for block in blocks for text in _texts_in(block))
        return _one_line(" ".join([self.summary, *texts]))

    @property
    def figure_keys(self):
        return [figure.key for figure in self.document.blocks(Figure, with_unprinted=True)]

    def table(self, key):
        """Its rows as they are printed, each by the headers."""
        tables = self.document.blocks(Table, with_unprinted=True)
        (table,) = (table for table in tables if table.key == key)
        return [dict(zip(table.header, map(str, row), strict=True)) for row in table.rows]

    def rows(self, key):
        return [list(row.values()) for row in self.table(key)]


def _one_line(text):
    return " ".join(text.split())


def _texts_in(block):
    match block:
        case Heading():
            return [block.text]
        case Paragraph():
            return ["".join(map(str, block.parts))]
        case Bullets():
            return block.items
        case Terms():
            return [text for pair in block.pairs for text in pair]
        case Table():
            cells = (cell for row in block.rows for cell in row)
            return [block.caption, *block.header, *cells, *block.notes]
        case Figure():
            return [block.caption, block.alt]
    return []

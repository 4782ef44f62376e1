"""Writes page one into the Word file."""

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt, RGBColor

from bycatch_risk.report.document import Document, KeyFigure
from bycatch_risk.report.render.word.blocks import BlockWriter
from bycatch_risk.report.render.word.styles import AMBER, tint_headline
from bycatch_risk.report.render.word.tables import add_table


def write_page_one(writer: BlockWriter, document: Document) -> None:
    """Write the title, headline, picture, key figures, status table, advice and caveats."""
    sheet = document.sheet
    writer.paragraph("Subtitle", document.subtitle)
    writer.paragraph("Title", document.title)
    if document.byline:
        writer.paragraph("Subtitle", document.byline)
    tint_headline(writer.file, sheet.tone)
    headline = writer.paragraph("Headline")
    for run in writer.text.add(headline, sheet.proviso and f"{sheet.proviso}\n"):
        run.font.color.rgb, run.font.size = RGBColor.from_string(AMBER), Pt(10.5)
    writer.text.add(headline, sheet.headline)
    if sheet.picture:
        writer.figure(sheet.picture)
    if sheet.key_figures:
        _key_figures(writer, sheet.key_figures)
    writer.paragraph("Note", sheet.assumed)
    if sheet.status:
        writer.grid(sheet.status)
    for key, items in (("advice", sheet.advice), ("caveats", sheet.caveats)):
        if items:
            writer.paragraph("Summary Heading", document.words[key])
            writer.bullets(items)
    writer.paragraph("Note", " ".join(sheet.small_print))


def _key_figures(writer: BlockWriter, figures: list[KeyFigure]) -> None:
    grid = [[figure.name for figure in figures], [figure.marked for figure in figures]]
    if any(figure.detail for figure in figures):
        grid.append([figure.detail for figure in figures])
    add_table(writer.file, writer.text, grid, [WD_ALIGN_PARAGRAPH.CENTER] * len(figures))

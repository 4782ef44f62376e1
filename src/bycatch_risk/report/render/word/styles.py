"""The page and the styles of the Word file. A reader can restyle the report by editing these."""

from typing import Any

from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Cm, Mm, Pt, RGBColor

from bycatch_risk.report.document import Tone
from bycatch_risk.report.render.word.elements import border, element, shading

BLUE, AMBER, GREY = "14507A", "8A3A00", "444444"
# The ink and the tint of each tone, as in the PDF.
COLOURS: dict[Tone, tuple[str, str]] = {
    "bad": ("A32D00", "FDEEE7"),
    "warn": ("855400", "FFF6DD"),
    "unknown": ("4A4F57", "EEF0F3"),
    "good": ("00654B", "E6F5EF"),
    "plain": (BLUE, "EAF2F8"),
}
TEXT_WIDTH = Cm(16.8)
TABLE = "Report Table"
_FONT = "Times New Roman"
_LOCALES = {"en": "en-GB", "es": "es-ES", "pt": "pt-BR", "fr": "fr-FR"}
# For each paragraph style: its size, the space before and after it in points, and its colour.
_PARAGRAPHS: dict[str, tuple[float, float, float, str]] = {
    "Normal": (10.5, 0, 6, ""),
    "Title": (18, 0, 3, BLUE),
    "Subtitle": (10.5, 0, 3, GREY),
    "Heading 1": (14, 14, 5, BLUE),
    "Heading 2": (12, 10, 4, BLUE),
    "Heading 3": (10.5, 8, 3, BLUE),
    "Heading 4": (10.5, 8, 3, GREY),
    "Summary Heading": (11.5, 7, 2, BLUE),
    "Headline": (12.5, 6, 6, ""),
    "Caption": (9.5, 6, 6, "000000"),
    "Figure": (10.5, 4, 0, ""),
    "Equation": (10.5, 2, 8, ""),
    "Table Text": (9, 1.5, 1.5, ""),
    "Note": (8.5, 3, 5, GREY),
    "Definition": (10.5, 0, 3, ""),
    "Code": (9, 0, 6, ""),
    "toc 1": (10.5, 0, 2, ""),
    "toc 2": (10.5, 0, 2, ""),
    "Footer": (8.5, 0, 0, AMBER),
}


def set_up(file: WordFile, language: str) -> None:
    """Set the page, the language and the styles of a new file."""
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = Cm(2.1)
    page.top_margin, page.bottom_margin, page.footer_distance = Cm(1.8), Cm(2), Cm(1)
    for setting in file.styles.element.xpath("w:docDefaults//w:lang"):
        setting.set(qn("w:val"), _LOCALES[language])
    for setting in file.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")  # or Word opens the file in compatibility mode
    for name, (size, before, after, colour) in _PARAGRAPHS.items():
        _paragraph_style(file, name, size, before, after, colour)
    _refine(file.styles)
    _table_style(file)


def _paragraph_style(
    file: WordFile, name: str, size: float, before: float, after: float, colour: str
) -> None:
    styles: Any = file.styles
    if name not in styles:
        added = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
        added.base_style, added.quick_style = styles["Normal"], True
    style = styles[name]
    for of_theme in style.element.xpath("w:rPr/w:rFonts | w:rPr/w:spacing | w:pPr/w:pBdr"):
        of_theme.getparent().remove(of_theme)
    style.font.name, style.font.size, style.font.italic = _FONT, Pt(size), False
    style.font.bold = "Head" in name or name == "Title"
    if colour:
        style.font.color.rgb = RGBColor.from_string(colour)
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0


def _refine(styles: Any) -> None:
    styles["Code"].font.name = "Courier New"
    styles["toc 2"].paragraph_format.left_indent = Cm(0.6)
    for name in ("Summary Heading", "Figure"):
        styles[name].paragraph_format.keep_with_next = True
    for name in ("Figure", "Equation"):
        styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    hanging = styles["Definition"].paragraph_format
    hanging.left_indent, hanging.first_line_indent = Cm(0.5), Cm(-0.5)
    stops = styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    link = styles.add_style("Hyperlink", WD_STYLE_TYPE.CHARACTER, builtin=True)
    link.font.color.rgb = RGBColor.from_string(BLUE)


def tint_headline(file: WordFile, tone: Tone) -> None:
    """Give the headline's style the colours of its verdict."""
    ink, tint = COLOURS[tone]
    styles: Any = file.styles
    (spacing,) = styles["Headline"].element.xpath("w:pPr/w:spacing")
    padding = (border(side, 4, tint, 4) for side in ("bottom", "right"))
    spacing.addprevious(
        element("w:pBdr", border("top", 4, tint, 4), border("left", 32, ink, 6), *padding)
    )
    spacing.addprevious(shading(tint))
    indents = styles["Headline"].paragraph_format
    indents.left_indent, indents.right_indent = Pt(10), Pt(5)


def _table_style(file: WordFile) -> None:
    """Add a style with a rule above and below the table, and one under its header."""
    style: Any = file.styles.add_style(TABLE, WD_STYLE_TYPE.TABLE)
    rules = element("w:tblBorders", border("top", 6, "000000"), border("bottom", 6, "000000"))
    margins = (element(f"w:{side}", w=80, type="dxa") for side in ("left", "right"))
    style.element.append(element("w:tblPr", rules, element("w:tblCellMar", *margins)))
    under_header = element("w:tcPr", element("w:tcBorders", border("bottom", 4, "000000")))
    style.element.append(element("w:tblStylePr", under_header, type="firstRow"))

"""Finds what calamine's plain values omit: hidden rows, formats, errors and unevaluated formulas.

These libraries are many times slower than calamine, so each is used only where a glance at the
file shows that there may be something to find.
"""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple

from bycatch_risk.inputs.tables.cell_types import UNEVALUATED, Cell, Percent

Place = tuple[int, int]  # row and column, from 0
_XLSX_HIDDEN = re.compile(rb"""hidden=["'](?:1|true)""")
_XLSX_ERROR = re.compile(rb"""t=["']e["']""")
# The end of a formula, with no value after it, or a zero.
_XLSX_IDLE = re.compile(rb"<(?:/(?:\w+:)?f>|(?:\w+:)?f\b[^>]*/>)(?!\s*<(?:\w+:)?v>(?!0<)[^<])")
_XLSX_PERCENT = re.compile(rb"""numFmtId=["'](?:9|10)["']|formatCode=["'][^>]*%""")
_ODS_SIGNS = re.compile(
    rb'rows-spanned|table:visibility|"percentage"|table:formula|"error"|text-position|line-through-style="[^n]'
)
_XLSX_STRIKE = re.compile(rb"""<(?:\w+:)?strike(?:\s*/|\s+val=["'](?:1|true))""")
_RAISED = str.maketrans("0123456789abcdef-", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ⁻")


class Run(NamedTuple):
    """A part of a cell's text that has a format of its own."""

    text: str
    is_raised: bool
    is_struck: bool


@dataclass
class Structure:
    cells: dict[Place, Cell] = field(default_factory=dict)  # in place of the plain value
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Place] = field(default_factory=set)  # cells whose text is struck through
    other_sheets: list[str] = field(default_factory=list)
    merges: list[tuple[Place, Place]] = field(default_factory=list)  # those that calamine misses

    def note_runs(self, place: Place, runs: list[Run]) -> None:
        """Keep a footnote mark apart from its number, and drop a figure that was corrected."""
        kept = [run for run in runs if not run.is_struck]
        level = "".join(run.text for run in kept if not run.is_raised).strip()
        if not level and len(kept) < len(runs):
            self.struck.add(place)
        elif len(kept) < len(runs) or (
            re.search(r"[\d%)]$", level) and any(run.is_raised for run in kept)
        ):
            texts = (_raised(run.text) if run.is_raised else run.text for run in kept)
            self.cells[place] = "".join(texts).strip()


def _raised(text: str) -> str:
    return re.sub(r"[A-Za-z()]+", "*", text.strip().translate(_RAISED))


def structures_of(content: bytes) -> dict[str, Structure] | None:
    """Return each sheet's structure by its name, or None if the format cannot be inspected."""
    found: dict[str, Structure] = defaultdict(Structure)
    if not content.startswith(b"PK"):
        return _xls(content, found)
    with zipfile.ZipFile(io.BytesIO(content)) as book:
        parts = {name: book.read(name) for name in book.namelist() if name.endswith(".xml")}
    if "content.xml" in parts:
        return _ods(content, found) if _ODS_SIGNS.search(parts["content.xml"]) else found
    if "xl/workbook.xml" not in parts:
        return None
    sheets = b"".join(text for name, text in parts.items() if name.startswith("xl/worksheets/"))
    hides = b"hidden=" in sheets and bool(_XLSX_HIDDEN.search(sheets))
    has_formulas = any(tag in sheets for tag in (b"<f", b":f>", b":f "))
    idles = has_formulas and bool(_XLSX_IDLE.search(sheets))
    styles = parts.get("xl/styles.xml", b"")
    texts = parts.get("xl/sharedStrings.xml", b"") + sheets
    is_rich = b"superscript" in texts or bool(_XLSX_STRIKE.search(texts))
    has_formats = is_rich or _XLSX_PERCENT.search(styles) or _XLSX_STRIKE.search(styles)
    if hides or idles or has_formats or _XLSX_ERROR.search(sheets):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of charts and styles that openpyxl does not keep
            formulas = _xlsx_formulas(content) if idles else {}
            # A program that writes formulas without computing them stores 0, and sets this.
            uncomputed = b'fullCalcOnLoad="1"' in parts["xl/workbook.xml"]
            for sheet in _xlsx_sheets(content, data_only=True, read_only=not (hides or is_rich)):
                structure = _xlsx_hidden(sheet) if hides else Structure()
                structure.cells = _xlsx_cells(sheet, formulas.get(sheet.title, set()), uncomputed)
                _note_xlsx_fonts(sheet, structure)
                found[sheet.title] = structure
    return found


def _as_shown(value: float, number_format: str) -> Percent:
    """Return the percentage that a cell displays.

    A % in quotes or after a backslash is only text, so the value 25 is then displayed as 25%.
    """
    return Percent(value if "%" in re.sub(r'"[^"]*"|\\.', "", number_format) else value / 100)


def _xlsx_sheets(content: bytes, data_only: bool, read_only: bool) -> list[Any]:
    """Read-only sheets load much faster, but do not say what is hidden."""
    from openpyxl import load_workbook

    book = load_workbook(
        io.BytesIO(content),
        read_only,
        data_only=data_only,
        keep_links=False,
        rich_text=not read_only,
    )
    sheets: list[Any] = list(book.worksheets)
    for sheet in sheets if read_only else ():
        sheet.reset_dimensions()  # some programs state them wrongly
    return sheets


def _xlsx_formulas(content: bytes) -> dict[str, set[Place]]:
    return {
        sheet.title: {
            (cell.row - 1, cell.column - 1)
            for row in sheet.iter_rows()
            for cell in row
            if cell.data_type == "f"
        }
        for sheet in _xlsx_sheets(content, data_only=False, read_only=True)
    }


def _xlsx_hidden(sheet: Any) -> Structure:
    structure = Structure(
        hidden_rows={n - 1 for n, row in sheet.row_dimensions.items() if row.hidden}
    )
    for column in sheet.column_dimensions.values():
        if column.hidden and column.min and column.max:
            structure.hidden_columns |= set(range(column.min - 1, column.max))
    return structure


def _xlsx_cells(sheet: Any, formulas: set[Place], uncomputed: bool) -> dict[Place, Cell]:
    cells: dict[Place, Cell] = {}
    for line, row in enumerate(sheet.iter_rows()):
        for column, cell in enumerate(row):
            idle = cell.value is None and cell.data_type not in ("s", "str")
            if cell.data_type == "e":
                cells[line, column] = str(cell.value)
            elif (line, column) in formulas and (idle or (uncomputed and cell.value == 0)):
                cells[line, column] = UNEVALUATED
            elif isinstance(cell.value, int | float) and "%" in cell.number_format:
                cells[line, column] = _as_shown(cell.value, cell.number_format)
    return cells


def _note_xlsx_fonts(sheet: Any, structure: Structure) -> None:
    for line, row in enumerate(sheet.iter_rows()):
        for column, cell in enumerate(row):
            if isinstance(cell.value, list):  # of runs of text, each plain or with its own font
                fonts = [getattr(run, "font", None) for run in cell.value]
                runs = [
                    Run(
                        str(run),
                        bool(font and font.vertAlign == "superscript"),
                        bool(font and font.strike),
                    )
                    for run, font in zip(cell.value, fonts, strict=True)
                ]
                structure.note_runs((line, column), runs)
            if cell.value is not None and cell.font and cell.font.strike:
                structure.struck.add((line, column))


def _xls(content: bytes, found: dict[str, Structure]) -> dict[str, Structure]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, logfile=io.StringIO(), ragged_rows=True
    )
    formats = [
        getattr(book.format_map.get(xf.format_key), "format_str", "") or "" for xf in book.xf_list
    ]
    for sheet in book.sheets():
        structure = found[sheet.name]
        structure.hidden_rows = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
        structure.hidden_columns = {
            column for column, info in sheet.colinfo_map.items() if info.hidden
        }
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    structure.cells[row, column] = xlrd.error_text_from_code.get(
                        cell.value, "#VALUE!"
                    )
                elif cell.ctype == xlrd.XL_CELL_NUMBER and "%" in formats[cell.xf_index]:
                    structure.cells[row, column] = _as_shown(cell.value, formats[cell.xf_index])
                font = book.xf_list[cell.xf_index].font_index
                if starts := sheet.rich_text_runlist_map.get((row, column)):
                    runs = _xls_runs(cell.value, [(0, font), *starts], book.font_list)
                    structure.note_runs((row, column), runs)
                elif cell.value != "" and book.font_list[font].struck_out:
                    structure.struck.add((row, column))
    return found


def _xls_runs(text: str, starts: list[tuple[int, int]], fonts: list[Any]) -> list[Run]:
    ends = [*(start for start, _ in starts[1:]), len(text)]
    return [
        Run(text[start:end], fonts[font].escapement == 1, bool(fonts[font].struck_out))
        for (start, font), end in zip(starts, ends, strict=True)
        if start < end
    ]


def _repeated(nodes: list[Any], attribute: str) -> Iterator[tuple[range, Any]]:
    """ODS stores a run of equal rows or cells once. A huge run is the sheet's empty rest."""
    start = 0
    for node in nodes:
        count = int(_attributes(node).get(attribute, 1))
        yield range(start, start + min(count, 1000)), node
        start += count


def _attributes(node: Any) -> dict[str, str]:
    values = {name: value for (_, name), value in node.attributes.items()}
    return values | ({"value-type": "error"} if "error" in node.attributes.values() else {})


def _ods(content: bytes, found: dict[str, Structure]) -> dict[str, Structure]:
    from odf import opendocument, style, table

    book = opendocument.load(io.BytesIO(content))
    fonts = {
        _attributes(node.parentNode).get("name"): _attributes(node)
        for node in book.automaticstyles.getElementsByType(style.TextProperties)
    }
    for sheet in book.spreadsheet.getElementsByType(table.Table):
        structure = found[_attributes(sheet)["name"]]
        for span, node in _repeated(
            sheet.getElementsByType(table.TableColumn), "number-columns-repeated"
        ):
            if _attributes(node).get("visibility", "visible") != "visible":
                structure.hidden_columns |= set(span)
        for rows, node in _repeated(
            sheet.getElementsByType(table.TableRow), "number-rows-repeated"
        ):
            if _attributes(node).get("visibility", "visible") != "visible":
                structure.hidden_rows |= set(rows)
            cells = [child for child in node.childNodes if hasattr(child, "attributes")]
            for columns, cell in _repeated(cells, "number-columns-repeated"):
                _note_ods_cell(structure, cell, rows, columns)
                runs = list(_ods_runs(cell, fonts, {}))
                if any(run.is_raised or run.is_struck for run in runs):
                    for place in product(rows, columns):
                        structure.note_runs(place, runs)
    return found


def _ods_runs(
    node: Any, fonts: dict[str | None, dict[str, str]], font: dict[str, str]
) -> Iterator[Run]:
    if node.nodeType == node.TEXT_NODE:
        is_raised = font.get("text-position", "0").startswith(("super", *"123456789"))
        yield Run(node.data, is_raised, font.get("text-line-through-style", "none") != "none")
    elif node.qname[1] != "annotation":
        font = font | fonts.get(_attributes(node).get("style-name", ""), {})
        for child in node.childNodes:
            yield from _ods_runs(child, fonts, font)


def _note_ods_cell(structure: Structure, cell: Any, rows: range, columns: range) -> None:
    facts = _attributes(cell)
    if (height := int(facts.get("number-rows-spanned", 1))) > 1:
        structure.merges.append(((rows[0], columns[0]), (rows[0] + height - 1, columns[0])))
    shown: Cell
    if facts.get("value-type") == "error":
        shown = str(cell) or "#VALUE!"
    elif facts.get("value-type") == "percentage":
        shown = Percent(facts["value"])
    elif "formula" in facts and "value-type" not in facts and not cell.childNodes:
        shown = UNEVALUATED
    else:
        return
    structure.cells |= {(row, column): shown for row in rows for column in columns}

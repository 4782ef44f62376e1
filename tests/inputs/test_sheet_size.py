"""The limit on cells holds for every kind of workbook, before its cells are laid out in memory."""

import io
import struct
import zipfile
from unittest.mock import Mock

import pytest
import python_calamine
import xlsxwriter
import xlwt
from python_calamine import CalamineWorkbook

from bycatch_risk import InputError
from support import read

ROWS = [["year", "abundance", "cv"], [2020, 900, 0.2]]
NUMBER = '<table:table-cell office:value-type="float" office:value="{}" {}/>'
TEXT = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
ONE = NUMBER.format(1, "")


def zipped(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as book:
        for name, text in members.items():
            book.writestr(name, text)
    return content.getvalue()


def blank(count):
    return f'<table:table-cell table:style-name="ce1" table:number-columns-repeated="{count}"/>'


def row(cells, count=1):
    return f'<table:table-row table:number-rows-repeated="{count}">{cells}</table:table-row>'


def ods(*sheets):
    tables = (
        f'<table:table table:name="s{n}">{rows}</table:table>' for n, rows in enumerate(sheets)
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:spreadsheet>{''.join(tables)}</office:spreadsheet>",
        }
    )


def xls(*far):
    book = xlwt.Workbook()
    for number, place in enumerate(far):
        book.add_sheet(f"s{number}").write(*place, 1)
    book.save(content := io.BytesIO())
    return content.getvalue()


def prefixed_xlsx():
    """Some programs give each element a prefix, and may put a cell's style before its place."""
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        book.add_worksheet().write(1_000_000, 63, 1)
    with zipfile.ZipFile(content) as book:
        members = {name: book.read(name) for name in book.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    text = members[sheet].replace(b"<c r=", b'<x:c xmlns:x="x" s="0" r=')
    return zipped(members | {sheet: text.replace(b"</c>", b"</x:c>")})


def xlsb(*more):
    def record(kind, body=b""):
        return (
            bytes([kind] if kind < 128 else [kind % 128 + 128, kind // 128])
            + bytes([len(body)])
            + body
        )

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    def cell(line, column, value):
        start, place = record(0, struct.pack("<I21x", line)), struct.pack("<I4x", column)
        if value is None:
            return start + record(1, place)
        if isinstance(value, str):
            return start + record(6, place + text(value))
        return start + record(5, place + struct.pack("<d", value))

    cells = [(n, m, value) for n, line in enumerate(ROWS) for m, value in enumerate(line)]
    body = b"".join(cell(*each) for each in [*cells, *more])
    link = '<Relationship Id="rId1" Target="worksheets/sheet1.bin"/>'
    main = '<Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/'
    main += 'relationships/officeDocument" Target="xl/workbook.bin"/>'
    named = record(156, bytes(8) + text("rId1") + text("s"))
    return zipped(
        {
            "_rels/.rels": f"<Relationships>{main}</Relationships>",
            "xl/_rels/workbook.bin.rels": f"<Relationships>{link}</Relationships>",
            "xl/workbook.bin": named + record(144) + record(157) + record(132),
            "xl/worksheets/sheet1.bin": record(148, bytes(16)) + record(145) + body + record(146),
        }
    )


TOO_LARGE = {
    "ods, stray cell": lambda: ods(row(ONE) + row(blank(64), 1_048_574) + row(blank(63) + ONE)),
    "ods, repeated value": lambda: ods(
        row(NUMBER.format(1, 'table:number-columns-repeated="400"'), 90_000)
    ),
    "ods, stray formula": lambda: ods(
        row(blank(1), 99_999) + row(blank(99) + '<table:table-cell table:formula="of:=1>0"/>')
    ),
    "ods, many sheets": lambda: ods(*[row(blank(99) + ONE, 40_000)] * 2),
    "xls, stray cell": lambda: xls((65_535, 255)),
    "xls, many sheets": lambda: xls((40_000, 99), (40_000, 99)),
    "xlsb, stray cell": lambda: xlsb((1_048_575, 63, 1)),
    "xlsx, other spelling": prefixed_xlsx,
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_workbook_over_the_limit_is_refused_before_it_is_opened(tmp_path, monkeypatch, name):
    monkeypatch.setattr(python_calamine, "CalamineWorkbook", None)
    with pytest.raises(InputError, match=r"over the limit of .* 5,000,000 cells"):
        read(tmp_path, "surveys", TOO_LARGE[name]())


def test_the_empty_rest_of_an_ods_sheet_is_neither_counted_nor_laid_out(tmp_path, monkeypatch):
    """LibreOffice fills every row and the sheet to their ends, in one run for each style."""
    rest = blank(16_000) + blank(381)
    rows = row("".join(map(TEXT.format, ROWS[0])) + rest)
    for year in range(1600, 2000):
        rows += row("".join(NUMBER.format(value, "") for value in (year, 900, 0.2)) + rest)
    rows += row(blank(16_384), 1_048_174) + row(blank(16_384))
    monkeypatch.setattr(python_calamine, "CalamineWorkbook", spy := Mock(wraps=CalamineWorkbook))
    assert read(tmp_path, "surveys", ods(rows)).column("year") == list(range(1600, 2000))
    with zipfile.ZipFile(*spy.from_filelike.call_args.args) as opened:
        assert b"columns-repeated" not in opened.read("content.xml")


def test_an_xls_that_cannot_be_counted_beforehand_is_still_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("xlrd.open_workbook", Mock(side_effect=AssertionError))
    monkeypatch.setattr("bycatch_risk.inputs.caps.SHEET_CELLS", 100)
    with pytest.raises(InputError, match="over the limit"):
        read(tmp_path, "surveys", xls((20, 20)))


def test_a_blank_cell_of_an_xlsb_sheet_is_not_counted(tmp_path):
    assert read(tmp_path, "surveys", xlsb((1_048_575, 63, None))).column("abundance") == [900]

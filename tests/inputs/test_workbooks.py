"""What a workbook's plain values hide, in each of its formats."""

import datetime
import io

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, style, table, text
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from bycatch_risk import InputError
from support import advice, read

ROWS = [
    ["Species", "Year", "N", "CV (%)"],
    ["a", 2010, 900, 1.05],
    [None, 2020, 800, 0.2],
    [None, None, None, None],
]


def xlsx(error):
    book = openpyxl.Workbook()
    for row in [*ROWS[:3], *([["#REF!"] * 4] if error else [])]:
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.active["D2"].number_format = book.active["D3"].number_format = "0%"
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["C"].hidden = True
    book.save(content := io.BytesIO())
    return content.getvalue()


def xls(error):
    book = xlwt.Workbook()
    sheet = book.add_sheet("s")
    for line, row in enumerate(ROWS):
        for column, cell in enumerate(row):
            if cell not in (None, "a"):
                sheet.write(
                    line, column, cell, xlwt.easyxf(num_format_str="0%" if column == 3 else "0")
                )
            elif error and line == 3:
                sheet.row(line).set_cell_error(column, "#REF!")
    sheet.write_merge(1, 2, 0, 0, "a")
    sheet.row(2).hidden = sheet.col(2).hidden = True
    book.save(content := io.BytesIO())
    return content.getvalue()


def ods(error):
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="s"))
    sheet.addElement(table.TableColumn(numbercolumnsrepeated=2))
    sheet.addElement(table.TableColumn(visibility="collapse"))
    for line, row in enumerate([*ROWS[:3], *([["#REF!"] * 4] if error else [])]):
        sheet.addElement(
            element := table.TableRow(visibility="collapse" if line == 2 else "visible")
        )
        for column, cell in enumerate(row):
            if cell is None:
                element.addElement(table.CoveredTableCell())
                continue
            number = {"valuetype": "percentage" if column == 3 else "float", "value": cell}
            facts = {"valuetype": "string"} if isinstance(cell, str) else number
            element.addElement(
                box := table.TableCell(**facts, numberrowsspanned=2 if cell == "a" else 1)
            )
            box.addElement(text.P(text=str(cell)))
    book.write(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_merged_hidden_percent_and_error_cells(tmp_path, write):
    name = f"t.{write.__name__}"
    found = read(tmp_path, "surveys", write(error=False), name, where={"Species": "a"})
    assert found.column("year") == [2010, 2020] and found.column("cv") == [1.05, 0.2]
    assert [(note.code, next(iter(note.details.values()))) for note in found.cautions] == [
        ("hidden_columns", "N"),
        ("hidden_rows", "3"),
    ]
    with pytest.raises(
        InputError, match=r"row 4.*'#REF!' is not a number, but a spreadsheet's error"
    ):
        read(tmp_path, "surveys", write(error=True), name)


def workbook(rows, change=lambda book: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(content := io.BytesIO())
    return content.getvalue()


def test_a_formula_with_no_stored_value_is_neither_blank_nor_zero(tmp_path):
    rows = [["year", "deaths"], [2019, 4], ["=A2+1", "=B2*2"]]
    with xlsxwriter.Workbook(zeros := io.BytesIO()) as book:  # it stores 0 for every formula
        sheet = book.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
    for content in (workbook(rows), zeros.getvalue()):
        with pytest.raises(
            InputError, match=r"row 3, column 'deaths'.*formula with no stored value"
        ):
            read(tmp_path, "mortality", content, "t.xlsx")


def test_an_error_is_not_called_blank_and_can_be_declared_missing(tmp_path):
    content = workbook([["year", "N", "cv"], [2019, "#DIV/0!", "#DIV/0!"], [2020, 900, 0.2]])
    with pytest.raises(InputError, match="spreadsheet's error") as caught:
        read(tmp_path, "surveys", content, "t.xlsx")
    assert read(tmp_path, "surveys", content, "t.xlsx", **advice(caught.value)).column("year") == [
        2020
    ]


def test_a_figure_merged_over_two_rows_does_not_count_twice(tmp_path):
    content = workbook(
        [["year", "deaths"], [2019, 40], [2020]], lambda book: book.active.merge_cells("B2:B3")
    )
    with pytest.raises(InputError, match="would count in each"):
        read(tmp_path, "mortality", content, "t.xlsx")


def test_a_count_shown_as_a_percentage_is_refused(tmp_path):
    def as_percent(book):
        book.active["B2"].number_format = "0.0%"

    with pytest.raises(InputError, match="'4000%' is a percentage"):
        read(
            tmp_path, "mortality", workbook([["year", "deaths"], [2019, 40]], as_percent), "t.xlsx"
        )


def test_a_hidden_sheet_is_said_and_a_date_cell_gives_its_year(tmp_path):
    def hide(book):
        book.create_sheet("Read me")["A1"] = "About"
        book.worksheets[0].sheet_state, book.active = "hidden", 1

    content = workbook([["Date", "N", "CV"], [datetime.date(2019, 6, 30), 900, 0.2]], hide)
    found = read(tmp_path, "surveys", content, "t.xlsx")
    assert found.column("year") == [2019] and [note.code for note in found.cautions] == [
        "hidden_sheet"
    ]


def marked_xlsx(content):
    book = openpyxl.Workbook()
    raised = CellRichText("3800", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    for row in (["year", "N", "cv"], [2010, raised, 0.2], [2020, 9800, 0.2]):
        book.active.append(row)
    book.active["B3"].font = Font(strike=True)
    book.save(content)


def marked_xls(content):
    book = xlwt.Workbook()
    sheet = book.add_sheet("s")
    for line, row in enumerate((["year", "N", "cv"], [2010, None, 0.2], [2020, None, 0.2])):
        for column, cell in enumerate(row):
            if cell:
                sheet.write(line, column, cell)
    sheet.write_rich_text(1, 1, ["3800", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write(2, 1, 9800, xlwt.easyxf("font: struck_out on"))
    book.save(content)


def marked_ods(content):
    book = opendocument.OpenDocumentSpreadsheet()
    fonts = {"text": {"textposition": "super 58%"}, "table-cell": {"textlinethroughstyle": "solid"}}
    for family, font in fonts.items():
        book.automaticstyles.addElement(named := style.Style(name=family, family=family))
        named.addElement(style.TextProperties(**font))
    book.spreadsheet.addElement(sheet := table.Table(name="s"))
    for row in (["year", "N", "cv"], ["2010", "3800", "0.2"], ["2020", "9800", "0.2"]):
        sheet.addElement(element := table.TableRow())
        for cell in row:
            struck = {"stylename": "table-cell"} if cell == "9800" else {}
            element.addElement(box := table.TableCell(valuetype="string", **struck))
            box.addElement(paragraph := text.P(text=cell))
            if cell == "3800":
                paragraph.addElement(text.Span(stylename="text", text="1"))
    book.write(content)


@pytest.mark.parametrize("write", [marked_xlsx, marked_xls, marked_ods])
def test_a_footnote_mark_is_no_digit_and_a_struck_cell_is_questioned(tmp_path, write):
    write(content := io.BytesIO())
    found = read(tmp_path, "surveys", content.getvalue(), "t.book")
    assert found.column("abundance") == [3800, 9800]
    assert [note.code for note in found.cautions] == ["cell_remark", "struck_rows"]
    assert read(tmp_path, "surveys", content.getvalue(), "t.book", **advice(found)).column(
        "year"
    ) == [2010]

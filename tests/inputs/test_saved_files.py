"""Files as people save them give the rows of the clean file, or a clear refusal."""

import csv
import io
from itertools import product

import pytest
import xlsxwriter
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf import opendocument, table, text

from bycatch_risk import InputError
from bycatch_risk.inputs import caps
from support import read, slow_except

# For each kind: its header in English, Spanish, Portuguese and French, and rows in their order.
TABLES = {
    "surveys": (
        [
            "stock;year;abundance;cv",
            "Población;Año;Abundancia (individuos);CV",
            "População;Ano;Abundância;CV",
            "Stock;Année;Abondance;C.V.",
        ],
        [["Bahía", 1998, 730900, 0.25], ["Bahía", 2003, 1250000, 0.141]],
    ),
    "mortality": (
        [
            "year;mortality;cv",
            "AÑO;Mortalidad;Coeficiente de variación",
            "Ano;Mortalidade;CV",
            "Année;Mortalité;CV",
        ],
        [[1998, 211612, 0.3], [1999, 1877, 0.125], [2000, 12.5, 0.2]],
    ),
    "maturity": (
        [
            "age;immature;mature",
            "Edad (años);Inmaduras;Maduras",
            "Idade;Imaturas;Maturas",
            "Âge (ans);Immatures;Matures",
        ],
        [[4.5, 3, 0], [6, 2, 1], [8.25, 0, 4]],
    ),
    "rates": (
        [
            "fishing_type;mean;max;mode",
            "Tipo de pesca;Media;Máximo;Moda",
            "Pescaria;Média;Máxima;Moda",
            "Type de pêche;Moyenne;Maximum;Mode",
        ],
        [["Arrastre, día", 0.012, 0.148, 0.05], ["Red", 0.5, 1.25, 0.75]],
    ),
    "effort": (
        [
            "year;fishing_type;effort",
            "Año;Arte de pesca;Esfuerzo (días)",
            "Ano;Frota;Esforço",
            "Année;Engin;Effort (jours)",
        ],
        [[1995, "Red", 12400], [1998, "Red", 950.5]],
    ),
    "observer": (
        [
            "year;stratum;observed_effort;deaths;total_effort",
            "Año;Estrato;Esfuerzo observado;Muertes;Esfuerzo total",
            "Ano;Estrato;Esforço observado;Mortes;Esforço total",
            "Année;Strate;Effort observé;Morts;Effort total",
        ],
        [[2023, "Côte", 200.5, 4, 15300], [2023, "Large", 120, 0, 900]],
    ),
}


def grid(kind, language=0):
    headers, rows = TABLES[kind]
    return [headers[language].split(";"), *rows]


def expected(kind):
    header, *rows = grid(kind)
    usual = {"series": "", "kind": "absolute"} if kind == "surveys" else {}
    return [dict(zip(header, row, strict=True)) | usual for row in rows]


def as_text(cells, delimiter=",", decimal=".", thousands=""):
    def shown(cell):
        if isinstance(cell, str):
            return cell
        number = f"{cell:,}" if cell > 3000 else str(cell)
        return number.translate({ord("."): decimal, ord(","): thousands})

    written = io.StringIO()
    csv.writer(written, delimiter=delimiter).writerows(map(shown, row) for row in cells)
    return written.getvalue()


def as_workbook(sheets, ending):
    content = io.BytesIO()
    if ending == "ods":
        book = opendocument.OpenDocumentSpreadsheet()
        for name, cells in sheets.items():
            book.spreadsheet.addElement(sheet := table.Table(name=name))
            for row in cells:
                sheet.addElement(line := table.TableRow())
                for cell in row or [""]:
                    typed = (
                        {"valuetype": "string"}
                        if isinstance(cell, str)
                        else {"valuetype": "float", "value": cell}
                    )
                    line.addElement(box := table.TableCell(**typed))
                    box.addElement(text.P(text=str(cell)))
        book.write(content)
        return content.getvalue()
    book = xlwt.Workbook() if ending == "xls" else xlsxwriter.Workbook(content)
    for name, cells in sheets.items():
        sheet = book.add_sheet(name) if ending == "xls" else book.add_worksheet(name)
        for line, row in enumerate(cells):
            for column, cell in enumerate(row):
                sheet.write(line, column, cell)
    book.save(content) if ending == "xls" else book.close()
    return content.getvalue()


def dressed(cells):
    """With a title, an empty row, a column of remarks, a total and a note, in another order."""
    header, first, *rest = ([row[0], *row[:0:-1], "seen twice"] for row in cells)
    header[-1] = "Remarks"
    total = ["Total", *([""] * (len(header) - 3)), 99, ""]
    return [
        ["Dolphins of the bay, 2024"],
        [],
        header,
        *rest,
        [],
        first,
        total,
        ["Source: our own notes"],
    ]


@pytest.mark.parametrize("kind", slow_except(TABLES, "surveys"))
def test_every_encoding_delimiter_and_number_style(tmp_path, kind):
    styles = [
        (",", ".", ""),
        (",", ".", ","),
        (";", ",", ""),
        (";", ",", "."),
        (";", ",", " "),
        (";", ".", ""),
        ("\t", ".", ""),
        ("\t", ",", "\xa0"),
        (",", ",", ""),
    ]
    for encoding, style, language in product(
        ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"), styles, range(4)
    ):
        content = as_text(grid(kind, language), *style).encode(encoding)
        assert read(tmp_path, kind, content).rows == expected(kind), content


@pytest.mark.parametrize("kind", TABLES)
@pytest.mark.parametrize("ending", ["csv", "xlsx", "xls", "ods"])
def test_titles_totals_notes_and_other_columns_are_skipped_and_listed(tmp_path, kind, ending):
    cells = dressed(grid(kind, 1))
    sheets = {"Léeme": [["About this file"]], "Datos": cells}
    content = as_text(cells, ";", ",") if ending == "csv" else as_workbook(sheets, ending)
    found = read(tmp_path, kind, content, f"t.{ending}")
    assert found.rows == expected(kind)
    listed = {"rows_above", "total_rows", "remark_rows", "ignored_columns", "empty_rows", "header"}
    assert listed <= {note.code for note in found.notes}


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_two_likely_sheets_need_a_name(tmp_path, ending):
    sheets = {"old": grid("surveys")[:2], "new": grid("surveys")}
    content = as_workbook(sheets, ending)
    with pytest.raises(InputError, match=r"(?s)several sheets.*sheet: old"):
        read(tmp_path, "surveys", content, f"t.{ending}")
    assert read(tmp_path, "surveys", content, f"t.{ending}", sheet="new").rows == expected(
        "surveys"
    )


@pytest.mark.parametrize(
    ("content", "cv"),
    [
        ("year,abundance,cv\n1998.0,730900,25%", 0.25),
        ("year;abundance;cv\n1998;730.900;25 %", 0.25),
        ("Year,Abundance (thousands),CV (%)\n1998,730.9,25", 0.25),
        ('year,abundance,se\n1998,"730,900",182725', 0.25),
        ("year,N,cv\n# 1990,5,0.1\n1998,730900,0.25\n* Bad weather, 2 days", 0.25),
        ("year\tN\tcv\n1998\t730 900\t,25", 0.25),
        # The 95% limits of a lognormal with a CV of 0.25 lie a factor of 1.62026 either side.
        ("year,abundance,lower,upper\n1998,730900,451100,1184248", 0.25),
    ],
)
def test_ways_to_state_a_survey(tmp_path, content, cv):
    (row,) = read(tmp_path, "surveys", content).rows
    assert (row["year"], row["abundance"], row["cv"]) == pytest.approx((1998, 730900, cv), rel=1e-4)


@pytest.mark.parametrize(
    "words", ["no yes", "No SÍ", "não sim", "non oui", "immature Mature", "0 1", "FALSE TRUE"]
)
def test_words_for_maturity(tmp_path, words):
    no, yes = words.split()
    found = read(tmp_path, "maturity", f"age,mature\n3,{no}\n9,{yes}\n3,{no}\n5,\n")
    assert found.rows == [
        {"age": 3, "immature": 2, "mature": 0},
        {"age": 9, "immature": 0, "mature": 1},
    ]
    assert "unknown_animals" in {note.code for note in found.notes}


def test_an_ambiguous_number_names_the_setting_that_settles_it(tmp_path):
    content = "year\tmortality\n1998\t730.900\n"
    with pytest.raises(InputError, match=r"(?s)row 2.*730\.9 or 730900.*decimal"):
        read(tmp_path, "mortality", content)
    for mark, value in ((".", 730.9), (",", 730900)):
        assert read(tmp_path, "mortality", content, decimal=mark).column("mortality") == [value]


@given(
    st.lists(st.integers(1, 10**9), min_size=1, max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from([".,", ",.", ". ", ", "]),
)
def test_grouped_counts_are_never_misread(tmp_path_factory, counts, delimiter, marks):
    grouped = [f"{count:,}".replace(",", marks[1]) for count in counts]
    cells = [["year", "mortality"], *enumerate(grouped, 2000)]
    try:
        found = read(tmp_path_factory.getbasetemp(), "mortality", as_text(cells, delimiter))
    except InputError as error:
        assert "is ambiguous" in str(error) and marks[1] != " "
    else:
        assert found.column("mortality") == counts


SURVEY = "year,abundance,cv\n"


@pytest.mark.parametrize(
    ("kind", "content", "said"),
    [
        ("surveys", "year,cv\n2000,0.2", "the column 'abundance' is missing"),
        ("surveys", SURVEY + "2000,900,0", "row 2, column 'cv': a CV of zero"),
        ("surveys", SURVEY + "2000,900,25", "25 would mean 2500%"),
        ("surveys", SURVEY + "2000,,0.2", "a blank is never taken as zero"),
        ("surveys", SURVEY + "2000,900,", "no measure of its precision"),
        ("surveys", SURVEY + "2000,1,900,0.2", "the row has 4 cells"),
        ("surveys", SURVEY + "2000,about 900,0.2", "is not a number"),
        ("surveys", SURVEY + "2000,inf,0.2", "is not a number"),
        ("surveys", SURVEY + "20.5,900,0.2", "not a whole number"),
        ("surveys", SURVEY + '2000,"900,0.2\n2001,800,0.2\n', "a quote is not closed"),
        ("surveys", SURVEY + "North coast\n2000,900,0.2", "is not a number"),
        ("surveys", SURVEY + "2000,900,0.2\n#REF!,800,0.2", "'#REF!' is not a number"),
        ("surveys", SURVEY + "2000,900,0.2\n#¡VALOR!,800,0.2", "is not a number"),
        ("surveys", SURVEY + "2000,900,0.2\n*2001,800,0.2", "'*2001' is not a number"),
        ("surveys", f"stock,{SURVEY}North,2000,9,0.2\nnorth,2001,8,0.2", "differ only in case"),
        ("surveys", SURVEY, "no rows of data"),
        ("surveys", "", "no header row"),
        ("surveys", "year,N,Estimate,cv\n2000,1,2,0.2", "could each be 'abundance'"),
        ("surveys", b"PK\x03\x04 cut short", "the workbook cannot be opened"),
        ("surveys", "stock,year,N,cv\nСеверный,2000,9,0.2".encode("cp1251"), "'encoding'"),
        ("mortality", "year,mortality\n2000,5\n2000,6", "row 3: year 2000 is a duplicate of row 2"),
        ("mortality", "year,mortality,cv\n2000,5,", "the CV is blank"),
        (
            "maturity",
            "age,immature,mature\n3,-1,0\n9,0,4",
            "row 2, column 'immature': -1 is negative",
        ),
        ("maturity", "age,immature,mature\n3,,0\n9,0,4", "a blank is never taken as zero"),
        ("maturity", "age,immature,mature\n3,0,5\n9,4,0", "not swapped"),
        ("maturity", "age,mature\n3,0\n9,4", "'immature' is missing"),
        ("maturity", "age,sex,mature\n3,F,no\n9,M,yes", "mixes the sexes"),
        (
            "rates",
            "fishing_type,mean,max\na,0.3,0.1",
            "maximum rate 0.1 is under the mean rate 0.3",
        ),
        ("effort", "year,fishing_type,effort\n2000,a,1\n2001,b,1", "'b' has no effort in 2000"),
        ("observer", TABLES["observer"][0][0] + "\n2000;a;20;1;10", "more effort was observed"),
    ],
)
def test_refusals_give_the_place_and_the_cause(tmp_path, kind, content, said):
    with pytest.raises(InputError) as caught:
        read(tmp_path, kind, content)
    assert said in str(caught.value)
    assert all("t.csv" in problem.place and problem.mend for problem in caught.value.problems)


@pytest.mark.slow
def test_tables_past_the_stated_limits_are_refused(tmp_path):
    far = io.BytesIO()
    with xlsxwriter.Workbook(far) as book:
        book.add_worksheet().write(1_000_000, 16_000, "stray")
    for content in (
        b" " * (caps.TABLE_BYTES + 1),
        SURVEY + "2000,900,0.2\n" * (caps.TABLE_ROWS + 1),
        SURVEY.strip() + ",x" * caps.TABLE_COLUMNS,
        far.getvalue(),
    ):
        with pytest.raises(InputError, match="over the limit"):
            read(tmp_path, "surveys", content)

"""Whatever a user calls things comes out as they wrote it, and picks no path."""

import csv
import html
import io
import zipfile

from python_calamine import CalamineWorkbook

from support import cli, contents, pdf_pages, read_rows, write_config

TITLE = """<script>alert(1)</script> #emph[x] $x^2$ {name} "dos" 'años' $(touch ran)"""
STOCKS = ["=1+1", "../../up/$a_{$ ñ", "<b>`touch ran`</b>", "海豚"]


def test_names_stay_text_everywhere(tmp_path):
    surveys = io.StringIO()
    rows = [[name, 2020, 5000, 0.2] for name in STOCKS]
    csv.writer(surveys).writerows([["stock", "year", "abundance", "cv"], *rows])
    limits = {"replicates": 500, "per_stock": {name: {"bycatch": 30} for name in STOCKS}}
    config = {"title": TITLE, "surveys": {"table": "surveys.csv"}, "limits": limits}
    folder = tmp_path / "a" / "b" / "c"
    path = write_config(folder, config, "año $x; 1", surveys=surveys.getvalue())
    cli("run", path.name, cwd=folder)

    assert not list(tmp_path.rglob("ran")) and not list(tmp_path.rglob("up"))
    assert all(f"/{path.stem}/" in name or "index" in name for name in contents(folder))
    assert {
        row["subject"] for row in read_rows(folder / "results" / path.stem / "estimates.csv")
    } == set(STOCKS)
    report = folder / "reports" / path.stem
    for page in (report / "report.en.html", folder / "reports/index.html"):
        source = page.read_text(encoding="utf-8")
        assert "<script" not in source and "<b>" not in source and TITLE in html.unescape(source)
    printed = "".join(pdf_pages(report / "report.en.pdf")).replace(" ", "")
    drawn = html.unescape(
        "".join(svg.read_text(encoding="utf-8") for svg in report.glob("figures/en/*.svg"))
    )
    # The bundled fonts have no Chinese, so those characters are named instead.
    for name in (*STOCKS[:-1], "[U+6D77][U+8C5A]"):
        assert name.replace(" ", "") in printed and name in drawn
    assert TITLE.replace(" ", "") in printed

    book = CalamineWorkbook.from_path(report / "tables.xlsx")
    cells = {
        cell
        for name in book.sheet_names
        for row in book.get_sheet_by_name(name).to_python()
        for cell in row
    }
    assert {*STOCKS, 5000} <= cells
    with zipfile.ZipFile(report / "tables.xlsx") as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())
    assert "'=1+1" in [row["Stock"] for row in read_rows(report / "tables/en/data_surveys.csv")]

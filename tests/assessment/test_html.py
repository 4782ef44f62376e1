"""The HTML report, used in Chromium as a reader would."""

import re

import pytest

from browser import chromium
from support import compute, read_rows, write_config

CONFIG = {
    "surveys": {"table": "surveys.csv"},
    "maturity": {"table": "maturity.csv", "replicates": 200},
    "bycatch": {"observer": "observer.csv", "replicates": 2000},
    "limits": {"rules": ["pbr", "ascobans_1_7"], "replicates": 2000},
    "outlook": {"replicates": 2000},
}
pytestmark = pytest.mark.xdist_group("html")


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return compute(write_config(tmp_path_factory.mktemp("html"), CONFIG), report=True)


@pytest.fixture(scope="module")
def report(results):
    return results.folder.parent.parent / "reports/case/report.en.html"


@pytest.fixture(scope="module")
def page():
    with chromium() as page:
        yield page


def shown(page):
    rows = page.each("#slider tbody tr", "[...node.cells].map(cell => cell.textContent)")
    return page.each("#slider output", "node.textContent")[0], rows


def test_the_slider_moves_by_keyboard_and_shows_what_the_run_computed(page, report, results):
    estimates = {
        (row["stage"], row["quantity"]): float(row["value"])
        for row in read_rows(results.folder / "estimates.csv")
    }
    page.open(report)
    page.value("document.querySelector('#figure-outlook').scrollIntoView()")
    for _ in range(60):
        page.press("Tab")
        if page.value("document.activeElement.id") == "deaths":
            break
    page.press("Home")
    visited, columns = [], ("of_today_p50", "p_decline", "p_over_mnpl", "p_near_extinction")
    while (deaths := shown(page)[0]) not in visited:
        visited.append(deaths)
        for years, *cells in shown(page)[1]:
            expected = [100 * estimates["outlook", f"grid_{deaths}_{c}_{years}"] for c in columns]
            assert [float(cell.strip("<>%")) for cell in cells] == pytest.approx(expected, abs=1)
        over = [float(deaths) > estimates["limits", f"{r}_limit"] for r in ("pbr", "ascobans_1_7")]
        marks = page.each("#slider .marks li", "node.textContent")
        assert ["Exceeds" in mark for mark in marks[:2]] == over
        assert page.each("#deaths", "node.ariaValueText")[0].startswith(f"{deaths} death")
        page.press("ArrowRight")
    assert visited[0] == "0" and over == [True, True]
    assert (
        len(visited) == sum(bool(re.match("grid.*decline_20", name)) for _, name in estimates) > 20
    )
    assert page.requested == [report.as_uri()]
    assert not page.seen("Log.entryAdded") and not page.seen("Runtime.exceptionThrown")


def test_each_stock_has_its_own_stops(page, tmp_path):
    surveys = "stock,year,abundance,cv\nA</script>',2024,300,0.2\nB,2024,90000,0.2\n"
    config = {"surveys": {"table": "surveys.csv"}, "outlook": {"replicates": 500}}
    results = compute(write_config(tmp_path, config, surveys=surveys), report=True)
    page.open(tmp_path / "reports/case/report.en.html")
    assert page.each("#slider option", "node.text") == ["A</script>'", "B"]
    for stock, key in (("A</script>'", "Home"), ("B", "End")):
        page.value("document.querySelector('#slider select').focus()")
        page.press(key)
        page.press("Tab")
        page.press("ArrowRight")
        deaths, rows = shown(page)
        expected = results.value("outlook", f"grid_{deaths}_of_today_p50_20", stock)
        assert float(deaths) > 0 and rows[0][1] == f"{expected:.0%}"


def test_without_scripts_the_table_of_options_stands_alone(page, report):
    page.open(report, scripts=False)
    assert page.each("#slider", "node.checkVisibility()") == [False]
    assert page.each("#table-outlook_options", "node.checkVisibility()") == [True]


@pytest.mark.parametrize("width", [380, 1280])
def test_contents_stay_in_view_annexes_fold_and_figures_can_be_read(page, report, width):
    page.open(report, width)
    page.value("document.querySelector('#methods').scrollIntoView()")
    assert page.value("scrollY") > 1000
    assert page.each("nav", "node.getBoundingClientRect().top") == [0]
    assert all(page.each("a[href^='#']", "!!document.getElementById(node.hash.slice(1))"))

    assert page.each("#table-inputs", "node.checkVisibility()") == [False]
    page.value("document.querySelector('#data summary').focus()")
    page.press("Enter")
    assert page.each("#table-inputs", "node.checkVisibility()") == [True]

    page.each("details", "node.open = true")
    assert page.value("document.documentElement.scrollWidth") <= width
    # Type in a figure is 8 points, and a picture's natural size has 4/3 pixels a point.
    heights = page.each("img", "8 * 4 / 3 * node.width / node.naturalWidth")
    assert len(heights) > 5 and min(heights) > 9
    assert page.each("#figure-advice img", "node.width")[0] <= width
    assert all(len(alt) > 20 for alt in page.each("img", "node.alt"))

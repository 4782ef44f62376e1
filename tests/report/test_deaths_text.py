"""What the report says of deaths from hauls, several sources and several stocks."""

import re

import pytest
from matplotlib.figure import Figure

import assessments
from assessments import BY_HAULS, FLEET, HAULS, MANY_STOCKS, STOCK
from documents import Report
from support import assess, compute


def test_an_estimate_from_hauls_is_stated(tmp_path):
    results = assess(tmp_path, {"bycatch": BY_HAULS}, hauls=HAULS, fleet=FLEET)
    assert "estimated at 40 animals" in Report(results).page_one


def test_an_estimate_from_rates_is_stated(tmp_path):
    results = compute(assessments.rates_per_hundred_hauls(tmp_path))
    assert "estimated at 100 animals" in Report(results).page_one


def test_sources_are_listed_with_the_largest_first(tmp_path):
    report = Report(compute(assessments.trawl_beside_other_sources(tmp_path)))
    sources = [row["Source"] for row in report.table("bycatch_by_source")]
    assert sources == ["trawl", "gillnet", "ship strike"]


@pytest.mark.parametrize(
    ("share", "deaths"), [({"beta": {"mean": 0.25, "sd": 0.03}}, 40), (0.05, 200)]
)
def test_strandings_are_stated_as_raised_by_the_share_found(tmp_path, share, deaths):
    results = compute(assessments.strandings(tmp_path, 10, {"strandings": share}))
    assert f"{deaths} animals" in Report(results).page_one


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("2010,driftnet,500,0.1", "mortality is 524 a year"),
        ("2024,driftnet,,", "no estimate in any year for driftnet"),
    ],
    ids=["no longer monitored", "never monitored"],
)
def test_a_source_with_no_figure_is_on_page_one(tmp_path, row, said):
    assert said in Report(compute(assessments.one_more_source(tmp_path, row))).page_one


def test_an_unwatched_stratum_is_named(tmp_path):
    results = compute(assessments.unwatched_stratum(tmp_path, unobserved="pooled"))
    assert "far bank (2020)" in Report(results).summary


@pytest.mark.parametrize("way", MANY_STOCKS)
def test_each_stock_of_one_table_gets_its_row(tmp_path, way):
    rows = Report(compute(assessments.two_stocks_in_one_table(tmp_path, way))).table("status")
    deaths = [(row["Stock"], float(row["Mortality"])) for row in rows]
    assert deaths == [("1. A:1", 40), ("2. B", 10)]


def test_page_one_does_not_speak_of_one_stock_as_of_all(tmp_path):
    report = Report(compute(assessments.one_stock_with_unknown_deaths(tmp_path)))
    assert re.search("cannot be judged in 1 and is very likely below .* in 1", report.headline)
    rows = report.table("status")
    answers = [(row["Stock"], row["Mortality"], row["Below the limit?"]) for row in rows]
    assert answers == [("1. South", "–", "Cannot tell"), ("2. North", "5.0", "Very likely")]


def test_observers_who_saw_nothing_are_not_said_to_speak_for_all_sources(tmp_path):
    summary = Report(compute(assessments.observers_who_saw_nothing(tmp_path))).summary
    assert "estimated at 24 animals" in summary
    assert "could have been missed" not in summary


@pytest.mark.parametrize("sections", [{"limits": STOCK}, {}], ids=["with limits", "alone"])
def test_a_minimum_is_given_no_upper_end(tmp_path, sections):
    deaths = "year,source,mortality\n2023,strandings,4\n2024,strandings,6"
    results = assess(tmp_path, {"bycatch": {"estimates": "deaths.csv"}} | sections, deaths=deaths)
    summary = Report(results).summary
    assert "year: 5.0 (a minimum)" in summary and "95% interval" not in summary


def test_deaths_that_are_not_from_fishing_are_not_called_bycatch(tmp_path):
    deaths = "year,source,mortality\n2024,net,5\n2024,hunt,300\n"
    config = {"bycatch": {"estimates": "deaths.csv", "not_fisheries": "hunt"}, "limits": STOCK}
    report = Report(assess(tmp_path, config, deaths=deaths))
    assert report.headline.startswith("Human-caused mortality, estimated at 305 animals")
    assert "Human-caused mortality in 2024 is given as 305" in report.text


def test_a_mean_over_several_years_is_stated_and_drawn_over_all_of_them(tmp_path):
    deaths = "year,source,mortality\n2016,net,30\n2017-2021,net,12\n"
    table = {"file": "deaths.csv", "year_span": "middle"}
    config = {"bycatch": {"estimates": table, "years": [2019]}, "limits": STOCK}
    report = Report(assess(tmp_path, config, deaths=deaths))
    assert "12 animals a year in 2017–2021" in report.headline
    report.document.sheet.picture.draw(canvas := Figure())
    bars = {bar.get_center()[0]: bar.get_height() for bar in canvas.axes[-1].containers[1]}
    assert bars == dict.fromkeys(range(2017, 2022), 12)
    assert [row["Year"] for row in report.table("data_estimates")] == ["2016", "2017–2021"]

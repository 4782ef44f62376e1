"""Hauls, several sources and several stocks, from the user's tables to the estimates."""

import math

import pytest

import assessments
from assessments import BY_HAULS, FLEET, HAULS, MANY_STOCKS, SOURCES, STOCK
from bycatch_risk import InputError
from bycatch_risk.inputs import caps
from support import (
    assess,
    check_file,
    compute,
    doubts_of,
    problems_of,
    read,
    read_rows,
    verdicts_of,
    withheld_by,
    write_config,
)


def estimate(folder, bycatch, limits=None, **tables):
    return assess(folder, {"bycatch": bycatch} | ({"limits": limits} if limits else {}), **tables)


@pytest.mark.slow
def test_noaas_drift_gillnet_estimates(tmp_path):
    tables = {
        key: str(check_file(f"drift_gillnet_{name}.csv"))
        for key, name in (("hauls", "sets"), ("fleet", "fleet"))
    }
    results = estimate(tmp_path, tables | {"years": [2005, 2007, 2010]})
    for year, deaths, cv in (("2005", 57, 0.30), ("2007", 54, 0.41), ("2010", 25, 0.64)):
        assert results.value("bycatch", "total", year) == pytest.approx(deaths, abs=1)
        assert results.value("bycatch", "total_cv", year) == pytest.approx(cv, abs=0.08)


def test_babcocks_totals(tmp_path):
    strata = {"columns": {"stratum": ["area", "fleet"]}}
    fleet = check_file("longline_fleet.csv")
    hauls = {"file": str(check_file("longline_trips.csv")), **strata}
    results = estimate(
        tmp_path, {"hauls": hauls, "fleet": {"file": str(fleet), **strata}, "unobserved": "pooled"}
    )
    years = {}
    for row in read_rows(fleet):
        years.setdefault(row["year"], []).append(float(row["published_total"] or "nan"))
    assert years
    for year, totals in years.items():
        assert results.value("bycatch", "total", year) == pytest.approx(sum(totals), rel=1e-9)


def test_the_variance_comes_from_whole_trips(tmp_path):
    results = estimate(tmp_path, BY_HAULS, hauls=HAULS, fleet=FLEET)
    assert results.value("bycatch", "total_mean") == 40
    # Trips of 4, 0, 0 and 0 deaths have an SD of 2, so their mean of 1 has a CV of 2 / √4.
    assert results.value("bycatch", "total_cv", "2024") == pytest.approx(1)


@pytest.mark.parametrize("trips", ["", "trip,"], ids=["unnamed", "each named"])
def test_with_no_trip_each_row_is_one(tmp_path, trips):
    counts = (3, 3, 0, 0, 0, 0, 0, 0)
    rows = "".join(f"2024,{f't{i},' if trips else ''}{n}\n" for i, n in enumerate(counts))
    results = estimate(tmp_path, BY_HAULS, hauls=f"year,{trips}deaths\n{rows}", fleet=FLEET)
    assert results.value("bycatch", "total_cv") == pytest.approx(math.sqrt(13.5 / 7 / 8) / 0.75)


def test_a_trip_counts_once_across_strata_and_in_each_of_two_years(tmp_path):
    rows = [
        f"{day},{s},{t},{4 * (t == 'a')}"
        for day in ("2023-12-31", "2024-01-01")
        for s in "NS"
        for t in "ab"
    ]
    fleet = "year,stratum,total_effort\n2023,N,20\n2023,S,20\n2024,N,20\n2024,S,20"
    results = estimate(
        tmp_path, BY_HAULS, hauls="\n".join(["date,stratum,trip,deaths", *rows]), fleet=fleet
    )
    assert results.value("bycatch", "total_cv", "2024") == pytest.approx(1)  # trips of 8 and 0
    assert results.value("bycatch", "total_cv") == pytest.approx(math.sqrt(0.5))


@pytest.mark.parametrize(
    ("hauls", "fleet", "cause"),
    [
        (HAULS + "2023,e,1", FLEET, "hauls in 2023, for which fleet.csv has no effort"),
        (
            "year,stratum,deaths\n2024,N,1\n2024,S,0",
            "year,stratum,total_effort\n2024,N,9",
            "lacks: 'S' (2024)",
        ),
        (HAULS, "year,total_effort\n2024,7", "more effort was observed (8) than was fished (7)"),
        (HAULS, "stock,year,total_effort\nA,2024,80\nB,2024,80", "names several stocks"),
        (HAULS + "2024,a.,1", FLEET, "'a.' and 'a' differ only"),
        (HAULS, "year,total_trips\n2024,40", "a trip has several rows"),
        (HAULS, "year,total effort (hooks)\n2024,4000", "gives no effort"),
        ("year,deaths\n2024,1", "year,total_effort\n2024,9\n2024,8", "duplicate"),
    ],
    ids=lambda text: text[-25:],
)
def test_hauls_that_do_not_fit_the_fleet(tmp_path, hauls, fleet, cause):
    config = write_config(tmp_path, {"bycatch": BY_HAULS}, hauls=hauls, fleet=fleet)
    assert cause in " ".join(problems_of(config))


def test_hauls_of_several_areas_are_pooled_where_the_fleet_has_no_areas(tmp_path):
    hauls, fleet = "year,area,deaths\n2024,N,1\n2024,S,0", "year,total_effort\n2024,80"
    results = assess(tmp_path, {"bycatch": BY_HAULS}, hauls=hauls, fleet=fleet)
    assert results.value("bycatch", "total_mean") == 40


def test_hauls_may_have_ten_times_the_rows_of_another_table(tmp_path, monkeypatch):
    monkeypatch.setattr(caps, "TABLE_ROWS", 10)
    assert read(tmp_path, "hauls", "year,deaths" + "\n2024,0" * 100).column("hauls") == [100]
    with pytest.raises(InputError, match="limit of 100 rows"):
        read(tmp_path, "hauls", "year,deaths" + "\n2024,0" * 101)


@pytest.mark.parametrize("table", ["2", "3"])
def test_the_guidelines_own_averages(tmp_path, table):
    path = check_file("gamms_averaging.csv")
    settings = {"file": str(path), "where": {"table": table}, "columns": {"mortality": "estimate"}}
    results = estimate(tmp_path, {"estimates": settings})
    printed = next(row for row in read_rows(path) if row["table"] == table)
    mean, cv = (results.value("bycatch", name) for name in ("total_mean", "total_cv"))
    assert mean == pytest.approx(float(printed["published_total_mean"]), abs=0.005)
    assert (mean * cv) ** 2 == pytest.approx(float(printed["published_total_variance"]), abs=0.005)


def test_a_zero_counts_and_an_unmonitored_year_does_not(tmp_path):
    results = estimate(tmp_path, {"estimates": "deaths.csv"}, deaths=SOURCES)
    assert results.value("bycatch", "source_mean", "gillnet") == 20
    assert results.value("bycatch", "total_mean") == 24
    # (10² + 10²) / 2² for the gillnet, and a sample variance of 8 over 2 years for the ships.
    assert results.value("bycatch", "total_cv") == pytest.approx(math.sqrt(50 + 4) / 24)
    totals = {row.subject: row.value for row in results.estimates if row.quantity == "total"}
    assert totals == {"2024": 26}


def test_observed_and_estimated_sources_are_added(tmp_path):
    results = compute(assessments.trawl_beside_other_sources(tmp_path))
    assert results.value("bycatch", "source_mean", "trawl") == 40
    assert results.value("bycatch", "total_mean") == 64
    assert results.value("bycatch", "total", "2024") == 66
    assert results.value("bycatch", "total_cv") == pytest.approx(math.sqrt(1600 + 54) / 64)


@pytest.mark.parametrize(
    ("count", "found", "mean", "verdict"),
    [
        (10, {}, 10, "undetermined"),
        (400, {}, 400, "exceeded"),
        (10, {"strandings": {"beta": {"mean": 0.25, "sd": 0.03}}}, 40, "within"),
        (10, {"strandings": 0.05}, 200, "exceeded"),
    ],
)
def test_strandings_are_a_minimum_unless_raised(tmp_path, count, found, mean, verdict):
    results = compute(assessments.strandings(tmp_path, count, found))
    assert results.value("bycatch", "total_mean") == pytest.approx(mean)
    assert verdicts_of(results)["pbr"] == verdict  # of 169


@pytest.mark.parametrize(
    ("row", "code"),
    [("2010,driftnet,500,0.1", "absent_sources"), ("2024,driftnet,,", "never_monitored")],
    ids=["no longer monitored", "never monitored"],
)
def test_a_source_with_no_figure_is_no_zero(tmp_path, row, code):
    results = compute(assessments.one_more_source(tmp_path, row))
    assert code in withheld_by(results, "pbr", "within") & withheld_by(results, "strategic", "no")
    assert verdicts_of(results)["category:gillnet"] == "II"  # whatever the others kill
    if code == "absent_sources":
        assert doubts_of(results)[code].reason["deaths"] == pytest.approx(24 + 500)


@pytest.mark.parametrize(
    ("settings", "rows", "cause"),
    [
        ({}, "2024,gillnet,5,0.1", "year 2024, source gillnet is a duplicate of row 6"),
        ({"found": {"gilnet": 0.5}}, "", "did you mean 'gillnet'"),
        ({"found": {"gillnet": 25}}, "", "cannot be 25"),
        (BY_HAULS | {"observed_source": "gillnet"}, "", "'gillnet' is given twice"),
        ({"years": [2025]}, "", "no row for 2025"),
    ],
)
def test_bad_estimates(tmp_path, settings, rows, cause):
    config = {"bycatch": {"estimates": "deaths.csv"} | settings}
    path = write_config(tmp_path, config, deaths=SOURCES + rows, hauls=HAULS, fleet=FLEET)
    assert cause in " ".join(problems_of(path))


@pytest.mark.slow
def test_the_stock_fit_takes_the_same_table_and_share(tmp_path):
    rows = "".join(
        f"{y},gillnet,{'' if y == 2022 else 10},0.1\n{y},strandings,5,\n" for y in range(2012, 2025)
    )
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "deaths.csv", "found": {"strandings": 0.25}},
        "stock_fit": {"mortality": "deaths.csv", "replicates": 200, "diagnostics": False},
    }
    surveys = "year,abundance,cv\n2016,4000,0.2\n2020,4100,0.2\n2024,4000,0.2"
    tables = {"deaths": f"year,source,mortality,cv\n{rows}", "surveys": surveys}
    assert "2022 is missing or blank" in problems_of(write_config(tmp_path, config, **tables))[0]
    config["stock_fit"]["unknown_years"] = "interpolate"
    results = assess(tmp_path, config, **tables)
    assert results.value("stock_fit", "deaths_mean") == pytest.approx(30)
    assert results.value("bycatch", "total_mean") == pytest.approx(30)


@pytest.mark.parametrize("way", MANY_STOCKS)
def test_one_table_serves_many_stocks(tmp_path, way):
    results = compute(assessments.two_stocks_in_one_table(tmp_path, way))
    assert [results.value("limits", "bycatch_mean", stock) for stock in ("A:1", "B")] == [40, 10]
    assert [verdicts_of(results, stock)["pbr"] for stock in ("A:1", "B")] == ["exceeded", "within"]
    path = assessments.two_stocks_in_one_table(tmp_path, way, "\nC,2024,500,0.2")
    assert "no row for the stock 'C'" in problems_of(path)[0]


def test_a_stock_with_no_figure_for_deaths_gets_no_verdict(tmp_path):
    results = compute(assessments.one_stock_with_unknown_deaths(tmp_path))
    assert verdicts_of(results, "North")["pbr"] == "within" and verdicts_of(results, "South") == {}


def test_observers_who_saw_nothing_do_not_hide_another_sources_deaths(tmp_path):
    results = compute(assessments.observers_who_saw_nothing(tmp_path))
    assert results.value("limits", "bycatch_mean") == 24
    assert results.value("bycatch", "unseen_upper_limit") == pytest.approx(2 * 2.996, abs=0.01)


@pytest.mark.parametrize(
    ("name", "header", "more", "verdict"),
    [
        ("t", "Stranded dolphins", {}, "undetermined"),
        ("t", "Carcasses found", {}, "undetermined"),
        ("varamientos", "deaths", {}, "undetermined"),
        ("varamientos", "deaths", {"constants": {"source": "gillnet"}}, "within"),
        ("t", "deaths", {}, "within"),
    ],
)
def test_strandings_are_known_with_no_column_of_sources(tmp_path, name, header, more, verdict):
    table = {"file": f"{name}.csv", "columns": {"mortality": header}} | more
    rows = {name: f"year,{header}\n2023,4\n2024,6"}
    results = estimate(tmp_path, {"estimates": table}, limits=STOCK, **rows)
    assert results.value("bycatch", "total_mean") == 5 and verdicts_of(results)["pbr"] == verdict


def test_a_fit_to_a_file_of_strandings_does_not_call_the_stock_healthy(tmp_path):
    fit = {"mortality": "strandings.csv", "priors": {"start_depletion": 1}, "replicates": 200}
    rows = "year,deaths,cv\n" + "".join(f"{year},2,0.1\n" for year in range(2012, 2025))
    config = {"surveys": {"table": "surveys.csv"}, "stock_fit": fit | {"diagnostics": False}}
    results = assess(tmp_path, config, strandings=rows)
    assert results.value("stock_fit", "p_under_mnpl") < 0.1
    assert withheld_by(results, "mnpl", "over", stage="stock_fit") == {"minimum_history"}

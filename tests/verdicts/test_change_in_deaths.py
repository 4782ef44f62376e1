"""Verdicts under deaths that rise, fall or end. All data here are made up."""

import pytest

from documents import Report
from support import (
    assess,
    doubts_of,
    problems_of,
    verdicts_of,
    warnings_of,
    withheld_by,
    write_config,
)

# Its PBR is 169.
LIMITS = {
    "regime": "us_mmpa",
    "abundance": {"lognormal": {"mean": 20_000, "cv": 0.2}},
    "replicates": 4000,
}


def sources(cv=0.15, **deaths):
    """Each source's deaths up to 2024. None is a year in which it was not monitored."""
    rows = (
        f"{2025 - len(counts) + index},{name},{count},{cv if count else ''}"
        for name, counts in deaths.items()
        for index, count in enumerate(counts)
        if count is not None
    )
    return "\n".join(["year,source,mortality,cv", *rows])


def assessed(folder, table, **bycatch):
    section = {"estimates": "deaths.csv", "replicates": 4000} | bycatch
    return assess(folder, {"bycatch": section, "limits": LIMITS}, deaths=table)


@pytest.mark.parametrize(("last", "mean"), [(1, 60), (3, 50), (50, 35)])
def test_the_last_years_can_be_chosen_by_their_number(tmp_path, last, mean):
    results = assessed(tmp_path, sources(net=(10, 20, 30, 40, 50, 60)), years={"last": last})
    assert results.value("bycatch", "total_mean") == mean


@pytest.mark.parametrize(
    ("years", "said"), [({"last": 0}, "at least 1"), ({"lats": 5}, "did you mean 'last'")]
)
def test_a_faulty_number_of_years_is_explained(tmp_path, years, said):
    config = write_config(tmp_path, {"bycatch": {"observer": "observer.csv", "years": years}})
    assert any(said in problem for problem in problems_of(config))


def test_years_of_zero_set_the_recovery_factor_but_do_not_widen_the_draws(hard_case):
    """The mean is 12 with a standard error of 6, and the PBR is 6.25."""
    results = hard_case("zero_years")
    assert results.value("bycatch", "total_cv") == pytest.approx(2.5)
    assert results.value("limits", "recovery_factor") == 0.4
    assert results.value("limits", "pbr_p_exceed") == pytest.approx(0.874, abs=0.02)


def test_a_last_row_of_zero_closes_a_fishery(hard_case):
    results = hard_case("closed_with_zero_row")
    assert results.value("limits", "bycatch_mean") == pytest.approx(19)
    assert verdicts_of(results)["pbr"] == "within"
    assert not warnings_of(results, stage="bycatch")


def test_a_rise_within_the_window_is_the_headline_but_the_law_keeps_its_mean(hard_case):
    results = hard_case("rising_in_window")
    assert withheld_by(results, "pbr", "within") == {"recent_rise"}
    assert doubts_of(results)["recent_rise"].reason["deaths"] == (190 + 340) / 2
    assert verdicts_of(results)["strategic"] == "no"
    assert verdicts_of(results, stage="outlook")["present"] == "undetermined"
    headline = Report(results).document.sheet.headline
    assert "injury rose from 20 a year in 2019 to 340 in 2023, and is now above" in headline


def test_a_rise_that_stays_within_the_limit_is_only_reported(tmp_path):
    results = assessed(tmp_path, sources(net=(5, 5, 5, 40, 60)))
    assert verdicts_of(results)["pbr"] == "within"
    assert "risen to 50 a year in 2023–2024" in Report(results).page_one


@pytest.mark.parametrize(
    "deaths",
    [
        {"net": (100, 110, 95, 115, 120)},
        {"net": (100, 100, 100, 5, 5), "trawl": (5, 5, 5, 100, 100)},
    ],
    ids=["within the errors", "effort that moved"],
)
def test_a_level_total_is_no_rise(tmp_path, deaths):
    results = assessed(tmp_path, sources(**deaths))
    assert verdicts_of(results)["pbr"] == "within" and "recent_rise" not in doubts_of(results)


def test_the_last_five_years_soften_an_alarm_from_a_longer_mean(hard_case):
    results = hard_case("pingers_observer")
    assert withheld_by(results, "pbr", "exceeded") == {"recent_fall"}
    assert doubts_of(results)["recent_fall"].reason["deaths"] == pytest.approx(42)
    assert verdicts_of(results, stage="outlook")["present"] == "undetermined"


def test_a_lasting_fall_needs_no_cut_though_the_stock_is_still_strategic(hard_case):
    results = hard_case("pingers_estimates")
    assert withheld_by(results, "pbr", "exceeded") == {"recent_fall"}
    assert verdicts_of(results)["strategic"] == "yes"
    sheet = Report(results).document.sheet
    assert "about 28 a year in 2021–2023" in sheet.headline
    assert not any("reduction" in step for step in sheet.advice)


@pytest.mark.parametrize(
    ("cv", "deaths", "verdict"),
    [
        (0.15, {"net": (900, 900, 30, 30, 30)}, "undetermined"),
        (0.15, {"net": (900, 900, 160, 160, 160)}, "at_risk"),
        (0.15, {"net": (900, 900, 300, 300, 300)}, "exceeded"),
        (0.15, {"net": (900, 900, 900, 30, 30)}, "exceeded"),
        (0.15, {"net": (900, 900, 30, None, 30)}, "exceeded"),
        (0.15, {"net": (20, 1900, 30, 30, 30)}, "exceeded"),
        (0.15, {"net": (900, 900, 0, 0, 0)}, "exceeded"),
        ("", {"net": (900, 900, 30, 30, 30)}, "exceeded"),
        (0.15, {"net": (900, 900, 30, 30, 30), "trawl": (0, 0, 250, 250, 250)}, "exceeded"),
    ],
    ids=["clear", "near", "over", "brief", "gap", "one peak", "zeros", "no error", "displaced"],
)
def test_which_falls_soften_an_alarm(tmp_path, cv, deaths, verdict):
    assert verdicts_of(assessed(tmp_path, sources(cv, **deaths)))["pbr"] == verdict


def test_a_cut_is_measured_from_the_recent_deaths(tmp_path):
    results = assessed(tmp_path, sources(net=(900, 900, 338, 338, 338)))
    assert "below the PBR (169), a reduction of about 50%" in Report(results).page_one


def test_the_five_year_mean_can_withhold_a_legal_status_from_a_longer_one(tmp_path):
    results = assessed(tmp_path, sources(net=(900,) * 5 + (30,) * 5), years={"last": 10})
    assert withheld_by(results, "strategic", "yes") == {"recent_fall"}


def test_a_fishery_faces_its_own_recent_deaths_in_its_category(tmp_path):
    table = sources(net=(10,) * 10 + (100,) * 5)
    results = assessed(tmp_path, table, years={"last": 15})
    assert withheld_by(results, "category:net", "II") == {"recent_estimates"}


def test_an_uneven_rise_is_described_by_its_means(tmp_path):
    headline = Report(
        assessed(tmp_path, sources(net=(20, 20, 20, 480, 20)))
    ).document.sheet.headline
    assert "from 20 a year in 2020–2022 to 250 in 2023–2024" in headline


def test_a_table_of_closed_fisheries_need_not_reach_the_observers_years(tmp_path):
    bycatch = {"observer": "o.csv", "estimates": "closed.csv"}
    results = assess(
        tmp_path,
        {"bycatch": bycatch, "limits": LIMITS},
        o="year,stratum,observed_effort,deaths,total_effort\n2024,net,500,10,1000",
        closed="year,source,mortality\n1998,driftnet,600\n1999,driftnet,0",
    )
    assert results.value("bycatch", "total_mean") == 20
    assert verdicts_of(results)["pbr"] == "within"


def test_a_lasting_fall_withholds_a_threat_from_the_mean(tmp_path):
    pva = {
        "stages": {"all": {"survival": 0.9, "fecundity": 0.13}},
        "initial_females": 10_000,
        "removals": {"animals": {"from": "bycatch"}},
        "years": 20,
        "replicates": 300,
    }
    config = {"bycatch": {"estimates": "deaths.csv"}, "pva": pva}
    results = assess(tmp_path, config, deaths=sources(net=(2600, 2550, 30, 25, 28)))
    assert withheld_by(results, "a3", "CR", stage="pva") == {"recent_fall"}
    assert Report(results).document.sheet.tone != "bad"


def test_among_several_stocks_page_one_gives_each_ones_recent_deaths(tmp_path):
    stocks = {"Up": (20, 45, 95, 190, 340), "Down": (600, 550, 30, 25, 29), "Exact": (80,) * 5}
    rows = (
        f"{stock},{2020 + index},{count},{'' if stock == 'Exact' else 0.1}"
        for stock, counts in stocks.items()
        for index, count in enumerate(counts)
    )
    results = assess(
        tmp_path,
        {
            "surveys": {"table": "surveys.csv"},
            "bycatch": {"estimates": "deaths.csv", "replicates": 500},
            "limits": {"regime": "us_mmpa", "replicates": 500},
        },
        surveys="stock,year,abundance,cv\n" + "".join(f"{s},2024,20000,0.2\n" for s in stocks),
        deaths="\n".join(["stock,year,mortality,cv", *rows]),
    )
    page = Report(results).page_one
    assert "above its mean in Up (265)" in page and "below its mean in Down (28)" in page
    assert "is recorded: Exact (47%)" in page  # 80 against a PBR of 169

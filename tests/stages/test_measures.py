"""Management measures. All data are made up, and the expected values are worked out by hand."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from documents import Report
from support import (
    REFERENCE,
    assess,
    compute,
    practice_case,
    problems_of,
    verdicts_of,
    warnings_of,
    write_config,
)

HEADER = "year,Gear,Season,observed_effort,deaths,total_effort\n"
# 80 + 10 + 20 + 0 deaths, on efforts of 100, 100, 200 and 400.
OBSERVER = HEADER + "2024,net,winter,10,8,100\n2024,net,summer,20,2,100\n"
OBSERVER += "2024,pots,winter,10,1,200\n2024,pots,summer,40,0,400\n"
BY_OBSERVERS = {"observer": {"file": "strata.csv", "columns": {"stratum": ["Gear", "Season"]}}}
SOURCES = "year,source,mortality,cv\n2024,gillnet,60,0.2\n2024,trawl,30,0.2\n2024,ships,10,0.2\n"
BY_SOURCE = {"estimates": "sources.csv", "sources": {"ships": {"fishery": False}}}
BY_RATES = {"rates": "rates.csv", "effort": "effort.csv"}
TABLES = {
    "strata": OBSERVER,
    "sources": SOURCES,
    "rates": "fishing_type,mean,max\nnight,0.5,0.5\nday,0.1,0.1",
    "effort": "year,fishing_type,effort\n2024,night,100\n2024,day,300",
}
LIMITS = {"abundance": 5000, "rules": "pbr", "replicates": 2000}  # a PBR of 50
WINTER = {"where": {"season": "Winter"}, "effort": 0}


def config_of(deaths, options, **sections):
    bycatch = {"bycatch": {"replicates": 4000} | deaths} if deaths else {}
    return bycatch | {"measures": {"options": options}} | sections


def compare(folder, deaths, options, tables=None, **sections):
    return assess(folder, config_of(deaths, options, **sections), **TABLES | (tables or {}))


def test_the_shared_case_meets_its_references_in_the_results_and_the_report(tmp_path):
    results = compute(practice_case("measures", tmp_path, outlook={"replicates": 1000}))
    expected = {"winter_closure": 2180.0, "closure_with_displacement": 2398.0}
    expected |= {"pingers": 3745.9, "both": 1791.7}
    for option, deaths in expected.items():
        assert results.value("measures", "deaths_mean", option) == pytest.approx(deaths, abs=0.05)
        reduction = results.value("measures", "reduction", option)
        assert reduction == pytest.approx(1 - deaths / 4487.8, abs=1e-4)
        projected = results.value("outlook", f"measure_{option}_deaths")
        assert projected == pytest.approx(deaths, abs=0.05)
        verdict = "exceeded" if option == "pingers" else "within"
        assert verdicts_of(results, option, "measures") == {"pbr": verdict}
    assert verdicts_of(results)["pbr"] == "exceeded"
    report = Report(results)
    assert "“closure_with_displacement” and “both” would meet the PBR." in report.advice
    rows = {row["Option"]: row for row in report.table("measures")}
    assert [rows[name]["Effort given up"] for name in expected] == ["17%", "8%", "0%", "17%"]
    assert ["Month", "Feb", "1,221", "27%", "8%"] in report.rows("bycatch_by_stratum")
    (options,) = (section for section in report.document.sections if section.key == "options")
    assert [getattr(block, "key", "") for block in options.blocks[2:4]] == ["measures"] * 2


@pytest.mark.parametrize(
    ("deaths", "option", "mean", "effort"),
    [
        (BY_OBSERVERS, WINTER, 10, 3 / 8),
        (BY_OBSERVERS, WINTER | {"displaced": 1}, 10 * 800 / 500, 0),
        (BY_OBSERVERS, WINTER | {"displaced": 0.5, "to": {"Gear": "net"}}, 10 * 2.5, 1.5 / 8),
        (BY_OBSERVERS, {"where": {"stratum": "net / winter"}, "rate": 0.25}, 50, 0),
        (BY_OBSERVERS, {"rate": {"uniform": [0, 0.4]}, "compliance": 0.5}, 66, 0),
        (BY_OBSERVERS | {"found": {"observed": 0.5}}, WINTER, 20, 3 / 8),
        (BY_SOURCE, {"where": {"source": "gillnet"}, "rate": 0.5}, 70, 0),
        (BY_SOURCE, {"effort": 0.5}, 55, 0.5),
        (BY_RATES, {"where": {"source": "night"}, "effort": 0}, 30, 0.25),
        (
            BY_RATES,
            {"where": {"source": "night"}, "effort": 0, "displaced": 1, "to": {"source": "day"}},
            40,
            0,
        ),
        (BY_OBSERVERS | BY_SOURCE, WINTER, 110, 3 / 8),
    ],
)
def test_each_way_of_counting_deaths(tmp_path, deaths, option, mean, effort):
    results = compare(tmp_path, deaths, {"it": option})
    assert results.value("measures", "deaths_mean", "it") == pytest.approx(mean, rel=1e-3)
    assert results.value("measures", "effort_given_up", "it") == pytest.approx(effort, abs=1e-9)
    assert f"is “it”, with {mean:.0f} deaths a year" in Report(results).advice


def test_deaths_that_the_config_states_can_be_cut_as_a_whole(tmp_path):
    limits = LIMITS | {"bycatch": {"lognormal": {"mean": 80, "cv": 0.3}}}
    results = compare(tmp_path, None, {"half": {"effort": 0.5}}, limits=limits)
    sd = np.sqrt(np.log(1.09))
    expected = stats.lognorm(sd, scale=40 / np.sqrt(1.09)).sf(50)
    assert results.value("measures", "pbr_p_exceed", "half") == pytest.approx(expected, abs=0.01)
    assert "No option that was examined is assured of meeting the PBR." in Report(results).advice


def test_pooled_and_unobserved_strata_keep_their_own_rates(tmp_path):
    strata = OBSERVER + "2023,net,winter,0,0,300\n2023,net,summer,20,6,100\n"
    by_year = BY_OBSERVERS | {"unobserved": "pooled"}
    results = compare(tmp_path / "a", by_year, {"it": WINTER}, {"strata": strata})
    assert results.value("measures", "deaths_mean", "it") == pytest.approx((10 + 30) / 2)
    pooled = BY_OBSERVERS | {"pool_years": True}
    summer = {"where": {"Season": "summer"}, "effort": 0}
    results = compare(tmp_path / "b", pooled, {"it": summer}, {"strata": strata})
    assert results.value("measures", "deaths_mean", "it") == pytest.approx((0.8 * 400 + 20) / 2)


def test_an_option_has_the_interval_of_the_strata_that_remain(tmp_path):
    deaths = BY_OBSERVERS | {"dispersion": 1, "replicates": 20_000}
    options = {"it": WINTER, "nets": {"where": {"stratum": ["net / summer"]}, "effort": 0}}
    options["all_seen"] = {"combine": ["it", "nets"]}
    results = compare(tmp_path / "a", deaths, options)
    closed = OBSERVER.replace("10,8,100", "0,0,0").replace("10,1,200", "0,0,0")
    falsified = compare(tmp_path / "b", deaths, {"it": WINTER}, {"strata": closed})
    upper = falsified.value("bycatch", "total_p975")
    assert results.value("measures", "deaths_p975", "it") == pytest.approx(upper, rel=0.1)
    # No death was seen in the summer pots, at a coverage of 10%.
    assert results.value("measures", "deaths_mean", "all_seen") == 0
    assert 20 < results.value("measures", "deaths_p975", "all_seen") < 37


def test_an_uncertain_effect_widens_the_interval_and_another_option_changes_nothing(tmp_path):
    pingers = {"pingers": {"rate": {"uniform": [0.2, 0.6]}}}
    alone = compare(tmp_path / "a", None, pingers, limits=LIMITS | {"bycatch": 100})
    assert alone.value("measures", "pbr_p_exceed", "pingers") == pytest.approx(0.25, abs=0.001)
    options = {"cut": {"effort": {"uniform": [0, 1]}}} | pingers
    beside = compare(tmp_path / "b", None, options, limits=LIMITS | {"bycatch": 100})
    upper = (each.value("measures", "deaths_p975", "pingers") for each in (alone, beside))
    assert tuple(upper) == pytest.approx((59, 59), abs=0.05)


def test_uncounted_deaths_are_projected_but_not_set_against_the_limit(tmp_path):
    deaths = BY_SOURCE | {"sources": {"trawl": {"counted": False}, "ships": {"fishery": False}}}
    sections = {"limits": LIMITS | {"rules": ["pbr", "zmrg"]}, "outlook": {"replicates": 500}}
    results = compare(tmp_path, deaths, {"close": {"effort": 0}}, **sections)
    assert results.value("measures", "deaths_mean", "close") == pytest.approx(10)
    assert results.value("outlook", "measure_close_deaths") == pytest.approx(40)
    assert verdicts_of(results, "close", "measures") == {"pbr": "within", "zmrg": "within"}


@pytest.mark.parametrize(
    ("source", "verdict"), [("gillnet", "undetermined"), ("logbooks", "within")]
)
def test_an_option_removes_only_the_doubt_about_the_source_that_it_closes(
    tmp_path, source, verdict
):
    sources = "year,source,mortality,cv\n2024,gillnet,20,0.1\n2024,logbooks,5,0.1\n"
    option = {"it": {"where": {"source": source}, "effort": 0}}
    sections = {"limits": LIMITS, "outlook": {"replicates": 500, "depletion": 0.6}}
    deaths = {"estimates": "sources.csv"}
    results = compare(tmp_path, deaths, option, {"sources": sources}, **sections)
    assert verdicts_of(results, "it", "measures") == {"pbr": verdict}
    projected = verdicts_of(results, stage="outlook")["measure_it"]
    assert projected == verdict.replace("within", "met")
    assert ("cannot tell whether “it” would" in Report(results).advice) == (source == "gillnet")


def test_a_fitted_effect_applies_only_to_effort_that_lacks_the_device(tmp_path):
    trips, fleet = ((REFERENCE / f"model_{name}.csv").read_text() for name in ("trips", "fleet"))
    deaths = {"hauls": "trips.csv", "fleet": "fleet.csv", "model": {"fixed": ["area", "pinger"]}}
    options = {
        "pingers": {"rate": {"from": "bycatch", "term": "pinger"}},
        "only_pingers": {"where": {"pinger": 0}, "effort": 0},
    }
    results = compare(tmp_path, deaths, options, {"trips": trips, "fleet": fleet})
    with_pingers = results.value("measures", "deaths_mean", "only_pingers")
    cells = pd.read_csv(REFERENCE / "model_fleet.csv").query("pinger == 1")
    rates = np.exp(-1.7355 - 1.01943 + cells["area"].map({"A": 0, "B": 0.86407, "C": -0.61861}))
    assert with_pingers == pytest.approx(rates @ cells["total_effort"] / 6, rel=0.01)
    expected = with_pingers + np.exp(-1.01943) * (3351.05 / 6 - with_pingers)
    assert results.value("measures", "deaths_mean", "pingers") == pytest.approx(expected, rel=1e-3)
    assert "not from an experiment" in Report(results).page_one


def test_several_stocks_share_the_options(tmp_path):
    sources = "stock,year,source,mortality,cv\nA,2024,net,60,0.1\nB,2024,pots,60,0.1\n"
    surveys = "stock,year,abundance,cv\nA,2024,5000,0.1\nB,2024,5000,0.1"
    options = {"nets": {"where": {"source": "net"}, "effort": 0}, "half": {"effort": 0.5}}
    sections = {"surveys": {"table": "counts.csv"}, "limits": {"rules": "pbr", "replicates": 500}}
    tables = {"sources": sources, "counts": surveys}
    results = compare(tmp_path, {"estimates": "sources.csv"}, options, tables, **sections)
    assert [results.value("measures", "deaths_mean", f"{s}:nets") for s in "AB"] == [0, 60]
    assert "“half” would meet the limit of every stock" in Report(results).advice


def test_with_no_limit_page_one_says_which_options_meet_the_objective(tmp_path):
    outlook = {"abundance": 5000, "depletion": 0.6, "replicates": 500}
    options = {"closure": WINTER, "slight": {"effort": 0.95}}
    deaths = BY_OBSERVERS | {"dispersion": 1}
    advice = Report(compare(tmp_path, deaths, options, outlook=outlook)).advice
    assert "“closure” would meet the long-term conservation objective" in advice


def test_what_an_option_cannot_reach_is_warned_of(tmp_path):
    options = {"moved": WINTER | {"displaced": 1}, "nets": {"where": {"Gear": "net"}, "effort": 0}}
    options["both"] = {"combine": ["moved", "nets"]}
    results = compare(tmp_path, BY_OBSERVERS | BY_SOURCE, options)
    assert warnings_of(results, stage="measures") == {"displaced_effort_lost", "undivided_sources"}


def test_a_label_may_hold_the_mark_that_joins_labels(tmp_path):
    strata = {"strata": OBSERVER.replace("net", "set / drift")}
    results = compare(tmp_path, BY_OBSERVERS, {"it": WINTER}, strata)
    assert results.value("measures", "deaths_mean", "it") == pytest.approx(10)


@pytest.mark.parametrize(
    ("deaths", "option", "cause"),
    [
        (BY_OBSERVERS, {"where": {"Season": "wintr"}, "effort": 0}, "did you mean 'winter'?"),
        (BY_OBSERVERS, {"where": {"Month": "Jan"}, "effort": 0}, "not divided by 'Month'"),
        (
            BY_OBSERVERS,
            {"where": {"Gear": "net", "stratum": "pots / winter"}, "effort": 0},
            "no cell meets all",
        ),
        (
            BY_OBSERVERS,
            {"effort": 0.5, "displaced": 1},
            "in 2024, the effort of 'observed' has nowh",
        ),
        (BY_OBSERVERS, WINTER | {"displaced": 1, "to": {"Season": "winter"}}, "nowhere to go"),
        (BY_SOURCE, {"effort": 0, "displaced": 1}, "has no effort, so none can be displaced"),
        (BY_OBSERVERS, {"rate": 0.5, "displaced": 1}, "no effort is removed"),
        (BY_OBSERVERS, {"effort": 0, "compliance": 0.8}, "'compliance' applies only to 'rate'"),
        (BY_OBSERVERS, {"rate": 0.5, "compliance": 80}, "4% is written 0.04"),
        (BY_OBSERVERS, {"where": {"Gear": "net"}}, "changes nothing"),
        (BY_OBSERVERS, {"combine": ["other"]}, "'other', which is not an option"),
        (BY_OBSERVERS, {"combine": ["it"]}, "combined with itself"),
        (BY_OBSERVERS, {"rate": {"from": "bycatch", "term": "pinger"}}, "has no model"),
        (BY_OBSERVERS, {"rate": {"from": "bycatch"}}, "needs both 'from' and 'term'"),
        (None, {"effort": 0}, "measures need an estimate of the present deaths"),
    ],
)
def test_bad_input(tmp_path, deaths, option, cause):
    (problem,) = problems_of(write_config(tmp_path, config_of(deaths, {"it": option}), **TABLES))
    assert cause in problem and "measures" in problem

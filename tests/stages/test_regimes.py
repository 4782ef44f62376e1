"""The law's own answers, against agencies' published ones and on each side of each threshold."""

import math

import pytest

import assessments
from assessments import OSPAR_PORPOISES, US, under_regime
from support import (
    check_file,
    compute,
    problems_of,
    read_rows,
    shipped,
    shipped_config,
    verdicts_of,
    withheld_by,
    write_config,
)


def judge(folder, limits, deaths=None, **sections):
    return compute(under_regime(folder, limits, deaths, **sections))


@pytest.mark.parametrize(
    ("stated", "cv", "pbr"),
    [
        ({}, 0.3, 100),
        ({}, 0.31, 96),
        ({"status": "depleted"}, 0.61, 90),
        ({"status": "threatened"}, 0.81, 80),
        ({"status": "endangered"}, 0.9, 20),
        ({"taxon": "pinniped"}, 0.1, 300),
        ({"pbr": {"recovery_factor": 0.5}}, 0.9, 100),
        ({"status": "optimum", "pbr": {"recovery_factor": 1, "r_max": 0.046}}, 0.9, 230),
    ],
)
def test_one_line_sets_the_rate_and_the_factor(tmp_path, stated, cv, pbr):
    results = judge(tmp_path, US | stated | {"bycatch": {"lognormal": {"mean": 5, "cv": cv}}})
    assert results.value("limits", "pbr_limit") == pytest.approx(pbr)
    listed = stated.get("status") in ("depleted", "threatened", "endangered")
    assert verdicts_of(results)["strategic"] == ("yes" if listed else "no")


def test_noaas_own_examples(tmp_path):
    rows = read_rows(check_file("noaa_rule_examples.csv"))
    assert rows
    for row in rows:
        limits = US | {"abundance": float(row["published_nmin"])}
        limits["pbr"] = {"r_max": float(row["rmax"]), "recovery_factor": float(row["fr"])}
        limits["bycatch"] = float(row["total_mortality"] or 0)
        limits["status"] = "endangered" if row["fr"] == "0.1" else "unknown"
        results = judge(tmp_path, limits)
        places = len(row["published_pbr"].partition(".")[2])
        assert round(results.value("limits", "pbr_limit"), places) == float(row["published_pbr"])
        assert verdicts_of(results)["strategic"][0].upper() == (row["strategic"] or "N")


@pytest.mark.parametrize(
    ("deaths", "strategic", "goal", "categories"),
    [
        ({"a": 9, "b": 1}, "no", "met", "III III"),
        ({"a": 9.1, "b": 1}, "no", "not_met", "II III"),
        ({"a": 50, "b": 49.9}, "no", "not_met", "I II"),
        ({"a": 50, "b": 20, "c": 0.1}, "no", "not_met", "I II III"),
        ({"a": 99, "b": 1.1}, "yes", "not_met", "I II"),
        ({"a": 9, "ships": 95}, "yes", "met", "III"),
    ],
)
def test_each_threshold(tmp_path, deaths, strategic, goal, categories):
    other = {"not_fisheries": "ships"} if "ships" in deaths else {}
    verdicts = verdicts_of(judge(tmp_path, US, deaths, bycatch=other))
    assert (verdicts["strategic"], verdicts["zero_mortality_goal"]) == (strategic, goal)
    assert verdicts["zmrg"] == ("within" if goal == "met" else "exceeded")
    assert [v for question, v in verdicts.items() if ":" in question] == categories.split()


def test_an_endangered_stocks_factor_asks_for_its_status(tmp_path):
    limits = US | {"bycatch": 1, "pbr": {"recovery_factor": 0.1}}
    assert withheld_by(judge(tmp_path, limits), "strategic", "no") == {"status_unstated"}
    assert verdicts_of(judge(tmp_path, limits | {"status": "unknown"}))["strategic"] == "no"


def test_the_import_rule(tmp_path):
    results = judge(tmp_path, US | {"regime": "us_import"}, {"a": 20, "b": 1})
    assert verdicts_of(results) == {"pbr": "within", "category:a": "export", "category:b": "exempt"}


def test_ospars_porpoises_and_the_test_of_its_rule(tmp_path):
    results = judge(tmp_path, OSPAR_PORPOISES, rule_test={"replicates": 400})
    assert results.value("limits", "mpbr_limit") == pytest.approx(78.79, abs=0.005)
    assert results.value("rule_test", "mpbr_level") == 0.1
    assert results.value("rule_test", "mpbr_base_p_objective_1") > 0.8


def test_mpbr_keeps_its_own_settings_beside_pbr(tmp_path):
    results = judge(
        tmp_path, {"abundance": 10_000, "rules": ["pbr", "mpbr"], "pbr": {"r_max": 0.1}}
    )
    assert [results.value("limits", f"{r}_limit") for r in ("pbr", "mpbr")] == pytest.approx(
        [250, 20]
    )


def test_with_no_abundance_it_gives_the_critical_nmin(tmp_path):
    results = judge(tmp_path, {"regime": "us_mmpa"}, {"a": 30})
    assert results.value("limits", "critical_nmin") == pytest.approx(3000)
    assert set(verdicts_of(results).values()) == {"undetermined"}


@pytest.mark.parametrize(
    ("year", "deaths", "strategic", "category"),
    [
        (2016, 45, "no", "II"),
        (2015, 30, "no", "II"),
        (2015, 45, "no", "undetermined"),  # half of the discounted PBR, which is under 90
        (2015, 90, "undetermined", "I"),
        (2003, 30, "undetermined", "undetermined"),
    ],
)
def test_an_old_survey_withholds_what_its_discount_changes(
    tmp_path, year, deaths, strategic, category
):
    (tmp_path / "old.csv").write_text(f"year,abundance,cv\n{year},10000,0.1")
    verdicts = verdicts_of(
        judge(tmp_path, {"regime": "us_mmpa"}, {"a": deaths}, surveys={"table": "old.csv"})
    )
    assert (verdicts["strategic"], verdicts["category:a"]) == (strategic, category)


def test_a_us_regime_averages_observers_over_five_years(tmp_path):
    rows = "".join(f"{year},a,10,{9 if year < 2020 else 1},100\n" for year in range(2015, 2025))
    (tmp_path / "seen.csv").write_text("year,stratum,observed_effort,deaths,total_effort\n" + rows)
    results = judge(tmp_path, US, bycatch={"observer": "seen.csv"})
    assert results.value("limits", "bycatch_mean") == pytest.approx(10)


@pytest.mark.parametrize(
    ("stated", "cause"),
    [
        ({"status": "vulnerable"}, "endangered"),
        ({"status": "optimum"}, "has no default recovery"),
        ({"regime": "ospar", "status": "depleted"}, "'depleted' has no effect"),
        ({"abundance": None}, "need an abundance"),
    ],
)
def test_what_a_regime_refuses(tmp_path, stated, cause):
    assert cause in problems_of(write_config(tmp_path, {"limits": US | stated}))[0]


def test_an_agencys_table_gets_a_verdict_for_each_stock(tmp_path):
    results = compute(assessments.agency_table(tmp_path))
    expected = {f"stock {i}": "no" for i in range(1, 11)}
    expected |= {"stock 3": "yes", "unwatched": "yes", "unsurveyed": "undetermined"}
    assert {stock: verdicts_of(results, stock)["strategic"] for stock in expected} == expected
    assert results.value("limits", "critical_nmin", "unsurveyed") == 400
    nmin = 500 / math.exp(0.842 * math.sqrt(math.log(1.04)))
    assert results.value("limits", "pbr_limit", "unwatched") == pytest.approx(nmin * 0.006)


@pytest.mark.slow
def test_the_gulf_of_maine_porpoise(tmp_path):
    config = shipped_config("harbour_porpoise")
    config["stock_fit"]["diagnostics"] = False
    path = shipped("harbour_porpoise", tmp_path, config, stock_fit=500)
    results = compute(path)
    assert [row.quantity for row in results.comparison if row.verdict != "reproduced"] == [
        "total_cv"
    ]
    verdicts = verdicts_of(results)
    assert (verdicts["strategic"], verdicts["category:northeast_sink_gillnet"]) == ("no", "II")
    assert results.value("surveys", "trend") == pytest.approx(0.0033, abs=0.0001)
    # Canada's last five estimates are 43, 38, 32, 28 and 73.
    assert results.value("limits", "bycatch_mean", "", "with_canada") == pytest.approx(
        144.48 + 42.8
    )
    assert not any(
        table.status != "published" for table in results.tables.values() if table.kind != "sources"
    )


@pytest.mark.parametrize(("first", "mean", "cv"), [(1994, 1163, 0.11), (2006, 511, 0.17)])
def test_noaas_earlier_averages_of_the_sink_gillnet(tmp_path, first, mean, cv):
    bycatch = {"estimates": "deaths.csv", "years": list(range(first, first + 5))}
    results = compute(shipped("harbour_porpoise", tmp_path, {"bycatch": bycatch}))
    found = [
        results.value("bycatch", f"source_{n}", "northeast_sink_gillnet") for n in ("mean", "cv")
    ]
    assert (round(found[0]), round(found[1], 2)) == (mean, cv)

"""`bycatch.model`, from the config to the results. The references are glmmTMB's."""

import pandas as pd
import pytest

from documents import Report
from support import (
    REFERENCE,
    assess,
    check_file,
    cli,
    problems_of,
    warnings_of,
    withheld_by,
    write_config,
)

TRIPS, FLEET = (pd.read_csv(REFERENCE / f"model_{name}.csv") for name in ("trips", "fleet"))
FITS = pd.read_csv(REFERENCE / "model_coefficients.csv").set_index(["data", "model", "term"])
TOTALS = pd.read_csv(REFERENCE / "model_totals.csv").set_index(["data", "model", "years"])
FIXED = {"fixed": ["area", "pinger"]}


def arguments(model, trips=TRIPS, fleet=FLEET, **settings):
    section = {"hauls": "trips.csv", "fleet": "fleet.csv", "model": model, "replicates": 2000}
    tables = {"trips": trips.to_csv(index=False), "fleet": fleet.to_csv(index=False)}
    return {"config": {"bycatch": section | settings}, **tables}


def assert_meets(results, data, model, names=None):
    for term, expected in FITS.xs(data).xs(model).dropna().iterrows():
        subject = (names or {}).get(term, term)
        found = (results.value("bycatch", q, subject) for q in ("coefficient", "coefficient_se"))
        assert tuple(found) == pytest.approx(tuple(expected), rel=0.01)
    theta = FITS["estimate"][data, model, "theta"]
    assert results.value("bycatch", "theta") == pytest.approx(theta, rel=0.01)
    for years, expected in TOTALS.xs(data).xs(model).iterrows():
        if "-" not in years:
            total, cv = (results.value("bycatch", name, years) for name in ("total", "total_cv"))
            assert total == pytest.approx(expected["total"], rel=0.01)
            assert total * cv == pytest.approx(expected["se_total"], rel=0.05)


@pytest.mark.parametrize(("name", "random"), [("nb", []), ("nb_year", ["year"])])
def test_the_made_up_trips_meet_the_references(tmp_path, name, random):
    results = assess(tmp_path, **arguments(FIXED | {"random": random}))
    assert_meets(results, "made_up", name)
    mean, cv = (results.value("bycatch", each) for each in ("total_mean", "total_cv"))
    expected = TOTALS.xs("made_up").xs(name).loc["2018-2023"]
    assert (6 * mean, 6 * mean * cv) == pytest.approx(
        (expected["total"], expected["se_total"]), rel=0.01
    )
    seen, fished = TRIPS[TRIPS["year"] == 2018], FLEET[FLEET["year"] == 2018]
    ratio = seen["deaths"].sum() / seen["effort"].sum() * fished["total_effort"].sum()
    assert results.value("bycatch", "ratio_total", "2018") == pytest.approx(ratio)
    assert warnings_of(results, stage="bycatch") == set()


@pytest.mark.parametrize("unit", ["sets", "trips"])
@pytest.mark.parametrize(("name", "random"), [("nb_era", []), ("nb_era_year", ["year"])])
def test_the_drift_gillnet_meets_the_references(tmp_path, unit, name, random):
    sets, fleet = (pd.read_csv(check_file(f"drift_gillnet_{n}.csv")) for n in ("sets", "fleet"))
    for table in (sets, fleet):
        table["era"] = pd.cut(
            table["year"], [0, 1995, 1997, 3000], labels=["pre", "trial", "pingers"]
        )
    sets = sets if unit == "trips" else sets.drop(columns="trip")
    model = {"fixed": "era", "random": random}
    results = assess(tmp_path, **arguments(model, sets, fleet.drop(columns="observed_sets")))
    assert_meets(results, f"drift_{unit}", name)


def test_a_random_factor_need_not_be_in_the_fleet_table(tmp_path):
    results = assess(tmp_path, **arguments(FIXED | {"random": ["Year", "vessel"]}))
    assert results.value("bycatch", "random_sd", "vessel") == pytest.approx(0.26822, rel=0.01)
    assert 6 * results.value("bycatch", "total_mean") == pytest.approx(3308, rel=0.03)


def test_a_term_may_be_part_of_the_stratum_and_have_another_header(tmp_path):
    strata = {"columns": {"stratum": "area"}}
    hauls = {"file": "trips.csv", "columns": {"stratum": "area", "pinger": "Alarm"}}
    given = arguments(FIXED, TRIPS.rename(columns={"pinger": "Alarm"}), hauls=hauls)
    given["config"]["bycatch"]["fleet"] = {"file": "fleet.csv"} | strata
    assert_meets(assess(tmp_path, **given), "made_up", "nb")


def test_a_column_of_many_numbers_has_one_slope(tmp_path):
    depth = TRIPS["pinger"] * 500 + TRIPS.index % 20 / 1000  # in effect, the pinger in other units
    tables = TRIPS.assign(depth=depth), FLEET.assign(depth=FLEET["pinger"] * 500)
    results = assess(tmp_path, **arguments({"fixed": ["area", "depth"]}, *tables))
    assert 500 * results.value("bycatch", "coefficient", "depth") == pytest.approx(-1.0194, 0.001)
    assert 6 * results.value("bycatch", "total_mean") == pytest.approx(3351.1, rel=0.01)


def test_a_year_without_observers_is_predicted_but_does_not_make_the_data_recent(tmp_path):
    fleet = pd.concat([FLEET, FLEET[FLEET["year"] == 2023].assign(year=2035)])
    given = arguments(FIXED | {"random": "year"}, fleet=fleet)
    given["config"]["limits"] = {"abundance": 1e6, "rules": "pbr", "replicates": 500}
    results = assess(tmp_path, **given)
    assert results.value("bycatch", "total_cv", "2035") > 0.455
    assert "unobserved_levels" in warnings_of(results, stage="bycatch")
    assert withheld_by(results, "pbr", "within") == {"old_deaths"}


def test_few_deaths_and_a_poor_fit_are_warned_of(tmp_path):
    few = assess(tmp_path / "few", **arguments(FIXED, TRIPS[::15]))
    assert "model_few_deaths" in warnings_of(few, stage="bycatch")
    in_pairs = TRIPS.assign(deaths=2 * (TRIPS["deaths"] > 0))
    poor = assess(tmp_path / "poor", **arguments(FIXED, in_pairs))
    assert "model_misfit" in warnings_of(poor, stage="bycatch")


def test_the_report_gives_rate_ratios_the_ratio_estimate_and_the_check(tmp_path):
    report = Report(assess(tmp_path, **arguments(FIXED)))
    assert ["pinger 1, relative to 0", "0.36", "0.24", "0.53", "−1.02", "0.20"] in report.rows(
        "bycatch_effects"
    )
    assert report.rows("bycatch_model_check")[0][1] == str((TRIPS["deaths"] == 0).sum())
    assert len(report.rows("bycatch_by_year")[0]) == 7


NO_DEATHS_IN_C = TRIPS.assign(deaths=TRIPS["deaths"].where(TRIPS["area"] != "C", 0))


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (arguments({"fixed": ["area", "pinger", "vessel"]}), "fleet.csv has no column 'vessel'"),
        (arguments(FIXED | {"random": "skipper"}), "trips.csv has no column 'skipper'"),
        (arguments(FIXED, TRIPS[TRIPS["area"] != "C"]), "has effort where 'area' is 'C'"),
        (arguments(FIXED, NO_DEATHS_IN_C), "no finite estimate. Fix: make 'area' random"),
        (arguments(FIXED, TRIPS.assign(deaths=0)), "records no death"),
        (arguments(FIXED, fleet=FLEET.drop(index=0)), "area 'A', pinger '0', more effort was"),
        (arguments({"fixed": "area", "random": "Area"}), "named twice"),
        (arguments({"fixed": "effort"}), "'effort' cannot be a term"),
        (arguments(FIXED, pool_years=True), "without 'pool_years'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input(tmp_path, given, cause):
    assert cause in " ".join(" ".join(problems_of(write_config(tmp_path, **given))).split())


@pytest.mark.slow
def test_a_fit_that_does_not_converge_says_so(tmp_path):
    tables = TRIPS.assign(gear=TRIPS["area"]), FLEET.assign(gear=FLEET["area"])
    config = write_config(tmp_path, **arguments({"fixed": ["area", "pinger", "gear"]}, *tables))
    said = cli("run", config, cwd=tmp_path, expect=1)
    assert "bycatch.model: the fit does not converge" in said and "Fix: remove a fixed" in said


def test_the_effect_of_a_year_is_no_measure(tmp_path):
    given = arguments({"fixed": ["area", "pinger", "year"]})
    rate = {"from": "bycatch", "term": "year2020"}
    given["config"]["measures"] = {"options": {"as_2020": {"rate": rate}}}
    assert "no effect 'year2020'" in " ".join(problems_of(write_config(tmp_path, **given)))


def test_a_level_may_have_a_decimal_point_in_one_table(tmp_path):
    given = arguments(FIXED, fleet=FLEET.astype({"pinger": float}))
    assert ",1.0," in given["fleet"]
    assert_meets(assess(tmp_path, **given), "made_up", "nb")

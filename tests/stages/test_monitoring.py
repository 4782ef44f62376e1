import math

import pytest

from support import (
    compute,
    copied_case,
    page_one,
    problems_of,
    read_rows,
    verdicts_of,
    write_config,
)

OBSERVER = "year,stratum,observed_effort,deaths,total_effort\n"
SURVEYS = "year,abundance,cv\n"
PLAN = {"effort": 500, "rate": 0.01, "dispersion": 2, "target_cv": 0.3}


def planned(folder, config, **tables):
    results = compute(write_config(folder, config, **tables), report=True)
    return quantities(results), (folder / "reports/case/report.en.html").read_text(encoding="utf-8")


def quantities(results):
    rows = (row for row in results.estimates if row.stage == "monitoring")
    return {(row.subject, row.quantity) if row.subject else row.quantity: row.value for row in rows}


def test_stated_plans_meet_the_reference(tmp_path):
    section = {"observers": PLAN | {"observed": 50}, "surveys": {"cv": 0.3, "interval": 5}}
    found, text = planned(tmp_path, {"monitoring": section})
    assert (found["effort_to_detect"], found["effort_for_cv"]) == (365, 409)
    assert found["unseen_deaths"] == pytest.approx(41.04, abs=0.005)
    assert found["power"] == pytest.approx(0.183, abs=0.0006)
    assert "has a chance of 18% of detecting a fall of 50% in 15 years" in text


def test_an_empty_section_takes_the_same_figures_from_the_tables(tmp_path):
    surveys = SURVEYS + "".join(f"{year},5000,0.3\n" for year in (1980, 2009, 2014, 2019, 2024))
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"observer": "observer.csv", "dispersion": 2},
        "monitoring": {},
    }
    observer = OBSERVER + "2023,all,50,1,500\n2024,all,50,0,500\n"
    found, _ = planned(tmp_path, config, surveys=surveys, observer=observer)
    assert (found["effort_to_detect"], found["effort_for_cv"]) == (365, 409)
    assert found["unseen_deaths"] == pytest.approx(41.04, abs=0.005)
    assert found["power"] == pytest.approx(0.183, abs=0.0006)


def test_the_limit_is_what_other_sources_leave_and_a_blind_stratum_comes_first(tmp_path):
    observer = OBSERVER + "2024,watched,900,0,1000\n2024,blind,20,0,4000\n"
    config = {
        "bycatch": {"observer": "observer.csv", "estimates": "ships.csv", "dispersion": 1},
        "limits": {"abundance": 5000, "rules": "pbr"},
        "monitoring": {},
    }
    ships = "year,source,mortality\n2024,ships,20\n"
    found, text = planned(tmp_path, config, observer=observer, ships=ships)
    assert found["limit"] == pytest.approx(30) and found["rate"] == pytest.approx(30 / 5000)

    def upper(n):
        return 5000 * -math.log(0.05) / n * math.sqrt((5000 - n) / 4999)

    assert upper(found["effort_for_limit"]) <= 30 < upper(found["effort_for_limit"] - 1)
    assert found["blind", "cv_gain"] > 0.5 > 0.01 > found["watched", "cv_gain"]
    assert "buy the most precision in “blind”" in text


@pytest.mark.parametrize(
    ("section", "surveys", "sentence"),
    [
        ({"observers": PLAN | {"target_cv": 0.001}}, None, "short of watching all of the fishing"),
        ({"observers": PLAN | {"limit": 0}}, None, "short of watching all of the fishing"),
        ({"observers": PLAN | {"rate": 0}}, None, "With no deaths, no coverage can see one"),
        ({}, "2004,900,0.2\n2014,900,0.2\n2024,900,0.2\n", "every 10 years makes fewer than three"),
        ({}, "2024,900,0.2\n", "One survey cannot detect a fall of 50%"),
        ({}, "2018,900,0.1\n2020,300,0.1\n2022,1400,0.1\n2024,700,0.1\n", "with that scatter"),
    ],
)
def test_what_cannot_be_planned_gets_a_plain_sentence(tmp_path, section, surveys, sentence):
    config = {"monitoring": section} | ({"surveys": {"table": "own.csv"}} if surveys else {})
    assert sentence in planned(tmp_path, config, own=SURVEYS + (surveys or ""))[1]


def test_the_survey_that_page_one_asks_for_settles_the_verdict(tmp_path):
    def verdict(folder, size, cv):
        limits = {"abundance": {"lognormal": {"mean": size, "cv": cv}}}
        results = compute(copied_case("imprecise_survey", tmp_path / folder, limits=limits))
        return verdicts_of(results)["pbr"]

    results = compute(copied_case("imprecise_survey", tmp_path, monitoring={}), report=True)
    assert verdicts_of(results)["pbr"] == "undetermined"
    size, cv = (
        results.value("monitoring", f"pbr_{name}_to_settle") for name in ("size", "survey_cv")
    )
    assert f"a new survey, with an error (CV) of {cv:g}, that finds at least" in page_one(tmp_path)
    assert verdict("more", size * 1.03, cv) == "within" != verdict("fewer", size * 0.97, cv)


def test_the_coverage_that_page_one_asks_for_settles_the_verdict(tmp_path):
    def assess(folder, coverage, years):
        rows = (
            f"{2024 - ago},all,{coverage * 1e4},{round(coverage * 30)},10000\n"
            for ago in range(years)
        )
        config = {
            "bycatch": {"observer": "observer.csv", "dispersion": 1},
            "limits": {"abundance": 4000, "rules": "pbr"},
            "monitoring": {},
        }
        return compute(write_config(folder, config, observer=OBSERVER + "".join(rows)), report=True)

    results = assess(tmp_path, 0.1, 1)
    needed = results.value("monitoring", "pbr_coverage_to_settle")
    assert verdicts_of(results)["pbr"] == "at_risk"
    assert f"observers on {math.ceil(100 * needed)}% of the fishing" in page_one(tmp_path)
    less, more = (step(needed * 30) / 30 for step in (math.floor, math.ceil))
    assert verdicts_of(assess(tmp_path / "more", more, 5))["pbr"] == "within"
    assert verdicts_of(assess(tmp_path / "less", less, 5))["pbr"] == "at_risk"


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("old_survey", "would take a new survey"),
        ("rotating_observers", "in every part of the fishery, for 5 years"),
    ],
)
def test_page_one_says_how_much_would_settle_a_want_of_data(tmp_path, case, words):
    compute(copied_case(case, tmp_path, monitoring={}), report=True)
    assert words in page_one(tmp_path)


def test_a_doubt_that_more_data_would_not_settle_gets_no_such_promise(tmp_path):
    results = compute(copied_case("falling_surveys", tmp_path, monitoring={}), report=True)
    assert "undetermined" in {row["verdict"] for row in read_rows(results.folder / "verdicts.csv")}
    assert "To show that deaths are within" not in page_one(tmp_path)


def test_a_count_of_strandings_gives_the_share_that_must_be_found(tmp_path):
    config = {
        "bycatch": {"estimates": "deaths.csv"},
        "limits": {"abundance": 5000, "rules": "pbr"},
        "monitoring": {},
    }
    planned(tmp_path, config, deaths="year,source,mortality\n2024,strandings,10\n2024,net,10\n")
    assert "only if at least 25% of the dead animals are found" in page_one(tmp_path)


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ({"surveys": {"cv": 0.3, "interval": 10}}, "fewer than three surveys in 15 years"),
        ({"surveys": {"interval": 3}}, "no table of surveys to take a CV from"),
        ({"surveys": {"cv": 0.3, "decline": 1}}, "monitoring.surveys.decline"),
        ({"observers": {"rate": 0.01}}, "state its 'effort'"),
        ({"observers": PLAN | {"target_cv": 0}}, "monitoring.observers.target_cv"),
        ({"observers": PLAN | {"observed": 600}}, "more effort is observed than is fished"),
        ({}, "no monitoring to plan"),
    ],
)
def test_bad_input_is_refused(tmp_path, section, words):
    assert words in " ".join(problems_of(write_config(tmp_path, {"monitoring": section})))

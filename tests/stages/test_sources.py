"""Sources of deaths as agencies keep them. The cases are made up, and worked by hand."""

import pytest

from bycatch_risk.inputs.tables.kinds.source_names import is_fishery, is_strandings
from bycatch_risk.stages.stock_fit.found_shares import deaths_from
from bycatch_risk.stages.stock_fit.unknown_years import filled
from documents import Report
from support import (
    assess,
    compute,
    practice_case,
    problems_of,
    read,
    read_rows,
    values,
    verdicts_of,
)

SURVEY = "year,abundance,cv\n2024,9000,0.2"  # a PBR of 76.18


def warnings(results):
    return {row["code"] for row in read_rows(results.folder / "warnings.csv")}


def case(folder, name, **bycatch):
    return compute(practice_case(name, folder, bycatch=bycatch))


def test_serious_injuries_count_as_deaths_and_are_shown_apart(tmp_path):
    results = case(tmp_path, "serious_injury")
    assert results.value("limits", "bycatch_mean") == 47
    assert results.value("bycatch", "serious_injuries_mean") == 45
    verdicts = verdicts_of(results)
    assert (verdicts["strategic"], verdicts["category:longline"]) == ("yes", "I")
    assert "45 are injuries" in Report(results).page_one


@pytest.mark.parametrize(
    ("kind", "content", "names", "right"),
    [
        ("estimates", "year,M/SI,SI\n2020,5,1.5", ("mortality", "serious_injuries"), [5, 1.5]),
        ("mortality", "year,deaths,serious injuries\n2020,5,1.5", ("mortality",), [6.5]),
        (
            "hauls",
            "year,trip,deaths,SI\n2020,a,1,0.75\n2020,a,0,1",
            ("deaths", "serious_injuries"),
            [2.75, 1.75],
        ),
    ],
)
def test_injuries_are_added_once_in_every_kind_of_table(tmp_path, kind, content, names, right):
    assert values(read(tmp_path, kind, content), *names) == right


def test_observed_injuries_are_raised_to_the_fleet(tmp_path):
    table = (
        "year,stratum,observed_effort,deaths,serious_injuries,total_effort\n2024,a,10,2,0.75,100"
    )
    results = assess(tmp_path, {"bycatch": {"observer": "seen.csv"}}, seen=table)
    assert [results.value("bycatch", name) for name in ("total_mean", "serious_injuries_mean")] == [
        27.5,
        7.5,
    ]
    assert "2.75 deaths" in Report(results).text


def test_a_list_of_cases_is_questioned_until_its_empty_years_are_explained(tmp_path):
    asked = case(tmp_path / "a", "case_list")
    assert "absent_years" in warnings(asked) and verdicts_of(asked)["strategic"] == "undetermined"
    assert "bring annual mortality below 4.2" in Report(asked).advice
    zero, unknown = (
        case(tmp_path / word, "case_list", absent_years=word) for word in ("zero", "unknown")
    )
    assert (zero.value("bycatch", "total_mean"), verdicts_of(zero)["strategic"]) == (2, "no")
    assert (unknown.value("bycatch", "total_mean"), verdicts_of(unknown)["strategic"]) == (
        10,
        "yes",
    )


def test_years_with_no_case_at_all_count_too(tmp_path):
    bycatch = {"estimates": "cases.csv", "absent_years": "zero", "years": list(range(2019, 2025))}
    results = assess(tmp_path, {"bycatch": bycatch}, cases="year,deaths\n2020,4\n2022,5")
    assert results.value("bycatch", "total_mean") == 1.5 and "zeros_before" in warnings(results)


def test_a_fishery_that_ended_counts_in_the_mean_but_not_in_the_projections(tmp_path):
    assert (
        "no figure for driftnet in some years"
        in Report(case(tmp_path / "a", "closed_in_window")).page_one
    )
    changes = {
        "bycatch": {"sources": {"driftnet": {"ended": 2019}}},
        "outlook": {"replicates": 300},
    }
    results = compute(practice_case("closed_in_window", tmp_path, **changes))
    assert results.value("limits", "bycatch_mean") == pytest.approx(140)
    assert results.value("outlook", "present_deaths") == 20
    assert "present mortality is 20 a year" in Report(results).page_one


@pytest.mark.parametrize("name", ["logbooks", "interviews"])
def test_fishers_own_reports_are_minima_and_are_called_so(tmp_path, name):
    results = case(tmp_path, name)
    text = Report(results).text
    assert verdicts_of(results)["pbr"] == "undetermined"
    assert "reported by fishers" in text and "bservers recorded" not in text


def test_a_stated_basis_overrides_the_name(tmp_path):
    results = case(
        tmp_path, "logbooks", sources={"gillnet logbook self-reports": {"basis": "census"}}
    )
    assert verdicts_of(results)["pbr"] == "within" and not warnings(results)


def test_a_verdict_that_depends_on_which_sources_are_fisheries_waits_for_the_answer(tmp_path):
    asked = case(tmp_path / "a", "ship_strike")
    assert verdicts_of(asked)["zero_mortality_goal"] == "undetermined"
    assert "source_unstated" in warnings(asked) and "category:ship strike" not in verdicts_of(asked)
    others = {name: {"fishery": False} for name in ("ship strike", "subsistence harvest")}
    stated = case(tmp_path / "b", "ship_strike", sources=others)
    older = case(tmp_path / "c", "ship_strike", not_fisheries=list(others))
    assert verdicts_of(stated)["zero_mortality_goal"] == "met" and not warnings(stated)
    assert stated.estimates == older.estimates


def test_a_hunt_is_not_called_bycatch(tmp_path):
    text = Report(case(tmp_path, "hunt_mostly")).text
    assert "Human-caused mortality in 2019–2023 is estimated at 305" in text
    assert "commercial fisheries accounts for 5.0 a year" in text


@pytest.mark.parametrize(
    ("found", "total", "lower"), [(0.2, 300, "strandings"), (0.05, 600, "gillnet")]
)
def test_of_two_estimates_of_the_same_deaths_the_higher_counts(tmp_path, found, total, lower):
    sources = {"strandings": {"found": found, "same_deaths_as": "gillnet"}}
    results = case(tmp_path, "strandings_and_observers", found={}, sources=sources)
    assert results.value("limits", "bycatch_mean") == pytest.approx(total)
    assert results.value("bycatch", "set_aside_mean", lower) == pytest.approx(min(300, 30 / found))
    assert len(Report(results).table("bycatch_by_source")) == 2


def test_pooling_the_years_removes_a_thin_years_false_alarm(tmp_path):
    thin = case(tmp_path / "a", "thin_year")
    assert "pool_years: true" in Report(thin).summary
    pooled = case(tmp_path / "b", "thin_year", pool_years=True)
    assert pooled.value("bycatch", "total_mean") == pytest.approx(20)
    # 30 deaths in 15,000 units, and none in 1,202: chi-squared limits of 21.1–42.8 and 0–3.7.
    assert 28.5 < pooled.value("bycatch", "total_p975") < 28.5 + 6.2
    assert verdicts_of(pooled)["pbr"] == "within"


def test_a_pooled_rate_is_applied_to_each_years_effort_even_if_it_was_not_observed(tmp_path):
    table = "year,stratum,observed_effort,deaths,total_effort\n"
    table += "2022,a,10,3,100\n2023,a,40,2,200\n2024,a,0,0,600"
    results = assess(
        tmp_path, {"bycatch": {"observer": "seen.csv", "pool_years": True}}, seen=table
    )
    assert [
        results.value("bycatch", "total", str(year)) for year in (2022, 2023, 2024)
    ] == pytest.approx([10, 20, 60])
    assert results.value("bycatch", "total_mean") == pytest.approx(30)


DEATHS = "year,source,mortality,cv\n" + "".join(
    f"{year},{source},{deaths},0.1\n"
    for year in range(2020, 2025)
    for source, deaths in (("gillnet", year - 2010), ("Canada", 400))
)


def crossing(folder, sources, **limits):
    config = {
        "surveys": {"table": "counts.csv"},
        "bycatch": {"estimates": "deaths.csv", "sources": sources},
        "limits": {"regime": "us_mmpa", "replicates": 500, **limits},
        "outlook": {"replicates": 300},
    }
    return assess(folder, config, counts=SURVEY, deaths=DEATHS)


def test_deaths_abroad_are_projected_but_not_set_against_the_limit(tmp_path):
    results = crossing(tmp_path, {"Canada": {"counted": False}}, share=0.5)
    assert (
        results.value("bycatch", "total_mean") == results.value("outlook", "present_deaths") == 412
    )
    assert results.value("limits", "bycatch_mean") == 12
    assert results.value("limits", "pbr_limit") == pytest.approx(76.18 / 2, abs=0.01)
    assert results.value("outlook", "pbr_deaths") == pytest.approx(76.18, abs=0.01)
    assert verdicts_of(results)["strategic"] == "no" and "category:Canada" not in verdicts_of(
        results
    )
    assert verdicts_of(results, stage="outlook")["present"] == "not_met"
    assert "from all sources" in Report(results).advice


def test_a_source_can_have_its_own_years(tmp_path):
    results = crossing(tmp_path, {"gillnet": {"years": {"last": 2}}})
    assert results.value("bycatch", "source_mean", "gillnet") == 13.5
    assert "fishery_unstated" in warnings(results)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"bycatch": {"sources": {"drift": {}}}}, "did you mean 'driftnet'"),
        (
            {"bycatch": {"sources": {"driftnet": {"ended": 2017}}}},
            "deaths in 2018, 2019, after it ended",
        ),
        (
            {"bycatch": {"sources": {"trawl": {"basis": "census", "found": 0.5}}}},
            "a census detects every death",
        ),
        (
            {"bycatch": {"sources": {"trawl": {"fishery": True}}, "not_fisheries": "trawl"}},
            "contradicts",
        ),
        ({"bycatch": {"sources": {"trawl": {"same_deaths_as": "trawl"}}}}, "not with itself"),
        (
            {"bycatch": {"sources": {"trawl": {"same_deaths_as": "pots"}}}},
            "there is no source 'pots'",
        ),
        ({"bycatch": {"sources": {"trawl": {"years": [1990]}}}}, "no figure in these years"),
        ({"bycatch": {"pool_years": True}}, "needs observer or haul records"),
        ({"limits": {"share": 50}}, "at most 1"),
    ],
)
def test_bad_input_is_refused(tmp_path, changes, said):
    assert said in problems_of(practice_case("closed_in_window", tmp_path, **changes))[0]


def test_a_recovery_factor_that_us_law_does_not_allow_gets_a_warning(tmp_path):
    results = compute(
        practice_case("rounding", tmp_path, limits={"pbr": {"recovery_factor": 0.05}})
    )
    assert "low_factor" in warnings(results)


def test_a_share_just_over_the_goal_is_shown_with_enough_digits(tmp_path):
    assert "10.02% of the PBR" in Report(compute(practice_case("rounding", tmp_path))).page_one


@pytest.mark.parametrize(
    ("name", "fishery", "stranded"),
    [
        ("multi-strand gillnet", True, False),
        ("gillnet strandings", True, True),
        ("strand_count", True, True),
        ("Huntington Beach gillnet", True, False),
        ("Shrimp harvest trawl", True, False),
        ("subsistence harvest by net", False, False),
        ("harvest", False, False),
        ("hunters", False, False),
    ],
)
def test_what_a_name_suggests(name, fishery, stranded):
    assert (is_fishery(name), is_strandings(name)) == (fishery, stranded)


def test_a_filled_year_keeps_its_sources():
    rows = [
        {"year": year, "mortality": 10 + n, "cv": 0, "by_source": {"a": [10, 0], "b": [n, 0]}}
        for year, n in ((2020, 2), (2022, 6))
    ]
    assert deaths_from(["b"], filled(rows, "interpolate")) == 2 + 4 + 6

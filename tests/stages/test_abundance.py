"""Blocks, pooled surveys and multipliers, and the `population` block.

The printed figures are from NOAA's Pacific stock assessment reports of 2002 and 2022.
"""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.models.stock_fit.likelihood import survey_residuals, widening
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel, SurveyData
from documents import Report
from support import assess, compute, practice_case, problems_of, read_rows, write_config

FEW = {"replicates": 300}
BLUE = {"population": {"status": "endangered"}, "limits": {"regime": "us_mmpa", "share": 0.5}}
BLUE_WHALE = {"abundance": 1940, "nmin": 1716, "pbr_whole_stock": 3.4, "pbr_limit": 1.7}
SEALS = {"lognormal": {"mean": 1.53, "cv": 0.065}}


@pytest.mark.parametrize(
    ("table", "surveys", "config", "printed"),
    [
        ("year,N,cv\n1996,1927,0.16\n1996,2017,0.38", {"same_year": "mean"}, BLUE, BLUE_WHALE),
        (
            "year,N,cv\n1980,50,0.1\n1993,2017,0.38\n1996,1927,0.16",
            {"estimate": "pooled"},
            BLUE,
            BLUE_WHALE,
        ),
        (
            "year,nmin\n1998,774",
            {},
            BLUE | {"population": {"status": "endangered", "r_max": 0.08}},
            {"pbr_whole_stock": 3.1, "pbr_limit": 1.548},  # printed as 1.6, which is half of 3.1
        ),
        (
            "year,N,cv\n1999,16165,0.10",
            {"multiplier": SEALS},
            {"limits": {}},
            {"abundance": 24732, "nmin": 22380},
        ),
        (
            "year,count,kind\n2013,34788,count",
            {"multiplier": 2 / 0.815},
            {"population": {"taxon": "pinniped"}, "limits": {"pbr": {"recovery_factor": 1}}},
            {"nmin": 85369, "pbr_limit": 5122},
        ),
    ],
    ids=[
        "blue whale, one year",
        "blue whale, two years",
        "humpback",
        "harbor seal",
        "elephant seal",
    ],
)
def test_noaas_printed_examples_follow_from_their_raw_figures(
    tmp_path, table, surveys, config, printed
):
    results = assess(tmp_path, config | {"surveys": {"table": "raw.csv", **surveys}}, raw=table)
    for quantity, value in printed.items():
        assert results.value("limits", quantity) == pytest.approx(value, rel=0.0012, abs=0.03)
    assert Report(results).headline


def test_blocks_are_added_with_their_variances(tmp_path):
    results = compute(practice_case("survey_blocks", tmp_path, surveys={"same_year": "sum"}))
    (table,) = (table for table in results.tables.values() if table.kind == "surveys")
    assert (table.rows[-1]["abundance"], table.rows[-1]["cv"]) == pytest.approx(
        (40_000, 0.242), abs=0.0005
    )


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (
            "year,area,N,cv\n2016,north,30,0.3\n2021,north,28,0.3\n2021,south,12,0.4",
            "2016 lack a block (south)",
        ),
        ("year,N,cv\n2016,30,0.3\n2021,28,0.3\n2021,12,0.4", "2016 lack a block (1 of 2)"),
    ],
)
def test_a_year_that_lacks_a_block_is_refused(tmp_path, table, said):
    config = write_config(tmp_path, {"surveys": {"table": "t.csv", "same_year": "sum"}}, t=table)
    assert said in problems_of(config)[0] and "skip_rows: [2]" in problems_of(config)[0]


def test_an_empty_block_is_still_a_block(tmp_path):
    table = "year,area,N,cv\n2016,a,300,0.3\n2016,b,0,\n2021,a,280,0.3\n2021,b,120,0.4"
    results = assess(tmp_path, {"surveys": {"table": "t.csv", "same_year": "sum"}}, t=table)
    (read,) = results.tables.values()
    assert read.column("abundance") == [300, 400] and not read.cautions


def test_pooling_surveys_that_decline_gets_a_warning_on_page_one(tmp_path):
    table = "year,N,cv\n2018,9000,0.05\n2021,7000,0.05\n2024,5000,0.05"
    config = {"surveys": {"table": "t.csv", "estimate": "pooled"}, "limits": {"bycatch": 200} | FEW}
    results = assess(tmp_path, config, t=table)
    assert "pooled_falling" in [row["code"] for row in read_rows(results.folder / "warnings.csv")]
    assert "were pooled although they show a decline" in Report(results).page_one


def test_a_multipliers_error_does_not_average_out_or_blur_the_trend(tmp_path):
    tables = {
        "t": "year,N,cv\n" + "".join(f"{year},1000,0.1\n" for year in range(2005, 2025)),
        "deaths": "year,deaths\n" + "".join(f"{year},1\n" for year in range(2005, 2025)),
    }
    fit = {
        "mortality": "deaths.csv",
        "priors": {"start_depletion": 1},
        "diagnostics": False,
        "replicates": 4000,
    }

    def assessed(cv):
        surveys = {"table": "t.csv", "multiplier": {"lognormal": {"mean": 2, "cv": cv}}}
        return assess(tmp_path / str(cv), {"surveys": surveys, "stock_fit": fit}, **tables)

    exact, vague = assessed(0), assessed(0.3)
    assert vague.value("surveys", "trend_se") == exact.value("surveys", "trend_se")
    # Twenty surveys leave a log SD of 0.022, and the multiplier adds 0.294.
    spread = math.log(vague.value("stock_fit", "N_p975") / vague.value("stock_fit", "N_p025"))
    assert spread / 3.92 == pytest.approx(math.hypot(0.294, 0.022), rel=0.06)
    assert vague.value("surveys", "smoothed_nmin") == pytest.approx(
        2000 / math.exp(0.842 * 0.297), rel=0.02
    )


def test_the_likelihood_with_a_shared_error_is_that_of_a_multivariate_normal():
    values, cvs, extra = (
        np.array([900.0, 1300, 1150]),
        np.array([0.1, 0.3, 0.2]),
        np.array([0.0, 0.25]),
    )
    surveys = SurveyData(np.arange(3), values, cvs, np.full(3, ABSOLUTE))
    model = StockModel(np.zeros(3), np.zeros(3), surveys, mean_unbiased=False, multiplier_cv=0.4)
    sizes = np.array([[1000.0, 700]] * 4)
    run = SimpleNamespace(abundance=sizes, parameters={"extra_survey_cv": extra})
    ours = (survey_residuals(model, run) ** 2).sum(axis=0) / 2 + widening(model, run)
    theirs = [
        -stats.multivariate_normal(
            np.log(sizes[:3, draw]), np.diag(np.log1p(cvs**2 + extra[draw] ** 2)) + math.log(1.16)
        ).logpdf(np.log(values))
        for draw in range(2)
    ]
    assert np.diff(ours) == pytest.approx(np.diff(theirs))


def settings_of(folder, population, **sections):
    fit = {"mortality": "mortality.csv", "diagnostics": False}
    config = {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": fit,
        "limits": {},
        "outlook": {"abundance": 900},
        "rule_test": {},
    }
    config = {name: section for name, section in (config | sections).items() if section is not None}
    cases = load_assessment(write_config(folder, config | {"population": population})).cases
    return {case.key.stage: case.settings for case in cases}


@pytest.mark.parametrize(
    ("population", "rate", "mnpl"),
    [
        ({"taxon": "pinniped"}, 0.12, 0.65),
        ({"taxon": "pinniped", "r_max": 0.07, "mnpl": 0.6}, 0.07, 0.6),
    ],
)
def test_every_stage_takes_the_populations_growth_rate_and_mnpl(tmp_path, population, rate, mnpl):
    found = settings_of(tmp_path, population)
    assert found["stock_fit"].priors.r.uniform == (0, 2 * rate)
    assert [
        found["limits"].pbr.r_max,
        found["outlook"].r_max.fixed,
        found["rule_test"].r_max.fixed,
    ] == [rate] * 3
    assert [found[stage].mnpl for stage in ("stock_fit", "outlook", "rule_test")] == [mnpl] * 3
    assert not found["limits"].uses_growth


def test_a_sections_own_value_wins(tmp_path):
    population = {"r_max": 0.07, "mnpl": 0.6, "status": "endangered"}
    found = settings_of(
        tmp_path, population, limits={"pbr": {"r_max": 0.05}}, rule_test={"mnpl": 0.7}
    )
    assert (found["limits"].pbr.r_max, found["limits"].pbr.recovery_factor) == (0.05, 0.1)
    assert (found["rule_test"].mnpl, found["outlook"].r_max.fixed) == (0.7, 0.07)
    assert found["outlook"].depletion.uniform == (0.3, 0.6)


def test_a_minimum_count_is_not_averaged_with_an_estimate(tmp_path):
    counts = "year,abundance,cv,kind\n2020,1000,0.3,absolute\n2020,100,,count"
    config = {"surveys": {"table": "counts.csv", "same_year": "mean"}}
    (problem,) = problems_of(write_config(tmp_path, config, counts=counts))
    assert "cannot be averaged" in problem and "skip_rows: [3]" in problem

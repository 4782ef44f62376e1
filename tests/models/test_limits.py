import numpy as np
import pytest
from scipy.stats import norm

from assessments import survey_and_bycatch_figure
from bycatch_risk.models.importance import uncertainty_shares
from bycatch_risk.models.limits import RuleSettings, annual_limit
from bycatch_risk.models.rules import RULES
from support import ROOT, check_file, compute, read_rows, warnings_of, write_config


@pytest.mark.parametrize(
    ("rule", "limit"),
    [
        ("R", 500),
        ("half_R", 250),
        ("quarter_R", 125),
        ("sml", 8),
        ("pbr", 89.99),
        ("zmrg", 8.999),
        ("ascobans_1_7", 170),
        ("ascobans_1", 100),
    ],
)
def test_each_rule(rule, limit):
    assert annual_limit(RULES[rule], 10_000, 8999, RuleSettings(r_max=0.05)) == pytest.approx(limit)


def test_a_negative_growth_rate_allows_no_deaths():
    assert annual_limit(RULES["R"], 10_000, 9000, RuleSettings(r_max=-0.01)) == 0


@pytest.mark.slow
def test_pbr_matches_noaa(tmp_path):
    rows = read_rows(check_file("noaa_pbr_2022.csv"))
    scenarios = {
        f"row_{index}": {
            "abundance": {"lognormal": {"mean": float(row["n"]), "cv": float(row["cv"])}},
            "pbr": {"r_max": float(row["r_max"]), "recovery_factor": float(row["recovery_factor"])},
        }
        for index, row in enumerate(rows)
    }
    section = {"abundance": 1, "rules": ["pbr"], "replicates": 10, "scenarios": scenarios}
    results = compute(write_config(tmp_path, {"limits": section}))
    assert len(rows) > 40
    for scenario, row in zip(scenarios, rows, strict=True):
        for quantity, printed in (("nmin", row["n_min"]), ("pbr_limit", row["pbr"])):
            rounding = 0.5 * 10 ** -len(printed.partition(".")[2])
            assert results.value("limits", quantity, "", scenario) == pytest.approx(
                float(printed), rel=0.01, abs=rounding
            )


@pytest.mark.parametrize(
    ("interval", "chances"), [(2, [0.036, 0.289, 0.807]), (3, [0.465, 0.831, 0.987])]
)
def test_chances_of_exceeding_match_the_reference(tmp_path, interval, chances):
    section = {
        "abundance": {"lognormal": {"mean": 6628, "cv": 0.2531}},
        "bycatch": {"lognormal": {"mean": 107, "cv": 0.33}},
        "r_max": {"quantiles": str(ROOT / f"data/dusky_dolphin/r_max_ci_{interval}.csv")},
    }
    results = compute(write_config(tmp_path, {"limits": section}))
    found = [results.value("limits", f"{rule}_p_exceed") for rule in ("R", "half_R", "quarter_R")]
    assert found == pytest.approx(chances, abs=0.008)


def test_one_survey_and_a_bycatch_figure_give_a_limit_and_a_risk(tmp_path):
    results = compute(survey_and_bycatch_figure(tmp_path))
    spread = np.sqrt(np.log(1.09))
    pbr = 5000 / np.exp(0.842 * spread) * 0.01
    assert results.value("limits", "pbr_limit") == pytest.approx(pbr)
    assert results.value("limits", "pbr_p_exceed") == pytest.approx(
        norm.sf(np.log(pbr / 40) / spread + spread / 2), abs=0.008
    )


def test_uncertainty_shares_of_a_sum_of_normals(rng):
    inputs = {"large": rng.normal(0, 2, 100_000), "small": rng.normal(0, 1, 100_000)}
    shares = uncertainty_shares(inputs, np.exp(inputs["large"] + inputs["small"]))
    # For ranks, an input with the share v of the variance explains asin(v/2) of it.
    expected = np.arcsin(0.4) / (np.arcsin(0.4) + np.arcsin(0.1))
    assert shares["large"].value == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("highest", "flagged"), [(20, True), (30, False)])
def test_a_verdict_that_chance_could_turn_is_flagged(tmp_path, highest, flagged):
    # The limit is 10, so bycatch up to 20 exceeds it half the time: the very threshold.
    limits = {"abundance": 1000, "rules": "ascobans_1", "bycatch": {"uniform": [0, highest]}}
    results = compute(write_config(tmp_path, {"limits": limits}))
    assert ("borderline" in warnings_of(results)) == flagged


@pytest.mark.slow
def test_growth_from_a_fit_is_the_later_rate_even_when_that_is_fixed(tmp_path):
    fit = {"mortality": "mortality.csv", "replicates": 200, "diagnostics": False}
    fit |= {"priors": {"r": 0.06}, "r_change": {"year": 2018, "r": 0.02}}
    limits = {"r_max": {"from": "stock_fit"}, "rules": "R"}
    config = {"surveys": {"table": "surveys.csv"}, "stock_fit": fit, "limits": limits}
    assert compute(write_config(tmp_path, config)).value("limits", "R_percent") == pytest.approx(2)

"""Each stage faces each alternative from which it is not exempt. All data here are made up.

Every assessment below has verdicts that reassure as they stand, and data that one or more
alternatives find fault with.
"""

import json
from functools import cache

import pytest

from bycatch_risk.assessment import verdicts
from bycatch_risk.assessment.exemptions import EXEMPTIONS
from bycatch_risk.verdicts.engine import Exemption, always_exempt
from support import compute, write_config

FROM_FIT, FROM_SURVEYS = {"from": "stock_fit"}, {"from": "surveys"}
YEARS = range(2005, 2025)


def surveys(*abundances, cv=0.1, last_cv=None):
    years = range(2024 - 3 * (len(abundances) - 1), 2025, 3)
    cvs = [cv] * (len(abundances) - 1) + [last_cv or cv]
    rows = (f"{year},{count},{cv}" for year, count, cv in zip(years, abundances, cvs, strict=True))
    return "\n".join(["year,abundance,cv", *rows])


def mortality(deaths):
    return "year,mortality\n" + "".join(f"{year},{deaths}\n" for year in YEARS)


def changed(*deaths):
    rows = (f"{2020 + index},{count},0.1" for index, count in enumerate(deaths))
    return "\n".join(["year,mortality,cv", *rows])


def fit(**priors):
    priors = {"r": 0.04, "start_depletion": 1} | priors
    return {"mortality": "mortality.csv", "priors": priors, "diagnostics": False, "replicates": 300}


def projections(deaths, abundance=FROM_FIT, **more):
    """The five later stages, with these keys laid over each."""
    sections = {
        "pva": {
            "stages": {"all": {"survival": 0.9, "fecundity": 0.15}},
            "initial_females": abundance,
            "removals": {"animals": deaths},
            "years": 15,
            "replicates": 200,
        },
        "limits": {"abundance": abundance, "bycatch": deaths, "rules": "pbr", "replicates": 500},
        "measures": {"options": {"slight": {"effort": 0.999}}},
        "rule_test": {"stock": FROM_FIT, "rule": "sml", "years": 20, "replicates": 100},
        "outlook": {"abundance": abundance, "bycatch": deaths, "years": 20, "replicates": 300},
    }
    return {
        name: section | more.get(name, {})
        for name, section in sections.items()
        if more.get("limits" if name == "measures" else name, {}) is not None
    }


STABLE = surveys(5000, 5000, 5000, 5000, 5000)
TURNED = surveys(3000, 3700, 4600, 5400, 5400, 5100, 4700, cv=0.03)
OBSERVER = "year,stratum,observed_effort,deaths,total_effort\n" + "".join(
    [
        *(f"{year},net,1000,1,1000\n" for year in range(2010, 2015)),
        *(f"{year},net,1000,2000,1000\n" for year in range(2020, 2024)),
        "2024,net,1000,2000,5000\n2024,trawl,1000,2000,1000\n",
    ]
)
SOURCES = (
    "year,source,mortality\n2012,strandings,1\n2012,longline,\n2000,driftnet,6000\n"
    + "".join(f"{year},pots,{1 if year < 2015 else 6000}\n" for year in (2012, *range(2020, 2025)))
)
SLOW_LIFE = {
    "afr": 10,
    "calving_intervals": 4,
    "survival": {"calf": 0.7, "adult": 0.945},
    "replicates": 50,
}

# By name: the config's sections, and its tables.
ASSESSMENTS = {
    "gaps": (
        {
            "year": 2045,
            "bycatch": {
                "observer": "observer.csv",
                "estimates": "sources.csv",
                "years": [2012],
                "replicates": 500,
            },
            "stock_fit": fit(),
            **projections({"from": "bycatch"}),
        },
        {"surveys": STABLE, "mortality": mortality(2), "observer": OBSERVER, "sources": SOURCES},
    ),
    "strandings": (
        {
            "bycatch": {"estimates": "many.csv", "replicates": 500},
            "stock_fit": fit(r=0.003, start_depletion=None) | {"mortality": "strandings.csv"},
            **projections(2),
        },
        {"surveys": STABLE, "strandings": mortality(2), "many": mortality(2000)},
    ),
    "high_table": (
        {"stock_fit": fit(), **projections(2, FROM_SURVEYS, rule_test=None)},
        {"surveys": surveys(5000, 5000), "mortality": mortality(150)},
    ),
    "loss": (
        {
            "stock_fit": fit(r=0.08, unexplained_loss=0.03),
            **projections(2, FROM_SURVEYS, outlook={"r_max": 0.04}, rule_test={"r_max": 0.04}),
        },
        {"surveys": STABLE, "mortality": mortality(2)},
    ),
    "falling": (
        {"stock_fit": fit(), **projections(2, FROM_SURVEYS)},
        {"surveys": surveys(9000, 8000, 7000, 6000, 5000), "mortality": mortality(2)},
    ),
    "falling_with_no_fit": (
        projections(2, FROM_SURVEYS, rule_test=None),
        {"surveys": surveys(9000, 8000, 7000, 6000, 5000)},
    ),
    "poor_fit": (
        {"stock_fit": fit(), **projections(2)},
        {"surveys": surveys(5000, 2000, 9000, 2500, 6000), "mortality": mortality(2)},
    ),
    "outlier": (
        {
            "stock_fit": fit(),
            **projections(
                44, FROM_SURVEYS, rule_test=None, limits={"bycatch": 36}, outlook={"depletion": 0.6}
            ),
        },
        {"surveys": surveys(2000, 2000, 2000, 2000, 5000, last_cv=0.3), "mortality": mortality(2)},
    ),
    "low_last_survey": (
        {"stock_fit": fit(), **projections(30, rule_test=None)},
        {"surveys": surveys(5000, 5000, 5000, 1500, last_cv=0.7), "mortality": mortality(2)},
    ),
    "shrunk": (
        {
            "bycatch": {
                "hauls": "trips.csv",
                "fleet": "fleet.csv",
                "model": {},
                "years": [2024],
                "replicates": 500,
            },
            "stock_fit": fit(),
            **projections({"from": "bycatch"}, rule_test=None),
        },
        {
            "surveys": STABLE,
            "mortality": mortality(2),
            "trips": "year,deaths\n" + "2023,0\n" * 4000 + "2024,1\n2024,0\n",
            "fleet": "year,total_effort\n2023,4000\n2024,20000",
        },
    ),
    "rise": (
        {
            "bycatch": {"estimates": "changed.csv", "replicates": 500},
            "stock_fit": fit(),
            **projections(
                {"from": "bycatch"},
                rule_test=None,
                limits={"rules": "pbr", "pbr": {"recovery_factor": 1, "r_max": 0.06}},
            ),
        },
        {"surveys": STABLE, "mortality": mortality(2), "changed": changed(1, 1, 1, 200, 200)},
    ),
    "steep_rise": (
        {"bycatch": {"estimates": "changed.csv", "replicates": 500}, "stock_fit": fit()},
        {"surveys": STABLE, "mortality": mortality(2), "changed": changed(1, 1, 1, 2000, 2000)},
    ),
    "fall": (
        {
            "bycatch": {"estimates": "changed.csv", "replicates": 500},
            **projections({"from": "bycatch"}, FROM_SURVEYS, rule_test=None),
        },
        {"surveys": STABLE, "changed": changed(900, 900, 2, 2, 2)},
    ),
    "cases": (
        {
            "bycatch": {
                "estimates": "cases.csv",
                "years": [2024, *range(2005, 2010)],
                "replicates": 500,
            },
            **projections({"from": "bycatch"}, FROM_SURVEYS, rule_test=None),
        },
        {
            "surveys": STABLE,
            "cases": "year,source,mortality\n2024,net,200\n"
            + "".join(f"{year},pots,0\n" for year in range(2005, 2010)),
        },
    ),
    "hunt": (
        {
            "bycatch": {"estimates": "hunt.csv"},
            "limits": {"regime": "us_mmpa", "replicates": 500},
            "measures": {"options": {"slight": {"effort": 0.999}}},
        },
        {"surveys": STABLE, "hunt": "year,source,mortality\n2024,net,1\n2024,hunt,20"},
    ),
    "border": (
        {"stock_fit": fit(), **projections(2, limits={"share": 0.5})},
        {"surveys": STABLE, "mortality": mortality(2)},
    ),
    "unseen": (
        {
            "bycatch": {"observer": "observer.csv", "replicates": 500},
            **projections({"from": "bycatch"}, FROM_SURVEYS, rule_test=None),
        },
        {"surveys": STABLE, "observer": OBSERVER.splitlines()[0] + "\n2024,net,10,0,1000"},
    ),
    "level": (
        {"outlook": {"bycatch": 2, "r_max": 0.12, "depletion": 0.4, "replicates": 300}},
        {"surveys": STABLE},
    ),
    "over_the_limit": (
        projections(
            20, FROM_SURVEYS, pva=None, rule_test=None, limits={"pbr": {"recovery_factor": 0.1}}
        ),
        {"surveys": STABLE},
    ),
    "small": (
        {"stock_fit": fit(), **projections(0.1, pva={"demographic_chance": False}, limits=None)},
        {"surveys": surveys(200, 200, 200), "mortality": mortality(0.1)},
    ),
    "unseen_in_more": (
        {
            "bycatch": {"observer": "observer.csv", "replicates": 500},
            **projections({"from": "bycatch"}, FROM_SURVEYS, rule_test=None, pva=None),
        },
        {"surveys": STABLE, "observer": OBSERVER.splitlines()[0] + "\n2024,net,40,0,1000"},
    ),
    "zero": (
        {"stock_fit": fit(), **projections(2)},
        {"surveys": surveys(5000, 5000, 5000, 5000, 0), "mortality": mortality(2)},
    ),
    "turned": (
        {"stock_fit": fit(start_depletion={"uniform": [0.1, 0.8]}), **projections(2)},
        {"surveys": TURNED, "mortality": mortality(2)},
    ),
    "narrow_prior": (
        {"stock_fit": fit(r={"uniform": [0, 0.02]}, start_depletion=0.7), **projections(2)},
        {"surveys": surveys(2000, 3000, 4000, 5000, 6000, cv=0.05), "mortality": mortality(2)},
    ),
    "slow_growth": (
        {
            "life_tables": SLOW_LIFE,
            "stock_fit": fit(r=0.002),
            **projections(
                30,
                limits={"rules": "half_R", "r_max": 0.04},
                rule_test={"r_max": 0.04},
                outlook={"r_max": 0.04},
            ),
        },
        {"surveys": STABLE, "mortality": mortality(2)},
    ),
    "prior": (
        {
            "stock_fit": fit(r={"uniform": [0.001, 0.08]}) | {"replicates": 2000},
            **projections(
                20,
                pva=None,
                limits={"rules": "R", "r_max": FROM_FIT, "replicates": 4000},
                rule_test={
                    "rule": "pbr",
                    "years": 100,
                    "objective": {"level": 0.8, "probability": 0.8},
                },
                outlook={"objective": {"level": 0.85, "probability": 0.7}},
            ),
        },
        {"surveys": STABLE, "mortality": mortality(2)},
    ),
    "assumptions": (
        {
            "stock_fit": fit(r=0.01, start_depletion={"uniform": [0.4, 1]}),
            **projections(
                1,
                pva={"stages": {"all": {"survival": 0.8, "fecundity": 0.1}}},
                limits={"regime": "us_mmpa", "pbr": {"recovery_factor": 0.1}},
                rule_test={"rule": "ascobans_1_7", "years": 50},
                outlook=None,
            ),
        },
        {"surveys": STABLE, "mortality": mortality(2)},
    ),
    "females": (
        {
            "outlook": {"bycatch": 2, "composition": {"female": 0.6}, "replicates": 300},
            "rule_test": {"rule": "sml", "composition": {"female": 0.6}, "replicates": 100},
        },
        {"surveys": STABLE},
    ),
    "assumed_outlook": (
        {
            "outlook": {
                "bycatch": {"lognormal": {"mean": 45, "cv": 1}},
                "deaths": 50,
                "replicates": 2000,
            }
        },
        {"surveys": surveys(5000, cv=0.25)},
    ),
}

PROJECTED, ALL = "pva limits outlook", "stock_fit pva limits rule_test outlook"
# Each alternative, with an assessment that offers it and the stages whose verdicts it withholds.
FACED = [
    ("recent_years", "gaps", f"stock_fit {PROJECTED}"),
    ("recent_estimates", "gaps", f"stock_fit {PROJECTED}"),
    ("recent_rise", "rise", PROJECTED),
    ("recent_rise", "steep_rise", "stock_fit"),
    ("recent_fall", "fall", PROJECTED),
    ("absent_years", "cases", PROJECTED),
    ("source_unstated", "hunt", "limits"),
    ("deaths_elsewhere", "border", "stock_fit pva outlook"),
    ("latest_effort", "gaps", f"stock_fit {PROJECTED}"),
    ("ratio_estimate", "shrunk", f"stock_fit {PROJECTED}"),
    ("absent_strata", "gaps", f"stock_fit {PROJECTED}"),
    ("absent_sources", "gaps", f"stock_fit {PROJECTED}"),
    ("old_deaths", "gaps", f"stock_fit {PROJECTED}"),
    ("old_survey", "gaps", ALL),
    ("never_monitored", "gaps", PROJECTED),
    ("minimum_deaths", "gaps", PROJECTED),
    ("minimum_history", "strandings", "stock_fit rule_test outlook"),
    ("no_deaths_seen", "unseen", "pva"),
    ("no_deaths_seen", "unseen_in_more", "limits outlook"),
    ("bycatch_estimate", "strandings", f"stock_fit {PROJECTED}"),
    ("unknown_start", "strandings", "stock_fit rule_test outlook"),
    ("mortality_table", "high_table", PROJECTED),
    ("unexplained_loss", "loss", "pva limits"),
    ("loss_left_out", "loss", "rule_test outlook"),
    ("falling_surveys", "falling", ALL),
    ("unexplained_decline", "falling_with_no_fit", PROJECTED),
    ("poor_fit", "poor_fit", ALL),
    ("smoothed_abundance", "outlier", PROJECTED),
    ("latest_survey", "low_last_survey", PROJECTED),
    ("zero_count", "zero", ALL),
    ("growth_refuted", "level", "outlook"),
    ("limit_exceeded", "over_the_limit", "outlook"),
    ("small_population", "small", "pva rule_test outlook"),
    ("recent_trend_missed", "turned", ALL),
    ("prior_bound", "narrow_prior", ALL),
    ("slower_growth", "slow_growth", "limits rule_test outlook"),
    ("slower_fitted_growth", "slow_growth", "pva"),
    ("prior_decides", "prior", "limits rule_test outlook"),
    ("may_be_depleted", "assumptions", "stock_fit"),
    ("status_unstated", "assumptions", "limits"),
    ("removals_twice", "assumptions", "pva"),
    ("slow_growth", "assumptions", "rule_test"),
    ("female_bias", "females", "rule_test outlook"),
    ("assumed_depletion", "assumed_outlook", "outlook"),
    ("uncertain_deaths", "assumed_outlook", "outlook"),
]
# Two only warn. An outlook on a rejected fit is not run, so it has no verdict left to withhold.
WARNINGS = {("pva", "removals_twice"), ("rule_test", "slow_growth")}
WARNINGS |= {("outlook", code) for code in ("poor_fit", "prior_bound", "recent_trend_missed")}
PAIRS = [
    pytest.param(stage, code, name, id=f"{stage}-{code}", marks=pytest.mark.xdist_group(name))
    for code, name, stages in FACED
    # The options are compared with the limits, and so face the same alternatives.
    for stage in stages.split() + ["measures"] * ("limits" in stages and code != "status_unstated")
]


@pytest.fixture(scope="module")
def assessed(tmp_path_factory):
    @cache
    def results_of(name):
        sections, tables = ASSESSMENTS[name]
        config = {"surveys": {"table": "surveys.csv"}} | sections
        return compute(write_config(tmp_path_factory.mktemp(name), config, **tables))

    return results_of


def is_faced(results, stage, code):
    files = verdicts.verdict_files(results)
    doubts = [
        doubt
        for entry in json.loads(files["doubts.json"])
        for doubt in entry["doubts"]
        if entry["key"][0] == stage and doubt["reason"]["code"] == code
    ]
    if (stage, code) in WARNINGS:
        return bool(doubts)
    withheld = [question for doubt in doubts for question in doubt["overturns"]]
    rows = files["verdicts.csv"].decode().splitlines()
    asked = (
        question.partition(":") if stage == "measures" else (question, "", "")
        for question in withheld
    )
    return bool(withheld) and all(
        f"{stage},{option},base,{question},undetermined" in rows for question, _, option in asked
    )


@pytest.mark.slow
@pytest.mark.parametrize(("stage", "code", "name"), PAIRS)
def test_a_stage_faces_an_alternative_until_that_check_is_disabled(
    assessed, monkeypatch, stage, code, name
):
    assert is_faced(assessed(name), stage, code)
    disabled = Exemption((stage,), (code,), "Disabled by the test.")
    monkeypatch.setattr(verdicts, "EXEMPTIONS", (*EXEMPTIONS, disabled))
    assert not is_faced(assessed(name), stage, code)


def test_every_pair_is_either_tested_or_exempt():
    participants = verdicts.PARTICIPANTS
    offered = [code for participant in participants for code in participant.offered]
    faced = {
        (participant.view.stage, code)
        for participant in participants
        for code in (*offered, *participant.further)
        if participant.judge and not always_exempt(EXEMPTIONS, participant.view.stage, code)
    }
    assert faced == {pair.values[:2] for pair in PAIRS}

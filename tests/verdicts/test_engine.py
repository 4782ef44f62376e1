"""The rules of the engine that hold for every stage."""

import math
from dataclasses import replace

import numpy as np
import pytest

from bycatch_risk.assessment.exemptions import EXEMPTIONS
from bycatch_risk.assessment.verdicts import PARTICIPANTS
from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.verdicts.alternatives import OtherAbundance, OtherMortality
from bycatch_risk.verdicts.engine import Engine
from bycatch_risk.verdicts.judge import Judge
from support import assess, compute, copied_case, verdicts_of, warnings_of, withheld_by

QUESTIONS = {"limits": "pbr", "outlook": "present", "pva": "goal"}
FEW = {"replicates": 500}
ORIGIN = CaseKey("bycatch", "", "base")


@pytest.fixture(scope="module")
def inert(tmp_path_factory):
    """Five deaths are stated, where the table has 300. Each stage has a scenario `same`."""
    scenarios = {"same": {"replicates": 400}, "fewer": {"bycatch": 4}}
    pva = {"same": {"replicates": 400}, "fewer": {"removals": {"animals": 4}}}
    changes = {stage: FEW | {"scenarios": scenarios} for stage in ("limits", "outlook")}
    folder = tmp_path_factory.mktemp("inert")
    return compute(copied_case("inert_scenario", folder, pva={"scenarios": pva}, **changes))


@pytest.mark.parametrize("stage", QUESTIONS)
def test_a_scenario_that_changes_only_the_replicates_has_the_verdicts_of_its_base(inert, stage):
    base, same = (verdicts_of(inert, stage=stage, scenario=name) for name in ("base", "same"))
    assert same == base and base[QUESTIONS[stage]] == "undetermined"


@pytest.mark.parametrize("stage", QUESTIONS)
def test_a_scenario_that_supposes_other_deaths_does_not_face_the_table(inert, stage):
    verdicts = verdicts_of(inert, stage=stage, scenario="fewer")
    assert verdicts[QUESTIONS[stage]] in ("within", "met")


def test_stated_figures_are_as_old_as_the_newest_table(tmp_path):
    results = compute(copied_case("inert_scenario", tmp_path, year=2045, outlook=FEW))
    for stage in QUESTIONS:
        assert {"old_survey", "old_deaths"} <= warnings_of(results, stage=stage, scenario="same")


def test_a_newer_table_dates_a_stated_figure(tmp_path):
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "old.csv"} | FEW,
        "limits": {"bycatch": 5, "rules": "pbr"} | FEW,
    }
    tables = {"old": "year,mortality\n2000,5", "new": "year,mortality\n2012,0\n"}
    assert withheld_by(assess(tmp_path, config, **tables), "pbr", "within") == {"old_deaths"}
    tables["new"] += "".join(f"{year},5\n" for year in range(2013, 2025))
    config["stock_fit"] = {"mortality": "new.csv", "diagnostics": False} | FEW
    assert verdicts_of(assess(tmp_path, config, **tables))["pbr"] == "within"


@pytest.mark.parametrize(("deaths", "category"), [(40, "none"), (300, "undetermined")])
def test_other_deaths_withhold_not_threatened_only_if_they_would_bring_a_decline(
    tmp_path, deaths, category
):
    """2,200 females that grow by 3.5% a year gain 77. Half of the deaths are of females."""
    config = copied_case("inert_scenario", tmp_path, outlook=FEW)
    (tmp_path / "deaths.csv").write_text(f"year,mortality\n2024,{deaths}\n")
    verdicts = verdicts_of(compute(config), stage="pva")
    assert verdicts["a3"] == verdicts["mature_a3"] == category


def with_limits(**changes):
    return [replace(p, **changes) if p.view is LimitsResults else p for p in PARTICIPANTS]


def test_a_judge_that_weighs_nothing_withholds_every_reassuring_verdict(tmp_path):
    config = {
        "bycatch": {"estimates": "t.csv"} | FEW,
        "limits": {"abundance": 9000, "bycatch": 5} | FEW,
    }
    results = assess(tmp_path, config, t="year,mortality\n2024,6")
    (case,) = LimitsResults.all_in(results)
    (limits,) = (participant for participant in PARTICIPANTS if participant.view is LimitsResults)

    def careless(case):
        careful = limits.judge(case)
        return Judge(case, careful.reassuring, careful.basis)

    assert Engine(results, PARTICIPANTS, EXEMPTIONS).doubts(case) == []
    (doubt,) = Engine(results, with_limits(judge=careless), EXEMPTIONS).doubts(case)
    assert doubt.overturns == ("pbr", "zmrg", "ascobans_1_7", "ascobans_1")
    with pytest.raises(TypeError, match="gives verdicts, but has no judge"):
        Engine(results, with_limits(judge=None), EXEMPTIONS).doubts(case)


def test_each_alternative_is_generated_once(inert):
    calls = []

    def counted(offer):
        return lambda case, stock: calls.append(case.key.stage) or offer(case, stock)

    participants = [replace(p, offer=p.offer and counted(p.offer)) for p in PARTICIPANTS]
    engine = Engine(inert, participants, EXEMPTIONS)
    for participant in participants:
        for case in participant.view.all_in(inert):
            engine.doubts(case)
    assert calls == ["surveys", "bycatch", "limits"]


@pytest.mark.parametrize(
    "build",
    [
        lambda: OtherAbundance(ORIGIN, "", Note("x"), 100.0, math.nan, False),
        lambda: OtherMortality(ORIGIN, "", Note("x"), 5.0, np.array([5, math.nan]), [2024]),
        lambda: OtherMortality(
            ORIGIN, "", Note("x", {"deaths": math.inf}), 5.0, np.ones(2), [2024]
        ),
    ],
)
def test_an_alternative_with_a_missing_number_is_an_error(build):
    with pytest.raises(ValueError, match="not finite"):
        build()


def test_every_exemption_names_real_stages_and_alternatives():
    judged = {participant.view.stage for participant in PARTICIPANTS if participant.judge}
    codes = {code for participant in PARTICIPANTS for code in participant.offered}
    for exemption in EXEMPTIONS:
        assert set(exemption.stages or ()) <= judged and set(exemption.codes or ()) <= codes

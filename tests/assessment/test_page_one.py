"""Sentences that must stay true for data unlike the shipped ones."""

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.build import voice_for
from support import compute, page_one, write_config


def reported(folder, config, **tables):
    compute(write_config(folder, config, **tables), report=True)
    return page_one(folder)


def test_limits_for_one_stock_of_two_name_it(tmp_path):
    surveys = "stock,year,abundance,cv\nnorth,2020,900,0.2\nsouth,2020,500,0.2\n"
    config = {"surveys": {"table": "surveys.csv"}, "limits": {"stocks": "south", "bycatch": 3}}
    page = reported(tmp_path, config, surveys=surveys)
    assert "Abundance: 500" in page and "only some of the stocks in the tables (south)" in page


def test_a_decline_is_not_called_growth(tmp_path):
    page = reported(
        tmp_path, {"life_tables": {"afr": 7, "calving_intervals": 15, "replicates": 200}}
    )
    assert "would change by −" in page and "could grow" not in page


def test_a_users_label_for_a_scenario_under_a_variant_is_kept(tmp_path):
    stages = {"all": {"survival": 0.8, "fecundity": 0.5}}
    pva = {"stages": stages, "initial_females": 9, "years": 2, "replicates": 10}
    pva |= {"scenarios": {"few": {"initial_females": 3}}, "variants": {"long": {"years": 3}}}
    labels = {"few_long": "Few, for long", "long": "Longer"}
    results = compute(write_config(tmp_path, {"pva": pva}))
    voice = voice_for(results, Header(labels=labels), "en")
    assert [voice.scenario(name) for name in labels] == ["Few, for long", "Base (Longer)"]

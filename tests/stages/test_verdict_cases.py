"""Inputs on which a plain reading reassures falsely, each with its mend followed."""

import pytest

from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.build import build_document
from bycatch_risk.report.document import Table
from bycatch_risk.report.render.text import render_text
from support import compute, copied_case, edit, read_rows, write_config

STAGES = {
    "calf": {"survival": 0.8, "duration": 1},
    "juvenile": {"survival": 0.945, "duration": 7},
    "adult": {"survival": 0.95, "fecundity": 0.2},
}


class Run:
    def __init__(self, config):
        self.results = compute(config)
        self.value, folder = self.results.value, self.results.folder
        self.verdicts = {
            row["question"]: row["verdict"]
            for row in read_rows(folder / "verdicts.csv")
            if row["scenario"] in ("base", "ci_3")
        }
        self.warnings = {
            row["code"]
            for row in read_rows(folder / "warnings.csv")
            if row["scenario"] in ("base", "ci_3")
        }
        self.document = build_document(self.results, Header(), "en", {})
        text = render_text(self.document).decode()
        self.lines = [" ".join(line.split()) for line in text.split("\n  - ")[1:]]
        self.page = " ".join(self.lines)


@pytest.fixture
def run(tmp_path):
    return lambda name, **changes: Run(copied_case(name, tmp_path, **changes))


def test_a_blind_stratum_can_hide_a_hundred_and_more_deaths_never_lower_the_risk(run):
    blind = run("blind_stratum")
    seen, unseen = (blind.value("limits", "pbr_p_exceed", "", s) for s in ("base", "no_death_seen"))
    assert seen >= unseen >= 0.4 and blind.value("bycatch", "total_p975") > 100
    assert blind.value("limits", "bycatch_mean") == pytest.approx(6 / 0.9 / 5)
    assert blind.verdicts["pbr"] == "at_risk" and "0.50% of the effort in “gillnet”" in blind.page


def test_a_stratum_absent_in_some_years_is_undetermined_until_the_table_says(run, tmp_path):
    rotating = run("rotating_observers")
    assert rotating.verdicts["pbr"] == "undetermined" and rotating.warnings >= {"absent_strata"}
    assert (
        rotating.value("bycatch", "total_mean") == pytest.approx(40)
        and "160 a year" in rotating.page
    )
    with (tmp_path / "observer.csv").open("a") as table:
        table.writelines(f"{year},gillnet,0,0,0\n" for year in (2020, 2021, 2023, 2024))
    (tmp_path / "surveys.csv").write_text("year,abundance,cv\n2024,11000,0.2\n")
    assert Run(tmp_path / "case.yaml").verdicts["pbr"] == "within"


def test_a_long_mean_faces_the_last_five_years(run):
    rising = run("rising_bycatch")
    assert rising.verdicts["pbr"] == "undetermined" and "recent_years" in rising.warnings
    assert (
        "2020 to 2024, deaths average 140 a year" in rising.page and "PBR (85 deaths" in rising.page
    )
    assert "The deaths are those of 2005 to 2024" in rising.page
    mended = run("rising_bycatch", bycatch={"years": list(range(2020, 2025))})
    assert mended.verdicts["pbr"] == "exceeded"
    old = run("rising_bycatch", bycatch={"years": [2005, 2006, 2007]})
    assert old.verdicts["pbr"] == "undetermined" and {"old_deaths", "recent_years"} <= old.warnings


def test_effort_that_has_just_risen_is_seen(tmp_path):
    rows = [f"{year},net,500,25,500" for year in range(2020, 2024)] + ["2024,net,500,25,2500"]
    observer = "\n".join(["year,stratum,observed_effort,deaths,total_effort", *rows])
    config = {
        "bycatch": {"observer": "observer.csv"},
        "limits": {"abundance": 8000, "rules": "pbr"},
    }
    risen = Run(write_config(tmp_path, config, observer=observer))
    assert risen.verdicts["pbr"] == "undetermined" and "give 125 deaths a year" in risen.page


def test_imprecise_deaths_keep_their_mean(run):
    imprecise = run("imprecise_deaths")
    assert imprecise.value("limits", "bycatch_mean") == pytest.approx(100)
    assert imprecise.verdicts["pbr"] == "at_risk" and "64% above those reported" in imprecise.page
    mended = run("imprecise_deaths", stock_fit={"mortality_error": "centred"})
    assert "deaths_inflated" in imprecise.warnings - mended.warnings


def test_a_fit_that_falling_surveys_reject_states_no_size(run):
    falling = run("falling_surveys")
    assert (
        set(falling.verdicts.values()) == {"undetermined"} and "falling_surveys" in falling.warnings
    )
    assert "clear decline" in falling.lines[0] and "−3.8% a year" in falling.lines[0]
    assert "unexplained_loss" in falling.page and "PBR (31 deaths a year)" in falling.page
    assert "6,4" not in falling.page and "of its unfished size" not in falling.page
    key = next(table for table in falling.document.blocks(Table) if table.key == "key_limits")
    assert key.rows[0][key.header.index("Chance exceeded")] == "undetermined"
    priors = {"unexplained_loss": {"uniform": [0, 0.15]}}
    mended = run("falling_surveys", stock_fit={"priors": priors})
    assert "falling_surveys" not in mended.warnings and mended.verdicts["mnpl"] == "under"
    assert mended.verdicts["pbr"] != "within" and "unexplained_loss" in mended.warnings


def test_falling_surveys_are_told_with_no_fit_and_with_no_surveys_section(tmp_path):
    folder = copied_case("falling_surveys", tmp_path).parent
    alone = Run(write_config(folder, "surveys: {table: surveys.csv}\nlimits: {bycatch: 5}"))
    assert alone.verdicts["pbr"] == "undetermined" and "unexplained_decline" in alone.warnings
    fit = {"mortality": "mortality.csv", "surveys": "surveys.csv", "replicates": 500}
    assert "clear decline" in Run(write_config(folder, {"stock_fit": fit})).lines[0]


def test_a_short_history_is_undetermined_until_its_start_is_stated(run):
    short = run("short_history")
    assert short.verdicts["mnpl"] == "undetermined" and "start_depletion" in short.page
    assert short.value("stock_fit", "p_under_mnpl_any_start") == pytest.approx(0.63, abs=0.05)
    stated = run("short_history", stock_fit={"priors": {"start_depletion": 1}})
    assert stated.verdicts["mnpl"] == "over" and "given an unfished stock in 2015" in stated.page


def test_deaths_that_begin_near_zero_show_an_unfished_start(tmp_path):
    config = copied_case("short_history", tmp_path)
    edit(tmp_path / "mortality.csv", "2015,150", "2015,10")
    assert Run(config).verdicts["mnpl"] == "over"


def test_scattered_surveys_name_their_mend_which_widens_the_interval(run):
    def width(fit):
        return fit.value("stock_fit", "N_p975") / fit.value("stock_fit", "N_p025")

    scattered = run("scattered_surveys")
    narrow = width(scattered)
    assert "poor_fit" in scattered.warnings and "extra_survey_cv" in scattered.page
    mended = run(
        "scattered_surveys", stock_fit={"priors": {"extra_survey_cv": {"uniform": [0, 0.6]}}}
    )
    assert "poor_fit" not in mended.warnings and width(mended) > 1.3 * narrow


def test_an_old_survey_reassures_only_where_the_user_vouches_for_it(run):
    old = run("old_survey")
    assert old.verdicts["pbr"] == "undetermined" and {"old_survey", "latest_survey"} <= old.warnings
    assert "15 years before" in old.page and "PBR (34 deaths a year)" in old.page


@pytest.mark.parametrize(
    ("year", "stable", "verdict"),
    [
        (None, None, "within"),
        (2032, None, "within"),
        (2033, None, "undetermined"),
        (2033, "Photo-ID counts are level.", "within"),
    ],
)
def test_a_survey_holds_for_eight_years_from_the_assessments_own_year(
    tmp_path, year, stable, verdict
):
    limits = {"bycatch": 5, "rules": "pbr", "abundance_stable": stable}
    aged = Run(
        write_config(
            tmp_path, {"year": year, "surveys": {"table": "surveys.csv"}, "limits": limits}
        )
    )
    assert aged.verdicts["pbr"] == verdict and (stable or "survey is from 2024") in aged.page


def test_a_fits_nmin_faces_the_latest_surveys_own(run):
    imprecise = run("imprecise_survey")
    assert imprecise.value("limits", "nmin") == pytest.approx(7444, rel=0.03)
    assert (
        imprecise.verdicts["pbr"] == "undetermined" and "PBR (55 deaths a year)" in imprecise.page
    )


def test_one_series_of_deaths_faces_the_other_unless_a_scenario_supposes_it(tmp_path):
    mortality = "year,mortality\n2011,0\n" + "".join(f"{year},60\n" for year in range(2012, 2025))
    config = {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "mortality.csv", "replicates": 500, "diagnostics": False},
        "limits": {"bycatch": 10, "rules": "pbr", "scenarios": {"cut": {"bycatch": 5}}},
    }
    two = Run(write_config(tmp_path, config, mortality=mortality))
    assert two.verdicts["pbr"] == "undetermined" and "table gives 60 deaths a year" in two.page
    assert read_rows(two.results.folder / "verdicts.csv")[-1]["verdict"] == "within"


def test_a_share_of_abundance_is_judged_with_its_error(run):
    share = run("share_of_abundance")
    assert share.value("limits", "ascobans_1_7_p_exceed") == pytest.approx(0.045, abs=0.005)
    assert share.value("limits", "ascobans_1_7_p_exceed_true_N") == pytest.approx(0.43, abs=0.01)
    assert (
        share.verdicts["ascobans_1_7"] == "at_risk"
        and "is 5% if" in share.page
        and "43%" in share.page
    )


def test_viability_faces_the_fitted_growth_rate(run):
    two = run("two_growth_rates", pva={"goal": {"increase": 0, "probability": 0.8}})
    assert two.verdicts["goal"] == "undetermined" and "slower_fitted_growth" in two.warnings
    assert "finds 0.5%. At the fitted rate, the chance of decline is >99%" in two.page
    assert "goal allows" not in two.page


def test_rates_that_may_already_hold_the_bycatch_are_questioned(run):
    stages = STAGES | {"adult": {"survival": 0.88, "fecundity": 0.2}}
    twice = run("two_growth_rates", pva={"stages": stages, "replicates": 200})
    assert twice.verdicts["goal"] == "missed" and "removals_twice" in twice.warnings


def test_quasi_extinction_comes_before_halving(run):
    ten = run("ten_animals")
    assert ten.value("pva", "p_quasi_extinction") == pytest.approx(0.59, abs=0.03)
    assert (
        ten.page.index("quasi-extinction")
        < ten.page.index("after 13 years")
        < ten.page.index("halves")
    )


@pytest.mark.parametrize("cap", [{"ceiling": 500}, {"density_dependence": {"capacity": 500}}])
def test_a_stock_at_capacity_declines_only_if_something_takes_it_down(tmp_path, cap):
    pva = {"stages": STAGES, "initial_females": 500, "replicates": 500, **cap}
    steady = Run(write_config(tmp_path, {"pva": pva}))
    assert steady.value("pva", "p_decline") > 0.02
    assert "stays near it" in steady.page and "declines" not in steady.page
    fished = Run(write_config(tmp_path, {"pva": pva | {"removals": {"animals": 40}}}))
    assert "stays near it" not in fished.page and "declines is" in fished.page


def test_the_rule_test_takes_the_stated_settings_and_owns_its_generic_stock(run):
    tested = run("rule_test_settings")
    assert tested.value("rule_test", "pbr_level") == 0.1 and tested.verdicts["pbr"] == "safe"
    assert tested.value("rule_test", "r_max_p50") == 0.02 and "a generic stock" in tested.page


def test_a_verdict_that_the_prior_on_r_decides_is_undetermined(run):
    prior = run("prior_decides")
    verdicts = [
        row["verdict"]
        for row in read_rows(prior.results.folder / "verdicts.csv")
        if row["stage"] == "rule_test"
    ]
    assert (
        verdicts == ["undetermined", "safe", "undetermined"]
        and "an assumption decides" in prior.page
    )


def test_a_rule_that_the_data_condemn_stays_unsafe(run):
    test = {"stock": {"from": "stock_fit"}, "replicates": 500}
    assert (
        run("two_growth_rates", pva={"replicates": 10}, rule_test=test).verdicts["pbr"] == "unsafe"
    )


def test_whales_are_warned_off_borrowed_curves_and_grow_from_their_own_survival(run):
    assert "large whale: state its own under “survival”" in run("whale_growth").page
    own = run("whale_growth", life_tables={"afr": 8, "survival": {"calf": 0.734, "adult": 0.99}})
    assert own.value("life_tables", "r_max_p50", "", "ci_3") == pytest.approx(0.0639, abs=5e-5)
    assert not own.warnings
    assert "outside_curves" in run("whale_growth", life_tables={"afr": 20}).warnings


def test_an_ogive_that_does_not_fit_is_flagged(run):
    misfit = run("ogive_misfit")
    assert (
        misfit.warnings == {"ogive_misfit"} and "from age 5, and 85% of the oldest" in misfit.page
    )


@pytest.mark.parametrize("name", ["falling_surveys", "rotating_observers", "two_growth_rates"])
def test_doubts_are_told_in_spanish_too(tmp_path, name):
    document = build_document(compute(copied_case(name, tmp_path)), Header(), "es", {})
    page = render_text(document).decode()
    assert " the " not in page and ("no permiten saber" in page or "dudoso" in page)


def test_a_stock_that_may_well_be_depleted_is_not_called_healthy(run):
    priors = {"start_depletion": {"uniform": [0.1, 1]}}
    unsure = run("imprecise_deaths", stock_fit={"priors": priors, "scenarios": {}})
    assert 0.1 < unsure.value("stock_fit", "p_under_mnpl") < 0.5
    assert unsure.verdicts["mnpl"] == "undetermined" and "may_be_depleted" in unsure.warnings

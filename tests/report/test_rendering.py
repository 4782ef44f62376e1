"""Whole reports, drawn and rendered, for the figures and layouts that few assessments have."""

import pytest

import assessments
from assessments import FEW, quick_case, under_regime
from support import compute, missing_counterparts, page_one, pdf_pages, shipped, shipped_config


def first_pdf_page(config):
    compute(config, report=True)
    return pdf_pages(config.parent / "reports" / config.stem / "report.en.pdf")[0]


def in_english(name):
    return shipped_config(name) | {"languages": "en"}


def test_the_common_dolphins_report_has_the_papers_tables_and_figures(tmp_path):
    compute(shipped("common_dolphin", tmp_path, in_english("common_dolphin")), report=True)
    assert missing_counterparts("common_dolphin", tmp_path / "reports/common_dolphin") == []
    assert "even without bycatch" in page_one(tmp_path, "common_dolphin")


def test_lahilles_report_has_the_papers_tables_and_figures_and_its_caution(tmp_path):
    config = in_english("lahille_dolphin")
    first = first_pdf_page(shipped("lahille_dolphin", tmp_path, config, pva=200))
    assert missing_counterparts("lahille_dolphin", tmp_path / "reports/lahille_dolphin") == []
    assert "which its stated method does not reproduce" in first


def test_the_porpoises_report_gives_the_laws_answer_first(tmp_path):
    config = in_english("harbour_porpoise")
    config["stock_fit"]["diagnostics"] = False
    first = first_pdf_page(shipped("harbour_porpoise", tmp_path, config, stock_fit=500))
    assert "not strategic" in first.lower()


def test_an_agencys_summary_fits_on_the_first_page(tmp_path):
    first = first_pdf_page(assessments.agency_table(tmp_path))
    assert "Among the 12 stocks" in first and "Advice" in first


def with_observers_alone(folder):
    return assessments.unwatched_stratum(folder, unobserved="pooled")


def with_rules_alone(folder):
    return assessments.rules_on_a_generic_stock(folder, replicates=200)


def with_no_abundance(folder):
    return under_regime(folder, {"regime": "us_mmpa"}, {"a": 30})


def with_an_unexplained_loss(folder):
    fit = {"priors": {"unexplained_loss": {"uniform": [0, 0.15]}}, "diagnostics": True}
    return quick_case("falling_surveys", folder, stock_fit=fit, outlook=FEW)


@pytest.mark.parametrize(
    "write",
    [
        assessments.trawl_beside_other_sources,
        assessments.one_stock_with_unknown_deaths,
        assessments.trends_of_two_stocks,
        assessments.population_that_dies_out,
        assessments.separated_resamples,
        assessments.doomed_fit,
        with_observers_alone,
        with_rules_alone,
        with_no_abundance,
        with_an_unexplained_loss,
    ],
)
def test_unusual_results_are_drawn_and_leave_room_on_page_one_for_the_advice(tmp_path, write):
    assert "Advice" in first_pdf_page(write(tmp_path))

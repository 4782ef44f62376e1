"""Page one: its parts, its plain words, and its one page."""

import re
from itertools import pairwise
from typing import get_args

import pytest

from assessments import quick_case
from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report.build import build_document
from bycatch_risk.inputs.fields import Language
from bycatch_risk.report.document import Figure, Heading, Paragraph, Reference, Table, Terms
from documents import Report
from support import CASES, cli, compute, copied_case, pdf_pages, write_config

LANGUAGES = list(get_args(Language))
JARGON = re.compile(r"[Ll]ikelihood|[Pp]osterior|Bayes|λ|\bnan\b|[{}]|[a-z]\.[a-z]+_[a-z]")
MOST_WORDS = 330
# The cases with the fullest first pages, whose PDF is rendered too.
CROWDED = {
    "falling_surveys",
    "falling_within_pbr",
    "inert_scenario",
    "none_seen",
    "old_survey",
    "prior_decides",
    "rise_then_fall_fit",
    "seal_growth_prior",
}
FEW = {"replicates": 500}
US = {"regime": "us_mmpa", "rules": None}


def document_of(folder, config, language="en", **tables):
    return build_document(compute(write_config(folder, config, **tables)), Header(), language, {})


@pytest.mark.parametrize("name", sorted(path.name for path in (CASES / "verdicts").iterdir()))
def test_each_hard_case_has_a_plain_sheet_and_results_in_prose(tmp_path, name):
    results = compute(quick_case(name, tmp_path), report=name in CROWDED)
    if name in CROWDED:
        assert "Advice" in pdf_pages(tmp_path / "reports/case/report.en.pdf")[0]
    for language in LANGUAGES:
        document = build_document(results, Header(), language, {})
        sheet = document.sheet
        assert not JARGON.findall(" ".join(sheet.texts()))
        assert len(re.findall(r"(?<!EE)\.(?: [A-ZÀ-Ý]|$)", sheet.headline)) in (1, 2, 3)
        assert len(sheet.caveats) <= 3 and 1 <= len(sheet.advice) <= 3
        assert language != "en" or len(" ".join(sheet.texts()).split()) <= MOST_WORDS
    assert all(len(table.rows) > 1 for table in document.blocks(Table) if table.key != "status")

    blocks = next(section.blocks for section in document.sections if section.key == "results")
    after_headings = [b for a, b in pairwise(blocks) if isinstance(a, Heading)]
    assert after_headings and all(isinstance(block, Paragraph) for block in after_headings)
    parts = [part for block in blocks if isinstance(block, Paragraph) for part in block.parts]
    cited = {part.target.label for part in parts if isinstance(part, Reference)}
    assert {block.label for block in blocks if isinstance(block, Table | Figure)} <= cited
    assert "" not in cited


@pytest.mark.parametrize(
    ("limits", "headline"),
    [
        ({"bycatch": 80}, "Bycatch, given as 80 animals a year, almost certainly exceeds the pot"),
        ({"bycatch": 10}, "10 animals a year, is very likely below the potential biological"),
        ({"bycatch": 0.25}, "biological removal (PBR) of 50."),
        ({}, "is 50 animals a year. No estimate of mortality was given"),
        ({"bycatch": 10} | US, "Human-caused mortality and serious injury, given as 10"),
        ({"bycatch": 1, "status": "depleted"} | US, "However, the stock is strategic under US law"),
        ({"bycatch": 10, "abundance": None} | US, "population estimate is at least 1,000."),
        (
            {"bycatch": 60, "rules": ["pbr", "ascobans_1"], "pbr": {"recovery_factor": 1}},
            "(PBR) of 100. However, mortality probably exceeds the ASCOBANS 1% limit of 50.",
        ),
    ],
)
def test_the_headline_gives_the_deaths_the_limit_and_the_verdict(tmp_path, limits, headline):
    # 5,000 × 0.04 / 2 × 0.5
    section = {"abundance": 5000, "rules": "pbr"} | FEW | limits
    assert headline in document_of(tmp_path, {"limits": section}).sheet.headline


def test_a_calm_headline_does_not_pass_over_another_stages_bad_news(tmp_path):
    stages = {"all": {"survival": 0.7, "fecundity": 0.2}}
    config = {
        "limits": {"abundance": 5000, "bycatch": 1, "rules": "pbr"} | FEW,
        "pva": {"stages": stages, "initial_females": 2500, "years": 20} | FEW,
    }
    sheet = document_of(tmp_path, config).sheet
    assert "very likely below" in sheet.headline and sheet.tone == "warn"
    assert "However, the population will almost certainly decline" in sheet.headline


@pytest.mark.parametrize(
    ("case", "figure", "cut"),
    [("rising_bycatch", "to 140 in 2023–2024", "39%"), ("imprecise_survey", "as low as 55", "15%")],
)
def test_a_withheld_verdict_heads_the_page_with_the_worse_figure(tmp_path, case, figure, cut):
    sheet = build_document(compute(copied_case(case, tmp_path)), Header(), "en", {}).sheet
    assert sheet.tone != "good" and figure in sheet.headline
    assert f"a reduction of about {cut}" in sheet.advice[1]


@pytest.mark.parametrize("stocks", [1, 20])
def test_it_fits_one_page_in_every_language(tmp_path, stocks):
    names = [f"Made-up dolphin of the northern estuarine system, number {i}" for i in range(stocks)]
    surveys = "stock,year,abundance,cv\n" + "".join(
        f'"{name}",{year},{4000 * (0.9 if i % 3 == 0 else 1) ** (year - 2000):.0f},0.1\n'
        for i, name in enumerate(names)
        for year in ((2000, 2004) if i % 2 else (2010, 2017, 2024))
    )
    deaths = "stock,year,source,mortality\n" + "".join(
        f'"{name}",2024,net,{3 * i + 1}\n' for i, name in enumerate(names)
    )
    config = {
        "title": "A title that runs on " * 8,
        "languages": LANGUAGES,
        "authors": [f"Author Number {number}" for number in range(30)],
        "cautions": [f"Caution {number}: " + "many words " * 300 for number in range(6)],
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "deaths.csv"} | FEW,
        "limits": {"regime": "us_mmpa"} | FEW,
    }
    results = compute(write_config(tmp_path, config, surveys=surveys, deaths=deaths), report=True)
    for language in LANGUAGES:
        first, second, *rest = pdf_pages(tmp_path / f"reports/case/report.{language}.pdf")
        sheet = build_document(results, Header(), language, {}).sheet
        assert "".join(sheet.small_print[-1].split()[-4:]) in first.replace(" ", "")
        assert re.match(r"\w+ 1 ?\w", second), "the contents"
        assert "Caution 0" in first and "Caution 5" in " ".join(rest)
        assert stocks == 1 or all(f"number {i} " in first for i in range(stocks))


def test_stocks_with_no_deaths_are_not_said_to_be_within_their_limits(tmp_path):
    surveys = "stock,year,abundance,cv\na,2024,900,0.2\nb,2024,500,0.2\n"
    config = {"surveys": {"table": "surveys.csv"}, "limits": FEW}
    sheet = document_of(tmp_path, config, surveys=surveys).sheet
    assert "No estimate of mortality was given" in sheet.headline and sheet.tone == "unknown"


def test_the_terminal_ends_with_the_headline(tmp_path):
    write_config(tmp_path, {"limits": {"abundance": 5000, "bycatch": 80, "rules": "pbr"} | FEW})
    cli("run", "case.yaml", cwd=tmp_path)
    last = cli("run", "case.yaml", cwd=tmp_path).splitlines()[-1]
    assert "80 animals" in last and last in pdf_pages(tmp_path / "reports/case/report.en.pdf")[0]


def test_the_glossary_has_the_terms_in_use_and_no_others(tmp_path):
    document = document_of(tmp_path, {"limits": {"abundance": 5000, "rules": "pbr"} | FEW})
    (terms,) = (b for section in document.sections for b in section.blocks if isinstance(b, Terms))
    listed = " ".join(term for term, _ in terms.pairs)
    assert "(PBR)" in listed and "(Nmin)" in listed and "Bootstrap" not in listed


@pytest.mark.parametrize("regime", [{}, US], ids=["no regime", "US law"])
@pytest.mark.parametrize(
    ("size", "deaths", "limit", "advice"),
    [
        (3978, 40, "39.8", "below the PBR (39.8), a reduction of about 1%"),
        (3978, 12, "40", "Keep annual mortality below the PBR (40)"),
        (498, 50, "5.0", "below the PBR (5.0), a reduction of about 90%"),
        (337_200, 12, "3,372", "below the PBR (3,372)"),
    ],
)
def test_the_limit_has_one_rounding_throughout(tmp_path, regime, size, deaths, limit, advice):
    limits = {"abundance": size, "bycatch": deaths, "rules": "pbr"} | FEW | regime  # a PBR of 1%
    report = Report(compute(write_config(tmp_path, {"limits": limits, "outlook": FEW})))
    assert f"(PBR) of {limit}." in report.headline and report.key_figures["PBR"] == limit
    options = {row["Option"]: row["Deaths per year"] for row in report.table("outlook_options")}
    assert report.table("limits")[0]["Limit"] == options["PBR"] == limit
    alone = Report(compute(write_config(tmp_path / "alone", {"limits": limits})))
    assert advice in alone.advice


@pytest.mark.parametrize(
    ("stated", "rate", "factor", "note"),
    [
        ({}, "0.04*", "0.5*", "the taxon (cetacean), the legal status (not listed) and the year"),
        ({"taxon": "pinniped", "status": "endangered"}, "0.12*", "0.1*", "assumed: the year of"),
        ({"pbr": {"r_max": 0.05, "recovery_factor": 0.3}}, "0.05", "0.3", "default: the year of"),
    ],
)
def test_the_key_figures_mark_what_was_assumed(tmp_path, stated, rate, factor, note):
    config = {"surveys": {"table": "surveys.csv"}, "limits": {"bycatch": 3} | US | FEW | stated}
    report = Report(compute(write_config(tmp_path, config)))
    # Nmin is 4,400 / exp(0.842 × √ln 1.04).
    assert list(report.key_figures.values())[:4] == ["4,400", "3,724", rate, factor]
    assert "Abundance: 4,400 (CV 0.20; 2024)" in report.page_one
    assert note in report.document.sheet.assumed


def test_two_thresholds_for_a_depleted_population_are_each_named(tmp_path):
    config = {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "mortality.csv", "diagnostics": False} | FEW,
        "outlook": {"abundance": {"from": "surveys"}, "bycatch": 3} | FEW,
    }
    page = Report(compute(write_config(tmp_path, config))).page_one
    assert "above 50% of carrying capacity in 100" in page and "level (65% of carrying" in page


def test_a_table_of_one_row_is_written_as_a_file_but_not_printed(tmp_path):
    config = {"bycatch": {"observer": "observer.csv"} | FEW, "outlook": {"abundance": 5000} | FEW}
    report = Report(compute(write_config(tmp_path, config)))
    assert not {"bycatch", "outlook_settings"} & {t.key for t in report.document.blocks(Table)}
    assert len(report.table("bycatch")) == len(report.table("outlook_settings")) == 1
    assert "Inputs to the projections. Abundance: 5,000;" in report.text


def test_an_input_table_of_a_hundred_rows_is_printed(tmp_path):
    deaths = "year,mortality\n" + "".join(f"{1925 + row},{row}\n" for row in range(100))
    config = {"bycatch": {"estimates": "deaths.csv"} | FEW}
    compute(write_config(tmp_path, config, deaths=deaths), report=True)
    printed = " ".join(pdf_pages(tmp_path / "reports/case/report.en.pdf"))
    assert all(f"{1925 + row} all sources {row} " in printed for row in range(100))

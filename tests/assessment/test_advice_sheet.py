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
from support import CASES, cli, compute, copied_case, pdf_pages, write_config

LANGUAGES = list(get_args(Language))
JARGON = re.compile(r"R/[24]|MNPL|[Ll]ikelihood|rmax|Rmax|[Pp]osterior|Bayes|λ|\bnan\b|[{}]")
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


def words_on(sheet):
    cells = [str(cell) for row in sheet.status.rows for cell in row]
    parts = [sheet.headline, sheet.picture.caption, *cells, *sheet.findings, *sheet.steps]
    return " ".join(parts + sheet.cautions)


@pytest.mark.parametrize("name", sorted(path.name for path in (CASES / "verdicts").iterdir()))
def test_each_hard_case_has_a_plain_sheet_and_results_in_prose(tmp_path, name):
    results = compute(quick_case(name, tmp_path), report=name in CROWDED)
    if name in CROWDED:
        assert "What to do next" in pdf_pages(tmp_path / "reports/case/report.en.pdf")[0]
    for language in LANGUAGES:
        document = build_document(results, Header(), language, {})
        sheet = document.sheet
        assert not JARGON.findall(words_on(sheet))
        assert len(re.findall(r"(?<!EE)\.(?: [A-ZÀ-Ý]|$)", sheet.headline)) in (1, 2)
        assert len(sheet.findings) <= 5 and sheet.steps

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
        ({"bycatch": 80}, "certainly exceed the limit: fishing kills about 80 animals a year"),
        ({"bycatch": 10}, "within the limit: fishing kills about 10 animals a year, against a"),
        ({"bycatch": 0.25}, "one animal every 4 years (0.25 a year), against a limit of 50."),
        ({}, "is 50 a year. No figure for deaths was given"),
        ({"bycatch": 10} | US, "the stricter goal of near-zero deaths, 5.0 a year, is not met"),
        ({"bycatch": 1, "status": "depleted"} | US, "But under US law the stock is “strategic”"),
        ({"bycatch": 10, "abundance": None} | US, "only if it numbers at least 1,000."),
        (
            {"bycatch": 60, "rules": ["pbr", "ascobans_1"], "pbr": {"recovery_factor": 1}},
            "against a limit of 100. But deaths probably exceed the ASCOBANS limit",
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
    assert "within the limit" in sheet.headline and sheet.tone == "warn"
    assert "But the population will almost certainly decline" in sheet.headline


@pytest.mark.parametrize(
    ("case", "figure", "cut"),
    [("rising_bycatch", "to 140 in 2023–2024", "40%"), ("imprecise_survey", "as low as 55", "15%")],
)
def test_a_withheld_verdict_heads_the_page_with_the_worse_figure(tmp_path, case, figure, cut):
    sheet = build_document(compute(copied_case(case, tmp_path)), Header(), "en", {}).sheet
    assert sheet.tone != "good" and figure in sheet.headline
    assert f"a cut of {cut}" in sheet.steps[1]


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
    compute(write_config(tmp_path, config, surveys=surveys, deaths=deaths), report=True)
    for language in LANGUAGES:
        first, second, *rest = pdf_pages(tmp_path / f"reports/case/report.{language}.pdf")
        page = (tmp_path / f"reports/case/report.{language}.txt").read_text(encoding="utf-8")
        assert "".join(page.split()[-4:]) in first.replace(" ", "")
        assert re.match(r"\w+ 1 ?\w", second), "the contents"
        assert "Caution 0" in first and "Caution 5" in " ".join(rest)
        assert stocks == 1 or all(f"number {i} " in first for i in range(stocks))


def test_stocks_with_no_deaths_are_not_said_to_be_within_their_limits(tmp_path):
    surveys = "stock,year,abundance,cv\na,2024,900,0.2\nb,2024,500,0.2\n"
    config = {"surveys": {"table": "surveys.csv"}, "limits": FEW}
    sheet = document_of(tmp_path, config, surveys=surveys).sheet
    assert "no figure for deaths was given" in sheet.headline and sheet.tone == "unknown"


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
    ("size", "deaths", "figures", "step"),
    [
        (
            3978,
            40,
            "40.0 animals a year, against a limit of 39.8",
            "39 a year or fewer: a cut of at least 3%",
        ),
        (3978, 12, "12 animals a year, against a limit of 40", "rise past 39 a year"),
        (
            498,
            50,
            "50 animals a year, against a limit of 5.0",
            "4.9 a year or fewer: a cut of at least 90%",
        ),
    ],
)
def test_the_advised_figure_is_never_over_the_limit(tmp_path, regime, size, deaths, figures, step):
    limits = {"abundance": size, "bycatch": deaths, "rules": "pbr"} | FEW | regime  # a PBR of 1%
    sheet = document_of(tmp_path, {"limits": limits}).sheet
    assert figures in sheet.headline and step in sheet.steps[0]

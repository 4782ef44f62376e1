import re
from string import Formatter
from typing import get_args

import pytest

from bycatch_risk.assessment.report.catalogue import whole_catalogue
from bycatch_risk.inputs.fields import Language
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.report.voice import Voice, common_catalogue
from support import ROOT


def catalogue(language):
    return common_catalogue(language) | whole_catalogue(language)


def blanks(phrase):
    """Each blank with its format. The words that agree with a number differ by language."""
    parts = Formatter().parse(phrase)
    return {(name, form) for _, name, form, _ in parts if name and "|" not in form}


@pytest.mark.parametrize("language", get_args(Language)[1:])
def test_each_language_has_every_phrase_with_the_same_blanks(language):
    english, own = (
        {key: blanks(text) for key, text in catalogue(code).items()} for code in ("en", language)
    )
    assert english == own


def test_the_english_uses_the_fields_own_terms():
    """No homely word stands in for a term. A blank keeps the name that the results store."""
    private = re.compile(
        r"\b(chances?|plausibl[ye]|healthy|unfished|near-zero|safety factor|cautious|tolls?|bears?"
        r" (?!B )|bearable|mend|grave|gravest|reading|watch(ed|ing)?|bad luck|no-margin)\b",
        re.IGNORECASE,
    )
    words = {key: re.sub(r"\{\w+(:\w+)?\}", "", text) for key, text in catalogue("en").items()}
    assert {key: text for key, text in words.items() if private.search(text)} == {}


def test_only_a_fix_names_a_setting():
    setting = re.compile(r"\b[a-z]+_[a-z_]+\b|“[a-z_.]+(: \S+)?”")
    words = {key: re.sub(r"\{.*?\}", "", text) for key, text in catalogue("en").items()}
    assert [key for key, text in words.items() if setting.search(text) and ".fix_" not in key] == []


def test_every_doubt_has_a_reason_in_brief_and_a_remedy():
    keys = set(catalogue("en"))
    doubts = {key for key in keys if ".doubt_" in key}
    flags_that_are_doubts = {
        f"{stage}.doubt_{code}"
        for stage, codes in (
            ("stock_fit", ("falling_surveys", "recent_trend_missed", "poor_fit", "prior_bound")),
            ("bycatch", ("never_monitored",)),
            ("rule_test", ("slow_growth",)),
        )
        for code in codes
    }
    for part in (".why_", ".todo_"):
        assert {key.replace(".doubt_", part) for key in doubts | flags_that_are_doubts} <= keys


def test_every_phrase_that_the_code_names_is_in_the_catalogue():
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "src").rglob("*.py"))
    named = set(re.findall(r'voice\(\s*"(\w+\.\w+)"', code))
    for path in (ROOT / "src").rglob("*.py"):
        owner = path.parent.name if path.parent.parent.name == "stages" else "common"
        flags = re.findall(r'(?:out|self)\.flag\(\s*"(\w+)"', path.read_text(encoding="utf-8"))
        own = (flag for flag in flags if f"common.flag_{flag}" not in catalogue("en"))
        named |= {f"{owner}.flag_{flag}" for flag in own}
    reader = "".join(p.read_text(encoding="utf-8") for p in ROOT.glob("src/*/inputs/**/*.py"))
    named |= {f"reading.{note}" for note in re.findall(r'(?:Note|_noted)\(\s*"(\w+)"', reader)}
    assert len(named) > 200 and named <= set(catalogue("en"))


@pytest.mark.parametrize(
    ("write", "english", "spanish"),
    [
        (lambda voice: voice.fixed(-1234567.891, 1), "−1,234,567.9", "−1.234.567,9"),
        (lambda voice: voice.animals(947_003), "947,000", "947.000"),
        (lambda voice: voice.count(85_765.4), "85,765", "85.765"),
        (lambda voice: voice.percent_against(0.1004, 0.1), "10.04%", "10,04 %"),
        (lambda voice: voice.percent_against(0.22, 0.1), "22%", "22 %"),
        (lambda voice: voice.within(7.1404, 0.353), "7.14", "7,14"),
        (lambda voice: voice.animals(0.1 * 1445), "145", "145"),
        (lambda voice: voice.year(2010), "2010", "2010"),
        (lambda voice: voice.probability(Estimate(0, 0.0001)), "<1%", "<1 %"),
        (lambda voice: voice.probability(Estimate(0.4651, 0.01), 1), "47%", "47 %"),
    ],
)
def test_numbers_follow_the_language_and_their_uncertainty(write, english, spanish):
    assert [" ".join(str(write(Voice(code))).split()) for code in ("en", "es")] == [
        english,
        spanish,
    ]


@pytest.mark.parametrize(
    ("language", "value", "decimals", "expected"),
    [
        ("en", 1, 0, "1 year"),
        ("en", 1, 1, "1.0 years"),
        ("en", 1.2, 0, "1 year"),
        ("en", 0, 0, "0 years"),
        ("es", 1, 0, "1 year"),
        ("es", 2, 0, "2 years"),
        ("fr", 1.5, 1, "1,5 year"),
        ("fr", 2000, 0, "2\xa0000 years"),
        ("pt", 0, 0, "0 year"),
        ("pt", 2000, 0, "2.000 years"),
    ],
)
def test_a_word_agrees_with_its_number_as_shown(language, value, decimals, expected):
    voice = Voice(language, more_phrases={"span": "{count} {count:year|years}"})
    assert voice("span", count=voice.fixed(value, decimals)) == expected


def test_a_count_takes_a_thousands_mark_and_a_year_does_not():
    voice = Voice("en", more_phrases={"told": "{total} stocks in {year:year}"})
    assert voice("told", total=2024, year=2024) == "2,024 stocks in 2024"
    assert voice.span(1990, 2024) == "1990–2024"
    assert voice.span(voice.percent(-0.03), voice.percent(0.04)) == "−3% to 4%"

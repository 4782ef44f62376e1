"""`init --from` with no terminal: a config for the user's own files, with no guess in it."""

import shutil

import pytest
import yaml

from support import CASES, EXAMPLE, ROOT, cli, compute, edit, problems_of


def drafted(folder, *files):
    said = cli("init", folder / "new", "--from", *files)
    config = folder / "new/assessment.yaml"
    return config, config.read_text(encoding="utf-8"), said


def test_a_workbooks_sheets_are_recognised_and_the_config_runs(tmp_path):
    book = shutil.copy(ROOT / "docs/north_bay.xlsx", tmp_path / "my data: 1, #2.xlsx")
    config, text, said = drafted(tmp_path, book)
    assert (
        "sheet Observers: observer records" in said
        and "QUESTION: How many years lie between calves" in text
    )
    assert list(yaml.safe_load(text)) == [
        "format",
        "title",
        "surveys",
        "bycatch",
        "maturity",
        "limits",
    ]
    results = compute(config)
    assert results.value("limits", "pbr_limit") == pytest.approx(37.242, abs=0.001)
    assert results.value("limits", "bycatch_mean") == results.value("bycatch", "total_mean")
    assert "would be overwritten" in cli("init", config.parent, "--from", book, expect=2)


def test_observer_records_are_not_taken_for_the_deaths_table(tmp_path):
    _, text, _ = drafted(tmp_path, *sorted(EXAMPLE.glob("*.csv")))
    config = yaml.safe_load(text)
    assert config["stock_fit"]["mortality"]["file"].endswith("mortality.csv")
    assert config["bycatch"]["observer"]["file"].endswith("observer.csv")
    assert "priors" not in config["stock_fit"] and "was the stock at carrying capacity" in " ".join(
        text.replace("#", "").split()
    )


def test_an_ambiguous_table_is_a_question_that_check_repeats(tmp_path):
    config, text, _ = drafted(tmp_path, CASES / "files/two_areas/surveys.csv")
    assert "QUESTION: column 'species'" in text and "QUESTION: column 'area'" in text
    assert "mixes the species" in problems_of(config)[0]


def test_of_two_tables_of_one_kind_neither_is_chosen(tmp_path):
    config, text, _ = drafted(
        tmp_path, EXAMPLE / "surveys.csv", CASES / "files/unsurveyed_year/surveys.csv"
    )
    assert "QUESTION: Which of these" in text and "required" in problems_of(config)[0]
    config.write_text(text.replace("# table:", "table:", 1), encoding="utf-8")
    edit(config, "# bycatch: {lognormal: {mean: DEATHS, cv: CV}}", "bycatch: 20")
    assert compute(config).value("limits", "abundance") == 4400


def test_numbers_that_no_header_explains_are_asked_about(tmp_path):
    (tmp_path / "x.csv").write_text("Year,North,South\n2019,30,10\n2020,20,10")
    _, text, said = drafted(tmp_path, tmp_path / "x.csv")
    assert "x.csv: not used" in said and "QUESTION: What does x.csv hold?" in text
    assert "Its columns are: Year, North, South." in text
    assert list(yaml.safe_load(text)) == ["format", "title"]


def test_hauls_the_fleet_and_other_sources_are_told_apart(tmp_path):
    tables = {
        "a": "year,trip,deaths\n2024,1,2\n2024,2,0",
        "b": "year,total effort\n2024,20",
        "c": "year,fishery,deaths\n2024,trawl,3\n2024,pots,1",
        "d": "year,n_sets\n2024,20",
    }
    for name, text in tables.items():
        (tmp_path / f"{name}.csv").write_text(text)
    config, _, said = drafted(tmp_path, *sorted(tmp_path.glob("*.csv")))
    assert "d.csv: not used" in said
    assert compute(config).value("bycatch", "total_mean") == 24


def test_observer_records_by_gear_are_not_taken_for_the_fleets_effort(tmp_path):
    header = "Year,Gear,Total effort (days),Observed effort (days),Dolphins killed"
    (tmp_path / "x.csv").write_text(f"{header}\n2023,Gillnet,2000,200,2\n2023,Trawl,1000,50,1")
    config, _, said = drafted(tmp_path, tmp_path / "x.csv")
    assert "x.csv: observer records" in said
    assert compute(config).value("bycatch", "total_mean") == 2 * 10 + 1 * 20

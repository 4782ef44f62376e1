"""Small files that are easy to misread. Each refusal's own advice is followed."""

import shutil

import pytest
import yaml

from bycatch_risk import InputError, check
from bycatch_risk.assessment.loading import load_assessment
from support import (
    CASES,
    advice,
    cli,
    compute,
    merged,
    problems_of,
    read_rows,
    values,
    verdicts_of,
    write_config,
)

PBR, DEATHS = ("limits", "pbr_limit"), ("bycatch", "total", "2022")


def copied(name, folder):
    shutil.copytree(CASES / "files" / name, folder, dirs_exist_ok=True)
    return folder / "case.yaml"


def amend(config, setting):
    """Adds to the settings of the table that the config's last section with one names."""
    values = yaml.safe_load(config.read_text())
    section, key = [
        (section, key)
        for section in values.values()
        for key in section
        if key in ("table", "observer", "mortality", "estimates", "hauls")
    ][-1]
    table = section[key] if isinstance(section[key], dict) else {"file": section[key]}
    section[key] = merged(table, setting)
    write_config(config.parent, values)


@pytest.mark.parametrize(
    ("name", "quantity", "value"),
    [
        ("merged_cells", PBR, 12.7),
        ("percent_cell", PBR, 29.0),
        ("eighty_percent_limits", PBR, 35.7),
        ("unsurveyed_year", PBR, 32.2),
        ("null_stratum", DEATHS, 20),
        ("null_stratum", ("bycatch", "total", "2023"), 22.5),
        ("msi_by_fishery", ("bycatch", "total_mean"), 6752.3 / 5),
        ("msi_by_fishery", PBR, 1511.9),
        ("year_in_header", ("bycatch", "total", "2019"), 52),
        ("total_as_source", ("bycatch", "total_mean"), 31),
        ("harmless_columns", DEATHS, 25),
        ("false_mixtures", ("bycatch", "total_mean"), 2),
        ("superscript", ("limits", "abundance"), 3800),
        ("n_and_capital_n", ("limits", "abundance"), 7600),
        ("sex_coded", ("maturity", "animals"), 8),
        ("years_across", ("stock_fit", "deaths_mean"), (31 + 28 + 40) / 3),
    ],
)
def test_these_are_read_rightly_as_they_are(tmp_path, name, quantity, value):
    assert compute(copied(name, tmp_path)).value(*quantity) == pytest.approx(value, abs=0.05)


@pytest.mark.parametrize(
    ("name", "said", "setting", "blanks", "quantity", "value"),
    [
        ("two_areas", "column 'area'", "where", {}, PBR, 1.7),
        ("two_species", "column 'species'", "where", {}, ("maturity", "age50"), 4.5),
        ("sightings_column", "'n (Prim)', 'N indivs'", "indivs", {}, ("limits", "abundance"), 7600),
        (
            "catch_in_kg",
            "is a mass",
            "columns",
            {"HEADER": "Dolphins"},
            ("bycatch", "total_mean"),
            11,
        ),
        ("density", "is a density", "scale", {"FACTOR": 12_000}, ("limits", "abundance"), 5040),
        ("null_year", "cannot do without", "constants", {"VALUE": 2022}, DEATHS, 42.5),
        ("two_column_stratum", "differ in 'quarter'", "", {}, DEATHS, 150),
        ("any_column_a_stock", "'mortality' is missing", "", {}, ("bycatch", "total_mean"), 140),
        ("cv_under_se", "too small", "", {}, PBR, 62.5),
        ("date_as_source", "duplicate", "", {}, ("bycatch", "total_mean"), 20),
        ("two_methods_one_fleet", "duplicate", "", {}, DEATHS, 200),
        ("year_spans", "spans several years", "last", {}, PBR, 43.2),
    ],
)
def test_these_are_refused_and_the_advice_corrects_them(
    tmp_path, name, said, setting, blanks, quantity, value
):
    config = copied(name, tmp_path)
    with pytest.raises(InputError) as caught:
        check(config)
    assert said in str(caught.value)
    amend(config, advice(caught.value, setting, **blanks))
    results = compute(config)
    assert results.value(*quantity) == pytest.approx(value, abs=0.05)


@pytest.mark.parametrize(
    ("name", "code", "setting", "quantity", "value"),
    [
        (
            "se_ignored",
            "unused_error",
            {"columns": {"se": "mort_se"}},
            ("stock_fit", "ml_parameters"),
            2,
        ),
        ("hidden_row", "hidden_rows", {"skip_rows": 4}, ("limits", "abundance"), 1400),
        (
            "near_spelling",
            "near_spelling",
            {"where": {"species": ["Grey dolphin", "Grey dolphins"]}},
            DEATHS,
            100,
        ),
    ],
)
def test_these_get_a_warning_until_a_setting_answers_it(
    tmp_path, name, code, setting, quantity, value
):
    config = copied(name, tmp_path)
    assert code in [row["code"] for row in read_rows(compute(config).folder / "warnings.csv")]
    amend(config, setting)
    results = compute(config)
    assert results.value(*quantity) == pytest.approx(value)
    assert not any(table.cautions for table in results.tables.values())


@pytest.mark.slow
def test_check_shows_the_rows_as_they_were_understood(tmp_path):
    lines = [line.split() for line in cli("check", copied("years_across", tmp_path)).splitlines()]
    start = lines.index(["year", "mortality", "cv"])
    assert lines[start + 1 : start + 4] == [
        ["2019", "31", "0"],
        ["2020", "28", "0"],
        ["2021", "40", "0"],
    ]


@pytest.mark.parametrize(
    ("name", "quantity", "value", "verdict"),
    [
        ("camel_se", ("limits", "pbr_p_exceed"), 0.29, "at_risk"),
        ("haul_effort_unused", ("bycatch", "total_mean"), 40, "within"),
        ("struck_out", PBR, 33, "exceeded"),
        ("respelt_source", ("bycatch", "total_mean"), 20, "within"),
    ],
)
def test_a_question_withholds_the_verdict_until_its_first_answer_is_given(
    tmp_path, name, quantity, value, verdict
):
    config = copied(name, tmp_path)
    results = compute(config)
    assert verdicts_of(results)["pbr"] == "undetermined"
    amend(config, advice(next(table for table in results.tables.values() if table.questions)))
    results = compute(config)
    assert results.value(*quantity) == pytest.approx(value, rel=0.04)
    assert verdicts_of(results)["pbr"] == verdict


@pytest.mark.parametrize("name", ["mid_year", "row_names", "year_as_date"])
def test_years_in_unusual_forms_are_read(tmp_path, name):
    (table,) = load_assessment(copied(name, tmp_path)).table_cache.tables.values()
    assert values(table, "year", "abundance") == [2010, 4100, 2015, 3900, 2020, 3800]


def test_a_rate_with_limits_keeps_its_mean(tmp_path):
    results = compute(copied("rate_with_limits", tmp_path))
    assert results.value("bycatch", "total_mean") == pytest.approx(200, rel=0.01)
    assert results.value("bycatch", "total_cv") == pytest.approx(0.328, abs=0.01)  # ln 3.5 / 3.92


def test_a_second_sheet_does_not_hide_that_a_file_holds_strandings(tmp_path):
    tables = load_assessment(copied("strandings_workbook", tmp_path)).table_cache.tables.values()
    assert [set(table.column("source")) for table in tables if table.kind == "estimates"] == [
        {"strandings"}
    ]


@pytest.mark.parametrize(
    ("name", "header", "offered", "withheld"),
    [
        ("data_row_as_header", "species, area, n_est", "year: survey2", "abundance"),
        (
            "regional_columns",
            "Year, East_N",
            "abundance: Total_Npup, se: Total_se",
            "abundance: Year",
        ),
    ],
)
def test_a_row_of_data_is_never_taken_for_the_header(tmp_path, name, header, offered, withheld):
    problem = problems_of(copied(name, tmp_path))[0]
    assert f"found: {header}" in problem and offered in problem and f"{{{withheld}" not in problem


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("surveys:\ntable: surveys.csv", "indent it"),
        ("surveys:\n  table: surveys.csv\n  limits: {}", "remove the spaces"),
    ],
)
def test_wrong_indentation_is_the_only_problem_reported(tmp_path, text, fix):
    (problem,) = problems_of(write_config(tmp_path, text))
    assert fix in problem

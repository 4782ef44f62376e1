"""Small files that are easy to misread. Each refusal's own advice is followed."""

import shutil

import pytest
import yaml

from bycatch_risk import InputError, check
from support import CASES, advice, cli, compute, merged, read_rows, write_config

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
        if key in ("table", "observer", "mortality")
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
        ("se_ignored", "mort_se", "columns", {}, ("stock_fit", "ml_parameters"), 2),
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
    if name == "se_ignored":
        assert results.tables["mortality:deaths.csv"].rows[0]["cv"] == pytest.approx(11 / 13)


@pytest.mark.parametrize(
    ("name", "code", "setting", "quantity", "value"),
    [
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

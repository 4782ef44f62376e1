"""`previous`: the report on what has changed since an earlier assessment. The data are made up."""

import shutil
import zipfile

import pytest

from bycatch_risk import InputError
from bycatch_risk.assessment.changes import KEY_FIGURES, changes_between
from bycatch_risk.assessment.views import VIEWS
from documents import Report
from support import REFERENCE, assess, cli, compute, edit, jobs_run, problems_of, write_config

SURVEYS = "year,abundance,cv\n2020,9000,0.2\n"  # a PBR of 76
DEATHS = "year,mortality,cv\n" + "".join(f"{year},40,0.2\n" for year in range(2019, 2024))
CONFIG = {
    "surveys": {"table": "counts.csv"},
    "bycatch": {"estimates": "deaths.csv", "replicates": 500},
    "limits": {"rules": "pbr", "replicates": 500},
}


def section_of(results):
    (section,) = (s for s in Report(results).document.sections if s.key == "changes")
    paragraph, _, causes, software = section.blocks
    return " ".join(["".join(map(str, paragraph.parts)), *causes.items, software.text])


@pytest.fixture
def last_year(tmp_path):
    return assess(tmp_path / "2023", CONFIG, counts=SURVEYS, deaths=DEATHS)


def test_another_year_of_data(tmp_path, last_year):
    config = CONFIG | {"previous": "../2023"}
    config["limits"] = CONFIG["limits"] | {"pbr": {"recovery_factor": 0.25}}
    deaths = DEATHS.replace("2021,40", "2021,50") + "2024,80,0.2"
    results = assess(tmp_path / "2024", config, counts=SURVEYS, deaths=deaths)
    said = section_of(results)
    for part in (
        "The previous assessment was for 2023.",
        "The verdict on the PBR changed from “probably within the limit” to “probably exceeded”.",
        "Mean annual mortality rose from 40 to 50. The PBR fell from 76 to 38.",
        "deaths.csv adds data for 2024 and revises the data for 2021.",
        "for 2021 was revised from 40 to 50. Mortality in 2024 is estimated at 80.",
        "Mortality was averaged over 2019–2023, and is now averaged over 2020–2024.",
        "limits.pbr.recovery_factor was 0.5 and is now 0.25.",
        "so no correction played a part",
    ):
        assert part in said
    assert ["Abundance", "9,000", "9,000"] in Report(results).rows("changes")
    assert "1 verdict has changed since the previous assessment" in Report(results).page_one
    printed = " ".join(cli("diff", last_year.folder, results.folder).split())
    assert printed.startswith("The previous assessment was for 2023. The verdict on the PBR")
    assert printed.index("played a part") < printed.index("Inputs:")


def test_a_new_survey_in_a_renamed_file_is_no_change_of_settings(tmp_path, last_year):
    config = CONFIG | {"previous": str(last_year.folder), "surveys": {"table": "new.csv"}}
    results = assess(tmp_path / "2024", config, new=SURVEYS + "2023,9500,0.2", deaths=DEATHS)
    said = section_of(results)
    assert "new.csv, which replaces counts.csv, adds data for 2023." in said
    assert "The settings are the same" in said and "The verdicts are the same" in said
    assert "Abundance rose from 9,000 to 9,500" in said
    assert "previous assessment" not in Report(results).page_one
    assert "+ year 2023, abundance 9500" in cli("diff", last_year.folder, results.folder)


def test_an_assessment_of_another_stock_has_nothing_in_common(tmp_path, last_year):
    config = {"previous": "../2023", "maturity": {"table": "maturity.csv", "replicates": 50}}
    assert "no key figure or verdict in common" in section_of(assess(tmp_path / "2024", config))


@pytest.mark.parametrize(("name", "release"), [("format_1", "1.0"), ("release_1_2", "1.2")])
def test_the_archive_of_each_release_serves(tmp_path, name, release):
    zipfile.ZipFile(REFERENCE / f"{name}.zip").extractall(tmp_path / "old")
    config = tmp_path / f"old/config/{name}.yaml"
    config.write_text(config.read_text() + f"previous: {REFERENCE / name}.zip\n")
    results = compute(config, tmp_path / "new")
    said = section_of(results)
    assert f"used release {release}" in said and "hold the same data as before" in said
    assert len([f for f in changes_between(results.previous, results).figures if f.before]) > 10


def test_a_correction_that_moves_a_key_figure_is_named(tmp_path, last_year):
    edit(last_year.folder / "manifest.json", '"bycatch-risk": "', '"bycatch-risk": "1.2.0-')
    deaths = DEATHS.replace(",cv", ",cv,serious_injuries").replace("0.2\n", "0.2,10\n")
    config = CONFIG | {"previous": "../2023"}
    said = section_of(assess(tmp_path / "2024", config, counts=SURVEYS, deaths=deaths))
    assert "part of the change in the key figures: serious injuries now count as deaths." in said


@pytest.mark.parametrize("stage", KEY_FIGURES)
def test_each_key_figure_is_a_quantity_that_its_stage_declares(stage):
    view = VIEWS[stage]
    patterns = [pattern for group in (view, *view.groups) for _, pattern in group.declared()]
    assert all(any(p.fullmatch(quantity) for p in patterns) for quantity in KEY_FIGURES[stage])


@pytest.mark.slow
def test_the_new_archive_reruns_without_the_old_and_an_edit_reruns_no_case(tmp_path, last_year):
    folder, config = (
        tmp_path / "2024",
        CONFIG | {"formats": "html", "previous": str(last_year.folder)},
    )
    write_config(folder, config, counts=SURVEYS, deaths=DEATHS + "2024,80,0.2")
    cli("archive", "case.yaml", "--to", "new.zip", cwd=folder)
    with zipfile.ZipFile(folder / "new.zip") as archive:
        assert not any(str(tmp_path).encode() in archive.read(name) for name in archive.namelist())
    shutil.rmtree(tmp_path / "2023")
    assert "estimates reproduce" in cli("verify", "new.zip", "--rerun", cwd=folder)
    edit(folder / "case.yaml", f"previous: {last_year.folder}", "")
    assert not any("limits" in job for job in jobs_run(cli("run", "case.yaml", cwd=folder)))
    assert "Changes since" not in (folder / "reports/case/report.en.html").read_text()


def test_bad_input(tmp_path, last_year):
    def problem(previous):
        tables = {"counts": SURVEYS, "deaths": DEATHS}
        (found,) = problems_of(write_config(tmp_path, CONFIG | {"previous": previous}, **tables))
        return found

    assert "previous: " in problem("absent.zip") and "does not exist" in problem("absent.zip")
    assert "was not written by bycatch-risk" in problem("counts.csv")
    with (
        zipfile.ZipFile(REFERENCE / "format_1.zip") as old,
        zipfile.ZipFile(tmp_path / "a.zip", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name) + b"\n" * name.endswith("verdicts.csv"))
    assert "is damaged" in problem("a.zip")
    with pytest.raises(InputError, match="copy that folder elsewhere"):
        assess(tmp_path / "2023", CONFIG | {"previous": "results/case"})


def test_the_probability_shown_is_that_on_which_the_verdict_rests(tmp_path, last_year):
    config = CONFIG | {"previous": "../2023", "limits": {"rules": "ascobans_1", "replicates": 5000}}
    deaths = "year,mortality\n2023,80"  # under 1% of 9,000, but not of every likely abundance
    results = assess(tmp_path / "2024", config, counts=SURVEYS, deaths=deaths)
    (shown,) = (
        f.after
        for f in changes_between(results.previous, results).figures
        if f.after and "_p_" in f.quantity
    )
    # ln(8000 / 9000) / 0.198 is −0.59, or −0.50 if 9,000 is the mean: 28% or 31%
    assert 0.25 < shown.value < 0.34

import io
import zipfile
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import bycatch_risk
from bycatch_risk import InputError, Results
from bycatch_risk.assessment.frames import store_frames
from bycatch_risk.assessment.loading import load_assessment
from support import REFERENCE, cli, compute, read_rows, write_config

CONFIG = "surveys: {table: surveys.csv}\nlimits: {bycatch: 30, replicates: 2000}\n"
# Made up, as are the other tables here.
SURVEYS = pd.DataFrame({"year": [2020], "abundance": [10_000], "cv": [0.2]})


def rows_read(tmp_path, frame):
    stored = store_frames(write_config(tmp_path, CONFIG), {"surveys.csv": frame}, tmp_path / "out")
    (table,) = load_assessment(stored).table_cache.tables.values()
    return table.rows


def test_a_frame_takes_a_files_place_and_is_stored_for_reruns_and_archives(tmp_path):
    config = write_config(tmp_path, CONFIG + "text: {discussion: words.md}\n")
    (tmp_path / "words.md").write_text("Our own view.")
    before = (tmp_path / "surveys.csv").read_bytes()
    results = bycatch_risk.run(config, tmp_path / "out", tables={"surveys.csv": SURVEYS})
    nmin = 10_000 / np.exp(0.842 * np.sqrt(np.log(1.04)))  # Wade (1998), equation 4
    assert results.value("limits", "nmin") == pytest.approx(nmin, rel=1e-3)
    assert (tmp_path / "surveys.csv").read_bytes() == before
    stored = "frames/case/case.yaml"
    assert "Nothing to do" in cli("run", stored, cwd=tmp_path / "out")
    cli("archive", stored, "--to", "record.zip", cwd=tmp_path / "out")
    record = zipfile.ZipFile(tmp_path / "out/record.zip")
    assert pd.read_csv(io.BytesIO(record.read("data/surveys.csv"))).equals(SURVEYS)
    assert record.read("config/text/words.md") == b"Our own view."
    assert not any(str(tmp_path).encode() in record.read(name) for name in record.namelist())


def test_numbers_arrive_as_they_were_whatever_their_type(tmp_path):
    frame = pd.DataFrame(
        {
            "year": [2010.0, 2015.0],
            "abundance": [123.456, Decimal("98.125")],  # in a file, these could be thousands
            "cv": pd.array([0.1 + 0.2, 0.25], dtype="Float64"),
            "remark": [None, "poor weather\non days 1, 2, 3, 4"],
        }
    )
    for given in (frame, frame.set_index("year"), frame.set_index("year", drop=False)):
        read = [(row["year"], row["abundance"], row["cv"]) for row in rows_read(tmp_path, given)]
        assert read == [(2010, 123.456, 0.1 + 0.2), (2015, 98.125, 0.25)]


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"survey.csv": SURVEYS}, "names no such file.*surveys.csv"),
        ({"surveys.csv": SURVEYS["cv"]}, "this is a Series"),
        ({"surveys.csv": pd.concat({"a": SURVEYS}, axis=1)}, "several levels"),
        ({"surveys.csv": SURVEYS.assign(ship="Mar\udceda")}, "text is damaged"),
        ({"surveys.csv": SURVEYS.assign(abundance=-5)}, "abundance"),
    ],
)
def test_a_bad_frame_is_refused(tmp_path, tables, said):
    with pytest.raises(InputError, match=f"(?s){said}"):
        bycatch_risk.run(write_config(tmp_path, CONFIG), tmp_path, tables=tables)


def test_results_come_as_frames_with_names_as_text_and_numbers_whole(tmp_path):
    surveys = "stock,year,abundance,cv\n007,2001,900,0.3\n1e3,2020,4000,0.2\n"
    config = "year: 2021\nsurveys: {table: surveys.csv}\nlimits: {per_stock: {'007': {bycatch: 1}}}"
    results = compute(write_config(tmp_path, config, surveys=surveys))
    estimates = results.frame("estimates")
    assert list(estimates.itertuples(index=False, name=None)) == results.estimates
    assert {"007", "1e3"} <= set(estimates["subject"])
    for name in ("verdicts", "warnings"):
        rows = read_rows(results.folder / f"{name}.csv")
        assert rows and results.frame(name).to_dict("records") == rows
    with pytest.raises(KeyError, match="estimates, verdicts"):
        results.frame("manifest")


def test_draws_are_those_behind_the_estimates(tmp_path):
    results = compute(write_config(tmp_path, "maturity: {table: maturity.csv, replicates: 300}"))
    draws = results.draws("maturity")
    assert list(draws) == ["afr"] and len(draws) == 300
    assert draws["afr"].median() == pytest.approx(results.value("maturity", "afr_p50"), rel=1e-3)
    with pytest.raises(KeyError, match=r"no draws.*'maturity', '', 'base'"):
        results.draws("maturity", scenario="other")


def test_an_assessment_with_no_dated_table_has_a_year_only_if_it_states_one(tmp_path):
    limits = {"abundance": 5000, "bycatch": 10}
    undated = compute(write_config(tmp_path, {"limits": limits}))
    with pytest.raises(InputError, match="has no year"):
        _ = undated.year
    assert compute(write_config(tmp_path, {"year": 2024, "limits": limits})).year == 2024


def test_a_negative_number_of_cores_is_refused(tmp_path):
    with pytest.raises(InputError, match="-1 is not a number of cores"):
        bycatch_risk.run(write_config(tmp_path, CONFIG), tmp_path, cores=-1)


def test_results_of_release_1_0_come_as_frames_and_do_not_pass_for_free_of_warnings(tmp_path):
    zipfile.ZipFile(REFERENCE / "format_1.zip").extractall(tmp_path)
    results = Results(tmp_path / "results/format_1")
    assert len(results.frame("estimates")) == len(read_rows(results.folder / "estimates.csv"))
    with pytest.raises(InputError, match="stored no warnings"):
        results.frame("warnings")
    with pytest.raises(InputError, match=r"has no year, because release 1\.0 stored none"):
        _ = results.year


def test_results_stay_those_of_their_own_run(tmp_path):
    def run(deaths):
        return compute(write_config(tmp_path, {"limits": {"abundance": 5000, "bycatch": deaths}}))

    before, after = run(10), run(90)
    for results, deaths, verdict in ((before, 10, "within"), (after, 90, "exceeded")):
        assert results.value("limits", "bycatch_mean") == deaths
        assert results.frame("estimates").set_index("quantity")["value"]["bycatch_mean"] == deaths
        assert results.frame("verdicts").set_index("question")["verdict"]["pbr"] == verdict
    assert set(after.draws("limits")["bycatch"]) == {90}
    with pytest.raises(InputError, match="a later run has replaced"):
        before.draws("limits")

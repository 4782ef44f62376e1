import hashlib
import json
import sys
import zipfile
from urllib.parse import unquote

import pytest

from bycatch_risk import Results, __version__
from bycatch_risk.archive.crate import pack
from bycatch_risk.archive.difference import changed_inputs, moved_estimates
from bycatch_risk.assessment.corrections import Corrections
from bycatch_risk.assessment.report.catalogue import whole_catalogue
from support import REFERENCE, ROOT, SMALL, cli, compute, contents, copied_case, edit, write_config

pytestmark = pytest.mark.xdist_group("workflow")


@pytest.fixture(scope="module")
def archive(clean_run, tmp_path_factory):
    path = tmp_path_factory.mktemp("archive") / "record.zip"
    cli("archive", clean_run / "case.yaml", "--out", clean_run, "--to", path)
    return path


def members(path):
    with zipfile.ZipFile(path) as zipped:
        return {name: zipped.read(name) for name in zipped.namelist()}


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as written:
        for name, content in files.items():
            written.writestr(name, content)
    return path


def resealed(path, files, **environment):
    """With checksums that match, as if the product had written these files."""
    record = json.loads(files.pop("archive.json"))
    record["environment"] |= environment
    del files["SHA256SUMS"], files["ro-crate-metadata.json"]
    path.write_bytes(pack(files, record, 0))
    return path


def scaled(files, quantity, factor):
    lines = files["results/case/estimates.csv"].decode().splitlines()
    (index,) = (i for i, line in enumerate(lines) if f",{quantity}," in line)
    *key, value, error = lines[index].split(",")
    lines[index] = ",".join([*key, repr(float(value) * factor), error])
    return files | {"results/case/estimates.csv": "\n".join(lines).encode()}


def test_the_archive_is_a_complete_crate_with_no_local_path(archive, clean_run):
    files = members(archive)
    graph = {entry["@id"]: entry for entry in json.loads(files["ro-crate-metadata.json"])["@graph"]}
    assert graph["ro-crate-metadata.json"]["about"] == {"@id": "./"}
    assert {"name", "description", "datePublished", "license"} <= set(graph["./"])
    stated = {unquote(p["@id"]): graph[p["@id"]]["sha256"] for p in graph["./"]["hasPart"]}
    actual = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    assert actual.keys() - stated.keys() == {"SHA256SUMS", "ro-crate-metadata.json"}
    assert stated.items() <= actual.items()
    assert contents(clean_run, ["results/case", "reports/case"]).items() <= actual.items()
    assert files["data/maturity.csv"] == (clean_run / "maturity.csv").read_bytes()
    assert files["config/as_written/case.yaml"].decode() == SMALL
    assert files["code/Snakefile"] == (ROOT / "Snakefile").read_bytes()
    assert f"bycatch-risk=={__version__}\n".encode() in files["packages.txt"]
    record = json.loads(files["archive.json"])
    assert (record["format"], record["seed"]) == (1, 1)
    for place in (clean_run.parent, ROOT, sys.prefix):
        assert not [name for name, content in files.items() if f"{place}/".encode() in content]


def test_another_folder_and_core_count_give_the_same_bytes(archive, clean_run, tmp_path):
    config, out = write_config(tmp_path / "mis datos, año 1", SMALL), tmp_path / "saída $HOME 'x'"
    cli("run", config, "--out", out, "--cores", 1, env={"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"})
    assert contents(out) == contents(clean_run)
    cli("archive", config, "--out", out, "--to", tmp_path / "again.zip")
    assert (tmp_path / "again.zip").read_bytes() == archive.read_bytes()


def test_tables_named_by_absolute_path_are_archived_without_it(tmp_path):
    table = write_config(tmp_path / "far", {}).with_name("surveys.csv")
    config = write_config(tmp_path, {"surveys": {"table": str(table)}, "limits": {}})
    compute(config, report=True)
    cli("archive", config, "--out", tmp_path, "--to", tmp_path / "a.zip")
    files = members(tmp_path / "a.zip")
    assert not [name for name, content in files.items() if str(tmp_path).encode() in content]
    assert "reproduce exactly" in cli("verify", tmp_path / "a.zip", "--rerun")


def test_verify_names_each_altered_missing_or_added_file(archive, tmp_path):
    assert "match their checksums" in cli("verify", archive)
    files = scaled(members(archive), "pbr_limit", 2) | {"notes.txt": b"new"}
    del files["data/surveys.csv"]
    said = cli("verify", zipped(tmp_path / "bad.zip", files), expect=1)
    assert said.splitlines()[:-1] == [
        "data/surveys.csv is missing.",
        "notes.txt is added: it is not listed in SHA256SUMS.",
        "results/case/estimates.csv is altered.",
    ]


def test_a_rerun_in_the_same_environment_is_exact_and_runs_no_archived_code(archive, tmp_path):
    files = scaled(members(archive), "total_mean", 1 + 1e-12)
    trap = f"open({str(tmp_path / 'ran')!r}, 'w')".encode()
    files |= {name: trap for name in files if name.startswith("code/")}
    said = cli("verify", resealed(tmp_path / "a.zip", files), "--rerun", expect=1)
    assert "same environment" in said and "bycatch / base / total_mean" in said
    assert "\n1 of " in said and not (tmp_path / "ran").exists()


def test_a_rerun_in_another_environment_allows_monte_carlo_error(archive, tmp_path):
    files = scaled(scaled(members(archive), "total_p50", 1.005), "lambda_p50", 1.05)
    said = cli(
        "verify", resealed(tmp_path / "a.zip", files, python="3.11.0rc1"), "--rerun", expect=1
    )
    assert "another environment" in said and "was 3.11.0rc1" in said
    assert "lambda_p50" in said and "\n1 of " in said


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        ({"../outside.txt": b""}, "points outside it"),
        ({"/absolute.txt": b""}, "points outside it"),
        ({"data\\..\\..\\x": b""}, "points outside it"),
        ({"archive.json": b'{"format": 2}'}, "install a newer"),
    ],
)
def test_an_unsafe_or_newer_archive_is_refused(archive, tmp_path, extra, cause):
    path = zipped(tmp_path / "a.zip", members(archive) | extra)
    assert cause in cli("verify", path, "--rerun", expect=2)


def test_a_damaged_zip_is_refused(archive, tmp_path):
    whole = archive.read_bytes()
    middle = len(whole) // 2
    for content in (whole[:middle], whole[:middle] + bytes(500) + whole[middle + 500 :], b"text"):
        (tmp_path / "a.zip").write_bytes(content)
        assert "damaged" in cli("verify", tmp_path / "a.zip", expect=2)


def test_diff_shows_inputs_settings_estimates_and_verdicts(archive, finished):
    assert cli("diff", archive, finished).count("no change") == 5
    edit(finished / "surveys.csv", "2024,4400", "2024,44000")
    edit(finished / "case.yaml", "replicates: 2000", "replicates: 2500")
    compute(finished / "case.yaml")
    said = cli("diff", archive, finished / "results/case")
    assert "surveys.csv changed" in said and "+ year 2024, abundance 44000" in said
    assert "bycatch / base: replicates: 2000 -> 2500" in said
    assert "limits / ci_2 / abundance: 4400 -> 44000" in said
    assert "limits / ci_2 / pbr: exceeded -> within\n" in said
    assert "total_mean" not in said  # drawn anew, but within Monte Carlo error


def test_an_older_archive_names_each_correction_and_still_fails_on_anything_else(tmp_path):
    files, name = members(REFERENCE / "format_1.zip"), "results/format_1/estimates.csv"
    files[name] = files[name].replace(b",total_p50,", b",total_p50,1")  # as a blind stratum would
    said = cli("verify", resealed(tmp_path / "a.zip", dict(files)), "--rerun")
    assert (
        "Corrected since" in said and "stratum that saw no death" in said and "FAILED" not in said
    )
    assert "  bycatch / base / total_p50: " in said and "1 + CV²" not in said
    assert "reads these tables differently" not in said
    assert "stock_fit / base / mnpl: over -> undetermined\n" in said
    files[name] = files[name].replace(b"ascobans_1_limit,44", b"ascobans_1_limit,54")
    tables = "results/format_1/inputs/tables.json"
    files[tables] = files[tables].replace(b'"abundance": 4400', b'"abundance": 5400')
    said = cli("verify", resealed(tmp_path / "a.zip", dict(files)), "--rerun", expect=1)
    assert "ascobans_1_limit: 54 -> 44\n1 of " in said
    assert "reads these tables differently (docs/upgrading.md): surveys.csv." in said
    files[tables] = files[tables].replace(b'"abundance": 5400', b'"abundance": 4400')
    header, *rows = files["data/surveys.csv"].splitlines()
    areas = [header + b",area", *(row + b",bay %d" % index for index, row in enumerate(rows))]
    asked = files | {"data/surveys.csv": b"\n".join(areas)}
    said = cli("verify", resealed(tmp_path / "a.zip", asked), "--rerun", expect=1)
    assert "surveys.csv: `ignore: [area]`" in said and "ascobans_1_limit: 54 -> 44\n1 of " in said
    files["data/surveys.csv"] = files["data/surveys.csv"].replace(b"abundance", b"abundance (kg)")
    said = cli("verify", resealed(tmp_path / "a.zip", files), "--rerun", expect=2)
    assert "refuses its inputs" in said and "is a mass" in said


@pytest.mark.parametrize(
    ("name", "cause", "reached", "spared"),
    [
        (
            "imprecise_deaths",
            "1 + CV²",
            ("limits", "base", "pbr_p_exceed"),
            ("limits", "stated", "pbr_p_exceed"),
        ),
        (
            "rule_test_settings",
            "PBR settings",
            ("rule_test", "base", "pbr_level"),
            ("rule_test", "as_in_limits", "pbr_level"),
        ),
    ],
)
def test_a_correction_reaches_only_its_own_cases(tmp_path, name, cause, reached, spared):
    new = compute(copied_case(name, tmp_path))
    old = Results(new.folder)
    old.manifest["versions"]["bycatch-risk"] = "1.0.0"
    for case in old.manifest["cases"]:
        if case["key"] == ["rule_test", "", "base"]:
            case["settings"]["recovery_factor"] = 1
    first, second = (new.by_key[stage, "", scenario, q] for stage, scenario, q in (reached, spared))
    assert cause in description_of(Corrections(old, new).behind(first))
    assert Corrections(old, new).behind(second) is None is Corrections(new, new).behind(first)


def test_another_seed_moves_no_estimate_beyond_its_stated_error(tmp_path):
    """So the errors that `diff` and `verify` judge by are honest, through every link."""
    zipfile.ZipFile(REFERENCE / "format_1.zip").extractall(tmp_path)
    stored = compute(tmp_path / "config/format_1.yaml", tmp_path / "first")
    edit(tmp_path / "config/format_1.yaml", "seed: 1", "seed: 2")
    other = compute(tmp_path / "config/format_1.yaml", tmp_path / "other")
    assert other.value("stock_fit", "nmin") != stored.value("stock_fit", "nmin")
    assert [line for line in moved_estimates(stored, other, 5) if "->" in line] == []


@pytest.mark.parametrize(("factor", "moved"), [(1 + 1e-6, 0), (1.01, 1)])
def test_an_outlook_with_no_uncertainty_may_differ_by_its_precision_alone(tmp_path, factor, moved):
    section = {"abundance": 5000, "depletion": 0.5, "mnpl": 0.6, "replicates": 10}
    new = compute(write_config(tmp_path, {"outlook": section}))
    old = Results(new.folder)
    row = old.by_key["outlook", "", "base", "none_depletion_p50_20"]
    old.by_key[row.key] = row._replace(value=row.value * factor)
    assert row.mc_error == 0 and len(list(moved_estimates(old, new, 5))) == moved


def description_of(correction):
    return whole_catalogue("en")[f"corrections.{correction.code}"]


def test_diff_tells_apart_two_tables_of_one_file(tmp_path):
    def run(deaths):
        killed = {"file": "t.csv", "ignore": "cv_n"}
        config = {"surveys": {"table": "t.csv"}, "bycatch": {"estimates": killed}}
        table = f"year,deaths,abundance,cv_n\n2024,{deaths},900,0.2"
        return compute(write_config(tmp_path / str(deaths), config, t=table))

    said = list(changed_inputs(run(3), run(4)))
    assert "t.csv (surveys) changed, but not in the values that are read" in said
    assert "t.csv (estimates) changed" in said


@pytest.mark.parametrize(
    ("name", "cause", "reached", "spared"),
    [
        ("three_counts", "Student's t", ("surveys", "", "p_declining"), ("surveys", "", "trend")),
        (
            "none_seen",
            "saw no death",
            ("bycatch", "observed", "source_mean"),
            ("bycatch", "2020", "total_high"),
        ),
        ("zero_years", "years of zero", ("limits", "", "pbr_p_exceed"), ("limits", "", "nmin")),
        ("above_msy", "sustainable", ("outlook", "", "cut"), ("outlook", "", "most_deaths")),
        ("tiny_population", "depletion", ("outlook", "", "p_under_mnpl"), ("limits", "", "nmin")),
    ],
)
def test_a_correction_since_release_1_2_is_named(hard_case, name, cause, reached, spared):
    new = hard_case(name)
    old = Results(new.folder)
    old.manifest["versions"]["bycatch-risk"] = "1.2.0"
    first, second = (new.by_key[stage, part, "base", q] for stage, part, q in (reached, spared))
    assert cause in description_of(Corrections(old, new).behind(first))
    assert Corrections(old, new).behind(second) is None

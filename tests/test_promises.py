"""What was released keeps working, and what it stored keeps opening.

tests/reference/released_*.json list the names of each release. Add such lists, and never cut one.
"""

import hashlib
import inspect
import json
import re
import zipfile

import pytest

import bycatch_risk
from bycatch_risk.assessment.config import whole_config
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from support import REFERENCE, ROOT, cli, compute, contents, read_rows

ARCHIVES = {"1.0": "format_1", "1.2": "release_1_2"}
NAMES = {
    release: json.loads((REFERENCE / f"released_{release}.json").read_text(encoding="utf-8"))
    for release in ARCHIVES
}


@pytest.fixture(params=ARCHIVES)
def release(request):
    return request.param


def accepted(schema, definitions, path=""):
    """Each dotted key of a JSON schema, and each choice that it offers."""
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    yield from (f"{path}={choice}" for choice in schema.get("enum", ()))
    inner = [*schema.get("anyOf", ()), *schema.get("oneOf", ())]
    for part in (*inner, schema.get("items"), schema.get("additionalProperties")):
        if isinstance(part, dict):
            yield from accepted(part, definitions, path)
    for key, part in schema.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from accepted(part, definitions, f"{path}.{key}")


def test_every_config_key_choice_and_table_header_is_still_known(release):
    schema = whole_config().model_json_schema()
    assert set(" ".join(NAMES[release]["config"].values()).split()) <= set(
        accepted(schema, schema["$defs"])
    )
    for kind, headers in NAMES[release]["headers"].items():
        known = " ".join(f"{column.name} {column.aliases}" for column in KINDS[kind].columns)
        assert set(headers.split()) <= set(known.split())


@pytest.mark.parametrize("command", NAMES["1.2"]["flags"])
def test_every_command_keeps_its_flags(command):
    released = {flag for names in NAMES.values() for flag in names["flags"][command]}
    assert released <= set(re.findall(r"--[\w-]+", cli(command, "--help")))


def test_every_rule_keeps_its_name_as_profiles_set_resources_by_it(release):
    text = "".join(path.read_text() for path in ROOT.glob("workflow/rules/*.smk"))
    assert set(NAMES[release]["rules"]) <= set(re.findall(r"^rule (\w+):", text, re.M))


def test_the_python_names_take_the_same_arguments():
    signature = inspect.signature
    signature(bycatch_risk.run).bind("a.yaml", "out", cores=1, report=False)
    signature(bycatch_risk.run).bind(config="a.yaml", out="out", tables={})
    signature(bycatch_risk.Results.frame).bind(None, name="verdicts")
    signature(bycatch_risk.Results.draws).bind(None, stage="pva", subject="", scenario="base")
    signature(bycatch_risk.check).bind(config="a.yaml")
    signature(bycatch_risk.Results).bind(folder="results/a")
    value = signature(bycatch_risk.Results.value).bind(None, stage="pva", quantity="p_goal")
    value.apply_defaults()
    assert value.args[1:] == ("pva", "p_goal", "", "base")
    with pytest.raises(bycatch_risk.InputError) as caught:
        bycatch_risk.check("absent.yaml")
    (problem,) = caught.value.problems
    assert problem.place == "absent.yaml" and "not exist" in problem.cause and problem.mend
    assert issubclass(bycatch_risk.RunError, Exception)


@pytest.fixture
def stored(release, tmp_path):
    """The release's archive, unpacked in `tmp_path`. Gives the name of its assessment."""
    name = ARCHIVES[release]
    archive = REFERENCE / f"{name}.zip"
    assert hashlib.sha256(archive.read_bytes()).hexdigest() == NAMES[release][archive.name]
    zipfile.ZipFile(archive).extractall(tmp_path)
    return name


def test_a_stored_config_still_gives_every_file_column_quantity_and_question(stored, tmp_path):
    old = tmp_path / "results" / stored
    new = compute(tmp_path / f"config/{stored}.yaml", tmp_path / "new").folder
    for path in old.rglob("*.*"):
        assert (new / path.relative_to(old)).is_file()
    for path in old.rglob("*.csv"):
        assert read_header(path) <= read_header(new / path.relative_to(old)), path
    for name in ("estimates.csv", "verdicts.csv"):
        before, after = (
            {tuple(row.values())[:4] for row in read_rows(top / name)} for top in (old, new)
        )
        # Every release leaves out the years to recover where they exceed the horizon.
        assert all(row[3].endswith("_recovery_years_p50") for row in before - after)


def read_header(path):
    """Each column with its position, since a program may read a column by either."""
    return set(enumerate(path.read_text(encoding="utf-8").partition("\n")[0].split(",")))


def test_a_stored_results_folder_opens_and_a_run_in_it_ends_clean(stored, tmp_path):
    results = bycatch_risk.Results(tmp_path / "results" / stored)
    # 4,400 / exp(0.842 × √ln 1.04)
    assert results.value("limits", "nmin", scenario="ci_2") == pytest.approx(3724.2, abs=0.1)
    for name in ("estimates", "verdicts"):
        assert len(results.frame(name)) == len(read_rows(results.folder / f"{name}.csv"))
    assert len(results.draws("bycatch")) == 1000
    assert cli("diff", REFERENCE / f"{stored}.zip", tmp_path).count("no change") == 5
    config = tmp_path / f"config/{stored}.yaml"
    bycatch_risk.run(config, tmp_path, report=False)
    compute(config, tmp_path / "new")
    assert contents(tmp_path) == contents(tmp_path / "new")


def test_a_stored_archive_verifies_and_reruns(release):
    assert "estimates reproduce" in cli("verify", REFERENCE / f"{ARCHIVES[release]}.zip", "--rerun")

"""What was released keeps working, and what it stored keeps opening.

tests/reference/released_1.0.json lists the names of release 1.0.0. Add to such lists; never cut.
"""

import hashlib
import inspect
import json
import re
import zipfile

import pytest

import bycatch_risk
from bycatch_risk.assessment.config import whole_config
from bycatch_risk.inputs.tables.kinds import KINDS
from support import REFERENCE, ROOT, cli, compute, contents, read_rows

RELEASED = json.loads((REFERENCE / "released_1.0.json").read_text())
STORED = REFERENCE / "format_1.zip"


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


def test_every_config_key_choice_and_table_header_is_still_known():
    schema = whole_config().model_json_schema()
    assert set(" ".join(RELEASED["config"].values()).split()) <= set(
        accepted(schema, schema["$defs"])
    )
    for kind, headers in RELEASED["headers"].items():
        known = " ".join(f"{column.name} {column.aliases}" for column in KINDS[kind].columns)
        assert set(headers.split()) <= set(known.split())


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_every_command_keeps_its_flags(command):
    assert set(RELEASED["flags"][command]) <= set(re.findall(r"--[\w-]+", cli(command, "--help")))


def test_every_rule_keeps_its_name_as_profiles_set_resources_by_it():
    text = "".join(path.read_text() for path in ROOT.glob("workflow/rules/*.smk"))
    assert set(RELEASED["rules"]) <= set(re.findall(r"^rule (\w+):", text, re.M))


def test_the_python_names_take_the_same_arguments():
    signature = inspect.signature
    signature(bycatch_risk.run).bind("a.yaml", "out", cores=1, report=False)
    signature(bycatch_risk.run).bind(config="a.yaml", out="out")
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
def stored(tmp_path):
    assert hashlib.sha256(STORED.read_bytes()).hexdigest() == RELEASED["format_1.zip"]
    zipfile.ZipFile(STORED).extractall(tmp_path)
    return tmp_path


def test_a_stored_config_still_gives_every_column_quantity_and_question(stored):
    new = compute(stored / "config/format_1.yaml", stored / "new").folder
    for name, columns in (("estimates.csv", 4), ("verdicts.csv", 4), ("comparison.csv", 0)):
        old = stored / "results/format_1" / name
        assert (new / name).read_text().startswith(old.read_text().splitlines()[0])
        keys = [{tuple(row.values())[:columns] for row in read_rows(p)} for p in (old, new / name)]
        assert keys[0] <= keys[1]


def test_a_stored_results_folder_opens_and_a_run_in_it_ends_clean(stored):
    results = bycatch_risk.Results(stored / "results/format_1")
    assert results.value("limits", "ascobans_1_limit", scenario="ci_2") == pytest.approx(44)
    assert len(results.estimates) == len(read_rows(results.folder / "estimates.csv"))
    assert cli("diff", STORED, stored).count("no change") == 5
    bycatch_risk.run(stored / "config/format_1.yaml", stored, report=False)
    compute(stored / "config/format_1.yaml", stored / "new")
    assert contents(stored) == contents(stored / "new")


def test_a_stored_archive_verifies_and_reruns():
    assert "estimates reproduce" in cli("verify", STORED, "--rerun")

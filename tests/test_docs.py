"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import json
import os
import re
import shutil
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

import bycatch_risk
from documents import Report
from support import ROOT, cli, compute, edit, shipped_config, verdicts_of, write_config

PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("[cr]*/README.md")]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def test_the_tutorial_and_the_python_example_run_as_written(tmp_path):
    shutil.copytree(ROOT / "docs", tmp_path / "docs", ignore=shutil.ignore_patterns("*.md"))
    script, shown = [], []
    for language, text in blocks(ROOT / "docs/tutorial.md"):
        if language == "text":
            shown += text.splitlines()
        elif language == "yaml":
            script.append(f"cat >>assessment.yaml <<'END'\n{text}END\n")
        elif "--from" not in text:  # test_interview.py shows that it writes the first config
            script.append(text)
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    said = cli("-ec", "".join(script), command=["bash"], cwd=tmp_path, env=path)
    assert set(shown) <= set(said.splitlines())

    (example,) = (
        text for language, text in blocks(ROOT / "docs/results.md") if language == "python"
    )
    printed = cli("-c", example, command=[sys.executable], cwd=tmp_path / "north_bay")
    # 4,400 / exp(0.842 × √ln 1.04) × 0.04 / 2 × 0.5
    assert float(printed.splitlines()[0]) == pytest.approx(37.242, abs=0.001)


def test_the_config_of_common_settings_is_sound(tmp_path):
    ((_, config),) = blocks(ROOT / "docs/common_settings.md")
    assert verdicts_of(compute(write_config(tmp_path, config)))["strategic"] == "yes"


def test_the_documented_python_names_are_the_public_ones():
    page = (ROOT / "docs/results.md").read_text(encoding="utf-8").partition("## From Python")[2]
    assert set(re.findall(r"^\| `(\w+)", page, re.M)) == set(bycatch_risk.__all__)
    assert (
        yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"] == bycatch_risk.__version__
    )


def test_the_reference_and_the_schema_are_current(tmp_path):
    command = [sys.executable, ROOT / "docs/write_reference.py"]
    cli(tmp_path, command=command, env={"BYCATCH_RISK_DOCSTRINGS": "1"})
    for name in ("docs/reference.md", "docs/verdicts.md", "workflow/schemas/config.schema.json"):
        assert (ROOT / name).read_bytes() == (tmp_path / name).read_bytes(), "run `make reference`"


@pytest.mark.parametrize("config", sorted(ROOT.glob("config/*.yaml")), ids=lambda path: path.stem)
def test_the_schema_accepts_a_shipped_config_but_no_unknown_key(config):
    schema = json.loads((ROOT / "workflow/schemas/config.schema.json").read_text())
    values = json.loads(json.dumps(shipped_config(config.stem)))
    jsonschema.validate(values, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(values | {"sed": 1}, schema)


def test_the_schema_accepts_numbers_among_a_tables_settings():
    schema = json.loads((ROOT / "workflow/schemas/config.schema.json").read_text())
    table = {"file": "a.csv", "columns": {"year": 1}, "constants": {"cv": 0.3}, "missing": [-9]}
    table |= {"skip_rows": [7], "scale": {"abundance": 100}, "where": {"area": 4}}
    jsonschema.validate({"surveys": {"table": table}}, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"surveys": {"table": table | {"where": {"area": {}}}}}, schema)


@pytest.mark.parametrize("page", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]


EXAMPLES = (ROOT / "docs/examples.md").read_text(encoding="utf-8").split("\n## ")[1:]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda text: text.partition("\n")[0])
def test_each_worked_example_gives_what_it_shows(tmp_path, example):
    if "data/harbour_porpoise" in example:
        shutil.copytree(ROOT / "data/harbour_porpoise", tmp_path, dirs_exist_ok=True)
    for name, text in re.findall(r"^`(\S+)`\n```\w+\n(.*?)^```", example, re.M | re.S):
        (tmp_path / name).write_text(text, encoding="utf-8")
    (shown,) = re.findall(r"^```text\n(.*?)^```", example, re.M | re.S)
    summary = Report(compute(tmp_path / "assessment.yaml")).summary
    assert [line for line in shown.splitlines() if line not in summary] == []


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("assessment.yaml", "bycatch:\n", "bycatch:\n  sources: {driftnet: {ended: 2016}}\n"),
        ("deaths.csv", "55,0.3\n2015,driftnet,65", "5,0.3\n2015,driftnet,5"),
    ],
)
def test_the_undetermined_example_is_settled_as_it_says(tmp_path, name, old, new):
    test_each_worked_example_gives_what_it_shows(tmp_path, EXAMPLES[-1])
    edit(tmp_path / name, old, new)
    assert verdicts_of(compute(tmp_path / "assessment.yaml")) == {"pbr": "within"}

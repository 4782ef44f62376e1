"""What the tests share: where their data are, and two ways to run an assessment."""

import csv
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import numpy as np
import pytest
import yaml
from pypdf import PdfReader

from benchmarks import in_process
from bycatch_risk import InputError, check
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.reader import read_table
from bycatch_risk.workflow import code_identity

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "tests" / "reference"
CASES = ROOT / "tests" / "cases"
CHECKS = ROOT.parent / "shared" / "checks"
EXAMPLE = ROOT / "src" / "bycatch_risk" / "commands" / "example"
CLI = [sys.executable, "-m", "bycatch_risk"]
SNAKEMAKE = [sys.executable, "-m", "snakemake"]
SMALL = """\
title: Bay dolphins
surveys: {table: surveys.csv}
maturity: {table: maturity.csv, gestation_years: 1, replicates: 300}
life_tables: {calving_intervals: [2], replicates: 300}
bycatch: {observer: observer.csv, replicates: 2000}
limits: {rules: [pbr, half_R], replicates: 3000}
"""


def compute(config, out=None, report=False):
    """Runs an assessment in this process.

    The source does not change under the tests, so it is hashed once and not for every plan. That
    would be most of the work of a small assessment.
    """
    with mock.patch.object(code_identity, "forget"):
        return in_process.compute(config, out, report)


def assess(folder, config, **tables):
    """The results of this config and these tables, with no report."""
    return compute(write_config(folder, config, **tables))


def slow_except(cases, *fast):
    """These parameters, of which only the named ones run in the fast tier."""
    assert set(fast) <= set(cases)
    return [case if case in fast else pytest.param(case, marks=pytest.mark.slow) for case in cases]


def read_rows(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def check_file(name):
    """Other people's data are read in place and never copied into the project."""
    if not (CHECKS / name).exists():
        pytest.skip(f"../shared/checks/{name} is absent: it is not ours to redistribute")
    return CHECKS / name


def write_config(folder, config, name="case", **tables):
    """Writes the config and these tables, beside a copy of the example's tables."""
    folder.mkdir(parents=True, exist_ok=True)
    for source in EXAMPLE.glob("*.csv"):
        if not (folder / source.name).exists():
            shutil.copy(source, folder)
    for stem, text in tables.items():
        (folder / f"{stem}.csv").write_text(text, encoding="utf-8")
    text = config if isinstance(config, str) else yaml.safe_dump(config, sort_keys=False)
    (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder / f"{name}.yaml"


def shipped_config(name):
    return yaml.safe_load((ROOT / f"config/{name}.yaml").read_text(encoding="utf-8"))


def shipped(name, folder, config=None, **replicates):
    """A copy of a shipped assessment, with fewer replicates in these stages."""
    shutil.copytree(ROOT / "data" / name, folder, dirs_exist_ok=True)
    config = (config or shipped_config(name)) | {"data": "."}
    for stage, count in replicates.items():
        config[stage]["replicates"] = count
    return write_config(folder, config, name)


def copied_case(name, folder, group="verdicts", **changes):
    """One of tests/cases/verdicts, with these keys laid over its sections."""
    shutil.copytree(CASES / group / name, folder, dirs_exist_ok=True)
    config = yaml.safe_load((folder / "case.yaml").read_text())
    for key, value in changes.items():
        config[key] = config.get(key, {}) | value if isinstance(value, dict) else value
    return write_config(folder, config)


def practice_case(name, folder, **changes):
    """One of tests/cases/practice, with these keys laid over its sections."""
    return copied_case(name, folder, group="practice", **changes)


def problems_of(config):
    with pytest.raises(InputError) as caught:
        check(config)
    return [str(problem) for problem in caught.value.problems]


def cli(*arguments, cwd=None, expect=0, env=None, command=CLI, **options):
    done = subprocess.run(
        [*command, *map(str, arguments)],
        cwd=cwd,
        capture_output=True,
        text=True,
        env=os.environ | (env or {}),
        **options,
    )
    assert done.returncode == expect, done.stdout + done.stderr
    assert "Traceback" not in done.stderr
    return done.stdout + done.stderr


def snakemake(folder, *options, expect=0, report=True):
    command = [*SNAKEMAKE, "--snakefile", ROOT / "Snakefile"]
    config = ["--configfile", "case.yaml", "--config", f"report={report}"]
    return cli(*options, *config, cwd=folder, command=command, expect=expect)


def rules_in(output):
    """The rules whose jobs Snakemake ran or would run."""
    return set(re.findall(r"^(?:local)?rule (\w+):", output, re.M)) - {"all"}


def jobs_run(output):
    """What the progress lines of a run name, less the assessment."""
    return set(re.findall(r"^\[ *\d+/\d+\] (?:\w+: )?(.*)$", output, re.M))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def contents(folder, tops=("results", "reports")):
    """The checksum of every file of the results and the reports, by its path."""
    return {
        str(path.relative_to(folder)): hashlib.sha256(path.read_bytes()).hexdigest()
        for top in tops
        for path in (folder / top).rglob("*")
        if path.is_file()
    }


def page_one(folder, name="case", language="en"):
    """Its plain text, on one line."""
    path = folder / "reports" / name / f"report.{language}.txt"
    return " ".join(path.read_text(encoding="utf-8").split())


def pdf_pages(path):
    # pypdf reads a hyphen as a soft one wherever the document also breaks a word.
    pages = (page.extract_text().replace("\xad\n", "") for page in PdfReader(path).pages)
    return [" ".join(text.replace("\xad", "-").split()) for text in pages]


def missing_counterparts(name, report, language="en"):
    """What a shipped config sets beside the paper's tables and figures, but the report lacks."""
    return [
        key
        for kind, ending in (("tables", "csv"), ("figures", "svg"))
        for keys in shipped_config(name)["publication"][kind].values()
        for key in np.atleast_1d(keys)
        if not (report / kind / language / f"{key}.{ending}").exists()
    ]


def read(folder, kind, content, name="t.csv", **settings):
    """A table with this content, as the reader understands it."""
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(path, TableRef(file=name, **settings).mark(kind))


def values(table, *names):
    return [row[name] for row in table.rows for name in names]


def advice(found, containing="", **blanks):
    """The first setting with this text that an error or a table offers, with CAPITALS filled in."""
    if isinstance(found, InputError):
        said = " ".join(problem.mend for problem in found.problems)
    else:
        said = " ".join(question.note.details["settings"] for question in found.questions)
    text = next(text for text in re.findall("`(.*?)`", said) if containing in text)
    for blank, value in blanks.items():
        text = text.replace(blank.replace("_", " "), str(value))
    return yaml.load(f"{{{text}}}", Loader=_AsConfig)


class _AsConfig(yaml.SafeLoader):
    """As in a config, only null is typed where text is wanted."""

    yaml_implicit_resolvers = {"n": yaml.SafeLoader.yaml_implicit_resolvers["n"][1:]}  # noqa: RUF012


def merged(settings, more):
    """Table settings with more laid over them, as a user would add them."""
    return settings | {
        key: settings[key] | value if isinstance(settings.get(key), dict) else value
        for key, value in more.items()
    }


def verdicts_of(results, subject="", stage="limits", scenario="base"):
    return {
        row["question"]: row["verdict"]
        for row in read_rows(results.folder / "verdicts.csv")
        if (row["stage"], row["subject"], row["scenario"]) == (stage, subject, scenario)
    }


def unchallenged_of(results, subject="", stage="limits", scenario="base"):
    """A case's verdicts before they faced any alternative."""
    key = [stage, subject, scenario]
    (folder,) = (case["folder"] for case in results.manifest["cases"] if case["key"] == key)
    return json.loads((results.folder / folder / "facts.json").read_bytes())["unchallenged"]


def warnings_of(results, subject="", stage="limits", scenario="base"):
    return {
        row["code"]
        for row in read_rows(results.folder / "warnings.csv")
        if (row["stage"], row["subject"], row["scenario"]) == (stage, subject, scenario)
    }


class StoredDoubt(NamedTuple):
    reason: dict  # the figures that describe the alternative
    outcome: dict  # the figures that come out under it
    overturns: list


def doubts_of(results, subject="", stage="limits", scenario="base"):
    """A case's entries in doubts.json, by their codes."""
    return {
        doubt["reason"]["code"]: StoredDoubt(
            doubt["reason"]["details"],
            doubt["outcome"]["details"] if doubt["outcome"] else {},
            doubt["overturns"],
        )
        for entry in json.loads((results.folder / "doubts.json").read_bytes())
        if entry["key"] == [stage, subject, scenario]
        for doubt in entry["doubts"]
    }


def withheld_by(results, question, verdict, **case):
    """The codes of the doubts that turned this verdict into "undetermined"."""
    assert unchallenged_of(results, **case)[question] == verdict
    assert verdicts_of(results, **case)[question] == "undetermined"
    doubts = doubts_of(results, **case)
    codes = {code for code, doubt in doubts.items() if question in doubt.overturns}
    assert codes <= warnings_of(results, **case)
    return codes

"""A new management rule is one definition and its wording, as docs/architecture.md says."""

import re
import shutil

import pytest

from bycatch_risk import Results
from support import ROOT, cli, edit, page_one, verdicts_of, write_config

CONFIG = """\
limits: {abundance: 10000, bycatch: 60, rules: half_percent, replicates: 100}
rule_test: {rule: half_percent, years: 10, replicates: 50}
outlook: {years: 10, replicates: 100}
"""


def test_a_rule_that_is_defined_and_worded_works_in_every_stage(tmp_path):
    code = tmp_path / "code"
    for folder in ("src", "scripts", "workflow", "profiles"):
        shutil.copytree(ROOT / folder, code / folder)
    shutil.copy(ROOT / "Snakefile", code)
    package = code / "src/bycatch_risk"
    edit(
        package / "models/rules.py",
        "        MPBR,\n",
        '        MPBR,\n        Rule("half_percent", 0.005, "abundance"),\n',
    )
    with (package / "report/wording/en/rules.yaml").open("r+", encoding="utf-8") as file:
        endings = re.findall(r"^mpbr(\w*):", file.read(), re.M)
        file.writelines(f"half_percent{ending}: the made-up limit\n" for ending in endings)

    cli("run", write_config(tmp_path, CONFIG), cwd=tmp_path, env={"PYTHONPATH": str(code / "src")})
    results = Results(tmp_path / "results/case")
    assert results.value("limits", "half_percent_limit") == pytest.approx(50)
    assert results.value("outlook", "half_percent_deaths") == pytest.approx(50)
    assert results.value("rule_test", "half_percent_level") == 0.005
    assert verdicts_of(results) == {"half_percent": "exceeded"}
    assert "the made-up limit" in page_one(tmp_path)

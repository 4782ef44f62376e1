import ast

import pytest

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.assessment.report.build import CHAPTERS
from bycatch_risk.workflow.bundle import PACKAGE, script
from bycatch_risk.workflow.code_identity import files_behind
from bycatch_risk.workflow.plan import RULES

MAY_IMPORT = {
    "models": set(),
    "inputs": set(),
    "results": {"inputs", "models", "version"},
    "report": {"results", "inputs", "models"},
    "workflow": {"results", "inputs", "version"},
}


def imports(path):
    """Dotted names, found by Python's own parser."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imported_in(layer):
    return {name for path in (PACKAGE / layer).rglob("*.py") for name in imports(path)}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    ours = {name.split(".")[1] for name in imported_in(layer) if name.startswith("bycatch_risk.")}
    assert ours - {layer} == MAY_IMPORT[layer]


def test_the_models_touch_no_file_plot_or_workflow():
    allowed = {"abc", "collections", "dataclasses", "functools", "math", "typing", "numpy", "scipy"}
    assert {name.split(".")[0] for name in imported_in("models")} <= {*allowed, "bycatch_risk"}


@pytest.mark.parametrize("rule", RULES.values())
def test_a_rules_code_hash_covers_all_that_it_imports(rule):
    hashed = files_behind(rule)
    assert script(rule) in hashed
    for path in (path for path in hashed if path.suffix == ".py"):
        for parts in (name.split(".") for name in imports(path) if name.startswith("bycatch_risk")):
            modules = {PACKAGE.joinpath(*parts[1:end]).with_suffix(".py") for end in (-1, None)}
            assert modules & hashed, (path, parts)


def test_data_files_beside_the_code_are_hashed_too():
    assert "model_life_tables.csv" in {path.name for path in files_behind("sample_life_tables")}
    assert {"report.typ", "limits.yaml"} <= {path.name for path in files_behind("render_report")}


def test_every_section_has_a_rule_and_a_chapter():
    assert set(SECTIONS) == set(CHAPTERS) <= set(RULES)

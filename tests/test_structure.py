"""The layering that docs/architecture.md describes."""

import ast
import re
import sys

import pytest

from bycatch_risk.stages import STAGES
from bycatch_risk.workflow.bundle import PACKAGE, script
from bycatch_risk.workflow.code_identity import files_behind
from bycatch_risk.workflow.plan import RULES
from support import ROOT, cli

LAYERS = [
    "workflow",
    "archive",
    "assessment",
    "stages",
    "verdicts",
    "report",
    "results",
    "inputs",
    "models",
]
NAMES = [stage.name for stage in STAGES]


def tree(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def imports(path, at_run_time=False):
    """Dotted names, found by Python's own parser."""
    module = tree(path)
    if at_run_time:
        guarded = [n for n in module.body if ast.unparse(n).startswith("if TYPE_CHECKING")]
        module.body = [node for node in module.body if node not in guarded]
    for node in ast.walk(module):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imported_in(folder):
    return {name for path in (PACKAGE / folder).rglob("*.py") for name in imports(path)}


def parts_of(package, names):
    return {found[1] for name in names if (found := re.match(rf"{package}\.(\w+)", name))}


def modules_after(code):
    return cli("-c", f"{code}; import sys; print(*sys.modules)", command=[sys.executable]).split()


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_down_the_layers(layer):
    below = set(LAYERS[LAYERS.index(layer) :]) - ({"models"} if layer == "inputs" else set())
    assert parts_of("bycatch_risk", imported_in(layer)) <= {*below, "version"}


@pytest.mark.parametrize("name", NAMES)
def test_a_stage_imports_only_stages_before_it(name):
    used = parts_of("bycatch_risk.stages", imported_in(f"stages/{name}"))
    assert name in used and not used & set(NAMES[NAMES.index(name) + 1 :])


@pytest.mark.parametrize("layer", ["report", "results", "inputs"])
def test_the_layers_beneath_name_no_stage(layer):
    # A kind of table, or a column, may have the name of the stage that reads it.
    for path in set((PACKAGE / layer).rglob("*.py")) - set(PACKAGE.glob("inputs/tables/**/*")):
        texts = {node.value for node in ast.walk(tree(path)) if isinstance(node, ast.Constant)}
        assert not texts & set(NAMES), path


def test_the_models_touch_no_file_plot_or_workflow():
    allowed = {"abc", "collections", "dataclasses", "functools", "math", "typing", "numpy", "scipy"}
    assert {name.split(".")[0] for name in imported_in("models")} <= {*allowed, "bycatch_risk"}


def test_planning_imports_no_numpy():
    loaded = modules_after("import bycatch_risk.commands.run, bycatch_risk.workflow.session")
    assert "bycatch_risk.stages.pva.settings" in loaded and not {"numpy", "pandas"} & set(loaded)


@pytest.mark.parametrize("stage", STAGES, ids=NAMES)
def test_a_job_rests_on_no_later_stage_and_on_no_report_code(stage):
    hashed = [
        path.relative_to(PACKAGE).parts for path in files_behind(stage.rule) - {script(stage.rule)}
    ]
    of_stages = {parts[1:] for parts in hashed if parts[0] == "stages" and len(parts) > 2}
    assert {name for name, *_ in of_stages} <= set(NAMES[: NAMES.index(stage.name) + 1])
    assert {name for name, part, *_ in of_stages if part == "run.py"} == {stage.name}
    assert not any("report" in parts for parts in hashed)


@pytest.mark.parametrize("rule", RULES.values())
def test_a_rules_code_hash_covers_all_that_it_imports(rule):
    hashed = files_behind(rule)
    assert script(rule) in hashed
    for path in (path for path in hashed if path.suffix == ".py"):
        ours = (name for name in imports(path, True) if name.startswith("bycatch_risk"))
        for parts in (name.split(".") for name in ours):
            places = [PACKAGE.joinpath(*parts[1:end]) for end in (-1, None)]
            modules = [place.with_suffix(".py") for place in places] + [places[0] / "__init__.py"]
            assert next(module for module in modules if module.exists()) in hashed or (
                modules[1] in hashed
            ), (path, parts)


def test_data_files_and_every_stages_part_of_the_report_are_hashed_too():
    assert "model_life_tables.csv" in {path.name for path in files_behind("sample_life_tables")}
    needed = {*PACKAGE.rglob("wording/**/*.yaml"), *PACKAGE.glob("stages/*/report/text.py")}
    assert {*needed, PACKAGE / "report/render/templates/report.typ"} <= files_behind(
        "render_report"
    )


@pytest.mark.parametrize("stage", STAGES, ids=NAMES)
def test_a_stage_is_a_folder_a_script_and_a_rule(stage):
    for part in ("settings.py", "run.py", "report/text.py", "wording/en.yaml"):
        assert (PACKAGE / "stages" / stage.name / part).is_file()
    rules = "".join(path.read_text() for path in ROOT.glob("workflow/rules/*.smk"))
    assert script(stage.rule).is_file() and f"rule {stage.rule}:" in rules


def test_every_module_opens_with_a_line():
    assert [path for path in PACKAGE.rglob("*.py") if not ast.get_docstring(tree(path))] == []

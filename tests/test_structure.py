"""The layering that docs/architecture.md describes."""

import ast
import re
import sys
from functools import cache
from graphlib import TopologicalSorter

import pytest

from bycatch_risk.models.rules import RULES as MANAGEMENT_RULES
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


@cache
def tree(path):
    return ast.parse(path.read_text(encoding="utf-8"))


@cache
def imports(path, at_run_time=False):
    return list(_imports(path, at_run_time))


def _imports(path, at_run_time):
    """Dotted names, found by Python's own parser."""
    module = tree(path)
    if at_run_time:
        guarded = [n for n in module.body if ast.unparse(n).startswith("if TYPE_CHECKING")]
        module = ast.Module([node for node in module.body if node not in guarded], [])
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


@pytest.mark.parametrize("layer", ["verdicts", "report", "results", "inputs"])
def test_the_layers_beneath_name_no_stage(layer):
    # A kind of table, or a column, may have the name of the stage that reads it.
    for path in set((PACKAGE / layer).rglob("*.py")) - set(PACKAGE.glob("inputs/tables/**/*")):
        texts = {node.value for node in ast.walk(tree(path)) if isinstance(node, ast.Constant)}
        assert not texts & set(NAMES), path


def test_the_models_touch_no_file_plot_or_workflow():
    standard = {"abc", "collections", "dataclasses", "functools", "math", "statistics", "typing"}
    allowed = {*standard, "numpy", "scipy", "bycatch_risk"}
    assert {name.split(".")[0] for name in imported_in("models")} <= allowed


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
    for part in ("settings.py", "run.py", "results.py", "report/text.py", "wording/en.yaml"):
        assert (PACKAGE / "stages" / stage.name / part).is_file()
    rules = "".join(path.read_text() for path in ROOT.glob("workflow/rules/*.smk"))
    assert script(stage.rule).is_file() and f"rule {stage.rule}:" in rules


def test_every_module_opens_with_a_line():
    assert [path for path in PACKAGE.rglob("*.py") if not ast.get_docstring(tree(path))] == []


def module_name(path):
    return ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(
        ".__init__"
    )


def test_there_is_no_import_cycle_even_for_types():
    modules = {module_name(path): path for path in PACKAGE.rglob("*.py")}
    graph = {
        name: {used if used in modules else used.rpartition(".")[0] for used in imports(path)}
        for name, path in modules.items()
    }
    order = list(TopologicalSorter(graph).static_order())  # raises CycleError, with the cycle
    assert set(modules) <= set(order)


def test_the_stages_folder_holds_only_stages():
    entries = {path.name for path in (PACKAGE / "stages").iterdir()} - {"__pycache__"}
    assert entries == {"__init__.py", *NAMES}


@pytest.mark.parametrize("name", NAMES)
def test_a_stages_report_uses_the_same_file_names(name):
    files = {path.stem for path in (PACKAGE / "stages" / name / "report").glob("*.py")}
    assert files <= {"__init__", "summary", "text", "tables", "figures"}


@pytest.mark.parametrize("name", NAMES)
def test_a_stage_uses_only_the_declared_parts_of_another(name):
    allowed = {"settings", "results", "verdicts", "claims", "report"}
    for path in (PACKAGE / "stages" / name).rglob("*.py"):
        in_report = "report" in path.relative_to(PACKAGE).parts
        for used in (used.split(".") for used in imports(path)):
            if used[1:2] == ["stages"]:
                assert used[2] == name or used[3] in allowed, (path, used)
                assert used[3] != ("run" if in_report else "report"), (path, used)


def identifiers(path):
    for node in ast.walk(tree(path)):
        for field in ("id", "attr", "arg", "name"):
            if isinstance(value := getattr(node, field, None), str):
                yield value


def test_only_the_typed_views_read_a_cases_files():
    readers = {*PACKAGE.glob("results/*.py"), *PACKAGE.glob("stages/*/results.py")}
    readers.add(PACKAGE / "assessment/report/sealing.py")  # which packs a view whole
    for path in set(PACKAGE.rglob("*.py")) - readers:
        assert not {"CaseFiles", "_files", "files_of"} & set(identifiers(path)), path


def test_report_code_sees_neither_doubts_nor_thresholds():
    """What may be claimed is decided in claims.py."""
    for path in PACKAGE.glob("stages/*/report/**/*.py"):
        assert not {"doubts", "unchallenged", "judged", "overturns", "serious"} & set(
            identifiers(path)
        ), path
        assert not any(used.startswith("bycatch_risk.verdicts") for used in imports(path)), path


def test_no_code_tests_a_rule_by_its_name():
    # `pbr` and `mpbr` are also config keys.
    names = set(MANAGEMENT_RULES) - {"pbr", "mpbr"}
    for path in PACKAGE.glob("stages/**/*.py"):
        texts = {node.value for node in ast.walk(tree(path)) if isinstance(node, ast.Constant)}
        assert not texts & names, path


def test_no_name_is_private_vocabulary():
    private = {"own", "told", "toll", "standing", "gravest", "grave", "braking", "readings"}
    for path in PACKAGE.rglob("*.py"):
        assert not private & {name.lower().lstrip("_") for name in identifiers(path)}, path

"""The list of stages, each of which has a folder in this package.

A stage's name is its folder, its config section, its results folder and its wording's prefix. Every
job imports this module, so it imports no stage.
"""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType


@dataclass(frozen=True)
class Stage:
    name: str
    rule: str  # also the name of its script
    rank: int  # on page one: the answer comes first, then what it rests on
    is_quick: bool = False  # a case usually takes less time than starting a process does

    @property
    def class_name(self) -> str:
        """The name of its settings class, such as StockFit. Its view's name adds `Results`."""
        return self.name.title().replace("_", "")


# In the DAG's order: a stage may import from, and take draws from, only those above it.
STAGES = (
    Stage("surveys", "fit_trend", rank=6, is_quick=True),
    Stage("maturity", "bootstrap_maturity", rank=10, is_quick=True),
    Stage("life_tables", "sample_life_tables", rank=8, is_quick=True),
    Stage("bycatch", "estimate_bycatch", rank=9, is_quick=True),
    Stage("stock_fit", "fit_stock", rank=4),
    Stage("leslie", "solve_leslie", rank=7, is_quick=True),
    Stage("pva", "project_viability", rank=3),
    Stage("limits", "compare_limits", rank=1, is_quick=True),
    Stage("measures", "compare_measures", rank=12, is_quick=True),
    Stage("rule_test", "simulate_rules", rank=5),
    Stage("outlook", "project_options", rank=2),
    Stage("monitoring", "plan_monitoring", rank=11, is_quick=True),
)


def stage_module(stage: Stage, name: str) -> ModuleType:
    """Import and return one module of a stage, such as "settings".

    Give `name` as a string literal, because that is how the code hash finds these files.
    """
    return import_module(f"{__name__}.{stage.name}.{name}")


def stage_folder(stage: Stage, name: str) -> Path:
    """Return the path of a file or folder within a stage's package.

    Give `name` as a string literal, because that is how the code hash finds these files.
    """
    return Path(__file__).parent / stage.name / name


def stage_has(stage: Stage, module: str) -> bool:
    """Return whether a stage has a module of this name, without importing it."""
    return stage_folder(stage, f"{module}.py").is_file()

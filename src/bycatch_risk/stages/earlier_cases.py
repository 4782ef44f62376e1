"""Which earlier case a section follows by default."""

from typing import TYPE_CHECKING, cast

from bycatch_risk.inputs.stage_settings import BASE, Case, Scope

if TYPE_CHECKING:
    from bycatch_risk.stages.life_tables.settings import LifeTables
    from bycatch_risk.stages.limits.settings import Limits


def base_cases(scope: Scope, stage: str, stock: str | None = None) -> list[Case]:
    return [case for case in scope.cases_of(stage, stock) if case.family == BASE]


def slowest_life_table(scope: Scope) -> str | None:
    """The scenario of the longest calving interval."""
    intervals = {
        case.key.scenario: cast("LifeTables", case.settings).calving_intervals[0]
        for case in base_cases(scope, "life_tables")
    }
    return max(intervals, key=lambda name: intervals[name], default=None)


def own_limits(
    scope: Scope, stock: str, scenario: str | None = None
) -> tuple[str, "Limits"] | None:
    """This stock's limits and their scenario. Of several growth rates, the slowest."""
    cases = scope.cases_of("limits", stock) if scenario else base_cases(scope, "limits", stock)
    found = {case.key.scenario: cast("Limits", case.settings) for case in cases}
    name = scenario or (BASE if BASE in found else slowest_life_table(scope))
    return (name, found[name]) if name and name in found else None

"""Finds a stock's default growth rate. The later `limits` section may state its taxon."""

from typing import Any

from pydantic import ValidationError

from bycatch_risk.inputs.population import Population
from bycatch_risk.inputs.stage_settings import Scope
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.models.us_law import R_MAX


def _in_stock_table(scope: Scope, stock: str, written: Any) -> str | None:
    try:
        ref = TableRef.model_validate(written).mark("stocks")
    except ValidationError:
        return None  # the limits section reports it
    rows = scope.table(ref, stock).rows
    return rows[0].get("taxon", "").casefold() if len(rows) == 1 else None


def taxon_r_max(scope: Scope, stock: str) -> float:
    """Return the population's Rmax, or else the default for the stock's taxon."""
    per_stock = scope.written("limits", "per_stock")
    of_stock = per_stock.get(stock) if isinstance(per_stock, dict) else None
    taxon = of_stock.get("taxon") if isinstance(of_stock, dict) else None
    taxon = taxon or scope.written("limits", "taxon")
    if not taxon and (table := scope.written("limits", "stock_table")):
        taxon = _in_stock_table(scope, stock, table)
    population = scope.population or Population()
    if population.r_max and not (taxon and population.taxon and taxon != population.taxon):
        return population.r_max
    return R_MAX.get(str(taxon or population.taxon), R_MAX["cetacean"])

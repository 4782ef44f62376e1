"""The config's `bycatch` section."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from bycatch_risk.inputs.fields import Replicates, Several, Year, invalid
from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.table import Row, Table


class Bycatch(StageSettings):
    """Yearly deaths, from catch rates and effort or from observer records."""

    alternatives = (({"observer"}, {"rates", "effort"}),)

    rates: Annotated[TableRef, table_kind("rates")] | None = None
    """Animals caught per unit of effort, by fishing type. Goes with `effort`."""
    effort: Annotated[TableRef, table_kind("effort")] | None = None
    """Effort by year and fishing type."""
    observer: Annotated[TableRef, table_kind("observer")] | None = None
    """Observed effort and deaths, by year and stratum."""
    years: Several[Year] | None = None
    """The years that stand for present bycatch. The default is all in the table."""
    unobserved: Literal["refuse", "pooled"] = "refuse"
    """A stratum that fished with no observer is refused, or given that year's pooled rate."""
    dispersion: Annotated[float, Field(ge=1, le=1000)] | None = None
    """Variance of observed deaths over their mean. The default is estimated from the table."""
    replicates: Replicates = 20_000
    """Draws of yearly bycatch."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        given = [name for name in ("rates", "effort", "observer") if getattr(self, name)]
        if given not in (["rates", "effort"], ["observer"]):
            raise invalid(
                f"the section names {listing(given) or 'no table'}.",
                "give 'rates' and 'effort' together, or 'observer' alone.",
            )
        return self

    def rows_in_use(self, table: Table) -> list[Row]:
        return [row for row in table.rows if not self.years or row["year"] in self.years]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        yearly = self.observer or self.effort
        assert yearly
        table = scope.table(yearly)
        if absent := set(self.years or ()) - set(table.column("year")):
            cause = f"{table.name} has no row for {listing(sorted(absent))}."
            yield Objection(("years",), cause, "list only years that the table has.")
        if self.rates:
            yield from _unmatched_types(scope.table(self.rates), table)
        else:
            yield from self._unobserved(table)

    def _unobserved(self, table: Table) -> Iterator[Objection]:
        rows = self.rows_in_use(table)
        watched = {row["year"] for row in rows if row["observed_effort"]}
        if rows and not any(row["total_effort"] for row in rows):
            yield Objection(("observer",), "there is no fishing effort.", "check 'total_effort'.")
        for row in rows:
            if row["observed_effort"] or not row["total_effort"]:
                continue
            cause = (
                f"in {table.name}, stratum '{row['stratum']}' fished in {row['year']} with no "
                "observer coverage, so its deaths are unknown, not zero."
            )
            if row["year"] not in watched:
                yield Objection(("observer",), cause, "leave that year out with 'years'.")
            elif self.unobserved == "refuse":
                mend = (
                    "merge it with a like stratum (`replace` and `repeats: add` do that), or "
                    "write 'unobserved: pooled'."
                )
                yield Objection(("observer",), cause, mend)


def _unmatched_types(rates: Table, effort: Table) -> Iterator[Objection]:
    units = [set(table.effort_unit.split()) for table in (rates, effort)]
    if all(units) and not units[0] & units[1]:
        cause = f"the rates are for {rates.effort_unit}, but the effort is in {effort.effort_unit}."
        yield Objection(("effort",), cause, "convert the effort, as in `scale: {effort: FACTOR}`.")
    for key, here, there in (("rates", rates, effort), ("effort", effort, rates)):
        for name in sorted(set(there.column("fishing_type")) - set(here.column("fishing_type"))):
            yield Objection(
                (key,),
                f"the fishing type '{name}' is in {there.name} but not in {here.name}.",
                "add it, or spell it the same in both.",
            )

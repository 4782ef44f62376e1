"""The config's `surveys` section."""

from collections.abc import Iterator
from typing import Annotated, cast

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Year
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Meaning

ABUNDANCE = Meaning("an abundance", 1, caps.ANIMALS, ("stock_fit", "surveys"), "abundance")


class Surveys(StageSettings):
    """Abundance surveys, and their trend. `stock_fit` and `{from: surveys}` take the base table."""

    table: Annotated[TableRef, table_kind("surveys")]
    """The surveys table."""
    trend_from: Year | None = None
    """The first year of the trend, if earlier surveys are not comparable. The default is all."""

    def rows_in_trend(self, rows: list[Row]) -> list[Row]:
        return [row for row in rows if row["year"] >= (self.trend_from or 0)]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        table = scope.table(self.table)
        if not self.rows_in_trend(table.rows):
            cause = f"{table.name} has no survey from {self.trend_from} on."
            yield Objection(("trend_from",), cause, "give an earlier year, or remove it.")


def survey_table(scope: Scope) -> TableRef | None:
    surveys = cast(Surveys | None, scope.settings_of("surveys"))
    return surveys.table if surveys else None

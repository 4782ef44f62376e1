"""The config's `surveys` section."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self, cast

from pydantic import model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Year, invalid
from bycatch_risk.inputs.stage_settings import Objection, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning

ABUNDANCE = Meaning("an abundance", 1, caps.ANIMALS, ("stock_fit", "surveys"), "abundance")
_MULTIPLIER = Meaning("a multiplier", 0.001, 1000)
POOLED_YEARS = 8


class Surveys(StageSettings):
    """Abundance surveys, and their trend. `stock_fit` and `{from: surveys}` take the base table."""

    table: Annotated[TableRef, table_kind("surveys")]
    """The surveys table."""
    trend_from: Year | None = None
    """The first year of the trend, if earlier surveys are not comparable. By default all the
    surveys are used."""
    same_year: Literal["sum", "mean"] | None = None
    """How to combine the rows of one year: `sum` for separate blocks, or `mean`, weighted by
    precision, for several estimates of the whole stock."""
    multiplier: Annotated[Uncertain, with_meaning(_MULTIPLIER)] | None = None
    """A correction factor that converts pups, hauled-out seals or uncorrected sightings to total
    abundance. Its error is the same in every year, so it does not average out."""
    estimate: Literal["latest", "pooled"] = "latest"
    """The abundance estimate that other sections use: the `latest` survey, or the `pooled` mean of
    the surveys of the last eight years, weighted by precision."""

    @model_validator(mode="after")
    def _pass_to_table(self) -> Self:
        """Pass `same_year` and `multiplier` to the table, so every stage reads the same rows."""
        if self.same_year and self.table.same_year not in (None, self.same_year):
            raise invalid("'same_year' differs between the section and its table.", "keep one.")
        self.table.same_year = self.same_year or self.table.same_year
        if self.multiplier:
            mean, cv = self.multiplier.stated_mean, self.multiplier.stated_cv
            if mean is None or cv is None:
                fix = "write a number, or a lognormal, normal or uniform distribution."
                raise invalid("the multiplier has no stated mean and CV.", fix)
            self.table.multiplier = mean, cv
        return self

    def rows_in_estimate(self, rows: list[Row]) -> list[Row]:
        """Return those of a stock's rows on which its estimate of abundance rests."""
        counted = absolute(rows)
        if self.estimate == "latest":
            return [row for row in counted if row["year"] == counted[-1]["year"]]
        comparable = self.rows_in_trend(counted) or counted[-1:]
        return [row for row in comparable if row["year"] > counted[-1]["year"] - POOLED_YEARS]

    def rows_in_trend(self, rows: list[Row]) -> list[Row]:
        """Return the rows from the year `trend_from` onwards, or all of them if it is not set."""
        return [row for row in rows if row["year"] >= (self.trend_from or 0)]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        table = scope.table(self.table)
        if not self.rows_in_trend(table.rows):
            cause = f"{table.name} has no survey from {self.trend_from} on."
            yield Objection(("trend_from",), cause, "give an earlier year, or remove it.")


def survey_table(scope: Scope) -> TableRef | None:
    """Return the table of the `surveys` section, or None if the config has no such section."""
    surveys = cast(Surveys | None, scope.settings_of("surveys"))
    return surveys.table if surveys else None

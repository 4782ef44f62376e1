"""The config's `surveys` section."""

from typing import Annotated

from bycatch_risk.inputs.fields import Strict, TableRef, table_kind


class Surveys(Strict):
    """Abundance surveys, for `stock_fit` and for `{from: surveys}`."""

    table: Annotated[TableRef, table_kind("surveys")]
    """The surveys table."""

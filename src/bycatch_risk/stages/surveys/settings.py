from typing import Annotated

from bycatch_risk.inputs.fields import Strict, TableRef, holds


class Surveys(Strict):
    """Abundance surveys, for `stock_fit` and for `{from: surveys}`."""

    table: Annotated[TableRef, holds("surveys")]
    """The surveys table."""

"""Tables that an agency keeps: each stock's legal status, and its limits of earlier years."""

from dataclasses import replace

from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.kinds.columns import STOCK, YEAR, animals, optional_text


def _share(name: str, aliases: str, high: float) -> Column:
    return Column(name, "ratio", aliases, required=False, blank_allowed=True, low=0.001, high=high)


STOCKS = Kind(
    "A row for each stock. For a blank cell, the default of the legal regime applies.",
    (
        replace(STOCK, required=True),
        optional_text("status"),
        optional_text("taxon"),
        _share("r_max", "", 0.6),
        _share("recovery_factor", "fr rf", 1),
    ),
    lambda draft: draft.reject_repeats("stock"),
    ("stock",),
    of_animals=False,
)

PAST_LIMITS = Kind(
    "The limit that was set in each year.",
    (STOCK, replace(YEAR, aliases=f"{YEAR.aliases} report_year"), animals("limit", "limite pbr")),
    lambda draft: draft.reject_repeats("stock", "year"),
    ("stock", "year"),
)

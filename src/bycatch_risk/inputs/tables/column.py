"""A column that a kind of table can have."""

import math
from dataclasses import dataclass
from typing import Literal

from bycatch_risk.inputs.problems import HEADER, Option, option

ValueType = Literal[
    "text", "year", "number", "whole", "animals", "effort", "ratio", "age", "maturity"
]


@dataclass(frozen=True)
class Column:
    name: str
    value_type: ValueType
    # Other headers, in English, Spanish, Portuguese and French, without accents.
    aliases: str = ""
    required: bool = True
    blank_allowed: bool = False
    low: float = 0
    high: float = math.inf
    fallbacks: str = ""  # headers that count only where no other is found
    stated_only: bool = False  # its name is so common that it is read only if `columns` names it
    # A faulty cell or unit is an error only in a row that turns out to need it.
    on_demand: bool = False
    instead: str = ""  # a column that can stand in for this required one
    if_null: str = ""  # its value under `columns: {NAME: null}`


def other_column(name: str) -> Option:
    """Return the fix of naming a column, which the reader expands to those that could be it."""
    return option(f"to read '{HEADER}' as '{name}'", columns={name: HEADER})

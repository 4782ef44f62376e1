"""The levels of yearly deaths that an outlook is run for."""

import math

NONE, HALF, PRESENT, MOST = "none", "half", "present", "advised"
STATED, GRID, MEASURE = "deaths_", "grid_", "measure_"
_MOST_STEPS = 50
_BEYOND = 1.5  # how far the grid runs past the highest option


def named(prefix: str, deaths: float) -> str:
    """Return the name of the option for a number of deaths a year, such as "grid_20"."""
    return f"{prefix}{deaths:.12g}"


def measure_in(option: str) -> str | None:
    """Return the name of the management measure that an option stands for, if it is one."""
    return option.removeprefix(MEASURE) if option.startswith(MEASURE) else None


def most_deaths_name(objective: int) -> str:
    """Return the result name of the highest mortality for an objective, numbered from 1."""
    return "most_deaths" if objective == 1 else f"most_deaths_{objective}"


def rounded_down(deaths: float) -> float:
    """Return a mortality rounded down to two significant digits and at most two decimals.

    A simulated figure is no more precise than that. Rounding down keeps the objective met.
    """
    if deaths <= 0:
        return 0.0
    places = min(1 - math.floor(math.log10(deaths)), 2)
    return round(math.floor(deaths * 10.0**places + 1e-9) / 10.0**places, places)


def grid(highest: float) -> list[float]:
    """Return round levels of mortality in 20 to 50 even steps, from zero to 1.5 times `highest`."""
    top = _BEYOND * max(highest, 0.1)
    unit = 10.0 ** math.floor(math.log10(top / _MOST_STEPS))
    step = next(unit * size for size in (1, 2, 5, 10) if top / (unit * size) <= _MOST_STEPS)
    return [round(step * index, 6) for index in range(math.ceil(top / step) + 1)]

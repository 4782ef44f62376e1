"""The levels of yearly deaths that an outlook is run for."""

import math

NONE, HALF, PRESENT, MOST = "none", "half", "present", "advised"
STATED, GRID, MEASURE = "deaths_", "grid_", "measure_"
_MOST_STEPS = 50
_BEYOND = 1.5  # how far the grid runs past the highest option


def named(prefix: str, deaths: float) -> str:
    return f"{prefix}{deaths:.12g}"


def measure_in(option: str) -> str | None:
    """Return the name of the management measure that an option stands for, if it is one."""
    return option.removeprefix(MEASURE) if option.startswith(MEASURE) else None


def most_deaths_name(objective: int) -> str:
    return "most_deaths" if objective == 1 else f"most_deaths_{objective}"


def rounded_down(deaths: float) -> float:
    """To two digits, which is as far as a simulated figure holds. Down, so that it still does."""
    if deaths <= 0:
        return 0.0
    places = min(1 - math.floor(math.log10(deaths)), 2)
    return round(math.floor(deaths * 10.0**places + 1e-9) / 10.0**places, places)


def grid(highest: float) -> list[float]:
    """Round numbers from zero, in 20 to 50 even steps."""
    top = _BEYOND * max(highest, 0.1)
    unit = 10.0 ** math.floor(math.log10(top / _MOST_STEPS))
    step = next(unit * size for size in (1, 2, 5, 10) if top / (unit * size) <= _MOST_STEPS)
    return [round(step * index, 6) for index in range(math.ceil(top / step) + 1)]

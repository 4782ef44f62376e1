"""Finds a rise or a lasting fall in the yearly deaths, within the years that are averaged."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from bycatch_risk.models.us_law import AVERAGED_YEARS

_RISE_YEARS = 2
_FALL_YEARS = 3  # the fewest
_SIGNIFICANT = 1.645  # standard errors, for a one-sided probability of 95%


@dataclass(frozen=True)
class Source:
    """One source of deaths over the years in use."""

    mean: float
    cv: float
    by_year: dict[int, tuple[float, float]]  # the deaths and their variance, where monitored

    def mean_over(self, years: Collection[int]) -> float | None:
        """Return the mean deaths over these years, where monitored, or None if none was."""
        deaths = [self.by_year[year][0] for year in years if year in self.by_year]
        return sum(deaths) / len(deaths) if deaths else None

    def variance_over(self, years: Collection[int], at_least_poisson: bool = False) -> float:
        """Return the variance of the mean over these years, at least one of which was monitored."""
        figures = [self.by_year[year] for year in years if year in self.by_year]
        variances = [max(pair) if at_least_poisson else pair[1] for pair in figures]
        return sum(variances) / len(variances) ** 2


@dataclass(frozen=True)
class Level:
    """The mean deaths of the latest years."""

    earlier: list[int]  # the years that it is compared with
    years: list[int]
    by_source: dict[str, float]
    variance: float

    @property
    def deaths(self) -> float:
        return sum(self.by_source.values())


def monitored_years(sources: Mapping[str, Source]) -> list[int]:
    """Return, in order, the years in which at least one source was monitored."""
    return sorted({year for source in sources.values() for year in source.by_year})


def ends_of_change(sources: Mapping[str, Source], level: Level) -> list[tuple[list[int], float]]:
    """Return the years and the deaths before a change and after it.

    For a steady rise they are the first year and the last. Otherwise they are the two means.
    """

    def deaths_over(years: list[int]) -> float:
        means = ((source.mean_over(years), source.mean) for source in sources.values())
        return sum(overall if mean is None else mean for mean, overall in means)

    years = level.earlier + level.years
    yearly = [deaths_over([year]) for year in years]
    is_steady = yearly == sorted(set(yearly))
    ends = (years[:1], years[-1:]) if is_steady else (level.earlier, level.years)
    return [(end, deaths_over(end)) for end in ends]


def _level(
    sources: Mapping[str, Source], earlier: list[int], years: list[int], changed: Collection[str]
) -> Level:
    """Return the mean deaths in `years`. An unchanged or unmonitored source keeps its own mean."""
    by_source, variance = {}, 0.0
    for name, source in sources.items():
        lately = source.mean_over(years) if name in changed else None
        by_source[name] = source.mean if lately is None else lately
        of_years = 0.0 if lately is None else source.variance_over(years)
        variance += of_years or (source.cv * by_source[name]) ** 2
    return Level(earlier, years, by_source, variance)


def _standard_errors_apart(
    sources: Mapping[str, Source], earlier: list[int], later: list[int]
) -> float:
    """Return the rise in mean deaths from the earlier to the later years, in standard errors.

    Each year has at least the variance of a Poisson count, even if it states no error.
    """
    difference = variance = 0.0
    for source in sources.values():
        before, after = source.mean_over(earlier), source.mean_over(later)
        if before is not None and after is not None:
            difference += after - before
            variance += source.variance_over(earlier, True) + source.variance_over(later, True)
    return difference / math.sqrt(variance) if variance else 0.0


def recent_rise(sources: Mapping[str, Source]) -> Level | None:
    """Return the level of the last two years, if it is significantly above the earlier ones.

    They are first compared with the three years before them, because high deaths in older years
    would hide a new rise.
    """
    years = monitored_years(sources)
    later = years[-_RISE_YEARS:]
    for earlier in (years[-AVERAGED_YEARS:-_RISE_YEARS], years[:-_RISE_YEARS]):
        if _standard_errors_apart(sources, earlier, later) > _SIGNIFICANT:
            return _level(sources, earlier, later, sources)
    return None


def _years_since_fall(source: Source, last_year: int) -> list[int]:
    """Return the latest years that are all lower than every earlier one, by the widest gap."""
    years, gaps = sorted(source.by_year), {}
    deaths = [source.by_year[year][0] for year in years]
    for start in range(1, len(years) - _FALL_YEARS + 1):
        later = years[start:]
        is_monitored = later == list(range(later[0], last_year + 1))
        is_measured = all(min(source.by_year[year]) > 0 for year in later)  # with an error
        if is_monitored and is_measured and min(deaths[:start]) > max(deaths[start:]):
            gaps[start] = min(deaths[:start]) / max(deaths[start:])
    return years[max(gaps, key=lambda start: gaps[start]) :] if gaps else []


def lasting_fall(sources: Mapping[str, Source]) -> Level | None:
    """Return the level since a significant fall that has lasted at least three years.

    A source that did not fall counts with the higher of its mean and its level in those years.
    """
    years = monitored_years(sources)
    fallen = {
        name: since
        for name, source in sources.items()
        if years and (since := _years_since_fall(source, years[-1]))
    }
    if not fallen:
        return None
    later = min(fallen.values(), key=len)[-AVERAGED_YEARS:]
    risen = [name for name, one in sources.items() if (one.mean_over(later) or 0) > one.mean]
    if _standard_errors_apart(sources, years[: -len(later)], later) > -_SIGNIFICANT:
        return None
    return _level(sources, years[: -len(later)], later, [*fallen, *risen])

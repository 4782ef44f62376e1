"""The typed view of the yearly deaths, and what it shares with that of a stock fit."""

import math
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, NotRequired, Self, TypedDict

import numpy as np

from bycatch_risk.inputs.problems import Note, spans
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.completeness import upper_count
from bycatch_risk.models.distributions import EVEN_SHARES, Lognormal
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.mortality_change import (
    Source,
    ends_of_change,
    lasting_fall,
    recent_rise,
)
from bycatch_risk.results.case_files import DRAWS, CaseWriter, subject_of
from bycatch_risk.results.fields import (
    Field,
    Fields,
    by_part,
    estimate,
    fact,
    flag,
    interval,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import CaseResults, Settings
from bycatch_risk.stages.bycatch.cells import Cell, Level
from bycatch_risk.stages.bycatch.settings import Bycatch, Term

_MOST_DRAWS = 20_000


class Draws(TypedDict):
    bycatch: Floats
    fishery: NotRequired[Floats]  # where some sources are not fisheries


class StratumYear(TypedDict):
    """One stratum in a mean year."""

    total_effort: float
    observed_effort: float
    deaths: float
    estimate: float


class ObservedFishery(TypedDict):
    source: str
    found: float  # the share of its deaths that an observer sees
    years: int
    strata: dict[str, StratumYear]


@dataclass(frozen=True)
class OtherEstimate:
    """Another estimate of the yearly deaths that the same tables allow."""

    note: Note  # the assumption behind the estimate. Its detail `deaths` is the mean
    draws: Floats
    by_source: dict[str, float] = field(default_factory=dict)  # the means that it changes

    @classmethod
    def of(
        cls, code: str, draws: Floats, by_source: dict[str, float], **details: str | float
    ) -> Self:
        """Return an estimate whose mean is the sum of `by_source`, with `code` as its reason."""
        return cls(Note(code, {"deaths": sum(by_source.values()), **details}), draws, by_source)

    @property
    def deaths(self) -> float:
        return float(self.note.details["deaths"])

    @property
    def years(self) -> list[int]:
        """The years that this estimate covers, or none if they are those of the main estimate."""
        details = self.note.details
        if "first_year" not in details:
            return []
        return list(range(int(details["first_year"]), int(details["last_year"]) + 1))

    def changed(self, deaths: float, draws: Floats) -> Self:
        """Return a copy with another mean and other draws. The means by source are unchanged."""
        note = Note(self.note.code, self.note.details | {"deaths": deaths})
        return replace(self, note=note, draws=draws)

    def write(self, out: CaseWriter) -> None:
        """Record this estimate and at most 20,000 of its draws in the case's results."""
        out.facts.setdefault("readings", []).append(
            asdict(self.note) | {"by_source": self.by_source}
        )
        out.add_series(f"deaths_{self.note.code}", {"bycatch": self.draws[:_MOST_DRAWS]})


def record_changes(sources: dict[str, Source], out: CaseWriter) -> None:
    """Write the level of the latest years as another estimate, if the deaths rose or fell."""
    changes = {"recent_rise": recent_rise(sources), "recent_fall": lasting_fall(sources)}
    for code, level in changes.items():
        if not level:
            continue
        cv = math.sqrt(level.variance) / level.deaths
        draws = (
            Lognormal(level.deaths, cv).quantile(EVEN_SHARES) if cv else np.array([level.deaths])
        )
        first, last = level.years[0], level.years[-1]
        (start, start_deaths), (end, end_deaths) = ends_of_change(sources, level)
        OtherEstimate.of(
            code,
            draws,
            level.by_source,
            first_year=first,
            last_year=last,
            start_years=spans(start, "–"),
            start_deaths=start_deaths,
            end_years=spans(end, "–"),
            end_deaths=end_deaths,
        ).write(out)


class MinimumCount(TypedDict):
    """The sources whose deaths are a minimum, in deaths a year."""

    counted: float  # by all of them
    upper: float  # the upper Poisson limit of that
    upper_by_source: dict[str, float]


def record_minimum_count(means: dict[str, float], years: int, out: CaseWriter) -> None:
    """Record the annual means of the minimum counts, and their upper 95% Poisson limits."""
    counted = sum(means.values())
    out.facts["minimum_count"] = MinimumCount(
        counted=counted,
        upper=upper_count(counted, years),
        upper_by_source={name: upper_count(mean, years) for name, mean in means.items()},
    )


class OtherDraws(Fields):
    patterns = {"code": r"\w+"}

    draws = series(Draws, "deaths_{code}")


class MortalityResults(CaseResults[Settings]):
    """A case that later stages can take their yearly deaths from."""

    mean_deaths: Field[Estimate]
    death_years = fact(list[int])
    has_deaths = present(death_years)
    minimum_deaths = flag()
    minimum_count = optional(fact(MinimumCount))
    # The mean deaths of each source that has neither an error nor a stated basis.
    taken_as_complete = fact(dict[str, float])
    never_monitored = flag()
    _other_estimates = optional(fact(list[dict[str, Any]], "readings"))

    @property
    def death_draws(self) -> Floats:
        """The draws of annual mortality from all sources."""
        return self._files.series(DRAWS)["bycatch"]

    @cached_property
    def other_estimates(self) -> list[OtherEstimate]:
        """The alternative estimates of annual mortality that the case recorded."""
        return [
            OtherEstimate(
                Note(entry["code"], entry["details"]),
                OtherDraws(self._files, code=entry["code"]).draws["bycatch"],
                entry["by_source"],
            )
            for entry in self._other_estimates or ()
        ]

    def other_estimate(self, *codes: str) -> OtherEstimate | None:
        """Return the first alternative estimate that has one of these codes, or None."""
        return next((other for other in self.other_estimates if other.note.code in codes), None)

    @property
    def covered_years(self) -> list[int]:
        """The years that the mean covers."""
        return self.death_years

    @property
    def last_year_of_data(self) -> int:
        return self.death_years[-1]

    @property
    def reasons_for_minimum(self) -> list[Note]:
        """The flags that make the mortality a minimum with no upper limit, if there are any."""
        return [flag for flag in self.flags if flag in (self.minimum_deaths, self.never_monitored)]


class ObservedYear(Fields):
    """The observers' estimate of one year. It is the total unless other sources are added."""

    patterns = {"estimate": one_of(["total", "observed"])}

    deaths = number("{estimate}")
    low = number("{estimate}_low")
    high = optional(number("{estimate}_high"))
    cv = optional(number("{estimate}_cv"))
    deaths_seen = number()
    coverage = optional(number())  # None where nothing was fished


class CountClass(TypedDict):
    """The trips that had from `fewest` deaths up to those of the next class."""

    fewest: int
    observed: float
    expected: float
    low: float
    high: float


class Effect(NamedTuple):
    """A fixed term of the model, as a log rate ratio."""

    term: Term
    coefficient: float
    se: float


class BycatchResults(MortalityResults[Bycatch]):
    stage = "bycatch"
    settings_model = Bycatch
    groups = (OtherDraws, ObservedYear)
    other_flags = (
        "absent_years",
        "carried_forward",
        "model_few_deaths",
        "model_imprecise",
        "model_misfit",
        "mostly_females",
        "unobserved_levels",
        "source_ended",
        "thin_year",
        "zeros_before",
        "dispersion_unknown",
        "exact_sources",
        "few_deaths_seen",
        "not_counted",
        "strandings_overlap",
        "unmonitored_years",
        "unobserved",
    )

    mean_deaths = estimate("total_mean")
    total_cv = number()
    total = interval()
    fishery_mean = number()
    draws = series(Draws)

    source_means = by_part("source_mean")
    # The lower of two estimates of the same deaths, which is not in the total.
    set_aside = by_part("set_aside_mean")
    serious_injuries = optional(number("serious_injuries_mean"))
    source_unstated = flag()
    unclear_sources = optional(fact(list[str]))  # neither stated nor named as fisheries
    source_cvs = by_part("source_cv")
    source_years = fact(dict[str, list[int]])
    not_fisheries = fact(list[str])
    # The deaths of each monitored year, also for the sources that are not counted.
    history = fact(dict[str, list[tuple[int, float]]], "by_source")
    type_means = by_part("type_mean")

    # These exist only with observer or haul records.
    observed = optional(fact(ObservedFishery))
    dispersion = number()
    dispersion_freedom = number()
    deaths_seen = by_part()
    coverage = by_part()
    no_deaths_seen = flag()
    unseen_upper_limit = optional(number())  # of the yearly deaths, where none was seen
    blind_stratum = flag()

    _yearly_observed = by_part("observed")

    # These exist only with a model.
    theta = number()
    is_modelled = present(theta)
    model_trips = number()
    random_sds = by_part("random_sd")
    ratio_totals = by_part("ratio_total")
    count_check = fact(list[CountClass])
    _coefficients = by_part("coefficient")
    _errors = by_part("coefficient_se")
    _terms = fact(list[dict[str, Any]], "terms")
    _last_observed_year = optional(fact(int, "last_observed_year"))

    breakdown = optional(fact(list[Level]))  # absent from the results of release 1.2
    # These exist only where the config has measures.
    cells = fact(list[Cell])
    _source_draws = series(dict[str, Floats], "source_draws")

    @property
    def source_draws(self) -> dict[str, Floats]:
        """The draws of annual mortality by source, which are kept only for `measures`."""
        return dict(zip(self.source_means, self._source_draws.values(), strict=True))

    @property
    def effects(self) -> dict[str, Effect]:
        """The model's fixed effects by name, without the intercept."""
        terms = (Term(**values) for values in self._terms)
        return {t.name: Effect(t, self._coefficients[t.name], self._errors[t.name]) for t in terms}

    @property
    def last_year_of_data(self) -> int:
        """The last year in use, excluding any that a model predicts after observation ended."""
        return min(self.death_years[-1], self._last_observed_year or self.death_years[-1])

    @classmethod
    def bases_for(cls, results: Results, stock: str) -> list[Self]:
        """Return the base cases for a stock.

        Deaths that name no stock are assigned to it only if the tables hold no other stock.
        """
        bases = super().bases_for(results, stock)
        if not bases or bases[0].key.subject:
            return bases
        case = bases[0]
        named = {name for ref in case.settings.tables_of_deaths for name in case.table(ref).stocks}
        tables = [t for t in results.tables.values() if t.kind in ("surveys", "mortality")]
        is_lone = all(len(table.stocks) == 1 for table in tables)
        return bases if stock in named or is_lone else []

    def mean_over(self, years: range) -> float:
        """Return the yearly deaths in these years. A source with no figure there keeps its mean."""
        means = dict(self.source_means)
        for name, history in self.history.items():
            if deaths := [of_year for year, of_year in history if year in years]:
                means[name] = sum(deaths) / len(deaths)
        return sum(means.values())

    @property
    def spans(self) -> dict[tuple[str, int], range]:
        """The years of each figure that is a mean over several, by its source and its year."""
        rows = self.table(self.settings.estimates).rows if self.settings.estimates else []
        return {
            (row["source"], row["year"]): range(row["span"][0], row["span"][1] + 1)
            for row in rows
            if "span" in row
        }

    @property
    def covered_years(self) -> list[int]:
        """The years that the mean covers, including every year of a multi-year figure."""
        spans = (years for (_, year), years in self.spans.items() if year in self.death_years)
        return sorted({*self.death_years, *(year for years in spans for year in years)})

    @property
    def none_seen(self) -> bool:
        """Whether observers saw no death, and no other source has any."""
        return bool(self.no_deaths_seen) and len(self.source_means) < 2

    @property
    def observed_years(self) -> dict[int, ObservedYear]:
        """The estimate for the observed fishery in each year."""
        name = "observed" if self._yearly_observed else "total"
        return {
            int(year): ObservedYear(self._files, subject_of(self.key.subject, year), estimate=name)
            for year in self.deaths_seen
        }

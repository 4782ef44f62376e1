"""The config's `stock_fit` section."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal, cast

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Mnpl, Name, Replicates, Strict, Year, find, invalid
from bycatch_risk.inputs.problems import listing, spans, suggest
from bycatch_risk.inputs.stage_settings import BASE, Objection, Scope
from bycatch_risk.inputs.stock_settings import StockSettings
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.tables.kinds.source_names import is_incomplete
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.inputs.uncertain import Meaning, Uncertain
from bycatch_risk.stages.bycatch.settings import FOUND, Bycatch, stocks_with_deaths
from bycatch_risk.stages.stock_fit.found_shares import raised, sources_in
from bycatch_risk.stages.stock_fit.priors import Bias, CapacityChange, GrowthChange, Priors
from bycatch_risk.stages.stock_fit.taxon import taxon_r_max
from bycatch_risk.stages.stock_fit.unknown_years import can_interpolate, filled, unknown_years
from bycatch_risk.stages.surveys.settings import survey_table

__all__ = [
    "CAPACITY",
    "FittedStock",
    "LinkedStockSettings",
    "StockFit",
    "default_mnpl",
    "taxon_r_max",
]

CAPACITY = Meaning("a carrying capacity", 1, caps.ANIMALS, ("stock_fit",), "capacity")


def _fill_choice(value: Any) -> Any:
    if value in (None, "interpolate") or (
        isinstance(value, int | float) and 0 <= value <= caps.ANIMALS
    ):
        return value
    raise invalid(
        f"{value!r:.60} cannot be used here.", "write interpolate, or a number of deaths."
    )


def _as_switch(value: Any) -> Any:
    try:
        return TypeAdapter(bool).validate_python(value)
    except ValidationError:
        return "centred" if value == "centered" else value


class StockFit(StockSettings):
    """A generalized logistic model fitted to mortality and surveys. Nmin comes from it."""

    alternatives = (({"K"}, {"abundance"}),)
    scenario_defaults: ClassVar[dict[str, Any]] = {"diagnostics": False}

    mortality: Annotated[TableRef, table_kind("mortality")]
    """The table of human-caused mortality in every year. Unless the stock was at K in the first
    year, also set `priors.start_depletion`."""
    surveys: Annotated[TableRef, table_kind("surveys")] | None = None
    """The table of abundance surveys. The default is that of the `surveys` section."""
    final_year: Year | None = None
    """The year at whose start abundance is reported. The default is the year after the last row of
    the mortality table."""
    later_mortality: Annotated[float, Field(ge=0, le=caps.ANIMALS)] | None = None
    """The annual deaths between the mortality table's last row and `final_year`. It is required if
    there is such a gap."""
    unknown_years: Annotated[
        Literal["interpolate"] | float | None, BeforeValidator(_fill_choice)
    ] = None
    """How to fill a year that is blank or absent in the mortality table: `interpolate`, or the
    number of deaths to assume for each source. It is required if there is such a year."""
    found: dict[Name, Annotated[float, Field(ge=FOUND.low, le=1)] | None] = {}
    """The proportion of each source's deaths that is detected. The default is the mean of that
    source's `found` in the `bycatch` section."""
    mnpl: Mnpl = 0.65
    """The maximum net productivity level: the share of K at which the stock grows by the most
    animals a year. 0.5 gives the logistic model. The default is that of `population`, if it states
    one."""
    survey_error: Literal["mean_unbiased", "median_unbiased"] = "mean_unbiased"
    """Whether the true abundance is the mean or the median of a survey's lognormal error
    distribution."""
    mortality_error: Annotated[Literal[True, False, "centred"], BeforeValidator(_as_switch)] = True
    """How the CVs of the deaths are used. With `true`, the true deaths average 1 + CV² times those
    reported. With `centred`, they average those reported. With `false`, the deaths are taken as
    exact, whatever their CV."""
    process_sd: Annotated[float, Field(ge=0, le=1)] = 0
    """The standard deviation of the annual process error, on the logarithm of net production."""
    drop_surveys: list[Year] = []
    """Survey years to leave out."""
    priors: Priors = Field({})  # type: ignore[assignment]
    """Priors, and fixed parameters."""
    bias: Bias | None = None
    """Misreporting of mortality."""
    r_change: GrowthChange | None = None
    """A change in the maximum growth rate from a given year."""
    K_change: CapacityChange | None = None
    """A change in the carrying capacity from a given year."""
    recent_years: Annotated[int, Field(ge=1, le=100)] = 5
    """The number of final years of mortality whose mean other sections take as this stock's
    bycatch."""
    diagnostics: bool = True
    """Whether to run the likelihood profile of r and the retrospective analysis. Unless you set
    this key, they run only in the scenario `base`."""
    replicates: Replicates = 40_000
    """The effective number of posterior draws to reach."""

    def fill_defaults(self, scope: Scope) -> None:
        self.surveys = self.surveys or survey_table(scope)

    def subjects(self, scope: Scope) -> list[str]:
        tables = [scope.table(ref) for ref in (self.mortality, self.surveys) if ref]
        return list(dict.fromkeys(name for t in tables for name in t.stocks if name)) or [""]

    def deaths_in_use(self, table: Table) -> list[Row]:
        """Return the rows before `final_year`, corrected for detection and with gaps filled."""
        rows = table.rows
        if any(self.found.values()):
            rows = [raised(row, self.found) for row in rows]
        if self.unknown_years is not None:
            rows = filled(rows, self.unknown_years)
        return [row for row in rows if self.final_year is None or row["year"] < self.final_year]

    @property
    def minimum_sources(self) -> list[str]:
        """The sources whose deaths are minimum counts, with no known detection rate."""
        return [source for source, share in self.found.items() if share is None]

    def surveys_in_use(self, table: Table) -> list[Row]:
        """Return the rows of the survey table, except those of the years in `drop_surveys`."""
        return [row for row in table.rows if row["year"] not in self.drop_surveys]

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        if "mnpl" not in self.model_fields_set:
            if scope.population and scope.population.mnpl:
                self.mnpl = scope.population.mnpl
            else:
                self.assume("mnpl")
        if not self.surveys:
            yield Objection((), "a stock fit needs surveys.", "add 'surveys: {table: FILE}'.")
            return
        if unpaired := list(self._unpaired(scope, self.surveys, stock)):
            yield from unpaired
            return
        if "r" not in self.priors.model_fields_set:
            self.priors.r = Priors.model_validate(
                {"r": {"uniform": [0, 2 * taxon_r_max(scope, stock)]}}
            ).r
        mortality = scope.table(self.mortality, stock)
        if unsettled := list(self._settle_found(scope, sources_in(mortality.rows))):
            yield from unsettled
            return
        first, last = mortality.rows[0]["year"], mortality.rows[-1]["year"]
        self.final_year = final = last + 1 if self.final_year is None else self.final_year
        of_stock = f" of '{stock}'" if stock else ""
        if not first < final <= first + caps.YEARS:
            cause = f"it must follow the first year of mortality{of_stock}, {first}"
            fix = "correct it, or shorten the table."
            yield Objection(("final_year",), f"{cause}, by at most {caps.YEARS:,} years.", fix)
            return
        if final > last + 1 and self.later_mortality is None:
            cause = f"mortality{of_stock} ends in {last}, so deaths up to {final - 1} are unknown."
            fix = "add those years to the table, or state 'later_mortality' (deaths a year)."
            yield Objection(("final_year",), cause, fix)
        yield from self._survey_objections(scope.table(self.surveys, stock), first, final, of_stock)
        yield from self._year_objections(first, final)
        unknown = [year for year in unknown_years(mortality.rows) if year < final]
        if unknown and self.unknown_years is None:
            cause = (
                f"in the mortality{of_stock} in {mortality.name}, {spans(unknown)} is missing or "
                "blank, and a blank is never taken as zero."
            )
            fix = (
                "fill it in; or, in this section, write 'unknown_years: interpolate', or the "
                "deaths to assume, as in 'unknown_years: 0'."
            )
            yield Objection(("mortality",), cause, fix)
        elif self.unknown_years == "interpolate" and not can_interpolate(mortality.rows):
            cause = f"a source of deaths{of_stock} has no known year to interpolate from."
            yield Objection(
                ("unknown_years",), cause, "give the deaths to assume, or leave that source out."
            )
        else:
            yield from self._unsurvivable(mortality, final, of_stock)

    def _settle_found(self, scope: Scope, sources: list[str]) -> Iterator[Objection]:
        for name in self.found.keys() - {*sources}:
            yield Objection(("found",), f"there is no source '{name}'.", suggest(name, sources))
        bycatch = cast(Bycatch | None, scope.settings_of("bycatch")) if sources else None
        for name in (name for name in sources if name not in self.found):
            if bycatch and (share := bycatch.source(name).found):
                self.found[name] = share.stated_mean
                if not share.stated_mean:
                    cause = f"the detection rate of '{name}' has no stated mean."
                    yield Objection(("found",), cause, "give one in this section's 'found'.")
            elif (
                bycatch.is_minimum(name)
                if bycatch and bycatch.source(name).basis
                else is_incomplete(name)
            ):
                self.found[name] = None
        for name in sources if bycatch else ():
            if bycatch and (twice := set(bycatch.source(name).same_deaths_as or ()) & {*sources}):
                cause = f"a fit would add '{name}' to {listing(sorted(twice))}, the same deaths."
                yield Objection(("mortality",), cause, "leave one of them out with `where_not`.")

    def _unpaired(self, scope: Scope, surveys: TableRef, stock: Name) -> Iterator[Objection]:
        several = len(self.subjects(scope)) > 1
        for key, ref in (("mortality", self.mortality), ("surveys", surveys)):
            table = scope.table(ref)
            if stock not in table.stocks and (several or table.stocks != [""]):
                yield Objection(
                    (key,),
                    f"the stock '{stock}' is in one table only: {table.name} has no row for it.",
                    "spell it the same in both tables' 'stock' columns, or leave it out "
                    "with 'stocks'. If columns of deaths are sources, not stocks, list them, as in "
                    "`columns: {mortality: [HEADER, HEADER]}`.",
                )

    def _survey_objections(
        self, table: Table, first: int, final: int, of_stock: str
    ) -> Iterator[Objection]:
        if unknown := set(self.drop_surveys) - set(table.column("year")):
            cause = f"there is no survey{of_stock} in {listing(sorted(unknown))}."
            yield Objection(("drop_surveys",), cause, "list only survey years.")
        rows = self.surveys_in_use(table)
        if outside := [row["year"] for row in rows if not first <= row["year"] <= final]:
            yield Objection(
                ("surveys",),
                f"the survey{of_stock} of {listing(outside)} in {table.name} lies outside the "
                f"model's years, {first} to {final}.",
                "extend the mortality table or 'final_year', or list it in 'drop_surveys'.",
            )
        if (
            exact := [row["year"] for row in rows if not row["cv"]]
        ) and not self.priors.extra_survey_cv:
            cause = f"the count{of_stock} of {listing(exact)} has no CV, and a fit cannot weigh it."
            fix = (
                "give the table one, as in `constants: {cv: CV}`, or estimate it with "
                "a prior on extra_survey_cv."
            )
            yield Objection(("surveys",), cause, fix)
        size = self.priors.K or self.priors.abundance
        if not rows:
            yield Objection(
                ("drop_surveys",), "all of the surveys have been dropped.", "drop fewer."
            )
        elif not size and not absolute(rows):
            cause = f"with relative surveys alone, nothing determines the abundance{of_stock}."
            yield Objection(("priors",), cause, "add an absolute survey, or a prior on K.")

    def _year_objections(self, first: int, final: int) -> Iterator[Objection]:
        fix = f"give a year between {first + 1} and {final - 1}."
        for key in ("r_change", "K_change"):
            if (change := getattr(self, key)) and not first < change.year < final:
                yield Objection(
                    (key, "year"), f"{change.year} would affect none of the model's years.", fix
                )
        if (prior := self.priors.abundance) and not first <= prior.year <= final:
            cause = f"{prior.year} lies outside the model's years."
            yield Objection(("priors", "abundance", "year"), cause, fix)
        if self.bias and max(self.bias.years[0], first) > min(self.bias.years[1], final - 1):
            cause = "the table has no mortality in these years."
            yield Objection(("bias", "years"), cause, f"write [first, last] from {first} on.")

    def _unsurvivable(self, mortality: Table, final: int, of_stock: str) -> Iterator[Objection]:
        """Object if the stock dies out even under more favourable values than the priors allow."""
        size = self.priors.K or self.priors.abundance
        if size is None or self.process_sd:
            return
        rate = max(
            self.priors.r.highest, ((self.r_change and self.r_change.r) or self.priors.r).highest
        )
        ceiling = size.highest if self.priors.K else float("inf")
        ceiling *= max(self.K_change.factor.highest, 1) if self.K_change else 1
        start = self.priors.abundance.year if self.priors.abundance else 0
        alive = size.highest
        for row in self.deaths_in_use(mortality):
            if not start <= row["year"] < final:
                continue
            biased = self.bias and self.bias.years[0] <= row["year"] <= self.bias.years[1]
            fewest = (
                0
                if biased
                else row["mortality"] / (1 + row["cv"] * bool(self.mortality_error)) ** 2
            )
            alive = min(alive * (1 + rate), ceiling) - fewest
            if alive <= 0:
                yield Objection(
                    ("priors", "K" if self.priors.K else "abundance"),
                    f"no trajectory{of_stock} survives this prior: even its largest stock, "
                    f"growing at the highest rate, is gone by {row['year'] + 1}.",
                    "raise the prior's upper end, or check the unit of the mortality table.",
                )
                return


def default_mnpl(scope: Scope, stock: str) -> float | None:
    """Return the MNPL that the `population` block gives to every stage, if there is a block."""
    if not scope.population:
        return None
    fits = (cast(StockFit, case.settings) for case in scope.base_cases("stock_fit", stock or None))
    return scope.population.mnpl or next((fit.mnpl for fit in fits), None)


class FittedStock(Strict):
    """The posterior of a stock fit."""

    source: Literal["stock_fit"] = Field(alias="from")
    """Always `stock_fit`."""
    scenario: Name | None = None
    """The scenario of the stock fit to use. The default is `base`."""


class LinkedStockSettings(StockSettings):
    """A later section, which runs for the stocks of the fit or the surveys that it draws on."""

    def subjects(self, scope: Scope) -> list[str]:
        for _, quantity in find(self, Uncertain):
            if quantity.source == "stock_fit" and (cases := scope.cases_of("stock_fit")):
                wanted = quantity.scenario or BASE
                fitted = [case for case in cases if case.key.scenario == wanted] or cases
                return list(dict.fromkeys(case.key.subject for case in fitted))
        linked = any(quantity.source == "surveys" for _, quantity in find(self, Uncertain))
        surveys = survey_table(scope) if linked else None
        return scope.table(surveys).stocks if surveys else [""]

    def deaths_of_several_stocks(
        self, scope: Scope, stock: str, deaths: Uncertain | None, *keys: str
    ) -> Iterator[Objection]:
        """Yield an objection if the same deaths would be charged in full to several stocks.

        Also object if the `bycatch` tables have no row for this stock. `keys` locate the setting.
        """
        is_per_stock = keys[0] in (self.per_stock.get(stock) or {})
        if deaths is None or deaths.source == "stock_fit" or deaths.fixed == 0 or is_per_stock:
            return
        if deaths.source == "bycatch" and stocks_with_deaths(scope):
            if stock not in stocks_with_deaths(scope) and len(self.subjects(scope)) > 1:
                cause = f"the tables of 'bycatch' have no row for the stock '{stock}'."
                fix = (
                    "use the same spelling in every table, leave it out with 'stocks', or give its "
                    "deaths under 'per_stock'."
                )
                yield Objection(keys, cause, fix)
        elif len(self.stocks or self.subjects(scope)) > 1:
            yield Objection(
                keys,
                "the same mortality would be counted for each of several stocks.",
                "give each stock its own under 'per_stock', pick one with 'stocks', or write "
                "'{from: stock_fit}' to use each stock's mortality table.",
            )

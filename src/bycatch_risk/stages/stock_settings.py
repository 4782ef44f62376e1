"""What the sections that run once for each stock have in common."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal, cast

from pydantic import Field

from bycatch_risk.inputs.fields import Name, Several, Strict, find
from bycatch_risk.inputs.stage_settings import BASE, Objection, Overrides, Scope, StageSettings
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.uncertain import Uncertain

if TYPE_CHECKING:
    from bycatch_risk.stages.bycatch.settings import Bycatch
    from bycatch_risk.stages.surveys.settings import Surveys


def survey_table(scope: Scope) -> TableRef | None:
    surveys = cast("Surveys | None", scope.settings_of("surveys"))
    return surveys.table if surveys else None


def stocks_with_deaths(scope: Scope) -> list[str]:
    """Those that the tables of `bycatch` name."""
    bycatch = cast("Bycatch | None", scope.settings_of("bycatch"))
    return bycatch.named_stocks(scope) if bycatch else []


class FittedStock(Strict):
    """The posterior of a stock fit."""

    source: Literal["stock_fit"] = Field(alias="from")
    """Always `stock_fit`."""
    scenario: Name | None = None
    """Which of its scenarios, if not `base`."""


def with_long_spellings(values: Any, **synonyms: str) -> Any:
    """A section as written, with an opening `from` moved under `stock`, and synonyms replaced."""
    if not isinstance(values, dict):
        return values
    values = dict(values)
    if "from" in values and "stock" not in values:
        values["stock"] = {key: values.pop(key) for key in ("from", "scenario") if key in values}
    for other, key in synonyms.items():
        if other in values and key not in values:
            values[key] = values.pop(other)
    return values


class StockSettings(StageSettings):
    """A section that runs once for each stock."""

    stocks: Several[Name] | None = None
    """The stocks to run, if not all that the tables name."""
    per_stock: Overrides = {}
    """Overrides for single stocks, by name. A scenario's own overrides come on top."""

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
        """One fishery's toll cannot be charged in full to each of several stocks."""
        own = keys[0] in (self.per_stock.get(stock) or {})
        if deaths is None or deaths.source == "stock_fit" or deaths.fixed == 0 or own:
            return
        if deaths.source == "bycatch" and stocks_with_deaths(scope):
            if stock not in stocks_with_deaths(scope) and len(self.subjects(scope)) > 1:
                cause = f"the tables of 'bycatch' have no row for the stock '{stock}'."
                mend = (
                    "spell it alike in every table, leave it out with 'stocks', or give its "
                    "deaths under 'per_stock'."
                )
                yield Objection(keys, cause, mend)
        elif len(self.stocks or self.subjects(scope)) > 1:
            yield Objection(
                keys,
                "one figure for deaths would be charged to each of several stocks.",
                "give each stock its own under 'per_stock', pick one with 'stocks', or write "
                "'{from: stock_fit}' to use each stock's mortality table.",
            )

    def link_if_unset(self, scope: Scope, name: str, *stages: str) -> None:
        """Takes `name` from the first of these stages that is in the config."""
        present = [stage for stage in stages if stage in scope.present]
        if present and name not in self.model_fields_set:
            self.assign(name, {"from": present[0]})

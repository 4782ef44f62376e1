"""What the sections that run once for each stock have in common."""

from typing import Any

from bycatch_risk.inputs.fields import Name, Several
from bycatch_risk.inputs.stage_settings import Overrides, Scope, StageSettings


def with_long_spellings(values: Any, **synonyms: str) -> Any:
    """Return a section with a top-level `from` moved under `stock`, and synonyms replaced."""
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
    """The stocks to assess. The default is every stock that the tables name."""
    per_stock: Overrides = {}
    """Settings that differ for individual stocks, by the stock's name. A scenario's own settings
    take precedence over these."""

    def link_if_unset(self, scope: Scope, name: str, *stages: str) -> None:
        """Link an unset field to the first of these stages that is in the config."""
        present = [stage for stage in stages if stage in scope.present]
        if present and name not in self.model_fields_set:
            self.assign(name, {"from": present[0]})

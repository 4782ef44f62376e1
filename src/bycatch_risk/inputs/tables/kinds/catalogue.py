"""Every kind of table, by the name that config fields give to `table_kind`."""

from bycatch_risk.inputs.tables.draft import Kind
from bycatch_risk.inputs.tables.kinds import (
    agency,
    biology,
    fishery,
    hauls,
    mortality,
    records,
    surveys,
)

KINDS: dict[str, Kind] = {
    "maturity": biology.MATURITY,
    "survivorship": biology.SURVIVORSHIP,
    "sensitivity_cases": biology.SENSITIVITY_CASES,
    "rates": fishery.RATES,
    "effort": fishery.EFFORT,
    "observer": fishery.OBSERVER,
    "hauls": hauls.HAULS,
    "fleet": hauls.FLEET,
    "estimates": mortality.ESTIMATES,
    "mortality": mortality.MORTALITY,
    "stocks": agency.STOCKS,
    "past_limits": agency.PAST_LIMITS,
    "catches": fishery.CATCHES,
    "limits_in_force": fishery.LIMITS_IN_FORCE,
    "surveys": surveys.SURVEYS,
    "quantiles": records.QUANTILES,
    "published": records.PUBLISHED,
    "truth": records.TRUTH,
    "sources": records.SOURCES,
}

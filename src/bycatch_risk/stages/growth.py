"""The one growth rate that a rule assumes, where a whole distribution is given."""

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.context import Context


def median_growth(context: Context, quantity: Uncertain) -> Estimate:
    """From an earlier case, it is the figure that that case reports."""
    if not (source := context.source(quantity)):
        return Estimate(context.distribution(quantity).at(0.5))
    name = next((name for name in ("r_max_p50", "r_after_p50") if name in source), "r_p50")
    return source.estimate(name)

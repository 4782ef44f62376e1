"""Gathers the estimates and compares them with published values."""

from bycatch_risk.assessment.collect import collect_estimates
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(collect_estimates)

"""Projects the population and counts its risks."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.pva.results import PvaResults
from bycatch_risk.stages.pva.run import run

if __name__ == "__main__":
    perform(stage(PvaResults, run))

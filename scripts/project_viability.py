"""Projects the population and counts its risks."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.pva.run import run
from bycatch_risk.stages.pva.settings import Pva

if __name__ == "__main__":
    perform(stage(Pva, run))

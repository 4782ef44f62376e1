"""Projects the population and counts its risks."""

from bycatch_risk.inputs.sections.pva import Pva
from bycatch_risk.results.context import stage
from bycatch_risk.results.job import perform
from bycatch_risk.results.stages.pva import run

if __name__ == "__main__":
    perform(stage(Pva, run))

"""Projects the population under each level of bycatch."""

from bycatch_risk.results.context import stage
from bycatch_risk.results.order import perform
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.outlook.run import run

if __name__ == "__main__":
    perform(stage(OutlookResults, run))

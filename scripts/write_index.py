"""Writes the page that links the reports of a run."""

from bycatch_risk.report.render.index import write_index
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(write_index)

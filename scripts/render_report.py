"""Renders the report in one language and one format."""

from bycatch_risk.assessment.report.pages_job import render_report
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(render_report)

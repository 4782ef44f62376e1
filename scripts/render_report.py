"""Renders the report in one language, as HTML, PDF and a plain summary."""

from bycatch_risk.assessment.report.pages_job import render_report
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(render_report)

"""Draws the report's figures in one language."""

from bycatch_risk.assessment.report.figures_job import draw_figures
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(draw_figures)

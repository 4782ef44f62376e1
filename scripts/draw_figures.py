"""Draws the report's figures in one language."""

from bycatch_risk.report.render.figures import draw_figures
from bycatch_risk.results.job import perform

if __name__ == "__main__":
    perform(draw_figures)

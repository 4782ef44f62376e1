"""Writes the report's tables as CSV files and one workbook."""

from bycatch_risk.assessment.report.tables_job import write_tables
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(write_tables)

"""The job that writes the report's tables as CSV files and one workbook."""

from bycatch_risk.assessment.report.build import document_for
from bycatch_risk.report.document import Table
from bycatch_risk.report.render.spreadsheets import render_csv, render_workbook
from bycatch_risk.results.job import Files, Job


def write_tables(job: Job) -> Files:
    """Return a CSV file of each table in each language, and a workbook in the first language."""
    documents = [document_for(job, language) for language in job.settings["languages"]]
    files = {
        f"tables/{document.language}/{table.key}.csv": render_csv(table)
        for document in documents
        for table in document.blocks(Table, with_unprinted=True)
    }
    return files | {"tables.xlsx": render_workbook(documents[0])}

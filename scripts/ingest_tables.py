"""Reads the tables and stores them as they were understood."""

from bycatch_risk.results.ingest import ingest_tables
from bycatch_risk.results.order import perform

if __name__ == "__main__":
    perform(ingest_tables)

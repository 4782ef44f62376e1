"""What one stage adds to each part of the report."""

from dataclasses import dataclass, field
from typing import TypeVar

from bycatch_risk.report.document import Block, Figure, Table
from bycatch_risk.report.finding import Finding

Exhibit = TypeVar("Exhibit", bound=Table | Figure)


@dataclass
class Chapter:
    findings: list[Finding] = field(default_factory=list)  # for page one
    title: str = ""  # where the stage's usual title would not be true
    methods: list[Block] = field(default_factory=list)
    results: list[Block] = field(default_factory=list)
    options: list[Block] = field(default_factory=list)
    diagnostics: list[Block] = field(default_factory=list)
    references: list[str] = field(default_factory=list)  # keys of references.yaml


def annexed(*blocks: Exhibit | None) -> list[Exhibit]:
    """Return these tables and figures, marked to be printed at the back."""
    kept = [block for block in blocks if block]
    for block in kept:
        block.place = "annex"
    return kept


def file_only(*blocks: Exhibit | None) -> list[Exhibit]:
    """Return these tables and figures, marked to be written as files but not printed."""
    kept = [block for block in blocks if block]
    for block in kept:
        block.place = "file"
    return kept


def unless_one_row(table: Table) -> Table:
    """Return the table, marked as file-only if it has just the one row that the text gives."""
    if len(table.rows) < 2:
        table.place = "file"
    return table

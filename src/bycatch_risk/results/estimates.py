"""estimates.csv, and the other plain tables that results are stored in."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import NamedTuple

ESTIMATES = "estimates.csv"


class EstimateRow(NamedTuple):
    stage: str
    subject: str
    scenario: str
    quantity: str
    value: float
    mc_error: float  # the Monte Carlo standard error; 0 where nothing was simulated

    @property
    def key(self) -> tuple[str, str, str, str]:
        """The stage, subject, scenario and quantity, which identify the row."""
        return self.stage, self.subject, self.scenario, self.quantity


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """Return a CSV file in UTF-8, with the same line endings on every platform."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(rows)
    return text.getvalue().encode()


def csv_records(content: bytes) -> list[dict[str, str]]:
    """Return the rows of a CSV file as text, by column name."""
    return list(csv.DictReader(io.StringIO(content.decode(), newline="")))


def _exact(number: float) -> str:
    return repr(float(number)).removesuffix(".0")


def estimates_bytes(rows: Iterable[EstimateRow]) -> bytes:
    """Return the content of estimates.csv, with every number at full precision."""
    cells = ((*row.key, _exact(row.value), _exact(row.mc_error)) for row in rows)
    return csv_bytes(EstimateRow._fields, cells)


def parse_estimates(content: bytes) -> list[EstimateRow]:
    """Return the rows of estimates.csv, given its content."""
    return [
        EstimateRow(
            row["stage"],
            row["subject"],
            row["scenario"],
            row["quantity"],
            float(row["value"]),
            float(row["mc_error"]),
        )
        for row in csv_records(content)
    ]

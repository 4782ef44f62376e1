"""What one case writes into its folder, and how it is read back."""

import json
import math
from collections.abc import Mapping
from copy import copy
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.results.estimates import ESTIMATES, EstimateRow, estimates_bytes, parse_estimates
from bycatch_risk.results.job import Files, json_bytes

FACTS = "facts.json"
DRAWS = "draws"
RUNS = "runs"  # draws that no later stage can take
MOST_DRAWS_STORED = 100_000
INTERVAL = {"p025": 0.025, "p50": 0.5, "p975": 0.975}
INTERVAL_90 = {"p05": 0.05, "p50": 0.5, "p95": 0.95}


def subject_of(stock: str, part: object) -> str:
    """Return the subject that names a year or a source within a stock, as in "stock:2005"."""
    return f"{stock}:{part}" if stock else str(part)


class MissingResultError(LookupError):
    """A case has not stored a result that is required of it."""


class CaseWriter:
    """Collects the estimates, flags, facts, verdicts and series of one case."""

    def __init__(self, key: CaseKey) -> None:
        self.key = key
        self.rows: list[EstimateRow] = []
        self.flags: list[Note] = []
        self.facts: dict[str, Any] = {}
        self.verdicts: dict[str, str] = {}
        self.series: Files = {}
        self.columns: dict[str, set[str]] = {}  # of each series
        self._error_factor = 1.0

    def widening(self, error_factor: float) -> Self:
        """Return a writer into the same case, which multiplies each Monte Carlo error by this.

        It is for results whose inputs are themselves a finite set of draws.
        """
        writer = copy(self)
        writer._error_factor = error_factor
        return writer

    def add(self, quantity: str, estimate: Estimate | float, subject: str | None = None) -> None:
        """Add an estimate, by default for the case's own subject.

        A value that is not finite gets no row. An error that is not finite is stored as the
        magnitude of the value.
        """
        value, error = estimate if isinstance(estimate, Estimate) else (estimate, 0.0)
        if math.isfinite(value):
            stage, stock, scenario = self.key
            subject = stock if subject is None else subject
            error = error * self._error_factor if math.isfinite(error) else abs(value)
            self.rows.append(EstimateRow(stage, subject, scenario, quantity, value, error))

    def add_part(self, quantity: str, estimate: Estimate | float, part: object) -> None:
        """Add an estimate for one year, source or stratum of the case's stock."""
        self.add(quantity, estimate, subject_of(self.key.subject, part))

    def add_quantiles(self, name: str, draws: Floats, levels: dict[str, float] = INTERVAL) -> None:
        """Add quantiles of the draws as `name_suffix`, by default the median and 95% interval."""
        for suffix, level in levels.items():
            self.add(f"{name}_{suffix}", monte_carlo.quantile(draws, level))

    def flag(self, code: str, **details: str | float) -> None:
        """Record a warning by its code, with the values that its wording needs."""
        self.flags.append(Note(code, details))

    def reaches(self, probability: Estimate, threshold: float) -> bool:
        """Return whether a simulated probability is at or above a verdict's threshold.

        The case is flagged as borderline if they differ by less than two Monte Carlo errors.
        """
        close = abs(probability.value - threshold) < 2 * probability.error * self._error_factor
        if close and all(flag.code != "borderline" for flag in self.flags):
            self.flag("borderline")
        return probability.value >= threshold

    def add_series(self, name: str, columns: Mapping[str, ArrayLike]) -> None:
        """Store columns of equal length as `name.csv`, keeping at most MOST_DRAWS_STORED rows."""
        self.columns[name] = set(columns)
        values = np.column_stack([np.asarray(column, float) for column in columns.values()])
        kept, line = values[:MOST_DRAWS_STORED], ",".join(["%.9g"] * len(columns)) + "\n"
        body = line * len(kept) % tuple(kept.ravel().tolist())  # several times savetxt's speed
        self.series[f"{name}.csv"] = f"{','.join(columns)}\n{body}".encode()

    def files(self) -> Files:
        """Return the content of every file of the case, by name."""
        facts = {"flags": [asdict(flag) for flag in self.flags], "unchallenged": self.verdicts}
        return {
            ESTIMATES: estimates_bytes(self.rows),
            FACTS: json_bytes(facts | self.facts),
            **self.series,
        }


class CaseFiles:
    """The stored files of one case. Other code reads them through the stage's typed view."""

    def __init__(self, folder: Path, key: CaseKey, rows: list[EstimateRow] | None = None) -> None:
        self.folder, self.key = folder, key
        self._series: dict[str, dict[str, Floats]] = {}
        if rows is not None:
            self.rows = rows

    @cached_property
    def rows(self) -> list[EstimateRow]:
        """The case's estimates, which are read from its folder unless they were given."""
        return parse_estimates((self.folder / ESTIMATES).read_bytes())

    @cached_property
    def _estimates(self) -> dict[tuple[str, str], Estimate]:
        return {(row.subject, row.quantity): Estimate(row.value, row.mc_error) for row in self.rows}

    @cached_property
    def _facts(self) -> dict[str, Any]:
        return dict(json.loads((self.folder / FACTS).read_bytes()))

    @cached_property
    def flags(self) -> list[Note]:
        """The warnings that the case's job raised."""
        return [Note(**flag) for flag in self._facts["flags"]]

    def flagged(self, code: str) -> Note | None:
        """Return the first flag with this code, or None."""
        return next((flag for flag in self.flags if flag.code == code), None)

    def estimate(self, quantity: str, subject: str) -> Estimate:
        """Return a stored quantity with its Monte Carlo error, or raise MissingResultError."""
        if (subject, quantity) not in self._estimates:
            raise self._missing(f"{quantity} of '{subject}'" if subject else quantity)
        return self._estimates[subject, quantity]

    def fact(self, name: str) -> Any:
        """Return an entry of facts.json, or raise MissingResultError."""
        if name not in self._facts:
            raise self._missing(name)
        return self._facts[name]

    def _missing(self, name: str) -> MissingResultError:
        return MissingResultError(f"{self.folder} holds no {name}.")

    def parts(self, quantity: str) -> dict[str, float]:
        """Return a quantity's values by year, source or stratum."""
        start = len(subject_of(self.key.subject, ""))
        return {row.subject[start:]: row.value for row in self.rows if row.quantity == quantity}

    def has_series(self, name: str) -> bool:
        """Return whether the case stored `name.csv`."""
        return (self.folder / f"{name}.csv").exists()

    def series(self, name: str) -> dict[str, Floats]:
        """Return the columns of `name.csv` as arrays, or raise MissingResultError."""
        if name not in self._series:
            if not self.has_series(name):
                raise self._missing(f"{name}.csv")
            with (self.folder / f"{name}.csv").open(encoding="utf-8") as file:
                header = file.readline().strip().split(",")
                columns = np.loadtxt(file, delimiter=",", ndmin=2).T
            self._series[name] = dict(zip(header, columns, strict=True))
        return dict(self._series[name])

"""The finished results of one assessment, read from their folder."""

import io
import json
import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.results.case_files import DRAWS, RUNS, CaseFiles
from bycatch_risk.results.comparison import COMPARISON, Comparison, parse_comparison
from bycatch_risk.results.doubts import DOUBTS, Doubt
from bycatch_risk.results.estimates import EstimateRow, parse_estimates
from bycatch_risk.results.job import RESULTS_FORMAT
from bycatch_risk.results.manifest import MANIFEST, CaseRecord
from bycatch_risk.results.previous import PREVIOUS
from bycatch_risk.results.stored_tables import INPUTS, stored_tables

if TYPE_CHECKING:
    import pandas as pd

_FRAMES = ("estimates", "verdicts", "warnings")


class Results:
    """The finished results of one assessment, read from the folder `results/NAME`.

    Use `value` for one number, and `frame` or `draws` for many. Opening a folder that has no
    finished results, or has results in another format, raises InputError.
    """

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = Path(folder)
        try:
            self.manifest: dict[str, Any] = json.loads((self.folder / MANIFEST).read_bytes())
            version = self.manifest["format"]
        except (OSError, ValueError, KeyError, TypeError):
            cause = "there are no finished results here."
            raise refuse(
                str(folder), cause, "name a folder results/NAME that a run wrote."
            ) from None
        if version != RESULTS_FORMAT:
            cause = f"the results have format {version}, and this release reads {RESULTS_FORMAT}."
            raise refuse(str(folder), cause, "install a newer bycatch-risk.")
        # Read now, as a later run may replace them while this object is still in use.
        self._files = {name: self._on_disk(name) for name in _FRAMES}

    def _on_disk(self, name: str) -> bytes | None:
        path = self.folder / f"{name}.csv"
        return path.read_bytes() if path.is_file() else None

    def _as_opened(self, name: str) -> bytes:
        if (content := self._files[name]) is None:
            why = " Release 1.0 stored no warnings." if name == "warnings" else ""
            cause = f"these results have no {name}.csv.{why}"
            raise refuse(str(self.folder), cause, "run the assessment again.")
        return content

    @property
    def seed(self) -> int:
        """The seed from which every random stream of the assessment derives."""
        return int(self.manifest["seed"])

    @property
    def year(self) -> int:
        """The year of the assessment, as stated in the config or taken from its dated tables."""
        if self.manifest.get("year") is None:
            is_old = "year" not in self.manifest
            why = "release 1.0 stored none" if is_old else "none of its tables is dated"
            cause = f"this assessment has no year, because {why}."
            raise refuse(str(self.folder), cause, "state `year` in the config, and run it again.")
        return int(self.manifest["year"])

    @cached_property
    def records(self) -> list[CaseRecord]:
        """The manifest's record of each case."""
        return [CaseRecord.from_json(entry) for entry in self.manifest["cases"]]

    @cached_property
    def estimates(self) -> list[EstimateRow]:
        """The rows of estimates.csv, as they were when the results were opened."""
        return parse_estimates(self._as_opened("estimates"))

    @cached_property
    def by_key(self) -> dict[tuple[str, str, str, str], EstimateRow]:
        """The estimates by stage, subject, scenario and quantity."""
        return {row.key: row for row in self.estimates}

    @cached_property
    def by_case(self) -> dict[tuple[str, str, str], list[EstimateRow]]:
        """The estimates by stage, stock and scenario.

        A case also holds the subjects within its stock: years, sources and parameter sets.
        """
        cases = {record.key for record in self.records}
        grouped: dict[tuple[str, str, str], list[EstimateRow]] = {}
        for row in self.estimates:
            stock = row.subject
            while stock and (row.stage, stock, row.scenario) not in cases:
                stock = stock.rpartition(":")[0]
            grouped.setdefault((row.stage, stock, row.scenario), []).append(row)
        return grouped

    def value(self, stage: str, quantity: str, subject: str = "", scenario: str = BASE) -> float:
        """Return one value of estimates.csv, or raise KeyError if there is no such estimate."""
        return self.by_key[stage, subject, scenario, quantity].value

    def frame(self, name: str) -> "pd.DataFrame":
        """Return the table `estimates`, `verdicts` or `warnings` as a DataFrame.

        Names stay text, even "2005", "NA" or a blank. Raise KeyError for any other table, and
        InputError if these results lack the file.
        """
        import pandas as pd  # late, as planning must start quickly

        if name not in _FRAMES:
            raise KeyError(f"There is no frame '{name}'. Choose from: {listing(_FRAMES)}.")
        frame = pd.read_csv(io.BytesIO(self._as_opened(name)), dtype=str, keep_default_na=False)
        return frame.astype({"value": float, "mc_error": float}) if name == "estimates" else frame

    def draws(self, stage: str, subject: str = "", scenario: str = BASE) -> "pd.DataFrame":
        """Return a case's Monte Carlo draws as a DataFrame, with one row for each draw.

        Raise KeyError if the case has none, and InputError if a later run has replaced the results.
        """
        import pandas as pd

        if self._on_disk("estimates") != self._files["estimates"]:
            cause = "a later run has replaced these results, and their draws."
            raise refuse(str(self.folder), cause, "give each run that you compare its own `out`.")
        files = {
            record.key: path
            for record in self.records
            for name in (DRAWS, RUNS)
            if (path := self.folder / record.folder / f"{name}.csv").is_file()
        }
        if (key := CaseKey(stage, subject, scenario)) not in files:
            known = listing([str(tuple(other)) for other in files]) or "none"
            raise KeyError(f"{tuple(key)} has no draws. These cases have: {known}.")
        return pd.read_csv(files[key], dtype=float)

    @cached_property
    def comparison(self) -> list[Comparison]:
        """The rows of comparison.csv, which compare the estimates with published values."""
        return parse_comparison((self.folder / COMPARISON).read_bytes())

    @cached_property
    def tables(self) -> dict[str, Table]:
        """The input tables as they were read, by key."""
        return stored_tables(self.folder)

    @cached_property
    def previous(self) -> "Results | None":
        """The estimates, verdicts and tables of the assessment that the config names as earlier."""
        folder = self.folder / INPUTS / PREVIOUS
        return Results(folder) if (folder / MANIFEST).is_file() else None

    @cached_property
    def doubts(self) -> dict[CaseKey, list[Doubt]]:
        """The doubts about each case that has any."""
        entries = json.loads((self.folder / DOUBTS).read_bytes())
        return {CaseKey(*e["key"]): list(map(Doubt.from_json, e["doubts"])) for e in entries}

    @cached_property
    def doubted_flags(self) -> dict[tuple[str, str], set[str]]:
        """The codes of the doubts about base cases, by the stage that owns them and by stock."""
        codes: dict[tuple[str, str], set[str]] = {}
        for key in (record.key for record in self.records if record.is_base):
            for doubt in self.doubts.get(key, ()):
                codes.setdefault((doubt.owner, key.subject), set()).add(doubt.reason.code)
        return codes

    @cached_property
    def views(self) -> dict[type, dict[CaseKey, Any]]:
        """The typed views that have been opened, which each view class keeps here."""
        return {}

    def files_of(self, record: CaseRecord) -> CaseFiles:
        """Return the stored files of one case.

        Its rows come from the assessment's estimates.csv, which also has the estimates that span
        cases.
        """
        return CaseFiles(self.folder / record.folder, record.key, self.by_case.get(record.key, []))

    @cached_property
    def _base_keys(self) -> dict[tuple[str, str], list[CaseKey]]:
        keys: dict[tuple[str, str], list[CaseKey]] = {}
        for record in self.records:
            if record.is_base:
                keys.setdefault(record.key[:2], []).append(record.key)
        return keys

    def base_keys(self, stage: str, stock: str) -> list[CaseKey]:
        """Return the keys of a stock's base cases, or else of the cases for all stocks."""
        return self._base_keys.get((stage, stock)) or self._base_keys.get((stage, ""), [])


class UnfinishedResults(Results):
    """The cases of a run whose manifest and estimates.csv are still to be written."""

    def __init__(self, folder: Path, manifest: dict[str, Any]) -> None:
        self.folder, self.manifest, self.doubts = folder, manifest, {}

    @cached_property
    def estimates(self) -> list[EstimateRow]:
        cases = (CaseFiles(self.folder / record.folder, record.key) for record in self.records)
        return [row for case in cases for row in case.rows]

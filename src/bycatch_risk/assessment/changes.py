"""What differs between two assessments: key figures, verdicts, tables, settings and software."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.assessment.corrections import Corrections
from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Row, Table
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.rules import RULES
from bycatch_risk.results.estimates import EstimateRow, csv_records
from bycatch_risk.results.manifest import VERDICTS, CaseRecord
from bycatch_risk.results.store import Results

# By stage, in the order in which a reader needs them.
KEY_FIGURES = {
    "limits": (
        "bycatch_mean",
        *(f"{rule}_limit" for rule in RULES),
        "abundance",
        "nmin",
        "recovery_factor",
        *(f"{rule}_p_exceed" for rule in RULES),
    ),
    "bycatch": ("total_mean",),
    "stock_fit": ("depletion_p50",),
    "outlook": ("present_p_objective", "advised_deaths"),
    "pva": ("p_goal",),
    "life_tables": ("r_max_p50",),
    "leslie": ("lambda",),
    "maturity": ("afr",),
}
_HIDDEN: type = SkipJsonSchema  # marks the keys that the config cannot state
ERRORS_ALLOWED = 4  # a smaller difference may be only Monte Carlo error


class FigureChange(NamedTuple):
    key: CaseKey
    quantity: str
    before: EstimateRow | None
    after: EstimateRow | None

    @property
    def has_moved(self) -> bool:
        """Whether the figure was added or removed, or changed beyond Monte Carlo error."""
        if not (self.before and self.after):
            return True
        noise = ERRORS_ALLOWED * math.hypot(self.before.mc_error, self.after.mc_error)
        return not math.isclose(self.before.value, self.after.value, rel_tol=1e-4, abs_tol=noise)


class VerdictChange(NamedTuple):
    key: CaseKey
    question: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class TableChange:
    """A table that was added, removed or altered. It lists years, if its rows have them."""

    before: Table | None
    after: Table | None
    added: tuple[int, ...] = ()
    removed: tuple[int, ...] = ()
    revised: tuple[int, ...] = ()

    @property
    def is_only_read_differently(self) -> bool:
        """Whether the file is unchanged, so that only its interpretation differs."""
        return bool(self.before and self.after and self.before.sha256 == self.after.sha256)


class SettingChange(NamedTuple):
    key: str  # with its section, as in limits.pbr.recovery_factor
    before: Any
    after: Any


@dataclass(frozen=True)
class Changes:
    years: tuple[int | None, int | None]
    releases: tuple[str, str]
    figures: list[FigureChange]
    verdicts: list[VerdictChange]
    tables: list[TableChange]
    yearly_deaths: list[FigureChange]  # of the years that those tables add or revise
    cases_added: list[CaseKey]
    cases_removed: list[CaseKey]
    settings: list[SettingChange]
    corrections: list[str]  # the codes of those that reach a key figure which moved

    @property
    def changed_verdicts(self) -> list[VerdictChange]:
        """The verdicts that both assessments give, and that differ."""
        return [v for v in self.verdicts if v.before and v.after and v.before != v.after]


def changes_between(old: Results, new: Results) -> Changes:
    """Return what differs. `old` needs only its manifest, estimates, verdicts and tables."""
    before, after = ({record.key: record for record in side.records} for side in (old, new))
    figures, corrections = list(_figures(old, new)), Corrections(old, new)
    reached = (corrections.all_behind(f.before) for f in figures if f.before and f.has_moved)
    shared = [(before[key], after[key]) for key in after if key in before]
    settings = [SettingChange("seed", old.seed, new.seed)] if old.seed != new.seed else []
    settings += (change for pair in shared for change in _settings(*pair))
    tables = list(_tables(old, new))
    return Changes(
        (old.manifest.get("year"), new.manifest.get("year")),
        (old.manifest["versions"]["bycatch-risk"], new.manifest["versions"]["bycatch-risk"]),
        figures,
        _verdicts(old, new),
        tables,
        list(_yearly_deaths(old, new, tables)),
        [key for key in after if key not in before and not after[key].variant],
        [key for key in before if key not in after and not before[key].variant],
        list({repr(change): change for change in settings}.values()),
        list(dict.fromkeys(correction.code for found in reached for correction in found)),
    )


def _main_cases(old: Results, new: Results) -> list[CaseKey]:
    records = (record for side in (new, old) for record in side.records)
    return list(dict.fromkeys(record.key for record in records if record.is_base))


def _key_figure(results: Results, key: CaseKey, quantity: str) -> EstimateRow | None:
    """Return a figure's row. Of a limit's two probabilities, its verdict rests on the higher."""
    rows = (results.by_key.get((*key, name)) for name in (quantity, f"{quantity}_true_N"))
    return max(filter(None, rows), key=lambda row: row.value, default=None)


def _figures(old: Results, new: Results) -> Iterator[FigureChange]:
    cases, given = _main_cases(old, new), set[tuple[float | None, ...]]()
    for stage, quantities in KEY_FIGURES.items():
        for key in (key for key in cases if key.stage == stage):
            for quantity in quantities:
                before, after = (_key_figure(side, key, quantity) for side in (old, new))
                values = tuple(row.value if row else None for row in (before, after))
                # The limits repeat the bycatch stage's mean, unless they take other deaths.
                if (before or after) and not (stage == "bycatch" and values in given):
                    yield FigureChange(key, quantity, before, after)
                    given |= {values} if quantity == "bycatch_mean" else set()


def _yearly_deaths(old: Results, new: Results, tables: list[TableChange]) -> Iterator[FigureChange]:
    """Yield the mortality of each year whose data changed, if there is only one stock."""
    for year in sorted({year for table in tables for year in table.added + table.revised}):
        key = CaseKey("bycatch", str(year), BASE)
        before, after = (side.by_key.get((*key, "total")) for side in (old, new))
        if after and (change := FigureChange(key, "total", before, after)).has_moved:
            yield change


def _verdicts(old: Results, new: Results) -> list[VerdictChange]:
    scenarios = {(key.stage, key.scenario) for key in _main_cases(old, new)}
    before, after = (
        {
            (CaseKey(row["stage"], row["subject"], row["scenario"]), row["question"]): row[
                "verdict"
            ]
            for row in csv_records((side.folder / VERDICTS).read_bytes())
            if (row["stage"], row["scenario"]) in scenarios
            # The outlook's other options follow from its highest mortality, a key figure.
            and (row["stage"] != "outlook" or row["question"] == "present")
        }
        for side in (old, new)
    )
    found = [VerdictChange(*key, before.get(key), after.get(key)) for key in after | before]
    return sorted(found, key=lambda verdict: verdict.key.stage != "limits")


def paired_tables(old: Results, new: Results) -> Iterator[tuple[Table | None, Table | None]]:
    """Yield each table then and now, pairing a new file with a removed one of the same kind."""
    gone = [table for key, table in old.tables.items() if key not in new.tables]
    for key, after in new.tables.items():
        before = old.tables.get(key)
        if not before and (before := next((t for t in gone if t.kind == after.kind), None)):
            gone.remove(before)
        yield before, after
    yield from ((table, None) for table in gone)


def _tables(old: Results, new: Results) -> Iterator[TableChange]:
    for before, after in paired_tables(old, new):
        if not (before and after):
            yield TableChange(before, after)
        elif change := _altered(before, after):
            yield change


def _altered(before: Table, after: Table) -> TableChange | None:
    # A later release may keep more of each row, which is no change in the data.
    kept = [{name for row in table.rows for name in row} for table in (before, after)]
    columns = sorted(kept[0] & kept[1] if before.sha256 == after.sha256 else kept[0] | kept[1])

    def by_year(rows: list[Row]) -> dict[int, list[list[object]]]:
        years: dict[int, list[list[object]]] = {}
        for row in rows:
            years.setdefault(row.get("year", 0), []).append(
                [row.get(name) or 0 for name in columns]
            )
        return years

    old, new = by_year(before.rows), by_year(after.rows)
    if old == new:
        return None
    revised = (year for year in old.keys() & new.keys() if year and old[year] != new[year])
    added, removed = (filter(None, a.keys() - b.keys()) for a, b in ((new, old), (old, new)))
    return TableChange(before, after, *(tuple(sorted(each)) for each in (added, removed, revised)))


def _settings(before: CaseRecord, after: CaseRecord) -> Iterator[SettingChange]:
    """Yield the changed settings.

    Both sides pass through the current model, so a new key at its default is not a change.
    """
    stage = after.key.stage
    try:
        old, new = (_stated(SECTIONS[stage].model_validate(r.settings)) for r in (before, after))
    except ValidationError:
        old, new = before.settings, after.settings
    named = f"{stage}.scenarios.{after.family}" if after.family != BASE else stage
    yield from _differences(named, old, new)


def _differences(key: str, before: Any, after: Any) -> Iterator[SettingChange]:
    if isinstance(before, dict) and isinstance(after, dict):
        for name in before | after:
            yield from _differences(f"{key}.{name}", before.get(name), after.get(name))
    elif before != after:
        yield SettingChange(key, before, after)


def _stated(value: Any) -> Any:
    """Return settings as a config would state them, less what follows from the tables."""
    if isinstance(value, TableRef):
        return "table"
    if isinstance(value, Uncertain) and value.survey_year is not None:
        return {"from": "surveys"}
    if isinstance(value, Uncertain) and value.fixed is not None:
        return value.fixed
    if isinstance(value, BaseModel):
        fields = type(value).model_fields
        return {
            fields[name].alias or name: _stated(item)
            for name, item in value
            if item not in (None, {})
            and not any(isinstance(mark, _HIDDEN) for mark in fields[name].metadata)
        }
    if isinstance(value, dict):
        return {name: _stated(item) for name, item in value.items()}
    return list(map(_stated, value)) if isinstance(value, list | tuple) else value

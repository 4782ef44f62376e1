"""Numbers that a later release corrected, so that rerunning an older archive can name the cause.

docs/upgrading.md explains each.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.results.estimates import EstimateRow
from bycatch_risk.results.manifest import CaseRecord
from bycatch_risk.results.store import Results

Release = tuple[int, ...]
_DEATHS_IN_LIMITS = r"bycatch_.*|.*_p_exceed|uncertainty_share_.*"
_PROJECTED = r"(?!lambda|generation_time|stage_).*"


@dataclass(frozen=True)
class Correction:
    release: Release
    what: str
    # Whether it reaches a case. Takes the case as stored, and all cases as they are now.
    reaches: Callable[[CaseRecord, dict[CaseKey, CaseRecord]], bool]
    quantities: dict[str, str]  # by stage, a pattern for those that it can move


def _deaths_from(record: CaseRecord, stage: str) -> list[CaseKey]:
    deaths = (
        record.settings.get("bycatch") or record.settings.get("removals", {}).get("animals") or {}
    )
    return [link for link in record.links if link.stage == stage == deaths.get("from")]


def _uses_observers(record: CaseRecord, cases: dict[CaseKey, CaseRecord]) -> bool:
    sources = [record, *(cases[key] for key in _deaths_from(record, "bycatch") if key in cases)]
    return any("observer" in source.settings for source in sources)


def _uses_fitted_deaths(record: CaseRecord, cases: dict[CaseKey, CaseRecord]) -> bool:
    return bool(_deaths_from(record, "stock_fit"))


def _tested_other_settings(record: CaseRecord, cases: dict[CaseKey, CaseRecord]) -> bool:
    now = cases.get(record.key, record)
    names = ("recovery_factor", "pbr_r_max", "r_max")
    return any(record.settings.get(name) != now.settings.get(name) for name in names)


CORRECTIONS = (
    Correction(
        (1, 1),
        "draws from observer records now allow for a stratum that saw no death",
        _uses_observers,
        {"bycatch": r"total_(mean|cv|p\d+)", "limits": _DEATHS_IN_LIMITS, "pva": _PROJECTED},
    ),
    Correction(
        (1, 1),
        "a stock fit now passes on the deaths as reported, not 1 + CV² times them",
        _uses_fitted_deaths,
        {"limits": _DEATHS_IN_LIMITS, "pva": _PROJECTED},
    ),
    Correction(
        (1, 1),
        "a test of rules on a generic stock now uses the PBR settings stated in limits",
        _tested_other_settings,
        {"rule_test": ".*"},
    ),
)


def release_of(results: Results) -> Release:
    return tuple(map(int, re.findall(r"\d+", results.manifest["versions"]["bycatch-risk"])))


class Corrections:
    """Those made between two sets of results of one config."""

    def __init__(self, old: Results, new: Results) -> None:
        self._since = [c for c in CORRECTIONS if release_of(old) < c.release <= release_of(new)]
        self._old, self._new = ({r.key: r for r in side.records} for side in (old, new))

    def behind(self, row: EstimateRow) -> Correction | None:
        stage, subject, scenario, quantity = row.key
        record = self._old.get(CaseKey(stage, subject, scenario))
        for correction in self._since:
            pattern = correction.quantities.get(stage)
            if (
                record
                and pattern
                and re.fullmatch(pattern, quantity)
                and correction.reaches(record, self._new)
            ):
                return correction
        return None

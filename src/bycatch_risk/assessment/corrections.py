"""Numbers that a later release corrected, so that rerunning an older archive can name the cause.

docs/upgrading.md explains each.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.results.estimates import EstimateRow
from bycatch_risk.results.manifest import CaseRecord
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import View
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.stock_fit.results import StockFitResults
from bycatch_risk.stages.surveys.results import SurveysResults

Release = tuple[int, ...]
_DEATHS_IN_LIMITS = r"bycatch_.*|.*_p_exceed|uncertainty_share_.*"
_TO_SETTLE = r".*_to_settle"
_PROJECTED = r"(?!lambda|generation_time|stage_).*"


class Rerun:
    """The cases of one config, as they were stored and as they are now."""

    def __init__(self, old: Results, new: Results) -> None:
        self.results = new
        self.old, self.new = ({r.key: r for r in side.records} for side in (old, new))


Reach = Callable[[CaseRecord, Rerun], bool]  # whether a correction reaches a case as it was stored


@dataclass(frozen=True)
class Correction:
    release: Release
    code: str  # the key of its description in corrections.yaml
    reaches: Reach
    quantities: dict[str, str]  # by stage, a pattern for those that it can move


def _deaths_from(record: CaseRecord, stage: str) -> list[CaseKey]:
    deaths = (
        record.settings.get("bycatch") or record.settings.get("removals", {}).get("animals") or {}
    )
    return [link for link in record.links if link.stage == stage == deaths.get("from")]


def _uses_observers(record: CaseRecord, rerun: Rerun) -> bool:
    sources = [
        record,
        *(rerun.new[key] for key in _deaths_from(record, "bycatch") if key in rerun.new),
    ]
    return any("observer" in source.settings for source in sources)


def _uses_fitted_deaths(record: CaseRecord, rerun: Rerun) -> bool:
    return bool(_deaths_from(record, "stock_fit"))


def _tested_other_settings(record: CaseRecord, rerun: Rerun) -> bool:
    now = rerun.new.get(record.key, record)
    names = ("recovery_factor", "pbr_r_max", "r_max")
    return any(record.settings.get(name) != now.settings.get(name) for name in names)


def _where(view: type[View], is_corrected: Callable[[View], object]) -> Reach:
    """Return a test for the cases of one stage that are corrected, and all that draw on them.

    `is_corrected` is applied to each case as it is now.
    """

    def reaches(record: CaseRecord, rerun: Rerun) -> bool:
        stage, stock, scenario = record.key
        case = view.find(rerun.results, stock, scenario) if stage == view.stage else None
        return bool(case and is_corrected(case)) or _through_links(reaches, record, rerun)

    return reaches


def _through_links(reaches: Reach, record: CaseRecord, rerun: Rerun) -> bool:
    return any(reaches(rerun.old[key], rerun) for key in record.links if key in rerun.old)


def _has_counts_with_no_cv(case: SurveysResults) -> bool:
    lines = (case.series(stock).line for stock in case.stocks)
    return any(line and line.freedom for line in lines)


def _has_years_with_no_error(case: BycatchResults) -> bool:
    """Return whether some source has an error in only some of its years."""
    kinds: dict[str, set[bool]] = {}
    for row in case.table(case.settings.estimates).rows if case.settings.estimates else ():
        if row["mortality"] is not None:
            kinds.setdefault(row["source"], set()).add(bool(row["mortality"] and row["cv"]))
    return any(len(found) > 1 for found in kinds.values())


def _has_another_prior_on_r(record: CaseRecord, rerun: Rerun) -> bool:
    before, now = (
        r.settings.get("priors", {}).get("r") for r in (record, rerun.new.get(record.key, record))
    )
    return before != now or _through_links(_has_another_prior_on_r, record, rerun)


def _assumes_another_depletion(record: CaseRecord, rerun: Rerun) -> bool:
    now = OutlookResults.find(rerun.results, record.key.subject, record.key.scenario)
    if not now:
        return False
    is_capped = now.share_of_peak is not None
    return is_capped or record.settings.get("depletion") != now.record.settings.get("depletion")


CORRECTIONS = (
    Correction(
        (1, 1),
        "blind_stratum",
        _uses_observers,
        {"bycatch": r"total_(mean|cv|p\d+)", "limits": _DEATHS_IN_LIMITS, "pva": _PROJECTED},
    ),
    Correction(
        (1, 1),
        "fitted_deaths",
        _uses_fitted_deaths,
        {"limits": _DEATHS_IN_LIMITS, "pva": _PROJECTED},
    ),
    Correction(
        (1, 1),
        "generic_test",
        _tested_other_settings,
        {"rule_test": ".*"},
    ),
    Correction(
        (1, 3),
        "counts_trend",
        _where(SurveysResults, _has_counts_with_no_cv),
        {"surveys": "p_declining"},
    ),
    Correction(
        (1, 3),
        "none_seen",
        _where(BycatchResults, lambda case: case.no_deaths_seen),
        dict.fromkeys(("limits", "pva", "rule_test", "outlook", "monitoring"), ".*")
        | {"bycatch": r"(total|source|fishery)_(mean|cv)"},
    ),
    Correction(
        (1, 3),
        "zero_years",
        _where(BycatchResults, _has_years_with_no_error),
        {
            "bycatch": r"total_p\d+",
            "limits": _DEATHS_IN_LIMITS,
            "pva": _PROJECTED,
            "outlook": r"(present|half)_.*",
            "monitoring": _TO_SETTLE,
        },
    ),
    Correction(
        (1, 3),
        "prior_on_r",
        _has_another_prior_on_r,
        dict.fromkeys(("stock_fit", "limits", "pva", "rule_test", "outlook", "monitoring"), ".*"),
    ),
    Correction(
        (1, 3),
        "missed_trend",
        _where(StockFitResults, lambda fit: fit.recent_trend_missed),
        {"outlook": ".*"},
    ),
    Correction(
        (1, 3),
        "other_causes",
        _where(BycatchResults, lambda case: case.source_unstated),
        {
            "bycatch": "fishery_mean",
            "limits": "zmrg_.*",
            "outlook": "source_cut_share",
            "monitoring": ".*",
        },
    ),
    Correction(
        (1, 3),
        "self_reports",
        _where(
            BycatchResults,
            lambda case: case.settings.is_self_reported(case.settings.observed_source),
        ),
        {"monitoring": ".*"},
    ),
    Correction(
        (1, 3),
        "injuries",
        _where(BycatchResults, lambda case: case.serious_injuries),
        dict.fromkeys(("bycatch", "limits", "pva", "rule_test", "outlook", "monitoring"), ".*"),
    ),
    Correction(
        (1, 3),
        "default_depletion",
        _assumes_another_depletion,
        {"outlook": ".*"},
    ),
    Correction(
        (1, 3),
        "capped_by_msy",
        _where(OutlookResults, lambda case: case.has_runs and case.is_capped_by_msy),
        {"outlook": r"advised_.*|grid_.*|cut|.*cut_share"},
    ),
    Correction(
        (1, 3),
        "loss_in_test",
        _where(StockFitResults, lambda fit: fit.has_posterior and "unexplained_loss" in fit.draws),
        {"rule_test": ".*"},
    ),
    Correction(
        (1, 3),
        "recovery_years",
        lambda record, rerun: True,
        {"rule_test": r".*_recovery_years_p50"},
    ),
    Correction(
        (1, 3),
        "survey_to_settle",
        lambda record, rerun: True,
        {"monitoring": r".*_size_to_settle"},
    ),
)


def release_of(results: Results) -> Release:
    """Return the release that wrote these results, as a tuple such as (1, 3, 0)."""
    return tuple(map(int, re.findall(r"\d+", results.manifest["versions"]["bycatch-risk"])))


class Corrections:
    """The corrections made between the releases that wrote two sets of results of one config."""

    def __init__(self, old: Results, new: Results) -> None:
        self._since = [c for c in CORRECTIONS if release_of(old) < c.release <= release_of(new)]
        self._rerun = Rerun(old, new)
        # A row of a year or a source belongs to its stock's case.
        self._cases = {row.key: CaseKey(*key) for key, rows in old.by_case.items() for row in rows}

    def behind(self, row: EstimateRow) -> Correction | None:
        """Return the first correction that can move one of the earlier estimates."""
        return next(self.all_behind(row), None)

    def all_behind(self, row: EstimateRow) -> Iterator[Correction]:
        """Yield every correction that can move one of the earlier estimates."""
        record = self._rerun.old.get(self._cases[row.key])
        for correction in self._since:
            pattern = correction.quantities.get(row.stage)
            is_named = pattern and re.fullmatch(pattern, row.quantity)
            if record and is_named and correction.reaches(record, self._rerun):
                yield correction

"""A row's CV, from whichever measure of precision its table gives."""

import math
import re
from dataclasses import replace
from statistics import NormalDist

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import setting
from bycatch_risk.inputs.tables.cells import numbers
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import BadCell, Draft
from bycatch_risk.inputs.tables.headers import Match, Matches
from bycatch_risk.inputs.tables.kinds.columns import CV, SE, animals
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import LEVEL, LIMITS, Unit, searchable

_Z_95 = 1.959964  # rounded as in stored results
_LEAST_CV = 0.005  # under which an SE is taken to be in another unit than its estimate
MEASURES = ("cv", "se", "variance", "lower", "upper", "interval")


def _limit(name: str, stems: str, short: str) -> Column:
    forms = (
        "{}",
        "{}_limit",
        "{}_95",
        "{}_95_percent",
        "{}_ci",
        "ci_{}",
        "ic_{}",
        "{}_95_ci",
        "limite_{}",
    )
    longer = ("{}_95_percent_ci", "95_percent_ci_{}", "borne_{}")
    aliases = [form.format(stem) for stem in stems.split() for form in forms + longer]
    aliases += [*short.split()[1:], *(f"{stem}_limit" for stem in short.split())]
    return replace(animals(name, " ".join(aliases), required=False), on_demand=True)


def precision_columns(cv_aliases: str) -> tuple[Column, ...]:
    return (
        replace(CV, aliases=f"{CV.aliases} {cv_aliases}"),
        replace(SE, on_demand=True),
        Column("variance", "number", "var varianza variancia", False, True, on_demand=True),
        _limit("lower", "lower inferior inferieure", "low lcl lci"),
        _limit("upper", "upper superior superieure", "high ucl uci"),
        Column(
            "interval",
            "text",
            "ci ic 95_ci 95_percent_ci ci_95 ic_95 80_percent_ci 90_percent_ci confidence_interval",
            False,
            True,
            on_demand=True,
        ),
        Column(
            "level", "ratio", "confidence_level ci_level", False, True, 0.5, 0.999, stated_only=True
        ),
    )


def _level_in(match: Match) -> float | None:
    """A percentile, as in 2.5%, or the interval's own level."""
    text = re.sub(
        r"(?<![\d.])0(\d\d)(?!\d)",
        lambda m: f"{int(m[1]) / 10}",
        searchable(f"{match.above} {match.header}"),
    )
    figures = re.findall(r"(?<![\d.,^x])(\d\d?(?:[.,]\d+)?)(?![\d,^]|e\d)", text)
    if not figures:
        return None
    figure = float(figures[-1].replace(",", "."))
    figure *= 100 if figure < 1 and "%" not in text else 1
    return 1 - figure / 50 if figure < 50 else figure / 100


def note_level(draft: Draft, matches: Matches, remarks: list[str]) -> None:
    """Gives each row the level of its interval, where the headers or the notes state one."""
    if not draft.columns & set(LIMITS) or "level" in draft.columns:
        return
    lower, upper, both = (
        _level_in(matches[name][0]) if name in matches else None for name in LIMITS
    )
    if lower and upper and math.isclose((1 + lower) / 2, upper):
        upper = lower  # 5% and 95% bound a 90% interval
    remarked = {
        float((m[1] or m[2]).replace(",", ".")) / 100
        for text in remarks
        for m in LEVEL.finditer(searchable(text))
    }
    levels = {round(level, 6) for level in (lower, upper, both) if level} or remarked
    level: float | BadCell = min(levels, default=0.95)
    if len(levels) > 1 or not 0.5 <= min(levels, default=0.95) < 1:
        fix = f"state it, as in {setting('constants', level='LEVEL')}, with 0.9 for 90%."
        level = BadCell("", "the level of the interval is not clear from its headers.", fix)
    for row in draft.rows:
        row["level"] = level


def cv_of(row: Row, value: str, draft: Draft) -> float | None:
    """None where the row gives no measure of its precision, or a faulty one."""
    if row.get("cv") is not None:
        return float(row["cv"])
    for name in ("se", "variance"):
        if (spread := draft.take(row, name)) is not None:
            draft.note("cv_from_se")
            return _from_error(
                row, value, name, math.sqrt(spread) if name == "variance" else spread, draft
            )
    lower, upper = _limits_of(row, draft)
    if lower is None or upper is None:
        return None
    level = draft.take(row, "level") or 0.95
    # Limits whose headers give no unit may share that of the estimate.
    unit = draft.units.get(value, Unit())
    candidates = [(lower, upper), (lower * unit.scale, upper * unit.scale)]
    candidates += (
        [(unit.log_base ** min(lower, 300), unit.log_base ** min(upper, 300))]
        if unit.log_base
        else []
    )
    if not any(0 < low < row[value] < high for low, high in candidates):
        cause = f"the interval {lower:g} to {upper:g} must be positive and hold the estimate."
        draft.reject(row, "lower", cause, "correct it, or give a 'cv'.")
        return None
    low, high = next(ends for ends in candidates if 0 < ends[0] < row[value] < ends[1])
    draft.note("cv_from_interval", level=round(100 * level, 4))
    score = _Z_95 if level == 0.95 else NormalDist().inv_cdf((1 + level) / 2)
    return cv_for(math.log(high / low) / (2 * score))


def cv_for(log_sd: float) -> float:
    return math.sqrt(math.expm1(min(log_sd, 20) ** 2))


def _from_error(row: Row, value: str, name: str, error: float, draft: Draft) -> float | None:
    of_error, of_value = (draft.units.get(key, Unit()) for key in (name, value))
    if base := of_error.log_base or (0 if of_error.stated else of_value.log_base):
        return cv_for(error * math.log(base))
    # An error whose header gives no unit is in animals or in the estimate's unit. Only one can fit.
    scales = dict.fromkeys([1] if of_error.stated else [1, of_value.scale])
    cvs = [error * scale / float(row[value]) for scale in scales]
    fitting = [cv for cv in cvs if _LEAST_CV <= cv <= LARGEST_CV]
    if len(cvs) == 1 or not error:
        return cvs[0]
    if len(fitting) == 1:
        if fitting[0] != cvs[0]:
            draft.note(
                "shared_unit",
                column=draft.headers.get(name, name),
                header=draft.headers.get(value, value),
            )
        return fitting[0]
    factor = of_value.scale ** (2 if name == "variance" else 1)
    options = " or ".join(setting("scale", {name: f"{scale:g}"}) for scale in (factor, 1))
    draft.reject(
        row,
        name,
        f"it may or may not share the unit of '{draft.headers.get(value, value)}'.",
        f"add {options}.",
    )
    return None


def _limits_of(row: Row, draft: Draft) -> tuple[float | None, float | None]:
    if (
        not (text := draft.take(row, "interval"))
        or numbers.is_blank(text)
        or row.get("lower") is not None
    ):
        return draft.take(row, "lower"), draft.take(row, "upper")
    parts = re.split(r"\s*(?:[-–—;]|\bto\b|\ba\b|, )\s*", text.strip("()[] "))
    marks = [draft.ref.decimal] if draft.ref and draft.ref.decimal else [".", ","]
    unit = draft.units.get("interval", Unit())
    candidates = [[numbers.parse(part, mark) for part in parts] for mark in marks]
    sound = [
        (ends[0], ends[1])
        for ends in candidates
        if len(ends) == 2 and ends[0] and ends[1] and ends[0] < ends[1]
    ]
    if not sound or unit.log_base:
        draft.reject(
            row,
            "interval",
            f"'{text[:60]}' is not two limits.",
            "give the CV, or the limits in two columns.",
        )
        return None, None
    low, high = max(sound)  # 3,000 animals, where 3.000 could be meant
    return low * unit.scale, high * unit.scale

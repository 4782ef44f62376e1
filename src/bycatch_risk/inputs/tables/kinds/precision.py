"""A row's CV, from whichever measure of precision its table gives."""

import math
import re
from dataclasses import replace
from statistics import NormalDist

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import Blank, Note, Option, option
from bycatch_risk.inputs.tables.cells import numbers
from bycatch_risk.inputs.tables.cells.faults import SKIP_ROW, as_missing
from bycatch_risk.inputs.tables.checks.plausibility import LARGEST_USUAL_CV, LEAST_CV, question_cvs
from bycatch_risk.inputs.tables.column import Column, ValueType
from bycatch_risk.inputs.tables.draft import BadCell, Draft
from bycatch_risk.inputs.tables.headers import Match, Matches
from bycatch_risk.inputs.tables.kinds.columns import CV, SE, animals
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.tables.units import LEVEL, LIMITS, Unit, searchable

_Z_95 = 1.959964  # rounded as in stored results
_FEW = 10  # an estimate of fewer deaths may well have a huge CV
MEASURES = ("cv", "se", "variance", "lower", "upper", "interval")


def _limit(name: str, stems: str, short: str, value_type: ValueType) -> Column:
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
    return replace(
        animals(name, " ".join(aliases), required=False), on_demand=True, value_type=value_type
    )


def precision_columns(cv_aliases: str) -> tuple[Column, ...]:
    """Return the optional columns that can give precision: a CV, SE, variance or interval."""
    return (
        replace(CV, aliases=f"{CV.aliases} {cv_aliases}"),
        replace(SE, on_demand=True),
        Column("variance", "number", "var varianza variancia", False, True, on_demand=True),
        *interval_columns("animals"),
    )


def interval_columns(value_type: ValueType) -> tuple[Column, ...]:
    """Return the optional columns of an interval: its limits, apart or together, and its level."""
    return (
        _limit("lower", "lower inferior inferieure", "low lcl lci", value_type),
        _limit("upper", "upper superior superieure", "high ucl uci", value_type),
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
    """Return the confidence level that a header states, or implies by a percentile (2.5%)."""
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
    """Give each row the level of its interval, from the headers or the remarks, or else 95%."""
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
        fix = option("to state it, with 0.9 for 90%", constants={"level": Blank("LEVEL")})
        level = BadCell("", "the level of the interval is not clear from its headers.", (fix,))
    for row in draft.rows:
        row["level"] = level


def cv_of(row: Row, value: str, draft: Draft) -> float | None:
    """Return the CV of a row's `value`, from its CV, SE, variance or interval, in that order.

    Return None if the row gives no measure of precision, or a faulty one.
    """
    if row.get("cv") is not None:
        return float(row["cv"])
    for name in ("se", "variance"):
        if (spread := draft.take(row, name)) is not None:
            draft.note("cv_from_se")
            return _from_error(
                row, value, name, math.sqrt(spread) if name == "variance" else spread, draft
            )
    return cv_from_limits(row, value, draft)


def cv_from_limits(
    row: Row, value: str, draft: Draft, may_reach_zero: bool = False
) -> float | None:
    """Return the CV of a lognormal with the row's interval, or None if it has no sound one."""
    lower, upper = _limits_of(row, row[value], draft)
    if lower is None or upper is None:
        return None
    if may_reach_zero and lower == 0 and upper:  # the upper limit alone then sets the spread
        lower = row[value] ** 2 / upper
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
        draft.reject(row, "lower", cause, "correct it.", SKIP_ROW)
        return None
    low, high = next(ends for ends in candidates if 0 < ends[0] < row[value] < ends[1])
    draft.note("cv_from_interval", level=round(100 * level, 4))
    score = _Z_95 if level == 0.95 else NormalDist().inv_cdf((1 + level) / 2)
    return cv_for(math.log(high / low) / (2 * score))


def cv_for(log_sd: float) -> float:
    """Return the CV of a lognormal variable whose logarithm has this SD."""
    return math.sqrt(math.expm1(min(log_sd, 20) ** 2))


def _from_error(row: Row, value: str, name: str, error: float, draft: Draft) -> float | None:
    of_error, of_value = (draft.units.get(key, Unit()) for key in (name, value))
    if base := of_error.log_base or (0 if of_error.stated else of_value.log_base):
        return cv_for(error * math.log(base))
    # An error whose header gives no unit is in animals or in the estimate's unit. Only one can fit.
    scales = dict.fromkeys([1] if of_error.stated else [1, of_value.scale])
    cvs = [error * scale / float(row[value]) for scale in scales]
    fitting = [cv for cv in cvs if LEAST_CV <= cv <= LARGEST_CV]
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
    draft.reject(
        row,
        name,
        f"it may or may not share the unit of '{draft.headers.get(value, value)}'.",
        *shared_or_not(name, factor),
    )
    return None


def _limits_of(row: Row, estimate: float, draft: Draft) -> tuple[float | None, float | None]:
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
            as_missing(text),
        )
        return None, None
    # 3,000 may be three or three thousand. The estimate decides, and otherwise it is the larger.
    holding = [ends for ends in sound if ends[0] < estimate / unit.scale < ends[1]]
    low, high = max(holding or sound)
    return low * unit.scale, high * unit.scale


def shared_or_not(name: str, factor: float) -> tuple[Option, Option]:
    """Return the two answers to whether a column shares the unit of another."""
    return (
        option("if it does", scale={name: f"{factor:g}"}),
        option("if it does not", scale={name: 1}),
    )


def question_small_errors(draft: Draft, value: str) -> None:
    """Ask about errors that are too small to believe, and refuse an SE that is plainly a CV."""
    rows = [row for row in draft.rows if row.get(value) and row["cv"]]
    errors = [row["se"] for row in rows if isinstance(row.get("se"), float)]
    largest = max((row["cv"] for row in rows), default=1)
    stated = draft.ref.columns if draft.ref else {}
    header = draft.headers.get("se", "se")
    as_cv = {"cv": header}
    if errors and len(errors) == len(rows) and "cv" not in draft.columns:
        could_be_cv = max(errors) <= LARGEST_USUAL_CV and largest < 4 * LEAST_CV
        answers = [option("if they are CVs", columns=as_cv)]
        if could_be_cv and largest < LEAST_CV / 5:
            if "se" not in stated and "small_error" not in (
                (draft.ref and draft.ref.confirm) or ()
            ):
                cause = f"an SE of {errors[0]:g} is too small for {rows[0][value]:,g} animals."
                confirmed = option("if they are standard errors", columns={"se": header})
                draft.reject(None, "se", cause, *answers, confirmed)
            return
        answers.append(option("if they are CVs in percent", columns=as_cv, scale={"cv": "percent"}))
        answers.append(option("if they are in thousands", scale={"se": "thousands"}))
    else:
        could_be_cv, header = False, draft.headers.get("cv", "cv")
        answers = [option("if they are 100 times too small", scale={"cv": 100})]
    if could_be_cv or largest < LEAST_CV:
        details: dict[str, str | float] = {"column": header, "value": float(f"{largest:.2g}")}
        draft.ask(Note("small_error", details), *answers)
    else:
        question_cvs(draft, [row for row in rows if row[value] >= _FEW or value == "abundance"])

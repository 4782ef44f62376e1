"""The table of abundance surveys."""

import math
from dataclasses import replace

from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.columns import CV, SE, STOCK, YEAR, animals, optional_text
from bycatch_risk.inputs.tables.headers import key_of
from bycatch_risk.inputs.tables.table import Column, Draft, Kind, Row

_Z_95 = 1.959964
_KIND_WORDS = {
    "absolute": "absolute absoluta absoluto absolu absolue",
    "relative": "relative relativa relativo relatif index indice",
}
_KINDS = {word: kind for kind, words in _KIND_WORDS.items() for word in words.split()}


def _limit_aliases(*stems: str) -> str:
    forms = ("{}", "{}_95", "{}_95_percent", "{}_ci", "ci_{}", "ic_{}", "{}_95_ci", "limite_{}")
    longer = ("{}_95_percent_ci", "95_percent_ci_{}", "{}_limit", "borne_{}")
    return " ".join(form.format(stem) for stem in stems for form in forms + longer)


def _cv_of(row: Row, draft: Draft) -> float | None:
    if row.get("cv") is not None:
        return float(row["cv"])
    if row.get("se") is not None:
        draft.notes.append(Note("cv_from_se"))
        return float(row["se"] / row["abundance"])
    lower, upper = row.get("lower"), row.get("upper")
    if lower is None or upper is None:
        mend = "give a 'cv', an 'se', or 'lower' and 'upper' (95% limits)."
        draft.reject(row, "cv", "the survey has no measure of its precision.", mend)
    elif not 0 < lower < row["abundance"] < upper:
        cause = f"the interval {lower:g} to {upper:g} must be positive and hold the estimate."
        draft.reject(row, "lower", cause, "correct it, or give a 'cv'.")
    else:
        draft.notes.append(Note("cv_from_interval"))
        return math.sqrt(math.expm1((math.log(upper / lower) / (2 * _Z_95)) ** 2))
    return None


def _finish(draft: Draft) -> None:
    if not draft.columns & {"cv", "se", "lower", "upper"}:
        mend = "add a column 'cv', or 'se', or 'lower' and 'upper' (95% limits)."
        draft.reject(None, "", "the column 'cv' is missing.", mend)
        return
    for row in draft.rows:
        _finish_row(row, draft)
    draft.notes = list({repr(note): note for note in draft.notes}.values())
    draft.reject_repeats("stock", "series", "kind", "year")
    for rows in draft.groups("stock", "series"):
        if rows[0]["series"] and len({row["kind"] for row in rows}) > 1:
            cause = f"the series '{rows[0]['series']}' is both absolute and relative."
            draft.reject(rows[0], "kind", cause, "give each kind a series of its own.")


def _finish_row(row: Row, draft: Draft) -> None:
    row.setdefault("series", "")
    stated = row.get("kind", "absolute")
    row["kind"] = _KINDS.get(key_of(stated), "")
    if not row["kind"]:
        mend = "write absolute or relative, or drop the column with 'columns: {kind: null}'."
        draft.reject(row, "kind", f"'{stated}' is no kind of survey.", mend)
    if row["abundance"] == 0:
        mend = "leave the row out: a lognormal survey cannot be zero."
        draft.reject(row, "abundance", "the abundance is zero.", mend)
        return
    row["cv"] = cv = _cv_of(row, draft)
    if cv == 0:
        cause = "a CV of zero would make the survey exact."
        draft.reject(row, "cv", cause, "give its real CV; for a full count, a small one (0.01).")
    elif cv is not None and cv > LARGEST_CV:
        draft.reject(row, "cv", f"its error implies a CV of {cv:.0%}.", "check its unit.")
    for name in ("se", "lower", "upper"):
        row.pop(name, None)


SURVEYS = Kind(
    "Each survey needs a `cv`, an `se`, or 95% limits. `kind` is `absolute`, the default, or "
    "`relative`; relative surveys of one `series` share a catchability.",
    (
        STOCK,
        YEAR,
        animals(
            "abundance",
            "n estimate abundance_estimate population_size abundancia estimacion estimativa "
            "abondance estimation effectif",
        ),
        replace(CV, aliases=f"{CV.aliases} abundance_cv cv_abundance cv_abundancia cv_n"),
        SE,
        animals("lower", "lcl lci " + _limit_aliases("lower", "inferior", "inferieure"), False),
        animals("upper", "ucl uci " + _limit_aliases("upper", "superior", "superieure"), False),
        optional_text("series", "serie"),
        Column("kind", "text", "type tipo", required=False),
    ),
    _finish,
    ("stock", "year", "series", "kind"),
)

"""Tables about other work: published values, quantiles, and the sources of the inputs."""

import math
from itertools import pairwise

from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.tables.cells.numbers import parse
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import Draft, Kind
from bycatch_risk.inputs.tables.kinds.columns import optional_text

# The formulas that a published value can be rebuilt with, and how many figures each takes.
FORMULAS = {"sml": 1, "nmin_from_sd": 2, "nmin_from_cv": 2, "cv": 2, "delta_aic": 3}


def _finish_quantiles(draft: Draft) -> None:
    draft.reject_repeats("probability")
    rows = sorted(draft.rows, key=lambda row: row["probability"])
    if len(rows) < 2:
        draft.reject(None, "", "one quantile is no distribution.", "give two or more.")
    for lower, upper in pairwise(rows):
        if upper["value"] < lower["value"]:
            draft.reject(upper, "value", "it falls as the probability rises.", "correct it.")


QUANTILES = Kind(
    "A distribution, by two or more of its quantiles.",
    (
        Column(
            "probability",
            "ratio",
            "p prob quantile percentile probabilidad cuantil percentil probabilidade probabilite",
            high=1,
        ),
        Column("value", "number", "valor valeur r_max afr abundance bycatch", low=-math.inf),
    ),
    _finish_quantiles,
    ("probability",),
    of_animals=False,
)


def _finish_published(draft: Draft) -> None:
    for row in draft.rows:
        for column in PUBLISHED.columns:
            row.setdefault(column.name, "")
        row["scenario"] = row["scenario"] or "base"
        for mark in ("tuned", "aside"):
            row[mark] = "" if row[mark].lower() in ("", "no", "false", "0") else "yes"
        if not (formula := row["formula"]):
            continue
        figures = [parse(figure, ".") for figure in row["figures"].split()]
        if formula not in FORMULAS:
            draft.reject(row, "formula", f"'{formula}' is unknown.", suggest(formula, FORMULAS))
        elif None in figures or len(figures) != FORMULAS[formula] or (figures[0] or 0) <= 0:
            cause = f"'{formula}' takes {FORMULAS[formula]} numbers, the first of them positive."
            draft.reject(row, "figures", cause, "list them with spaces between.")
    draft.reject_repeats("where", "stage", "subject", "scenario", "quantity")


PUBLISHED = Kind(
    "Values printed in a publication, named as in estimates.csv. A value cannot be tested if a "
    "setting was chosen to match it (`tuned`), or if a kind of table that it `needs` holds "
    "stand-in or simulated data. `aside` marks a comparison with an altered method, which page "
    "one does not count. A `formula` (sml, nmin_from_sd, nmin_from_cv, cv, delta_aic) "
    "recalculates the value from the printed `figures`.",
    (
        Column("where", "text"),
        Column("stage", "text"),
        optional_text("subject"),
        optional_text("scenario"),
        Column("quantity", "text"),
        Column("published", "number", low=-math.inf),
        Column("tolerance", "number"),
        optional_text("cause"),
        optional_text("tuned"),
        optional_text("aside"),
        optional_text("needs"),
        optional_text("formula"),
        optional_text("figures"),
    ),
    _finish_published,
    of_animals=False,
)

TRUTH = Kind(
    "The true values behind simulated data, named as in estimates.csv.",
    (Column("stage", "text"), Column("quantity", "text"), Column("value", "number", low=-math.inf)),
    lambda draft: draft.reject_repeats("stage", "quantity"),
    of_animals=False,
)

SOURCES = Kind(
    "The source of each data file. The report shows it only while the file's `data_status` equals "
    "this `status`. Write `own` for a file that has no `data_status`.",
    (
        Column("file", "text"),
        Column("status", "text"),
        Column("source", "text"),
        *(optional_text(f"source_{language}") for language in ("es", "pt", "fr")),
    ),
    lambda draft: draft.reject_repeats("file"),
    of_animals=False,
)

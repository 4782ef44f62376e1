"""Tables of life history: maturity, survivorship and Leslie sensitivity cases."""

from dataclasses import replace
from itertools import pairwise

from bycatch_risk.inputs.problems import Note, listing, option, suggest
from bycatch_risk.inputs.tables.cells.faults import SKIP_ROW, YES_OR_NO, blank_is_zero
from bycatch_risk.inputs.tables.cells.values import OpenAge
from bycatch_risk.inputs.tables.checks.plausibility import question_maturity
from bycatch_risk.inputs.tables.column import Column, other_column
from bycatch_risk.inputs.tables.draft import ADD_UP, BLANK_CELL, Draft, Kind
from bycatch_risk.inputs.tables.kinds.columns import AGE, YEAR

LESLIE_PARAMETERS = ("adult_survival", "birth_interval", "afr", "juvenile_survival")
_MOST_ANIMALS = 1e7


def _finish_maturity(draft: Draft) -> None:
    """Convert rows of single animals or of counts into one row for each age, and check them."""
    if "share_mature" in draft.columns and "mature" not in draft.columns:
        _count_shares(draft)
    if draft.faults:
        return
    if draft.columns & {"immature", "total"}:
        _count_by_age(draft)
    else:
        _count_animals(draft)
    if draft.faults:
        return
    if any(isinstance(row["age"], OpenAge) and row["immature"] for row in draft.rows):
        draft.note("open_class_mixed")
    draft.rows = [
        {"age": float(rows[0]["age"])}
        | {state: int(sum(row[state] for row in rows)) for state in ("immature", "mature")}
        for rows in draft.groups("age")
    ]
    ages = {
        state: [(row["age"], row[state]) for row in draft.rows if row[state]]
        for state in ("immature", "mature")
    }
    if absent := [state for state, held in ages.items() if not held]:
        cause = f"there is no {absent[0]} animal, so no age at maturity can be fitted."
        draft.reject(None, "", cause, "add animals, or state 'afr' as a number instead.")
    elif _mean_age(ages["mature"]) <= _mean_age(ages["immature"]):
        cause = "the mature animals are no older than the immature ones."
        draft.reject(None, "", cause, "check that the two are not swapped.")
    else:
        question_maturity(draft)


def _count_shares(draft: Draft) -> None:
    if "total" not in draft.columns:
        fix = other_column("total")
        draft.reject(
            None, "share_mature", "a share does not say how many animals it rests on.", fix
        )
        return
    for row in draft.rows:
        share, total = draft.take(row, "share_mature"), row["total"]
        row["mature"] = None if share is None or total is None else round(share * total)


def _mean_age(counts: list[tuple[float, int]]) -> float:
    return sum(age * count for age, count in counts) / sum(count for _, count in counts)


def _count_by_age(draft: Draft) -> None:
    empty = [
        row
        for row in draft.rows
        if row["mature"] is None and row.get("immature") is None and row.get("total") == 0
    ]
    for row in empty:
        row["mature"] = row["immature"] = 0
    for row in draft.rows:
        if "immature" not in draft.columns and None not in (row["total"], row["mature"]):
            row["immature"] = row["total"] - row["mature"]
        if blank := [name for name in ("age", "mature", "immature") if row.get(name) is None]:
            zero = [] if blank[0] == "age" else [blank_is_zero(blank[0])]
            draft.reject(row, blank[0], BLANK_CELL, "fill it in.", *zero, SKIP_ROW)
        elif row["immature"] < 0 or row.get("total") not in (None, row["immature"] + row["mature"]):
            cause = "the total is not the sum of the immature and the mature animals."
            draft.reject(row, "total", cause, "correct the counts.")
    if not draft.faults:
        draft.reject_repeats("year", "age", ways=(ADD_UP,))


def _count_animals(draft: Draft) -> None:
    unknown = [row["line"] for row in draft.rows if None in (row["age"], row["mature"])]
    if unknown:
        draft.notes.append(Note("unknown_animals", {"rows": listing(unknown)}))
    draft.rows = [row for row in draft.rows if None not in (row["age"], row["mature"])]
    for row in draft.rows:
        row["immature"] = 1 - row["mature"]
    if counts := [row for row in draft.rows if row["mature"] > 1]:
        draft.reject(
            counts[0],
            "mature",
            f"{counts[0]['mature']} is a count, but the column 'immature' is missing.",
            other_column("total"),
            other_column("immature"),
            option(
                "if it is a code for a stage", replace={"mature": {counts[0]["mature"]: YES_OR_NO}}
            ),
        )
    for row in draft.rows if "animals" in draft.columns else ():
        row["mature"], row["immature"] = (
            row[state] * row["animals"] for state in ("mature", "immature")
        )


MATURITY = Kind(
    "The maturity of animals of known age. Give a row for each age, with the number `mature` and "
    "either `immature` or `total`. Or give a row for each animal, with neither of those two "
    "columns; `animals` can then say how many animals a row represents. Years are pooled.",
    (
        replace(AGE, blank_allowed=True),
        Column(
            "immature",
            "whole",
            "immatures n_immature inmaduro inmadura inmaduros inmaduras imaturo imatura imaturos "
            "imaturas",
            required=False,
            blank_allowed=True,
            high=_MOST_ANIMALS,
        ),
        Column(
            "mature",
            "maturity",
            "matures n_mature maturity maturity_status maduro madura maduros maduras madurez "
            "maturo matura maturos maturas maturidade maturite",
            blank_allowed=True,
            high=_MOST_ANIMALS,
            instead="share_mature",
            fallbacks="stage maturity_stage reproductive_status reproductive_state status estadio "
            "estado stade",
        ),
        Column("total", "whole", "sample_size examined n_total", False, True, high=_MOST_ANIMALS),
        Column(
            "share_mature",
            "ratio",
            "percent_mature mature_percent proportion_mature prop_mature p_mature",
            False,
            True,
            high=1,
            on_demand=True,
        ),
        Column("animals", "whole", required=False, high=_MOST_ANIMALS, stated_only=True),
        Column("year", "text", YEAR.aliases, False, True, on_demand=True),
    ),
    _finish_maturity,
    ("age",),
)


def _finish_survivorship(draft: Draft) -> None:
    draft.reject_repeats("species", "age")
    for rows in draft.groups("species"):
        rows.sort(key=lambda row: row["age"])
        first = rows[0]
        if len(rows) < 3 or first["age"] != 0 or first["survivorship"] == 0:
            cause = f"the curve of {first['species']} needs three ages or more, from age 0."
            draft.reject(first, "age", cause, "start it at age 0, with a survivorship of 1.")
        for younger, older in pairwise(rows):
            if older["survivorship"] > younger["survivorship"]:
                fix = "give the share alive at each age, counted from birth, not yearly survival."
                draft.reject(older, "survivorship", "it rises with age.", fix)
        for name in ("afr", "afr_sd"):
            stated = {row[name] for row in rows if row.get(name) is not None}
            if len(stated) > 1:
                draft.reject(first, name, "it differs within one species.", "give one value.")
            for row in rows:
                row[name] = min(stated, default=None)


SURVIVORSHIP = Kind(
    "The proportion of newborns that survive to each age, from age 0, for each species.",
    (
        Column("species", "text", "especie especies espece"),
        AGE,
        Column("survivorship", "number", "lx supervivencia sobrevivencia survie"),
        Column("afr", "age", "", required=False, blank_allowed=True, low=0.5, high=50),
        Column("afr_sd", "age", "", required=False, blank_allowed=True, high=10),
    ),
    _finish_survivorship,
    ("species", "age"),
    of_animals=False,
)


def _finish_sensitivity_cases(draft: Draft) -> None:
    draft.reject_repeats("lambda", "afr", "adult_survival", "parameter", "change_percent")
    for row in draft.rows:
        if (name := row["parameter"]) not in LESLIE_PARAMETERS:
            fix = suggest(name, LESLIE_PARAMETERS)
            draft.reject(row, "parameter", f"'{name}' is no parameter.", fix)


SENSITIVITY_CASES = Kind(
    "A row for each sensitivity case. It gives the starting values, the `parameter` to change "
    "(`adult_survival`, `juvenile_survival`, `afr` or `birth_interval`), and the change in "
    "percent.",
    (
        Column("lambda", "number", low=0.5, high=2),
        Column("afr", "whole", low=1, high=50),
        Column("adult_survival", "ratio", low=0.01, high=1),
        Column("parameter", "text"),
        Column("change_percent", "number", low=-90, high=500),
    ),
    _finish_sensitivity_cases,
    of_animals=False,
)

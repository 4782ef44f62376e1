"""Serious injuries, which count as deaths but are shown apart."""

import re

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.problems import option
from bycatch_risk.inputs.tables.cells.faults import blank_is_zero
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.draft import BLANK_CELL, Draft
from bycatch_risk.inputs.tables.headers import key_of, plain_text

INJURIES = "serious_injuries"
SERIOUS_INJURIES = Column(
    INJURIES,
    "animals",
    "serious_injury seriously_injured si lesiones_graves heridas_graves "
    "lesoes_graves blessures_graves",
    required=False,
    blank_allowed=True,
    high=caps.ANIMALS,
)
_INJURY = re.compile(r"injur|lesion|lesoe|herid|blessu")
_BOTH = re.compile(r"(?<![a-z])m[\W_]*si(?![a-z])")  # M/SI, for mortality and serious injury


def names_injuries(header: str) -> bool:
    """Return whether a header mentions injuries, unless it calls them non-serious."""
    return bool(_INJURY.search(plain_text(header))) and "nonserious" not in key_of(header)


def add_injuries(draft: Draft, deaths: str) -> None:
    """Add the injuries to the deaths, unless the header of the deaths says that it holds both."""
    if INJURIES not in draft.columns:
        return
    header = draft.headers.get(deaths, "")
    unused = option("to leave the injuries out", columns={INJURIES: None})
    if deaths in draft.spread and INJURIES not in draft.spread:
        cause = "one column of injuries cannot be shared among several columns of deaths."
        draft.reject(None, INJURIES, cause, "list it among the columns of deaths.", unused)
        return
    is_included = names_injuries(header) or bool(_BOTH.search(plain_text(header)))
    for row in draft.rows:
        if row[deaths] is None and row[INJURIES]:
            draft.reject(row, deaths, BLANK_CELL, "fill it in.", blank_is_zero(deaths))
        elif row[deaths] is not None and row[INJURIES] is None and not is_included:
            draft.reject(row, INJURIES, BLANK_CELL, "fill it in.", blank_is_zero(INJURIES))
        elif row[deaths] is not None and not is_included:
            row[deaths] += row[INJURIES]
        row[INJURIES] = row[INJURIES] or 0.0
    draft.note("injuries_included" if is_included else "injuries_added", column=header)

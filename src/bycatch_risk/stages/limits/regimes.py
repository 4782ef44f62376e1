"""What one line of `regime` sets for a stock. A stated value always wins."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, get_args

from bycatch_risk.inputs.problems import setting, suggest
from bycatch_risk.inputs.stage_settings import Objection
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.models.rules import MPBR, PBR, ZMRG

if TYPE_CHECKING:
    from bycatch_risk.stages.limits.settings import Limits

Regime = Literal["us_mmpa", "us_import", "ospar"]
Taxon = Literal["cetacean", "pinniped", "sirenian", "otter"]
Status = Literal["unknown", "endangered", "threatened", "depleted", "optimum"]

# The first is the one that the law compares deaths with.
REGIME_RULES = {"us_mmpa": [PBR, ZMRG], "us_import": [PBR], "ospar": [MPBR]}
LISTED = ("endangered", "threatened", "depleted")
ENDANGERED_FACTOR = 0.1
_R_MAX = {"cetacean": 0.04, "sirenian": 0.04, "pinniped": 0.12, "otter": 0.12}


def take_from_table(limits: "Limits", table: Table, stock: str) -> Iterator[Objection]:
    if len(table.rows) != 1:
        cause = f"{table.name} has no one row for the stock '{stock}'."
        yield Objection(("stock_table",), cause, "name the stock alike in every table.")
        return
    row = table.rows[0]
    for name, words in (("taxon", get_args(Taxon)), ("status", get_args(Status))):
        if getattr(limits, name) or not (word := row.get(name, "").casefold()):
            continue
        if word in words:
            setattr(limits, name, word)
        else:
            mend = (
                f"{suggest(word, words)} Say what it means with "
                f"{setting('replace', {name: {row[name]: words[0]}})}."
            )
            cause = f"'{row[name]}' in {table.name} is no {name} that the regime knows."
            yield Objection(("stock_table",), cause, mend)
    for name in {"r_max", "recovery_factor"} - limits.pbr.model_fields_set:
        if row.get(name):
            setattr(limits.pbr, name, row[name])


def apply_regime(limits: "Limits") -> Iterator[Objection]:
    if not limits.regime:
        for key in (key for key in ("taxon", "status") if getattr(limits, key)):
            yield Objection((key,), "it has a meaning only in a regime.", "add 'regime: us_mmpa'.")
    elif limits.regime == "ospar":
        yield from _ospar(limits)
    else:
        yield from _united_states(limits)


def _ospar(limits: "Limits") -> Iterator[Objection]:
    if limits.status not in (None, "unknown"):
        cause = f"the regime 'ospar' knows no status '{limits.status}': its factor is 0.1 for all."
        yield Objection(("status",), cause, "remove it, or write 'status: null'.")
    if PBR.name not in (limits.rules or ()):
        for name in limits.pbr.model_fields_set - limits.mpbr.model_fields_set:
            setattr(limits.mpbr, name, getattr(limits.pbr, name))
    if limits.taxon not in (None, "cetacean") and "r_max" not in limits.mpbr.model_fields_set:
        cause = "the modified PBR assumes a cetacean's growth rate."
        yield Objection(("taxon",), cause, "state one, as in 'mpbr: {r_max: RATE}'.")


def _united_states(limits: "Limits") -> Iterator[Objection]:
    limits.taxon = limits.taxon or "cetacean"
    stated = limits.pbr.model_fields_set
    if "r_max" not in stated:
        limits.pbr.r_max = _R_MAX[limits.taxon]
    if "recovery_factor" in stated:
        return
    if limits.status == "optimum":
        cause = "within its optimum range, a stock's recovery factor is a choice, up to 1."
        yield Objection(("status",), cause, "state it, as in 'pbr: {recovery_factor: 1}'.")
    limits.factor_by_cv = limits.status != "endangered"
    limits.pbr.recovery_factor = 0.5 if limits.factor_by_cv else ENDANGERED_FACTOR

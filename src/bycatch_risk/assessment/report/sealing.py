"""Packs a figure with all that its drawing can read, so that equal bytes give an equal picture.

A figure is drawn from the unpacked copy. So it cannot depend on anything that the bytes leave out:
a drawing that reaches for `case.results` fails, and must take what it needs beforehand.
"""

import io
import pickle
from dataclasses import replace
from typing import Any

import cloudpickle
from pydantic import BaseModel

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.report.document import Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.job import RECEIPT, read_receipt
from bycatch_risk.results.store import Results, StoredCase


class _SealedCase(StoredCase[Any]):
    def __init__(self, case: StoredCase[Any]) -> None:
        self.folder, self.key, self.settings = case.folder, case.key, case.settings
        self.family, self.variant, self.rows = case.family, case.variant, case.rows
        self._doubts = case.doubts
        # The file's own checksum is left out: it changes with other stocks' rows.
        self._tables = {
            ref.file: replace(case.table(ref), sha256="")
            for _, ref in find(case.settings, TableRef)
        }
        self._sources = {
            (link.source, link.scenario): case.source(link, SECTIONS[link.source])
            for _, link in find(case.settings, Uncertain)
            if link.source
        }
        # These stand for the draws and series, which are read only when they are needed.
        self._checksums = (read_receipt(case.folder / RECEIPT) or {})["files"]

    @property
    def doubts(self) -> list[Doubt]:
        return self._doubts

    def table(self, ref: TableRef) -> Table:
        return self._tables[ref.file]

    def source(self, quantity: Uncertain | None, model: type[Any]) -> StoredCase[Any] | None:
        if not (quantity and quantity.source):
            return None
        return self._sources[quantity.source, quantity.scenario]


class _InOrder:
    """Unpacks as a set. A set's own order differs from process to process."""

    def __init__(self, names: set[str]) -> None:
        self._names = sorted(names)

    def __reduce__(self) -> tuple[Any, ...]:
        return set, (self._names,)


class _Sealer(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, value: object) -> Any:
        if isinstance(value, Results):
            raise TypeError("A figure's drawing may hold cases, but not the whole results.")
        if isinstance(value, StoredCase):
            return object.__new__, (_SealedCase,), vars(_SealedCase(value))
        if isinstance(value, BaseModel):
            state = value.__getstate__()
            state = {key: _InOrder(v) if isinstance(v, set) else v for key, v in state.items()}
            return object.__new__, (type(value),), state
        return super().reducer_override(value)


def seal(figure: Figure, voice: Voice) -> bytes:
    packed = io.BytesIO()
    _Sealer(packed).dump((replace(figure, caption="", label=""), voice))
    return packed.getvalue()


def unseal(packed: bytes) -> tuple[Figure, Voice]:
    """Only for bytes that `seal` made in this process: a pickle can run code."""
    figure, voice = pickle.loads(packed)
    return figure, voice

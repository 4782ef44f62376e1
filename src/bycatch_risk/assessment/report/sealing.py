"""Packs a figure with all that its drawing can read, so that equal bytes give an equal picture.

A figure is drawn from the unpacked copy. So it cannot depend on anything that the bytes leave out:
a drawing that reaches for `case.results` fails, and must take what it needs beforehand.
"""

import io
import pickle
from dataclasses import replace
from typing import Any, cast

import cloudpickle
from pydantic import BaseModel

from bycatch_risk.assessment.views import VIEWS
from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.stage_settings import BASE
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.report.document import Figure
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.job import RECEIPT, read_receipt
from bycatch_risk.results.store import Results
from bycatch_risk.results.view import CaseResults, Surroundings, View


class _SealedSurroundings(Surroundings):
    def __init__(self, case: CaseResults[Any]) -> None:
        self.record, self._doubts = case.record, case.doubts
        # The file's own checksum is left out, because it changes with other stocks' rows.
        self._tables = {
            ref.file: replace(case.table(ref), sha256="")
            for _, ref in find(case.settings, TableRef)
        }
        self._sources: dict[tuple[str, str], Any] = {
            (link.source, link.scenario or BASE): case.source(link, VIEWS[link.source])
            for _, link in find(case.settings, Uncertain)
            if link.source
        }

    def doubts(self) -> list[Doubt]:
        return self._doubts

    def table(self, ref: TableRef) -> Table:
        return self._tables[ref.file]

    def source(self, view: type[View], scenario: str) -> View | None:
        return cast("View | None", self._sources[view.stage, scenario])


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
        if isinstance(value, CaseResults):
            return type(value), (value._files, _SealedSurroundings(value))
        if isinstance(value, CaseFiles):
            # These stand for the draws and series, which are read only when they are needed.
            checksums = (read_receipt(value.folder / RECEIPT) or {})["files"]
            return CaseFiles, (value.folder, value.key, value.rows), {"checksums": checksums}
        if isinstance(value, BaseModel):
            state = value.__getstate__()
            state = {key: _InOrder(v) if isinstance(v, set) else v for key, v in state.items()}
            return object.__new__, (type(value),), state
        return super().reducer_override(value)


def seal(figure: Figure, voice: Voice) -> bytes:
    """Pickle a figure and its voice, without the caption and label, which are not drawn."""
    packed = io.BytesIO()
    _Sealer(packed).dump((replace(figure, caption="", label=""), voice))
    return packed.getvalue()


def unseal(packed: bytes) -> tuple[Figure, Voice]:
    """Return the figure and the voice that `seal` packed.

    Pass only bytes that `seal` made in this process, because a pickle can run code.
    """
    figure, voice = pickle.loads(packed)
    return figure, voice

"""The tables of one assessment, each read once."""

from pathlib import Path

from bycatch_risk.inputs.problems import InputError
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.reader import read_table
from bycatch_risk.inputs.tables.table import Table


class TableCache:
    """The tables by key. A key holds no folder, so results do not depend on where the files are."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.tables: dict[str, Table] = {}
        self.refs: dict[str, TableRef] = {}
        self._outcomes: dict[str, str | InputError] = {}

    def path(self, ref: TableRef) -> Path:
        """Return the path of a table's file within the data folder."""
        return self.folder / ref.file

    def key(self, ref: TableRef, named_at: str | None = None) -> str:
        """Return a table's key, reading it on first use. An invalid table raises on every use."""
        identity = ref.kind + ref.model_dump_json()
        if identity not in self._outcomes:
            try:
                self._outcomes[identity] = self._add(ref, named_at)
            except InputError as error:
                self._outcomes[identity] = error
        outcome = self._outcomes[identity]
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    def read(self, ref: TableRef) -> Table:
        """Return a table, which is read only once for each kind and set of settings."""
        return self.tables[self.key(ref)]

    def _add(self, ref: TableRef, named_at: str | None) -> str:
        table = read_table(self.path(ref), ref, named_at)
        key = f"{ref.kind}:{table.name}"
        while key in self.tables:
            key += "+"
        self.tables[key], self.refs[key] = table, ref
        return key

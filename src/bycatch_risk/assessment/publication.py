"""The config's `publication` section."""

from typing import Annotated

from bycatch_risk.inputs.fields import Name, Several, Strict, Text
from bycatch_risk.inputs.table_ref import TableRef, table_kind
from bycatch_risk.inputs.wording import Wording


class Publication(Strict):
    """A published assessment to compare with."""

    name: Text
    """A short citation, as in `Dans et al. 2003`."""
    values: Annotated[TableRef, table_kind("published")]
    """The table of published values, with a tolerance for each."""
    causes: dict[Name, Wording] = {}
    """Known causes of differences, by the name that the table's `cause` column uses."""
    tables: dict[Name, Several[Name]] = {}
    """For each table number in the publication, the matching tables of this report. Give their file
    names without the extension."""
    figures: dict[Name, Several[Name]] = {}
    """For each figure number in the publication, the matching figures of this report. Give their
    file names without the extension."""

    @property
    def counterparts(self) -> set[str]:
        """The names of our tables and figures that match one of its own."""
        return {key for keys in (*self.tables.values(), *self.figures.values()) for key in keys}

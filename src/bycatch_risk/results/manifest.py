"""manifest.json: the list of an assessment's cases, and the files that span them."""

from dataclasses import dataclass, field
from typing import Any, Self

from bycatch_risk.inputs.stage_settings import BASE, CaseKey

MANIFEST = "manifest.json"
VERDICTS = "verdicts.csv"


@dataclass(frozen=True)
class CaseRecord:
    key: CaseKey
    # The scenario and the variant, as the config names them.
    family: str
    variant: str
    links: list[CaseKey]
    tables: list[str]
    folder: str  # within results/NAME
    settings: dict[str, Any]
    assumed: list[str] = field(default_factory=list)  # the keys of settings that took a default

    @property
    def is_base(self) -> bool:
        """Whether this case is the section as stated, with no scenario and no variant."""
        return self.family == BASE and not self.variant

    def to_json(self) -> dict[str, Any]:
        """Return the record as an entry of the manifest's list of cases."""
        return vars(self) | {"key": list(self.key), "links": [list(link) for link in self.links]}

    @classmethod
    def from_json(cls, values: dict[str, Any]) -> Self:
        """Return the record that an entry of the manifest describes."""
        links = [CaseKey(*link) for link in values["links"]]
        return cls(**values | {"key": CaseKey(*values["key"]), "links": links})

"""Who signs an assessment, and their own words."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Name, Shorthand, Strict
from bycatch_risk.inputs.files import decode, read_bytes
from bycatch_risk.inputs.problems import refuse
from bycatch_risk.inputs.wording import Wording

_OTHER_FORMATS = (".doc", ".docx", ".odt", ".pdf", ".rtf")


class Author(Shorthand):
    """A name alone, or a mapping."""

    short_key = "name"
    short_type = "string"

    name: Name
    """Of a person or a group."""
    institution: Name | None = None
    """If not the assessment's."""
    orcid: (
        Annotated[str, Field(pattern=r"^(https://orcid\.org/)?(\d{4}-){3}\d{3}[\dX]$")] | None
    ) = None
    """For the archive."""


class OwnText(Strict):
    """Markdown files, beside the config or in `data`. Each may be one for each language."""

    introduction: Wording | None = None
    """Follows page one and the description."""
    discussion: Wording | None = None
    """Follows the results."""


@dataclass(frozen=True)
class TextFile:
    path: Path
    content: bytes
    text: str


def read_text(name: str, folders: list[Path], place: str) -> TextFile:
    """From the first of these folders that has it."""
    path = next(
        (folder / name for folder in folders if (folder / name).is_file()), folders[0] / name
    )
    if path.suffix.lower() in _OTHER_FORMATS:
        raise refuse(place, f"{path.name} is not Markdown.", "save it as plain text, in UTF-8.")
    content = read_bytes(path, caps.CONFIG_BYTES, place)
    text = decode(content, str(path))[0]
    if not text.strip():
        raise refuse(place, f"{path.name} is empty.", "write it, or remove the key.")
    return TextFile(path, content, text)

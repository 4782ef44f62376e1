"""The authors of an assessment, and the text that they add to its report."""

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
    """An author of the assessment. Give a name alone, or the keys below."""

    short_key = "name"
    short_type = "string"

    name: Name
    """The name of a person or a group."""
    institution: Name | None = None
    """The author's institution, if it differs from that of the assessment."""
    orcid: (
        Annotated[str, Field(pattern=r"^(https://orcid\.org/)?(\d{4}-){3}\d{3}[\dX]$")] | None
    ) = None
    """The author's ORCID identifier, which is recorded in the archive."""


class OwnText(Strict):
    """Your own text for the report, in Markdown files beside the config or in the `data` folder.

    Each key takes one file, or one file for each language.
    """

    introduction: Wording | None = None
    """The file of the introduction, which follows page one and the description."""
    discussion: Wording | None = None
    """The file of the discussion, which follows the results."""


@dataclass(frozen=True)
class TextFile:
    path: Path
    content: bytes
    text: str


def read_text(name: str, folders: list[Path], place: str) -> TextFile:
    """Read an author's Markdown file from the first of these folders that has it.

    Raise InputError if the file is missing, empty or in another format.
    """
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

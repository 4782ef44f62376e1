"""The document model. All its text is literal: only an Equation's source is ever interpreted."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeAlias, TypeVar

if TYPE_CHECKING:
    import matplotlib.figure

    Canvas: TypeAlias = matplotlib.figure.Figure
else:
    Canvas = object  # only the job that draws pays for importing matplotlib


@dataclass(frozen=True)
class Number:
    """A value with the rounded text that stands for it. Spreadsheets get the value."""

    text: str
    value: float
    pattern: str = "General"  # the same rounding, as a spreadsheet's number format

    def __str__(self) -> str:
        return self.text


Cell = str | Number


@dataclass
class Heading:
    text: str


@dataclass(frozen=True)
class Reference:
    """Shown as its target's label, which is known only once the whole document is."""

    target: "Table | Figure"

    def __str__(self) -> str:
        return self.target.label


Inline = str | Reference


@dataclass
class Paragraph:
    text: str | list[Inline]

    @property
    def parts(self) -> list[Inline]:
        return [self.text] if isinstance(self.text, str) else self.text


@dataclass
class Bullets:
    items: list[str]


@dataclass
class Equation:
    source: str  # Typst math, written by us and never by a user
    alt: str


@dataclass
class Table:
    key: str  # the name of its file
    caption: str
    header: list[str]
    rows: Sequence[Sequence[Cell]]
    notes: list[str] = field(default_factory=list)
    printed: bool = True  # a very long table goes to its CSV file and the workbook only
    label: str = ""

    @property
    def numeric(self) -> list[bool]:
        """Which columns are set flush right."""
        columns = range(len(self.header))
        return [any(isinstance(row[index], Number) for row in self.rows) for index in columns]


@dataclass
class Figure:
    key: str
    caption: str
    alt: str
    draw: Callable[[Canvas], None]
    height: float = 2.7  # inches, at the one width that all figures share
    stamp: str = ""  # drawn into the picture, which may be passed on without its caption
    label: str = ""


Block = Heading | Paragraph | Bullets | Equation | Table | Figure
Kind = TypeVar("Kind", Table, Figure, Equation)


@dataclass
class Section:
    key: str
    title: str
    blocks: list[Block]


@dataclass
class Document:
    language: str
    title: str
    subtitle: str
    banner: str  # on every page, if any of the data are made up
    findings: list[str]
    cautions: list[str]
    key_table: Table | None
    sections: list[Section]
    words: dict[str, str]  # the renderers' own few headings

    def blocks(self, kind: type[Kind]) -> Iterator[Kind]:
        everything = [self.key_table, *(block for part in self.sections for block in part.blocks)]
        return (block for block in everything if isinstance(block, kind))

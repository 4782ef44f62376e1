"""The document model. All its text is literal: only an Equation's source is ever interpreted."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias, TypeVar

if TYPE_CHECKING:
    import matplotlib.figure

    Canvas: TypeAlias = matplotlib.figure.Figure
else:
    Canvas = object  # only the job that draws pays for importing matplotlib

FULL_WIDTH = 6.6  # inches: the PDF's text width, so that type is printed at its stated size
SMALL_WIDTH = 3.8  # for one plain panel. It fits a phone
Tone = Literal["bad", "warn", "unknown", "good", "plain"]
Place = Literal["text", "annex", "file"]  # what would be a repeat is only written as a file
SYMBOLS: dict[Tone, str] = {"bad": "✗", "warn": "!", "unknown": "?", "good": "✓", "plain": ""}


@dataclass(frozen=True)
class Number:
    """A value with the rounded text that stands for it. Spreadsheets get the value."""

    text: str
    value: float
    pattern: str = "General"  # the same rounding, as a spreadsheet's number format

    def __str__(self) -> str:
        return self.text

    @property
    def decimals(self) -> int:
        """The number of decimal places that are shown."""
        return len(self.pattern.partition(".")[2].rstrip("%"))


@dataclass(frozen=True)
class Mark:
    """A verdict, shown with a symbol as well as a colour."""

    text: str
    tone: Tone

    def __str__(self) -> str:
        return self.text


Cell = str | Number | Mark
Rows = list[list[Cell]]


@dataclass(frozen=True)
class Span:
    text: str
    styles: tuple[str, ...] = ()  # among em, strong and code
    link: str = ""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Reference:
    """Shown as its target's label, which is known only once the whole document is."""

    target: "Table | Figure"

    def __str__(self) -> str:
        return self.target.label


Inline = str | Span | Reference


@dataclass
class Heading:
    text: str
    depth: int = 1  # under its section's title


@dataclass
class Paragraph:
    text: str | list[Inline]

    @property
    def parts(self) -> list[Inline]:
        """The paragraph's content as a list, even if it was given as one string."""
        return [self.text] if isinstance(self.text, str) else self.text


@dataclass
class Bullets:
    items: list[str]


@dataclass
class Listing:
    """A list whose entries hold blocks."""

    entries: list[list["Block"]]
    start: int | None = None  # of its numbers, if it has any


@dataclass
class Quotation:
    blocks: list["Block"]


@dataclass
class Verbatim:
    text: str


@dataclass
class Terms:
    pairs: list[tuple[str, str]]


@dataclass
class Equation:
    source: str  # Typst math, written by us and never by a user
    alt: str


@dataclass
class Table:
    key: str  # the name of its file. An author's own table has none, and no number
    caption: str
    header: list[str]
    rows: Sequence[Sequence[Cell]]
    notes: list[str] = field(default_factory=list)
    of_questions: bool = False  # each row reads alone: a question, its answer and the figures
    printed: bool = True  # a very long table goes to its CSV file and the workbook only
    place: Place = "text"
    label: str = ""

    @property
    def anchor(self) -> str:
        """The identifier that links to this table point at."""
        return f"table-{self.key}"

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds numbers and so is aligned right."""
        columns = range(len(self.header))
        return [any(isinstance(row[index], Number) for row in self.rows) for index in columns]


@dataclass
class Figure:
    key: str
    caption: str
    alt: str
    draw: Callable[[Canvas], None]
    height: float = 2.7  # inches
    width: float = FULL_WIDTH
    phone_height: float = 0  # if it is also drawn at a phone's width. Others scroll there
    place: Place = "text"
    stamp: str = ""  # drawn into the picture, which may be passed on without its caption
    label: str = ""

    @property
    def anchor(self) -> str:
        """The identifier that links to this figure point at."""
        return f"figure-{self.key}"


@dataclass
class Stop:
    """All that the slider shows at one number of deaths."""

    deaths: Number
    spoken: str
    marks: list[Mark]
    rows: list[list[str]]


@dataclass
class Track:
    name: str
    stops: list[Stop]  # evenly spaced from zero
    start: int
    notes: list[str]


@dataclass
class Slider:
    """For the HTML alone. It looks up its stops, and computes nothing."""

    title: str
    label: str
    choice: str  # the label of the choice among several tracks
    header: list[str]
    tracks: list[Track]


Block = (
    Heading
    | Paragraph
    | Bullets
    | Listing
    | Quotation
    | Verbatim
    | Terms
    | Equation
    | Table
    | Figure
    | Slider
)
Kind = TypeVar("Kind", Table, Figure, Equation, Slider)


@dataclass
class Section:
    key: str
    title: str
    blocks: list[Block]
    annex: bool = False
    number: str = ""


@dataclass(frozen=True)
class KeyFigure:
    """One of the figures that a reviewer checks first."""

    name: str
    value: Cell
    detail: str = ""  # such as its CV and its year
    is_assumed: bool = False  # it is a default, which the config does not state
    column: str = ""  # among several stocks, its heading in the status table, if it has one

    @property
    def marked(self) -> str:
        """The value as text, with an asterisk if it is assumed."""
        return f"{self.value}*" if self.is_assumed else str(self.value)


@dataclass(frozen=True)
class Caveat:
    text: str
    fix: str  # for the analyst


@dataclass
class AdviceSheet:
    """Page one."""

    headline: str
    tone: Tone
    proviso: str  # over the headline, if it rests on made-up data
    picture: Figure | None
    key_figures: list[KeyFigure]
    assumed: str  # the note under the key figures
    status: Table | None
    advice: list[str]
    caveats: list[str]
    small_print: list[str]
    further_caveats: list[
        Caveat
    ]  # the rest, and those with a fix: for Diagnostics and the terminal

    def texts(self) -> Iterator[str]:
        """Yield all that the page says under its title, less its headings."""
        yield from (self.proviso, self.headline, self.picture.caption if self.picture else "")
        for figure in self.key_figures:
            yield from (figure.name, figure.marked, figure.detail)
        yield self.assumed
        if self.status:
            yield from (str(cell) for row in self.status.rows for cell in row)
            yield from self.status.notes
        yield from (*self.advice, *self.caveats, *self.small_print)


@dataclass
class Document:
    language: str
    title: str
    subtitle: str
    authors: list[str]
    byline: str
    banner: str  # on every page, if any of the data are made up
    italics: list[str]  # species' names, wherever they stand
    sheet: AdviceSheet
    sections: list[Section]
    words: dict[str, str]  # the renderers' own few headings
    unprinted: list[Table | Figure] = field(default_factory=list)  # written only as files

    def with_italics(self, text: str) -> list[tuple[str, bool]]:
        """Return the parts of a text, each with whether it is the name of a species."""
        if not self.italics:
            return [(text, False)]
        names = "|".join(map(re.escape, sorted(self.italics, key=len, reverse=True)))
        return [(part, bool(index % 2)) for index, part in enumerate(re.split(f"({names})", text))]

    def blocks(self, kind: type[Kind], with_unprinted: bool = False) -> Iterator[Kind]:
        """Yield the blocks of this kind that the run made, which leaves out an author's tables."""
        later: list[Block] = [block for section in self.sections for block in section.blocks]
        later += self.unprinted if with_unprinted else []
        for block in (self.sheet.picture, self.sheet.status, *later):
            if isinstance(block, kind) and getattr(block, "key", True):
                yield block

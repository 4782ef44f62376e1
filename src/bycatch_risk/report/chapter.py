"""What one stage adds to each part of the report."""

from dataclasses import dataclass, field

from bycatch_risk.report.document import Block, Cell, Figure, Mark, Table, Tone


@dataclass
class Advice:
    """How page one opens, if this is the first stage by rank."""

    headline: str  # one sentence
    tone: Tone = "plain"
    reason: str = ""  # a second sentence that must follow
    aside: str = ""  # one that follows if nothing more serious does
    steps: list[str] = field(default_factory=list)


@dataclass
class Status:
    """A row of page one's table or, with several stocks, a cell of it."""

    stock: str
    question: str
    answer: Mark
    basis: str
    topic: str = ""  # the column's heading. With none, it is left out among several stocks
    figures: dict[str, Cell] = field(default_factory=dict)  # more columns, by their headings


@dataclass
class Alarm:
    """Bad news that a calmer headline may not pass over."""

    sentence: str
    step: str = ""
    leads: bool = False  # it is so serious that it comes before any verdict


@dataclass
class Chapter:
    advice: Advice | None = None
    picture: Figure | None = None  # page one takes that of the first stage that has one
    statuses: list[Status] = field(default_factory=list)
    alarms: list[Alarm] = field(default_factory=list)
    alerts: list[str] = field(default_factory=list)  # the first findings, whatever the others are
    findings: list[str] = field(default_factory=list)  # the weightiest first
    steps: list[str] = field(default_factory=list)  # what to do, whichever stage leads
    # Each of these steps, or of the advice's, that sets a ceiling on the deaths, with its value.
    ceilings: dict[str, float] = field(default_factory=dict)
    reminders: list[str] = field(default_factory=list)  # routine steps, which come last
    cautions: list[str] = field(default_factory=list)
    small_print: list[str] = field(default_factory=list)
    asked: set[str] | None = None  # the questions that page one answers, if not all
    options: list[Block] = field(default_factory=list)
    results: list[Block] = field(default_factory=list)
    methods: list[Block] = field(default_factory=list)
    diagnostics: list[Block] = field(default_factory=list)
    references: list[str] = field(default_factory=list)  # keys of references.yaml


def annexed(*blocks: Table | Figure | None) -> list[Table | Figure]:
    """Cited where they are listed, and printed at the back."""
    kept = [block for block in blocks if block]
    for block in kept:
        block.annexed = True
    return kept

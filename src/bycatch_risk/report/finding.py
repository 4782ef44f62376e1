"""A finding: the one way in which a stage speaks on page one."""

from dataclasses import dataclass
from enum import IntEnum

from bycatch_risk.report.document import Figure, KeyFigure, Mark, Tone


class Severity(IntEnum):
    """Where page one puts a finding. The most prominent place has the lowest number."""

    CRITICAL = 1  # bad news that opens the headline, before any verdict
    ALARM = 2  # a result that is bad news, so a calmer headline must mention it
    RESULT = 3  # the first of these or of the alarms, by the stages' rank, is the headline
    SERIOUS = 4  # a caveat that could change an answer
    CAVEAT = 5  # any other caveat
    MINOR = 6  # a caveat for the Diagnostics section alone
    FOOTNOTE = 7


@dataclass(frozen=True)
class Status:
    """A row of the status table or, with several stocks, a cell of it."""

    question: str
    answer: Mark
    basis: str
    topic: str = ""  # the heading of its column. With none, it is left out among several stocks


@dataclass(frozen=True)
class Action:
    """One sentence of advice."""

    text: str
    ceiling: float | None = None  # the annual mortality that it allows. Only the lowest is advised
    only_if_leading: bool = False  # it would be out of place under another stage's headline
    is_required: bool = False  # the config asked this question, so page one must answer it


@dataclass(frozen=True)
class Finding:
    """Something that a stage has found, with all that page one may show of it.

    `text` is a whole sentence that starts in lower case, so that it can follow "However,". A
    finding with no text only fills a row of the status table, or gives advice.
    """

    severity: Severity
    text: str = ""
    tone: Tone = "plain"
    stock: str = ""
    status: Status | None = None
    figures: tuple[KeyFigure, ...] = ()
    assumptions: tuple[str, ...] = ()  # what else took a default, beside the figures
    picture: Figure | None = None
    actions: tuple[Action, ...] = ()
    fix: str = ""  # for the analyst. It may name config keys, so page one never shows it
    cause: str = ""  # a code. Of the caveats that share one, only the most severe is given

    @property
    def is_caveat(self) -> bool:
        """Whether the finding is a caveat of any severity."""
        return Severity.SERIOUS <= self.severity <= Severity.MINOR


def result_or_alarm(is_bad_news: bool) -> Severity:
    """Return the severity of a verdict: ALARM for bad news, and otherwise RESULT."""
    return Severity.ALARM if is_bad_news else Severity.RESULT

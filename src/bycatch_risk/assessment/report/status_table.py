"""Page one's table: a row for each question or, with several stocks, for each stock."""

from itertools import zip_longest

from bycatch_risk.report.chapter import Chapter, Status
from bycatch_risk.report.document import Cell, Mark, Rows, Table
from bycatch_risk.report.voice import Voice, sentence

_MOST_QUESTIONS, _MOST_TOPICS = 7, 3
_MOST_STOCKS, _SHOWN_OF_MORE = 20, 12
_SHORT_NAME, _LONGEST_NAME = 30, 60


def status_table(chapters: list[Chapter], voice: Voice, is_alarming: bool) -> Table | None:
    """The chapters are in order of rank. Under an alarming headline, no row is green."""
    offers = [chapter.statuses for chapter in chapters if chapter.statuses]
    if not offers:
        return None
    stocks = list(dict.fromkeys(status.stock for status in offers[0]))
    if len(stocks) > 1:
        return _by_stock(offers, stocks, voice)
    return _by_question([_of_stock(of_stage, stocks[0]) for of_stage in offers], voice, is_alarming)


def _of_stock(statuses: list[Status], stock: str) -> list[Status]:
    """A lone stock may go unnamed in some tables."""
    is_lone = len({status.stock for status in statuses}) == 1
    return [s for s in statuses if s.stock == stock or (is_lone and "" in (s.stock, stock))]


def _by_question(offers: list[list[Status]], voice: Voice, is_alarming: bool) -> Table:
    # A bare figure is worth a row only where no stage gives a verdict.
    offers = [
        of_stage for of_stage in offers if any(s.answer.tone != "plain" for s in of_stage)
    ] or offers
    in_turns = [status for turn in zip_longest(*offers) for status in turn if status]
    rows: Rows = [
        [
            sentence(status.question),
            _without_green(status.answer) if is_alarming else status.answer,
            sentence(status.basis),
        ]
        for of_stage in offers
        for status in of_stage
        if status in in_turns[:_MOST_QUESTIONS]
    ]
    notes = [voice("common.more_in_results")] if len(in_turns) > len(rows) else []
    header = voice.each("common", "question verdict basis")
    return Table("status", voice("common.status_caption"), header, rows, notes, of_questions=True)


def _without_green(answer: Mark) -> Mark:
    return Mark(answer.text, "plain") if answer.tone == "good" else answer


def _by_stock(offers: list[list[Status]], stocks: list[str], voice: Voice) -> Table:
    cells: dict[str, dict[str, Cell]] = {}  # by heading, then stock
    for status in offers[0]:
        for heading, cell in status.figures.items():
            cells.setdefault(heading, {})[status.stock] = cell
    shown = stocks if len(stocks) <= _MOST_STOCKS else stocks[:_SHOWN_OF_MORE]
    # Long names get the room of a column, so that each keeps to one line.
    is_crowded = (
        len(shown) > _SHOWN_OF_MORE and max(len(voice.label(s)) for s in shown) > _SHORT_NAME
    )
    most = len(cells) + _MOST_TOPICS - is_crowded
    for status in (s for of_stage in offers for s in of_stage if s.topic and s.stock in stocks):
        if status.topic in cells or len(cells) < most:
            cells.setdefault(status.topic, {}).setdefault(status.stock, status.answer)
    rows: Rows = [
        [f"{number}. {_short(voice.label(stock))}", *(c.get(stock, "–") for c in cells.values())]
        for number, stock in enumerate(shown, 1)
    ]
    left = len(stocks) - len(shown)
    notes = [voice("common.more_stocks", count=voice.fixed(left))] if left else []
    header = [voice("common.stock"), *cells]
    return Table("status", voice("common.status_caption"), header, rows, notes)


def _short(name: str) -> str:
    """Long names often differ only at their ends."""
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"

"""Page one's key figures, and its table of a row for each question or for each stock."""

from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import Cell, KeyFigure, Mark, Rows, Table
from bycatch_risk.report.finding import Finding, Status
from bycatch_risk.report.voice import Voice, sentence

ByStage = dict[str, list[Finding]]  # in order of rank, with the leading stage first
_USUAL_ROWS, _MOST_ROWS = 4, 5
_MOST_COLUMNS, _MOST_FIGURES = 6, 7
_MOST_STOCKS, _SHOWN_OF_MORE = 20, 12
_SHORT_NAME, _LONGEST_NAME = 30, 60


def _stocks(ranked: ByStage) -> list[str]:
    """Return the stocks of the first stage that has figures or answers."""
    for findings in ranked.values():
        if stocks := dict.fromkeys(f.stock for f in findings if f.status or f.figures):
            return list(stocks)
    return []


def key_figures(ranked: ByStage, assumed: list[str], voice: Voice) -> tuple[list[KeyFigure], str]:
    """Return the figures that the headline rests on, and a note on what was assumed.

    Of several stocks, only the figures that they all share are given. The table has the others.
    """
    leading = next(iter(ranked.values()))
    stocks = _stocks(ranked)
    has_verdict = len(stocks) > 1 or any(finding.status for finding in leading)
    findings = leading if has_verdict else [f for found in ranked.values() for f in found]
    by_name = grouped((figure for f in findings for figure in f.figures), lambda f: f.name)
    shown = [figures[0] for figures in by_name.values()]
    if len(stocks) > 1:
        shared = (same for same in by_name.values() if same == [same[0]] * len(stocks))
        shown = [same[0] for same in shared if not same[0].column]
    shown = shown[:_MOST_FIGURES]

    unshown = (same for same in by_name.values() if same[0] not in shown)
    others = [same[0].name for same in unshown if any(figure.is_assumed for figure in same)]
    others += dict.fromkeys(text for finding in findings for text in finding.assumptions)
    others += assumed
    is_marked = any(figure.is_assumed for figure in shown)
    notes = [voice("common.assumed_mark")] if is_marked else []
    if others:
        key = "common.also_assumed" if is_marked else "common.assumed"
        notes.append(voice(key, things=voice.join(others)))
    return shown, " ".join(notes)


def status_table(
    ranked: ByStage, voice: Voice, is_alarming: bool
) -> tuple[Table | None, list[Finding]]:
    """Return the table, and the findings in it. Under an alarming headline, no row is green."""
    stocks = _stocks(ranked)
    if len(stocks) > 1:
        return _by_stock(ranked, stocks, voice), []
    answered = [f for found in ranked.values() for f in _of_stock(found, "".join(stocks))]
    if not answered:
        return None, []
    return _by_question(answered, voice, is_alarming)


def _of_stock(findings: list[Finding], stock: str) -> list[Finding]:
    """A lone stock may go unnamed in some tables."""
    answered = [finding for finding in findings if finding.status]
    is_lone = len({finding.stock for finding in answered}) == 1
    return [f for f in answered if f.stock == stock or (is_lone and "" in (f.stock, stock))]


def _by_question(
    answered: list[Finding], voice: Voice, is_alarming: bool
) -> tuple[Table, list[Finding]]:
    """Where the rows are too many, the first and those with bad news are kept."""
    statuses = [finding.status for finding in answered if finding.status]

    worrying = [i for i, status in enumerate(statuses) if status.answer.tone in ("bad", "warn")]
    urgent = list(dict.fromkeys([0, *sorted(worrying, key=lambda i: answered[i].severity)]))
    room = min(max(len(urgent), _USUAL_ROWS), _MOST_ROWS)
    kept = sorted(list(dict.fromkeys([*urgent, *range(len(statuses))]))[:room])
    rows = [_row(statuses[index], is_alarming) for index in kept]
    for row, previous in zip(rows[1:], kept, strict=False):
        if row[-1] == sentence(statuses[previous].basis):
            row[-1] = voice("common.same_reason")
    header = voice.each("common", "question verdict basis")
    table = Table("status", voice("common.status_caption"), header, rows, of_questions=True)
    return table, [answered[index] for index in kept]


def _row(status: Status, is_alarming: bool) -> list[Cell]:
    given = status.answer
    if is_alarming and given.tone == "good":
        given = Mark(given.text, "plain")
    return [sentence(status.question), given, sentence(status.basis)]


def _by_stock(ranked: ByStage, stocks: list[str], voice: Voice) -> Table:
    findings = [f for found in ranked.values() for f in found if f.stock in stocks]
    leading = next(found for found in ranked.values() if any(f.status or f.figures for f in found))
    cells: dict[str, dict[str, Cell]] = {}  # by heading, then by stock
    for finding in leading:
        for figure in (figure for figure in finding.figures if figure.column):
            cells.setdefault(figure.column, {})[finding.stock] = figure.value
    shown = stocks if len(stocks) <= _MOST_STOCKS else stocks[:_SHOWN_OF_MORE]
    # Long names get the room of a column, so that each keeps to one line.
    is_crowded = (
        len(shown) > _SHOWN_OF_MORE and max(len(voice.label(s)) for s in shown) > _SHORT_NAME
    )
    for finding in findings:
        status = finding.status
        has_room = len(cells) < _MOST_COLUMNS - is_crowded
        if status and status.topic and (status.topic in cells or has_room):
            cells.setdefault(status.topic, {}).setdefault(finding.stock, status.answer)
    rows: Rows = [
        [f"{number}. {_short(voice.label(stock))}", *(c.get(stock, "–") for c in cells.values())]
        for number, stock in enumerate(shown, 1)
    ]
    left = len(stocks) - len(shown)
    notes = [voice("common.more_stocks", count=voice.fixed(left))] if left else []
    header = [voice("common.stock"), *cells]
    return Table("status", voice("common.status_caption"), header, rows, notes)


def _short(name: str) -> str:
    """Shorten a long name in the middle, because long names often differ only at their ends."""
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"

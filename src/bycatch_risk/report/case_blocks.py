"""Names, tables and remarks for a stage's cases, as every chapter needs them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import safe_name
from bycatch_risk.results.view import CaseResults

Item = TypeVar("Item")
Case = TypeVar("Case", bound=CaseResults[Any])
LONGEST_PRINTED = 120  # rows of results
_MOST_DESCRIBED = 4


def namer(voice: Voice, cases: Sequence[Case]) -> Callable[[Case], str]:
    """Return a function that names a case by what distinguishes it among these cases.

    A lone case gets a blank name.
    """
    stocks, scenarios = _varying(cases)

    def name(case: Case) -> str:
        parts = [voice.label(case.key.subject)] if stocks else []
        return ", ".join(parts + ([voice.scenario(case.key.scenario)] if scenarios else []))

    return name


def _varying(cases: Sequence[Case]) -> tuple[bool, bool]:
    """Return whether the cases differ in stock, and whether they differ in scenario."""
    return len({c.key.subject for c in cases}) > 1, len({c.key.scenario for c in cases}) > 1


def leading(cases: Sequence[Case]) -> list[Case]:
    """Return the cases that page one reports: the base cases, or else the first case."""
    return [case for case in cases if case.is_base] or list(cases[:1])


def key_for(stem: str, case: CaseResults[Any], among: Sequence[CaseResults[Any]]) -> str:
    """Return the file name of one case's table or figure, which is `stem` for a lone case."""
    return stem if len(among) == 1 else f"{stem}--{safe_name(*case.key[1:])}"


def in_pages(stem: str, items: Sequence[Item], most: int) -> Iterator[tuple[str, Sequence[Item]]]:
    """Yield a file name and at most `most` items for each figure, to avoid crowding one."""
    for page, start in enumerate(range(0, len(items), most), 1):
        yield f"{stem}_{page}" if page > 1 else stem, items[start : start + most]


def grouped(items: Iterable[Item], by: Callable[[Item], Any]) -> dict[Any, list[Item]]:
    """Return the items grouped by a key, in order of first appearance."""
    groups: dict[Any, list[Item]] = {}
    for item in items:
        groups.setdefault(by(item), []).append(item)
    return groups


def said_once(
    voice: Voice,
    cases: Sequence[Case],
    say: Callable[[Case], Iterable[str]],
    among: Sequence[Case] = (),
) -> list[str]:
    """Return each distinct remark once, labelled with the cases that it applies to.

    A remark that applies to all the cases, or to all of `among` if that is given, has no label.
    """
    name = namer(voice, among or cases)
    remarks = grouped(((text, case) for case in cases for text in say(case)), lambda pair: pair[0])
    return [
        voice.labelled(
            "" if len(pairs) == len(among or cases) else voice.join((name(c) for _, c in pairs), 4),
            text,
        )
        for text, pairs in remarks.items()
    ]


def said_of_a_few(voice: Voice, cases: Sequence[Case], say: Callable[[Case], str]) -> list[str]:
    """Return the first few remarks on the leading cases, for a section's opening paragraph."""
    said = said_once(voice, leading(cases), lambda case: [say(case)])
    return said[:_MOST_DESCRIBED] + (
        [voice("common.other_cases")] if len(said) > _MOST_DESCRIBED else []
    )


def case_table(
    voice: Voice,
    key: str,
    caption: str,
    header: list[str],
    cases: Sequence[Case],
    rows_of: Callable[[Case], Sequence[Sequence[Cell]]],
) -> Table:
    """Return a table whose first columns name the stock and the scenario, where they vary."""
    stocks, scenarios = _varying(cases)
    rows: Rows = []
    for case in cases:
        names = [voice.label(case.key.subject)] if stocks else []
        names += [voice.scenario(case.key.scenario)] if scenarios else []
        rows += [[*names, *row] for row in rows_of(case)]
    titles = ([voice("common.stock")] if stocks else []) + (
        [voice("common.scenario")] if scenarios else []
    )
    return Table(key, caption, titles + header, rows, printed=len(rows) <= LONGEST_PRINTED)


def described(voice: Voice, quantity: Uncertain | None) -> str:
    """Return the distribution or the source of an uncertain quantity in words."""
    plain = voice.plain
    if quantity is None:
        return "–"
    if quantity.source:
        stage = voice(f"{quantity.source}.as_source")
        named = quantity.scenario not in (None, "base")
        return voice("common.from", stage=stage) + (
            f" ({voice.scenario(quantity.scenario or '')})" if named else ""
        )
    if quantity.lognormal:
        form = "from_survey" if quantity.survey_year is not None else "lognormal"
        moments = {
            "mean": plain(quantity.lognormal.mean),
            "cv": plain(round(quantity.lognormal.cv, 4)),
        }
        return voice(f"common.{form}", year=quantity.survey_year, **moments)
    for form in ("uniform", "log_uniform"):
        if ends := getattr(quantity, form):
            return voice(f"common.{form}", low=plain(ends[0]), high=plain(ends[1]))
    for form in ("normal", "beta"):
        if shape := getattr(quantity, form):
            return voice(f"common.{form}", mean=plain(shape.mean), sd=plain(shape.sd))
    if quantity.quantiles:
        return voice("common.quantiles", file=quantity.quantiles.file.partition(":")[2].rstrip("+"))
    if quantity.survey_year is not None:
        return voice("common.from_count", year=quantity.survey_year, count=plain(quantity.fixed))
    return str(plain(quantity.fixed))

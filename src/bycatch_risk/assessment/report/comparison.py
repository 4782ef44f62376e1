"""The comparison with a publication."""

import re
from collections import Counter

from bycatch_risk.assessment.publication import Publication
from bycatch_risk.assessment.report.quantities import quantity_name
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.chapter import unless_one_row
from bycatch_risk.report.document import (
    Block,
    Bullets,
    Cell,
    Document,
    Figure,
    Paragraph,
    Rows,
    Table,
)
from bycatch_risk.report.numbers import decimals_for
from bycatch_risk.report.prose import prose
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.comparison import PRINTED, VERDICTS, Comparison
from bycatch_risk.results.store import Results
from bycatch_risk.stages.leslie.report.tables import SYMBOLS

_LONGEST_GROUP = 40


def _where(voice: Voice, where: str) -> str:
    """Translate a place in the publication, so that Table 3 is Tabla 3 in a Spanish report."""
    kind, _, number = where.partition(" ")
    return (
        f"{voice(f'common.{kind.lower()}')} {number}".strip()
        if kind in ("Table", "Figure", "Text")
        else voice.label(where)
    )


def _subject(voice: Voice, row: Comparison) -> str:
    if row.stage != "leslie":
        return voice.label(row.subject)
    symbols = SYMBOLS | {"adult": "AS", "juvenile": "JS", "lambda": "λ₀"}
    parts = re.findall(r"([a-z_]+)=?([-+]?[\d.]+)(%?)", row.subject)
    return voice.clauses(
        f"{symbols.get(name, name)} {voice.plain(float(x))}{unit}" for name, x, unit in parts
    )


def _case(voice: Voice, row: Comparison) -> str:
    scenario = voice.scenario(row.scenario)
    scenario = "" if scenario == voice("names.base") else scenario
    return ", ".join(filter(None, [_subject(voice, row), scenario]))


def blocks(
    results: Results, publication: Publication, voice: Voice
) -> tuple[list[Block], list[Block]]:
    """Return the blocks of the comparison section, and those of the annex that lists its rows."""
    rows = results.comparison
    causes = list(dict.fromkeys(row.cause for row in rows if row.cause))
    marks = {cause: f"({index})" for index, cause in enumerate(causes, 1)}
    groups = grouped(
        rows,
        lambda row: (
            _where(voice, row.where),
            row.stage == PRINTED,
            bool(row.aside),
        ),
    )
    summary: Rows = []
    for (where, printed, aside), group in groups.items():
        counts = Counter(row.verdict for row in group)
        basis = voice(
            "comparison." + ("from_printed" if printed else "from_aside" if aside else "from_run")
        )
        known = " ".join(sorted({marks[row.cause] for row in group if row.cause}))
        summary.append(
            [where, basis, *(voice.fixed(counts[verdict]) for verdict in VERDICTS), known or "–"]
        )
    header = voice.each("comparison", "where basis reproduced differs not_testable cause")
    caption = voice("comparison.summary_caption", name=publication.name)
    counted = unless_one_row(Table("comparison_summary", caption, header, summary))
    listed = _listings(voice, list(groups.values()), marks)
    return [
        *_account(voice, rows, publication, marks),
        prose(voice("comparison.introduction", name=publication.name), counted, *listed),
        counted,
    ], list(listed)


def _places(voice: Voice, rows: list[Comparison], among: list[Comparison]) -> str:
    """Return where these values are printed, with their scenarios or quantities if few."""
    totals, places = grouped(among, lambda row: row.where), []
    for where, group in grouped(rows, lambda row: row.where).items():
        counts = {"count": voice.fixed(len(group)), "total": voice.fixed(len(totals[where]))}
        key = "place_whole" if len(group) == len(totals[where]) else "place"
        place = voice(f"comparison.{key}", where=_where(voice, where), **counts)
        scenarios, names = _scenarios(voice, group), _quantities(voice, group)
        is_apart = len(scenarios) < len(_scenarios(voice, totals[where]))
        marks = next(
            (
                candidate
                for candidate in ([*scenarios] if is_apart else [], names)
                if 0 < len(candidate) <= 2
            ),
            [],
        )
        places.append(f"{place} ({'; '.join(marks)})" if marks else place)
    return voice.join(places, 12)


def _scenarios(voice: Voice, rows: list[Comparison]) -> list[str]:
    return list(dict.fromkeys(voice.scenario(row.scenario) for row in rows))


def _quantities(voice: Voice, rows: list[Comparison]) -> list[str]:
    return list(dict.fromkeys(quantity_name(voice, _stem(row.quantity)) for row in rows))


def _stem(quantity: str) -> str:
    """Return a quantity's name without its percentile or year."""
    return re.sub(r"_(p\d{2,3}|\d{4})$", "", quantity)


def _account(
    voice: Voice, rows: list[Comparison], publication: Publication, marks: dict[str, str]
) -> list[Block]:
    """Return the text on what is reproduced, what differs and why, and what cannot be tested."""
    of_run = [row for row in rows if not row.aside]
    by_verdict = grouped(of_run, lambda row: row.verdict)
    same, name = by_verdict.get("reproduced", []), publication.name
    opening = "comparison.reproduces" if same else "comparison.none_reproduces"
    found: list[Block] = [Paragraph(voice(opening, name=name, places=_places(voice, same, of_run)))]

    def why(cause: str) -> str:
        text = (
            publication.causes[cause].within(voice.language)
            if cause in publication.causes
            else cause
        )
        return f"{text} {marks[cause]}" if cause else voice("comparison.no_cause")

    differing = grouped(by_verdict.get("differs", []), lambda row: row.cause)
    if differing:
        items = [
            f"{sentence(_places(voice, group, of_run))}. {why(cause)}"
            for cause, group in differing.items()
        ]
        found += [Paragraph(voice("comparison.does_not")), Bullets(items)]
    untested = grouped(by_verdict.get("not_testable", []), lambda row: row.reason)
    found += [
        Paragraph(voice(f"comparison.untested_{reason}", places=_places(voice, group, of_run)))
        for reason, group in untested.items()
    ]
    if aside := [row for row in rows if row.aside]:
        count = voice.fixed(sum(row.verdict == "reproduced" for row in aside))
        said = voice("comparison.aside", count=count, total=voice.fixed(len(aside)))
        found.append(Paragraph(" ".join([said, *(why(c) for c in marks if c not in differing)])))
    return found


def _listings(voice: Voice, groups: list[list[Comparison]], marks: dict[str, str]) -> list[Table]:
    rows, found = [row for group in groups for row in group], []
    # Of a long table only the exceptions are printed, and none that a stand-in makes meaningless.
    shown: list[Comparison] = []
    for group in groups:
        commonest = Counter(row.verdict for row in group).most_common(1)[0][0]
        whole = len(group) <= (
            12 if group[0].stage == "leslie" or commonest == "not_testable" else 3 * _LONGEST_GROUP
        )
        shown += (
            group
            if whole
            else [row for row in group if commonest != row.verdict == "differs"][:_LONGEST_GROUP]
        )
    if len(shown) < len(rows):
        shown = [row for row in shown if row.verdict != "not_testable"]
    if 0 < len(shown) < len(rows):
        found.append(
            _details(
                voice, "comparison_selected", voice("comparison.selected_caption"), shown, marks
            )
        )
    everything = _details(voice, "comparison", voice("comparison.details_caption"), rows, marks)
    everything.printed = len(shown) == len(rows)
    return [*found, everything]


def _details(
    voice: Voice, key: str, caption: str, rows: list[Comparison], marks: dict[str, str]
) -> Table:
    def cells(row: Comparison) -> list[Cell]:
        stated = len(voice.plain(row.published).pattern.partition(".")[2])
        decimals = max(stated, decimals_for(row.tolerance) - 1 if row.tolerance else 0, 0)
        verdict = voice(f"comparison.{row.reason or row.verdict}")
        if row.verdict == "differs":
            verdict += f" {marks.get(row.cause) or voice('comparison.unexplained')}"
        numbers = [
            voice.fixed(row.published, decimals),
            voice.fixed(row.computed, decimals),
            voice.plain(row.tolerance),
        ]
        return [
            _where(voice, row.where),
            _case(voice, row),
            quantity_name(voice, row.quantity),
            *numbers,
            verdict,
        ]

    header = voice.each("comparison", "where case quantity published computed tolerance verdict")
    return Table(key, caption, header, [cells(row) for row in rows])


def counterparts(publication: Publication, document: Document, voice: Voice) -> list[Block]:
    """Return a paragraph that maps the publication's tables and figures to the report's.

    The document's tables and figures must already be numbered.
    """
    tables, figures = document.blocks(Table), document.blocks(Figure)
    rows = [
        [f"{voice(f'common.{kind}')} {number}", voice.join(labels)]
        for kind, theirs, ours in (
            ("table", publication.tables, {table.key: table.label for table in tables}),
            ("figure", publication.figures, {figure.key: figure.label for figure in figures}),
        )
        for number, keys in theirs.items()
        if (labels := [ours[key] for key in keys if key in ours])
    ]
    text = voice.clauses(f"{theirs} → {ours}" for theirs, ours in rows)
    return (
        [Paragraph(voice("comparison.counterparts", name=publication.name, pairs=text))]
        if rows
        else []
    )

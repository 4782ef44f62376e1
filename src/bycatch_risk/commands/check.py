"""`bycatch-risk check`: reads configs and their tables, and runs nothing."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from bycatch_risk.assessment.expansion import gathering
from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.inputs.problems import InputError, Problem, advice_of, listing
from bycatch_risk.inputs.stage_settings import BASE, Case
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.tables.totals import describe
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.report.voice import Voice, sentence

_ROWS_SHOWN = 5


def main(configs: list[Path]) -> int:
    """Print how each config's tables were read, and return 0.

    Raise InputError with the problems of all the configs, if they have any.
    """
    voice = Voice("en")
    problems: list[Problem] = []
    for path in configs:
        with gathering(problems):
            assessment = load_assessment(path)
            for table in assessment.table_cache.tables.values():
                status = f", {table.status}" if table.status else ""
                rows = f"{len(table.rows):,} row{'s' * (len(table.rows) != 1)}"
                print(f"{table.name}: {table.kind}, {rows} in use{status}")
                print(
                    *(f"  {line}" for line in _notes(table, voice)), *_first_rows(table), sep="\n"
                )
                if total := describe(table):
                    print(f"  It comes to {total}.")
            for line in _overriding_figures(assessment.cases):
                print(line)
            stages = Counter(case.key.stage for case in assessment.cases)
            counted = [
                name + (f" ({count} cases)" if count > 1 else "") for name, count in stages.items()
            ]
            warnings = sum(len(table.cautions) for table in assessment.table_cache.tables.values())
            outcome = (
                f"no errors, but see the warnings above ({warnings})" if warnings else "no problems"
            )
            print(f"{path}: {outcome}. Stages: {listing(counted) or 'none'}.")
    if problems:
        raise InputError(problems)
    return 0


def _overriding_figures(cases: list[Case]) -> Iterator[str]:
    """Yield a note for each abundance or mortality that is typed, although a section gives one."""
    stages = {case.key.stage for case in cases}
    notes = (
        f"Note: '{case.key.stage}.{key}' is stated in the config, so '{source}' does not "
        "supply it. Remove that key to use your tables."
        for case in cases
        if case.family == BASE
        for key, value in case.settings
        if key in ("abundance", "bycatch") and isinstance(value, Uncertain)
        if not value.source and value.survey_year is None
        for source in sorted(stages & set(value.meaning.sources))[:1]
    )
    yield from dict.fromkeys(notes)


def _notes(table: Table, voice: Voice) -> Iterator[str]:
    for note in table.notes:
        said = sentence(voice.reading_note(note))
        if question := next((q for q in table.questions if q.note == note), None):
            yield f"WARNING: {said} Verdicts that the answer could change are withheld."
            yield f"  Fix: {advice_of(question.answers)}"
        else:
            warning = "WARNING: " if note in table.cautions else ""
            yield f"{warning}{said} {voice.reading_fix(note)}".rstrip()


def _first_rows(table: Table) -> list[str]:
    """Return the first rows and the last row as aligned lines, showing how they were read."""

    def shown(value: object) -> str:
        if value is None:
            return "unknown"
        text = f"{value:.10g}" if isinstance(value, float) else str(value)
        return "".join(char if char.isprintable() else "?" for char in text[:30])

    rows = [
        row | {f"({source})": part[0] for source, part in row.get("by_source", {}).items()}
        for row in table.rows
    ]
    names = [name for name in dict.fromkeys(n for row in rows for n in row) if name != "by_source"]
    names = [name for name in names if any(row.get(name, "") != "" for row in rows)]
    chosen = (
        rows
        if len(rows) <= _ROWS_SHOWN + 1
        else [*rows[:_ROWS_SHOWN], dict.fromkeys(names, "..."), rows[-1]]
    )
    lines = [names, *([shown(row.get(name, "")) for name in names] for row in chosen)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return [("    " + "  ".join(map(str.ljust, line, widths))).rstrip() for line in lines]

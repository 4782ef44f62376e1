"""The report's account of its inputs."""

from bycatch_risk.assessment.config import Header
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.table import MADE_UP, Row
from bycatch_risk.inputs.tables.table import Table as InputTable
from bycatch_risk.report.document import Block, Bullets, Cell, Paragraph, Rows, Table
from bycatch_risk.report.numbers import MISSING
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import safe_name
from bycatch_risk.results.store import Results

# Tables about the report itself, or shown whole by their own section.
_NOT_DATA = (
    "published",
    "sources",
    "truth",
    "sensitivity_cases",
    "limits_in_force",
    "catches",
    "quantiles",
    "hauls",
    "stocks",
)
_LONGEST_PRINTED = 250  # rows


def blocks(results: Results, header: Header, voice: Voice) -> list[Block]:
    """Return the annex that lists the input tables, the notes on reading them, and their rows."""
    tables = [table for table in results.tables.values() if table.kind != "sources"]
    if not tables:
        return [Paragraph(voice("data.no_tables"))]
    listed = results.tables[header.sources.file].rows if header.sources else []
    # A source holds only while the file keeps the status that it was described with.
    sources = {
        (row["file"], row["status"]): row.get(f"source_{voice.language}") or row["source"]
        for row in listed
    }
    rows: Rows = [
        [
            table.name,
            voice(f"data.kind_{table.kind}"),
            voice.fixed(len(table.rows)),
            voice(f"common.{table.status or 'own'}"),
            *([sources.get((table.name, table.status or "own"), "–")] if sources else []),
        ]
        for table in tables
    ]
    columns = voice.each("data", "file content rows status" + (" source" if sources else ""))
    found: list[Block] = [Table("inputs", voice("data.caption"), columns, rows)]
    notes = (
        voice.labelled(table.name, voice.reading_note(note))
        for table in tables
        for note in table.notes
        if note not in table.cautions  # which are among the caveats
    )
    if listed_notes := list(dict.fromkeys(notes)):
        found += [Paragraph(voice("data.notes")), Bullets(listed_notes)]
    shown = [table for table in tables if table.kind not in _NOT_DATA]
    for index, table in enumerate(shown):
        repeats = sum(earlier.kind == table.kind for earlier in shown[:index])
        key = f"data_{safe_name(table.kind)}" + (f"_{repeats + 1}" if repeats else "")
        contents = _contents(voice, table, key)
        if any(_holds(earlier, table) for earlier in shown[:index]):
            contents.place = "file"
        found.append(contents)
    return found


def _holds(earlier: InputTable, later: InputTable) -> bool:
    """Return whether a file that is already printed was only read again, for another purpose."""
    is_same_file = earlier.sha256 == later.sha256 and earlier.name.lower().endswith(".csv")
    return is_same_file and len(earlier.rows) >= len(later.rows) and earlier.kind != later.kind


def _contents(voice: Voice, table: InputTable, key: str) -> Table:
    usual = {"kind": "absolute", "series": ""}
    columns = [
        column
        for column in KINDS[table.kind].columns
        if any(row.get(column.name) not in (None, usual.get(column.name)) for row in table.rows)
    ]

    def cell(name: str, row: Row) -> Cell:
        value = row.get(name)
        if name == "year" and "span" in row:
            return voice.span(*row["span"])
        if name == "cv" and not value:
            return MISSING
        if isinstance(value, str):
            return voice(f"data.{value}") if name == "kind" else voice.label(value)
        return voice.year(value or 0) if name == "year" else voice.plain(value)

    rows = [[cell(column.name, row) for column in columns] for row in table.rows]
    header = [voice(f"data.{column.name}") for column in columns]
    if table.kind == "fleet":  # which may also hold a model's terms, under the user's own names
        usual_names = {"span", "parts", *(column.name for column in KINDS[table.kind].columns)}
        for name in (name for name in table.rows[0] if name not in usual_names):
            header.append(name)
            for cells, row in zip(rows, table.rows, strict=True):
                cells.append(cell(name, row))
    for source in dict.fromkeys(name for row in table.rows for name in row.get("by_source", ())):
        header.append(voice.label(source))
        for cells, row in zip(rows, table.rows, strict=True):
            cells.append(voice.plain(row.get("by_source", {}).get(source, [None])[0]))
    caption = voice("data.contents", content=voice(f"data.kind_{table.kind}"), file=table.name)
    if table.status in MADE_UP:
        caption += " " + voice(f"common.is_{table.status}")
        header.append(voice("data.status"))
        rows = [[*row, voice(f"common.{table.status}")] for row in rows]
    return Table(key, caption, header, rows, printed=len(rows) <= _LONGEST_PRINTED)

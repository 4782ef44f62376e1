"""The report's account of its inputs."""

from bycatch_risk.assessment.config import Header
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.inputs.tables.table import Table as InputTable
from bycatch_risk.report.document import Block, Bullets, Cell, Paragraph, Rows, Table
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
_LONGEST_PRINTED = 45


def blocks(results: Results, header: Header, voice: Voice) -> list[Block]:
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
    if notes := [
        voice.labelled(table.name, voice.reading_note(note))
        for table in tables
        for note in table.notes
    ]:
        found += [Paragraph(voice("data.notes")), Bullets(notes)]
    shown = [table for table in tables if table.kind not in _NOT_DATA]
    for index, table in enumerate(shown):
        repeats = sum(earlier.kind == table.kind for earlier in shown[:index])
        found.append(
            _contents(
                voice,
                table,
                f"data_{safe_name(table.kind)}" + (f"_{repeats + 1}" if repeats else ""),
            )
        )
    return found


def _contents(voice: Voice, table: InputTable, key: str) -> Table:
    usual = {"kind": "absolute", "series": ""}
    columns = [
        column
        for column in KINDS[table.kind].columns
        if any(row.get(column.name) not in (None, usual.get(column.name)) for row in table.rows)
    ]

    def cell(name: str, value: str | float | None) -> Cell:
        if isinstance(value, str):
            return voice(f"data.{value}") if name == "kind" else voice.label(value)
        return voice.year(value or 0) if name == "year" else voice.plain(value)

    rows = [[cell(column.name, row.get(column.name)) for column in columns] for row in table.rows]
    header = [voice(f"data.{column.name}") for column in columns]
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

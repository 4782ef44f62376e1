"""Writes docs/reference.md and the JSON schema from the config model. Run by `make reference`."""

import inspect
import json
import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from bycatch_risk.assessment.config import SECTIONS, whole_config
from bycatch_risk.assessment.exemptions import EXEMPTIONS
from bycatch_risk.assessment.verdicts import PARTICIPANTS
from bycatch_risk.inputs import caps
from bycatch_risk.inputs.stage_settings import StageSettings
from bycatch_risk.inputs.stock_settings import StockSettings
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.column import Column
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.inputs.validation import models_in
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.verdicts.engine import always_exempt

ROOT = Path(__file__).parent.parent
SHARED = {Uncertain: "uncertain quantity", TableRef: "table", Wording: "wording"}
TYPES = {"integer": "whole number", "string": "text", "boolean": "true or false"}
# For each side, the strict bounds first. Pydantic keeps its own names for those it adds late.
BOUNDS = (
    {"gt": ">", "exclusiveMinimum": ">", "minimum": "≥"},
    {"lt": "<", "exclusiveMaximum": "<", "maximum": "≤"},
)
INTRODUCTION = """\
# Config and table reference

This page lists every key. [The tutorial](tutorial.md#3-read-the-config) explains how a config is
written, and [a shorter page](common_settings.md) has the keys that most people need.

Each section is optional, and switches on one stage. A key that is unknown, or is given twice, is an
error. A list with one entry may be written without brackets. Every section also takes
[the shared keys](#keys-that-sections-share).

`make reference` writes this page, and `workflow/schemas/config.schema.json`, from the code.
"""
SHARED_KEYS = """\
## Keys that sections share

Every section takes `scenarios`. The sections that run once for each stock also take `stocks` and
`per_stock`: {sections}.

A scenario is laid over its section key by key. A distribution, a table or a list is replaced as a
whole, and `null` unsets a key.
"""
CAPS = {
    "Size of a table file, bytes": caps.TABLE_BYTES,
    "Size of a workbook when unpacked, bytes": caps.UNPACKED_BYTES,
    "Rows of a table": caps.TABLE_ROWS,
    "Rows of hauls in a text file, whose limits on bytes and cells rise as much": caps.TABLE_ROWS
    * caps.HAULS_FACTOR,
    "Columns of a table": caps.TABLE_COLUMNS,
    "Cells of a table, counted from A1": caps.SHEET_CELLS,
    "Size of a config, bytes": caps.CONFIG_BYTES,
    "Levels of nesting in a config": caps.CONFIG_DEPTH,
    "Values in a config, with aliases expanded": caps.CONFIG_VALUES,
    "Years of a fit or a projection": caps.YEARS,
    "Replicates": caps.REPLICATES,
    "Stocks times scenarios in a section": caps.CASES,
    "Life stages": caps.STAGES,
    "Leslie parameter sets": caps.PARAMETER_SETS,
}


def table(header: str, rows: list[list[str]]) -> str:
    lines = [header.split(), ["---"] * len(header.split()), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def kind_of(schema: dict[str, Any]) -> str:
    shared = {model.__name__: name for model, name in SHARED.items()}
    shared["RateRatio"] = shared["Uncertain"]
    if name := shared.get(schema.get("$ref", "").rpartition("/")[2]):
        return f"[{name}](#{name.replace(' ', '-')})"
    if "$ref" in schema or schema.get("type") == "object":
        return "mapping"
    if choices := schema.get("enum") or ("const" in schema and [schema["const"]]):
        return ", ".join(f"`{json.dumps(choice)}`" for choice in choices).replace('"', "")
    if options := schema.get("anyOf") or schema.get("oneOf"):
        options = options[:1] if "items" in options[0] else options  # a lone entry goes unsaid
        return " or ".join(kind_of(option) for option in options if option.get("type") != "null")
    if isinstance(schema["type"], list):
        return "text or number"
    if schema["type"] == "array":
        return f"list: {kind_of(schema['items'])}" if "items" in schema else "two numbers"
    sides = (
        [f"{side[key]} {schema[key]:,.15g}" for key in side if key in schema] for side in BOUNDS
    )
    bounds = [stated[0] for stated in sides if stated]
    return " ".join([TYPES.get(schema["type"], schema["type"]), ", ".join(bounds)]).strip()


def pages(
    title: str, model: type[BaseModel], schemas: dict[str, Any], depth: int, seen: dict[type, str]
) -> Iterator[str]:
    """Yield a model's keys, and then those of each mapping in it that has not been `seen`."""
    shared = StockSettings.model_fields if issubclass(model, StageSettings) and depth else ()
    schema = schemas[model.__name__]
    properties, rows, inner = schema.get("anyOf", [schema])[-1]["properties"], [], []
    for name, field in model.model_fields.items():
        if (key := field.alias or name) not in properties or name in shared:
            continue
        default = json.dumps(field.default).replace('"', "") if not field.is_required() else ""
        shown = {"": "required", "null": "", "{}": "", "[]": ""}.get(default, f"`{default}`")
        kind = kind_of(properties[key])
        for found in models_in(field.annotation):
            if found.__doc__ and not issubclass(found, tuple(SHARED)):
                if found not in seen:
                    seen[found] = key if depth == 1 else f"{title.strip('`')}.{key}"
                    inner.append(found)
                kind = kind.replace(
                    "mapping", f"[further keys](#{seen[found].replace('.', '').lower()})"
                )
        rows.append([f"`{key}`", kind, shown, " ".join((field.description or "").split())])
    if depth:
        yield f"{'#' * max(depth, 2)} {title}\n\n{inspect.getdoc(model)}\n"
    yield table("Key Value Default Meaning", rows)
    for found in inner:
        yield from pages(f"`{seen[found]}`", found, schemas, min(depth + 1, 3), seen)


def table_pages() -> Iterator[str]:
    yield "## Tables\n\n[Tables](tables.md) says how files are read. Any may add `data_status`.\n"
    for name, kind in KINDS.items():
        rows = [
            [
                f"`{column.name}`",
                "required" if column.required else "",
                synonyms(column),
            ]
            for column in kind.columns
        ]
        yield f"### The {name} table\n\n{kind.about}\n\n{table('Column Need Synonyms', rows)}"


def synonyms(column: Column) -> str:
    if column.stated_only:
        return "Only if named under `columns`"
    names = [name for name in column.aliases.split() if name != column.name]
    return ", ".join(names[:12]) + ", …" * (len(names) > 12)


def names_in_code(names: Iterable[str] | None) -> str:
    return ", ".join(f"`{name}`" for name in names) if names else "All"


def alternative_rows() -> Iterator[list[str]]:
    judged = [participant.view.stage for participant in PARTICIPANTS if participant.judge]
    definitions = {
        code: definition
        for participant in PARTICIPANTS
        for code, definition in (*participant.offered.items(), *participant.further.items())
    }
    for code, definition in definitions.items():
        stages = [each.view.stage for each in PARTICIPANTS if code in each.further] or judged
        facing = [stage for stage in stages if not always_exempt(EXEMPTIONS, stage, code)]
        faced_by = names_in_code(None if facing == judged else facing)
        yield [f"`{code}`", definition.description, faced_by, definition.settled_by]


def verdicts_page() -> str:
    """The page as it stands, with each marked table written anew."""
    exemptions = [
        [names_in_code(each.stages), names_in_code(each.codes), each.reason] for each in EXEMPTIONS
    ]
    tables = {
        "alternatives": table("Code Alternative Stages Remedy", list(alternative_rows())),
        "exemptions": table("Stages Alternatives Reason", exemptions),
    }
    page = (ROOT / "docs/verdicts.md").read_text(encoding="utf-8")
    for name, text in tables.items():
        start, end = f"<!-- {name}: written by make reference -->\n", f"<!-- end of {name} -->"
        page = f"{page.partition(start)[0]}{start}\n{text}\n{end}{page.partition(end)[2]}"
    return page


def generated() -> dict[str, str]:
    config = whole_config()
    schema = config.model_json_schema()
    schemas = schema["$defs"] | {"Config": schema}
    parts = [INTRODUCTION, *pages("Top level", config, schemas, 1, {})]
    by_stock = (name for name, model in SECTIONS.items() if issubclass(model, StockSettings))
    parts.append(SHARED_KEYS.format(sections=names_in_code(by_stock)))
    parts += pages("", StockSettings, {"StockSettings": StockSettings.model_json_schema()}, 0, {})
    for model, name in SHARED.items():
        parts += pages(name.capitalize(), model, schemas, 2, {})
    caps_rows = [[what, f"{most:,}"] for what, most in CAPS.items()]
    parts += [*table_pages(), f"## Size limits\n\n{table('What Most', caps_rows)}"]
    return {
        "docs/reference.md": "\n".join(parts),
        "docs/verdicts.md": verdicts_page(),
        "workflow/schemas/config.schema.json": json.dumps(schema, indent=1) + "\n",
    }


if __name__ == "__main__":
    if "BYCATCH_RISK_DOCSTRINGS" not in os.environ:
        sys.exit("The keys would have no descriptions. Run `make reference`.")
    folder = Path(sys.argv[1]) if sys.argv[1:] else ROOT
    for name, text in generated().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")

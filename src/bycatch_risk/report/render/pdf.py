"""The report as PDF/A and PDF/UA. Text reaches Typst as JSON, so it is never read as markup."""

import json
import tempfile
import time
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any

import typst

from bycatch_risk.report.document import (
    FULL_WIDTH,
    SYMBOLS,
    Document,
    Figure,
    KeyFigure,
    Number,
    Paragraph,
    Reference,
    Slider,
    Table,
)
from bycatch_risk.report.glyphs import fallback_font, printable
from bycatch_risk.report.render.templating import TEMPLATES


def _plain(value: Any) -> Any:
    """Return part of the document as JSON values."""
    if isinstance(value, str | Number):
        return printable(str(value))
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value if not isinstance(item, Slider)]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if not is_dataclass(value):
        return value
    return _plain(_fields(value) | {"kind": type(value).__name__})


def _fields(block: object) -> dict[str, Any]:
    fields = vars(block)
    match block:
        case Paragraph():
            text = "".join(map(str, block.parts))
            return {"parts": block.parts, "leads_on": text.endswith(":")}
        case Reference():
            return {"text": str(block), "anchor": block.target.anchor}
        case Figure():
            return fields | {
                "draw": None,
                "anchor": block.anchor,
                "share": block.width / FULL_WIDTH,
            }
        case Table():
            rows = block.rows if block.printed else []
            return fields | {"anchor": block.anchor, "numeric": block.numeric, "rows": rows}
        case KeyFigure():
            return fields | {"marked": block.marked}
        case Document():
            return fields | {"symbols": SYMBOLS, "unprinted": []}
    return fields


def render_pdf(document: Document, figures: dict[str, bytes], epoch: int | None) -> bytes:
    """Typeset the report with Typst, and return the PDF.

    `figures` holds each figure's SVG by key. `epoch` dates the file, in seconds since 1970; None
    uses the present time.
    """
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for template in TEMPLATES.glob("*.typ"):
            (folder / template.name).write_bytes(template.read_bytes())
        (folder / "document.json").write_text(json.dumps(_plain(document)), encoding="ascii")
        (folder / "fallback.ttf").write_bytes(fallback_font().read_bytes())
        for key, svg in figures.items():
            (folder / f"{key}.svg").write_bytes(svg)
        pdf = typst.compile(
            str(folder / "report.typ"),
            font_paths=[scratch],
            ignore_system_fonts=True,
            pdf_standards=["a-2a", "ua-1"],
            timestamp=int(time.time()) if epoch is None else epoch,
        )
    assert isinstance(pdf, bytes)
    return pdf

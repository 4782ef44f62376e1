"""The report as a tagged PDF/A. Text reaches Typst as JSON, so it is never read as markup."""

import json
import tempfile
import time
from pathlib import Path
from typing import Any

import typst

from bycatch_risk.report.document import Document, Figure, Number, Paragraph, Table
from bycatch_risk.report.glyphs import fallback_font, printable
from bycatch_risk.report.render.templating import TEMPLATES


def _plain(value: Any) -> Any:
    """The document as JSON values."""
    if isinstance(value, str | Number):
        return printable(str(value))
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if not hasattr(value, "__dataclass_fields__"):
        return value
    fields = vars(value) | {"kind": type(value).__name__}
    if isinstance(value, Paragraph):
        fields["text"] = "".join(map(str, value.parts))
    if isinstance(value, Figure):
        del fields["draw"]
    if isinstance(value, Table):
        fields |= {"numeric": value.numeric} if value.printed else {"rows": []}
    return _plain(fields)


def render_pdf(document: Document, figures: dict[str, bytes], epoch: int | None) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "report.typ").write_bytes((TEMPLATES / "report.typ").read_bytes())
        (folder / "document.json").write_text(json.dumps(_plain(document)), encoding="ascii")
        (folder / "fallback.ttf").write_bytes(fallback_font().read_bytes())
        for key, svg in figures.items():
            (folder / f"{key}.svg").write_bytes(svg)
        pdf = typst.compile(
            str(folder / "report.typ"),
            font_paths=[scratch],
            ignore_system_fonts=True,
            pdf_standards=["a-2a"],
            timestamp=int(time.time()) if epoch is None else epoch,
        )
    assert isinstance(pdf, bytes)
    return pdf

"""Figures as PNG files, for Word."""

import tempfile
from pathlib import Path

import typst

_PIXELS_AN_INCH = 200
_PAGE = '#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.svg")'


def png_of(svg: bytes) -> bytes:
    """Convert an SVG to PNG, so that no figure is drawn twice."""
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "figure.svg").write_bytes(svg)
        (page := Path(scratch, "figure.typ")).write_text(_PAGE, encoding="ascii")
        png = typst.compile(str(page), format="png", ppi=_PIXELS_AN_INCH, ignore_system_fonts=True)
    assert isinstance(png, bytes)
    return png

"""The font that figures use, and that the PDF falls back on."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

# The reports' own characters beyond ASCII, for which the font need not be opened.
USUAL = frozenset("–−×±≥≤…“”‘’«»¿¡·²√Δβελσφθ✓✗áàâãçéèêëíîïñóôõùúûüœÁÀÉÍÓÚ")


@cache
def fallback_font() -> Path:
    """Return the path of DejaVu Sans, which comes with matplotlib."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def _covered() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    return frozenset(TTFont(fallback_font(), lazy=True).getBestCmap())


def printable(text: str) -> str:
    """Return the text, with each character that the font lacks shown by its code point.

    PDF/A forbids the blank box that would otherwise be printed.
    """

    def shown(char: str) -> str:
        if char in "\n\xa0" or " " <= char <= "~" or char in USUAL:
            return char
        if char.isspace():
            return " "
        return char if char.isprintable() and ord(char) in _covered() else f"[U+{ord(char):04X}]"

    return text if text.isascii() and text.isprintable() else "".join(map(shown, text))

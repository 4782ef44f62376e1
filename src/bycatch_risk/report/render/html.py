"""The report as one HTML file that needs no network."""

import base64
import hashlib
import re
from collections.abc import Callable
from dataclasses import asdict

import typst
from markupsafe import Markup

from bycatch_risk.report.document import FULL_WIDTH, SYMBOLS, Document, Equation, Slider
from bycatch_risk.report.render.templating import TEMPLATES, render_template


def _mathml(sources: list[str]) -> dict[str, Markup]:
    """Typst sets the same source for both formats."""
    if not sources:
        return {}
    text = "\n\n".join(f"$ {source} $" for source in sources)
    page = typst.compile(text.encode(), format="html", ignore_system_fonts=True)
    assert isinstance(page, bytes)
    return dict(
        zip(sources, map(Markup, re.findall("<math.*?</math>", page.decode(), re.S)), strict=True)
    )


def _italiciser(names: list[str]) -> Callable[[object], Markup]:
    pattern = re.compile(f"({'|'.join(map(re.escape, sorted(names, key=len, reverse=True)))})")

    def shown(text: object) -> Markup:
        parts = pattern.split(str(text)) if names else [str(text)]
        marked = (Markup("<i>{}</i>").format(p) if i % 2 else p for i, p in enumerate(parts))
        return Markup("").join(marked)

    return shown


def _encoded(figures: dict[str, bytes]) -> dict[str, str]:
    return {key: base64.b64encode(svg).decode() for key, svg in figures.items()}


def render_html(document: Document, figures: dict[str, bytes], narrow: dict[str, bytes]) -> bytes:
    slider = next(document.blocks(Slider), None)
    script = (TEMPLATES / "slider.js").read_text(encoding="utf-8") if slider else ""
    return render_template(
        "report.html",
        document=document,
        images=_encoded(figures),
        narrow_images=_encoded(narrow),
        equations=_mathml([equation.source for equation in document.blocks(Equation)]),
        shown=_italiciser(document.italics),
        symbols=SYMBOLS,
        full_width=FULL_WIDTH,
        tracks=[asdict(track) for track in slider.tracks] if slider else [],
        script=Markup(script),
        # The page may run this script and no other, whatever a user's text holds.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )

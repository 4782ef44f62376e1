"""The report as one HTML file that needs no network."""

import base64
import hashlib
from collections.abc import Callable
from dataclasses import asdict

from markupsafe import Markup

from bycatch_risk.report.document import FULL_WIDTH, SYMBOLS, Document, Slider
from bycatch_risk.report.render.mathml import mathml_of
from bycatch_risk.report.render.templating import TEMPLATES, render_template


def _italiciser(document: Document) -> Callable[[object], Markup]:
    def shown(text: object) -> Markup:
        parts = document.with_italics(str(text))
        marked = (Markup("<i>{}</i>").format(part) if italic else part for part, italic in parts)
        return Markup("").join(marked)

    return shown


def _encoded(figures: dict[str, bytes]) -> dict[str, str]:
    return {key: base64.b64encode(svg).decode() for key, svg in figures.items()}


def render_html(document: Document, figures: dict[str, bytes], narrow: dict[str, bytes]) -> bytes:
    """Return the report as one HTML file, with its figures and script embedded.

    `figures` holds each figure's SVG by key, and `narrow` holds the versions for a phone.
    """
    slider = next(document.blocks(Slider), None)
    script = (TEMPLATES / "slider.js").read_text(encoding="utf-8") if slider else ""
    return render_template(
        "report.html",
        document=document,
        images=_encoded(figures),
        narrow_images=_encoded(narrow),
        equations={source: Markup(mathml) for source, mathml in mathml_of(document).items()},
        shown=_italiciser(document),
        symbols=SYMBOLS,
        full_width=FULL_WIDTH,
        tracks=[asdict(track) for track in slider.tracks] if slider else [],
        script=Markup(script),
        # The page may run this script and no other, whatever a user's text holds.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )

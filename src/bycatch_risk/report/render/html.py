"""The report as one HTML file that needs no network."""

import base64
import re

import typst
from markupsafe import Markup

from bycatch_risk.report.document import Document, Equation
from bycatch_risk.report.render.templating import render_template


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


def render_html(document: Document, figures: dict[str, bytes]) -> bytes:
    images = {key: base64.b64encode(svg).decode() for key, svg in figures.items()}
    equations = _mathml([equation.source for equation in document.blocks(Equation)])
    return render_template("report.html", document=document, images=images, equations=equations)

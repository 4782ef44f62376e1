"""Equations as MathML, for the HTML and for Word. Typst sets the same source for the PDF."""

import re

import typst

from bycatch_risk.report.document import Document, Equation


def mathml_of(document: Document) -> dict[str, str]:
    """Return the MathML of each equation, by its source."""
    if not (sources := [equation.source for equation in document.blocks(Equation)]):
        return {}
    text = "\n\n".join(f"$ {source} $" for source in sources)
    page = typst.compile(text.encode(), format="html", ignore_system_fonts=True)
    assert isinstance(page, bytes)
    return dict(zip(sources, re.findall("<math.*?</math>", page.decode(), re.S), strict=True))

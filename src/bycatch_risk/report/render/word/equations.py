"""Turns MathML into Word's own equations (Office Math), so that they can be edited.

It covers the elements that Typst writes for our equations, and fails on any other.
"""

import unicodedata
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from docx.oxml.ns import qn

from bycatch_risk.report.render.word.elements import element

# For each element with a fixed number of parts: Word's name for it, and for each part.
_STRUCTURES = {
    "mfrac": ("f", "num", "den"),
    "msub": ("sSub", "e", "sub"),
    "msup": ("sSup", "e", "sup"),
    "msubsup": ("sSubSup", "e", "sub", "sup"),
}
_BRACKETS = {("(", ")"), ("[", "]"), ("|", "|")}
_ENDS_A_SUM = {"=", ",", "+", "−"}


def office_math(mathml: str) -> Any:
    """Return a display equation, to append to a paragraph."""
    return element("m:oMathPara", element("m:oMath", *_sequence(list(fromstring(mathml)))))


def _sequence(nodes: list[Element]) -> list[Any]:
    """Word holds the terms of a sum inside its sign, where MathML has them follow it."""
    for index, node in enumerate(nodes):
        if node.tag in ("munder", "munderover"):
            rest = nodes[index + 1 :]
            ends = (i for i, n in enumerate(rest) if n.tag == "mo" and n.text in _ENDS_A_SUM)
            end = next(ends, len(rest))
            return [*_sequence(nodes[:index]), _sum(node, rest[:end]), *_sequence(rest[end:])]
    return [part for node in nodes for part in _converted(node)]


def _part(name: str, *nodes: Element) -> Any:
    return element(f"m:{name}", *_sequence(list(nodes)))


def _sum(sign: Element, terms: list[Element]) -> Any:
    symbol, below, *above = sign
    settings = [element("m:chr", val=symbol.text), element("m:limLoc", val="undOvr")]
    settings += [] if above else [element("m:supHide", val=1)]
    parts = (_part("sub", below), _part("sup", *above), _part("e", *terms))
    return element("m:nary", element("m:naryPr", *settings), *parts)


def _converted(node: Element) -> list[Any]:
    if node.tag in _STRUCTURES:
        name, *parts = _STRUCTURES[node.tag]
        return [element(f"m:{name}", *map(_part, parts, node))]
    if node.tag == "mrow":
        return _row(list(node))
    if node.tag == "msqrt":
        no_degree = element("m:radPr", element("m:degHide", val=1))
        return [element("m:rad", no_degree, element("m:deg"), _part("e", *node))]
    if node.tag == "mover":
        accent = element("m:accPr", element("m:chr", val=node[1].text))
        return [element("m:acc", accent, _part("e", node[0]))]
    if node.tag == "mspace":
        return [_run("\u2003" if node.get("width") == "1em" else "\u2009", is_upright=True)]
    if node.tag in ("mi", "mn", "mo", "mtext"):
        text = node.text or ""
        return [_run(text, is_upright=node.tag == "mtext" or (len(text) > 1 and text.isalpha()))]
    raise ValueError(f"The MathML element '{node.tag}' has no counterpart in Word.")


def _row(nodes: list[Element]) -> list[Any]:
    """Brackets around a whole row are made to grow with it."""
    first, last = (nodes[0].text, nodes[-1].text) if len(nodes) > 2 else (None, None)
    if (first, last) not in _BRACKETS:
        return _sequence(nodes)
    brackets = element("m:dPr", element("m:begChr", val=first), element("m:endChr", val=last))
    return [element("m:d", brackets, _part("e", *nodes[1:-1]))]


def _run(text: str, is_upright: bool) -> Any:
    """Word sets letters in italics itself, so Unicode's italic letters become plain ones."""
    content = element("m:t")
    content.text = "".join(unicodedata.normalize("NFKC", c) if c.isalpha() else c for c in text)
    content.set(qn("xml:space"), "preserve")
    upright = [element("m:rPr", element("m:nor"))] if is_upright else []
    return element("m:r", *upright, content)

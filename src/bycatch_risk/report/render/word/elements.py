"""Builds the few XML elements of a Word file for which python-docx has no method."""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph


def element(tag: str, *children: Any, **attributes: object) -> Any:
    """Return an element such as "w:shd". Its attributes are in the same namespace."""
    prefix = tag.partition(":")[0]
    made = OxmlElement(tag, {qn(f"{prefix}:{name}"): str(v) for name, v in attributes.items()})
    made.extend(children)
    return made


def xml_of(paragraph: Paragraph) -> Any:
    """Return a paragraph's own element."""
    return paragraph.paragraph_format.element


def shading(colour: str) -> Any:
    """Return the element that fills a background with a hexadecimal RGB colour."""
    return element("w:shd", val="clear", color="auto", fill=colour)


def border(side: str, eighths_of_a_point: int, colour: str, space: int = 0) -> Any:
    """Return the element for a solid border on one side, `space` points from the text."""
    return element(f"w:{side}", val="single", sz=eighths_of_a_point, space=space, color=colour)

"""An author's Markdown as blocks. Raw HTML stays text, and no image is fetched."""

from collections.abc import Iterator

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode as Node

from bycatch_risk.report.document import (
    Block,
    Heading,
    Inline,
    Listing,
    Paragraph,
    Quotation,
    Span,
    Table,
    Verbatim,
)

_LINKED = ("https://", "http://", "mailto:")
_DEEPEST = 3


def blocks_of(text: str, title: str) -> list[Block]:
    """Return Markdown as the blocks of a section, without a first heading that repeats `title`."""
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 40}).enable("table")
    blocks = list(_blocks(Node(parser.parse(text)), nested=False))
    if blocks and isinstance(blocks[0], Heading) and blocks[0].text.casefold() == title.casefold():
        del blocks[0]
    # A tagged PDF may skip no level.
    above: list[int] = []
    for heading in (block for block in blocks if isinstance(block, Heading)):
        above = [*(level for level in above if level < heading.depth), heading.depth]
        heading.depth = min(len(above), _DEEPEST)
    return blocks


def _blocks(parent: Node, nested: bool = True) -> Iterator[Block]:
    for node in parent.children:
        if node.type == "heading" and _text(node):
            bold = Paragraph([Span(_text(node), ("strong",))])
            yield bold if nested else Heading(_text(node), int(node.tag[1]))
        elif node.type == "paragraph":
            yield Paragraph(list(_inlines(node)))
        elif node.type in ("bullet_list", "ordered_list"):
            start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
            yield Listing([list(_blocks(item)) for item in node.children], start)
        elif node.type == "blockquote":
            yield Quotation(list(_blocks(node)))
        elif node.type in ("fence", "code_block"):
            yield Verbatim(node.content.rstrip("\n").expandtabs(4))
        elif node.type == "table":
            lines = (row for part in node.children for row in part.children)
            header, *rows = ([_text(cell) for cell in row.children] for row in lines)
            yield Table("", "", header, rows)


def _text(node: Node) -> str:
    return "".join(map(str, _inlines(node))).strip()


def _inlines(parent: Node, styles: tuple[str, ...] = (), link: str = "") -> Iterator[Inline]:
    for node in parent.children:
        if node.type in ("softbreak", "hardbreak"):
            yield " "
        elif node.type in ("text", "code_inline") and node.content:
            yield Span(node.content, (*styles, "code") if node.type != "text" else styles, link)
        elif node.type in ("em", "strong"):
            yield from _inlines(node, (*styles, node.type), link)
        elif node.type == "link" and str(node.attrs["href"]).startswith(_LINKED):
            yield from _inlines(node, styles, str(node.attrs["href"]))
        elif node.type in ("link", "image"):
            yield from _inlines(node, styles, link)
            address = str(node.attrs.get("href") or node.attrs.get("src") or "")
            yield f" ({address[:200]})" if address else ""
        else:
            yield from _inlines(node, styles, link)

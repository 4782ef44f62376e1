"""Page one as plain text, for the terminal. Every caveat follows, with the setting to change."""

import textwrap

from bycatch_risk.report.document import AdviceSheet, Document

_WIDTH = 96


def _bullets(title: str, items: list[str]) -> list[str]:
    lines = [
        textwrap.fill(i, _WIDTH, initial_indent="  - ", subsequent_indent="    ") for i in items
    ]
    return [f"  {title}:", *lines] if items else []


def _notes(*texts: str) -> list[str]:
    return [
        textwrap.fill(t, _WIDTH, initial_indent="  ", subsequent_indent="  ") for t in texts if t
    ]


def _status_rows(sheet: AdviceSheet) -> list[str]:
    if not sheet.status:
        return []
    rows = [list(map(str, row)) for row in sheet.status.rows]
    if not sheet.status.of_questions:
        header = sheet.status.header
        rows = [[row[0], *map(": ".join, zip(header[1:], row[1:], strict=True))] for row in rows]
    return [" | ".join(row) for row in rows]


def render_text(document: Document) -> bytes:
    """Return the text, in which the title is the first line and the headline the second."""
    sheet, words = document.sheet, document.words
    figures = [
        f"{figure.name}: {figure.marked}" + (f" ({figure.detail})" if figure.detail else "")
        for figure in sheet.key_figures
    ]
    for_analyst = [f"{caveat.text} {caveat.fix}".strip() for caveat in sheet.further_caveats]
    lines = [
        " ".join(document.title.split()),
        " ".join(f"{sheet.proviso} {sheet.headline}".split()),
        *_bullets(words["key_figures"], figures),
        *_notes(sheet.assumed),
        *_bullets(words["status"], _status_rows(sheet)),
        *_bullets(words["advice"], sheet.advice),
        *_bullets(words["caveats"], sheet.caveats),
        *_notes(*sheet.small_print),
        *_bullets(words["for_analyst"], for_analyst),
    ]
    text = "".join(char for char in "\n".join(lines) if char.isprintable() or char.isspace())
    return f"{text}\n".encode()

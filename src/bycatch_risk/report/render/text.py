"""Page one as plain text, for the terminal."""

import textwrap

from bycatch_risk.report.document import Document


def _bullets(title: str, items: list[str]) -> list[str]:
    lines = [textwrap.fill(i, 96, initial_indent="  - ", subsequent_indent="    ") for i in items]
    return [f"  {title}:", *lines] if items else []


def render_text(document: Document) -> bytes:
    """The title is the first line, and the headline the second."""
    sheet, words = document.sheet, document.words
    rows = [list(map(str, row)) for row in sheet.status.rows] if sheet.status else []
    if sheet.status and not sheet.status.of_questions:
        header = sheet.status.header
        rows = [[row[0], *map(": ".join, zip(header[1:], row[1:], strict=True))] for row in rows]
    lines = [
        " ".join(document.title.split()),
        " ".join(f"{sheet.proviso} {sheet.headline}".split()),
        *_bullets(words["answer"], sheet.findings),
        *_bullets(words["status"], [" | ".join(row) for row in rows]),
        *_bullets(words["steps"], sheet.steps),
        *_bullets(words["cautions"], sheet.cautions),
        *_bullets(words["further_cautions"], sheet.further_cautions),
        *(
            textwrap.fill(text, 96, initial_indent="  ", subsequent_indent="  ")
            for text in sheet.small_print
        ),
    ]
    text = "".join(char for char in "\n".join(lines) if char.isprintable() or char.isspace())
    return f"{text}\n".encode()

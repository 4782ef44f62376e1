"""Page one as plain text, for the terminal."""

import textwrap

from bycatch_risk.report.document import Document


def render_text(document: Document) -> bytes:
    def bullets(items: list[str]) -> list[str]:
        return [
            textwrap.fill(item, 96, initial_indent="  - ", subsequent_indent="    ")
            for item in items
        ]

    lines = [document.title, *bullets(document.findings)]
    if document.cautions:
        lines += [f"  {document.words['cautions']}:", *bullets(document.cautions)]
    text = "".join(char for char in "\n".join(lines) if char.isprintable() or char.isspace())
    return f"{text}\n".encode()

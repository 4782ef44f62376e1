"""Writes the text of a config, with its comments."""

import textwrap
from typing import Any

from bycatch_risk.commands.interview.questions import printable
from bycatch_risk.inputs.problems import as_yaml

HEAD = "# An assessment of your own files, which are read where they lie and never changed."


def comment(text: str, indent: str = "") -> list[str]:
    """Return the text as wrapped lines of a YAML comment."""
    return textwrap.wrap(
        printable(text),
        98,
        initial_indent=f"{indent}# ",
        subsequent_indent=f"{indent}#   ",
        break_on_hyphens=False,
        break_long_words=False,
    )


def config_text(config: dict[str, Any]) -> str:
    """Return the config, with each setting of a section or of a table on a line of its own."""
    lines = [HEAD]
    for key, value in config.items():
        lines += (
            ["", *_lines(key, value, "")] if isinstance(value, dict) else _lines(key, value, "")
        )
    return "\n".join(lines) + "\n"


def _lines(key: str, value: Any, indent: str) -> list[str]:
    is_block = isinstance(value, dict) and value and (not indent or "file" in value)
    if not is_block:
        return [f"{indent}{key}: {as_yaml(value)}"]
    return [
        f"{indent}{key}:",
        *(line for name, item in value.items() for line in _lines(name, item, indent + "  ")),
    ]

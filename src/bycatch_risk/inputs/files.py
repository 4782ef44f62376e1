"""Reads a user's file as bytes, then as text."""

import codecs
import re
import unicodedata
from pathlib import Path

from bycatch_risk.inputs.problems import refuse, suggest

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# No western text has four such characters in a row. Ã© and its like are damaged UTF-8.
_GARBLED = re.compile(r"[^\x00-\x7f\xa0—–…]{4}|Ã[\xa1-\xbf]")


def read_bytes(path: Path, most: int, named_at: str | None = None) -> bytes:
    """Return a file's content, or raise InputError if it is unreadable or over `most` bytes.

    `named_at` is the place in the config that names the file.
    """
    place = named_at or str(path)
    try:
        if not path.is_file():
            raise refuse(place, *_absence(path, bool(named_at)))
        if (size := path.stat().st_size) > most:
            raise refuse(
                str(path),
                f"the file has {size / 1e6:,.1f} MB, over the limit of {most / 1e6:,.0f} MB.",
                "keep only what the assessment needs in it.",
            )
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refuse(
            place, f"{path} cannot be read ({reason}).", "check its name and permissions."
        ) from None


def _absence(path: Path, named_in_config: bool) -> tuple[str, str]:
    if path.exists():
        return f"{path} is not a file.", "name a file, not a folder."
    fix = "check the name and the folder."
    if named_in_config:
        fix += " Files are looked for in the config's 'data' folder."
    if path.parent.is_dir():
        guess = suggest(path.name, sorted(other.name for other in path.parent.iterdir()))
        fix = f"restore the file, or {guess}" if guess.endswith("?") else fix
    return f"the file {path} does not exist.", fix


def decode(content: bytes, place: str, stated: str | None = None) -> tuple[str, str]:
    """Return the text and the encoding in which it was read, or raise InputError."""
    for encoding in [stated] if stated else _candidates(content):
        try:
            text = content.decode(encoding)
        except LookupError:
            fix = "use a name such as utf-8, windows-1252 or mac-roman."
            raise refuse(place, f"'{encoding}' is not a known encoding.", fix) from None
        except UnicodeError:
            continue
        # Old DOS programs end a text file with Ctrl-Z, and joined files hold byte-order marks.
        text = text.rstrip("\x1a\x00").replace("\ufeff", "")
        guessed_wrong = not stated and encoding == "windows-1252" and _GARBLED.search(text)
        if "\x00" not in text and not guessed_wrong:
            return unicodedata.normalize("NFC", text), encoding
    raise refuse(
        place,
        f"the file is not text in {stated or 'UTF-8, UTF-16 or Windows-1252'}.",
        "save it as UTF-8 or, for a table, state its 'encoding' in the config.",
    )


def _candidates(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    head = content[:400]
    if head[1::2].count(0) > len(head) / 4:
        return ["utf-16-le"]
    if head[::2].count(0) > len(head) / 4:
        return ["utf-16-be"]
    return ["utf-8", "windows-1252"]

"""Windows will not replace a file that Excel or a PDF viewer holds open."""

from collections.abc import Iterable
from pathlib import Path

from bycatch_risk.inputs.problems import InputError, Problem


def _is_held(file: Path) -> bool:
    try:
        file.rename(file)  # changes nothing, but needs the same right as deleting
    except PermissionError:
        return True
    except FileNotFoundError:
        pass
    return False


def require_closed(paths: Iterable[Path]) -> None:
    """Raise InputError if another program holds open any of these files, or any in these folders.

    Call it before the first of them is changed.
    """
    files = (file for path in paths for file in (path.rglob("*") if path.is_dir() else [path]))
    cause = "another program has it open, such as Excel or a PDF viewer, so it was left as it is."
    fix = "close it there and run the same command. Save any edits of yours under another name."
    if held := [file for file in files if file.is_file() and _is_held(file)]:
        raise InputError([Problem(str(file), cause, fix) for file in held])

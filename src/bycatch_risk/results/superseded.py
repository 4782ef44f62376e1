"""Moves old summaries and reports out of sight once a result behind them is computed anew."""

import shutil
from contextlib import suppress
from pathlib import Path

from bycatch_risk.results.in_use import require_closed
from bycatch_risk.results.job import write_whole
from bycatch_risk.results.locks import STATE, one_at_a_time

SUPERSEDED = f"{STATE}/superseded"
_NOTICE = f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Out of date</title>
<h1>This report is out of date</h1>
<p>Results behind it have changed. Run the whole workflow to write it again.
The earlier files are in {SUPERSEDED}.</p></html>
""".encode()


def remove(path: Path) -> None:
    """Delete a file or a whole folder, if it exists. A symbolic link is not followed."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def remove_if_empty(folder: Path) -> None:
    """Delete a folder if it is empty, and ignore any failure."""
    with suppress(OSError):
        folder.rmdir()


def set_aside(names: list[str], notices: list[str]) -> None:
    """Move these paths into SUPERSEDED, and leave an out-of-date notice at each in `notices`.

    Paths are relative to the output folder, which must be the working directory.
    """
    with one_at_a_time(Path()):
        require_closed(map(Path, names))
        for name in names:
            path, kept = Path(name), Path(SUPERSEDED, name)
            if not path.exists():
                continue
            if path.suffix == ".html" and path.read_bytes() == _NOTICE:
                path.unlink()
            else:
                remove(kept)
                kept.parent.mkdir(parents=True, exist_ok=True)
                shutil.move(path, kept)
            if name in notices:
                write_whole(path, _NOTICE)
            remove_if_empty(path.parent)

"""`bycatch-risk init`: writes a commented config, for example tables or for the user's own."""

import sys
from pathlib import Path

from bycatch_risk.commands.interview.unattended import PLACES, QUESTION, DraftConfig
from bycatch_risk.inputs.problems import InputError, listing, refuse
from bycatch_risk.inputs.tables.recognise import sheets_in

_EXAMPLE = Path(__file__).with_name("example")


def main(folder: Path, files: list[Path] | None = None) -> int:
    """Write a config for the user's files, or else the example, into `folder`, and return 0.

    On a terminal, the user is interviewed about the files. Otherwise the questions are written into
    the config. No existing file is overwritten.
    """
    return _from_files(folder, list(dict.fromkeys(files))) if files else _from_example(folder)


def _require_free(folder: Path, names: list[str]) -> None:
    if folder.exists() and not folder.is_dir():
        raise refuse(str(folder), "this is a file, not a folder.", "name a new folder.")
    if taken := [name for name in names if (folder / name).exists()]:
        cause = f"it already holds {listing(taken)}, which would be overwritten."
        raise refuse(str(folder), cause, "name a new folder.")


def _from_files(folder: Path, files: list[Path]) -> int:
    config = folder / "assessment.yaml"
    _require_free(folder, [config.name])
    sheets = [sheet for path in files for sheet in sheets_in(path, list(PLACES))]
    if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        # Imported late, because the prompt library is slow to load.
        from bycatch_risk.commands.interview.dialogue import interview
        from bycatch_risk.commands.interview.prompts import Terminal

        problems = interview(Terminal(), sheets, config)
        print(f"Wrote {config}.")
        if problems:
            raise InputError(problems)
        print(f"It passes the check. Next: bycatch-risk run {config} --open")
        return 0
    draft = DraftConfig(folder, sheets)
    folder.mkdir(parents=True, exist_ok=True)
    config.write_text(draft.text, encoding="utf-8")
    print(*draft.summary, f"Wrote {config}.", sep="\n")
    print(f"Answer the questions in it ({draft.questions}), each of which is marked {QUESTION}.")
    print(f"Then: bycatch-risk check {config}")
    return 0


def _from_example(folder: Path) -> int:
    sources = sorted(_EXAMPLE.iterdir())
    _require_free(folder, [source.name for source in sources])
    folder.mkdir(parents=True, exist_ok=True)
    for source in sources:
        (folder / source.name).write_bytes(source.read_bytes())
    print(
        f"Wrote {listing(source.name for source in sources)} to {folder}.\n"
        "The tables are made up: replace them with your own. Then, in that folder:\n"
        "  bycatch-risk check assessment.yaml\n"
        "  bycatch-risk run assessment.yaml"
    )
    return 0

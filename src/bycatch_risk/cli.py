"""The command line. Bad input exits 2, and a failed job or check exits 1."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from bycatch_risk.inputs.problems import InputError
from bycatch_risk.results.garbage import collect_seldom
from bycatch_risk.version import __version__
from bycatch_risk.workflow.bundle import shipped_configs

_TABLE_SETTINGS = (
    "A table's `settings` go beside its file's name in the config: {file: NAME, SETTING, ...}."
)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number, 1 or more")
    return int(text)


def _config(text: str) -> Path:
    """Return the path of a config.

    A shipped assessment may be named without its folder and extension.
    """
    shipped = {config.stem: config for config in shipped_configs()}
    return Path(text) if Path(text).is_file() else shipped.get(text, Path(text))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bycatch-risk",
        description="Can this population sustain the deaths that fishing causes?",
    )
    parser.add_argument("--version", action="version", version=f"bycatch-risk {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose)

    init = command("init", "write a commented config and example tables")
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument(
        "--from",
        dest="files",
        type=Path,
        nargs="+",
        metavar="FILE",
        help="ask about these tables of yours, and write the config for them",
    )

    check = command("check", "read a config and its tables, and list every problem")
    check.add_argument("configs", type=_config, nargs="+", metavar="CONFIG")

    run = command("run", "bring assessments and their reports up to date")
    run.add_argument(
        "configs", type=_config, nargs="*", metavar="CONFIG", help="default: the shipped ones"
    )
    run.add_argument("--no-report", action="store_true", help="stop at the estimates")
    run.add_argument("--dry-run", action="store_true", help="say what would run, and why")
    run.add_argument(
        "--open", dest="open_report", action="store_true", help="open the report in a browser"
    )
    run.add_argument("--profile", metavar="P", help="local, slurm, or a Snakemake profile's folder")

    archive = command("archive", "bring an assessment up to date, and write its record as one zip")
    archive.add_argument("config", type=_config, metavar="CONFIG")
    archive.add_argument("--to", type=Path, required=True, metavar="FILE.zip")

    verify = command("verify", "check an archive's files")
    verify.add_argument("archive", type=Path, metavar="FILE.zip")
    verify.add_argument("--rerun", action="store_true", help="also recompute every estimate")

    diff = command("diff", "show what changed between two archives or result folders")
    diff.add_argument("old", type=Path, metavar="OLD")
    diff.add_argument("new", type=Path, metavar="NEW")

    for writer in (run, archive):
        writer.add_argument(
            "--out",
            type=Path,
            default=Path(),
            metavar="DIR",
            help="where results/ and reports/ go (default: here)",
        )
    for worker in (run, archive, verify):
        worker.add_argument("--cores", type=_positive, metavar="N", help="default: all")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command that the arguments name, and return its exit status.

    The default is the process's own arguments. An error in the input, a job or a file is printed,
    not raised.
    """
    collect_seldom()
    options = vars(_parser().parse_args(arguments))
    name = options.pop("command")
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")
    from bycatch_risk.workflow.runner import RunError

    try:
        return int(import_module(f"bycatch_risk.commands.{name}").main(**options))
    except InputError as error:
        count = len(error.problems)
        noun = "problem" if count == 1 else "problems"
        print(f"{error}\n\n{count} {noun} found.", file=sys.stderr)
        if any("`" in problem.mend for problem in error.problems):
            print(_TABLE_SETTINGS, file=sys.stderr)
        return 2
    except RunError as error:
        print(error, file=sys.stderr)
        return 1
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(
            f"{place}{error.strerror or error}. Fix that and run the same command.",
            file=sys.stderr,
        )
        return 1
    except KeyboardInterrupt:
        print("\nStopped. Run the same command to continue.", file=sys.stderr)
        return 130

"""Identifies the code that a rule runs, so that an edit reruns just the rules that it reaches."""

import hashlib
import platform
import re
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path

from bycatch_risk.version import __version__
from bycatch_risk.workflow.bundle import PACKAGE, script

_IMPORT = re.compile(
    r"^\s*(?:from|import) bycatch_risk\.?([\w.]*)(?: import (\([^)]*\)|.*))?", re.M
)
# A file or folder that a module opens beside itself, as Path(__file__).with_name("...").
_NEIGHBOUR = re.compile(r'with_name\(\s*"([\w.]+)"')
# The same part of every stage, as stage_module(stage, "...") or stage_folder(stage, "...").
_OF_EACH_STAGE = re.compile(r'stage_(?:module|folder)\(\s*\w+,\s*"([\w.]+)"')
_TYPES_ONLY = re.compile(r"^if TYPE_CHECKING:\n(?:(?: .*)?\n)*", re.M)
_LIBRARIES = {
    "ingest_tables": ("python-calamine", "openpyxl", "xlrd", "odfpy"),
    "estimate_bycatch": ("numpy", "scipy", "pandas"),
    "write_tables": ("xlsxwriter", "babel"),
    "draw_figures": ("matplotlib", "babel", "typst"),
    "render_report": (
        "typst",
        "jinja2",
        "matplotlib",
        "snakemake",
        "babel",
        "markdown-it-py",
        "python-docx",
    ),
    "write_index": ("jinja2",),
}


@cache
def _version(library: str) -> str:
    return metadata.version(library)


@cache
def _content(path: Path) -> bytes:
    return path.read_bytes()


@cache
def _is_file(path: Path) -> bool:
    return path.is_file()


@lru_cache(maxsize=1000)  # by the text, so it can outlive a plan
def _maybe_imported(text: str) -> list[Path]:
    paths = []
    for module, names in _IMPORT.findall(_TYPES_ONLY.sub("", text)):
        file, package = _files_for(module)
        paths += [file, package]
        if _is_file(package):
            paths += [package.parent / f"{name}.py" for name in re.findall(r"\w+", names)]
    return paths


@cache
def _files_for(module: str) -> tuple[Path, Path]:
    """Return the file that a module would have, and the one that it would have as a package."""
    place = PACKAGE.joinpath(*module.split("."))
    return place.with_suffix(".py"), place / "__init__.py"


@cache
def _used_by(path: Path) -> list[Path]:
    if path.suffix != ".py":
        return []
    text = _content(path).decode()
    used = list(_maybe_imported(text))
    for name in _NEIGHBOUR.findall(text):
        used += [path.with_name(name), *path.with_name(name).rglob("*")]
    for name in (name.replace(".", "/") for name in _OF_EACH_STAGE.findall(text)):
        used += [*PACKAGE.glob(f"stages/*/{name}.py"), *PACKAGE.glob(f"stages/*/{name}/*")]
    return [file for file in used if _is_file(file)]


def files_behind(rule: str) -> set[Path]:
    """Return a rule's script, and every module and data file of the package that it reaches."""
    reached, pending = set(), [script(rule)]
    while pending:
        if (path := pending.pop()) not in reached:
            reached.add(path)
            pending += _used_by(path)
    return reached


@cache
def code_identity(rule: str) -> dict[str, str]:
    """Return a digest of a rule's code, with the versions of the software that it uses."""
    digests = sorted(hashlib.sha256(_content(path)).digest() for path in files_behind(rule))
    return {
        "bycatch-risk": __version__,
        "source": hashlib.sha256(b"".join(digests)).hexdigest(),
        "python": platform.python_version(),
        **{library: _version(library) for library in _LIBRARIES.get(rule, ("numpy", "scipy"))},
    }


def forget() -> None:
    """Clear the caches, so that a long-lived Python session sees edits since its last plan."""
    for cached in (_version, _content, _is_file, _used_by, code_identity):
        cached.cache_clear()

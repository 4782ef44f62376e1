"""The few files of an earlier assessment that are needed to report what has changed since."""

import json
import zipfile
import zlib
from pathlib import Path

from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.results.estimates import ESTIMATES
from bycatch_risk.results.job import RESULTS_FORMAT, Files, checksum
from bycatch_risk.results.manifest import MANIFEST, VERDICTS
from bycatch_risk.results.stored_tables import INPUTS, TABLES

PREVIOUS = "previous"  # their folder, within that of the inputs
_NEEDED = (MANIFEST, ESTIMATES, VERDICTS, f"{INPUTS}/{TABLES}")
_MOST_BYTES = 500_000_000  # of one file
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError)
_MALFORMED = (KeyError, ValueError, TypeError)


def results_folder_in(path: Path, place: str) -> Path:
    """Return `results/NAME`, given that folder or one of the two above it."""
    if (path / MANIFEST).exists():
        return path
    tops = (path, path / "results")
    inside = sorted(found.parent for top in tops for found in top.glob(f"*/{MANIFEST}"))
    if len(inside) > 1:
        cause = f"it holds several assessments: {listing(folder.name for folder in inside)}."
        raise refuse(place, cause, f"name one, as in {inside[0]}.")
    return inside[0] if inside else path


def locate_previous(path: Path, place: str) -> Path:
    """Return the archive or the results folder that a config names."""
    found = results_folder_in(path, place) if path.is_dir() else path
    if not (found.is_file() or (found / MANIFEST).exists()):
        cause = f"{path} {'holds no finished results' if path.exists() else 'does not exist'}."
        fix = "name an archive, or a folder results/NAME, relative to the config."
        raise refuse(place, cause, fix)
    return found


def read_previous(path: Path, place: str) -> Files:
    """Return the needed files, by their paths within a results folder."""
    try:
        if path.is_dir():
            files = {name: read_bytes(path / name, _MOST_BYTES) for name in _NEEDED}
        else:
            files = _from_archive(path)
        version = json.loads(files[MANIFEST])["format"]
        json.loads(files[f"{INPUTS}/{TABLES}"])
    except (*_DAMAGED, *_MALFORMED):
        cause = f"{path} is damaged, or was not written by bycatch-risk."
        raise refuse(place, cause, "name an undamaged archive or results folder.") from None
    if version != RESULTS_FORMAT:
        cause = f"{path} has results format {version}, and this release reads {RESULTS_FORMAT}."
        raise refuse(place, cause, "install a newer bycatch-risk.")
    return files


def _from_archive(path: Path) -> Files:
    with zipfile.ZipFile(path) as archive:

        def member(name: str) -> bytes:
            if archive.getinfo(name).file_size > _MOST_BYTES:
                raise ValueError(name)
            return archive.read(name)

        folder = f"results/{json.loads(member('archive.json'))['name']}"
        stated = member("SHA256SUMS").decode().splitlines()
        files = {name: member(f"{folder}/{name}") for name in _NEEDED}
    if any(
        f"{checksum(content)}  {folder}/{name}" not in stated for name, content in files.items()
    ):
        raise ValueError(path)
    return files


def digest_of(files: Files) -> str:
    """Return one digest of the names and contents of these files."""
    return digest({name: checksum(content) for name, content in files.items()})

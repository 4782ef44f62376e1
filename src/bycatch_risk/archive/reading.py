"""Opens an archive, which may be damaged or hostile, and checks its files."""

import json
import re
import stat
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from bycatch_risk.archive.crate import ARCHIVE_FORMAT, CHECKSUMS, RECORD
from bycatch_risk.archive.metadata import METADATA
from bycatch_risk.inputs.files import read_bytes
from bycatch_risk.inputs.problems import InputError, refuse
from bycatch_risk.results.job import Files, checksum, write_whole

MOST_BYTES = 4_000_000_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def _escapes(name: str) -> bool:
    return (
        name.startswith("/")
        or "\\" in name
        or ".." in name.split("/")
        or bool(re.match(r"\w:", name))
    )


class Archive:
    """The files of an archive, read into memory. An unsafe or unreadable zip raises InputError."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.files: Files = {}
        if not path.is_file():
            read_bytes(path, MOST_BYTES)  # raises, with the nearest name
        try:
            with zipfile.ZipFile(path) as archive:
                self._load(archive)
        except _UNREADABLE as error:
            raise self._refusal(f"it is damaged, or not a zip file ({error}).") from None
        if not {RECORD, CHECKSUMS, METADATA} & set(self.files):
            raise self._refusal("it is not an archive that bycatch-risk wrote.")
        self.record: dict[str, Any] = {}
        with suppress(KeyError, ValueError, TypeError):
            self.record = dict(json.loads(self.files[RECORD]))
        if (version := self.record.get("format", ARCHIVE_FORMAT)) != ARCHIVE_FORMAT:
            cause = f"it has archive format {version}, and this release reads {ARCHIVE_FORMAT}."
            raise refuse(str(path), cause, "install a newer bycatch-risk.")

    def _refusal(self, cause: str) -> InputError:
        return refuse(str(self.path), cause, "get a sound copy from its author.")

    def _load(self, archive: zipfile.ZipFile) -> None:
        if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
            raise self._refusal(f"it unpacks to more than the limit of {MOST_BYTES / 1e9:g} GB.")
        for member in archive.infolist():
            name = member.filename
            if _escapes(name) or stat.S_ISLNK(member.external_attr >> 16):
                raise self._refusal(f"its member '{name}' points outside it.")
            if name in self.files:
                raise self._refusal(f"it holds '{name}' twice.")
            if not member.is_dir():
                self.files[name] = archive.read(member)

    @property
    def name(self) -> str:
        """The assessment's name. Reading it raises InputError if no config has that name."""
        name = str(self.record.get("name", ""))
        if _escapes(name) or f"config/{name}.yaml" not in self.files:
            raise self._refusal("it names no config of its own.")
        return name

    @property
    def environment(self) -> dict[str, Any]:
        """The record of the software and the machine that produced the results."""
        return dict(self.record.get("environment", {}))

    def _stated_checksums(self) -> dict[str, dict[str, str]]:
        """Return the checksums in each of the two lists, so that a change to either is found."""
        text = self.files.get(CHECKSUMS, b"").decode(errors="replace")
        lists = {CHECKSUMS: {line[66:]: line[:64] for line in text.split("\n") if line}}
        with suppress(KeyError, ValueError, TypeError):
            graph = json.loads(self.files[METADATA])["@graph"]
            lists[METADATA] = {unquote(e["@id"]): e["sha256"] for e in graph if "sha256" in e}
        return lists

    def faults(self) -> list[str]:
        """Return a line for each file that is altered, missing or not listed."""
        lists = self._stated_checksums()
        faults = {
            name: "missing" for name in (CHECKSUMS, METADATA, RECORD) if name not in self.files
        }
        for source, stated in lists.items():
            for name, expected in stated.items():
                if name not in self.files:
                    faults[name] = "missing"
                elif checksum(self.files[name]) != expected:
                    faults[name] = "altered" if name in faults else f"altered, or else {source} is"
        for name in (
            self.files.keys() - {CHECKSUMS, *lists[CHECKSUMS]} if CHECKSUMS in self.files else ()
        ):
            faults.setdefault(name, f"added: it is not listed in {CHECKSUMS}")
        return [f"{name} is {fault}." for name, fault in sorted(faults.items())]

    def extract(self, folder: Path, prefixes: tuple[str, ...]) -> None:
        """Write the files whose paths start with one of these prefixes into `folder`."""
        for name, content in self.files.items():
            if name.startswith(prefixes):
                write_whole(folder / name, content)

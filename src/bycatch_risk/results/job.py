"""A job, and the receipt that it leaves.

A job's fingerprint covers all that its results depend on. The receipt, written last, holds that
fingerprint and a checksum of each file. So a result is current only if its content says so,
whatever the files' dates or Snakemake's own records.
"""

import hashlib
import json
import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from bycatch_risk.inputs.tables.table import digest

RESULTS_FORMAT = 1
RECEIPT = "receipt.json"
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")

Files = dict[str, bytes]  # by path within the job's folder


@dataclass(frozen=True)
class Job:
    """Paths are relative to the output folder."""

    assessment: str
    stage: str
    folder: str
    subject: str = ""
    scenario: str = ""
    receipt_name: str = RECEIPT
    # Its files, where it shares its folder. Otherwise the whole folder is the job's own.
    files: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    seed: int | None = None
    tables: dict[str, str] = field(default_factory=dict)  # key: digest of the content
    upstream: dict[str, str] = field(default_factory=dict)  # receipt: fingerprint
    code: dict[str, str] = field(default_factory=dict)
    # Where things are. This changes no result, so it is in no fingerprint and no receipt.
    places: dict[str, Any] = field(default_factory=dict)

    @property
    def receipt(self) -> str:
        """The path of the job's receipt."""
        return f"{self.folder}/{self.receipt_name}"

    @property
    def needs(self) -> list[str]:
        """The receipts of all jobs that must come first."""
        return [*self.upstream, *filter(None, [self.places.get("ingest")])]

    @property
    def paths(self) -> list[str]:
        """The paths of all that the job writes, with the receipt first."""
        in_folder = [f"{self.folder}/{name}" for name in self.files]
        return [self.receipt, *(in_folder or [self.folder])]

    @property
    def basis(self) -> dict[str, Any]:
        """All that the job's results depend on, which its fingerprint covers."""
        names = ("stage", "subject", "scenario", "settings", "seed", "tables", "upstream", "code")
        return {name: getattr(self, name) for name in names}

    @cached_property
    def fingerprint(self) -> str:
        return digest(self.basis)


class StaleInputError(Exception):
    """Something that a job reads is not what the run was planned on."""


def safe_name(*parts: str) -> str:
    """Return a portable file name made from users' text.

    A digest is added to any name that is not simple, so that similar names stay distinct.
    """
    parts = tuple(filter(None, parts))
    simple = all(
        re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)*", part) and len(part) <= 60 for part in parts
    )
    if simple and not _WINDOWS_DEVICE.fullmatch("--".join(parts)):
        return "--".join(parts)
    plain = unicodedata.normalize("NFKD", "-".join(parts)).encode("ascii", "ignore").decode()
    return f"{re.sub('[^a-z0-9]+', '_', plain.lower()).strip('_')[:60] or 'x'}-{digest(parts)[:8]}"


def checksum(content: bytes) -> str:
    """Return the SHA-256 digest in hexadecimal."""
    return hashlib.sha256(content).hexdigest()


def json_bytes(values: Any) -> bytes:
    """Return indented JSON in UTF-8. Raise ValueError for a number that is not finite."""
    return (json.dumps(values, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def write_whole(path: Path, content: bytes) -> None:
    """Write a file atomically, so that a reader sees all of it or none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def read_receipt(path: Path) -> dict[str, Any] | None:
    """Return a job's receipt, or None if it is absent or damaged."""
    try:
        receipt = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
    parts = {"fingerprint": str, "basis": dict, "files": dict}
    sound = isinstance(receipt, dict) and all(
        isinstance(receipt.get(k), t) for k, t in parts.items()
    )
    return receipt if sound else None


def damaged_files(folder: Path, receipt: dict[str, Any]) -> list[str]:
    """Return the names of the receipt's files that are missing or fail their checksums."""
    return [
        name
        for name, expected in receipt["files"].items()
        if not (folder / name).is_file() or checksum((folder / name).read_bytes()) != expected
    ]

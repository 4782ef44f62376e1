"""Writes the zip, with its metadata and its checksums."""

import io
import zipfile
from datetime import UTC, datetime
from typing import Any

from bycatch_risk.archive.metadata import METADATA, describe
from bycatch_risk.assessment.config import Header
from bycatch_risk.results.job import Files, checksum, json_bytes

ARCHIVE_FORMAT = 1
RECORD = "archive.json"
CHECKSUMS = "SHA256SUMS"
_EARLIEST_ZIP_DATE = datetime(1980, 1, 1, tzinfo=UTC)


def pack(files: Files, record: dict[str, Any], epoch: int, header: Header | None = None) -> bytes:
    """Return a zip of these files with their record, package versions, metadata and checksums.

    Every member is dated `epoch`, in seconds since 1970, so equal inputs give equal bytes.
    """
    moment = datetime.fromtimestamp(epoch, UTC)
    pins = (f"{name}=={version}\n" for name, version in record["environment"]["packages"].items())
    files = files | {
        RECORD: json_bytes({"format": ARCHIVE_FORMAT} | record),
        "packages.txt": "".join(pins).encode(),
    }
    files[METADATA] = json_bytes(describe(files, record["title"], header or Header(), moment))
    lines = (f"{checksum(content)}  {name}\n" for name, content in sorted(files.items()))
    files[CHECKSUMS] = "".join(lines).encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name, max(moment, _EARLIEST_ZIP_DATE).timetuple()[:6])
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()

"""Writes the zip, with its RO-Crate 1.1 metadata and its checksums."""

import io
import zipfile
from datetime import UTC, datetime
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from bycatch_risk.results.job import Files, checksum, json_bytes
from bycatch_risk.version import __version__

ARCHIVE_FORMAT = 1
RECORD = "archive.json"
METADATA = "ro-crate-metadata.json"
CHECKSUMS = "SHA256SUMS"
_SPECIFICATION = "https://w3id.org/ro/crate/1.1"
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".html": "text/html",
    ".pdf": "application/pdf",
    ".svg": "image/svg+xml",
    ".py": "text/x-python",
    ".txt": "text/plain",
}
_EARLIEST_ZIP_DATE = datetime(1980, 1, 1, tzinfo=UTC)


def pack(files: Files, record: dict[str, Any], epoch: int) -> bytes:
    moment = datetime.fromtimestamp(epoch, UTC)
    pins = (f"{name}=={version}\n" for name, version in record["environment"]["packages"].items())
    files = files | {
        RECORD: json_bytes({"format": ARCHIVE_FORMAT} | record),
        "packages.txt": "".join(pins).encode(),
    }
    files[METADATA] = json_bytes(_metadata(files, record["title"], moment))
    lines = (f"{checksum(content)}  {name}\n" for name, content in sorted(files.items()))
    files[CHECKSUMS] = "".join(lines).encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name, max(moment, _EARLIEST_ZIP_DATE).timetuple()[:6])
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _metadata(files: Files, title: str, moment: datetime) -> dict[str, Any]:
    def links(*folders: str) -> list[dict[str, str]]:
        return [{"@id": quote(name)} for name in sorted(files) if name.startswith(folders)]

    described = [
        {
            "@id": quote(name),
            "@type": "File",
            "name": PurePosixPath(name).name,
            "contentSize": str(len(content)),
            "encodingFormat": _MEDIA_TYPES.get(
                PurePosixPath(name).suffix, "application/octet-stream"
            ),
            "sha256": checksum(content),
        }
        for name, content in sorted(files.items())
    ]
    graph = [
        {
            "@id": METADATA,
            "@type": "CreativeWork",
            "conformsTo": {"@id": _SPECIFICATION},
            "about": {"@id": "./"},
        },
        {
            "@id": "./",
            "@type": "Dataset",
            "name": title,
            "description": "A bycatch assessment: its config, inputs, results, reports and code.",
            "datePublished": moment.isoformat(),
            "license": "The code is under the MIT licence. The data keep their owners' terms.",
            "hasPart": links(""),
            "mentions": {"@id": "#run"},
        },
        {
            "@id": "#software",
            "@type": "SoftwareApplication",
            "name": "bycatch-risk",
            "version": __version__,
        },
        {
            "@id": "#run",
            "@type": "CreateAction",
            "name": "The run of the assessment",
            "instrument": {"@id": "#software"},
            "object": links("config/", "data/"),
            "result": links("results/", "reports/"),
        },
    ]
    context = [f"{_SPECIFICATION}/context", {"sha256": "http://schema.org/sha256"}]
    return {"@context": context, "@graph": [*graph, *described]}

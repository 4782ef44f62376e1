"""An archive's RO-Crate 1.1 metadata, in the Workflow Run Crate profile."""

import re
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from bycatch_risk.assessment.authorship import Author
from bycatch_risk.assessment.config import Header
from bycatch_risk.results.job import Files, checksum
from bycatch_risk.version import __version__

Entity = dict[str, Any]
METADATA = "ro-crate-metadata.json"
_WORKFLOW = "code/Snakefile"
_SPECIFICATION = "https://w3id.org/ro/crate/1.1"
_WORKFLOW_CRATE = "https://w3id.org/workflowhub/workflow-ro-crate/1.0"
_PROFILES = {
    "https://w3id.org/ro/wfrun/process/0.5": ("Process Run Crate", "0.5"),
    "https://w3id.org/ro/wfrun/workflow/0.5": ("Workflow Run Crate", "0.5"),
    _WORKFLOW_CRATE: ("Workflow RO-Crate", "1.0"),
}
_SNAKEMAKE = "https://w3id.org/workflowhub/workflow-ro-crate#snakemake"
_SPDX = "https://spdx.org/licenses/"
_SPDX_NAME = re.compile(r"MIT|[A-Za-z0-9-]+-\d\.\d(-[A-Za-z-]+)?")
_UNSTATED = "The code is under the MIT licence. The data keep their owners' terms."
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".html": "text/html",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".py": "text/x-python",
    ".txt": "text/plain",
}


def _link(entity: Entity | str) -> dict[str, str]:
    return {"@id": entity if isinstance(entity, str) else entity["@id"]}


def _licence(stated: str) -> Entity:
    identity = "#licence"
    if re.fullmatch(r"https?://[\w./%~#?=&+-]+", stated, re.ASCII):
        identity = stated
    elif _SPDX_NAME.fullmatch(stated):
        identity = _SPDX + stated
    return {"@id": identity, "@type": "CreativeWork", "name": stated, "description": stated}


def _institution(name: str) -> Entity:
    return {"@id": f"#institution-{quote(name, safe='')}", "@type": "Organization", "name": name}


def _person(number: int, author: Author, institution: str | None) -> Entity:
    identity = f"https://orcid.org/{author.orcid[-19:]}" if author.orcid else f"#author-{number}"
    person: Entity = {"@id": identity, "@type": "Person", "name": author.name}
    if name := author.institution or institution:
        person["affiliation"] = _link(_institution(name))
    return person


def _file(name: str, content: bytes) -> Entity:
    path = PurePosixPath(name)
    entity = {
        "@id": quote(name),
        "@type": "File",
        "name": path.name,
        "contentSize": str(len(content)),
        "encodingFormat": _MEDIA_TYPES.get(path.suffix, "application/octet-stream"),
        "sha256": checksum(content),
    }
    workflow: Entity = {
        "@type": ["File", "SoftwareSourceCode", "ComputationalWorkflow"],
        "name": "bycatch-risk",
        "version": __version__,
        "encodingFormat": "text/plain",
        "programmingLanguage": _link(_SNAKEMAKE),
        "license": _link(_licence("MIT")),
    }
    return entity | workflow if name == _WORKFLOW else entity


def describe(files: Files, title: str, header: Header, moment: datetime) -> dict[str, Any]:
    """Return the RO-Crate metadata of these files. It names only the people in the config."""

    def links(*folders: str) -> list[dict[str, str]]:
        return [_link(quote(name)) for name in sorted(files) if name.startswith(folders)]

    authors, licence = header.authors or [], _licence(header.licence or _UNSTATED)
    people = [_person(n, author, header.institution) for n, author in enumerate(authors, 1)]
    root: Entity = {
        "@id": "./",
        "@type": "Dataset",
        "conformsTo": list(map(_link, _PROFILES)),
        "name": title,
        "description": "A bycatch assessment: its config, inputs, results, reports and code.",
        "datePublished": moment.isoformat(),
        "license": _link(licence),
        "mainEntity": _link(_WORKFLOW),
        "hasPart": links(""),
        "mentions": _link("#run"),
    }
    run: Entity = {
        "@id": "#run",
        "@type": "CreateAction",
        "name": "The run of the assessment",
        "description": "Brought up to date, and then archived.",
        "actionStatus": "http://schema.org/CompletedActionStatus",
        "endTime": moment.isoformat(),
        "instrument": _link(_WORKFLOW),
        "object": links("config/", "data/"),
        "result": links("results/", "reports/"),
    }
    if people:
        root["author"], run["agent"] = list(map(_link, people)), _link(people[0])
    if header.institution:
        root["publisher"] = _link(_institution(header.institution))
    institutions = filter(None, [header.institution, *(author.institution for author in authors)])
    graph = [
        {
            "@id": METADATA,
            "@type": "CreativeWork",
            "conformsTo": [_link(_SPECIFICATION), _link(_WORKFLOW_CRATE)],
            "about": _link(root),
        },
        root,
        run,
        {
            "@id": _SNAKEMAKE,
            "@type": "ComputerLanguage",
            "name": "Snakemake",
            "url": _link("https://snakemake.readthedocs.io"),
        },
        *(
            {"@id": address, "@type": "CreativeWork", "name": name, "version": version}
            for address, (name, version) in _PROFILES.items()
        ),
        licence,
        _licence("MIT"),
        *people,
        *map(_institution, institutions),
        *(_file(name, content) for name, content in sorted(files.items())),
    ]
    context = [f"{_SPECIFICATION}/context", {"sha256": "http://schema.org/sha256"}]
    return {"@context": context, "@graph": list({e["@id"]: e for e in graph}.values())}

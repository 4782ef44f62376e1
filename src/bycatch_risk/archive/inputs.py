"""Copies a config and its tables into a form that runs anywhere and names no local folder."""

import re
from pathlib import Path

from bycatch_risk.assessment.loading import Assessment
from bycatch_risk.assessment.rewriting import config_bytes, with_tables_moved
from bycatch_risk.inputs.files import decode
from bycatch_risk.inputs.problems import refuse
from bycatch_risk.inputs.yaml_file import read_yaml
from bycatch_risk.results.job import Files, checksum
from bycatch_risk.results.previous import PREVIOUS

_LOCAL_PATH = re.compile(r"""(^|[\s'"=,{\[(])(~?/[^\s/]+/|[A-Za-z]:[\\/])""")


def portable_inputs(assessment: Assessment) -> Files:
    """Return the config and its input files under `config/` and `data/`, with no local paths.

    Raise InputError if a table has changed since it was read.
    """
    files: Files = {}
    moved: dict[str, str] = {}
    for key, ref in sorted(assessment.table_cache.refs.items()):
        path = assessment.table_cache.path(ref)
        content = path.read_bytes()
        if checksum(content) != assessment.table_cache.tables[key].sha256:
            raise refuse(str(path), "it changed during the run.", "run the command again.")
        clashes = files.get(f"data/{path.name}", content) != content
        moved[ref.file] = f"{checksum(content)[:8]}/{path.name}" if clashes else path.name
        files[f"data/{moved[ref.file]}"] = content
    values = with_tables_moved(read_yaml(assessment.path).values, moved)
    values = {"format": assessment.header.format} | values
    values |= {"seed": assessment.header.seed, "data": "../data"}
    if assessment.header.text:
        values["text"] = _portable_texts(assessment, files)
    if assessment.previous:
        values[PREVIOUS] = PREVIOUS
        files |= {
            f"config/{PREVIOUS}/{n}": content for n, content in assessment.previous.files.items()
        }
    files[f"config/{assessment.name}.yaml"] = config_bytes(values)
    # The author's own file has the comments, and is kept unless it would give a folder away.
    written = assessment.path.read_bytes()
    named = (assessment.header.data, assessment.header.previous or "", *moved, *assessment.texts)
    absolute = any(Path(name).is_absolute() for name in named)
    if not absolute and not _LOCAL_PATH.search(decode(written, assessment.name)[0]):
        files[f"config/as_written/{assessment.path.name}"] = written
    return files


def _portable_texts(assessment: Assessment, files: Files) -> dict[str, dict[str, str]]:
    """Add the authors' own files to `files`, and return the config's entry for them."""
    entry: dict[str, dict[str, str]] = {}
    for part, names in assessment.header.text or ():
        for language, name in names.by_language.items() if names else ():
            text_file = assessment.texts[name]
            clashes = (
                files.get(f"config/text/{text_file.path.name}", text_file.content)
                != text_file.content
            )
            moved = (
                f"text/{part}.{language}/{text_file.path.name}"
                if clashes
                else f"text/{text_file.path.name}"
            )
            files[f"config/{moved}"] = text_file.content
            entry.setdefault(part, {})[language] = moved
    return entry

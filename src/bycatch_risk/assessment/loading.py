"""Loads a config with its tables, and lists every problem in them."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bycatch_risk.assessment.authorship import TextFile, read_text
from bycatch_risk.assessment.config import SECTIONS, Header
from bycatch_risk.assessment.expansion import Expansion, checked, gathering
from bycatch_risk.assessment.indentation import misplaced_sections, with_indentation_explained
from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.problems import InputError, Problem, listing, suggest
from bycatch_risk.inputs.stage_settings import Case, Scope
from bycatch_risk.inputs.table_cache import TableCache
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.inputs.yaml_file import YamlFile, read_yaml
from bycatch_risk.results.job import Files
from bycatch_risk.results.previous import locate_previous, read_previous

_OVERRIDE_KEYS = {"scenarios", "variants", "per_stock", "stocks"}


@dataclass(frozen=True)
class Previous:
    """An earlier assessment's archive or results folder, and the files that are needed of it."""

    path: Path
    files: Files


@dataclass(frozen=True)
class Assessment:
    """A config and its tables, read and found sound."""

    name: str
    path: Path
    header: Header
    cases: list[Case]
    table_cache: TableCache
    texts: dict[str, TextFile]  # by their names in the config
    previous: Previous | None = None

    @property
    def input_paths(self) -> list[Path]:
        """The paths of the config, its tables and text files, and any previous assessment."""
        tables = map(self.table_cache.path, self.table_cache.refs.values())
        texts = (file.path for file in self.texts.values())
        return [self.path, *tables, *texts, *([self.previous.path] if self.previous else [])]

    def author_text(self, language: str) -> dict[str, str]:
        """Return the authors' introduction and discussion in one language, where they exist."""
        parts = dict(self.header.text or {})
        return {
            part: self.texts[name.within(language)].text for part, name in parts.items() if name
        }

    def portable(self, settings: Any) -> tuple[dict[str, Any], list[str]]:
        """Return settings as plain values that name tables by key, and the list of those keys."""
        copy = settings.model_copy(deep=True)
        keys = []
        for ref in {id(ref): ref for _, ref in find(copy, TableRef)}.values():
            keys.append(self.table_cache.key(ref))
            for name, value in TableRef(file=keys[-1]):
                setattr(ref, name, value)
        return copy.model_dump(mode="json", exclude=_OVERRIDE_KEYS, exclude_none=True), keys


def load_assessment(path: str | os.PathLike[str]) -> Assessment:
    """Read a config and its tables, or raise InputError with every problem that they have."""
    path = Path(path)
    file = read_yaml(path)
    problems = [*file.problems, *_name_problems(path), *_unknown_keys(file)]
    if misplaced := misplaced_sections(file):
        raise InputError(misplaced)
    table_cache = TableCache(data_folder(path, file.values))
    scope = Scope(table_cache, file.values)
    header = Header()
    with gathering(problems):
        values = {key: value for key, value in file.values.items() if key in Header.model_fields}
        header = checked(Header, values, table_cache, file.place)
    scope.population = header.population
    texts = {}
    for keys, names in find(header.text, Wording):
        for name in names.by_language.values():
            with gathering(problems):
                folders = [path.parent, table_cache.folder]
                texts[name] = read_text(name, folders, file.place(("text", *keys)))
    previous = None
    if header.previous:
        with gathering(problems):
            place = file.place(("previous",))
            found = locate_previous(path.parent / header.previous, place)
            previous = Previous(found, read_previous(found, place))
    for stage, model in SECTIONS.items():
        if stage in file.values:
            expansion = Expansion(stage, model, file, scope)
            problems += expansion.problems
            scope.cases[stage] = list(expansion.cases.values())
            if not expansion.sound:
                scope.broken.add(stage)
    if not problems and not scope.cases:
        fix = f"add one of these sections: {listing(SECTIONS)}."
        problems.append(Problem(file.name, "there is nothing to assess.", fix))
    if problems:
        raise InputError(with_indentation_explained(problems, file))
    cases = [case for cases in scope.cases.values() for case in cases]
    return Assessment(path.stem, path, header, cases, table_cache, texts, previous)


def data_folder(config: Path, values: dict[str, Any]) -> Path:
    """Return the folder of a config's tables, given the config's unvalidated values."""
    data = values.get("data")
    return config.parent / ("." if data is None else getattr(data, "text", str(data)))


def _name_problems(path: Path) -> list[Problem]:
    name = path.stem
    if (
        name.startswith(".")
        or name == "index.html"
        or not name.isprintable()
        or set(name) & set("{}\\")
    ):
        cause = "the file's name cannot serve as the name of a results folder."
        return [Problem(str(path), cause, "rename it, with no braces and no leading dot.")]
    return []


def _unknown_keys(file: YamlFile) -> list[Problem]:
    known = [*Header.model_fields, *SECTIONS]
    return [
        Problem(file.place((key,)), f"'{key}' is not a known key.", suggest(key, known))
        for key in file.values
        if key not in known
    ]

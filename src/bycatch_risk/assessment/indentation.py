"""Finds the keys of a config that would be right if they were indented more, or less."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from bycatch_risk.assessment.config import SECTIONS, Header
from bycatch_risk.inputs.problems import Problem
from bycatch_risk.inputs.validation import models_in
from bycatch_risk.inputs.yaml_file import KeyPath, YamlFile

Model = type[BaseModel]
_OVERRIDES = ("scenarios", "variants", "per_stock")


def _models() -> dict[str, Model]:
    """Return the model of each top-level key that holds other keys."""
    inner = {name: next(models_in(f.annotation), None) for name, f in Header.model_fields.items()}
    return {name: model for name, model in inner.items() if model} | SECTIONS


def misplaced_sections(file: YamlFile) -> list[Problem]:
    """Return a problem for each wrongly indented key in the top two levels of the config.

    Any other errors in such a config would only be consequences of these.
    """
    problems, section, known, models = [], "", {*Header.model_fields, *SECTIONS}, _models()
    for key, value in file.values.items():
        if key not in known and section and key in models[section].model_fields:
            problems.append(_too_far_left(file, (), key, section)[0])
        elif key in known:
            section = key if key in models else ""
        for inner in value if key in SECTIONS and isinstance(value, dict) else ():
            if inner in known - file.values.keys() and not _resembles_a_key(inner, models[key]):
                cause = f"'{inner}' is indented under '{key}', but is not one of its keys."
                fix = "remove the spaces before it, so that it starts its line."
                problems.append(Problem(file.place((key, inner)), cause, fix))
    return problems


def _resembles_a_key(key: str, model: Model) -> bool:
    return bool(get_close_matches(key, _keys_of(model), cutoff=0.8))


def with_indentation_explained(problems: list[Problem], file: YamlFile) -> list[Problem]:
    """Return the problems, with each that wrong indentation explains replaced by that cause."""
    for key, model in _models().items():
        for problem, echoes in _misplaced(file, (key,), file.values.get(key), model, []):
            if any(found.place == problem.place for found in problems):
                explained = (
                    problem if found.place == problem.place else found for found in problems
                )
                problems = [found for found in explained if not _is_within(found, echoes)]
    return problems


def _is_within(problem: Problem, keys: KeyPath) -> bool:
    dotted = problem.place.rpartition(", ")[2]
    return bool(keys) and f"{dotted}.".startswith(".".join(map(str, keys)) + ".")


def _keys_of(model: Model) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


def _is_by_name(annotation: Any) -> bool:
    return get_origin(annotation) is dict or any(map(_is_by_name, get_args(annotation)))


def _misplaced(
    file: YamlFile, path: KeyPath, values: Any, model: Model, outer: list[Model]
) -> Iterator[tuple[Problem, KeyPath]]:
    """Yield each problem, with the key that it leaves empty if there is one."""
    before: tuple[str, Model] | None = None
    for key, value in values.items() if isinstance(values, dict) else ():
        if field := model.model_fields.get(key):
            inner = model if key in _OVERRIDES else next(models_in(field.annotation), None)
            before = (key, inner) if inner else None
            if inner and _is_by_name(field.annotation):
                yield from _among_names(file, (*path, key), value, inner, [*outer, model])
            elif inner:
                yield from _misplaced(file, (*path, key), value, inner, [*outer, model])
        elif before and key in _keys_of(before[1]):
            yield _too_far_left(file, path, key, before[0])
        elif any(key in _keys_of(each) for each in outer) and not _resembles_a_key(key, model):
            cause = f"'{key}' is indented under '{path[-1]}', but is not one of its keys."
            fix = "remove spaces before it, so that it lines up with the keys of its own section."
            yield Problem(file.place((*path, key)), cause, fix), ()


def _among_names(
    file: YamlFile, path: KeyPath, values: Any, model: Model, outer: list[Model]
) -> Iterator[tuple[Problem, KeyPath]]:
    """Look in a mapping whose keys are the user's own names, such as scenarios or options."""
    before = None
    for name, value in values.items() if isinstance(values, dict) else ():
        if before and name in _keys_of(model):
            yield _too_far_left(file, path, name, before)
        else:
            before = name
            yield from _misplaced(file, (*path, name), value, model, outer)


def _too_far_left(file: YamlFile, path: KeyPath, key: str, owner: str) -> tuple[Problem, KeyPath]:
    cause = f"'{key}' belongs to '{owner}', but is not indented under it."
    return Problem(file.place((*path, key)), cause, "indent it by two more spaces."), (*path, owner)

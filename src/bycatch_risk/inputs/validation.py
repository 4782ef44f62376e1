"""Validates plain values against a model, and rewrites Pydantic's errors for the user."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from bycatch_risk.inputs.problems import InputError, Problem, listing, suggest
from bycatch_risk.inputs.yaml_file import KeyPath

Model = TypeVar("Model", bound=BaseModel)

_BOUNDS = {"gt": "over", "ge": "at least", "lt": "under", "le": "at most"}
_EXPECTED = {
    "float": "a number, with a decimal point and no thousands marks",
    "finite": "a finite number",
    "int": "a whole number, with no thousands marks",
    "bool": "true or false",
    "string": "text, in quotes if it holds brackets or a colon",
    "list": "a list, as in [1, 2]",
    "tuple": "two numbers, as in [0, 0.08]",
    "dict": "'key: value' pairs",
    "model": "'key: value' pairs",
}


def validate(model: type[Model], values: Any, place: Callable[[KeyPath], str]) -> Model:
    """Return the validated model, or raise InputError. `place` locates a key in the config."""
    try:
        return model.model_validate(values)
    except ValidationError as error:
        raise InputError(_problem(model, detail, place) for detail in error.errors()) from None


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """Yield each Pydantic model in a type annotation, including those in unions and containers."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for key in path:
        # A key that is no field is a list index or a user's own name, which adds no level.
        if field := model.model_fields.get(str(key)):
            model = next(models_in(field.annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _problem(
    model: type[BaseModel], error: ErrorDetails, place: Callable[[KeyPath], str]
) -> Problem:
    kind, context = error["type"], error.get("ctx", {})
    # Tags in brackets name a branch of a union, which the user never wrote.
    path = tuple(key for key in error["loc"] if not str(key).startswith("["))
    shown = "a blank" if error["input"] is None else f"{error['input']!r:.60}"
    if kind == "invalid":
        cause, fix = context["cause"], context["fix"]
    elif kind == "extra_forbidden":
        cause = f"'{path[-1]}' is not a known key."
        fix = suggest(str(path[-1]), _keys_at(model, path[:-1]))
        if str(path[-1]).isdigit():
            fix = "write numbers with a decimal point and no commas."
    elif kind == "missing":
        cause, fix = "this setting is required.", "add it; docs/reference.md describes each key."
    elif kind == "literal_error":
        choices = [
            word.strip("' ") for word in context["expected"].replace(" or ", ", ").split(", ")
        ]
        cause, fix = f"{shown} is not a known choice.", suggest(str(error["input"]), choices)
    elif bounds := [f"{word} {context[key]:,}" for key, word in _BOUNDS.items() if key in context]:
        cause, fix = f"{shown} is outside the allowed range.", f"make it {listing(bounds)}."
    elif "min_length" in context or "max_length" in context:
        cause, fix = f"{error['msg']}.", "add or remove entries; decimals take a point."
    else:
        cause = f"{shown} cannot be used here."
        fix = f"write {_EXPECTED.get(kind.split('_')[0], 'a value of the right kind')}."
    shorthand = {"fixed", "file", "en"}
    is_implied = path and path[-1] in shorthand and kind != "extra_forbidden"
    return Problem(place(path[:-1] if is_implied else path), cause, fix)

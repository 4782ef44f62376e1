"""The field types and base classes that config models are built from."""

import os
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    model_validator,
)
from pydantic_core import CoreSchema, PydanticCustomError

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.yaml_file import KeyPath, Written

Item = TypeVar("Item")
LARGEST_CV = 3.0


def invalid(cause: str, fix: str) -> PydanticCustomError:
    """Return the error that a validator raises. Pydantic adds its place in the config."""
    return PydanticCustomError("invalid", "{cause}", {"cause": cause, "fix": fix})


def _as_text(value: Any) -> Any:
    if isinstance(value, Written):
        return value.text
    return str(value) if isinstance(value, int) else value


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _distinct(items: list[Item]) -> list[Item]:
    if len({repr(item) for item in items}) < len(items):
        raise invalid("an entry is given twice.", "keep one of the two.")
    return items


def _percent(value: Any) -> Any:
    if isinstance(value, str) and value.endswith("%"):
        return float(value[:-1]) / 100
    return value


def _plausible_cv(cv: float) -> float:
    if cv > LARGEST_CV:
        raise invalid(f"a CV of {cv:g} means {cv:.0%}.", f"write {cv / 100:g} or {cv:g}%.")
    return cv


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise invalid(f"{pair[0]:g} is not under {pair[1]:g}.", "write [lowest, highest].")
    return pair


class _OrOneEntry:
    """Tells the JSON schema what `_as_list` allows."""

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        entries = handler(schema)
        return {"anyOf": [entries, entries["items"]]}


Text = Annotated[str, BeforeValidator(_as_text), Field(max_length=5000)]
Name = Annotated[str, BeforeValidator(_as_text), Field(min_length=1, max_length=200)]
# One entry may be written without brackets.
Several = Annotated[
    list[Item],
    Field(min_length=1),
    BeforeValidator(_as_list),
    AfterValidator(_distinct),
    _OrOneEntry(),
]
Share = Annotated[float, Field(ge=0, le=1), BeforeValidator(_percent)]
Cv = Annotated[float, Field(ge=0), BeforeValidator(_percent), AfterValidator(_plausible_cv)]
Range = Annotated[tuple[float, float], AfterValidator(_rising)]
Year = Annotated[int, Field(ge=0, le=3000)]
Years = Annotated[int, Field(ge=1, le=caps.YEARS)]
Replicates = Annotated[int, Field(ge=10, le=caps.REPLICATES)]
Mnpl = Annotated[float, Field(ge=0.4, le=0.9)]
Format = Literal["html", "pdf", "docx"]
Language = Literal["en", "es", "pt", "fr"]


class Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        allow_inf_nan=False,
        # Only the reference page needs them, and reading them slows the start of every job.
        use_attribute_docstrings="BYCATCH_RISK_DOCSTRINGS" in os.environ,
        serialize_by_alias=True,
        validate_default=True,
        defer_build=True,
    )


class Shorthand(Strict):
    """A mapping whose main key may be written as a bare value."""

    short_key: ClassVar[str]
    short_type: ClassVar[str]

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, value: Any) -> Any:
        return value if isinstance(value, dict | BaseModel) else {cls.short_key: value}

    @classmethod
    def __get_pydantic_json_schema__(
        cls, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"anyOf": [{"type": cls.short_type}, handler(schema)]}


def find(value: Any, wanted: type[Item], path: KeyPath = ()) -> Iterator[tuple[KeyPath, Item]]:
    """Yield every instance of `wanted` inside a model, with the keys that lead to it."""
    if isinstance(value, wanted):
        yield path, value
    children: Any = ()
    if isinstance(value, BaseModel | dict):
        children = dict(value).items()
    elif isinstance(value, list):
        children = enumerate(value)
    for key, child in children:
        yield from find(child, wanted, (*path, key))

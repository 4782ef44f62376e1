"""A user's own text for the report."""

from typing import Self

from pydantic import model_validator

from bycatch_risk.inputs.fields import Shorthand, Text, invalid


class Wording(Shorthand):
    """One text for all languages, or a text for each, as in `{en: ..., es: ...}`."""

    short_key = "en"
    short_type = "string"

    en: Text | None = None
    """English."""
    es: Text | None = None
    """Spanish."""
    pt: Text | None = None
    """Portuguese."""
    fr: Text | None = None
    """French."""

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not "".join(self.by_language.values()).strip():
            raise invalid("the text is empty.", "write it, or remove the key.")
        return self

    @property
    def by_language(self) -> dict[str, str]:
        """Return the texts that were given, by language code."""
        return {language: text for language, text in self if text}

    def within(self, language: str) -> str:
        """Return the text in this language, or else in the first language that has one."""
        return self.by_language.get(language) or next(iter(self.by_language.values()))

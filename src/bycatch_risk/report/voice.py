"""The report's language: its catalogue of phrases, its numbers, and the user's own labels."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path

import yaml

from bycatch_risk.inputs.problems import NAMES_APART, Note
from bycatch_risk.inputs.wording import Wording
from bycatch_risk.report.numbers import Numbers

WORDING = Path(__file__).with_name("wording")
_FORMAT = re.compile(r"\{(\w+):(\w+)\}")
_FORMS = re.compile(r"\{(\w+):([^{}|]*)\|([^{}|]*)\}")
# The formats that turn a name into a phrase, with the key of that phrase.
_NAMED_BY = {
    "title": "{name}.title",
    "source": "{name}.as_source",
    "rule": "rules.{name}_short",
    "parameter": "{file}.parameter_{name}",
}


def read_phrases(path: Path) -> dict[str, str]:
    """Return the phrases of one YAML file by key, reading every value as text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load(path.read_text(encoding="utf-8"), Loader=loader))


def phrases_in(folder: Path) -> dict[str, str]:
    """Return every phrase in a folder's YAML files, by `file.key`."""
    return {
        f"{path.stem}.{key}": phrase
        for path in sorted(folder.glob("*.yaml"))
        for key, phrase in read_phrases(path).items()
    }


@cache
def common_catalogue(language: str) -> dict[str, str]:
    """Return the phrases that all stages share in one language."""
    return phrases_in(WORDING / language)


class Voice(Numbers):
    """Writes phrases, numbers and the user's labels in one language."""

    def __init__(
        self,
        language: str,
        labels: Mapping[str, Wording] | None = None,
        more_phrases: Mapping[str, str] | None = None,
    ) -> None:
        self.scenario_names: dict[str, str] = {}
        self.language = language
        self._phrases = {**common_catalogue(language), **(more_phrases or {})}
        self._labels = labels or {}
        super().__init__(language)

    def __call__(self, key: str, /, **values: object) -> str:
        """Return the phrase with this key, with the values filled in.

        Values are only ever inserted, so braces in a user's text stay as they are. A phrase names
        the format of a value, as in `{deaths:animals}`, and writes `{count:year|years}` for the
        word that agrees with a number.
        """
        phrase = self._phrases[key]
        formats = dict(_FORMAT.findall(phrase))
        values = {
            name: self._shown(value, formats.get(name), key) for name, value in values.items()
        }

        def agreeing(forms: re.Match[str]) -> str:
            return forms[2] if self.is_singular(values[forms[1]]) else forms[3]

        return _FORMS.sub(agreeing, _FORMAT.sub(r"{\1}", phrase)).format(**values)

    def knows(self, key: str) -> bool:
        """Return whether the catalogue has a phrase with this key."""
        return key in self._phrases

    def optional(self, key: str, /, **values: object) -> str:
        """Return this phrase, or nothing if the catalogue has none by that key."""
        return self(key, **values) if self.knows(key) else ""

    def keys_starting(self, start: str) -> list[str]:
        """Return the catalogue's keys that have this prefix."""
        return [key for key in self._phrases if key.startswith(start)]

    def each(self, file: str, keys: str) -> list[str]:
        """Return the phrases for space-separated keys, such as those of a table's header.

        A key with no dot is looked up in `file`.
        """
        return [self(key if "." in key else f"{file}.{key}") for key in keys.split()]

    def join(self, items: Iterable[object], most: int = 8) -> str:
        """Return the items as "a, b and c".

        A list longer than `most` ends with a count of the rest.
        """
        texts = [str(item) for item in items]
        if len(texts) > most:
            texts[most - 1 :] = [self("common.others", count=len(texts) - most + 1)]
        if len(texts) < 2:
            return "".join(texts)
        return self("common.and", first=", ".join(texts[:-1]), last=texts[-1])

    def labelled(self, label: str, text: str) -> str:
        """Return the text after its label or, if the label is blank, as a capitalised sentence."""
        return (
            _Labelled(self("common.namely", first=label, second=text)) if label else sentence(text)
        )

    def clauses(self, items: Iterable[object]) -> str:
        """Join the items with semicolons, spaced as the language requires."""
        return self("common.semicolon").join(map(str, items))

    def quoted(self, text: str) -> str:
        """Return the text within the language's quotation marks."""
        return self("common.quoted", text=text)

    def span(self, low: object, high: object) -> str:
        """Return a range. A dash joins its ends, unless one of them has a sign."""
        first, last = str(low), str(high)
        if first == last:
            return first
        if first[:1].isdigit() and last[:1].isdigit():
            return f"{first}–{last}"
        return self("common.span", low=first, high=last)

    def years(self, years: Sequence[int], most_listed: int = 12) -> str:
        """Return sorted years as a span or, if they are few and have gaps, as a list."""
        is_whole = len(years) == years[-1] - years[0] + 1
        if is_whole or len(years) > most_listed:
            return self.span(years[0], years[-1])
        return self.join(years, most_listed)

    def label(self, name: str) -> str:
        """Return the display name of a stock, a scenario or another name from the config."""
        if name in self._labels:
            return self._labels[name].within(self.language)
        return self(f"names.{name}") if self.knows(f"names.{name}") else name

    def every(self, years: float) -> str:
        """Return the phrase for an interval in years, such as "every 3 years"."""
        return self(
            "common.every_year" if years == 1 else "common.every_years", years=self.plain(years)
        )

    def scenario(self, name: str) -> str:
        """Return a scenario's display name, spelling out a calving interval such as `ci_2`."""
        if name in self.scenario_names:
            return self.scenario_names[name]
        interval = re.fullmatch(r"(?:(.*)_)?ci_(\d+(?:\.\d+)?)", name)
        if name in self._labels or not interval:
            return self.label(name)
        years = self("common.calving_interval", years=self.plain(float(interval[2])))
        return f"{self.label(interval[1])}, {years[0].lower()}{years[1:]}" if interval[1] else years

    def reading_note(self, note: Note) -> str:
        """Return the text of a note on how an input table was read."""
        details = {
            name: value if isinstance(value, str) else self.plain(value)
            for name, value in note.details.items()
        }
        return self(f"reading.{note.code}", **details)

    def reading_fix(self, note: Note) -> str:
        """Return what the analyst can do about a warning on a table, if anything."""
        code = "question" if "settings" in note.details else note.code
        return self.optional(f"reading.fix_{code}", **note.details)

    def _shown(self, value: object, form: str | None, key: str) -> object:
        """Return a value in the format that its phrase names. A Number stays as it is."""
        if isinstance(value, str) and form == "labels":
            return self.join(map(self.label, value.split(NAMES_APART)))
        if isinstance(value, str) and form in _NAMED_BY:
            return self(_NAMED_BY[form].format(name=value, file=key.partition(".")[0]))
        if not isinstance(value, int | float):
            return value
        if form is None:
            return self.fixed(value) if value == int(value) else self.digits(value, 2)
        formats: dict[str, Callable[[float], object]] = {
            "share": self.small_percent,
            "rate": lambda rate: self.percent(rate, 1),
            "change": self.change,
            "probability": self.probability,
            "year": self.year,
            "animals": self.animals,
            "count": self.count,
        }
        return formats[form](value)

    def flag(self, stage: str, note: Note) -> str:
        """Return the text of a flag, in the stage's own wording or else in the common wording."""
        key = f"{stage}.flag_{note.code}"
        key = key if self.knows(key) else f"common.flag_{note.code}"
        return self(key, **note.details)

    def fix(self, stage: str, note: Note) -> str:
        """Return what the analyst can do about a flag or a doubt, if anything."""
        of_stage = self.optional(f"{stage}.fix_{note.code}", **note.details)
        return of_stage or self.optional(f"common.fix_{note.code}", **note.details)


class _Labelled(str):
    """Text that starts with a user's own name for something, and must not be capitalised."""


def sentence(text: str) -> str:
    """Capitalise one of our phrases, unless it starts with a user's label or a symbol.

    Phrases are stored in lower case so that they can follow a label.
    """
    if isinstance(text, _Labelled) or text.startswith(("λ", "mPBR", "rmax")):
        return text
    start = len(text) - len(text.lstrip("¿¡"))
    return text[: start + 1].upper() + text[start + 1 :]


def in_turn(*parts: str) -> str:
    """Join sentences, capitalising all but the first, which may follow a label."""
    first, *rest = list(filter(None, parts)) or [""]
    return " ".join([first, *map(sentence, rest)])

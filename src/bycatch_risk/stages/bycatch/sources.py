"""How the config describes one source of deaths."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Name, Several, Share, Strict, Year, invalid
from bycatch_risk.inputs.problems import listing, suggest
from bycatch_risk.inputs.stage_settings import Objection
from bycatch_risk.inputs.uncertain import Meaning, Uncertain, with_meaning

FOUND = Meaning("a detection rate", 0.001, 1)
Found = Annotated[Uncertain, with_meaning(FOUND)]


class LastYears(Strict):
    """The latest years of the tables, which move on as rows are added."""

    last: Annotated[int, Field(ge=1, le=caps.YEARS)]
    """How many years, up to the last one that has a figure."""


def _form_of_years(value: object) -> str:
    return "[last]" if isinstance(value, dict | LastYears) else "[list]"


ChosenYears = Annotated[
    Annotated[Several[Year], Tag("[list]")] | Annotated[LastYears, Tag("[last]")],
    Discriminator(_form_of_years),
]


class Composition(Strict):
    """Who dies. The outlook and the test of rules use it if there is a `life_history`."""

    female: Share = 0.5
    """The share of the dead animals that are female."""
    adult: Share | None = None
    """The share that have reached the age at first birth. The default follows the numbers alive."""

    @property
    def is_female_biased(self) -> bool:
        return self.female > 0.5


class Source(Strict):
    """One fishery or other cause of death. Where a key is absent, the source's name is a hint."""

    basis: Literal["estimate", "census", "reported"] | None = None
    """`reported` figures, such as logbooks, interviews and strandings, are a minimum. An `estimate`
    or a `census` stands for all the deaths."""
    fishery: bool | None = None
    """Only a commercial fishery gets a category and counts towards the zero mortality rate goal."""
    counted: bool = True
    """`false` for deaths that are not set against the limit, such as those of another country.
    Projections still include them."""
    ended: Year | None = None
    """The last year in which it killed any. Later years count as zero, and projections omit it."""
    years: ChosenYears | None = None
    """The years to average for this source, if not those of the section."""
    found: Found | None = None
    """The share of its deaths that is detected."""
    carry_forward: bool = False
    """If it has no figure in the years in use, count it as in its last five monitored years."""
    same_deaths_as: Several[Name] | None = None
    """Other sources that together estimate the same deaths. Only the higher estimate is counted."""

    @model_validator(mode="before")
    @classmethod
    def _null_found_is_a_minimum(cls, values: Any) -> Any:
        if isinstance(values, dict) and "found" in values and values["found"] is None:
            return {"basis": "reported"} | values
        return values

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        if self.found and self.basis == "census":
            raise invalid("a census detects every death, but 'found' says otherwise.", "keep one.")
        if self.ended and self.carry_forward:
            raise invalid("a source that has ended cannot be carried forward.", "keep one.")
        return self


def contradictions(
    sources: dict[str, Source], deaths: dict[str, dict[int, float]]
) -> Iterator[Objection]:
    """Yield where these descriptions contradict each other, or each source's deaths by year."""
    paired: set[str] = set()
    for name, source in sources.items():
        keys, of_source = ("sources", name), deaths.get(name, {})
        if later := sorted(
            year for year, count in of_source.items() if count and year > (source.ended or year)
        ):
            cause = f"'{name}' has deaths in {listing(later)}, after it ended."
            yield Objection((*keys, "ended"), cause, "give the last year in which it killed any.")
        if isinstance(source.years, list) and of_source and not of_source.keys() & {*source.years}:
            cause = f"'{name}' has no figure in these years."
            yield Objection((*keys, "years"), cause, f"choose among {listing(sorted(of_source))}.")
        others = source.same_deaths_as or []
        for other in others:
            if other not in deaths:
                yield Objection(
                    (*keys, "same_deaths_as"),
                    f"there is no source '{other}'.",
                    suggest(other, deaths),
                )
            elif sources.get(other, Source()).counted != source.counted:
                cause = f"'{name}' and '{other}' are the same deaths, but only one is counted."
                yield Objection((*keys, "counted"), cause, "give both the same value.")
        if others and (name in others or paired & {name, *others}):
            cause = "a source can be in only one comparison, and not with itself."
            yield Objection(
                (*keys, "same_deaths_as"), cause, "state it once, on one of the sources."
            )
        paired |= {name, *others} if others else set()

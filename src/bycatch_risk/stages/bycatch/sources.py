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
    """The most recent years in the tables. The period advances as new years are added."""

    last: Annotated[int, Field(ge=1, le=caps.YEARS)]
    """The number of years, ending with the last one that has a figure."""


def _form_of_years(value: object) -> str:
    return "[last]" if isinstance(value, dict | LastYears) else "[list]"


ChosenYears = Annotated[
    Annotated[Several[Year], Tag("[list]")] | Annotated[LastYears, Tag("[last]")],
    Discriminator(_form_of_years),
]


class Composition(Strict):
    """The deaths by sex and age. `outlook` and `rule_test` use them given a `life_history`."""

    female: Share = 0.5
    """The share of the dead animals that are female."""
    adult: Share | None = None
    """The share of the dead animals that have reached the age at first birth. By default, adults
    die in proportion to their numbers in the population."""

    @property
    def is_female_biased(self) -> bool:
        return self.female > 0.5


class Source(Strict):
    """One fishery or other cause of death. Omitted keys may be inferred from the source's name."""

    basis: Literal["estimate", "census", "reported"] | None = None
    """How the figures were obtained. `reported` figures, such as logbooks, interviews and
    strandings, are a minimum. An `estimate` or a `census` represents all the deaths."""
    fishery: bool | None = None
    """Whether the source is a commercial fishery. Only a commercial fishery gets a category and
    counts towards the zero mortality rate goal."""
    counted: bool = True
    """`false` for deaths that are not compared with the limit, such as those in another country.
    Projections still include them."""
    ended: Year | None = None
    """The last year in which the source caused deaths. Later years count as zero, and projections
    omit the source."""
    years: ChosenYears | None = None
    """The years to average for this source, if not those of the section."""
    found: Found | None = None
    """The detection rate: the share of the source's deaths that is detected. The figures are
    divided by it."""
    carry_forward: bool = False
    """`true` uses the mean of the source's last five monitored years if it has no figure in the
    years in use."""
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
    """Yield an objection for each description that contradicts another, or the annual deaths."""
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

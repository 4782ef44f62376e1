"""How the config states an uncertain quantity, in the same way for every section."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Self

from pydantic import AfterValidator, Field, PrivateAttr, model_validator
from pydantic.json_schema import SkipJsonSchema

from bycatch_risk.inputs.fields import Cv, Name, Range, Shorthand, Strict, invalid
from bycatch_risk.inputs.problems import listing
from bycatch_risk.inputs.table_ref import TableRef, table_kind

FORMS = ("fixed", "uniform", "log_uniform", "normal", "beta", "lognormal", "quantiles", "from")


class MeanSd(Strict):
    mean: float
    sd: Annotated[float, Field(ge=0)]


class MeanCv(Strict):
    mean: Annotated[float, Field(gt=0)]
    cv: Cv


def check_beta(mean: float, sd: float) -> None:
    """Raise a validation error unless a beta distribution can have this mean and SD."""
    if not 0 <= mean <= 1:
        raise invalid(
            f"a beta distribution cannot have a mean of {mean:g}.", "give a mean between 0 and 1."
        )
    largest = math.sqrt(mean * (1 - mean))
    if sd > 0 and sd >= largest:
        raise invalid(
            f"no beta distribution with mean {mean:g} has an SD of {sd:g}.",
            f"give an SD under {largest:.3g}." if largest else "give an SD of 0.",
        )


@dataclass(frozen=True)
class Meaning:
    """What a quantity stands for: its possible values, and the stages that can supply it."""

    noun: str
    low: float = -math.inf
    high: float = math.inf
    sources: tuple[str, ...] = ()
    draws: str = ""  # the column of the source's draws.csv
    link_only: bool = False  # it stands for an earlier case, and no number can

    def check(self, value: float) -> None:
        """Raise a validation error if the value is outside the quantity's bounds."""
        if not self.low <= value <= self.high:
            hint = " (4% is written 0.04)" if self.high <= 1 < value else ""
            raise invalid(
                f"{self.noun} cannot be {value:g}.",
                f"keep it between {self.low:g} and {self.high:g}{hint}.",
            )


class Uncertain(Shorthand):
    """A number, or one of these distributions. Each is truncated at the quantity's own bounds."""

    short_key = "fixed"
    short_type = "number"
    _meaning: Meaning = PrivateAttr(Meaning("this"))

    fixed: float | None = None
    """A value that is known exactly. This is the same as writing the number alone."""
    uniform: Range | None = None
    """A uniform distribution, written as `[lowest, highest]`."""
    log_uniform: Range | None = None
    """A distribution that is uniform on the log scale, written as `[lowest, highest]`."""
    normal: MeanSd | None = None
    """A normal distribution, as in `{mean: 6.93, sd: 0.4}`."""
    beta: MeanSd | None = None
    """A beta distribution, as in `{mean: 0.97, sd: 0.014}`."""
    lognormal: MeanCv | None = None
    """A lognormal distribution with this arithmetic mean and CV, as in `{mean: 6628, cv: 0.25}`."""
    quantiles: Annotated[TableRef, table_kind("quantiles")] | None = None
    """A table of the distribution's quantiles, with the columns `probability` and `value`."""
    source: Name | None = Field(None, alias="from")
    """The section whose results supply this quantity, with their uncertainty."""
    scenario: Name | None = None
    """The scenario to use from the section that `from` names. The default is `base`."""
    # Set when `from: surveys` is replaced by the latest survey's own lognormal.
    survey_year: SkipJsonSchema[int | None] = None
    pooled_from: SkipJsonSchema[int | None] = None  # the first year, if surveys were pooled

    @property
    def meaning(self) -> Meaning:
        return self._meaning

    def for_column(self, draws: str) -> Self:
        """Return a copy of this link that reads another column of its source's draws."""
        other = self.model_copy()
        other._meaning = replace(self._meaning, draws=draws)
        return other

    @property
    def stated_mean(self) -> float | None:
        """Return the mean of a number or a distribution, or None if the config does not give it."""
        if self.uniform:
            return sum(self.uniform) / 2
        moments = self.normal or self.beta or self.lognormal
        return moments.mean if moments else self.fixed

    @property
    def stated_cv(self) -> float | None:
        """Return the CV, or None if the config does not give it or the mean is zero."""
        if self.lognormal or not (mean := self.stated_mean):
            return self.lognormal.cv if self.lognormal else None
        if self.uniform:
            return (self.uniform[1] - self.uniform[0]) / math.sqrt(12) / mean
        moments = self.normal or self.beta
        return moments.sd / mean if moments else 0.0

    @property
    def highest(self) -> float:
        """Return the fixed value, the top of a stated range, or else the quantity's own bound."""
        if ends := self.uniform or self.log_uniform:
            return ends[1]
        return self.meaning.high if self.fixed is None else self.fixed

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        given = [
            form for form in FORMS if getattr(self, form.replace("from", "source")) is not None
        ]
        if len(given) != 1:
            raise invalid(
                f"it has {listing(given) or 'no value'}.",
                f"write a number, or exactly one of: {listing(FORMS[1:])}.",
            )
        if self.scenario and not self.source:
            raise invalid("'scenario' goes only with 'from'.", "remove it.")
        if self.beta:
            check_beta(self.beta.mean, self.beta.sd)
        if self.log_uniform and self.log_uniform[0] <= 0:
            raise invalid("log_uniform needs positive ends.", "raise the lower end over 0.")
        return self


def with_meaning(meaning: Meaning) -> AfterValidator:
    """Return a validator that gives an Uncertain field its meaning, and checks it against that."""

    def mark(quantity: Uncertain) -> Uncertain:
        quantity._meaning = meaning
        if meaning.link_only and not quantity.source:
            raise invalid("it cannot be a number.", f"write {{from: {meaning.sources[0]}}}.")
        for value in (*(quantity.uniform or quantity.log_uniform or ()), quantity.stated_mean):
            if value is not None:
                meaning.check(value)
        if quantity.source and quantity.source not in meaning.sources:
            stages = " or ".join(f"'from: {stage}'" for stage in meaning.sources)
            fixes = [f"write {stages}"] if stages else []
            fixes += [] if meaning.link_only else ["state the value"]
            raise invalid(
                f"'from: {quantity.source}' does not refer to a section that gives {meaning.noun}.",
                ", or ".join(fixes) + ".",
            )
        return quantity

    return AfterValidator(mark)

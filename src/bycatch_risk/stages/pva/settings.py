"""The config's `pva` section."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.fields import Mnpl, Name, Replicates, Share, Strict, Years, invalid
from bycatch_risk.inputs.problems import suggest
from bycatch_risk.inputs.stage_settings import Objection, Overrides, Scope
from bycatch_risk.inputs.uncertain import FORMS, Meaning, Uncertain, check_beta, with_meaning
from bycatch_risk.stages.bycatch.settings import BYCATCH, CONTINUING, composition_of
from bycatch_risk.stages.stock_fit.settings import CAPACITY, LinkedStockSettings
from bycatch_risk.stages.surveys.settings import ABUNDANCE

Sd = Annotated[float, Field(ge=0, lt=0.5)]
Females = Annotated[int, Field(ge=0, le=int(caps.ANIMALS))]


class StageRates(Strict):
    """One life stage. Calves are born into the first."""

    survival: Annotated[Uncertain, with_meaning(Meaning("a survival", 0, 1))]
    """The annual probability of survival."""
    survival_year_sd: Sd = 0
    """The standard deviation of survival from year to year."""
    fecundity: Annotated[Uncertain, with_meaning(Meaning("a fecundity", 0, 1))] | None = None
    """The number of female calves per female per year."""
    fecundity_year_sd: Sd = 0
    """The standard deviation of fecundity from year to year."""
    transition: Share | None = None
    """The probability that a survivor moves on to the next stage, or out of the last."""
    duration: Annotated[float, Field(ge=1, le=200)] | None = None
    """The mean number of years spent in the stage. Give either this or `transition`."""
    duration_variance: Annotated[float, Field(ge=0)] = 0
    """The variance of the number of years spent in the stage."""
    mature: bool | None = None
    """Whether the stage counts as mature for IUCN A3. The default is whether it breeds."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.transition is not None and self.duration is not None:
            raise invalid("the stage has a transition and a duration.", "keep one.")
        if self.duration_variance and not self.duration:
            raise invalid("'duration_variance' goes with 'duration'.", "add it, or remove this.")
        if self.fecundity_year_sd and not self.fecundity:
            raise invalid("'fecundity_year_sd' goes with 'fecundity'.", "add it, or remove this.")
        return self


class Removals(Strict):
    """Deaths on top of those already in the survival rates."""

    animals: Annotated[Uncertain, with_meaning(BYCATCH)] | None = None
    """The number of animals of both sexes that are removed each year."""
    rate: Annotated[Uncertain, with_meaning(Meaning("a removal rate", 0, 1))] | None = None
    """The proportion of the population that is removed each year. Give either this or `animals`."""
    female_share: Annotated[Share, Field(gt=0)] = 0.5
    """The share of the removed animals that are female. `bycatch.composition` sets its default."""
    stages: dict[Name, Annotated[float, Field(ge=0)]] = {}
    """The relative share of the removals that each life stage bears. By default, the shares are
    proportional to the numbers alive."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.animals and self.rate:
            raise invalid("removals are given as animals and as a rate.", "keep one.")
        if self.stages and not sum(self.stages.values()):
            raise invalid("the stages' shares are all zero.", "give one stage a share.")
        return self


class DensityDependence(Strict):
    """Births fall as the population grows, until it just replaces itself at its capacity."""

    capacity: Annotated[Uncertain, with_meaning(CAPACITY)]
    """The carrying capacity, in females. If it comes from a stock fit, it is K times
    `female_share`."""
    mnpl: Mnpl = 0.65
    """The maximum net productivity level, as a share of the carrying capacity. It sets how births
    fall with density, as in the stock fit."""


class Catastrophe(Strict):
    """A rare bad year."""

    probability: Share
    """The probability that the catastrophe occurs in any one year."""
    survival: Share = 1
    """The factor by which survival is multiplied in that year."""
    fecundity: Share = 1
    """The factor by which fecundity is multiplied in that year."""


class Goal(Strict):
    """The management goal."""

    increase: Annotated[float, Field(gt=-1, le=100)] = 0.2
    """The proportional increase to reach over the whole projection. 0.2 is an increase of 20%, and
    0 means no decline."""
    probability: Annotated[Share, Field(gt=0, lt=1)] = 0.9
    """The proportion of simulations that must reach that increase."""


def _start_form(value: Any) -> str:
    by_stage = isinstance(value, dict) and not set(value) & set(FORMS)
    return "[by stage]" if by_stage else "[total]"


Start = Annotated[
    Annotated[
        Uncertain, with_meaning(replace(ABUNDANCE, noun="a number of females")), Tag("[total]")
    ]
    | Annotated[dict[Name, Females], Tag("[by stage]")],
    Discriminator(_start_form),
]


class Pva(LinkedStockSettings):
    """Population viability: stage-structured projections of the females."""

    linked_variant = CONTINUING
    closed = ("stages",)
    alternatives = (({"transition"}, {"duration", "duration_variance"}), ({"animals"}, {"rate"}))

    stages: Annotated[dict[Name, StageRates], Field(min_length=1, max_length=caps.STAGES)]
    """The life stages, youngest first."""
    initial_females: Start
    """The number of females at the start. Give a total, which is divided according to the stable
    stage structure, or a count for each stage."""
    female_share: Annotated[Share, Field(gt=0)] = 0.5
    """The proportion of the population that is female. It converts numbers of both sexes, such as
    those from `surveys` or `stock_fit`, to females."""
    years: Years = 60
    """The length of the projection, in years."""
    generation_years: Annotated[float, Field(gt=0, le=100)] | None = None
    """The generation time in years, used to check that `years` suits IUCN criterion A3. The default
    is the model's own generation time."""
    parameter_draws: Literal["per_run", "yearly"] = "per_run"
    """When uncertain vital rates are drawn. `per_run` draws them once for each simulation. `yearly`
    redraws them with the yearly variation, which understates risk."""
    parameter_uncertainty: bool = True
    """Whether to include parameter uncertainty. `false` holds every uncertain quantity at its
    mean."""
    yearly_variation: bool = True
    """Whether to include environmental stochasticity. `false` makes all years alike, except for
    catastrophes."""
    demographic_chance: bool = True
    """Whether to include demographic stochasticity. `false` projects expected numbers."""
    removals: Removals = Field({})  # type: ignore[assignment]
    """Deaths in addition to those that the survival rates already include."""
    ceiling: Annotated[Uncertain, with_meaning(CAPACITY)] | None = None
    """Females above this number are lost at the end of each year."""
    density_dependence: DensityDependence | None = None
    """Density-dependent births."""
    catastrophes: list[Catastrophe] = []
    """Rare bad years, independent of each other."""
    quasi_extinction: Annotated[float, Field(gt=0)] = 2
    """A run is quasi-extinct once it has fewer females than this."""
    goal: Goal = Field({})  # type: ignore[assignment]
    """The management goal. The highest annual removals that meet it are also reported."""
    variants: Overrides = {}
    """Named overrides that are applied to every scenario in turn, to be shown side by side."""
    replicates: Replicates = 20_000
    """The number of simulations."""

    def settle(self, scope: Scope, stock: str) -> Iterator[Objection]:
        composition = composition_of(scope, stock, self.removals.animals)
        if (
            composition
            and composition.female
            and "female_share" not in self.removals.model_fields_set
        ):
            self.removals.female_share = composition.female
        yield from self.deaths_of_several_stocks(
            scope, stock, self.removals.animals, "removals", "animals"
        )
        for name, stage in self.stages.items():
            yield from self._stage_objections(name, stage)
        if not any(stage.fecundity and stage.fecundity.highest for stage in self.stages.values()):
            yield Objection(
                ("stages",),
                "none of the stages has a fecundity.",
                "give a 'fecundity' to at least one stage.",
            )
        counts = self.initial_females if isinstance(self.initial_females, dict) else {}
        for keys, named in (
            (("initial_females",), counts),
            (("removals", "stages"), self.removals.stages),
        ):
            for name in named:
                if name not in self.stages:
                    cause = f"there is no stage '{name}'."
                    yield Objection((*keys, name), cause, suggest(name, self.stages))
        if isinstance(self.initial_females, dict) and (
            set(self.stages) - set(counts) or not sum(counts.values())
        ):
            fix = "give every stage a count, with 0 where it is empty, and some females in all."
            yield Objection(("initial_females",), "the starting numbers are incomplete.", fix)

    def _stage_objections(self, name: str, stage: StageRates) -> Iterator[Objection]:
        is_last = name == list(self.stages)[-1]
        if not is_last and not stage.transition and not stage.duration:
            cause = "no animal ever leaves this stage for the next."
            yield Objection(("stages", name), cause, "give it a 'transition' or a 'duration'.")
        for rate in ("survival", "fecundity"):
            quantity = getattr(stage, rate)
            if quantity and quantity.stated_mean is not None:
                try:
                    check_beta(quantity.stated_mean, getattr(stage, f"{rate}_year_sd"))
                except ValueError as error:
                    context = getattr(error, "context", {})
                    keys = ("stages", name, f"{rate}_year_sd")
                    yield Objection(keys, context["cause"], context["fix"])

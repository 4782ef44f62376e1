"""A judge works out which of one case's verdicts would change under an alternative."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.results.view import CaseResults, Settings
from bycatch_risk.verdicts.alternatives import (
    Alternative,
    DataAge,
    DiscountedAbundance,
    ExceededLimit,
    FittedDynamics,
    Input,
    LowerMortality,
    OpenQuestion,
    OtherAbundance,
    OtherGrowth,
    OtherMortality,
    RecentGrowth,
    RejectedFit,
    SurveyDecline,
    UndecidedGrowth,
    UnknownDepletion,
)

Case = TypeVar("Case", bound=CaseResults[Any])
Questions = tuple[str, ...]


@dataclass(frozen=True)
class Basis:
    """Where a case takes one input from. With no source and no survey, the config states it."""

    source: CaseKey | None = None
    is_latest_survey: bool = False
    is_supposed: bool = False  # a scenario sets it, to another value than the section's own

    @classmethod
    def of(
        cls, case: CaseResults[Settings], setting: Callable[[Settings], Uncertain | None]
    ) -> "Basis":
        """Return the source of the input that `setting` picks from a case's settings."""
        quantity = setting(case.settings)
        if quantity is None:
            return cls(is_supposed=case.supposes(setting))
        link = quantity.source, quantity.scenario
        source = next((key for key in case.record.links if (key.stage, key.scenario) == link), None)
        return cls(source, quantity.survey_year is not None, case.supposes(setting))

    @property
    def is_stated(self) -> bool:
        """Whether the config states the value, so that it comes from no case and no survey."""
        return not (self.source or self.is_latest_survey)


class Judge(Generic[Case]):
    """Each method weighs one kind of alternative, and returns a doubt or None.

    A stage overrides a method to let the margin decide. Where it does not, the alternative
    withholds every reassuring verdict, so that an omission cannot look like good news.
    """

    def __init__(self, case: Case, reassuring: Questions, basis: dict[Input, Basis]) -> None:
        self.case = case
        self.reassuring = reassuring
        self.basis = basis  # of each input that the verdicts use

    def weigh(self, alternative: Alternative) -> Doubt | None:
        """Pass an alternative to the method for its kind, and return its doubt or None."""
        match alternative:
            case RejectedFit():
                return self.rejected_fit(alternative)
            case SurveyDecline():
                return self.decline(alternative)
            case RecentGrowth():
                return self.recent_growth(alternative)
            case ExceededLimit():
                return self.exceeded_limit(alternative)
            case DataAge():
                return self.old_data(alternative) if alternative.is_old else None
            case LowerMortality():
                return self.lower_mortality(alternative)
            case OtherMortality():
                return self.other_mortality(alternative)
            case DiscountedAbundance():
                return self.discounted_abundance(alternative)
            case OtherAbundance():
                return self.other_abundance(alternative)
            case UnknownDepletion():
                return self.unknown_depletion(alternative)
            case OtherGrowth():
                return self.other_growth(alternative)
            case UndecidedGrowth():
                return self.undecided_growth(alternative)
            case FittedDynamics():
                return self.fitted_dynamics(alternative)
        return self.unquantified(alternative)

    def doubt(
        self,
        alternative: Alternative,
        overturns: Questions,
        outcome: Note | None = None,
        serious: bool = False,
        **details: float,
    ) -> Doubt:
        """Return the doubt that an alternative raises, which overturns these questions' verdicts.

        `details` are the case's own figures, which the wording sets beside the alternative's.
        """
        reason = Note(alternative.code, {**alternative.reason.details, **details})
        owner = alternative.owner or self.case.key.stage
        return Doubt(owner, reason, overturns, outcome, serious)

    def withhold(
        self, alternative: Alternative, questions: Questions, outcome: Note | None = None
    ) -> Doubt | None:
        """Return a doubt if there is any verdict to withhold."""
        return self.doubt(alternative, questions, outcome) if questions else None

    def takes(self, name: Input, alternative: Alternative) -> bool:
        """Return whether the case takes this input from the case that offers the alternative."""
        return name in self.basis and self.basis[name].source == alternative.origin

    @property
    def abundance(self) -> float | None:
        """The estimate that the verdicts rest on, where the judge can state one."""
        return None

    def rejected_fit(self, alternative: RejectedFit) -> Doubt | None:
        """Weigh a population model that the surveys contradict. The doubt is always serious."""
        return self.doubt(alternative, self.reassuring, serious=True)

    def decline(self, alternative: SurveyDecline) -> Doubt | None:
        """Weigh a clear decline in the surveys."""
        return self.withhold(alternative, self.reassuring)

    def recent_growth(self, alternative: RecentGrowth) -> Doubt | None:
        """Weigh the fastest growth that the recent surveys allow."""
        return self.withhold(alternative, self.reassuring)

    def exceeded_limit(self, alternative: ExceededLimit) -> Doubt | None:
        """Weigh the finding that mortality exceeds the stock's main limit."""
        return self.withhold(alternative, self.reassuring)

    def old_data(self, alternative: DataAge) -> Doubt | None:
        """Weigh data that are too old, which warrant a warning even if no verdict is reassuring."""
        return self.doubt(alternative, self.reassuring)

    def other_mortality(self, alternative: OtherMortality) -> Doubt | None:
        """Weigh another estimate of annual mortality."""
        return self.withhold(alternative, self.reassuring)

    def lower_mortality(self, alternative: LowerMortality) -> Doubt | None:
        """Weigh a lower, more recent estimate of mortality. By default, alarming verdicts stay."""
        return None

    def other_abundance(self, alternative: OtherAbundance) -> Doubt | None:
        """Weigh another estimate of abundance."""
        return self.withhold(alternative, self.reassuring)

    def discounted_abundance(self, alternative: DiscountedAbundance) -> Doubt | None:
        """Weigh an old survey's discounted abundance, and warn even if every verdict survives."""
        return self.other_abundance(alternative) or self.doubt(alternative, ())

    def unknown_depletion(self, alternative: UnknownDepletion) -> Doubt | None:
        """Weigh the possibility that the stock was depleted before the fit's first year."""
        return self.unquantified(alternative)

    def other_growth(self, alternative: OtherGrowth) -> Doubt | None:
        """Weigh another estimate of the maximum growth rate."""
        return self.withhold(alternative, self.reassuring)

    def undecided_growth(self, alternative: UndecidedGrowth) -> Doubt | None:
        """Weigh a slow growth rate that the data neither support nor rule out."""
        return self.withhold(alternative, self.reassuring)

    def fitted_dynamics(self, alternative: FittedDynamics) -> Doubt | None:
        """Weigh the projection of a fitted population model in place of the verdict's own."""
        return self.withhold(alternative, self.reassuring)

    def unquantified(self, alternative: Alternative) -> Doubt | None:
        """Weigh an alternative that has no number, by withholding every reassuring verdict."""
        return self.withhold(alternative, self.reassuring)

    def open_question(self, question: OpenQuestion) -> Doubt | None:
        """Withhold the verdicts, reassuring or alarming, that an answer could change."""
        effect, deaths = question.effect, self.mortality_for(question)
        if effect is None or deaths is None:
            verdicts = self.case.unchallenged
            may_improve = effect is None or effect.lowest < 1
            changed = (
                q
                for q in verdicts
                if verdicts[q] != UNDETERMINED and (may_improve or q in self.reassuring)
            )
            return self.withhold(question, tuple(changed))
        higher = self.other_mortality(deaths.scaled(OtherMortality, effect.highest, effect.cv))
        lower = self.lower_mortality(deaths.scaled(LowerMortality, effect.lowest))
        doubts = [
            higher if (effect.highest, effect.cv) != (1, 0) else None,
            lower if effect.lowest < 1 else None,
        ]
        changed = (q for doubt in doubts if doubt for q in doubt.overturns + doubt.softens)
        return self.withhold(question, tuple(changed))

    def mortality_for(self, question: OpenQuestion) -> OtherMortality | None:
        """Return the mortality in use if rescaling it shows the effect of an answer, else None."""
        return None

    def further_doubts(self, found: list[Doubt]) -> Iterator[Doubt]:
        """Yield the doubts about the case's own assumptions, given those already found."""
        yield from ()

"""The typed view of the management measures."""

from typing import NotRequired, TypedDict

import numpy as np

from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import RULES, Rule
from bycatch_risk.results.case_files import subject_of
from bycatch_risk.results.fields import (
    DIGITS,
    Fields,
    estimate,
    fact,
    interval,
    number,
    one_of,
    optional,
    present,
    series,
)
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.measures.settings import Measures

PRESENT = ""  # in place of an option's name: no measure is taken


def question_of(option: str, rule: str) -> str:
    """Return the key of the verdict on one option against one rule, such as "pbr:closure"."""
    return f"{rule}:{option}"


def option_and_rule(question: str) -> tuple[str, str]:
    """Return the names of the option and the rule in a key made by `question_of`."""
    rule, _, option = question.partition(":")
    return option, rule


class Draws(TypedDict):
    bycatch: Floats  # from every source
    counted: NotRequired[Floats]  # where some sources are not set against the limits
    fishery: NotRequired[Floats]  # where some sources are not fisheries


class OptionDraws(Fields):
    """The draws under one option. Its file is numbered, as its name may not suit a file."""

    patterns = {"number": DIGITS}

    draws = series(Draws, "option_{number}")


class OptionResults(Fields):
    """The deaths under one option that count against the limits."""

    mean = number("deaths_mean")
    deaths = interval()
    reduction = optional(number())  # None where there are no deaths to reduce
    effort_given_up = optional(number())  # None where the effort is unknown


class Risk(Fields):
    patterns = {"rule": one_of(RULES)}

    p_exceed = estimate("{rule}_p_exceed")
    p_exceed_true_abundance = optional(estimate("{rule}_p_exceed_true_N"))


class MeasuresResults(CaseResults[Measures]):
    stage = "measures"
    settings_model = Measures
    groups = (OptionDraws, OptionResults, Risk)
    other_flags = ("displaced_effort_lost", "fitted_effect", "selects_nothing", "undivided_sources")

    options = fact(list[str])
    has_options = present(options)
    source_means = fact(dict[str, float])  # with no measure
    other_causes = fact(list[str])
    kept = fact(dict[str, dict[str, float]])  # by option, the share of each source that remains
    draws = series(Draws)  # with no measure

    def _subject_of(self, option: str) -> str:
        return subject_of(self.key.subject, option) if option else self.key.subject

    def option(self, name: str) -> OptionResults:
        """Return the results under an option, or under no measure if the name is blank."""
        return OptionResults(self._files, self._subject_of(name))

    def draws_of(self, option: str) -> Draws:
        """Return the draws of annual mortality under a named option."""
        return OptionDraws(self._files, number=self.options.index(option) + 1).draws

    def p_exceed(self, option: str, rule: Rule) -> Estimate:
        """Return the probability that mortality under an option exceeds a rule's limit.

        For a fixed share of N, it is the higher of those without and with the error in N.
        """
        risk = Risk(self._files, self._subject_of(option), rule=rule)
        return max(risk.p_exceed, risk.p_exceed_true_abundance or risk.p_exceed)

    def remaining_share(self, option: str) -> float:
        """Return the share of the mean deaths from all sources that an option leaves."""
        kept, means = self.kept[option], self.source_means
        total = sum(means.values())
        return (
            sum(kept[name] * means[name] for name in means) / total if total else max(kept.values())
        )

    def applied_to(self, option: str, deaths: Floats) -> Floats:
        """Return another sample of the present mortality, as this option would reduce it.

        Each draw is reduced by the same share as this case's own draw of the same rank.
        """
        before, after = self.draws["bycatch"], self.draws_of(option)["bycatch"]
        mean = np.full_like(before, self.remaining_share(option))
        shares = np.divide(after, before, out=mean, where=before > 0)
        ranks = np.empty(len(deaths), int)
        ranks[np.argsort(deaths, kind="stable")] = np.arange(len(deaths))
        by_rank = shares[np.argsort(before, kind="stable")]
        return np.asarray(deaths * by_rank[ranks * len(before) // len(deaths)])

    def verdict_row(self, question: str) -> tuple[str, str]:
        """Return the subject, which names the option, and the rule for a verdict's row."""
        option, rule = option_and_rule(question)
        return self._subject_of(option), rule

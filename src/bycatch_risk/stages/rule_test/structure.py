"""Gives a projection its age and sex structure. The outlook shares this with the test of rules."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.population.life_history import UNSELECTIVE, Composition, LifeHistory
from bycatch_risk.models.population.stocks import Stocks
from bycatch_risk.models.projection import oscillates
from bycatch_risk.models.rule_test.closed_loop import Trial, bias_trials, composition_trials
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.life_tables.settings import RATES
from bycatch_risk.stages.rule_test.settings import ProjectionSettings, RuleTest

STRUCTURE_FLAGS = ("composition_ignored", "too_many_births", "unstable_mnpl")
_NOTABLE_SHARE, _RUNS_CHECKED = 0.05, 500


def life_history_rates(settings: ProjectionSettings) -> dict[str, Uncertain]:
    """Return the quantities to draw for the age-structured model, if it is in use."""
    life = settings.life_history
    return {name: life.rate(name) for name in RATES} if life else {}


def with_structure(
    stocks: Stocks, drawn: Mapping[str, Any], settings: ProjectionSettings
) -> Stocks:
    """Return the stocks with the life history among these draws, and the stated composition."""
    if not settings.life_history:
        return stocks
    # Draws from a beta distribution or from another stage are not held to the bounds.
    life = LifeHistory(*(np.clip(drawn[name], each.low, each.high) for name, each in RATES.items()))
    return replace(stocks, life=life, composition=_composition(settings))


def _composition(settings: ProjectionSettings) -> Composition:
    return Composition(**dict(settings.composition)) if settings.composition else UNSELECTIVE


def trials_of(settings: RuleTest) -> dict[str, Trial]:
    """Return the base case and the bias trials, with trials of composition given a life history."""
    assert settings.mnpl and settings.survey_cv
    base = Trial(settings.mnpl, settings.survey_cv, settings.survey_interval, settings.kill_cv)
    of_who_dies = composition_trials(base, _composition(settings)) if settings.life_history else {}
    return bias_trials(base) | of_who_dies


def trials_as_stated(settings: RuleTest) -> list[str]:
    """Return the names of the trials without bias. A rule that fails one of them is not safe."""
    stated = _composition(settings)
    others = (name for name, trial in trials_of(settings).items() if trial.composition == stated)
    return ["base", *(others if stated != UNSELECTIVE else ())]


def flag_structure(stocks: Stocks, settings: ProjectionSettings, out: CaseWriter) -> None:
    """Warn of an ignored composition, an impossible birth rate or oscillating dynamics."""
    if not stocks.life:
        if settings.composition and not settings.ignores_female_bias:  # that raises a doubt
            out.flag("composition_ignored")
        return
    births = float(np.quantile(stocks.life.births_to_grow(stocks.r), 1 - _NOTABLE_SHARE))
    if births > 1:
        out.flag("too_many_births", births=min(births, 100))
    if oscillates(stocks.only(slice(_RUNS_CHECKED))).mean() > _NOTABLE_SHARE:
        out.flag("unstable_mnpl", share=stocks.mnpl)

"""What "the goal is met" must survive."""

from collections.abc import Iterator

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.monte_carlo import chance_above
from bycatch_risk.models.projection import Stocks, depletion_after
from bycatch_risk.models.pva.outcomes import declined, grew
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.pva.settings import Pva
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import Fit, fit_beside, linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import other_deaths, uncounted_deaths
from bycatch_risk.stages.surveys.decline import unexplained_decline
from bycatch_risk.verdicts.thresholds import CLEAR

Case = StoredCase[Pva]


def challenges(case: Case, evidence: Evidence) -> Iterator[Doubt]:
    if "r_mean" not in case:
        return
    settings, met = case.settings, case.judged("met")
    start = None if isinstance(settings.initial_females, dict) else settings.initial_females
    fit = fit_beside(case, start, settings.removals.animals)
    if fit and (fit.flagged("falling_surveys") or linked_fit(case, start)):
        yield from (Doubt("stock_fit", reason, met, serious=True) for reason in rejections(fit))
    if fit and not rejections(fit):
        yield from _against_fitted_growth(case, fit)
    elif not fit and met and (decline := unexplained_decline(case, max(-case["r_realised"], 0))):
        yield Doubt("surveys", decline, met)
    deaths = settings.removals.animals
    if met:
        yield from (Doubt(owner, reason, met) for owner, reason in uncounted_deaths(case, deaths))
    if met and deaths and "most_removals" in case:
        most = case["most_removals"]
        for owner, reading in other_deaths(case, deaths, fit, supposed=not case.is_base):
            if reading.draws.mean() > max(most, case.facts["removed_animals"]):
                yield Doubt(owner, reading.note, met, Note("most", {"deaths": most}))


def _against_fitted_growth(case: Case, fit: Fit) -> Iterator[Doubt]:
    draws, loss = fit.draws, fit.draws.get("unexplained_loss", 0.0)
    own, fitted = np.expm1(case.series("runs")["r"]), draws["r_max"] - loss
    rates = {"own_rate": float(np.median(own)), "fitted_rate": float(np.median(fitted))}
    faster = chance_above(own, fitted)
    removes = case.facts["removed_animals"] or case.facts["removed_rate"]
    if faster < 1 - CLEAR and removes:
        # Counting them twice can only make the goal harder, so a goal that is met stays met.
        yield Doubt("pva", Note("removals_twice", {**rates}))
    if faster > CLEAR:
        goal, start = case.settings.goal, draws["abundance"]
        lost = loss + case.facts["removed_rate"]
        stocks = Stocks(start, draws["depletion"], draws["r_max"], fit.settings.mnpl, lost)
        deaths = case.facts["removed_animals"]
        final = stocks.capacity * depletion_after(stocks, deaths, case.settings.years)
        holds = grew(final, start, goal.increase).mean() >= goal.probability
        outcome = Note("decline", {"chance": float(declined(final, start, 0).mean())})
        overturns = () if holds else case.judged("met")
        yield Doubt(
            "pva", Note("slower_fitted_growth", {**rates}), overturns, outcome, serious=True
        )

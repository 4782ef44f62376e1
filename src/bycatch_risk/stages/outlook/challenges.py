"""What "this level of deaths meets the objective" must survive."""

from collections.abc import Iterator

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.monte_carlo import chance_above
from bycatch_risk.models.projection import Stocks, bearable_deaths
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.life_tables.settings import LifeTables
from bycatch_risk.stages.outlook.options import HALF, PRESENT, rounded_down
from bycatch_risk.stages.outlook.results import ENDS
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import (
    Fit,
    fit_beside,
    linked_fit,
    undecided_growth,
    unknown_start,
)
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source, other_deaths, uncounted_deaths
from bycatch_risk.stages.stock_fit.other_sizes import other_sizes, survey_year
from bycatch_risk.stages.surveys.decline import unexplained_decline

Case = StoredCase[Outlook]
_SHARES_OF_PRESENT = {PRESENT: 1.0, HALF: 0.5}
_MUCH = 1.25  # a rise in the most deaths that is worth a warning


def challenges(case: Case, evidence: Evidence) -> Iterator[Doubt]:
    settings = case.settings
    fit = fit_beside(case, settings.abundance, settings.depletion, settings.r_max)
    if fit and case.flagged("fit_rejected"):
        yield from (Doubt("stock_fit", reason, serious=True) for reason in rejections(fit))
    if "none_deaths" not in case:
        return
    for owner, reason in _against_any_outlook(case, fit, evidence):
        yield Doubt(owner, reason, case.judged("met"), serious=True)
    yield from _other_deaths(case, fit, evidence)
    draws = case.draws
    for reason, size in other_sizes(case, settings.abundance, fit):
        # At a given depletion, what a stock bears is in proportion to its size.
        shuffled = size.draws[np.argsort(np.argsort(np.roll(draws["abundance"], 1)))]
        yield from _weigh(
            case, "surveys", reason, draws["bearable"] / draws["abundance"] * shuffled
        )
    yield from _other_growth(case, fit)
    yield from _assumed_depletion(case)
    if own_fit := linked_fit(case, settings.r_max):
        yield from _turns_on_the_prior(case, own_fit)
    if case.unchallenged.get(PRESENT) == "not_met" and case["cut"] == 0:
        details = {"deaths": case["present_deaths"], "chance": case["present_p_objective"]}
        yield Doubt("outlook", Note("uncertain_deaths", {**details}), (PRESENT,))


def _against_any_outlook(
    case: Case, fit: Fit | None, evidence: Evidence
) -> Iterator[tuple[str, Note]]:
    """Doubts with no figure to weigh, each with the stage whose wording tells it."""
    settings = case.settings
    if fit and (falling := fit.flagged("falling_surveys")):
        yield "stock_fit", falling
    explained = case["present_deaths"] / case["abundance_p50"] if settings.bycatch else 0.0
    if not fit and (decline := unexplained_decline(case, explained)):
        yield "surveys", decline
    if old := evidence.old_survey(case.key.subject, survey_year(case, settings.abundance)):
        yield "surveys", old
    if own_fit := linked_fit(case, settings.depletion):
        reasons = (unknown_start(own_fit), own_fit.flagged("minimum_deaths"))
        yield from (("stock_fit", reason) for reason in reasons if reason)
    if fit and fit["unexplained_loss_p50"] > 0 and not linked_fit(case, settings.r_max):
        yield "outlook", Note("loss_left_out", {"rate": fit["unexplained_loss_p50"]})


def _other_deaths(case: Case, fit: Fit | None, evidence: Evidence) -> Iterator[Doubt]:
    deaths = case.settings.bycatch
    met = tuple(option for option in case.judged("met") if option in _SHARES_OF_PRESENT)
    if not (deaths and met):
        return
    yield from (Doubt(owner, reason, met) for owner, reason in uncounted_deaths(case, deaths))
    if old := evidence.old_deaths(deaths_source(case, deaths)):
        yield Doubt("bycatch", old, met)
    target = case.settings.objective.probability
    for owner, reading in other_deaths(case, deaths, fit, supposed=not case.is_base):
        chances = {
            option: 1
            - chance_above(_SHARES_OF_PRESENT[option] * reading.draws, case.draws["bearable"])
            for option in met
        }
        failed = tuple(option for option in met if chances[option] < target)
        if failed and reading.note.code != "unexplained_loss":  # the runs already lose that
            yield Doubt(owner, reading.note, failed, _most(case.draws["bearable"], target))


def _deaths_of(case: Case, option: str) -> Floats | float:
    if option in _SHARES_OF_PRESENT:
        return _SHARES_OF_PRESENT[option] * case.draws["bycatch"]
    return case[f"{option}_deaths"]


def _most(bearable: Floats, target: float) -> Note:
    most = float(np.quantile(bearable, 1 - target))
    return Note("most", {"deaths": rounded_down(most)}) if most >= 0 else Note("unreachable", {})


def _weigh(case: Case, owner: str, reason: Note, bearable: Floats) -> Iterator[Doubt]:
    """A doubt, if some option would fail where the runs bear only this much."""
    target = case.settings.objective.probability
    met = case.judged("met")
    if failed := tuple(o for o in met if np.mean(_deaths_of(case, o) <= bearable) < target):
        yield Doubt(owner, reason, failed, _most(bearable, target))


def _other_growth(case: Case, fit: Fit | None) -> Iterator[Doubt]:
    """A stated growth rate faces the slowest that the assessment itself estimates."""
    settings, draws = case.settings, case.draws
    assert settings.r_max and settings.mnpl
    tables = (c for c in case.results.cases("life_tables", LifeTables) if c.is_base)
    rates = {table["r_max_p50"]: "life_tables" for table in tables if "r_max_p50" in table}
    if fit and not rejections(fit) and undecided_growth(fit) is None:
        rates[float(np.median(fit.draws["r_max"]))] = "stock_fit"
    if settings.r_max.source or not rates or min(rates) >= case["r_max_p50"]:
        return
    rate, objective = min(rates), settings.objective
    slower = np.full_like(draws["r_max"], rate)
    stocks = Stocks(draws["abundance"], draws["depletion"], slower, settings.mnpl)
    bearable = bearable_deaths(stocks, objective.level_for(stocks.mnpl), objective.years)
    details = {"own_rate": case["r_max_p50"], "rate": rate}
    reason = Note("slower_growth", {"stage": rates[rate], **details})
    yield from _weigh(case, "outlook", reason, bearable)


def _assumed_depletion(case: Case) -> Iterator[Doubt]:
    target = case.settings.objective.probability
    failed = tuple(
        option
        for option in case.judged("met")
        if any(case[f"{option}_p_objective_{end}"] < target for end in ENDS)
    )
    if failed:
        ends = {f"{end}_share": case[f"depletion_{end}"] for end in ENDS}
        yield Doubt("outlook", Note("assumed_depletion", {**ends}), failed)


def _turns_on_the_prior(case: Case, fit: Fit) -> Iterator[Doubt]:
    rate, draws = undecided_growth(fit), case.draws
    slow = draws["r_max"] < (rate or 0)
    if rate is None or slow.all() or not slow.any():
        return
    target = case.settings.objective.probability

    def turns(option: str) -> bool:
        met = _deaths_of(case, option) <= draws["bearable"]
        return bool(met[slow].mean() < target <= met[~slow].mean())

    turned = tuple(filter(turns, case.unchallenged))
    faster = _most(draws["bearable"][~slow], target)
    if faster.details and (turned or float(faster.details["deaths"]) > _MUCH * case["most_deaths"]):
        outcome = Note("by_growth", faster.details)
        yield Doubt("rule_test", Note("prior_decides", {"rate": rate}), turned, outcome)

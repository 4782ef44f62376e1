"""What "within the limit" must survive."""

import math
from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import BASE
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import annual_limit, limit_in_draws
from bycatch_risk.models.monte_carlo import chance_above
from bycatch_risk.models.rules import RULES
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.limits import law
from bycatch_risk.stages.limits.bridge import typed
from bycatch_risk.stages.limits.law import rule_settings
from bycatch_risk.stages.limits.regimes import ENDANGERED_FACTOR
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import fit_beside, linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source, other_deaths, uncounted_deaths
from bycatch_risk.stages.stock_fit.other_sizes import Size, other_sizes, survey_year
from bycatch_risk.stages.surveys.decline import unexplained_decline
from bycatch_risk.verdicts.thresholds import RISK_BANDS

Case = StoredCase[Limits]


def challenges(case: Case, evidence: Evidence) -> Iterator[Doubt]:
    if "abundance" not in case:
        return
    settings, within = case.settings, case.judged("within")
    # A falling stock may be strategic whatever its deaths. A fishery's share of PBR stays as it is.
    healthy, reassuring = within + case.judged("no"), within + case.judged(*law.REASSURING)
    fit = fit_beside(case, settings.abundance, settings.bycatch)
    own_fit = linked_fit(case, settings.abundance)
    if fit and (falling := fit.flagged("falling_surveys")):
        yield Doubt("stock_fit", falling, reassuring if own_fit else healthy, serious=True)
    elif own_fit:
        yield from (
            Doubt("stock_fit", reason, reassuring, serious=True) for reason in rejections(own_fit)
        )
    elif (
        not fit
        and healthy
        and (decline := unexplained_decline(case, case["bycatch_mean"] / case["abundance"]))
    ):
        yield Doubt("surveys", decline, healthy)
    yield from _old_data(case, evidence, reassuring)
    if case.judged("no") and not settings.status and case["recovery_factor"] <= ENDANGERED_FACTOR:
        yield Doubt("limits", Note("status_unstated", {}), case.judged("no"))
    if reassuring:
        for owner, reason in uncounted_deaths(case, settings.bycatch):
            yield Doubt(owner, reason, _resting_on_all_deaths(case, reassuring))
    if not (settings.bycatch and (reassuring or case.judged("at_risk"))):
        return
    source = deaths_source(case, settings.bycatch)
    deaths = (source or case).draws["bycatch"]
    for reason, size in other_sizes(case, settings.abundance, fit):
        yield from _weigh(case, "surveys", reason, deaths, case["bycatch_mean"], size)
    size = Size(case["abundance"], case["nmin"], case.draws["abundance"])
    for owner, reading in other_deaths(case, settings.bycatch, fit, _supposes_deaths(case)):
        yield from _weigh(case, owner, reading.note, reading.draws, reading.deaths, size)


def _resting_on_all_deaths(case: Case, questions: tuple[str, ...]) -> tuple[str, ...]:
    """A fishery whose own deaths are counted keeps a category that others' deaths cannot change."""
    source = deaths_source(case, case.settings.bycatch)
    if not source or source.key.stage != "bycatch" or not case.settings.regime:
        return questions
    deaths = law.deaths_in(case["bycatch_mean"], typed(source))
    counted = {
        n: mean for n, mean in deaths.by_fishery.items() if not source.settings.is_minimum(n)
    }
    after = law.legal_verdicts(
        case.settings, case["pbr_limit"], law.Deaths(math.inf, math.inf, counted)
    )
    return tuple(q for q in questions if after.get(q) != case.unchallenged[q])


def _old_data(case: Case, evidence: Evidence, reassuring: tuple[str, ...]) -> Iterator[Doubt]:
    within, year = case.judged("within"), survey_year(case, case.settings.abundance)
    if (
        year
        and not case.settings.abundance_stable
        and (old := evidence.too_old("old_survey", year))
    ):
        outcome = None
        if within and (limit := case[f"{within[0]}_limit"]) > case["bycatch_mean"] > 0:
            outcome = Note("margin", {"rule": within[0], "share": 1 - case["bycatch_mean"] / limit})
        yield Doubt("surveys", old, reassuring, outcome, serious=not case.settings.bycatch)
    if old := evidence.old_deaths(deaths_source(case, case.settings.bycatch)):
        yield Doubt("bycatch", old, reassuring)


def _supposes_deaths(case: Case) -> bool:
    if case.family == BASE:
        return False
    cases = case.results.cases("limits", Limits)
    bases = (c for c in cases if c.family == BASE and c.key.subject == case.key.subject)
    return all(base.settings.bycatch != case.settings.bycatch for base in bases)


def _weigh(
    case: Case, owner: str, reason: Note, draws: Floats, mean: float, size: Size
) -> Iterator[Doubt]:
    """A doubt, if some verdict would be worse with these deaths and this size."""

    def limit_of(rule: str) -> float:
        central = rule_settings(case.settings, RULES[rule], case["r_max"], case["recovery_factor"])
        return float(annual_limit(RULES[rule], size.best, size.nmin, central))

    stated = law.deaths_in(case["bycatch_mean"], typed(deaths_source(case, case.settings.bycatch)))
    worse = {}
    for verdict, next_band in (("within", "at_risk"), ("at_risk", "exceeded")):
        for rule in case.judged(verdict):
            limit = limit_of(rule)
            deaths = (
                draws - (stated.total - stated.fishing) if RULES[rule].fisheries_only else draws
            )
            chances = [] if RULES[rule].uses_growth else [chance_above(deaths, limit)]
            if RULES[rule].uses_growth or RULES[rule].is_share_of_abundance:
                limits = limit_in_draws(RULES[rule], size.draws, case.draws.get("r_max", 0.0))
                chances.append(chance_above(deaths, limits))
            if max(chances) >= RISK_BANDS[next_band]:
                worse[rule] = Note("chance", {"rule": rule, "limit": limit, "chance": max(chances)})
    legal = law.legal_verdicts(case.settings, limit_of("pbr"), stated.at(mean))
    overturned = law.worsened(case.unchallenged, legal)
    if overturned and not worse:
        yield Doubt(owner, reason, overturned, Note("legal", {"limit": limit_of("pbr")}))
    if worse:
        overturned += tuple(rule for rule in case.judged("within") if rule in worse)
        first, gravest = next(iter(worse.values())), max(worse.values(), key=_chance)
        if _chance(gravest) >= RISK_BANDS["exceeded"] > _chance(first):
            others = {f"other_{name}": value for name, value in first.details.items()}
            first = Note("chances", gravest.details | others)
        yield Doubt(owner, reason, overturned, first)


def _chance(outcome: Note) -> float:
    return float(outcome.details["chance"])

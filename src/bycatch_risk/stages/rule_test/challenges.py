"""What "safe" and "not safe" must survive, for a fitted stock."""

from collections.abc import Iterator

from bycatch_risk.inputs.problems import Note
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.rule_test.settings import RuleTest
from bycatch_risk.stages.stock_fit.fits import Fit, linked_fit, undecided_growth

Case = StoredCase[RuleTest]
_SLOW_GROWTH = 0.02  # half of what PBR assumes by default


def challenges(case: Case, evidence: Evidence) -> Iterator[Doubt]:
    settings = case.settings
    fit = linked_fit(case, settings.r_max) or linked_fit(case, settings.start_depletion)
    if not fit or "depletion_p50" not in case:
        return
    passed = case.judged("safe", "fragile")
    yield from (Doubt("stock_fit", reason, passed, serious=True) for reason in rejections(fit))
    if passed and (loss := fit["unexplained_loss_p50"]) > 0:
        yield Doubt("rule_test", Note("loss_left_out", {"rate": loss}), passed)
    if turning := list(_turns_on_the_prior(case, fit)):
        yield from turning
    elif case.judged("unsafe") and case["r_max_p05"] < _SLOW_GROWTH:
        yield Doubt("rule_test", Note("slow_growth", {"rate": _SLOW_GROWTH}))


def _turns_on_the_prior(case: Case, fit: Fit) -> Iterator[Doubt]:
    if (rate := undecided_growth(fit)) is None:
        return
    target, turned = case.settings.objective.probability, {}
    for rule, chances in case.facts["by_growth"].items():
        if chances["slow"] < target <= chances["fast"]:
            details = {"slow_chance": chances["slow"], "fast_chance": chances["fast"]}
            turned[rule] = Note("by_growth", {"rule": rule, **details})
    if turned:
        reason = Note("prior_decides", {"rate": rate})
        yield Doubt("rule_test", reason, tuple(turned), next(iter(turned.values())))

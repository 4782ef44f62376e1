"""What page one takes from the test of management rules."""

from bycatch_risk.models.rules import Rule
from bycatch_risk.report.answers import answer, by_severity, cannot_tell, of_many_stocks
from bycatch_risk.report.case_blocks import at_most, grouped, said_once
from bycatch_risk.report.chapter import Advice, Status
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.rule_test.claims import no_rule_can_succeed
from bycatch_risk.stages.rule_test.report.tables import aim_of, goal_of
from bycatch_risk.stages.rule_test.results import RuleTestResults

Case = RuleTestResults


def status(voice: Voice, case: Case, rule: Rule) -> Status:
    verdict = case.verdicts[rule.name]
    given = answer(
        voice, {"safe": "yes", "fragile": "perhaps", "unsafe": "no"}.get(verdict, "unknown")
    )
    chance = voice.chance(case.trial(rule).p_objective)
    basis = voice(
        f"rule_test.basis_{verdict}", chance=chance, **goal_of(voice, case.settings.objective)
    )
    basis += "" if case.settings.stock else f" {voice('rule_test.basis_generic')}"
    named = voice(f"rules.{rule}_short")
    topic = voice("rule_test.topic", rule=voice(f"rules.{rule}")) if not rule.uses_growth else ""
    return Status(case.key.subject, voice("rule_test.question", rule=named), given, basis, topic)


def advice(voice: Voice, lead: list[Case], statuses: list[Status]) -> Advice:
    if len(lead) > 1:
        first = [status for status in statuses if status.question == statuses[0].question]
        return of_many_stocks(voice, first, voice("rule_test.step_tune"))
    (case,) = lead
    tone = by_severity(statuses)[0].answer.tone
    headline = voice("rule_test.head", verdicts=_safety(voice, case), stock=_stock(voice, case))
    if tone == "unknown":
        return cannot_tell(voice, headline, case.main_doubt(case.settings.rules[0].name))
    step = voice("rule_test.step_keep" if tone == "good" else "rule_test.step_tune")
    return Advice(headline, tone, aside=voice("rule_test.aside"), steps=[step])


def _stock(voice: Voice, case: Case) -> str:
    if case.settings.stock:
        return voice("rule_test.fitted_stock")
    rate, start = voice.percent(case.r_max.median, 1), voice.percent(case.start_depletion_p50)
    return voice("rule_test.generic_stock", rate=rate, start=start)


def _as_tested(voice: Voice, case: Case, rule: Rule) -> str:
    if not rule.uses_recovery_factor:
        return voice(f"rules.{rule}_short")
    factor = voice.plain(case.of_rule(rule).level.value)
    return voice("rule_test.with_factor", rule=voice(f"rules.{rule}_short"), factor=factor)


def _safety(voice: Voice, case: Case) -> str:
    if no_rule_can_succeed(case):
        return voice("rule_test.hopeless").removesuffix(".")
    groups = grouped(case.settings.rules, lambda rule: case.verdicts[rule.name])
    return voice.clauses(
        voice(
            f"rule_test.{'is' if len(rules) == 1 else 'are'}_{verdict}",
            rules=voice.join(_as_tested(voice, case, rule) for rule in rules),
        )
        for verdict in ("safe", "fragile", "unsafe", UNDETERMINED)
        if (rules := groups.get(verdict))
    )


def findings(voice: Voice, cases: list[Case]) -> list[str]:
    aims = dict.fromkeys(aim_of(voice, case.settings.objective, plain=True) for case in cases)
    stocks = dict.fromkeys(_stock(voice, case) for case in cases)
    verdicts = at_most(voice, said_once(voice, cases, lambda case: [f"{_safety(voice, case)}."]), 4)
    sentences = [
        voice("rule_test.finding", aim=voice.join(aims, 2), stock=voice.join(stocks, 2)),
        *verdicts,
    ]
    return [" ".join(sentences)]

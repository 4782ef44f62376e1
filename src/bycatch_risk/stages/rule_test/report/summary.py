"""What page one takes from the test of management rules."""

from dataclasses import replace

from bycatch_risk.models.rules import Rule
from bycatch_risk.report.answers import (
    answer,
    by_severity,
    of_many_stocks,
    reason_as_basis,
    until_settled,
    with_reason,
)
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import KeyFigure
from bycatch_risk.report.finding import Action, Finding, Severity, Status
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.rule_test.claims import (
    no_rule_can_succeed,
    probability_as_stated,
    rules_in_question,
)
from bycatch_risk.stages.rule_test.report.figures import picture
from bycatch_risk.stages.rule_test.report.tables import goal_of
from bycatch_risk.stages.rule_test.results import RuleTestResults

Case = RuleTestResults
_ANSWERS = {"safe": "yes", "fragile": "perhaps", "unsafe": "no", UNDETERMINED: "unknown"}
_MOST_RULES = 2


def findings(voice: Voice, lead: list[Case]) -> list[Finding]:
    """Return the findings for page one on whether the tested rules meet the objective."""
    case = lead[0]
    if len(lead) > 1:
        firsts = [_of_rule(voice, each, each.settings.rules[0]) for each in lead]
        tally, *rows = of_many_stocks(voice, firsts, voice("rule_test.step_tune"))
        return [replace(tally, picture=picture(voice, case)), *rows]
    by_rule = {rule: _of_rule(voice, case, rule) for rule in case.settings.rules}
    rows = by_severity([by_rule[rule] for rule in rules_in_question(case)])
    tone = by_severity(list(by_rule.values()))[0].tone
    text = voice("rule_test.head", verdicts=safety(voice, case), stock=tested_stock(voice, case))
    key = "rule_test.step_keep" if tone == "good" else "rule_test.step_tune"
    action = Action(voice(key), only_if_leading=True)
    if tone == "unknown":
        doubt = case.main_doubt(case.settings.rules[0].name)
        text, action = with_reason(voice, text, doubt), until_settled(voice, doubt)
    verdict = Finding(
        Severity.RESULT,
        text,
        tone,
        case.key.subject,
        figures=_key_figures(voice, case),
        picture=picture(voice, case),
        actions=(action,),
    )
    return [verdict, Finding(Severity.RESULT, voice("rule_test.aside")), *rows[:_MOST_RULES]]


def _of_rule(voice: Voice, case: Case, rule: Rule) -> Finding:
    verdict, settings = case.verdicts[rule.name], case.settings
    given = answer(voice, _ANSWERS[verdict])
    if verdict == UNDETERMINED:
        basis = reason_as_basis(voice, case.main_doubt(rule.name))
    else:
        probability = voice.probability(probability_as_stated(case, rule), 1)
        goal = goal_of(voice, settings.objective, settings.mnpl)
        key = "rule_test.basis_fragile" if verdict == "fragile" else "rule_test.basis"
        basis = voice(key, probability=probability, **goal)
    basis = in_turn(basis, "" if settings.stock else voice("rule_test.basis_generic"))
    question = voice("rule_test.question", rule=voice(f"rules.{rule}_short"))
    topic = "" if rule.uses_growth else voice("rule_test.topic", rule=voice(f"rules.{rule}"))
    row = Status(question, given, basis, topic)
    return Finding(Severity.RESULT, tone=given.tone, stock=case.key.subject, status=row)


def _key_figures(voice: Voice, case: Case) -> tuple[KeyFigure, ...]:
    settings = case.settings
    return (
        KeyFigure(voice("rule_test.growth"), voice.percent(case.r_max.median, 1)),
        KeyFigure(voice("rule_test.start"), voice.percent(case.start_depletion_p50)),
        KeyFigure(voice("rule_test.survey_cv"), voice.fixed(settings.survey_cv, 2)),
        KeyFigure(voice("rule_test.interval"), voice.plain(settings.survey_interval)),
    )


def tested_stock(voice: Voice, case: Case) -> str:
    """Return the words that say whether the rules were tested on a fitted or a generic stock."""
    return voice("rule_test.fitted_stock" if case.settings.stock else "rule_test.generic_stock")


def _as_tested(voice: Voice, case: Case, rule: Rule) -> str:
    if not rule.uses_recovery_factor:
        return voice(f"rules.{rule}_short")
    factor = voice.plain(case.of_rule(rule).level.value)
    return voice("rule_test.with_factor", rule=voice(f"rules.{rule}_short"), factor=factor)


def safety(voice: Voice, case: Case) -> str:
    """Return a clause that says which rules meet the objective."""
    if no_rule_can_succeed(case):
        return voice("rule_test.hopeless")
    groups = grouped(case.settings.rules, lambda rule: case.verdicts[rule.name])
    return voice.clauses(
        voice(
            f"rule_test.{'is' if len(rules) == 1 else 'are'}_{verdict}",
            rules=voice.join(_as_tested(voice, case, rule) for rule in rules),
        )
        for verdict in _ANSWERS
        if (rules := groups.get(verdict))
    )

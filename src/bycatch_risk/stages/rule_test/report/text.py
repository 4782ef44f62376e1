"""The report's sections on the test of management rules."""

from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    flag_remarks,
    grouped,
    key_for,
    leading,
    namer,
    said_of_a_few,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Equation, Paragraph, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.rule_test.report.figures import all_figures, picture
from bycatch_risk.stages.rule_test.report.summary import advice, findings, status
from bycatch_risk.stages.rule_test.report.tables import (
    level_shown,
    outcome_rows,
    setting_rows,
    trials_table,
    tuning_rows,
)
from bycatch_risk.stages.rule_test.results import RuleTestResults

Case = RuleTestResults
_LOOP = 'N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - max(0, thin L_y (1 + "CV"_C thin epsilon_y))'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)), references=["wade1998"])
    if not (done := [case for case in cases if case.has_runs]):
        return result

    def table(key: str, header: str, of: list[Case], rows: "partial[Rows]") -> Table:
        return case_table(
            voice, key, voice(f"rule_test.{key}_caption"), voice.each("rule_test", header), of, rows
        )

    lead, name = leading(done), namer(voice, done)
    found = findings(voice, lead)
    result.findings = found if len(lead) == 1 else []  # page one's table has a row for each stock
    outcomes = table(
        "rule_outcomes",
        "limits.rule setting chance verdict recovery lowest catch",
        done,
        partial(outcome_rows, voice),
    )
    result.methods = [
        Paragraph(voice("rule_test.method")),
        Equation(_LOOP, voice("rule_test.equation")),
        Paragraph(voice("rule_test.method_trials")),
        table(
            "rule_settings",
            "growth start stock_fit.mnpl survey_cv interval kill_cv runs",
            done,
            partial(setting_rows, voice),
        ),
    ]
    trials = [
        trials_table(voice, case, key_for("rules_by_trial", case, done), name(case))
        for case in done
    ]
    header = "limits.rule objective no_bycatch tuned common.mc_error binding"
    drawn = grouped(all_figures(voice, done), lambda figure: figure.key.startswith("recovery"))
    result.results = [
        *paragraph_and_blocks(*found, voice("rule_test.text_outcomes"), outcomes, *drawn[True]),
        *paragraph_and_blocks(
            voice("rule_test.text_trials"),
            *(trials if len(trials) == 1 else annexed(*trials)),
            *said_of_a_few(voice, done, partial(_tuned, voice)),
            table("rule_tuning", header, done, partial(tuning_rows, voice)),
            voice("rule_test.text_trade_off"),
            *annexed(*drawn[False]),
        ),
    ]
    result.statuses = [
        status(voice, case, rule) for case in lead for rule in case.settings.rules[:2]
    ]
    result.advice = advice(voice, lead, result.statuses)
    result.picture = picture(voice, lead[0])
    return result


def _tuned(voice: Voice, case: Case) -> str:
    settings = (
        f"{voice(f'rules.{rule}')}, "
        + (
            level_shown(voice, case, rule, tuned.value)
            if (tuned := case.tuning(rule).level)
            else voice("rule_test.not_even_zero")
        )
        for rule in case.settings.rules
    )
    return voice("rule_test.text_tuning", settings=voice.clauses(settings))

"""The report's sections on the test of management rules."""

from collections.abc import Sequence
from functools import partial

from bycatch_risk.report.case_blocks import (
    case_table,
    grouped,
    key_for,
    leading,
    namer,
    said_of_a_few,
)
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, unless_one_row
from bycatch_risk.report.document import Block, Equation, Paragraph, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.life_tables.settings import presets
from bycatch_risk.stages.rule_test.report.figures import all_figures
from bycatch_risk.stages.rule_test.report.summary import findings, safety, tested_stock
from bycatch_risk.stages.rule_test.report.tables import (
    Projected,
    goal_of,
    level_shown,
    life_history_table,
    outcome_rows,
    setting_rows,
    trials_table,
    tuning_rows,
)
from bycatch_risk.stages.rule_test.results import RuleTestResults

Case = RuleTestResults
_LOOP = 'N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - max(0, thin L_y (1 + "CV"_C thin epsilon_y))'
_STRUCTURED = (
    "N_(s, a+1, y+1) = N_(s, a, y) (1 - E_y v_(s, a)) S_a, quad "
    'b = b_0 + (b_"max" - b_0) (1 - (N / K)^z)'
)
STRUCTURE_REFERENCES = ["mmrefpoints"]


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results for the simulation and tuning of the rules."""
    result = Chapter(caveats_of(voice, cases), references=["wade1998"])
    if not (done := [case for case in cases if case.has_runs]):
        return result

    def table(key: str, header: str, of: list[Case], rows: "partial[Rows]") -> Table:
        return case_table(
            voice, key, voice(f"rule_test.{key}_caption"), voice.each("rule_test", header), of, rows
        )

    lead, name = leading(done), namer(voice, done)
    result.findings[:0] = findings(voice, lead)
    outcomes = table(
        "rule_outcomes",
        "limits.rule setting probability verdict recovery lowest catch",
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
    if structured := [case for case in done if case.settings.life_history]:
        result.methods += structure_methods(voice, "rule_life_history", structured)
        result.methods.append(Paragraph(voice("rule_test.method_female_trial")))
        result.references += STRUCTURE_REFERENCES
    trials = [
        trials_table(voice, case, key_for("rules_by_trial", case, done), name(case))
        for case in done
    ]
    header = "limits.rule objective no_bycatch tuned common.mc_error binding"
    drawn = grouped(all_figures(voice, done), lambda figure: figure.key.startswith("recovery"))
    result.results = [
        *paragraph_and_blocks(
            *_verdicts(voice, done),
            outcomes,
            *(trials if len(trials) == 1 else annexed(*trials)),
            *annexed(*drawn[True]),
        ),
        *paragraph_and_blocks(
            _tuned(voice, lead[0]) if len(lead) == 1 else voice("rule_test.text_tuning_many"),
            unless_one_row(table("rule_tuning", header, done, partial(tuning_rows, voice))),
            *annexed(*drawn[False]),
        ),
    ]
    return result


def structure_methods(voice: Voice, key: str, cases: Sequence[Projected]) -> list[Block]:
    """Return the account of the age-structured model, with the credit for any preset."""
    named = dict.fromkeys(filter(None, (case.settings.life_history.preset for case in cases)))
    credits = [
        voice("rule_test.preset_credit", species=row["species"], source=row["source"])
        for row in map(presets().__getitem__, named)
    ]
    table = life_history_table(voice, key, cases)
    return [
        Paragraph(voice("rule_test.method_structure")),
        Equation(_STRUCTURED, voice("rule_test.equation_structure")),
        *paragraph_and_blocks(voice("rule_test.method_selectivity"), table, *credits),
    ]


def _verdicts(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    goals = (goal_of(voice, case.settings.objective, case.settings.mnpl) for case in lead)
    aims = dict.fromkeys(voice("rule_test.aim", **goal) for goal in goals)
    stocks = dict.fromkeys(tested_stock(voice, case) for case in lead)
    return [
        voice("rule_test.finding", aim=voice.join(aims, 2), stock=voice.join(stocks, 2)),
        *said_of_a_few(voice, cases, lambda case: f"{safety(voice, case)}."),
    ]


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

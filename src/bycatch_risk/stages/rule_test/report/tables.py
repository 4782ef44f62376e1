"""The tables of the test of management rules."""

from collections.abc import Sequence
from typing import Any

from bycatch_risk.inputs.objectives import Objective
from bycatch_risk.models.rules import CONSTANT, Rule
from bycatch_risk.report.case_blocks import (
    case_table,
    described,
)
from bycatch_risk.report.document import Cell, Number, Rows, Table
from bycatch_risk.report.numbers import MISSING
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.life_tables.settings import RATES
from bycatch_risk.stages.rule_test.claims import passes_trial, probability_as_stated
from bycatch_risk.stages.rule_test.results import RuleTestResults
from bycatch_risk.stages.rule_test.structure import trials_of

Case = RuleTestResults
Projected = CaseResults[Any]


def level_shown(voice: Voice, case: Case, rule: Rule, value: float) -> str:
    """Return a rule's level in words: a recovery factor, a catch, or a share of N or Nmin."""
    if rule.uses_recovery_factor:
        return voice("rule_test.factor", value=voice.digits(value, 2))
    if rule == CONSTANT:
        return voice("rule_test.animals", value=voice.count(value))
    basis = "Nmin" if rule.uses_nmin and case.settings.use_nmin else "N"
    return voice("rule_test.share", value=voice.small_percent(value), basis=basis)


def setting_rows(voice: Voice, case: Case) -> Rows:
    """Return one row with the simulation's settings, from the growth rate to the number of runs."""
    settings = case.settings
    numbers = (
        settings.mnpl,
        round(settings.survey_cv or 0, 3),
        settings.survey_interval,
        settings.kill_cv,
        settings.replicates,
    )
    return [
        [
            described(voice, settings.r_max),
            described(voice, settings.start_depletion),
            *map(voice.plain, numbers),
        ]
    ]


def outcome_rows(voice: Voice, case: Case) -> Rows:
    """Return a row for each rule, with its level, verdict, recovery time and mean catch."""
    rows: Rows = []
    for rule in case.settings.rules:
        base = case.trial(rule)
        years = voice.fixed(base.recovery_years)
        if base.recovery_years is None:
            years = Number(f">{case.settings.years}", MISSING.value)
        catch: Cell = voice.count(base.catch_mean)
        if not (case.settings.stock or CONSTANT in case.settings.rules):
            share = voice.small_percent(base.catch_percent_of_capacity / 100)
            catch = voice("rule_test.share_of_K", share=share)
        rows.append(
            [
                voice(f"rules.{rule}"),
                level_shown(voice, case, rule, case.of_rule(rule).level.value),
                voice.probability(probability_as_stated(case, rule), 1),
                voice(f"rule_test.{case.verdicts[rule.name]}"),
                years,
                voice.percent(base.lowest_p05),
                catch,
            ]
        )
    return rows


def _trial_name(voice: Voice, case: Case, name: str) -> str:
    values = vars(trials_of(case.settings)[name]).copy()
    composition = values.pop("composition")
    shown = {key: voice.plain(round(value, 2)) for key, value in values.items()}
    return voice(f"rule_test.trial_{name}", female=voice.percent(composition.female), **shown)


def life_history_table(voice: Voice, key: str, cases: Sequence[Projected]) -> Table:
    """Return the inputs of the age-structured model, for the outlook or the test of rules."""

    def rows(case: Projected) -> Rows:
        life, composition = case.settings.life_history, case.settings.composition
        cells: list[Cell] = [described(voice, life.rate(name)) for name in RATES]
        shares = (composition.female, composition.adult) if composition else (None, None)
        in_proportion = voice("rule_test.in_proportion")
        return [cells + [in_proportion if s is None else voice.percent(s) for s in shares]]

    header = voice.each("rule_test", "calf_survival survival first_birth female adult")
    return case_table(voice, key, voice("rule_test.life_history_caption"), header, cases, rows)


def trials_table(voice: Voice, case: Case, key: str, name: str) -> Table:
    """Return the table of each rule's probability of meeting the objective in each trial.

    With at most five rules, it also gives the 5th percentile of the final depletion.
    """
    rules, objective = case.settings.rules, case.settings.objective
    rows: Rows = []
    for trial in case.trials:
        rows.append([_trial_name(voice, case, trial)])
        for rule in rules:
            shown = voice.probability(case.trial(rule, trial).p_objective, 1)
            mark = "" if passes_trial(case, rule, trial) else "\xa0✗"
            rows[-1].append(Number(shown.text + mark, shown.value, shown.pattern))
            rows[-1] += (
                [voice.fixed(case.trial(rule, trial).depletion.low, 2)] if len(rules) <= 5 else []
            )
    header = [voice("rule_test.trial")]
    for rule in rules:
        header += [
            voice(f"rules.{rule}"),
            *([voice("rule_test.final_p05")] if len(rules) <= 5 else []),
        ]
    caption = voice("rule_test.trials_caption", aim=aim_of(voice, objective, case.settings.mnpl))
    return Table(key, voice.labelled(name, caption), header, rows)


def tuning_rows(voice: Voice, case: Case) -> Rows:
    """Return a row for each rule and objective, with the tuned level and the trial that sets it."""
    rows: Rows = []
    for rule in case.settings.rules:
        for number, objective in enumerate(case.settings.objectives or (), 1):
            tuned = case.tuning(rule, number).level
            binding = case.binding_trial(rule, number)
            rows.append(
                [
                    voice(f"rules.{rule}"),
                    aim_of(voice, objective, case.settings.mnpl),
                    voice.probability(case.tuning(rule, number).p_objective_without_bycatch, 1),
                ]
            )
            if tuned:
                error = (
                    voice.digits(tuned.error, 1)
                    if rule.uses_recovery_factor or rule == CONSTANT
                    else voice.small_percent(float(f"{tuned.error:.1g}"))
                )
                rows[-1] += [level_shown(voice, case, rule, tuned.value), error if binding else "–"]
            else:
                rows[-1] += [voice("rule_test.not_even_zero"), "–"]
            rows[-1].append(
                _trial_name(voice, case, binding) if binding else voice("rule_test.at_cap")
            )
    return rows


def aim_of(voice: Voice, objective: Objective, mnpl: float | None) -> str:
    """Return an objective in a few words, for a table."""
    level = voice("rule_test.share_of_K", share=voice.percent(objective.level_for(mnpl or 0.5)))
    level = voice("rule_test.mnpl_at", share=level) if objective.level is None else level
    probability = voice.percent(objective.probability)
    return voice("rule_test.aim_short", level=level, years=objective.years, probability=probability)


def goal_of(voice: Voice, objective: Objective, mnpl: float | None) -> dict[str, object]:
    """Return the parts of an objective, for a sentence. Its level is always a share of K."""
    share = voice.percent(objective.level_for(mnpl or 0.5))
    return {
        "level": voice("rule_test.share_or_more", share=share),
        "level_share": share,
        "years": objective.years,
        "target": voice.percent(objective.probability),
    }

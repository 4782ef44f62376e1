"""The tables of the test of management rules."""

from bycatch_risk.inputs.objectives import Objective
from bycatch_risk.models.rule_test.closed_loop import Trial, bias_trials
from bycatch_risk.models.rules import CONSTANT, TESTED_RULES
from bycatch_risk.report.case_blocks import (
    described,
)
from bycatch_risk.report.document import Number, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.rule_test.settings import RuleTest

Case = StoredCase[RuleTest]


def level_shown(voice: Voice, case: Case, rule: str, value: float) -> str:
    if TESTED_RULES[rule].uses_recovery_factor:
        return voice("rule_test.factor", value=voice.digits(value, 2))
    if rule == CONSTANT.name:
        return voice("rule_test.animals", value=voice.animals(value))
    basis = "Nmin" if TESTED_RULES[rule].uses_nmin and case.settings.use_nmin else "N"
    return voice("rule_test.share", value=voice.small_percent(value), basis=basis)


def setting_rows(voice: Voice, case: Case) -> Rows:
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
    rows: Rows = []
    for rule in case.settings.rule:
        base = f"{rule}_base"
        years = (
            voice.fixed(case[key])
            if (key := f"{base}_recovery_years_p50") in case
            else Number(f">{case.settings.years}", float("nan"))
        )
        catch = (
            voice.animals(case[f"{base}_catch_mean"])
            if case.settings.stock or CONSTANT in case.settings.rules
            else voice(
                "rule_test.share_of_K",
                share=voice.small_percent(case[f"{base}_catch_percent_of_K"] / 100),
            )
        )
        rows.append(
            [
                voice(f"rules.{rule}"),
                level_shown(voice, case, rule, case[f"{rule}_level"]),
                voice.chance(case.estimate(f"{base}_p_objective_1"), 1),
            ]
        )
        rows[-1] += [
            voice(f"rule_test.{case.verdicts[rule]}"),
            years,
            voice.percent(case[f"{base}_lowest_p05"]),
            catch,
        ]
    return rows


def _trial_name(voice: Voice, case: Case, name: str) -> str:
    settings = case.settings
    base = Trial(
        settings.mnpl or 0.5, settings.survey_cv or 0.2, settings.survey_interval, settings.kill_cv
    )
    values = {
        key: voice.plain(round(value, 2)) for key, value in vars(bias_trials(base)[name]).items()
    }
    return voice(f"rule_test.trial_{name}", **values)


def trials_table(voice: Voice, case: Case, key: str, name: str) -> Table:
    rules, objective = case.settings.rule, case.settings.objective
    rows: Rows = []
    for trial in case.facts["trials"]:
        rows.append([_trial_name(voice, case, trial)])
        for rule in rules:
            chance = case.estimate(f"{rule}_{trial}_p_objective_1")
            shown = voice.chance(chance, 1)
            mark = "\xa0✗" if chance.value < objective.probability else ""
            rows[-1].append(Number(shown.text + mark, shown.value, shown.pattern))
            rows[-1] += (
                [voice.fixed(case[f"{rule}_{trial}_depletion_p05"], 2)] if len(rules) <= 5 else []
            )
    header = [voice("rule_test.trial")]
    for rule in rules:
        header += [
            voice(f"rules.{rule}"),
            *([voice("rule_test.final_p05")] if len(rules) <= 5 else []),
        ]
    caption = voice("rule_test.trials_caption", aim=aim_of(voice, objective))
    return Table(key, voice.labelled(name, caption), header, rows)


def tuning_rows(voice: Voice, case: Case) -> Rows:
    rows: Rows = []
    for rule in case.settings.rule:
        for number, objective in enumerate(case.settings.objectives or (), 1):
            tuned = case.estimate(f"{rule}_tuned_{number}")
            binding = case.facts["binding"][f"{rule}_{number}"]
            rows.append(
                [
                    voice(f"rules.{rule}"),
                    aim_of(voice, objective),
                    voice.chance(case.estimate(f"no_bycatch_p_objective_{number}"), 1),
                ]
            )
            if f"{rule}_tuned_{number}" in case:
                error = (
                    voice.digits(tuned.error, 1)
                    if TESTED_RULES[rule].uses_recovery_factor or rule == CONSTANT.name
                    else voice.small_percent(float(f"{tuned.error:.1g}"))
                )
                rows[-1] += [level_shown(voice, case, rule, tuned.value), error if binding else "–"]
            else:
                rows[-1] += [voice("rule_test.not_even_zero"), "–"]
            rows[-1].append(
                _trial_name(voice, case, binding) if binding else voice("rule_test.at_cap")
            )
    return rows


def aim_of(voice: Voice, objective: Objective, plain: bool = False) -> str:
    mnpl = voice("rule_test.mnpl_plain") if plain else "MNPL"
    share = voice(
        "rule_test.share_plain" if plain else "rule_test.share_of_K",
        share=voice.percent(objective.level or 0),
    )
    level = mnpl if objective.level is None else share
    return voice(
        "rule_test.aim" if plain else "rule_test.aim_short",
        level=level,
        years=objective.years,
        chance=voice.percent(objective.probability),
    )


def goal_of(voice: Voice, objective: Objective) -> dict[str, object]:
    """Its parts, for a sentence of page one."""
    share = voice("rule_test.share_or_more", share=voice.percent(objective.level or 0))
    return {
        "level": share if objective.level else voice("rule_test.healthy"),
        "years": objective.years,
        "target": voice.percent(objective.probability),
    }

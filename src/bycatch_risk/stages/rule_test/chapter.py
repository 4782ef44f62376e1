"""What the report says of the test of management rules."""

from functools import partial

from bycatch_risk.models.limits import GROWTH_SHARES, PBR_SHARES, uses_nmin
from bycatch_risk.models.rule_test.closed_loop import CONSTANT, Trial, bias_trials
from bycatch_risk.report.answers import answer, by_gravity, cannot_tell, of_many_stocks
from bycatch_risk.report.case_blocks import (
    at_most,
    case_table,
    described,
    flag_remarks,
    grouped,
    key_for,
    leading,
    namer,
    said_of_a_few,
    said_once,
)
from bycatch_risk.report.chapter import Advice, Chapter, Status, annexed
from bycatch_risk.report.document import Cell, Equation, Number, Paragraph, Table
from bycatch_risk.report.prose import told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.objective_words import aim_of, goal_of
from bycatch_risk.stages.objectives import Objective
from bycatch_risk.stages.rule_test import figures
from bycatch_risk.stages.rule_test.settings import RuleTest

Case = StoredCase[RuleTest]
Rows = list[list[Cell]]
_LOOP = 'N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - max(0, thin L_y (1 + "CV"_C thin epsilon_y))'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)), references=["wade1998"])
    if not (done := [case for case in cases if "depletion_p50" in case]):
        return result

    def table(key: str, header: str, of: list[Case], rows: "partial[Rows]") -> Table:
        return case_table(
            voice, key, voice(f"rule_test.{key}_caption"), voice.each("rule_test", header), of, rows
        )

    lead, name = leading(done), namer(voice, done)
    found = _findings(voice, lead)
    result.findings = found if len(lead) == 1 else []  # page one's table has a row for each stock
    outcomes = table(
        "rule_outcomes",
        "limits.rule setting chance verdict recovery lowest catch",
        done,
        partial(_outcomes, voice),
    )
    result.methods = [
        Paragraph(voice("rule_test.method")),
        Equation(_LOOP, voice("rule_test.equation")),
        Paragraph(voice("rule_test.method_trials")),
        table(
            "rule_settings",
            "growth start stock_fit.mnpl survey_cv interval kill_cv runs",
            done,
            partial(_settings, voice),
        ),
    ]
    trials = [
        _trials(voice, case, key_for("rules_by_trial", case, done), name(case)) for case in done
    ]
    header = "limits.rule objective no_bycatch tuned common.mc_error binding"
    drawn = grouped(figures.figures(voice, done), lambda figure: figure.key.startswith("recovery"))
    result.results = [
        *told(*found, voice("rule_test.told_outcomes"), outcomes, *drawn[True]),
        *told(
            voice("rule_test.told_trials"),
            *(trials if len(trials) == 1 else annexed(*trials)),
            *said_of_a_few(voice, done, partial(_tuned, voice)),
            table("rule_tuning", header, done, partial(_tuning, voice)),
            voice("rule_test.told_trade_off"),
            *annexed(*drawn[False]),
        ),
    ]
    result.statuses = [
        _status(voice, case, rule) for case in lead for rule in case.settings.rule[:2]
    ]
    result.advice = _advice(voice, lead, result.statuses)
    result.picture = figures.picture(voice, lead[0])
    return result


def _tuned(voice: Voice, case: Case) -> str:
    settings = (
        f"{voice(f'rules.{rule}')}, "
        + (
            _level(voice, case, rule, case[f"{rule}_tuned_1"])
            if f"{rule}_tuned_1" in case
            else voice("rule_test.not_even_zero")
        )
        for rule in case.settings.rule
    )
    return voice("rule_test.told_tuning", settings=voice.clauses(settings))


def _status(voice: Voice, case: Case, rule: str) -> Status:
    verdict = case.verdicts[rule]
    given = answer(
        voice, {"safe": "yes", "fragile": "perhaps", "unsafe": "no"}.get(verdict, "unknown")
    )
    chance = voice.chance(case.estimate(f"{rule}_base_p_objective_1"))
    basis = voice(f"rule_test.basis_{verdict}", chance=chance, **goal_of(voice, _first(case)))
    basis += "" if case.settings.stock else f" {voice('rule_test.basis_generic')}"
    named = voice(f"rules.{rule}_short")
    topic = (
        voice("rule_test.topic", rule=voice(f"rules.{rule}")) if rule not in GROWTH_SHARES else ""
    )
    return Status(case.key.subject, voice("rule_test.question", rule=named), given, basis, topic)


def _advice(voice: Voice, lead: list[Case], statuses: list[Status]) -> Advice:
    if len(lead) > 1:
        first = [status for status in statuses if status.question == statuses[0].question]
        return of_many_stocks(voice, first, voice("rule_test.step_tune"))
    (case,) = lead
    tone = by_gravity(statuses)[0].answer.tone
    headline = voice("rule_test.head", verdicts=_safety(voice, case), stock=_stock(voice, case))
    if tone == "unknown":
        return cannot_tell(voice, headline, lead, case.settings.rule[0])
    step = voice("rule_test.step_keep" if tone == "good" else "rule_test.step_tune")
    return Advice(headline, tone, aside=voice("rule_test.aside"), steps=[step])


def _first(case: Case) -> Objective:
    assert case.settings.objectives
    return case.settings.objectives[0]


def _stock(voice: Voice, case: Case) -> str:
    if case.settings.stock:
        return voice("rule_test.fitted_stock")
    rate, start = voice.percent(case["r_max_p50"], 1), voice.percent(case["start_depletion_p50"])
    return voice("rule_test.generic_stock", rate=rate, start=start)


def _as_tested(voice: Voice, case: Case, rule: str) -> str:
    if rule not in PBR_SHARES:
        return voice(f"rules.{rule}_short")
    factor = voice.plain(case[f"{rule}_level"])
    return voice("rule_test.with_factor", rule=voice(f"rules.{rule}_short"), factor=factor)


def _safety(voice: Voice, case: Case) -> str:
    hopeless = case["no_bycatch_p_objective_1"] < _first(case).probability
    if hopeless and UNDETERMINED not in case.verdicts.values():
        return voice("rule_test.hopeless").removesuffix(".")
    groups = grouped(case.settings.rule, lambda rule: case.verdicts[rule])
    return voice.clauses(
        voice(
            f"rule_test.{'is' if len(rules) == 1 else 'are'}_{verdict}",
            rules=voice.join(_as_tested(voice, case, rule) for rule in rules),
        )
        for verdict in ("safe", "fragile", "unsafe", UNDETERMINED)
        if (rules := groups.get(verdict))
    )


def _findings(voice: Voice, cases: list[Case]) -> list[str]:
    aims = dict.fromkeys(aim_of(voice, _first(case), plain=True) for case in cases)
    stocks = dict.fromkeys(_stock(voice, case) for case in cases)
    verdicts = at_most(voice, said_once(voice, cases, lambda case: [f"{_safety(voice, case)}."]), 4)
    sentences = [
        voice("rule_test.finding", aim=voice.join(aims, 2), stock=voice.join(stocks, 2)),
        *verdicts,
    ]
    return [" ".join(sentences)]


def _level(voice: Voice, case: Case, rule: str, value: float) -> str:
    if rule in PBR_SHARES:
        return voice("rule_test.factor", value=voice.digits(value, 2))
    if rule == CONSTANT:
        return voice("rule_test.animals", value=voice.animals(value))
    basis = "Nmin" if uses_nmin(rule) and case.settings.use_nmin else "N"
    return voice("rule_test.share", value=voice.small_percent(value), basis=basis)


def _settings(voice: Voice, case: Case) -> Rows:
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


def _outcomes(voice: Voice, case: Case) -> Rows:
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
            if case.settings.stock or CONSTANT in case.settings.rule
            else voice(
                "rule_test.share_of_K",
                share=voice.small_percent(case[f"{base}_catch_percent_of_K"] / 100),
            )
        )
        rows.append(
            [
                voice(f"rules.{rule}"),
                _level(voice, case, rule, case[f"{rule}_level"]),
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


def _trials(voice: Voice, case: Case, key: str, name: str) -> Table:
    rules, objectives = case.settings.rule, case.settings.objectives or []
    rows: Rows = []
    for trial in case.facts["trials"]:
        rows.append([_trial_name(voice, case, trial)])
        for rule in rules:
            chance = case.estimate(f"{rule}_{trial}_p_objective_1")
            shown = voice.chance(chance, 1)
            mark = "\xa0✗" if chance.value < objectives[0].probability else ""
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
    caption = voice("rule_test.trials_caption", aim=aim_of(voice, objectives[0]))
    return Table(key, voice.labelled(name, caption), header, rows)


def _tuning(voice: Voice, case: Case) -> Rows:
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
                    if rule in (*PBR_SHARES, CONSTANT)
                    else voice.small_percent(float(f"{tuned.error:.1g}"))
                )
                rows[-1] += [_level(voice, case, rule, tuned.value), error if binding else "–"]
            else:
                rows[-1] += [voice("rule_test.not_even_zero"), "–"]
            rows[-1].append(
                _trial_name(voice, case, binding) if binding else voice("rule_test.at_cap")
            )
    return rows

"""What the report says of the mortality limits."""

from bycatch_risk.models.rules import RULES
from bycatch_risk.report.case_blocks import (
    flag_remarks,
    grouped,
    leading,
    said_once,
    scenarios_differ,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.prose import about, told
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits import advice, figures, law_report, picture, sentences
from bycatch_risk.stages.limits.law import rule_settings
from bycatch_risk.stages.limits.outcomes import rules_of
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.limits.standing import standings
from bycatch_risk.stages.limits.statuses import statuses
from bycatch_risk.stages.limits.tables import key_table, tables

Case = StoredCase[Limits]
_NMIN = 'N_"min" = N exp(-u sqrt(ln(1 + "CV"^2)))'
_PBR = '"PBR" = N_"min" R_"max" / 2 F_r'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)))
    done = [case for case in cases if "abundance" in case]
    legal = [case for case in cases if case.settings.regime and "recovery_factor" in case]
    if done:
        rules = rules_of(done)
        result.methods = _methods(voice, done, rules)
        result.references = list(filter(None, (RULES[rule].reference for rule in rules)))
    if legal:
        result.methods += law_report.methods(voice, legal)
        result.references += (
            ["gamms2023"] if any(c.settings.regime != "ospar" for c in legal) else []
        )
        result.results = _in_law(voice, legal)
        result.small_print = law_report.disclaimer(voice, leading(legal))
    if done:
        result.results += _results(voice, done, with_summary=not legal)
    if lead := [case for case in leading(cases) if "abundance" in case or case in legal]:
        _add_page_one(result, voice, lead, done)
    return result


def _add_page_one(result: Chapter, voice: Voice, lead: list[Case], done: list[Case]) -> None:
    by_stock = grouped(lead, lambda case: case.key.subject)
    stocks = advice.gravest_first([standings(own) for own in by_stock.values()])
    result.statuses = [status for own in stocks for status in statuses(voice, own)]
    result.cautions[:0] = scenarios_differ(voice, done)
    if len(stocks) > 1:
        firsts = [own[0] for own in stocks]
        result.advice = advice.of_many_stocks(voice, firsts)
        result.picture = picture.of_many_stocks(voice, firsts)
        result.findings = [
            *sentences.other_limits(voice, stocks),
            *law_report.strategic_count(voice, lead),
            *sentences.dates(voice, lead),
        ]
        return
    (own,) = stocks
    result.advice, result.alarms = advice.of_one_stock(voice, own[0]), advice.alarms(voice, own)
    history = figures.history(voice, own[0].case, lead[:1]) if done else None
    is_clear = own[0].verdict in ("within", "exceeded") and len(lead) == 1
    if history:
        history.height, history.phone_height = 2.2, 3.4
    result.picture = history if history and is_clear else picture.of_one_stock(voice, own)
    if done:
        result.findings = [
            sentences.basis(voice, lead[0]),
            *law_report.fisheries(voice, lead[0]),
            *sentences.by_growth_rate(voice, own[0]),
            *sentences.past_catches(voice, done),
        ]


def _in_law(voice: Voice, cases: list[Case]) -> list[Block]:
    return told(
        *law_report.findings(voice, leading(cases)),
        voice("limits.told_law"),
        law_report.summary(voice, cases),
        *about(voice("limits.told_categories"), *law_report.category_tables(voice, cases)),
        *about(voice("limits.told_in_brief"), *annexed(law_report.key_table(voice, cases))),
    )


def _results(voice: Voice, cases: list[Case], with_summary: bool) -> list[Block]:
    lead, made = leading(cases), tables(voice, cases)
    drawn = grouped(
        figures.figures(voice, cases), lambda figure: figure.key.startswith("abundance")
    )
    annexed(*(f for f in drawn.get(False, ()) if f.key.startswith("deaths_and_limit")))
    is_one_stock = len({case.key.subject for case in lead}) == 1

    def table(key: str) -> list[Table]:
        return [made[key]] if key in made else []

    verdicts = told(
        *sentences.verdicts(voice, lead),
        *scenarios_differ(voice, cases),
        voice(
            "limits.told_growth_rules" if any("r_max" in c for c in cases) else "limits.told_limits"
        ),
        *([key_table(voice, cases), *annexed(made["limits"])] if with_summary else table("limits")),
        *about(voice("limits.told_figures"), *drawn.get(False, [])),
        *about(voice("limits.told_in_force"), *table("limits_in_force")),
        *sentences.past_catches(voice, cases),
        *table("past_catches"),
    )
    grounds = told(
        *([sentences.basis(voice, lead[0])] if is_one_stock else sentences.dates(voice, lead)),
        voice("limits.told_inputs"),
        *table("limit_inputs"),
        *drawn.get(True, []),
        *about(sentences.weakest_inputs(voice, lead), *annexed(*table("uncertainty"))),
    )
    return [*verdicts, *grounds]


def _methods(voice: Voice, cases: list[Case], rules: list[str]) -> list[Block]:
    rows = [
        [voice(f"rules.{rule}{part}") for part in ("", "_formula", "_objective")] for rule in rules
    ]
    blocks: list[Block] = [
        Paragraph(voice("limits.method")),
        Table(
            "rules",
            voice("limits.rules_caption"),
            voice.each("limits", "rule formula objective"),
            rows,
        ),
    ]
    if any(RULES[rule].uses_nmin for rule in rules):
        blocks += [
            Paragraph(voice("limits.method_nmin")),
            Equation(_NMIN, voice("limits.nmin_equation")),
        ]
    if with_pbr := [
        case
        for case in cases
        if any(RULES[r].uses_recovery_factor for r in case.settings.rules or ())
    ]:

        def settings(case: Case) -> list[str]:
            said = []
            for rule in dict.fromkeys(
                str(RULES[r].scaled_by)
                for r in case.settings.rules or ()
                if RULES[r].uses_recovery_factor
            ):
                own = rule_settings(case.settings, RULES[rule], 0, case["recovery_factor"])
                rate, factor = voice.plain(float(own.pbr_r_max)), voice.plain(own.recovery_factor)
                said.append(voice(f"limits.method_{rule}", rate=rate, factor=factor))
            return said

        blocks += [
            *map(Paragraph, said_once(voice, with_pbr, settings, cases)),
            Equation(_PBR, voice("limits.pbr_equation")),
        ]
    if any(case.settings.bycatch for case in cases):
        kinds = {"growth" if RULES[rule].uses_growth else "fixed" for rule in rules}
        parts = [voice(f"limits.method_{kind}") for kind in sorted(kinds, reverse=True)]
        blocks.append(Paragraph(" ".join([*parts, voice("limits.method_verdicts")])))
    return blocks

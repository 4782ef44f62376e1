"""The report's sections on the mortality limits."""

from functools import partial

from bycatch_risk.models.rules import Rule
from bycatch_risk.report.case_blocks import (
    flag_remarks,
    grouped,
    leading,
    namer,
    said_once,
    scenarios_differ,
)
from bycatch_risk.report.chapter import Chapter, annexed
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.prose import about, paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import (
    LimitStatus,
    mean_deaths,
    rule_verdicts,
    share_of_legal_limit,
    weakest_input,
)
from bycatch_risk.stages.limits.law import STRATEGIC, rule_settings
from bycatch_risk.stages.limits.regimes import LISTED
from bycatch_risk.stages.limits.report.figures import all_figures
from bycatch_risk.stages.limits.report.summary import (
    add_page_one,
    basis,
    dates,
    disclaimer,
    fisheries,
    past_catches,
    strategic_count,
)
from bycatch_risk.stages.limits.report.tables import (
    all_tables,
    category_tables,
    critical_size,
    key_table,
    legal_key_table,
    legal_table,
    limit_and_deaths,
    limit_cell,
    limit_shown,
    rules_of,
)
from bycatch_risk.stages.limits.results import LimitsResults

Case = LimitsResults
_NMIN = 'N_"min" = N exp(-u sqrt(ln(1 + "CV"^2)))'
_PBR = '"PBR" = N_"min" R_"max" / 2 F_r'
_MOST_DESCRIBED = 2  # stocks that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)))
    done = [case for case in cases if case.has_limits]
    legal = [case for case in cases if case.settings.regime and case.recovery_factor is not None]
    if done:
        rules = rules_of(done)
        result.methods = _methods(voice, done, rules)
        result.references = list(filter(None, (rule.reference for rule in rules)))
    if legal:
        result.methods += _legal_methods(voice, legal)
        result.references += (
            ["gamms2023"] if any(c.settings.regime != "ospar" for c in legal) else []
        )
        result.results = _legal_section(voice, legal)
        result.small_print = disclaimer(voice, leading(legal))
    if done:
        result.results += _results(voice, done, with_summary=not legal)
    if lead := [case for case in leading(cases) if case.has_limits or case in legal]:
        add_page_one(result, voice, lead, done)
    return result


def _legal_section(voice: Voice, cases: list[Case]) -> list[Block]:
    return paragraph_and_blocks(
        *_legal_findings(voice, leading(cases)),
        voice("limits.text_law"),
        legal_table(voice, cases),
        *about(voice("limits.text_categories"), *category_tables(voice, cases)),
        *about(voice("limits.text_in_brief"), *annexed(legal_key_table(voice, cases))),
    )


def _results(voice: Voice, cases: list[Case], with_summary: bool) -> list[Block]:
    lead, made = leading(cases), all_tables(voice, cases)
    drawn = grouped(all_figures(voice, cases), lambda figure: figure.key.startswith("abundance"))
    annexed(*(f for f in drawn.get(False, ()) if f.key.startswith("deaths_and_limit")))
    is_one_stock = len({case.key.subject for case in lead}) == 1

    def table(key: str) -> list[Table]:
        return [made[key]] if key in made else []

    verdicts = paragraph_and_blocks(
        *_verdicts(voice, lead),
        *scenarios_differ(voice, cases),
        voice(
            "limits.text_growth_rules"
            if any(c.r_max is not None for c in cases)
            else "limits.text_limits"
        ),
        *([key_table(voice, cases), *annexed(made["limits"])] if with_summary else table("limits")),
        *about(voice("limits.text_figures"), *drawn.get(False, [])),
        *about(voice("limits.text_in_force"), *table("limits_in_force")),
        *past_catches(voice, cases),
        *table("past_catches"),
    )
    grounds = paragraph_and_blocks(
        *([basis(voice, lead[0])] if is_one_stock else dates(voice, lead)),
        voice("limits.text_inputs"),
        *table("limit_inputs"),
        *drawn.get(True, []),
        *about(weakest_inputs(voice, lead), *annexed(*table("uncertainty"))),
    )
    return [*verdicts, *grounds]


def _methods(voice: Voice, cases: list[Case], rules: list[Rule]) -> list[Block]:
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
    if any(rule.uses_nmin for rule in rules):
        blocks += [
            Paragraph(voice("limits.method_nmin")),
            Equation(_NMIN, voice("limits.nmin_equation")),
        ]
    if with_pbr := [
        case for case in cases if any(r.uses_recovery_factor for r in case.settings.rules_in_use)
    ]:

        def settings(case: Case) -> list[str]:
            by_key = {r.scaled_by: r for r in case.settings.rules_in_use if r.uses_recovery_factor}
            said = []
            for key, rule in by_key.items():
                applied = rule_settings(case.settings, rule, None, case.recovery_factor)
                rate, factor = (
                    voice.plain(float(applied.pbr_r_max)),
                    voice.plain(applied.recovery_factor),
                )
                said.append(voice(f"limits.method_{key}", rate=rate, factor=factor))
            return said

        blocks += [
            *map(Paragraph, said_once(voice, with_pbr, settings, cases)),
            Equation(_PBR, voice("limits.pbr_equation")),
        ]
    if any(case.settings.bycatch for case in cases):
        kinds = {"growth" if rule.uses_growth else "fixed" for rule in rules}
        parts = [voice(f"limits.method_{kind}") for kind in sorted(kinds, reverse=True)]
        blocks.append(Paragraph(" ".join([*parts, voice("limits.method_verdicts")])))
    return blocks


def _verdicts(voice: Voice, lead: list[Case]) -> list[str]:
    findings = said_once(voice, lead, lambda case: [_verdict(voice, case)])
    if len(findings) > 4:
        over = sum("exceeded" in rule_verdicts(case).values() for case in lead)
        key = "many" if any(rule_verdicts(case) for case in lead) else "many_without_bycatch"
        findings = [voice(f"limits.{key}", over=over, total=len(lead))]
        if unknown := sum(UNDETERMINED in rule_verdicts(case).values() for case in lead):
            findings[0] += " " + voice("limits.many_undetermined", count=unknown)
    return findings


def _with_figure(voice: Voice, case: Case, rule: Rule) -> str:
    named, status = voice(f"rules.{rule}_plain"), LimitStatus([case], rule)
    return (
        voice("limits.rule_at", rule=named, limit=limit_shown(voice, status))
        if status.has_limit
        else named
    )


def _verdict(voice: Voice, case: Case) -> str:
    rules = case.settings.rules_in_use
    if not rule_verdicts(case):
        limits = [
            voice("limits.under", limit=limit_cell(voice, case, r), rule=voice(f"rules.{r}_plain"))
            for r in rules
        ]
        return voice("limits.without_bycatch", limits=voice.join(limits))
    groups = grouped(rules, lambda rule: rule_verdicts(case)[rule])
    if set(groups) == {UNDETERMINED}:
        named = voice.join(voice(f"rules.{rule}_plain") for rule in rules)
        return voice(
            "limits.cannot_tell", rules=named if len(rules) < 3 else voice("limits.the_limits")
        )
    if len(groups) == 1 and len(rules) > 1:
        clauses = [voice(f"limits.is_{next(iter(groups))}", rules=voice("limits.every_limit"))]
    else:
        clauses = [
            voice(
                f"limits.is_{verdict}",
                rules=voice.join(_with_figure(voice, case, rule) for rule in groups[verdict]),
            )
            for verdict in ("exceeded", "at_risk", UNDETERMINED, "within")
            if verdict in groups
        ]
    return voice("limits.verdict", clauses=voice("limits.clause_joint").join(clauses))


def weakest_inputs(voice: Voice, cases: list[Case]) -> str:
    groups, name = grouped(cases, weakest_input), namer(voice, cases)
    inputs = [
        voice(f"limits.input_{key}")
        + (f" ({voice.join(map(name, group), 3)})" if len(groups) > 1 else "")
        for key, group in groups.items()
        if key
    ]
    return voice("limits.weakest", input=voice.join(inputs)) if inputs else ""


def _legal_findings(voice: Voice, cases: list[Case]) -> list[str]:
    if len(cases) <= _MOST_DESCRIBED:
        said = said_once(voice, cases, lambda case: [_legal_status(voice, case)])
        return said + said_once(voice, cases, partial(fisheries, voice))
    over = sum((share_of_legal_limit(case, mean_deaths(case)) or 0) > 1 for case in cases)
    unknown = sum(
        rule_verdicts(case).get(case.settings.legal_rule, UNDETERMINED) == UNDETERMINED
        for case in cases
    )
    said = [voice("limits.stocks_over", over=over, total=len(cases), unknown=unknown)]
    return said + strategic_count(voice, cases)


def _legal_status(voice: Voice, case: Case) -> str:
    settings, rule = case.settings, case.settings.legal_rule
    limit, deaths = limit_and_deaths(voice, case, rule)
    named = voice(f"rules.{rule}_plain")
    if not settings.bycatch:
        figures = (
            voice("limits.only_limit", limit=limit, rule=named)
            if settings.abundance
            else voice("limits.nothing_known")
        )
    elif settings.abundance:
        figures = voice("limits.against", deaths=deaths, limit=limit, rule=named)
    else:
        figures = voice("limits.critical", deaths=deaths, size=critical_size(voice, case))
    if not (verdict := case.verdicts.get(STRATEGIC)):
        return voice(
            "limits.under_regime", regime=voice(f"limits.{settings.regime}"), figures=figures
        )
    if settings.status in LISTED:
        return voice(
            "limits.strategic_listed",
            status=voice(f"limits.status_{settings.status}"),
            figures=figures,
        )
    return voice(f"limits.strategic_{verdict}", figures=figures)


def _legal_methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def population(case: Case) -> list[str]:
        if case.settings.regime == "ospar":
            return []
        listing = case.settings.status or "unknown"
        taxon = voice(f"limits.taxon_{case.settings.taxon}")
        return [
            voice("limits.method_standing", taxon=taxon, status=voice(f"limits.status_{listing}"))
        ]

    regimes = dict.fromkeys(case.settings.regime for case in cases)
    texts = [
        *(voice(f"limits.method_{regime}") for regime in regimes),
        *said_once(voice, cases, population),
    ]
    return list(map(Paragraph, texts))

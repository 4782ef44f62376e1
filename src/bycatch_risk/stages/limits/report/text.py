"""The report's sections on the mortality limits."""

from collections import Counter
from collections.abc import Iterator
from functools import partial

from bycatch_risk.inputs.population import LISTED
from bycatch_risk.models.rules import Rule
from bycatch_risk.models.us_law import INSIGNIFICANT
from bycatch_risk.report.case_blocks import (
    grouped,
    leading,
    namer,
    said_once,
)
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, file_only, unless_one_row
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.prose import paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import (
    LimitStatus,
    catch_against,
    fisheries_by_category,
    legal_deaths,
    mean_deaths,
    rests_on_rejected_fit,
    rule_verdicts,
    share_of_legal_limit,
    weakest_input,
)
from bycatch_risk.stages.limits.law import GOAL, STRATEGIC, rule_settings
from bycatch_risk.stages.limits.report.figures import all_figures
from bycatch_risk.stages.limits.report.summary import findings
from bycatch_risk.stages.limits.report.summary.key_figures import abundance_figure
from bycatch_risk.stages.limits.report.tables import (
    abundance_shown,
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
    term_for,
)
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import last_survey_year

Case = LimitsResults
_NMIN = 'N_"min" = N exp(-u sqrt(ln(1 + "CV"^2)))'
_PBR = '"PBR" = N_"min" R_"max" / 2 F_r'
_MOST_DESCRIBED = 2  # stocks that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results for the limits and for any legal regime."""
    result = Chapter()
    done = [case for case in cases if case.has_limits]
    legal = [case for case in cases if case.settings.regime and case.recovery_factor is not None]
    if done:
        rules = rules_of(done)
        result.methods = _methods(voice, done, rules)
        result.references = list(filter(None, (rule.reference for rule in rules)))
        result.results = _results(voice, done, with_summary=not legal)
    if legal:
        result.methods += _legal_methods(voice, legal)
        if any(case.settings.regime != "ospar" for case in legal):
            result.references.append("gamms2023")
        result.results += _legal_section(voice, legal)
    lead = [case for case in leading(cases) if case.has_limits or case in legal]
    found = findings(voice, lead) if lead else []
    # A doubt that changes a verdict comes before any other caveat of the same severity.
    caveats = caveats_of(voice, cases)
    if len({case.key.subject for case in lead}) > 1:  # unless one caveat speaks of all the stocks
        of_all = {finding.cause: finding for finding in found if finding.cause}
        caveats = [of_all.get(caveat.cause, caveat) for caveat in caveats]
    result.findings = [*caveats, *found]
    return result


def _legal_section(voice: Voice, cases: list[Case]) -> list[Block]:
    lead = leading(cases)
    return paragraph_and_blocks(
        *_legal_findings(voice, lead),
        unless_one_row(legal_table(voice, cases)),
        *file_only(legal_key_table(voice, cases)),
        *(
            said_once(voice, lead, partial(_fisheries, voice))
            if len(lead) <= _MOST_DESCRIBED
            else ()
        ),
        *map(unless_one_row, category_tables(voice, cases)),
    )


def _results(voice: Voice, cases: list[Case], with_summary: bool) -> list[Block]:
    lead, made = leading(cases), all_tables(voice, cases)
    is_one_stock = len({case.key.subject for case in lead}) == 1
    drawn = grouped(all_figures(voice, cases), lambda figure: figure.key.partition("_")[0])

    def table(key: str) -> list[Table]:
        return [made[key]] if key in made else []

    # Of the two tables of limits, the text has the one that suits this many cases.
    in_brief = key_table(voice, cases) if with_summary else None
    if in_brief and len(cases) > 1:
        limits = [in_brief, *annexed(made["limits"])]
    elif not in_brief:  # the regime's own table follows
        limits = [*map(unless_one_row, annexed(made["limits"]))]
    else:
        limits = [unless_one_row(made["limits"]), *file_only(in_brief)]
    return paragraph_and_blocks(
        *_abundance(voice, lead),
        *map(unless_one_row, (annexed if with_summary else file_only)(made["limit_inputs"])),
        *file_only(*drawn.get("abundance", ())),
        *_verdicts(voice, lead),
        *limits,
        *table("limits_in_force"),
        *(drawn.get("bycatch", []) if with_summary else file_only(*drawn.get("bycatch", ()))),
        *drawn.get("mortality", []),
        # For a lone stock, page one already shows this figure.
        *(file_only if is_one_stock else annexed)(*drawn.get("deaths", ())),
        *_past_catches(voice, cases),
        *map(unless_one_row, annexed(*table("past_catches"))),
        _weakest_inputs(voice, lead),
        *map(unless_one_row, annexed(*table("uncertainty"))),
    )


def _abundance(voice: Voice, cases: list[Case]) -> list[str]:
    """Return what the limits rest on: a lone stock's abundance, or the years of the surveys."""
    if len({case.key.subject for case in cases}) > 1:
        years = sorted(filter(None, (last_survey_year(c, c.settings.abundance) for c in cases)))
        if not years:
            return [voice("limits.stocks_undated")]
        return [voice("limits.stocks_surveyed_in", years=voice.span(years[0], years[-1]))]
    case = cases[0]
    if rests_on_rejected_fit(case):
        return [voice("limits.size_rejected")]
    size, nmin = abundance_figure(voice, case), abundance_shown(voice, case.nmin)
    said = [voice("limits.size", count=size.value, detail=size.detail, nmin=nmin)]
    if local := case.settings.share:
        rule = case.settings.deciding_rule
        limits = {
            "whole": voice.count(case.of_rule(rule).whole_stock_limit.value),
            "limit": limit_cell(voice, case, rule),
        }
        said.append(
            voice("limits.apportioned", rule=voice(f"rules.{rule}_short"), share=local, **limits)
        )
    if case.settings.bycatch and case.bycatch_mean:
        share = voice.small_percent(case.bycatch_mean / case.abundance.value)
        said.append(voice("limits.mortality_rate", share=share))
    return said


def _past_catches(voice: Voice, cases: list[Case]) -> Iterator[str]:
    catches: dict[tuple[float, ...], set[str]] = {}
    for case in cases:
        for row in case.table(case.settings.catches).rows if case.settings.catches else ():
            found = catches.setdefault((row["year"], row["low"], row["high"]), set())
            found |= {catch_against(row, case.limit(rule)) for rule in case.settings.rules_in_use}
    for (year, low, high), found in list(catches.items())[-3:]:
        kind = next(iter(found)) if len(found) == 1 else "mixed" if "over" in found else "across"
        catch = voice.span(voice.plain(low), voice.plain(high))
        yield voice(f"limits.catch_{kind}", year=year, catch=catch)


def _fisheries(voice: Voice, case: Case) -> list[str]:
    if not (case.has_limits and case.has_deaths):
        return []
    said = []
    share = share_of_legal_limit(case, legal_deaths(case).fishing)
    if (goal := case.verdicts.get(GOAL)) and share is not None:
        said.append(voice(f"limits.goal_{goal}", share=voice.percent_against(share, INSIGNIFICANT)))
    for category, names in fisheries_by_category(case).items():
        named = voice.join(map(voice.label, names), 4)
        said.append(voice(f"limits.category_{category}", fisheries=named))
    return [in_turn(*said)] if said else []


def _strategic_count(voice: Voice, cases: list[Case]) -> list[str]:
    counts = Counter(case.verdicts[STRATEGIC] for case in cases if STRATEGIC in case.verdicts)
    figures = {"strategic": counts["yes"], "other": counts["no"], "unknown": counts[UNDETERMINED]}
    return [voice("limits.stocks_strategic", **figures)] if counts else []


def _methods(voice: Voice, cases: list[Case], rules: list[Rule]) -> list[Block]:
    rows = [
        [voice(f"rules.{rule}{part}") for part in ("", "_formula", "_objective")] for rule in rules
    ]
    caption, header = voice("limits.rules_caption"), voice.each("limits", "rule formula objective")
    blocks: list[Block] = [
        *paragraph_and_blocks(voice("limits.method"), Table("rules", caption, header, rows))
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
            prose(*said_once(voice, with_pbr, settings, cases)),
            Equation(_PBR, voice("limits.pbr_equation")),
        ]
    if any(case.settings.bycatch for case in cases):
        kinds = {"growth" if rule.uses_growth else "fixed" for rule in rules}
        parts = [voice(f"limits.method_{kind}") for kind in sorted(kinds, reverse=True)]
        blocks.append(Paragraph(" ".join([*parts, voice("limits.method_verdicts")])))
    return blocks


def _verdicts(voice: Voice, lead: list[Case]) -> list[str]:
    said = said_once(voice, lead, lambda case: [_verdict(voice, case)])
    if len(said) > 4:
        over = sum("exceeded" in rule_verdicts(case).values() for case in lead)
        key = "many" if any(rule_verdicts(case) for case in lead) else "many_without_bycatch"
        said = [voice(f"limits.{key}", over=over, total=len(lead))]
        if unknown := sum(UNDETERMINED in rule_verdicts(case).values() for case in lead):
            said[0] += " " + voice("limits.many_undetermined", count=unknown)
    return said


def _with_figure(voice: Voice, case: Case, rule: Rule) -> str:
    named, status = voice(f"rules.{rule}_short"), LimitStatus([case], rule)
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
    if len(groups) == 1 and len(rules) > _MOST_DESCRIBED:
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
    return voice("limits.verdict", term=term_for(voice, case), clauses=voice.join(clauses))


def _weakest_inputs(voice: Voice, cases: list[Case]) -> str:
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
        return said_once(voice, cases, lambda case: [_legal_status(voice, case)])
    over = sum((share_of_legal_limit(case, mean_deaths(case)) or 0) > 1 for case in cases)
    unknown = sum(
        rule_verdicts(case).get(case.settings.legal_rule, UNDETERMINED) == UNDETERMINED
        for case in cases
    )
    said = [voice("limits.stocks_over", over=over, total=len(cases), unknown=unknown)]
    return said + _strategic_count(voice, cases)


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
    return [prose(*texts)]

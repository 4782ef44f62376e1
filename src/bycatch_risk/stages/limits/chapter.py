"""What the report says of the mortality limits."""

from bycatch_risk.models.limits import GROWTH_SHARES, PBR_SHARES, uses_nmin
from bycatch_risk.report.case_blocks import flag_remarks, grouped, leading, namer, said_once
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Equation, Paragraph, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits import figures, law_report
from bycatch_risk.stages.limits.run import rule_settings
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.limits.tables import (
    INPUTS,
    key_table,
    limit_cell,
    rule_verdicts,
    rules_of,
    standing,
    tables,
)
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.challenges import linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source
from bycatch_risk.stages.stock_fit.other_sizes import survey_year

Case = StoredCase[Limits]
_NMIN = 'N_"min" = N exp(-u sqrt(ln(1 + "CV"^2)))'
_PBR = '"PBR" = N_"min" R_"max" / 2 F_r'


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)))
    done = [case for case in cases if "abundance" in case]
    if done:
        rules = rules_of(done)
        result.methods = _methods(voice, done, rules)
        result.references = list(
            dict.fromkeys(_REFERENCES[rule] for rule in rules if rule in _REFERENCES)
        )
        result.findings, result.grounds = _findings(voice, done), _grounds(voice, done)
        result.key_table = key_table(voice, done)
        result.results = [*tables(voice, done), *figures.figures(voice, done)]
    if legal := [case for case in cases if case.settings.regime and "recovery_factor" in case]:
        _add_law(result, voice, legal)
    return result


def _add_law(result: Chapter, voice: Voice, cases: list[Case]) -> None:
    result.results[:0] = [
        law_report.summary(voice, cases),
        *law_report.category_tables(voice, cases),
    ]
    result.methods += law_report.methods(voice, cases)
    result.references += ["gamms2023"] if any(c.settings.regime != "ospar" for c in cases) else []
    if lead := [case for case in cases if case.is_base]:
        if any("abundance" not in case for case in lead):
            result.findings, result.grounds = [], []  # they would speak of some cases as of all
        # With many stocks the law's count replaces ours. With no deaths, ours would say it twice.
        own = result.findings if len(lead) <= 2 and any(map(rule_verdicts, lead)) else []
        result.findings = [
            *law_report.findings(voice, lead),
            *law_report.disclaimer(voice, lead),
            *own,
        ]
        result.key_table = law_report.key_table(voice, cases)


_REFERENCES = {
    "R": "dans2003",
    "half_R": "dans2003",
    "quarter_R": "dans2003",
    "sml": "iattc2009",
    "pbr": "wade1998",
    "zmrg": "wade1998",
}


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
    if any(map(uses_nmin, rules)):
        blocks += [
            Paragraph(voice("limits.method_nmin")),
            Equation(_NMIN, voice("limits.nmin_equation")),
        ]
    if with_pbr := [case for case in cases if set(case.settings.rules or ()) & set(PBR_SHARES)]:

        def settings(case: Case) -> list[str]:
            said = []
            for rule in dict.fromkeys(
                "mpbr" if r == "mpbr" else "pbr"
                for r in case.settings.rules or ()
                if r in PBR_SHARES
            ):
                own = rule_settings(case.settings, rule, 0, case["recovery_factor"])
                rate, factor = voice.plain(float(own.pbr_r_max)), voice.plain(own.recovery_factor)
                said.append(voice(f"limits.method_{rule}", rate=rate, factor=factor))
            return said

        blocks += [
            *map(Paragraph, said_once(voice, with_pbr, settings, cases)),
            Equation(_PBR, voice("limits.pbr_equation")),
        ]
    if any(case.settings.bycatch for case in cases):
        kinds = {"growth" if rule in GROWTH_SHARES else "fixed" for rule in rules}
        parts = [voice(f"limits.method_{kind}") for kind in sorted(kinds, reverse=True)]
        blocks.append(Paragraph(" ".join([*parts, voice("limits.method_verdicts")])))
    return blocks


def _findings(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    findings = said_once(voice, lead, lambda case: [_verdict(voice, case)])
    if len(findings) > 4:
        over = sum("exceeded" in rule_verdicts(case).values() for case in lead)
        key = "many" if any(rule_verdicts(case) for case in lead) else "many_without_bycatch"
        findings = [voice(f"limits.{key}", over=over, total=len(lead))]
        if unknown := sum(UNDETERMINED in rule_verdicts(case).values() for case in lead):
            findings[0] += " " + voice("limits.many_undetermined", count=unknown)
    return findings


def _grounds(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    stated = [(case.key.subject, case.verdicts.items()) for case in lead]
    # Scenarios may differ in their fisheries, so only a question that both answer is compared.
    differ = any(
        not any(
            stock == case.key.subject and all(case.verdicts.get(q, v) == v for q, v in verdicts)
            for stock, verdicts in stated
        )
        for case in cases
    )
    others = [voice("limits.scenarios_differ")] if differ else []
    if len({case.key.subject for case in lead}) > 1:
        return [*others, *_dates(voice, lead)]
    # A doubt says what to find out next, and the shares of uncertainty leave it out.
    weakest = [] if any(case.doubts for case in lead) else _weakest_inputs(voice, lead)
    basis = " ".join(
        [_toll(voice, lead[0]), *_largest_source(voice, lead[0]), *_dates(voice, lead[:1])]
    )
    return [*others, basis, *weakest, *_past_catches(voice, cases)]


def _largest_source(voice: Voice, case: Case) -> list[str]:
    source = deaths_source(case, case.settings.bycatch)
    means = source.parts("source_mean") if source else {}
    if len(means) < 2 or not case["bycatch_mean"]:
        return []
    name = max(means, key=lambda name: means[name])
    share = voice.percent(means[name] / case["bycatch_mean"])
    return [voice("limits.largest_source", source=voice.label(name), share=share)]


def _dates(voice: Voice, cases: list[Case]) -> list[str]:
    """How recent the data behind the verdicts are."""
    sources = filter(None, (deaths_source(case, case.settings.bycatch) for case in cases))
    said = []
    if years := sorted({year for source in sources for year in source.facts["death_years"]}):
        said.append(voice("limits.deaths_of", years=voice.years(years)))
    if surveyed := sorted(filter(None, (survey_year(c, c.settings.abundance) for c in cases))):
        key = "limits.surveyed_in" if len(cases) == 1 else "limits.stocks_surveyed_in"
        latest = voice.span(surveyed[0], surveyed[-1])
        year = cases[0].results.manifest["year"]
        since = voice("limits.assessed_in", year=year) if surveyed[0] < year else ""
        said.append(voice(key, years=latest, since=since))
    reasons = (case.settings.abundance_stable for case in cases)
    for text in dict.fromkeys(reason.within(voice.language) for reason in reasons if reason):
        said.append(voice("limits.stable", reason=text))
    return [" ".join(said)] if said else []


def _verdict(voice: Voice, case: Case) -> str:
    rules = case.settings.rules or []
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
                rules=voice.join(voice(f"rules.{rule}_plain") for rule in groups[verdict]),
            )
            for verdict in ("exceeded", "at_risk", UNDETERMINED, "within")
            if verdict in groups
        ]
    return voice("limits.verdict", clauses=voice("limits.clause_joint").join(clauses))


def _toll(voice: Voice, case: Case) -> str:
    settings = case.settings
    assert settings.abundance
    fit = linked_fit(case, settings.abundance)
    year = fit.settings.final_year if fit else settings.abundance.survey_year
    size = voice(
        "limits.size_in" if year else "limits.size",
        count=voice.animals(case["abundance"]),
        year=year,
    )
    rejected = fit and rejections(fit)
    if not settings.bycatch:
        return voice("limits.size_rejected") if rejected else voice("limits.size_only", size=size)
    low, high = (voice.animals(case[f"bycatch_{end}"]) for end in ("p025", "p975"))
    spread = voice("limits.spread", low=low, high=high) if low.text != high.text else ""
    source = deaths_source(case, settings.bycatch)
    if source and source.flagged("no_deaths_seen"):
        unseen = voice("limits.none_seen", high=high)
        return unseen if rejected else f"{unseen} {voice('limits.size_only', size=size)}"
    if rejected:
        return voice("limits.toll_alone", deaths=voice.animals(case["bycatch_mean"]), spread=spread)
    share = voice.small_percent(case["bycatch_mean"] / case["abundance"])
    return voice(
        "limits.toll",
        deaths=voice.animals(case["bycatch_mean"]),
        spread=spread,
        share=share,
        size=size,
    )


def _weakest_inputs(voice: Voice, cases: list[Case]) -> list[str]:
    def weakest(case: Case) -> str:
        shares = {
            name: case[key] for name in INPUTS if (key := f"uncertainty_share_{name}") in case
        }
        return max(shares, key=lambda name: shares[name], default="")

    groups, name = grouped(cases, weakest), namer(voice, cases)
    inputs = [
        voice(f"limits.input_{key}")
        + (f" ({voice.join(map(name, group), 3)})" if len(groups) > 1 else "")
        for key, group in groups.items()
        if key
    ]
    return [voice("limits.weakest", input=voice.join(inputs))] if inputs else []


def _past_catches(voice: Voice, cases: list[Case]) -> list[str]:
    standings: dict[tuple[float, ...], set[str]] = {}
    for case in cases:
        for row in case.table(case.settings.catches).rows if case.settings.catches else ():
            found = standings.setdefault((row["year"], row["low"], row["high"]), set())
            found |= {standing(row, case[f"{rule}_limit"]) for rule in case.settings.rules or ()}
    clauses = []
    for (year, low, high), found in list(standings.items())[-3:]:
        kind = next(iter(found)) if len(found) == 1 else "mixed" if "over" in found else "across"
        clauses.append(
            voice(
                f"limits.catch_{kind}",
                year=year,
                catch=voice.span(voice.plain(low), voice.plain(high)),
            )
        )
    return [" ".join(map(sentence, clauses))] if clauses else []

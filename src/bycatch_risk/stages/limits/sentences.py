"""The limits' findings in words."""

from bycatch_risk.report.case_blocks import grouped, namer, said_once
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.sources_report import largest_source
from bycatch_risk.stages.deaths import none_seen, only_counted
from bycatch_risk.stages.limits.outcomes import (
    Case,
    catch_against,
    limit_cell,
    rule_verdicts,
    weakest_input,
)
from bycatch_risk.stages.limits.standing import Standing
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source
from bycatch_risk.stages.stock_fit.other_sizes import survey_year


def verdicts(voice: Voice, lead: list[Case]) -> list[str]:
    findings = said_once(voice, lead, lambda case: [_verdict(voice, case)])
    if len(findings) > 4:
        over = sum("exceeded" in rule_verdicts(case).values() for case in lead)
        key = "many" if any(rule_verdicts(case) for case in lead) else "many_without_bycatch"
        findings = [voice(f"limits.{key}", over=over, total=len(lead))]
        if unknown := sum(UNDETERMINED in rule_verdicts(case).values() for case in lead):
            findings[0] += " " + voice("limits.many_undetermined", count=unknown)
    return findings


def basis(voice: Voice, case: Case) -> str:
    source = deaths_source(case, case.settings.bycatch)
    largest = largest_source(voice, source) if source else ""
    return " ".join(filter(None, [_toll(voice, case), largest, *dates(voice, [case])]))


def by_growth_rate(voice: Voice, own: Standing) -> list[str]:
    """Why a limit is a range."""
    if not own.has_limit or own.highest_limit == own.limit:
        return []
    name = namer(voice, own.cases)
    limits = (f"{limit_cell(voice, case, own.rule)} ({name(case).lower()})" for case in own.cases)
    return [voice("limits.by_growth_rate", limits=voice.join(limits, 4))]


def other_limits(voice: Voice, stocks: list[list[Standing]]) -> list[str]:
    """With several stocks, page one's table has room for one limit each."""
    rules = dict.fromkeys(own[0].rule for own in stocks)
    meanings = (
        voice("limits.limit_is", rule=voice(f"rules.{rule}_plain"), aim=voice(f"rules.{rule}_aim"))
        for rule in rules
    )
    over = grouped(
        (other for own in stocks for other in own[1:] if other.verdict == "exceeded"),
        lambda other: other.rule,
    )
    further = (
        voice(
            "limits.also_exceeded",
            rule=voice(f"rules.{rule}_plain"),
            stocks=voice.join((voice.label(other.stock) for other in group), 3),
        )
        for rule, group in list(over.items())[:2]
    )
    return [" ".join([*meanings, *further])]


def dates(voice: Voice, cases: list[Case]) -> list[str]:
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


def _with_figure(voice: Voice, case: Case, rule: str) -> str:
    named, own = voice(f"rules.{rule}_plain"), Standing([case], rule)
    return (
        voice("limits.rule_at", rule=named, limit=own.limit_shown(voice))
        if own.has_limit
        else named
    )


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
                rules=voice.join(_with_figure(voice, case, rule) for rule in groups[verdict]),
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
    if source and (only_counted(source) or none_seen(source)):
        key = "toll_counted" if only_counted(source) else "none_seen"
        said = voice(f"limits.{key}", deaths=voice.animals(case["bycatch_mean"]), high=high)
        return said if rejected else f"{said} {voice('limits.size_only', size=size)}"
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


def weakest_inputs(voice: Voice, cases: list[Case]) -> str:
    groups, name = grouped(cases, weakest_input), namer(voice, cases)
    inputs = [
        voice(f"limits.input_{key}")
        + (f" ({voice.join(map(name, group), 3)})" if len(groups) > 1 else "")
        for key, group in groups.items()
        if key
    ]
    return voice("limits.weakest", input=voice.join(inputs)) if inputs else ""


def past_catches(voice: Voice, cases: list[Case]) -> list[str]:
    standings: dict[tuple[float, ...], set[str]] = {}
    for case in cases:
        for row in case.table(case.settings.catches).rows if case.settings.catches else ():
            found = standings.setdefault((row["year"], row["low"], row["high"]), set())
            found |= {
                catch_against(row, case[f"{rule}_limit"]) for rule in case.settings.rules or ()
            }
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

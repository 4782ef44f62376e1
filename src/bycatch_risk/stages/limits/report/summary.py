"""What page one takes from the mortality limits."""

import math
from collections import Counter

from bycatch_risk.models.rules import RULES
from bycatch_risk.report.answers import answer, how_likely
from bycatch_risk.report.case_blocks import grouped, namer, scenarios_differ
from bycatch_risk.report.chapter import Advice, Alarm, Chapter, Status
from bycatch_risk.report.document import Mark, Number, Tone
from bycatch_risk.report.doubts import gravest, in_brief, remedy
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.report.summary import largest_source
from bycatch_risk.stages.deaths import none_seen, only_counted
from bycatch_risk.stages.life_tables.settings import LifeTables
from bycatch_risk.stages.limits.law import CATEGORY, GOAL, STRATEGIC
from bycatch_risk.stages.limits.regimes import LISTED
from bycatch_risk.stages.limits.report.figures import (
    history_figure,
    picture_of_many_stocks,
    picture_of_one_stock,
)
from bycatch_risk.stages.limits.report.tables import (
    ANSWERS,
    GRAVITY,
    INPUTS,
    MOST_RULES,
    NO_DEATHS,
    Standing,
    catch_against,
    critical_size,
    legal_deaths,
    limit_cell,
    mark,
    share_of_limit,
    standings,
    weakest_input,
)
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source, uncounted_deaths
from bycatch_risk.stages.stock_fit.other_sizes import survey_year
from bycatch_risk.verdicts.thresholds import OLDEST_DATA

Case = StoredCase[Limits]
_STRATEGIC: dict[str, Tone] = {"yes": "bad", "no": "good"}


def add_page_one(result: Chapter, voice: Voice, lead: list[Case], done: list[Case]) -> None:
    by_stock = grouped(lead, lambda case: case.key.subject)
    stocks = gravest_first([standings(own) for own in by_stock.values()])
    result.statuses = [status for own in stocks for status in statuses(voice, own)]
    result.cautions[:0] = scenarios_differ(voice, done)
    if len(stocks) > 1:
        firsts = [own[0] for own in stocks]
        result.advice = _advice_for_many_stocks(voice, firsts)
        result.picture = picture_of_many_stocks(voice, firsts)
        result.findings = [
            *other_limits(voice, stocks),
            *strategic_count(voice, lead),
            *dates(voice, lead),
        ]
        return
    (own,) = stocks
    result.advice, result.alarms = _advice_for_one_stock(voice, own[0]), alarms(voice, own)
    history = history_figure(voice, own[0].case, lead[:1]) if done else None
    is_clear = own[0].verdict in ("within", "exceeded") and len(lead) == 1
    if history:
        history.height, history.phone_height = 2.2, 3.4
    result.picture = history if history and is_clear else picture_of_one_stock(voice, own)
    if done:
        result.findings = [
            basis(voice, lead[0]),
            *fisheries(voice, lead[0]),
            *by_growth_rate(voice, own[0]),
            *past_catches(voice, done),
        ]


def gravest_first(stocks: list[list[Standing]]) -> list[list[Standing]]:
    def gravity(own: list[Standing]) -> tuple[int, float]:
        return GRAVITY.index(own[0].verdict), 0 if math.isnan(own[0].load) else -own[0].load

    return sorted(stocks, key=gravity)


def _mortality(voice: Voice, standing: Standing) -> str:
    case = standing.case
    deaths, high = standing.deaths_shown(voice), voice.animals(case["bycatch_p975"])
    source = deaths_source(case, case.settings.bycatch)
    if source and none_seen(source):
        return voice("limits.killed_unseen", high=high)
    who = voice(
        "limits.by_people" if source and source.facts.get("not_fisheries") else "limits.by_fishing"
    )
    key = "killed"
    if uncounted_deaths(case, case.settings.bycatch):
        key = "killed_at_least"
    elif standing.verdict == "at_risk" and high.value > standing.limit > deaths.value:
        key = "killed_up_to"
    elif 0 < deaths.value <= 0.5:
        return voice(
            "limits.killed_rarely", who=who, deaths=deaths, years=voice.fixed(1 / deaths.value)
        )
    return voice(f"limits.{key}", who=who, deaths=deaths, high=high)


def _why(voice: Voice, standing: Standing) -> str:
    """The doubt in brief, with the worse figure that it allows."""
    if not (doubt := gravest(standing.cases, standing.rule)):
        return ""
    why = in_brief(voice, doubt)
    if standing.has_limit and standing.deadliest_doubt and (deaths := standing.other_deaths):
        why = in_brief(voice, standing.deadliest_doubt)
        return voice("limits.deaths_could_be", why=why, deaths=voice.animals(deaths))
    if limit := standing.other_limit:
        return voice("limits.limit_could_be", why=why, limit=voice.animals(limit))
    return why


def _advice_for_one_stock(voice: Voice, standing: Standing) -> Advice:
    first, second = _phrases(standing, is_doubted=bool(gravest(standing.cases, standing.rule)))
    case = standing.case
    figures = {
        "limit": standing.limit_shown(voice),
        "toll": _mortality(voice, standing) if case.settings.bycatch else "",
        "chance": standing.chance_shown(voice),
        "likely": how_likely(voice, standing.least_chance),
        "why": _why(voice, standing),
        "size": critical_size(voice, case),
    }
    return Advice(
        voice(f"limits.head_{first}", **figures),
        mark(voice, standing).tone,
        voice(f"limits.head_{second}", **figures) if second else "",
        _in_law(voice, case) or _borrowed(voice, standing),
        [_step(voice, standing), *_further_steps(voice, standing)],
    )


def _phrases(standing: Standing, is_doubted: bool) -> tuple[str, str]:
    """The headline's, and that of any second sentence that must follow."""
    has_deaths, verdict = standing.case.settings.bycatch, standing.verdict
    if not standing.case.settings.abundance:
        return "no_size", "critical" if has_deaths else ""
    if not standing.has_limit:
        first = "over_any" if verdict == "exceeded" else "unknown"
        return first, "no_limit" if has_deaths else "no_limit_alone"
    if verdict == NO_DEATHS:
        return "limit_alone", "no_deaths_doubted" if is_doubted else "no_deaths"
    if verdict == UNDETERMINED:
        return "unknown", "as_given"
    return verdict, "may_be_worse" if verdict == "at_risk" and is_doubted else ""


def _borrowed(voice: Voice, standing: Standing) -> str:
    growth = standing.case.settings.r_max
    is_derived = RULES[standing.rule].uses_growth and growth and growth.source == "life_tables"
    table = standing.case.source(growth, LifeTables) if is_derived else None
    return voice("limits.aside_borrowed") if table and table.flagged("borrowed_survival") else ""


def _further_steps(voice: Voice, standing: Standing) -> list[str]:
    case = standing.case
    if standing.verdict == "within" and case.verdicts.get(GOAL) == "not_met":
        return [voice("limits.step_goal", limit=voice.animals_at_most(case["pbr_limit"] / 10))]
    deaths = standing.other_deaths or case["bycatch_mean"]
    limit = standing.limit if standing.other_deaths else standing.other_limit or standing.limit
    if (standing.other_deaths or standing.other_limit) and deaths > limit:
        return [voice("limits.step_precaution", **_cut(voice, deaths, limit))]
    return []


def _cut(voice: Voice, deaths: float, limit: float) -> dict[str, Number]:
    """From the limit as printed, so that a reader's own sum agrees."""
    most = voice.animals_at_most(limit)
    return {"limit": most, "share": voice.chance(max(1 - most.value / deaths, 0.01))}


def _in_law(voice: Voice, case: Case) -> str:
    verdict = case.verdicts.get(STRATEGIC)
    if verdict == "no" and case.verdicts[GOAL] == "not_met":
        return voice("limits.aside_goal_missed", limit=voice.animals(case["pbr_limit"] / 10))
    return voice(f"limits.aside_strategic_{verdict}") if verdict else ""


def _step(voice: Voice, standing: Standing) -> str:
    case, verdict = standing.case, standing.verdict
    doubt = gravest(standing.cases, standing.rule)
    limit = voice.animals_at_most(standing.limit)
    if not case.settings.abundance:
        return voice("limits.step_survey")
    if verdict == "exceeded" and standing.load > 1:
        return voice("limits.step_cut", **_cut(voice, case["bycatch_mean"], standing.limit))
    if doubt and (verdict in (UNDETERMINED, "at_risk") or not standing.has_limit):
        return voice("common.not_shown_safe", remedy=sentence(remedy(voice, doubt)))
    if verdict == NO_DEATHS:
        return voice("limits.step_count")
    if verdict != "within":
        weakest = weakest_input(case, _bearing_on(standing.rule)) or "bycatch"
        return voice("limits.step_narrow", input=voice(f"limits.input_{weakest}"))
    year = survey_year(case, case.settings.abundance)
    if year and year + OLDEST_DATA >= case.results.manifest["year"]:
        return voice("limits.step_keep_until", limit=limit, year=year + OLDEST_DATA)
    return voice("limits.step_keep", limit=limit)


def _bearing_on(rule: str) -> tuple[str, ...]:
    """The inputs whose error is in this rule's chance of being exceeded."""
    if RULES[rule].uses_growth:
        return INPUTS
    return ("bycatch",) if RULES[rule].uses_nmin else ("abundance", "bycatch")


def _advice_for_many_stocks(voice: Voice, stocks: list[Standing]) -> Advice:
    """The gravest come first."""
    if all(s.verdict == NO_DEATHS for s in stocks):
        headline = voice("limits.head_many_no_deaths", total=voice.fixed(len(stocks)))
        return Advice(headline, "unknown", steps=[voice("limits.step_count")])
    counts = Counter(UNDETERMINED if s.verdict == NO_DEATHS else s.verdict for s in stocks)
    shown = {
        v: voice.fixed(n) if len(counts) > 1 else voice("limits.all") for v, n in counts.items()
    }
    clauses = voice.join(voice(f"limits.count_{v}", count=count) for v, count in shown.items())
    first, total = stocks[0], voice.fixed(len(stocks))
    headline = voice("limits.head_many", total=total, clauses=clauses)
    if not math.isnan(first.load):
        kind = {"within": "closest", UNDETERMINED: "doubted"}.get(first.verdict, "gravest")
        figures = {"deaths": first.deaths_shown(voice), "limit": first.limit_shown(voice)}
        worst = voice(f"limits.many_{kind}", stock=voice.label(first.stock), **figures)
        headline = voice("limits.head_many_with", total=total, clauses=clauses, worst=worst)
    if set(counts) == {UNDETERMINED}:
        headline = voice("limits.head_many_unknown", total=total)
    steps = []
    for verdict in counts:
        names = (voice.label(s.stock) for s in stocks if (s.verdict or UNDETERMINED) == verdict)
        steps.append(voice(f"limits.steps_{verdict}", stocks=voice.join(names, 3)))
    return Advice(headline, mark(voice, first).tone, steps=steps[:2])


def alarms(voice: Voice, own: list[Standing]) -> list[Alarm]:
    """Of one stock: what is worse than the limit that the headline speaks of."""
    first, found = own[0], []
    if first.case.settings.status in LISTED and STRATEGIC in first.case.verdicts:
        status = voice(f"limits.status_{first.case.settings.status}")
        found.append(Alarm(voice("limits.alarm_listed", status=status)))
    for other in (other for other in own[1:] if not RULES[other.rule].is_goal and other.has_limit):
        is_worse = GRAVITY.index(other.verdict) < GRAVITY.index(first.verdict)
        if is_worse and other.verdict != UNDETERMINED:
            figures = {
                "rule": voice(f"rules.{other.rule}_plain"),
                "limit": other.limit_shown(voice),
            }
            found.append(Alarm(voice(f"limits.alarm_{other.verdict}", **figures)))
    return found


def statuses(voice: Voice, own: list[Standing]) -> list[Status]:
    """Of one stock."""
    first, *others = (_status(voice, standing) for standing in own[:MOST_RULES])
    if others:
        first.question = voice("limits.question_main", rule=voice(f"rules.{own[0].rule}_plain"))
    first.topic = voice("limits.topic")
    first.figures[voice("limits.yearly")] = own[0].deaths_shown(voice)
    first.figures[voice("limits.limit")] = own[0].limit_shown(voice)
    return [first, *others, *_strategic(voice, own[0])]


def _status(voice: Voice, standing: Standing) -> Status:
    rule, basis = standing.rule, voice("limits.basis_none")
    if standing.has_limit:
        basis = voice(
            "limits.basis", limit=standing.limit_shown(voice), aim=voice(f"rules.{rule}_aim")
        )
        if standing.verdict in ANSWERS:
            basis += " " + voice("limits.basis_chance", chance=standing.chance_shown(voice))
    question = voice("limits.question", rule=voice(f"rules.{rule}_plain"))
    return Status(standing.stock, question, mark(voice, standing), basis)


def _strategic(voice: Voice, standing: Standing) -> list[Status]:
    case = standing.case
    if not (verdict := case.verdicts.get(STRATEGIC)):
        return []
    given = answer(voice, "unknown")
    if verdict in _STRATEGIC:
        given = Mark(voice(f"limits.answer_strategic_{verdict}"), _STRATEGIC[verdict])
    basis = voice("limits.basis_strategic")
    if case.settings.status in LISTED:
        basis = voice("limits.basis_listed", status=voice(f"limits.status_{case.settings.status}"))
    question, topic = voice("limits.question_strategic"), voice("limits.topic_strategic")
    return [Status(standing.stock, question, given, basis, topic)]


def basis(voice: Voice, case: Case) -> str:
    source = deaths_source(case, case.settings.bycatch)
    largest = largest_source(voice, source) if source else ""
    return " ".join(
        filter(None, [_deaths_and_abundance(voice, case), largest, *dates(voice, [case])])
    )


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


def _deaths_and_abundance(voice: Voice, case: Case) -> str:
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


def strategic_count(voice: Voice, cases: list[Case]) -> list[str]:
    counts = Counter(case.verdicts[STRATEGIC] for case in cases if STRATEGIC in case.verdicts)
    figures = {"strategic": counts["yes"], "other": counts["no"], "unknown": counts[UNDETERMINED]}
    return [voice("limits.stocks_strategic", **figures)] if counts else []


def disclaimer(voice: Voice, cases: list[Case]) -> list[str]:
    regimes = dict.fromkeys(case.settings.regime for case in cases)
    said = [voice(f"limits.indication_{regime}") for regime in regimes]
    if any(case.verdicts.get(STRATEGIC) == "no" and not case.settings.status for case in cases):
        said.append(voice("limits.status_assumed"))
    return [" ".join(said)]


def fisheries(voice: Voice, case: Case) -> list[str]:
    if not (case.settings.abundance and case.settings.bycatch):
        return []
    deaths, said = legal_deaths(case), []
    if goal := case.verdicts.get(GOAL):
        share = voice.small_percent(share_of_limit(case, deaths.fishing))
        said.append(voice(f"limits.goal_{goal}", share=share))
    named = [name for name in deaths.by_fishery if CATEGORY + name in case.verdicts]
    ranked = sorted(named, key=lambda name: -deaths.by_fishery[name])
    for verdict, names in grouped(ranked, lambda name: case.verdicts[CATEGORY + name]).items():
        said.append(
            voice(f"limits.category_{verdict}", fisheries=voice.join(map(voice.label, names), 4))
        )
    return [" ".join(said)] if said else []

"""What page one takes from the mortality limits."""

from collections import Counter

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.rules import PBR
from bycatch_risk.report.answers import answer, how_likely
from bycatch_risk.report.case_blocks import grouped, namer, scenarios_differ
from bycatch_risk.report.chapter import Advice, Alarm, Chapter, Status
from bycatch_risk.report.document import Mark, Number, Tone
from bycatch_risk.report.doubts import in_brief, remedy
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.report.summary import changes_in_deaths, largest_source
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.life_tables.results import LifeTablesResults
from bycatch_risk.stages.limits.claims import (
    NO_DEATHS,
    LimitStatus,
    catch_against,
    change_in_recent_deaths,
    completeness,
    deaths_are_minimum,
    legal_deaths,
    limit_statuses,
    most_severe_first,
    rests_on_rejected_fit,
    share_of_legal_limit,
    survey_expiry,
    weakest_input,
    worse_than_headline,
)
from bycatch_risk.stages.limits.law import CATEGORY, GOAL, STRATEGIC
from bycatch_risk.stages.limits.report.figures import (
    history_figure,
    picture_of_many_stocks,
    picture_of_one_stock,
)
from bycatch_risk.stages.limits.report.tables import (
    ANSWERS,
    MOST_RULES,
    chance_shown,
    critical_size,
    deaths_shown,
    limit_cell,
    limit_shown,
    mark,
)
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import (
    StockFitResults,
    last_survey_year,
    mortality_source,
)

Case = LimitsResults


def add_page_one(result: Chapter, voice: Voice, lead: list[Case], done: list[Case]) -> None:
    by_stock = grouped(lead, lambda case: case.key.subject)
    stocks = most_severe_first([limit_statuses(limits) for limits in by_stock.values()])
    result.statuses = [status for limits in stocks for status in statuses(voice, limits)]
    result.cautions[:0] = scenarios_differ(voice, done)
    if len(stocks) > 1:
        firsts = [limits[0] for limits in stocks]
        result.advice = _advice_for_many_stocks(voice, firsts)
        result.picture = picture_of_many_stocks(voice, firsts)
        result.alerts = _changes_among(voice, firsts)
        result.findings = [
            *other_limits(voice, stocks),
            *strategic_count(voice, lead),
            *dates(voice, lead),
            *_completeness_among(voice, firsts),
        ]
        return
    (limits,) = stocks
    result.advice, result.alarms = _advice_for_one_stock(voice, limits[0]), alarms(voice, limits)
    result.ceilings = _ceilings(voice, limits[0])
    if limits[0].verdict == "within" and (year := survey_expiry(limits[0].case)):
        result.reminders = [voice("limits.step_survey_by", year=year)]
    source = mortality_source(lead[0], lead[0].settings.bycatch)
    if source and not limits[0].change_in_deaths:
        result.alerts = changes_in_deaths(voice, source)
    history = history_figure(voice, limits[0].case, lead[:1]) if done else None
    is_clear = limits[0].verdict in ("within", "exceeded") or limits[0].change_in_deaths
    if history:
        history.height, history.phone_height = 2.2, 3.4
    result.picture = (
        history if history and is_clear and len(lead) == 1 else picture_of_one_stock(voice, limits)
    )
    if done:
        result.findings = [
            " ".join([basis(voice, lead[0]), *_completeness(voice, limits[0])]),
            *fisheries(voice, lead[0]),
            *by_growth_rate(voice, limits[0]),
            *past_catches(voice, done),
        ]


def _mortality(voice: Voice, status: LimitStatus) -> str:
    case = status.case
    deaths, high = deaths_shown(voice, status), voice.animals(case.bycatch.high)
    source = case.source(case.settings.bycatch, BycatchResults)
    if source and source.none_seen:
        return voice("limits.killed_unseen", high=voice.animals(source.unseen_upper_limit))
    who = voice("limits.by_people" if source and source.not_fisheries else "limits.by_fishing")
    key, limit = "killed", status.limit
    if deaths_are_minimum(case):
        key = "killed_at_least"
    elif status.verdict == "at_risk" and limit is not None and high.value > limit > deaths.value:
        key = "killed_up_to"
    elif 0 < deaths.value <= 0.5:
        years = voice.fixed(1 / deaths.value)
        return voice("limits.killed_rarely", who=who, deaths=deaths, years=years)
    return voice(f"limits.{key}", who=who, deaths=deaths, high=high)


def _why(voice: Voice, status: LimitStatus) -> str:
    """The doubt in brief, with the worse figure that it allows."""
    if not (doubt := status.main_doubt):
        return ""
    why = in_brief(voice, doubt)
    if status.has_limit and status.doubt_with_most_deaths and (deaths := status.other_deaths):
        why = in_brief(voice, status.doubt_with_most_deaths)
        return voice("limits.deaths_could_be", why=why, deaths=voice.animals(deaths))
    if limit := status.other_limit:
        return voice("limits.limit_could_be", why=why, limit=voice.animals(limit))
    return why


def _advice_for_one_stock(voice: Voice, status: LimitStatus) -> Advice:
    first, second = _phrases(status, is_doubted=bool(status.main_doubt))
    case = status.case
    figures = {
        "limit": limit_shown(voice, status),
        "mortality": _mortality(voice, status) if case.settings.bycatch else "",
        "chance": chance_shown(voice, status),
        "likely": how_likely(voice, status.probabilities[0].value) if status.probabilities else "",
        "why": _why(voice, status),
        "size": critical_size(voice, case),
    }
    headline = voice(f"limits.head_{first}", **figures)
    reason = voice(f"limits.head_{second}", **figures) if second else ""
    tone = mark(voice, status).tone
    if change := status.change_in_deaths:
        headline, reason = _changed_deaths(voice, status, change)
        tone = "warn" if change.code == "recent_rise" else tone
    return Advice(
        headline,
        tone,
        reason,
        _in_law(voice, case) or _borrowed(voice, status),
        _steps(voice, status),
    )


def _changed_deaths(voice: Voice, status: LimitStatus, change: Note) -> tuple[str, str]:
    """Return a headline about the latest years, and a second sentence about the mean."""
    source = mortality_source(status.case, status.case.settings.bycatch)
    assert source and status.limit is not None
    details, limit = change.details, limit_shown(voice, status)
    if change.code == "recent_rise":
        key = "risen_over" if float(details["deaths"]) > status.limit else "risen_near"
    else:
        key = "fallen_near" if status.verdict == "at_risk" else "fallen_under"
    mean = {"years": voice.years(source.death_years), "deaths": deaths_shown(voice, status)}
    return voice(f"limits.head_{key}", limit=limit, **details), voice("limits.head_mean", **mean)


def _phrases(status: LimitStatus, is_doubted: bool) -> tuple[str, str]:
    """The headline's, and that of any second sentence that must follow."""
    has_deaths, verdict = status.case.settings.bycatch, status.verdict
    if not status.case.settings.abundance:
        return "no_size", "critical" if has_deaths else ""
    if not status.has_limit:
        first = "over_any" if verdict == "exceeded" else "unknown"
        return first, "no_limit" if has_deaths else "no_limit_alone"
    if verdict == NO_DEATHS:
        return "limit_alone", "no_deaths_doubted" if is_doubted else "no_deaths"
    if verdict == UNDETERMINED:
        return "unknown", "as_given"
    return verdict, "may_be_worse" if verdict == "at_risk" and is_doubted else ""


def _borrowed(voice: Voice, status: LimitStatus) -> str:
    growth = status.case.settings.r_max
    is_derived = status.rule.uses_growth and growth and growth.source == "life_tables"
    table = status.case.source(growth, LifeTablesResults) if is_derived else None
    return voice("limits.aside_borrowed") if table and table.borrowed_survival else ""


def _ceilings(voice: Voice, status: LimitStatus) -> dict[str, float]:
    """Return the step that holds the deaths under a limit, if one is advised, with that limit."""
    if cut := status.needed_cut:
        return {voice("limits.step_cut", **_cut(voice, *cut)): cut[1]}
    if cut := status.precautionary_cut:
        return {voice("limits.step_precaution", **_cut(voice, *cut)): cut[1]}
    if (limit := status.advised_limit) is not None and (
        status.verdict == "within" or status.has_fallen
    ):
        key = "limits.step_fallen" if status.has_fallen else "limits.step_keep"
        return {voice(key, limit=voice.animals_at_most(limit)): limit}
    return {}


def _steps(voice: Voice, status: LimitStatus) -> list[str]:
    case, ceilings = status.case, list(_ceilings(voice, status))
    if status.needed_cut or status.has_fallen:
        return ceilings
    if status.verdict != "within":
        return [_step_to_settle(voice, status), *ceilings]
    if case.verdicts.get(GOAL) == "not_met":
        ceilings.append(
            voice("limits.step_goal", limit=voice.animals_at_most(case.limit(PBR) / 10))
        )
    return ceilings


def _cut(voice: Voice, deaths: float, limit: float) -> dict[str, Number]:
    """From the limit as printed, so that a reader's own sum agrees."""
    most = voice.animals_at_most(limit)
    return {"limit": most, "share": voice.chance(max(1 - most.value / deaths, 0.01))}


def _in_law(voice: Voice, case: Case) -> str:
    verdict = case.verdicts.get(STRATEGIC)
    if verdict == "no" and case.verdicts[GOAL] == "not_met":
        return voice("limits.aside_goal_missed", limit=voice.animals(case.limit(PBR) / 10))
    return voice(f"limits.aside_strategic_{verdict}") if verdict else ""


def _step_to_settle(voice: Voice, status: LimitStatus) -> str:
    case, verdict, doubt = status.case, status.verdict, status.main_doubt
    if not case.settings.abundance:
        return voice("limits.step_survey")
    if doubt and (verdict in (UNDETERMINED, "at_risk") or not status.has_limit):
        return voice("common.not_shown_safe", remedy=sentence(remedy(voice, doubt)))
    if verdict == NO_DEATHS:
        return voice("limits.step_count")
    weakest = weakest_input(case, status.rule) or "bycatch"
    return voice("limits.step_narrow", input=voice(f"limits.input_{weakest}"))


def _advice_for_many_stocks(voice: Voice, stocks: list[LimitStatus]) -> Advice:
    """The most severe come first."""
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
    if first.load is not None:
        kind = {"within": "closest", UNDETERMINED: "doubted"}.get(first.verdict, "worst")
        figures = {"deaths": deaths_shown(voice, first), "limit": limit_shown(voice, first)}
        worst = voice(f"limits.many_{kind}", stock=voice.label(first.stock), **figures)
        headline = voice("limits.head_many_with", total=total, clauses=clauses, worst=worst)
    if set(counts) == {UNDETERMINED}:
        headline = voice("limits.head_many_unknown", total=total)
    steps = []
    for verdict in counts:
        names = (voice.label(s.stock) for s in stocks if (s.verdict or UNDETERMINED) == verdict)
        steps.append(voice(f"limits.steps_{verdict}", stocks=voice.join(names, 3)))
    return Advice(headline, mark(voice, first).tone, steps=steps[:2])


def alarms(voice: Voice, limits: list[LimitStatus]) -> list[Alarm]:
    """Of one stock: what is worse than the limit that the headline speaks of."""
    first, found = limits[0], []
    if first.case.settings.is_listed and STRATEGIC in first.case.verdicts:
        listing = voice(f"limits.status_{first.case.settings.status}")
        found.append(Alarm(voice("limits.alarm_listed", status=listing)))
    for other in worse_than_headline(limits):
        figures = {"rule": voice(f"rules.{other.rule}_plain"), "limit": limit_shown(voice, other)}
        found.append(Alarm(voice(f"limits.alarm_{other.verdict}", **figures)))
    return found


def statuses(voice: Voice, limits: list[LimitStatus]) -> list[Status]:
    """Of one stock."""
    first, *others = (_status(voice, status) for status in limits[:MOST_RULES])
    if others:
        first.question = voice("limits.question_main", rule=voice(f"rules.{limits[0].rule}_plain"))
    first.topic = voice("limits.topic")
    first.figures[voice("limits.yearly")] = deaths_shown(voice, limits[0])
    first.figures[voice("limits.limit")] = limit_shown(voice, limits[0])
    return [first, *others, *_strategic(voice, limits[0])]


def _status(voice: Voice, status: LimitStatus) -> Status:
    rule, basis = status.rule, voice("limits.basis_none")
    if status.has_limit:
        basis = voice(
            "limits.basis", limit=limit_shown(voice, status), aim=voice(f"rules.{rule}_aim")
        )
        if status.verdict in ANSWERS and not status.change_in_deaths:
            basis += " " + voice("limits.basis_chance", chance=chance_shown(voice, status))
    question = voice("limits.question", rule=voice(f"rules.{rule}_plain"))
    return Status(status.stock, question, mark(voice, status), basis)


def _strategic(voice: Voice, status: LimitStatus) -> list[Status]:
    case = status.case
    if not (verdict := case.verdicts.get(STRATEGIC)):
        return []
    given = answer(voice, "unknown")
    if verdict != UNDETERMINED:
        # The law's point comparison can be met while the limit is not shown to be.
        is_reassuring = verdict == "no" and status.verdict == "within"
        tone: Tone = "bad" if verdict == "yes" else "good" if is_reassuring else "plain"
        given = Mark(voice(f"limits.answer_strategic_{verdict}"), tone)
    basis = voice("limits.basis_strategic")
    if case.settings.is_listed:
        basis = voice("limits.basis_listed", status=voice(f"limits.status_{case.settings.status}"))
    question, topic = voice("limits.question_strategic"), voice("limits.topic_strategic")
    return [Status(status.stock, question, given, basis, topic)]


def basis(voice: Voice, case: Case) -> str:
    source = case.source(case.settings.bycatch, BycatchResults)
    largest = largest_source(voice, source) if source else ""
    return " ".join(
        filter(None, [_deaths_and_abundance(voice, case), largest, *dates(voice, [case])])
    )


def _completeness(voice: Voice, status: LimitStatus) -> list[str]:
    said = []
    for assumed in completeness(status):
        key = "minimum" if assumed.is_minimum else "complete" if assumed.sources else "all_complete"
        sources = voice.join(map(voice.label, assumed.sources), 3)
        said.append(voice(f"limits.counted_{key}", sources=sources))
        if assumed.break_even_share:
            said.append(voice("limits.break_even", share=assumed.break_even_share))
    return said


def _completeness_among(voice: Voice, stocks: list[LimitStatus]) -> list[str]:
    """Name the stocks that are within their limit only if enough of their deaths are recorded."""
    within = (status for status in stocks if status.verdict == "within")
    assumed = [(status.stock, each) for status in within for each in completeness(status)]
    shares = sorted(
        ((each.break_even_share, stock) for stock, each in assumed if each.break_even_share),
        reverse=True,
    )
    said = []
    if complete := [voice.label(stock) for stock, each in assumed if not each.is_minimum]:
        said.append(voice("limits.stocks_complete", stocks=voice.join(complete, 3)))
    if shares:
        named = (f"{voice.label(stock)} ({voice.small_percent(share)})" for share, stock in shares)
        said.append(voice("limits.stocks_break_even", stocks=voice.join(named, 3)))
    return [" ".join(said)] if said else []


def _changes_among(voice: Voice, stocks: list[LimitStatus]) -> list[str]:
    changed: dict[str, list[str]] = {"recent_rise": [], "recent_fall": []}
    for status in stocks:
        if change := change_in_recent_deaths(status.case):
            named = f"{voice.label(status.stock)} ({voice.animals(change.deaths)})"
            changed[change.note.code].append(named)
    said = [
        voice(f"limits.stocks_{code}", stocks=voice.join(names, 3))
        for code, names in changed.items()
        if names
    ]
    return [" ".join(said)] if said else []


def by_growth_rate(voice: Voice, status: LimitStatus) -> list[str]:
    """Return the sentence that says why a limit is a range, if it is one."""
    if not status.has_limit or status.highest_limit == status.limit:
        return []
    name = namer(voice, status.cases)
    limits = (
        f"{limit_cell(voice, case, status.rule)} ({name(case).lower()})" for case in status.cases
    )
    return [voice("limits.by_growth_rate", limits=voice.join(limits, 4))]


def other_limits(voice: Voice, stocks: list[list[LimitStatus]]) -> list[str]:
    """With several stocks, page one's table has room for one limit each."""
    rules = dict.fromkeys(limits[0].rule for limits in stocks)
    meanings = (
        voice("limits.limit_is", rule=voice(f"rules.{rule}_plain"), aim=voice(f"rules.{rule}_aim"))
        for rule in rules
    )
    over = grouped(
        (other for limits in stocks for other in limits[1:] if other.verdict == "exceeded"),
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
    sources = filter(None, (mortality_source(case, case.settings.bycatch) for case in cases))
    said = []
    if years := sorted({year for source in sources for year in source.death_years}):
        said.append(voice("limits.deaths_of", years=voice.years(years)))
    if surveyed := sorted(filter(None, (last_survey_year(c, c.settings.abundance) for c in cases))):
        key = "limits.surveyed_in" if len(cases) == 1 else "limits.stocks_surveyed_in"
        latest = voice.span(surveyed[0], surveyed[-1])
        year = cases[0].results.year
        since = voice("limits.assessed_in", year=year) if surveyed[0] < year else ""
        said.append(voice(key, years=latest, since=since))
    reasons = (case.settings.abundance_stable for case in cases)
    for text in dict.fromkeys(reason.within(voice.language) for reason in reasons if reason):
        said.append(voice("limits.stable", reason=text))
    return [" ".join(said)] if said else []


def _deaths_and_abundance(voice: Voice, case: Case) -> str:
    settings = case.settings
    assert settings.abundance
    fit = case.source(settings.abundance, StockFitResults)
    year = fit.settings.final_year if fit else settings.abundance.survey_year
    size = voice(
        "limits.size_in" if year else "limits.size",
        count=voice.animals(case.abundance.value),
        year=year,
    )
    rejected = rests_on_rejected_fit(case)
    if not settings.bycatch:
        return voice("limits.size_rejected") if rejected else voice("limits.size_only", size=size)
    low, high = voice.animals(case.bycatch.low), voice.animals(case.bycatch.high)
    spread = voice("limits.spread", low=low, high=high) if low.text != high.text else ""
    source = case.source(settings.bycatch, BycatchResults)
    if source and source.none_seen:
        high = voice.animals(source.unseen_upper_limit)
    if deaths_are_minimum(case) or (source and source.none_seen):
        key = "mortality_counted" if deaths_are_minimum(case) else "none_seen"
        said = voice(f"limits.{key}", deaths=voice.animals(case.bycatch_mean), high=high)
        return said if rejected else f"{said} {voice('limits.size_only', size=size)}"
    if rejected:
        return voice(
            "limits.mortality_alone", deaths=voice.animals(case.bycatch_mean), spread=spread
        )
    share = voice.small_percent(case.bycatch_mean / case.abundance.value)
    return voice(
        "limits.mortality",
        deaths=voice.animals(case.bycatch_mean),
        spread=spread,
        share=share,
        size=size,
    )


def past_catches(voice: Voice, cases: list[Case]) -> list[str]:
    catches: dict[tuple[float, ...], set[str]] = {}
    for case in cases:
        for row in case.table(case.settings.catches).rows if case.settings.catches else ():
            found = catches.setdefault((row["year"], row["low"], row["high"]), set())
            found |= {catch_against(row, case.limit(rule)) for rule in case.settings.rules_in_use}
    clauses = []
    for (year, low, high), found in list(catches.items())[-3:]:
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
        share = voice.small_percent(share_of_legal_limit(case, deaths.fishing))
        said.append(voice(f"limits.goal_{goal}", share=share))
    named = [name for name in deaths.by_fishery if CATEGORY + name in case.verdicts]
    ranked = sorted(named, key=lambda name: -deaths.by_fishery[name])
    for verdict, names in grouped(ranked, lambda name: case.verdicts[CATEGORY + name]).items():
        said.append(
            voice(f"limits.category_{verdict}", fisheries=voice.join(map(voice.label, names), 4))
        )
    return [" ".join(said)] if said else []

"""The tables of the mortality limits."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import Rule
from bycatch_risk.models.us_law import US_REGIMES
from bycatch_risk.report.answers import answer, bad_news
from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    leading,
    namer,
)
from bycatch_risk.report.document import Cell, Mark, Number, Rows, Table, Tone
from bycatch_risk.report.numbers import MISSING, places_for_count, rounded
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.report.summary import mortality_term
from bycatch_risk.stages.limits.claims import (
    LimitStatus,
    catch_against,
    computed_limit,
    legal_deaths,
    mean_deaths,
    p_exceed,
    rests_on_rejected_fit,
    rule_verdicts,
    share_of_legal_limit,
)
from bycatch_risk.stages.limits.law import (
    CATEGORY,
    GOAL,
    STRATEGIC,
    rule_settings,
)
from bycatch_risk.stages.limits.results import INPUTS, LimitsResults
from bycatch_risk.stages.stock_fit.results import mortality_source

Case = LimitsResults
_ANSWERS = {"exceeded": "unlikely", "at_risk": "perhaps", "within": "likely"}
_AFTER_A_CHANGE: dict[str, Tone] = {"risen_over": "warn", "fallen_under": "unknown"}
MOST_IN_BRIEF = 8
_MOST_PLACES = 6


def mark(voice: Voice, status: LimitStatus) -> Mark:
    """Return the short answer, with its tone, to whether mortality is within a limit."""
    if tone := _AFTER_A_CHANGE.get(status.kind_of_change):
        return Mark(voice(f"limits.answer_{status.kind_of_change}"), tone)
    if status.verdict == "exceeded" and status.has_limit:
        return bad_news(voice, status.probabilities[0].value)
    return answer(voice, _ANSWERS.get(status.verdict, "unknown"))


def term_for(voice: Voice, case: Case) -> str:
    """Return what the regime, or else the field, calls the mortality that is compared."""
    if case.settings.regime in US_REGIMES:
        return voice(f"limits.term_{case.settings.regime}")
    return mortality_term(voice, mortality_source(case, case.settings.bycatch))


def abundance_shown(voice: Voice, size: Estimate) -> Number:
    """Return an abundance in full if it is exact, or rounded if it has Monte Carlo error."""
    return voice.animals(size.value) if size.error else voice.count(size.value)


def critical_size(voice: Voice, case: Case) -> Cell:
    """Return the smallest Nmin whose PBR would cover the mortality, rounded up."""
    size = case.critical_nmin
    return voice.fixed(None if size is None else math.ceil(size - 1e-9))


def legal_table(voice: Voice, cases: list[Case], key: str = "legal_status") -> Table:
    """Return the table of legal status, with the stocks furthest over their limit first."""
    domestic = any(STRATEGIC in case.verdicts for case in cases)
    unsurveyed = any(case.critical_nmin is not None and not case.has_limits for case in cases)

    def row(case: Case) -> Rows:
        rule = case.settings.legal_rule
        applied = rule_settings(case.settings, rule, None, case.recovery_factor)
        cells: list[Cell] = [abundance_shown(voice, case.nmin) if case.has_limits else MISSING]
        cells += [critical_size(voice, case)] if unsurveyed else []
        cells += [
            voice.plain(float(applied.pbr_r_max)),
            voice.plain(applied.recovery_factor),
            *limit_and_deaths(voice, case, rule),
        ]
        cells.append(probability_cell(voice, case, rule))
        for question in (STRATEGIC, GOAL) if domestic else ():
            cells.append(_word(voice, case.verdicts.get(question)))
        return [cells]

    header = (
        "nmin"
        + (" critical_nmin" if unsurveyed else "")
        + " pbr_r_max factor limit deaths probability"
    )
    header += " strategic goal" if domestic else ""
    caption = voice("limits.legal_caption")
    table = case_table(
        voice, key, caption, voice.each("limits", header), _furthest_over_first(cases), row
    )
    table.printed = True
    table.notes = [voice("limits.legal_note")] + (
        [voice("limits.critical_note")] if unsurveyed else []
    )
    return table


def _furthest_over_first(cases: list[Case]) -> list[Case]:
    def excess(case: Case) -> float:
        share = share_of_legal_limit(case, mean_deaths(case))
        return 1.0 if share is None else share  # unknown comes next after exceeded

    if len({case.key.subject for case in cases}) == 1:
        return cases
    return sorted(cases, key=excess, reverse=True)


def legal_key_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of legal status, shortened to at most eight cases."""
    shown = cases if len(cases) <= MOST_IN_BRIEF else _furthest_over_first(leading(cases))
    table = legal_table(voice, shown[:MOST_IN_BRIEF], "key_limits")
    table.notes += [voice("limits.key_in_part")] if len(table.rows) < len(cases) else []
    return table


def _word(voice: Voice, verdict: str | None) -> str:
    return voice(f"limits.word_{verdict}") if verdict else "–"


def category_tables(voice: Voice, cases: list[Case]) -> list[Table]:
    """Return a list with the table of the fisheries' legal categories, or an empty list."""

    def rows(case: Case) -> Rows:
        return [
            [
                voice.label(name),
                voice.count(mean),
                voice.small_percent(share_of_legal_limit(case, mean)),
                _word(voice, case.verdicts[CATEGORY + name]),
            ]
            for name, mean in (legal_deaths(case).by_fishery if case.has_deaths else {}).items()
            if CATEGORY + name in case.verdicts
        ]

    if not (classed := [case for case in cases if rows(case)]):
        return []
    header = voice.each("limits", "fishery deaths share_of_limit category")
    return [
        case_table(
            voice, "fishery_categories", voice("limits.categories_caption"), header, classed, rows
        )
    ]


def key_table(voice: Voice, cases: list[Case]) -> Table:
    """Return a short table of the limits and the probability of exceeding each.

    Its layout depends on the numbers of cases and rules, and it shows at most eight cases.
    """
    total = len(cases)
    cases = cases if total <= MOST_IN_BRIEF else leading(cases)[:MOST_IN_BRIEF]
    rules, risks = rules_of(cases), any(rule_verdicts(case) for case in cases)
    shown = rules[:4] if len(cases) > 2 else rules
    caption = voice("limits.key_caption_risks" if risks else "limits.key_caption")

    def cells(case: Case, rule: Rule) -> list[Cell]:
        return [
            "–" if rests_on_rejected_fit(case) else limit_cell(voice, case, rule),
            *([probability_cell(voice, case, rule)] if risks else []),
        ]

    def headings(limit: str) -> list[str]:
        return [limit, voice("limits.probability")] if risks else [limit]

    def across(case: Case) -> Rows:
        return [[cell for rule in shown for cell in cells(case, rule)]]

    if len(cases) == 1:
        header = voice.each("limits", "rule objective") + headings(voice("limits.limit"))
        rows: Rows = [
            [voice(f"rules.{r}"), voice(f"rules.{r}_objective"), *cells(cases[0], r)] for r in rules
        ]
        table = Table("key_limits", caption, header, rows)
    elif len(cases) == 2 and len(rules) > 3:
        header = [voice("limits.rule")]
        for name in map(namer(voice, cases), cases):
            header += headings(voice.labelled(name, voice("limits.limit_word")))
        rows = [[voice(f"rules.{r}"), *cells(cases[0], r), *cells(cases[1], r)] for r in rules]
        table = Table("key_limits", caption, header, rows)
    else:
        header = []
        for rule in shown:
            header += headings(voice("limits.limit_of", rule=voice(f"rules.{rule}")))
        table = case_table(voice, "key_limits", caption, header, cases, across)
        total += len(rules) - len(shown)
    table.notes += [voice("limits.key_in_part")] if total > len(cases) else []
    return table


def all_tables(voice: Voice, cases: list[Case]) -> dict[str, Table]:
    """Return the detailed tables by key, omitting any that would have no rows."""
    risks = any(rule_verdicts(case) for case in cases)
    growth = any(case.r_max is not None for case in cases)
    ranked = [name for name in INPUTS if any(name in c.uncertainty_shares for c in cases)]
    inputs = "abundance_source abundance nmin" + (" r_max_source r_max" if growth else "")
    inputs += " bycatch_source bycatch" if risks else ""
    limits = "rule percent limit" + (" probability common.mc_error verdict_header" if risks else "")
    in_force = "old_abundance old_nmin in_force rule new_limit change"
    layouts: dict[str, tuple[str, Callable[[Case], Rows]]] = {
        "limit_inputs": (inputs, partial(_inputs, voice, growth, risks)),
        "limits": (limits, partial(_limits, voice, risks)),
        "limits_in_force": (in_force, partial(_in_force, voice)),
        "past_catches": ("data.year catch certainly_over possibly_over", partial(_catches, voice)),
        "uncertainty": (" ".join(ranked), partial(_shares, voice, ranked)),
    }
    return {
        key: case_table(
            voice, key, voice(f"limits.{key}_caption"), voice.each("limits", header), of, rows
        )
        for key, (header, rows) in layouts.items()
        if (of := [case for case in cases if rows(case)])
    }


def _inputs(voice: Voice, growth: bool, risks: bool, case: Case) -> Rows:
    settings = case.settings
    row: list[Cell] = [
        described(voice, settings.abundance),
        abundance_shown(voice, case.abundance),
        abundance_shown(voice, case.nmin),
    ]
    if growth:
        row += [
            described(voice, settings.r_max if case.r_max is not None else None),
            voice.percent(case.r_max, 1),
        ]
    if risks:
        row += [described(voice, settings.bycatch), voice.count(mean_deaths(case))]
    return [row]


def _limits(voice: Voice, risks: bool, case: Case) -> Rows:
    rows: Rows = []
    for rule in case.settings.rules_in_use:
        rows.append(
            [
                voice(f"rules.{rule}"),
                voice.small_percent(case.of_rule(rule).percent / 100),
                limit_cell(voice, case, rule),
            ]
        )
        if probability := p_exceed(case, rule):
            rows[-1] += [
                voice.probability(probability),
                voice.nonzero_percent(probability.error, 1),
                voice(f"limits.{rule_verdicts(case)[rule]}"),
            ]
        elif risks:
            rows[-1] += ["–"] * 3
    return rows


def _in_force(voice: Voice, case: Case) -> Rows:
    if not case.settings.in_force:
        return []
    old = case.table(case.settings.in_force).rows[0]
    before = [voice.plain(old.get(name)) for name in ("abundance", "nmin", "limit")]
    rule = case.settings.main_rule
    change = voice.fixed(case.limit(rule) - old["limit"], 0 if old["limit"] >= 10 else 1)
    return [[*before, voice(f"rules.{rule}"), limit_cell(voice, case, rule), change]]


def _catches(voice: Voice, case: Case) -> Rows:
    rows: Rows = []
    for row in case.table(case.settings.catches).rows if case.settings.catches else ():
        found = {rule: catch_against(row, case.limit(rule)) for rule in case.settings.rules_in_use}
        catch = voice.span(voice.plain(row["low"]), voice.plain(row["high"]))
        rows.append([voice.year(row["year"]), catch])
        for kind in ("over", "across"):
            rows[-1].append(
                ", ".join(voice(f"rules.{r}") for r in found if found[r] == kind) or "–"
            )
    return rows


def _shares(voice: Voice, names: list[str], case: Case) -> Rows:
    shares = case.uncertainty_shares
    return [[voice.percent(shares.get(name)) for name in names]] if shares else []


def rules_of(cases: list[Case]) -> list[Rule]:
    """Return the rules that any of these cases uses, in order of first appearance."""
    return list(dict.fromkeys(rule for case in cases for rule in case.settings.rules_in_use))


def limit_and_deaths(voice: Voice, case: Case, rule: Rule) -> tuple[Number, Number]:
    """Return the limit and the mean mortality, rounded as agencies round them.

    Digits are added where rounding would hide which of the two is higher.
    """
    limit, deaths = computed_limit(case, rule), mean_deaths(case)
    limit_places, death_places = places_for_count(limit or 0), places_for_count(deaths or 0)
    if limit is None:
        return MISSING, voice.fixed(deaths, death_places)
    # OSPAR publishes whole animals, rounded down.
    shown = math.floor(limit) if case.settings.regime == "ospar" and limit > 10 else limit
    while deaths is not None and not math.isclose(limit, deaths):
        printed_margin = rounded(shown, limit_places) - rounded(deaths, death_places)
        places = max(limit_places, death_places)
        if printed_margin * (limit - deaths) > 0 or places >= _MOST_PLACES:
            break
        if limit_places == death_places:
            places += 1
        shown = limit
        limit_places = death_places = places
    return replace(voice.fixed(shown, limit_places), value=limit), voice.fixed(deaths, death_places)


def limit_shown(voice: Voice, status: LimitStatus) -> Number:
    """Return the formatted limit, as a range if it differs among growth rates."""
    if not status.has_limit:
        return MISSING
    cells = sorted((limit_cell(voice, c, status.rule) for c in status.cases), key=lambda n: n.value)
    return Number(voice.span(cells[0], cells[-1]), cells[0].value, cells[0].pattern)


def deaths_shown(voice: Voice, status: LimitStatus) -> Number:
    """Return the mean mortality, with enough digits to distinguish it from the limit."""
    return limit_and_deaths(voice, status.case, status.rule)[1]


def probability_shown(voice: Voice, status: LimitStatus) -> str:
    """Return the probability of exceeding the limit, as a range if it differs among cases."""
    if not (probabilities := status.probabilities):
        return MISSING.text
    return voice.span(voice.probability(probabilities[0]), voice.probability(probabilities[-1]))


def limit_cell(voice: Voice, case: Case, rule: Rule) -> Number:
    """Return one case's formatted limit, in whole animals unless a share divides them."""
    if rule.whole_animals and not case.settings.share:
        return voice.fixed(computed_limit(case, rule))
    return limit_and_deaths(voice, case, rule)[0]


def probability_cell(voice: Voice, case: Case, rule: Rule) -> Cell:
    """Return the probability of exceeding a limit, or the word for an undetermined verdict."""
    if rule_verdicts(case).get(rule) == UNDETERMINED:
        return voice("common.undetermined")
    return voice.probability(p_exceed(case, rule))

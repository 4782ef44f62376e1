"""The tables of the mortality limits."""

from collections.abc import Callable
from functools import partial

from bycatch_risk.report.case_blocks import case_table, described, leading, namer
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.limits.outcomes import (
    INPUTS,
    Case,
    catch_against,
    judged_chance,
    key_chance,
    limit_cell,
    rule_verdicts,
    rules_of,
)
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import linked_fit

MOST_IN_BRIEF = 8


def key_table(voice: Voice, cases: list[Case]) -> Table:
    total = len(cases)
    cases = cases if total <= MOST_IN_BRIEF else leading(cases)[:MOST_IN_BRIEF]
    rules, risks = rules_of(cases), any(rule_verdicts(case) for case in cases)
    shown = rules[:4] if len(cases) > 2 else rules
    caption = voice("limits.key_caption_risks" if risks else "limits.key_caption")

    def cells(case: Case, rule: str) -> list[Cell]:
        fit = linked_fit(case, case.settings.abundance)
        return [
            "–" if fit and rejections(fit) else limit_cell(voice, case, rule),
            *([key_chance(voice, case, rule)] if risks else []),
        ]

    def headings(limit: str) -> list[str]:
        return [limit, voice("limits.chance")] if risks else [limit]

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
    if len(cases) > 1:
        table.notes = [
            f"{sentence(voice(f'rules.{rule}_plain'))}. "
            + voice.labelled(voice("limits.objective"), f"{voice(f'rules.{rule}_objective')}.")
            for rule in shown
        ]
    table.notes += [voice("limits.key_in_part")] if total > len(cases) else []
    return table


def tables(voice: Voice, cases: list[Case]) -> dict[str, Table]:
    risks = any(rule_verdicts(case) for case in cases)
    growth = any("r_max" in case for case in cases)
    ranked = [name for name in INPUTS if any(f"uncertainty_share_{name}" in c for c in cases)]
    inputs = "abundance_source abundance nmin" + (" r_max_source r_max" if growth else "")
    inputs += " bycatch_source bycatch" if risks else ""
    limits = "rule percent limit" + (" chance common.mc_error verdict_header" if risks else "")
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
        # A figure that the user stated, and what follows from it by formula, is given in full.
        *(
            (voice.animals if case.estimate(n).error else voice.fixed)(case[n])
            for n in ("abundance", "nmin")
        ),
    ]
    if growth:
        row += [
            described(voice, settings.r_max if "r_max" in case else None),
            voice.percent(case["r_max"], 1),
        ]
    if risks:
        row += [described(voice, settings.bycatch), voice.animals(case["bycatch_mean"])]
    return [row]


def _limits(voice: Voice, risks: bool, case: Case) -> Rows:
    rows: Rows = []
    for rule in case.settings.rules or ():
        rows.append(
            [
                voice(f"rules.{rule}"),
                voice.small_percent(case[f"{rule}_percent"] / 100),
                limit_cell(voice, case, rule),
            ]
        )
        chance = judged_chance(case, rule)
        if rule_verdicts(case):
            rows[-1] += [
                voice.chance(chance, 1),
                voice.nonzero_percent(chance.error, 1),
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
    rule = case.settings.main_rule.name
    change = voice.fixed(case[f"{rule}_limit"] - old["limit"], 0 if old["limit"] >= 10 else 1)
    return [[*before, voice(f"rules.{rule}"), limit_cell(voice, case, rule), change]]


def _catches(voice: Voice, case: Case) -> Rows:
    rows: Rows = []
    for row in case.table(case.settings.catches).rows if case.settings.catches else ():
        found = {
            rule: catch_against(row, case[f"{rule}_limit"]) for rule in case.settings.rules or ()
        }
        catch = voice.span(voice.plain(row["low"]), voice.plain(row["high"]))
        rows.append([voice.year(row["year"]), catch])
        for kind in ("over", "across"):
            rows[-1].append(
                ", ".join(voice(f"rules.{r}") for r in found if found[r] == kind) or "–"
            )
    return rows


def _shares(voice: Voice, names: list[str], case: Case) -> Rows:
    keys = [f"uncertainty_share_{name}" for name in names]
    return [[voice.percent(case[key]) for key in keys]] if any(key in case for key in keys) else []

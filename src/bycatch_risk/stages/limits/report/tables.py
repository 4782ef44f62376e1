"""The tables of the mortality limits."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import RULES
from bycatch_risk.report.answers import answer, bad_news
from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    leading,
    namer,
)
from bycatch_risk.report.document import Cell, Mark, Number, Rows, Table
from bycatch_risk.report.numbers import places_for_animals, rounded
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import UNDETERMINED, Doubt
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.limits.bridge import typed
from bycatch_risk.stages.limits.law import CATEGORY, GOAL, STRATEGIC, Deaths, deaths_in
from bycatch_risk.stages.limits.regimes import REGIME_RULES
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.stages.rejections import rejections
from bycatch_risk.stages.stock_fit.fits import linked_fit
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source

Case = StoredCase[Limits]
MOST_RULES = 4
ANSWERS = {"exceeded": "unlikely", "at_risk": "perhaps", "within": "likely"}
MOST_IN_BRIEF = 8
INPUTS = ("r_max", "abundance", "bycatch")
NO_DEATHS = ""
GRAVITY = ("exceeded", "at_risk", UNDETERMINED, NO_DEATHS, "within")  # the gravest first


@dataclass(frozen=True)
class Standing:
    cases: list[Case]  # several, if the stock was run at several growth rates
    rule: str

    @property
    def case(self) -> Case:
        """That with the lowest limit."""
        return min(self.cases, key=lambda case: case[f"{self.rule}_limit"])

    @property
    def stock(self) -> str:
        return self.case.key.subject

    @property
    def verdict(self) -> str:
        found = {rule_verdicts(case).get(self.rule, NO_DEATHS) for case in self.cases}
        if len(found) == 1:
            return found.pop()
        return "at_risk" if found & {"exceeded", "at_risk"} else UNDETERMINED

    @property
    def limit(self) -> float:
        """NaN where there is none, or it rests on a fit that the surveys reject."""
        fit = linked_fit(self.case, self.case.settings.abundance)
        return math.nan if fit and rejections(fit) else self.case[f"{self.rule}_limit"]

    @property
    def has_limit(self) -> bool:
        return not math.isnan(self.limit)

    @property
    def highest_limit(self) -> float:
        return max(case[f"{self.rule}_limit"] for case in self.cases)

    @property
    def load(self) -> float:
        """Deaths over the limit."""
        deaths = self.case["bycatch_mean"]
        return deaths / self.limit if self.limit else math.inf if deaths > 0 else deaths

    @property
    def least_chance(self) -> float:
        return min(judged_chance(case, self.rule).value for case in self.cases)

    def _doubts(self) -> list[Doubt]:
        return [
            doubt
            for doubt in self.case.doubts
            if self.rule in doubt.overturns
            or (doubt.outcome and self.rule in doubt.outcome.details.values())
        ]

    @property
    def deadliest_doubt(self) -> Doubt | None:
        readings = (doubt for doubt in self._doubts() if "deaths" in doubt.reason.details)
        return max(readings, key=lambda doubt: float(doubt.reason.details["deaths"]), default=None)

    @property
    def other_deaths(self) -> float | None:
        """The most that another reading of the data gives."""
        return float(doubt.reason.details["deaths"]) if (doubt := self.deadliest_doubt) else None

    @property
    def other_limit(self) -> float | None:
        """The lowest that another reading gives, if it is lower."""
        limits = [
            float(doubt.outcome.details[f"{which}limit"])
            for doubt in self._doubts()
            for which in ("", "other_")
            if doubt.outcome
            and doubt.outcome.code.startswith("chance")
            and doubt.outcome.details.get(f"{which}rule") == self.rule
        ]
        return min((limit for limit in limits if limit < 0.99 * self.limit), default=None)

    def limit_shown(self, voice: Voice) -> Number:
        if not self.has_limit:
            return voice.fixed(math.nan)
        cells = sorted((limit_cell(voice, c, self.rule) for c in self.cases), key=lambda n: n.value)
        return Number(voice.span(cells[0], cells[-1]), cells[0].value, cells[0].pattern)

    def deaths_shown(self, voice: Voice) -> Number:
        return limit_and_deaths(voice, self.case, self.rule)[1]

    def chance_shown(self, voice: Voice) -> str:
        chances = sorted(judged_chance(case, self.rule) for case in self.cases)
        return voice.span(voice.chance(chances[0]), voice.chance(chances[-1]))


def mark(voice: Voice, standing: Standing) -> Mark:
    if standing.verdict == "exceeded" and standing.has_limit:
        return bad_news(voice, standing.least_chance)
    return answer(voice, ANSWERS.get(standing.verdict, "unknown"))


def legal_rule(case: Case) -> str:
    return REGIME_RULES[case.settings.regime or ""][0].name


def legal_deaths(case: Case) -> Deaths:
    return deaths_in(case["bycatch_mean"], typed(deaths_source(case, case.settings.bycatch)))


def share_of_limit(case: Case, deaths: float) -> float:
    return deaths / case[f"{legal_rule(case)}_limit"]


def critical_size(voice: Voice, case: Case) -> Cell:
    size = case["critical_nmin"]
    return voice.fixed(math.ceil(size - 1e-9) if math.isfinite(size) else size)


def legal_table(voice: Voice, cases: list[Case], key: str = "legal_status") -> Table:
    """A row for each stock, with those furthest over their limit first."""
    domestic = any(STRATEGIC in case.verdicts for case in cases)
    unsurveyed = any("critical_nmin" in case and "nmin" not in case for case in cases)

    def row(case: Case) -> Rows:
        rule, own = legal_rule(case), case.settings.pbr_of(case.settings.legal_rule)
        factor = own.recovery_factor if rule == "mpbr" else case["recovery_factor"]
        cells: list[Cell] = [voice.fixed(case["nmin"])]
        cells += [critical_size(voice, case)] if unsurveyed else []
        cells += [voice.plain(own.r_max), voice.plain(factor), *limit_and_deaths(voice, case, rule)]
        cells.append(key_chance(voice, case, rule))
        for question in (STRATEGIC, GOAL) if domestic else ():
            cells.append(_word(voice, case.verdicts.get(question)))
        return [cells]

    header = (
        "nmin" + (" critical_nmin" if unsurveyed else "") + " pbr_r_max factor limit deaths chance"
    )
    header += " strategic goal" if domestic else ""
    caption = voice("limits.legal_caption")
    table = case_table(
        voice, key, caption, voice.each("limits", header), _gravest_first(cases), row
    )
    table.printed = True
    table.notes = [voice("limits.legal_note")] + (
        [voice("limits.critical_note")] if unsurveyed else []
    )
    return table


def _gravest_first(cases: list[Case]) -> list[Case]:
    def gravity(case: Case) -> float:
        share = share_of_limit(case, case["bycatch_mean"])
        return 1.0 if math.isnan(share) else share  # unknown comes next after exceeded

    if len({case.key.subject for case in cases}) == 1:
        return cases
    return sorted(cases, key=gravity, reverse=True)


def legal_key_table(voice: Voice, cases: list[Case]) -> Table:
    shown = cases if len(cases) <= MOST_IN_BRIEF else _gravest_first(leading(cases))
    table = legal_table(voice, shown[:MOST_IN_BRIEF], "key_limits")
    table.notes += [voice("limits.key_in_part")] if len(table.rows) < len(cases) else []
    return table


def _word(voice: Voice, verdict: str | None) -> str:
    return voice(f"limits.word_{verdict}") if verdict else "–"


def category_tables(voice: Voice, cases: list[Case]) -> list[Table]:
    def rows(case: Case) -> Rows:
        return [
            [
                voice.label(name),
                voice.animals(mean),
                voice.small_percent(share_of_limit(case, mean)),
                _word(voice, case.verdicts[CATEGORY + name]),
            ]
            for name, mean in legal_deaths(case).by_fishery.items()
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


def all_tables(voice: Voice, cases: list[Case]) -> dict[str, Table]:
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


def rules_of(cases: list[Case]) -> list[str]:
    return list(dict.fromkeys(rule for case in cases for rule in case.settings.rules or ()))


def rule_verdicts(case: Case) -> dict[str, str]:
    """Without the regime's own."""
    return {q: verdict for q, verdict in case.verdicts.items() if q in (case.settings.rules or ())}


def _places_in_law(count: float) -> int:
    return 0 if count > 10 or not count else 1 if count > 1 else 2


def limit_and_deaths(voice: Voice, case: Case, rule: str) -> tuple[Number, Number]:
    """Under a regime, as agencies round them. They get more digits where rounding would mislead."""
    limit, deaths = case[f"{rule}_limit"], case["bycatch_mean"]
    places = list(
        map(_places_in_law if case.settings.regime else places_for_animals, (limit, deaths))
    )
    # OSPAR publishes whole animals, rounded down.
    shown = math.floor(limit) if case.settings.regime == "ospar" and limit > 10 else limit
    while max(places) < 6 and not math.isnan(limit + deaths) and not math.isclose(limit, deaths):
        if (rounded(shown, places[0]) - rounded(deaths, places[1])) * (limit - deaths) > 0:
            break
        shown, places = limit, [min(places) + 1 if places[0] == places[1] else max(places)] * 2
    return replace(voice.fixed(shown, places[0]), value=limit), voice.fixed(deaths, places[1])


def limit_cell(voice: Voice, case: Case, rule: str) -> Number:
    if RULES[rule].whole_animals:
        return voice.fixed(case[f"{rule}_limit"])
    return limit_and_deaths(voice, case, rule)[0]


def catch_against(row: dict[str, float], limit: float) -> str:
    return "over" if row["low"] > limit else "under" if row["high"] <= limit else "across"


def judged_chance(case: Case, rule: str) -> Estimate:
    """For a share of N, the worse of the chances without and with the error in abundance."""
    names = [name for name in (f"{rule}_p_exceed", f"{rule}_p_exceed_true_N") if name in case]
    return max(map(case.estimate, names), default=Estimate(math.nan))


def key_chance(voice: Voice, case: Case, rule: str) -> Cell:
    if rule_verdicts(case).get(rule) == UNDETERMINED:
        return voice("common.undetermined")
    return voice.chance(judged_chance(case, rule))


def weakest_input(case: Case, among: tuple[str, ...] = INPUTS) -> str:
    """That which adds most uncertainty, if any was ranked."""
    shares = {name: case[key] for name in among if (key := f"uncertainty_share_{name}") in case}
    return max(shares, key=lambda name: shares[name], default="")


def standings(cases: list[Case]) -> list[Standing]:
    """Of one stock: first the limit that the headline speaks of, then the gravest."""
    settings = cases[0].settings
    found = [Standing(cases, rule) for rule in settings.rules or ()]
    # Of two that are exceeded the higher says more, and of two that are met the lower.
    found.sort(
        key=lambda s: (GRAVITY.index(s.verdict), -s.limit if s.verdict == "exceeded" else s.limit)
    )
    first: str
    if settings.regime:
        first = REGIME_RULES[settings.regime][0].name
    elif settings.in_force or RULES[settings.main_rule.name].leads:
        first = settings.main_rule.name
    elif "pbr" in (settings.rules or ()):
        first = "pbr"
    else:
        first = next((s for s in found if not RULES[s.rule].is_goal), found[0]).rule
    return sorted(found, key=lambda standing: standing.rule != first)

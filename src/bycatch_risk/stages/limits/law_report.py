"""What the report says under a regime: always an indication, and never an agency's finding."""

import math
from collections import Counter
from functools import partial

from bycatch_risk.report.case_blocks import case_table, grouped, leading, said_once
from bycatch_risk.report.document import Block, Cell, Paragraph, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.bridge import typed
from bycatch_risk.stages.limits.law import CATEGORY, GOAL, STRATEGIC, Deaths, deaths_in
from bycatch_risk.stages.limits.outcomes import Case, key_chance, limit_and_deaths, rule_verdicts
from bycatch_risk.stages.limits.regimes import LISTED, REGIME_RULES
from bycatch_risk.stages.limits.tables import MOST_IN_BRIEF
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source

_MOST_TOLD = 2  # stocks that get sentences of their own


def _rule(case: Case) -> str:
    return REGIME_RULES[case.settings.regime or ""][0].name


def _deaths(case: Case) -> Deaths:
    return deaths_in(case["bycatch_mean"], typed(deaths_source(case, case.settings.bycatch)))


def _share(case: Case, deaths: float) -> float:
    return deaths / case[f"{_rule(case)}_limit"]


def findings(voice: Voice, cases: list[Case]) -> list[str]:
    if len(cases) <= _MOST_TOLD:
        said = said_once(voice, cases, lambda case: [_standing(voice, case)])
        return said + said_once(voice, cases, partial(fisheries, voice))
    over = sum(_share(case, case["bycatch_mean"]) > 1 for case in cases)
    unknown = sum(
        rule_verdicts(case).get(_rule(case), UNDETERMINED) == UNDETERMINED for case in cases
    )
    said = [voice("limits.stocks_over", over=over, total=len(cases), unknown=unknown)]
    return said + strategic_count(voice, cases)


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


def _standing(voice: Voice, case: Case) -> str:
    settings, rule = case.settings, _rule(case)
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


def critical_size(voice: Voice, case: Case) -> Cell:
    size = case["critical_nmin"]
    return voice.fixed(math.ceil(size - 1e-9) if math.isfinite(size) else size)


def fisheries(voice: Voice, case: Case) -> list[str]:
    if not (case.settings.abundance and case.settings.bycatch):
        return []
    deaths, said = _deaths(case), []
    if goal := case.verdicts.get(GOAL):
        share = voice.small_percent(_share(case, deaths.fishing))
        said.append(voice(f"limits.goal_{goal}", share=share))
    named = [name for name in deaths.by_fishery if CATEGORY + name in case.verdicts]
    ranked = sorted(named, key=lambda name: -deaths.by_fishery[name])
    for verdict, names in grouped(ranked, lambda name: case.verdicts[CATEGORY + name]).items():
        said.append(
            voice(f"limits.category_{verdict}", fisheries=voice.join(map(voice.label, names), 4))
        )
    return [" ".join(said)] if said else []


def summary(voice: Voice, cases: list[Case], key: str = "legal_status") -> Table:
    """A row for each stock, with those furthest over their limit first."""
    domestic = any(STRATEGIC in case.verdicts for case in cases)
    unsurveyed = any("critical_nmin" in case and "nmin" not in case for case in cases)

    def row(case: Case) -> Rows:
        rule, own = _rule(case), case.settings.pbr_of(case.settings.legal_rule)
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
        share = _share(case, case["bycatch_mean"])
        return 1.0 if math.isnan(share) else share  # unknown comes next after exceeded

    if len({case.key.subject for case in cases}) == 1:
        return cases
    return sorted(cases, key=gravity, reverse=True)


def key_table(voice: Voice, cases: list[Case]) -> Table:
    shown = cases if len(cases) <= MOST_IN_BRIEF else _gravest_first(leading(cases))
    table = summary(voice, shown[:MOST_IN_BRIEF], "key_limits")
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
                voice.small_percent(_share(case, mean)),
                _word(voice, case.verdicts[CATEGORY + name]),
            ]
            for name, mean in _deaths(case).by_fishery.items()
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


def methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def standing(case: Case) -> list[str]:
        if case.settings.regime == "ospar":
            return []
        status = case.settings.status or "unknown"
        taxon = voice(f"limits.taxon_{case.settings.taxon}")
        return [
            voice("limits.method_standing", taxon=taxon, status=voice(f"limits.status_{status}"))
        ]

    regimes = dict.fromkeys(case.settings.regime for case in cases)
    texts = [
        *(voice(f"limits.method_{regime}") for regime in regimes),
        *said_once(voice, cases, standing),
    ]
    return list(map(Paragraph, texts))

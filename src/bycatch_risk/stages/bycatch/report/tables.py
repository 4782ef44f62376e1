"""The tables of the yearly deaths."""

import numpy as np

from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch

Case = StoredCase[Bycatch]


def observed_total(case: Case, suffix: str, year: int) -> float:
    """Beside other sources, or raised, the observers' own estimate is not the total."""
    name = "observed" if case.parts("observed") else "total"
    return case.part(name + suffix, year)


def years_shown(voice: Voice, case: Case) -> str:
    return voice.years(case.facts["death_years"])


def totals_shown(voice: Voice, case: Case) -> dict[str, Cell]:
    names = {"mean": "total_mean", "median": "total_p50", "low": "total_p025", "high": "total_p975"}
    return {word: voice.animals(case[quantity]) for word, quantity in names.items()}


def summary_rows(voice: Voice, case: Case) -> Rows:
    return [
        [
            years_shown(voice, case),
            *totals_shown(voice, case).values(),
            voice.fixed(case["total_cv"], 2),
        ]
    ]


def type_rows(voice: Voice, case: Case) -> Rows:
    means = case.parts("type_mean")
    total = sum(means.values()) or np.nan
    return [
        [voice.label(name), voice.animals(mean), voice.percent(mean / total)]
        for name, mean in means.items()
    ]


def yearly_rows(voice: Voice, case: Case) -> Rows:
    rows: Rows = []
    for year in map(int, case.parts("deaths_seen")):
        coverage, seen = case.part("coverage", year), case.part("deaths_seen", year)
        totals = [observed_total(case, suffix, year) for suffix in ("", "_low", "_high")]
        rows.append(
            [
                voice.year(year),
                voice.small_percent(coverage),
                voice.fixed(seen),
                *map(voice.animals, totals),
            ]
        )
    return rows


def sources_table(voice: Voice, cases: list[Case]) -> Table:
    def rows(case: Case) -> Rows:
        means, found = case.parts("source_mean"), []
        for name in sorted(means, key=lambda name: -means[name]):
            years = case.facts["source_years"][name]
            cells: list[Cell] = [
                voice.label(name),
                voice.years(years) if years else "–",
                voice.animals(means[name]),
                voice.fixed(case.part("source_cv", name), 2),
                voice.percent(means[name] / case["total_mean"]) if case["total_mean"] else "–",
                voice.clauses(_remarks(voice, case, name)) or "–",
            ]
            found.append(cells)
        for name in (name for name in case.facts["by_source"] if name not in means):
            found.append([voice.label(name), "–", "–", "–", "–", voice("bycatch.not_counted")])
        return found

    header = voice.each(
        "bycatch", "data.source monitored common.deaths_a_year common.cv share remark"
    )
    return case_table(
        voice, "bycatch_by_source", voice("bycatch.sources_caption"), header, cases, rows
    )


def _remarks(voice: Voice, case: Case, source: str) -> list[str]:
    remarks = []
    if share := case.settings.found.get(source):
        remarks.append(voice("bycatch.raised", share=described(voice, share)))
    kinds = {
        "minimum": case.settings.is_minimum(source),
        "no_fishery": source in case.facts["not_fisheries"],
        "carried": not case.facts["source_years"][source],
    }
    return remarks + [voice(f"bycatch.{kind}") for kind, applies in kinds.items() if applies]

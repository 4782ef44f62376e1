"""The tables of the yearly deaths."""

import math
from itertools import zip_longest

from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Cell, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.bycatch.settings import STRATUM, Term

Case = BycatchResults
_Z95 = 1.959964


def years_shown(voice: Voice, case: Case) -> str:
    """Return the years that the mean covers, formatted for the report."""
    return voice.years(case.covered_years)


def totals_shown(voice: Voice, case: Case) -> dict[str, Cell]:
    """Return the mean, median and 95% limits of annual mortality, formatted for the report.

    If no death was observed, the upper limit is that for a count of zero.
    """
    low, median, high = map(voice.count, case.total)
    return {
        "mean": voice.count(case.mean_deaths.value),
        "median": median,
        "low": low,
        "high": voice.count(case.unseen_upper_limit) if case.none_seen else high,
    }


def summary_rows(voice: Voice, case: Case) -> Rows:
    """Return one row with the years and the mean, median, 95% limits and CV of the mortality."""
    return [
        [
            years_shown(voice, case),
            *totals_shown(voice, case).values(),
            voice.fixed(case.total_cv, 2),
        ]
    ]


def type_rows(voice: Voice, case: Case) -> Rows:
    """Return a row for each fishing type, with its mean annual bycatch and share of the total."""
    means = case.type_means
    total = sum(means.values())
    return [
        [voice.label(name), voice.count(mean), voice.percent(mean / total if total else None)]
        for name, mean in means.items()
    ]


def yearly_rows(voice: Voice, case: Case, with_ratio: bool = False) -> Rows:
    """Return a row for each year, with its coverage, observed deaths, estimate and interval."""
    return [
        [
            voice.year(year),
            voice.small_percent(observed.coverage),
            voice.plain(observed.deaths_seen),
            *map(voice.count, (observed.deaths, observed.low, observed.high)),
            *([voice.count(case.ratio_totals.get(str(year)))] if with_ratio else []),
        ]
        for year, observed in case.observed_years.items()
    ]


def breakdown_table(voice: Voice, cases: list[Case]) -> Table | None:
    """Return the deaths by each column of the strata, with the largest first."""

    def rows(case: Case) -> Rows:
        total = case.mean_deaths.value
        return [
            [
                voice("data.stratum") if level["column"] == STRATUM else level["column"],
                voice.label(level["value"]),
                voice.count(level["deaths"]),
                voice.percent(level["deaths"] / total),
                voice.percent(level["effort_share"]),
            ]
            for level in case.breakdown or ()
        ]

    if not (divided := [case for case in cases if case.breakdown and case.mean_deaths.value]):
        return None
    header = voice.each("bycatch", "by value common.deaths_a_year share_of_deaths share_of_effort")
    caption = voice("bycatch.breakdown_caption")
    return case_table(voice, "bycatch_by_stratum", caption, header, divided, rows)


def effects_table(voice: Voice, cases: list[Case]) -> Table | None:
    """Return the model's fixed effects as rate ratios with 95% intervals, if it has any."""

    def rows(case: Case) -> Rows:
        return [
            [
                effect_name(voice, term),
                *(voice.digits(math.exp(value + z * se), 2) for z in (0, -_Z95, _Z95)),
                voice.within(value, se),
                voice.within(se, se),
            ]
            for term, value, se in case.effects.values()
        ]

    if not any(case.effects for case in cases):
        return None
    header = voice.each("bycatch", "effect rate_ratio common.low95 common.high95 coefficient se")
    caption = voice("bycatch.effects_caption")
    return case_table(voice, "bycatch_effects", caption, header, cases, rows)


def effect_name(voice: Voice, term: Term) -> str:
    """Return the label of an effect: a level against its reference, or one unit of a covariate."""
    if term.level is None or term.reference is None:
        return voice("bycatch.effect_per_unit", column=term.column)
    levels = {"level": voice.label(term.level), "reference": voice.label(term.reference)}
    return voice("bycatch.effect_of_level", column=term.column, **levels)


def check_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the observed and expected numbers of trips, by the number of deaths on a trip."""

    def rows(case: Case) -> Rows:
        classes, found = case.count_check, []
        for each, following in zip_longest(classes, classes[1:]):
            fewest = each["fewest"]
            cells: list[Cell] = [
                voice.span(fewest, following["fewest"] - 1) if following else f"≥{fewest}",
                voice.fixed(each["observed"]),
                voice.count(each["expected"]),
                voice.span(voice.fixed(each["low"]), voice.fixed(each["high"])),
            ]
            found.append(cells)
        return found

    header = voice.each("bycatch", "deaths_per_trip trips_observed trips_expected trips_simulated")
    caption = voice("bycatch.check_caption")
    return case_table(voice, "bycatch_model_check", caption, header, cases, rows)


def sources_table(voice: Voice, cases: list[Case]) -> Table:
    """Return the table of mean annual mortality by source, including sources not in the total."""

    def rows(case: Case) -> Rows:
        means, found = case.source_means, []
        for name in sorted(means, key=lambda name: -means[name]):
            years = case.source_years[name]
            cells: list[Cell] = [
                voice.label(name),
                voice.years(years) if years else "–",
                voice.count(means[name]),
                voice.fixed(case.source_cvs.get(name), 2),
                voice.percent(means[name] / case.mean_deaths.value)
                if case.mean_deaths.value
                else "–",
                voice.clauses(_remarks(voice, case, name)) or "–",
            ]
            found.append(cells)
        for name, mean in case.set_aside.items():
            found.append(
                [voice.label(name), "–", voice.count(mean), "–", "–", voice("bycatch.set_aside")]
            )
        for name in (name for name in case.history if name not in means):
            ended = case.settings.source(name).ended
            remark = voice("bycatch.ended", year=ended) if ended else voice("bycatch.not_counted")
            found.append([voice.label(name), "–", "–", "–", "–", remark])
        return found

    header = voice.each(
        "bycatch", "data.source monitored common.deaths_a_year common.cv share remark"
    )
    return case_table(
        voice, "bycatch_by_source", voice("bycatch.sources_caption"), header, cases, rows
    )


def _remarks(voice: Voice, case: Case, source: str) -> list[str]:
    remarks = []
    stated = case.settings.source(source)
    if stated.ended:
        remarks.append(voice("bycatch.ended", year=stated.ended))
    if share := stated.found:
        remarks.append(voice("bycatch.raised", share=described(voice, share)))
    kinds = {
        "self_reported": case.settings.is_self_reported(source),
        "uncounted": not stated.counted,
        "minimum": case.settings.is_minimum(source),
        "no_fishery": source in case.not_fisheries,
        "carried": not case.source_years[source],
    }
    return remarks + [voice(f"bycatch.{kind}") for kind, applies in kinds.items() if applies]

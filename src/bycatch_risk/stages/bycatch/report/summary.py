"""What page one takes from the annual mortality."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bycatch_risk.report.answers import only_an_estimate
from bycatch_risk.report.document import Cell, Figure, KeyFigure
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.bycatch.claims import notable_change
from bycatch_risk.stages.bycatch.report.tables import totals_shown
from bycatch_risk.stages.bycatch.results import BycatchResults, MortalityResults

Case = BycatchResults


def mortality_term(voice: Voice, source: MortalityResults[Any] | None) -> str:
    """Return "bycatch" where only fisheries are counted, and else "human-caused mortality"."""
    is_bycatch = source is None or (isinstance(source, Case) and not source.not_fisheries)
    return voice("bycatch.term_bycatch" if is_bycatch else "bycatch.term_human")


def findings(voice: Voice, lead: list[Case], said: list[str], drawn: list[Figure]) -> list[Finding]:
    """Return the findings for page one: the estimate of each stock, and a lone stock's caveats.

    `said` and `drawn` are the chapter's sentences and figures. Page one reuses the first of each.
    """
    picture = replace(drawn[0], height=2.3, phone_height=2.8) if drawn else None
    if len(lead) > 1:
        total = voice.count(sum(case.mean_deaths.value for case in lead))
        text = voice("bycatch.head_many", total=total, count=len(lead))
        rows = [
            Finding(Severity.RESULT, stock=case.key.subject, figures=(_key_figure(voice, case),))
            for case in lead
        ]
        return [*only_an_estimate(voice, text, picture=picture), *rows]
    (case,) = lead
    found = only_an_estimate(voice, said[0], _key_figure(voice, case), picture=picture)
    if blind := case.blind_stratum:
        action = Action(voice("bycatch.step_blind", **blind.details))
        text = voice("bycatch.alarm_blind", **blind.details)
        found.append(Finding(Severity.ALARM, text, "warn", actions=(action,)))
    return [*found, *changes_in_mortality(voice, case)]


def _key_figure(voice: Voice, case: Case) -> KeyFigure:
    totals = totals_shown(voice, case)
    return mortality_figure(voice, case, totals["mean"], totals["low"], totals["high"])


def mortality_figure(
    voice: Voice, source: MortalityResults[Any] | None, mean: Cell, low: Cell, high: Cell
) -> KeyFigure:
    """Return the annual mortality as a key figure. A minimum has no interval."""
    detail = voice("common.interval_of", interval=voice.span(low, high))
    if source and source.reasons_for_minimum:
        detail = voice("bycatch.a_minimum")
    elif str(low) == str(high):
        detail = voice("bycatch.no_error")
    name = voice("bycatch.key_mean" if source else "common.deaths_a_year")
    if isinstance(source, Case) and source.serious_injuries:
        name = voice("bycatch.key_with_injuries")
        detail = voice.clauses(
            [voice("bycatch.key_injuries", injuries=source.serious_injuries), detail]
        )
    return KeyFigure(
        name,
        mean,
        detail,
        column=voice("limits.deaths"),
    )


def changes_in_mortality(voice: Voice, case: MortalityResults[Any]) -> Iterator[Finding]:
    """Yield a caveat if the latest years differ clearly from the mean."""
    if case.has_deaths and (change := notable_change(case)):
        mean = {"mean": case.mean_deaths.value, "years": voice.years(case.covered_years)}
        text = voice(f"bycatch.finding_{change.note.code}", **change.note.details, **mean)
        fix = voice.fix("bycatch", change.note)
        yield Finding(Severity.SERIOUS, sentence(text), fix=fix, cause=change.note.code)


def largest_source(voice: Voice, case: Case) -> str:
    """Return a sentence on the largest source and its share, or "" if there is no comparison."""
    means = case.source_means
    if len(means) < 2 or not case.mean_deaths.value:
        return ""
    name = max(means, key=lambda name: means[name])
    share = voice.percent(means[name] / sum(means.values()))
    return voice("bycatch.largest_source", source=voice.label(name), share=share)

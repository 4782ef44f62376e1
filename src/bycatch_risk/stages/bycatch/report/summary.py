"""What page one takes from the yearly deaths."""

from dataclasses import replace
from typing import Any

from bycatch_risk.report.answers import only_a_figure
from bycatch_risk.report.chapter import Alarm, Chapter, Status
from bycatch_risk.report.document import Figure, Mark
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.claims import notable_change
from bycatch_risk.stages.bycatch.report.tables import totals_shown, years_shown
from bycatch_risk.stages.bycatch.results import BycatchResults, MortalityResults

Case = BycatchResults


def add_page_one(
    result: Chapter, voice: Voice, lead: list[Case], said: list[str], drawn: list[Figure]
) -> None:
    for case in lead:
        totals = totals_shown(voice, case)
        given = Mark(str(totals["mean"]), "plain")
        key = "bycatch.basis_counted" if case.reasons_for_minimum else "bycatch.basis"
        basis = voice(key, years=years_shown(voice, case), **totals)
        topic = voice("common.deaths_a_year")
        result.statuses.append(
            Status(case.key.subject, voice("bycatch.question"), given, basis, topic)
        )
    total = voice.animals(sum(case.mean_deaths.value for case in lead))
    headline = (
        said[0] if len(lead) == 1 else voice("bycatch.head_many", total=total, count=len(lead))
    )
    result.advice = only_a_figure(voice, headline)
    if len(lead) == 1 and (blind := lead[0].blind_stratum):
        details = blind.details
        result.alarms = [
            Alarm(voice("bycatch.alarm_blind", **details), voice("bycatch.step_blind", **details))
        ]
    result.picture = replace(drawn[0], height=2.1, phone_height=2.8) if drawn else None
    if not any(record.key.stage == "limits" for record in lead[0].results.records):
        result.findings = said[:2]  # the limits report the deaths themselves
        result.alerts = changes_in_deaths(voice, lead[0]) if len(lead) == 1 else []


def changes_in_deaths(voice: Voice, case: MortalityResults[Any]) -> list[str]:
    if not (case.has_deaths and (change := notable_change(case))):
        return []
    mean = {"mean": case.mean_deaths.value, "years": voice.years(case.death_years)}
    return [voice(f"bycatch.finding_{change.note.code}", **change.note.details, **mean)]


def largest_source(voice: Voice, case: Case) -> str:
    means = case.source_means
    if len(means) < 2 or not case.mean_deaths.value:
        return ""
    name = max(means, key=lambda name: means[name])
    share = voice.percent(means[name] / sum(means.values()))
    return voice("limits.largest_source", source=voice.label(name), share=share)

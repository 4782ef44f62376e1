"""Finds what rests on made-up tables, and marks it so."""

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Figure, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import Results


def stages_behind(
    results: Results, stage: str | None, with_scenarios: bool = True
) -> set[str | None]:
    """Return this stage, and all that it draws on."""
    stages = {stage}
    for case in (case for case in reversed(results.records) if with_scenarios or case.is_base):
        if case.key.stage in stages:
            stages |= {link.stage for link in case.links}
            # A pooled estimate is copied into the settings, and so leaves no link.
            stages |= {"surveys"} if _is_pooled(case.settings) else set()
    return stages


def _is_pooled(settings: object) -> bool:
    return isinstance(settings, dict) and (
        "pooled_from" in settings or any(map(_is_pooled, settings.values()))
    )


def weakest_status(results: Results, stage: str | None = None) -> str:
    """Return the weakest made-up status of the tables behind a stage, or "" if none is made up.

    If `stage` is None, all of the assessment's tables are considered.
    """
    keys, stages = set(results.tables if stage is None else ()), stages_behind(results, stage)
    for case in results.records:
        if case.key.stage in stages:
            keys |= set(case.tables)
            settings = SECTIONS[case.key.stage].model_validate(case.settings)
            if any(q.survey_year is not None for _, q in find(settings, Uncertain)):
                keys |= {key for key, table in results.tables.items() if table.kind == "surveys"}
    statuses = {results.tables[key].status for key in keys}
    return next((status for status in MADE_UP if status in statuses), "")


def mark_made_up(chapter: Chapter, status: str, voice: Voice) -> None:
    """Note a made-up status in a chapter's captions, and stamp it on the figures."""
    pictures = [finding.picture for finding in chapter.findings]
    blocks = [*pictures, *chapter.options, *chapter.results, *chapter.diagnostics]
    for block in blocks if status else ():
        if isinstance(block, Table | Figure):
            block.caption += " " + voice(f"common.rests_on_{status}")
        if isinstance(block, Figure):
            block.stamp = voice(f"common.stamp_{status}")

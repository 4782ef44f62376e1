"""Has every case's verdicts face the alternatives that the user's own data allow.

This runs when all cases are done. So any stage's results can bear on any verdict, and yet no case
reruns for another's sake. A stage takes part by having a challenges.py.
"""

from collections.abc import Iterator

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.results.doubts import DOUBTS, WARNINGS, Doubt, surviving
from bycatch_risk.results.estimates import csv_bytes
from bycatch_risk.results.job import Files, json_bytes
from bycatch_risk.results.manifest import VERDICTS
from bycatch_risk.results.store import Results
from bycatch_risk.stages import STAGES, stage_has, stage_module
from bycatch_risk.stages.evidence import Evidence
from bycatch_risk.stages.limits.settings import Limits
from bycatch_risk.verdicts.thresholds import CLEAR


def _evidence(results: Results) -> Evidence:
    bases = [case for case in results.cases("limits", Limits) if case.family == BASE]
    stable = frozenset(case.key.subject for case in bases if case.settings.abundance_stable)
    return Evidence(results.manifest["year"], stable)


def _warnings_beyond_cases(results: Results) -> Iterator[tuple[str, ...]]:
    for table in results.tables.values():
        if table.status in MADE_UP:
            yield "inputs", table.name, BASE, table.status
        yield from (("inputs", table.name, BASE, note.code) for note in table.cautions)
    for row in results.estimates:
        if row.quantity == "p_declining" and row.value >= CLEAR:
            yield *row.key[:3], "surveys_decline"


def verdict_files(results: Results) -> Files:
    evidence, warnings = _evidence(results), list(_warnings_beyond_cases(results))
    verdicts: list[tuple[str, ...]] = []
    entries = []
    for stage in STAGES:
        module = stage_module(stage, "challenges") if stage_has(stage, "challenges") else None
        for case in results.cases(stage.name, SECTIONS[stage.name]):
            doubts: list[Doubt] = list(module.challenges(case, evidence)) if module else []
            verdicts += [
                (*case.key, *pair) for pair in surviving(case.unchallenged, doubts).items()
            ]
            notes = [*(doubt.reason for doubt in doubts), *case.flags]
            warnings += [(*case.key, note.code) for note in notes]
            if doubts:
                entries.append({"key": case.key, "doubts": [doubt.to_json() for doubt in doubts]})
    return {
        VERDICTS: csv_bytes([*CaseKey._fields, "question", "verdict"], verdicts),
        WARNINGS: csv_bytes([*CaseKey._fields, "code"], dict.fromkeys(warnings)),
        DOUBTS: json_bytes(entries),
    }

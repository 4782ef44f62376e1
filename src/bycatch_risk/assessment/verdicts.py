"""Runs the verdict engine over every case, and writes the verdicts and the warnings."""

from collections.abc import Iterator

from bycatch_risk.assessment.exemptions import EXEMPTIONS
from bycatch_risk.assessment.views import VIEWS
from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.results.doubts import DOUBTS, WARNINGS, surviving
from bycatch_risk.results.estimates import csv_bytes
from bycatch_risk.results.job import Files, json_bytes
from bycatch_risk.results.manifest import VERDICTS
from bycatch_risk.results.store import Results
from bycatch_risk.stages import STAGES, stage_has, stage_module
from bycatch_risk.stages.surveys.results import SurveysResults
from bycatch_risk.verdicts.engine import Engine, Participant

PARTICIPANTS: list[Participant] = [
    stage_module(stage, "verdicts").PARTICIPANT for stage in STAGES if stage_has(stage, "verdicts")
]


def _warnings_beyond_cases(results: Results) -> Iterator[tuple[str, ...]]:
    for table in results.tables.values():
        if table.status in MADE_UP:
            yield "inputs", table.name, BASE, table.status
        yield from (("inputs", table.name, BASE, note.code) for note in table.cautions)
    for surveys in SurveysResults.all_in(results):
        for stock in surveys.stocks:
            if surveys.series(stock).direction == "falling":
                yield surveys.stage, stock, surveys.key.scenario, "surveys_decline"


def verdict_files(results: Results) -> Files:
    """Challenge every case's verdicts, and return verdicts.csv, warnings.csv and doubts.json.

    Each case's doubts are also stored in `results.doubts`.
    """
    engine = Engine(results, PARTICIPANTS, EXEMPTIONS)
    warnings = list(_warnings_beyond_cases(results))
    verdicts: list[tuple[str, ...]] = []
    entries = []
    for case in (case for view in VIEWS.values() for case in view.all_in(results)):
        # A later stage may face this case's verdicts, as they are once they have been challenged.
        doubts = results.doubts[case.key] = engine.doubts(case)
        for question, verdict in surviving(case.unchallenged, doubts).items():
            subject, asked = case.verdict_row(question)
            verdicts.append((case.key.stage, subject, case.key.scenario, asked, verdict))
        notes = [*(doubt.reason for doubt in doubts), *case.flags]
        warnings += [(*case.key, note.code) for note in notes]
        if doubts:
            entries.append({"key": case.key, "doubts": [doubt.to_json() for doubt in doubts]})
    return {
        VERDICTS: csv_bytes([*CaseKey._fields, "question", "verdict"], verdicts),
        WARNINGS: csv_bytes([*CaseKey._fields, "code"], dict.fromkeys(warnings)),
        DOUBTS: json_bytes(entries),
    }

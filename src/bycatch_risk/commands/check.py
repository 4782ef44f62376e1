"""`bycatch-risk check`: reads configs and their tables, and runs nothing."""

from collections import Counter
from pathlib import Path

from bycatch_risk.assessment.expansion import gathering
from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.inputs.problems import InputError, Problem, listing
from bycatch_risk.report.voice import Voice


def main(configs: list[Path]) -> int:
    voice = Voice("en")
    problems: list[Problem] = []
    for path in configs:
        with gathering(problems):
            assessment = load_assessment(path)
            for table in assessment.table_cache.tables.values():
                status = f", {table.status}" if table.status else ""
                print(f"{table.name}: {table.kind}, {len(table.rows):,} rows in use{status}")
                for note in table.notes:
                    print(f"  {voice.reading_note(note)}")
            stages = Counter(case.key.stage for case in assessment.cases)
            counted = [
                name + (f" ({count} cases)" if count > 1 else "") for name, count in stages.items()
            ]
            print(f"{path}: no problems. Stages: {listing(counted) or 'none'}.")
    if problems:
        raise InputError(problems)
    return 0

"""The unanswered questions about the tables on which a case rests."""

from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.inputs.tables.question import Effect, Question
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.results.doubts import OPEN_QUESTION
from bycatch_risk.results.store import Results
from bycatch_risk.verdicts.alternatives import OpenQuestion
from bycatch_risk.verdicts.judge import Judge


class OpenQuestions:
    def __init__(self, results: Results) -> None:
        self._tables = results.tables
        self._asked = {key: table for key, table in self._tables.items() if table.questions}
        self._records = {record.key: record for record in results.records}

    def facing(self, judge: Judge[Any]) -> Iterator[OpenQuestion]:
        """Yield the questions whose answers could change an input of this judge's case."""
        if not (self._asked and judge.basis):
            return
        key, behind = judge.case.key, self._tables_behind(judge.case.key)
        # The latest survey is copied into a case's settings, which then do not name its table.
        uses_survey = any(basis.is_latest_survey for basis in judge.basis.values())
        for name, table in self._asked.items():
            if not table.informs or not (
                name in behind or (uses_survey and table.informs == "abundance")
            ):
                continue
            reason = Note(OPEN_QUESTION, {"table": table.name})
            for question in table.questions:
                for effect in (
                    () if self._is_moot(question, table) else _effects(question, table, key.subject)
                ):
                    yield OpenQuestion(key, "reading", reason, table.informs, effect)

    def _tables_behind(self, key: CaseKey) -> set[str]:
        record = self._records[key]
        return {*record.tables}.union(*map(self._tables_behind, record.links))

    def _is_moot(self, question: Question, table: Table) -> bool:
        """Return whether another table confirms that the columns in question are stocks."""
        others = (other for other in self._tables.values() if other is not table)
        return question.note.code == "stocks_across" and any(
            set(table.stocks) <= set(other.stocks) for other in others
        )


def _effects(question: Question, table: Table, stock: str) -> list[Effect | None]:
    is_lone = len(table.stocks) == 1
    return [effect for name, effect in question.effects.items() if is_lone or name in ("", stock)]

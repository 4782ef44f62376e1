"""Tries each suggested setting, so that only those that work are shown, with what they give."""

import re
from collections.abc import Callable
from dataclasses import replace

from pydantic import ValidationError

from bycatch_risk.inputs.problems import Fix, InputError, Note, Option, Problem, option
from bycatch_risk.inputs.table_ref import CONFIRMABLE, TableRef
from bycatch_risk.inputs.tables.question import Question
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.tables.totals import describe, effects_of

Outcome = Table | list[Problem]
_MOST_STEPS = 6  # further fixes that are followed to reach a result
_COUNTS_TWICE = {"fleet_twice", "sum_of_others"}
_BY_HAND = "correct the file, because no setting that was tried can read it."


class Trials:
    """Tries settings on one table. `read` may read only the first rows of a long table."""

    def __init__(self, read: Callable[[TableRef], Table], is_sample: bool, most_reads: int) -> None:
        self._read, self._is_sample, self._reads_left = read, is_sample, most_reads
        self._outcomes: dict[str, Outcome] = {}

    def problems(self, found: list[Problem], ref: TableRef) -> list[Problem]:
        """Return the problems with their fixes tried, and then any that every fix would reveal."""
        known = self._outcome(ref) if self._is_sample else found
        if not isinstance(known, list):
            return found
        tried = [self._with_tried_fixes(problem, known, ref) for problem in found]
        for later, later_ref in self._hidden_behind(tried[0], known, ref):
            tried.append(self._with_tried_fixes(later, [later], later_ref))
        return tried

    def question(self, question: Question, table: Table, ref: TableRef) -> Question:
        """Return the question with the answers that work, and how much they could change."""
        as_read = self._outcome(ref) if self._is_sample else table
        answers, tables, is_unknown = [], [], False
        for answer in question.answers:
            result = self._outcome(self._amended(ref, answer))
            if isinstance(result, Table):
                tables.append(result)
                answers.append(replace(answer, outcome=self._gives(result)))
            elif result is None or self._can_go_on(answer, result, []):
                answers.append(answer)
                is_unknown = True
        if (code := question.note.code) in CONFIRMABLE:
            confirmed = option("if the table is right as it was read", confirm=[code])
            answers.append(replace(confirmed, outcome=self._gives(table)))
        effects = (
            {"": None}
            if is_unknown or not isinstance(as_read, Table)
            else effects_of(tables, as_read)
        )
        if (
            self._is_sample
            and isinstance(as_read, Table)
            and (not effects or as_read.stocks != table.stocks)
        ):
            effects = {"": None}
        details = question.note.details | {
            "settings": " / ".join(answer.written for answer in answers)
        }
        return Question(Note(code, details), answers, dict(effects))

    def _gives(self, table: Table, after: str = "") -> str:
        total = "" if self._is_sample else describe(table)
        return total and f"That gives {total}{after}."

    @staticmethod
    def _amended(ref: TableRef, fix: Option) -> TableRef | None:
        """Return the reference with a fix applied, or None if the fix is incomplete or invalid."""
        try:
            return None if fix.blanks else ref.with_settings(fix.settings)
        except ValidationError:
            return None

    def _outcome(self, ref: TableRef | None) -> Outcome | None:
        """Return the table or the problems that these settings give, or None if untried."""
        if ref is None:
            return None
        if (key := ref.model_dump_json()) not in self._outcomes:
            if not self._reads_left:
                return None
            self._reads_left -= 1
            try:
                self._outcomes[key] = self._read(ref)
            except InputError as error:
                self._outcomes[key] = error.problems
        return self._outcomes[key]

    def _with_tried_fixes(self, problem: Problem, known: list[Problem], ref: TableRef) -> Problem:
        if not problem.options or _root(problem) not in map(_root, known):
            return problem
        tried = (self._tried(fix, problem, known, ref) for fix in problem.fixes)
        fixes = [fix for fix in tried if fix] or [_BY_HAND]
        return Problem.of(problem.place, problem.cause, *fixes)

    def _tried(self, fix: Fix, problem: Problem, known: list[Problem], ref: TableRef) -> Fix | None:
        """Return the fix with what it gives, or None if it does not work."""
        if (
            not isinstance(fix, Option)
            or (result := self._outcome(amended := self._amended(ref, fix))) is None
        ):
            return fix
        if isinstance(result, Table):
            return None if _counts_twice(result) else replace(fix, outcome=self._gives(result))
        if problem in result or not self._can_go_on(fix, result, known):
            return None
        assert amended
        if table := self._followed(amended, result, _MOST_STEPS):
            return replace(
                fix, outcome=self._gives(table, ", with the first fix for each other problem")
            )
        return fix

    @staticmethod
    def _can_go_on(fix: Option, problems: list[Problem], known: list[Problem]) -> bool:
        """Return whether each new problem that a fix leads to has a setting of its own."""
        new = [problem for problem in problems if _root(problem) not in map(_root, known)]
        named = [name for name in fix.settings.get("columns", {}).values() if isinstance(name, str)]
        return all(
            problem.options
            and not (
                problem.is_widespread
                and any(problem.place.endswith(f"column '{name}'") for name in named)
            )
            for problem in new
        )

    def _followed(self, ref: TableRef, problems: list[Problem], steps: int) -> Table | None:
        """Return the table that results from taking the first fix that works for each problem."""
        for fix in problems[0].options if steps else ():
            result = self._outcome(amended := self._amended(ref, fix))
            if isinstance(result, Table):
                if not _counts_twice(result):
                    return result
            elif (
                amended
                and result
                and problems[0] not in result
                and self._can_go_on(fix, result, problems)
            ):
                return self._followed(amended, result, steps - 1)
        return None

    def _hidden_behind(
        self, problem: Problem, known: list[Problem], ref: TableRef
    ) -> list[tuple[Problem, TableRef]]:
        """Return the new problems that remain whichever way this one is fixed."""
        refs = [amended for fix in problem.options if (amended := self._amended(ref, fix))]
        results = [self._outcome(amended) for amended in refs]
        lists = [result for result in results if isinstance(result, list)]
        if not lists or len(lists) < len(results):
            return []
        roots = set.intersection(*({*map(_root, found)} for found in lists)) - {*map(_root, known)}
        return [(later, refs[0]) for later in lists[0] if _root(later) in roots]


def _root(problem: Problem) -> str:
    """Return what stays the same of a problem when other rows are left out."""
    column = problem.place.partition(", column ")[2]
    return column + re.sub(
        r"[\d,.]*\d", "", problem.cause.partition(" The same applies")[0].partition(":")[0]
    )


def _counts_twice(table: Table) -> bool:
    return any(question.note.code in _COUNTS_TWICE for question in table.questions)

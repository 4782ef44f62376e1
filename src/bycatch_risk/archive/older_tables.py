"""Finds the settings under which this release reads an archive's tables as its own release did."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bycatch_risk.assessment.config import Presentation
from bycatch_risk.assessment.loading import data_folder, load_assessment
from bycatch_risk.assessment.rewriting import config_bytes
from bycatch_risk.inputs.problems import InputError, Option, Problem, with_settings
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.yaml_file import read_yaml

# An earlier release asked fewer questions. These settings answer one, and drop no row.
_ANSWERS = {"ignore", "columns", "scale", "confirm"}
_MOST_TRIES = 60


def answer_new_questions(config: Path, stored: list[Table]) -> list[str] | None:
    """Rewrite the config so that its tables give the stored rows, and return what was added.

    Return None, and leave the config as it was, if no settings do that.
    """
    original, values = config.read_bytes(), read_yaml(config).values
    folder = data_folder(config, values)
    waiting: list[tuple[dict[str, Any], list[tuple[str, Option]]]] = [(values, [])]
    for _ in range(_MOST_TRIES):
        if not waiting:
            break
        values, added = waiting.pop()
        config.write_bytes(config_bytes(values))
        try:
            tables = load_assessment(config).table_cache.tables.values()
        except InputError as error:
            problem = error.problems[0]
            for answer in _answers_to(problem):
                amended = {
                    key: value
                    if key in Presentation.model_fields
                    else _amended(value, folder, problem, answer)
                    for key, value in values.items()
                }
                waiting.append(
                    (amended, [*added, (problem.place.removeprefix(str(folder)), answer)])
                )
            continue
        changed = (table for table in tables if any(table.name in place for place, _ in added))
        if all(table.rows in [old.rows for old in stored] for table in changed):
            return [
                f"{Path(place.partition(', ')[0]).name}: {answer.written}"
                for place, answer in added
            ]
    config.write_bytes(original)
    return None


def _answers_to(problem: Problem) -> Iterator[Option]:
    return (fix for fix in problem.options if fix.settings.keys() <= _ANSWERS and not fix.blanks)


def _amended(value: Any, folder: Path, problem: Problem, answer: Option) -> Any:
    """Return part of a config, with the answer added wherever it names the problem's table."""
    settings = {"file": value} if isinstance(value, str) else value
    if not isinstance(settings, dict):
        return value
    if "file" not in settings:
        return {key: _amended(item, folder, problem, answer) for key, item in value.items()}
    sheet = f", sheet '{settings['sheet']}'" if settings.get("sheet") else ""
    if not f"{problem.place}, ".startswith(f"{folder / str(settings['file'])}{sheet}, "):
        return value
    if isinstance(ignored := settings.get("ignore"), str):
        settings = settings | {"ignore": [ignored]}
    return with_settings(settings, answer.settings)

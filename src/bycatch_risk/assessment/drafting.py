"""Writes a commented config for a user's own files. What is unclear becomes a marked question."""

import os
import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

from bycatch_risk.inputs.problems import Problem, listing, quoted
from bycatch_risk.inputs.tables.recognise import Sheet, sheets_in
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.settings import WAYS

QUESTION = "QUESTION"
# Each kind of table: its section and key, and what it is.
_PLACES = {
    "surveys": ("surveys", "table", "abundance surveys"),
    "maturity": ("maturity", "table", "the maturity of aged females"),
    "observer": ("bycatch", "observer", "observer records"),
    "rates": ("bycatch", "rates", "catch rates"),
    "effort": ("bycatch", "effort", "fishing effort"),
    "hauls": ("bycatch", "hauls", "observed hauls"),
    "fleet": ("bycatch", "fleet", "the fleet's effort"),
    "estimates": ("bycatch", "estimates", "deaths by source"),
    "mortality": ("stock_fit", "mortality", "yearly deaths"),
}
_MOST_QUESTIONS = 4  # about one table
_HEAD = f"""\
# An assessment of your own files, which are read where they lie and never changed.
# Settle each {QUESTION}, then run: bycatch-risk check assessment.yaml
# A setting in `backticks` goes beside the table's file, as in {{file: NAME, SETTING}}.
format: 1
"""


def _comment(text: str, indent: str = "") -> list[str]:
    plain = "".join(char if char.isprintable() else " " for char in text)
    return textwrap.wrap(
        plain,
        98,
        initial_indent=f"{indent}# ",
        subsequent_indent=f"{indent}#   ",
        break_on_hyphens=False,
        break_long_words=False,
    )


@dataclass
class DraftConfig:
    folder: Path
    sections: dict[str, list[str]] = field(default_factory=dict)
    in_use: dict[str, Table | None] = field(
        default_factory=dict
    )  # by kind; None if it has problems
    summary: list[str] = field(default_factory=list)
    questions: int = 0

    def ask(self, text: str, indent: str = "") -> list[str]:
        self.questions += 1
        return _comment(f"{QUESTION}: {text}", indent)

    def reference(self, sheet: Sheet) -> str:
        try:
            path = Path(os.path.relpath(sheet.path.resolve(), self.folder.resolve()))
        except ValueError:  # on another drive
            path = sheet.path.resolve()
        name = f", sheet: {quoted(sheet.name)}" if sheet.name else ""
        return f"{{file: {quoted(path.as_posix())}{name}}}"

    def add(self, kind: str, sheets: list[Sheet]) -> None:
        section, key, what = _PLACES[kind]
        lines = self.sections.setdefault(section, [])
        self.summary += [f"{_name(sheet)}: {what}" for sheet in sheets]
        if len(sheets) > 1:
            lines += self.ask(f"which of these holds {what}? Take the '# ' off one.", "  ")
            lines += [f"  # {key}: {self.reference(sheet)}" for sheet in sheets]
            self.in_use[kind] = None
            return
        table, problems = sheets[0].read(kind)
        self.in_use[kind] = table
        for problem in _one_of_each(problems)[:_MOST_QUESTIONS]:
            place = problem.place.removeprefix(str(sheets[0].path)).lstrip(", ")
            lines += self.ask(
                f"{place}{': ' if place else ''}{problem.cause} To settle it, {problem.mend}", "  "
            )
        for note in table.notes if table else ():
            text = Voice("en").reading_note(note)
            lines += (
                self.ask(text, "  ") if table and note in table.cautions else _comment(text, "  ")
            )
        lines.append(f"  {key}: {self.reference(sheets[0])}")


def _one_of_each(problems: list[Problem]) -> list[Problem]:
    """The same fault in many rows is one question."""
    first: dict[str, Problem] = {}
    for problem in problems:
        first.setdefault(re.sub(r"\d+", "", problem.place), problem)
    return list(first.values())


def _name(sheet: Sheet) -> str:
    return f"{sheet.path.name}, sheet {sheet.name}" if sheet.name else sheet.path.name


def draft_config(folder: Path, files: list[Path]) -> tuple[str, DraftConfig]:
    draft = DraftConfig(folder)
    sheets = [sheet for path in files for sheet in sheets_in(path, list(_PLACES))]
    by_kind = {kind: [sheet for sheet in sheets if sheet.kinds == [kind]] for kind in _PLACES}
    way = next((way for way in WAYS if all(by_kind[kind] for kind in way)), [])
    passed_over = {kind for other in WAYS if other != way for kind in other}
    for kind, of_kind in by_kind.items():
        if of_kind and kind not in passed_over and (kind != "mortality" or by_kind["surveys"]):
            draft.add(kind, of_kind)
            sheets = [sheet for sheet in sheets if sheet not in of_kind]
    _add_analyses(draft)
    parts = [f"{_HEAD}title: {quoted(folder.resolve().name or 'Assessment')}"]
    parts += ["\n".join([f"{section}:", *lines]) for section, lines in draft.sections.items()]
    parts += ["\n".join(_unplaced(draft, sheet)) for sheet in sheets]
    return "\n\n".join(parts) + "\n", draft


def _add_analyses(draft: DraftConfig) -> None:
    sections = draft.sections
    if "stock_fit" in sections:
        sections["stock_fit"] += [
            "  mortality_error: centred",
            *draft.ask(
                "are these all the deaths, and not only those that were seen? And was the stock "
                "at carrying capacity in the first year? If so, write 1 below; if not, a range.",
                "  ",
            ),
            "  # priors: {start_depletion: {uniform: [0.3, 1]}}",
        ]
    if "maturity" in sections:
        sections["maturity"] += [
            "  gestation_years: 1  # added to the age at maturity",
            *draft.ask("how many years lie between calves? With that, this gives a growth rate."),
            "# life_tables: {calving_intervals: [YEARS]}",
        ]
    if "surveys" not in sections:
        return
    table = draft.in_use["surveys"]
    several = table is not None and len(table.stocks) > 1
    lines = sections["limits"] = [
        "  pbr: {r_max: 0.04, recovery_factor: 0.5}  # for a cetacean stock of unknown status"
    ]
    by_stock = any(
        t.stocks != [""] for kind, t in draft.in_use.items() if t and _PLACES[kind][0] == "bycatch"
    )
    if several and by_stock:
        lines.append("  bycatch: {from: bycatch}")
    elif several and "stock_fit" not in sections:
        lines += draft.ask("how many animals of each stock die in a year?", "  ")
        lines += ["  bycatch: null", "  # per_stock: {STOCK: {bycatch: DEATHS}}"]
    elif "bycatch" in sections and not several:
        lines.append("  bycatch: {from: bycatch}")
    elif "stock_fit" in sections:
        lines.append("  bycatch: {from: stock_fit}")
    else:
        lines += draft.ask(
            "how many animals die in a year? Without it, only the limits are given.", "  "
        )
        lines.append("  # bycatch: {lognormal: {mean: DEATHS, cv: CV}}")


def _unplaced(draft: DraftConfig, sheet: Sheet) -> list[str]:
    kinds = " or ".join(_PLACES[kind][2] for kind in sheet.kinds)
    looks = (
        f"It could hold {kinds}, but has no place beside the other tables."
        if kinds
        else "No kind of table has its headers."
    )
    draft.summary.append(f"{_name(sheet)}: not used")
    return [
        *draft.ask(
            f"is {_name(sheet)} needed? {looks} Its widest row: "
            f"{listing(cell[:30] for cell in sheet.first_row)}. If so, give it to a section, and "
            "name its columns with `columns`:"
        ),
        f"#   {draft.reference(sheet)}",
    ]

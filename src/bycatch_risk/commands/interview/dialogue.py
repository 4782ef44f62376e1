"""The interview on a terminal, from the user's files to a config that passes `check`."""

import re
from datetime import date
from pathlib import Path
from typing import Any

from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.commands.interview import questions
from bycatch_risk.commands.interview.config_text import config_text
from bycatch_risk.commands.interview.prompts import Terminal
from bycatch_risk.commands.interview.questions import CONTENTS, file_settings
from bycatch_risk.commands.interview.tables import ChosenTable, ask_about, choose_fix
from bycatch_risk.inputs.fields import LARGEST_CV
from bycatch_risk.inputs.problems import InputError, Option, Problem, refuse, with_settings
from bycatch_risk.inputs.tables.cells import numbers
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.recognise import Sheet
from bycatch_risk.inputs.tables.totals import describe
from bycatch_risk.models.us_law import R_MAX, US_REGIMES

Config = dict[str, Any]
_STATUSES = {
    "unknown": "not listed, or unknown",
    "depleted": "depleted",
    "threatened": "threatened",
    "endangered": "endangered",
}
_LEAVE = Option("leave this to be corrected in the config", {})


def interview(terminal: Terminal, sheets: list[Sheet], path: Path) -> list[Problem]:
    """Ask about the sheets and the assessment, write the config, and return what is still wrong."""
    taken: list[str] = []
    tables = {
        chosen.table.kind: chosen
        for sheet in sheets
        for chosen in ask_about(terminal, sheet, taken)
    }
    if not tables:
        raise refuse(
            str(path), "no table was chosen, so no config was written.", "run `init` again."
        )
    terminal.say("")
    config: Config = {
        "format": 1,
        "title": terminal.text(
            "What is the title of the report?", path.parent.resolve().name or "Assessment"
        ),
    }
    config["year"] = terminal.text(questions.YEAR, str(date.today().year), _fault_in_year)
    for kind, chosen in tables.items():
        section, key = CONTENTS[kind][:2]
        config.setdefault(section, {})[key] = (
            file_settings(chosen.sheet, path.parent) | chosen.settings
        )
    if "maturity" in tables and (interval := _number(terminal, questions.CALVING)):
        config["life_tables"] = {"calving_intervals": [interval]}
    config |= _limits(terminal, tables, has_deaths="bycatch" in config)
    path.parent.mkdir(parents=True, exist_ok=True)
    problems = _write_until_sound(terminal, config, path)
    terminal.say(
        "", *(f"{chosen.sheet.name}: {describe(chosen.table)}." for chosen in tables.values())
    )
    return problems


def _fault_in_year(text: str) -> str:
    return "" if re.fullmatch(r"(19|20)[0-9]{2}", text) else "Type a year, such as 2025."


def _number(terminal: Terminal, question: str, is_cv: bool = False) -> str:
    """Return the number that is typed, as the config writes it, or a blank for none."""

    def value_of(text: str) -> float | None:
        value = numbers.parse(text, ".")
        value = numbers.parse(text, ",") if value is None else value
        if value is None or not text.endswith("%"):
            return value
        return value / 100 if is_cv else None

    def fault_in(text: str) -> str:
        value = value_of(text) if text else 0
        if is_cv:
            return (
                ""
                if value is not None and 0 <= value <= LARGEST_CV
                else "Type a CV, such as 0.3 or 30%."
            )
        if numbers.two_way_mark(text) == ".":
            return "The point could mark thousands. Leave it out, or type fewer decimals."
        return "" if value is not None and value >= 0 else "Type a number, such as 2.5 or 4,600."

    typed = terminal.text(f"{question} (Press Enter if this is unknown.)", "", fault_in)
    return typed and f"{value_of(typed):.12g}"


def _uncertain(terminal: Terminal, question: str) -> Any:
    mean = _number(terminal, question)
    cv = mean and float(mean) and _number(terminal, "What is the CV of that figure?", is_cv=True)
    return {"lognormal": {"mean": mean, "cv": cv}} if cv and float(cv) else mean


def _limits(terminal: Terminal, tables: dict[str, ChosenTable], has_deaths: bool) -> Config:
    taxon = terminal.choose(
        questions.TAXON, [(label, name) for name, label in questions.TAXA.items()]
    )
    regime = terminal.choose(
        questions.REGIME, [(label, name) for name, label in questions.REGIMES.items()]
    )
    limits: Config = {"regime": regime} if regime else {}
    population: Config = {"taxon": taxon}
    if regime in US_REGIMES:
        statuses = [(label, name) for name, label in _STATUSES.items()]
        population["status"] = terminal.choose("What is its legal status?", statuses)
    elif regime and taxon != "cetacean":  # whose rule has a default only for cetaceans
        population["r_max"] = R_MAX[taxon]
    is_one_stock = all(len(chosen.table.stocks) == 1 for chosen in tables.values())
    has_abundance = "surveys" in tables and bool(absolute(tables["surveys"].table.rows))
    if (
        is_one_stock
        and not has_abundance
        and (size := _uncertain(terminal, "How many animals are there?"))
    ):
        limits["abundance"], has_abundance = size, True
        terminal.say("It is written as `limits.abundance`. Remove that line when you add surveys.")
    if (
        is_one_stock
        and not has_deaths
        and has_abundance
        and (deaths := _uncertain(terminal, questions.DEATHS))
    ):
        limits["bycatch"] = deaths
    has_limits = has_abundance or (regime and has_deaths and "surveys" not in tables)
    return {"population": population} | ({"limits": limits} if has_limits else {})


def _write_until_sound(terminal: Terminal, config: Config, path: Path) -> list[Problem]:
    """Write the config, offer fixes until it loads, and return any problems that remain.

    Some problems only show when the tables are combined, such as a stratum that had no observer.
    """
    while True:
        path.write_text(config_text(config), encoding="utf-8")
        try:
            load_assessment(path)
        except InputError as error:
            problem = next((problem for problem in error.problems if problem.options), None)
            fix = problem and choose_fix(terminal, problem.cause, problem.options, _LEAVE)
            if not fix or fix is _LEAVE:
                return error.problems
            config = with_settings(config, fix.settings)
        else:
            return []

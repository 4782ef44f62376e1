"""With no terminal, writes the interview's questions into the config, and guesses nothing."""

from pathlib import Path

from bycatch_risk.commands.interview import questions
from bycatch_risk.commands.interview.config_text import HEAD, comment
from bycatch_risk.commands.interview.questions import COLUMNS, CONTENTS, Content, file_settings
from bycatch_risk.inputs.problems import InputError, advice_of, as_yaml, listing, quoted
from bycatch_risk.inputs.tables.reader import kind_named
from bycatch_risk.inputs.tables.recognise import Sheet
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.inputs.tables.totals import describe
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.stages.bycatch.settings import WAYS

QUESTION = "QUESTION"
# Beside surveys, a plain series of annual deaths also suits a stock fit.
PLACES = CONTENTS | {"mortality": Content("stock_fit", "mortality", "deaths by year", ())}
_MOST_PROBLEMS = 4  # of one table
_INSTRUCTIONS = f"""\
# Answer each {QUESTION}, and then run: bycatch-risk check assessment.yaml
# A setting in `backticks` goes beside the table's file, as in {{file: NAME, SETTING}}.
format: 1"""


class DraftConfig:
    """The text of a config for the user's sheets, with its open questions as comments."""

    def __init__(self, folder: Path, sheets: list[Sheet]) -> None:
        self._folder = folder
        self._sections: dict[str, list[str]] = {}
        self._in_use: dict[str, Table | None] = {}  # by kind. None if the table has problems
        self.summary: list[str] = []
        self.questions = 0
        unplaced = self._place(sheets)
        self._add_analyses()
        title = f"title: {quoted(folder.resolve().name or 'Assessment')}"
        year = [
            *self._ask(f"{questions.YEAR} The default is the latest in the tables."),
            "# year: YEAR",
        ]
        taxon = self._ask(f"{questions.TAXON} The choices are {listing(questions.TAXA)}.")
        parts = [[HEAD, _INSTRUCTIONS, title, *year, *taxon, "# population: {taxon: TAXON}"]]
        parts += [[f"{section}:", *lines] for section, lines in self._sections.items()]
        parts += [self._about_unplaced(sheet) for sheet in unplaced]
        self.text = "\n\n".join("\n".join(part) for part in parts) + "\n"

    def _ask(self, text: str, indent: str = "") -> list[str]:
        self.questions += 1
        return comment(f"{QUESTION}: {text}", indent)

    def _place(self, sheets: list[Sheet]) -> list[Sheet]:
        """Give a section to each sheet whose header shows what it is, and return the others."""
        by_kind = {kind: [sheet for sheet in sheets if sheet.kinds == [kind]] for kind in PLACES}
        way = next((way for way in WAYS if all(by_kind[kind] for kind in way)), [])
        if not by_kind["surveys"]:
            yearly = by_kind.pop("mortality")
            by_kind["estimates"] = by_kind["estimates"] or ([] if way else yearly)
        passed_over = {kind for other in WAYS if other != way for kind in other}
        for kind, of_kind in by_kind.items():
            if of_kind and kind not in passed_over:
                self._add(kind, of_kind)
                sheets = [sheet for sheet in sheets if all(sheet is not used for used in of_kind)]
        return sheets

    def _add(self, kind: str, sheets: list[Sheet]) -> None:
        section, key, description, _ = PLACES[kind]
        lines = self._sections.setdefault(section, [])
        self.summary += [f"{sheet.name}: {description}" for sheet in sheets]
        self._in_use[kind] = None
        named = [f"{key}: {as_yaml(file_settings(sheet, self._folder))}" for sheet in sheets]
        if len(sheets) > 1:
            lines += self._ask(f"Which of these holds {description}? Take the '# ' off one.", "  ")
            for sheet, line in zip(sheets, named, strict=True):
                lines += [*comment(_columns_of(sheet), "  "), f"  # {line}"]
        else:
            lines += [
                *comment(_columns_of(sheets[0]), "  "),
                *self._about_table(kind, sheets[0]),
                f"  {named[0]}",
            ]

    def _about_table(self, kind: str, sheet: Sheet) -> list[str]:
        lines, voice = [], Voice("en")
        try:
            table = self._in_use[kind] = sheet.read(kind)
        except InputError as error:
            for problem in error.problems[:_MOST_PROBLEMS]:
                place = problem.place.removeprefix(str(sheet.path)).lstrip(", ")
                lines += self._ask_with_fixes(
                    f"{place}: {problem.cause}" if place else problem.cause, problem.mend
                )
            return lines
        answers = {id(question.note): question.answers for question in table.questions}
        for note in table.notes:
            text = sentence(voice.reading_note(note))
            if note in table.cautions:
                lines += self._ask_with_fixes(
                    text, advice_of(answers.get(id(note), ())) or voice.reading_fix(note)
                )
            else:
                lines += comment(text, "  ")
        return lines + comment(f"It comes to {describe(table)}.", "  ")

    def _ask_with_fixes(self, text: str, advice: str) -> list[str]:
        fixes = (comment(f"- {sentence(fix.strip())}", "  ") for fix in advice.splitlines())
        return [*self._ask(text, "  "), *(line for fix in fixes for line in fix)]

    def _add_analyses(self) -> None:
        sections = self._sections
        if "stock_fit" in sections:
            start = (
                "Are these all the deaths, and not only those that were seen? And was the stock "
                "at carrying capacity in the first year? If so, write 1 below; if not, a range."
            )
            sections["stock_fit"] += [
                "  mortality_error: centred",
                *self._ask(start, "  "),
                "  # priors: {start_depletion: {uniform: [0.3, 1]}}",
            ]
        if "maturity" in sections:
            sections["maturity"] += [
                "  gestation_years: 1  # added to the age at maturity",
                *self._ask(f"{questions.CALVING} With that, this gives a growth rate."),
                "# life_tables: {calving_intervals: [YEARS]}",
            ]
        if "surveys" in sections:
            regimes = listing(filter(None, questions.REGIMES))
            sections["limits"] = [
                *self._ask(f"{questions.REGIME} The choices are {regimes}.", "  "),
                "  # regime: LAW",
                *self._deaths_for_limits(),
            ]

    def _deaths_for_limits(self) -> list[str]:
        surveys, sections = self._in_use["surveys"], self._sections
        several = surveys is not None and len(surveys.stocks) > 1
        of_deaths = (
            table for kind, table in self._in_use.items() if PLACES[kind].section == "bycatch"
        )
        by_stock = any(table and table.stocks != [""] for table in of_deaths)
        if "bycatch" in sections and (by_stock or not several):
            return ["  bycatch: {from: bycatch}"]
        if "stock_fit" in sections:
            return ["  bycatch: {from: stock_fit}"]
        asked = self._ask(f"{questions.DEATHS} Without that, only the limits are given.", "  ")
        if several:
            return [*asked, "  bycatch: null", "  # per_stock: {STOCK: {bycatch: DEATHS}}"]
        return [*asked, "  # bycatch: {lognormal: {mean: DEATHS, cv: CV}}"]

    def _about_unplaced(self, sheet: Sheet) -> list[str]:
        self.summary.append(f"{sheet.name}: not used")
        kind = sheet.likely_kind(list(CONTENTS))
        guess = f"It may hold {PLACES[kind].description}." if kind else ""
        kind = kind if kind in CONTENTS else "estimates"
        section, key, description, asked = CONTENTS[kind]
        columns, named, taken = sheet.columns, {}, list[int]()
        needed = [
            c for c in kind_named(kind).columns if c.required and not c.if_null and c.name in asked
        ]
        for column in needed:
            taken += (ranked := columns.ranked(column, taken))[:1]
            named[column.name] = columns.name(ranked[0]) if ranked else "HEADER"
        meanings = listing(COLUMNS[column.name] for column in needed)
        settings = file_settings(sheet, self._folder) | (
            {} if sheet.has_header else {"header": False}
        )
        return [
            *self._ask(f"{questions.WHAT.format(sheet=sheet.name)} {guess} {_columns_of(sheet)}"),
            *comment(
                f"If it holds {description}, which columns hold {meanings}? "
                "Correct the lines below and take the '# ' off them. To use only some rows, add "
                "`where: {COLUMN: VALUE}`."
            ),
            *(
                []
                if section not in self._sections
                else comment(f"Move '{key}' into the '{section}' section above.")
            ),
            f"# {section}:",
            f"#   {key}: {as_yaml(settings | {'columns': named})}",
        ]


def _columns_of(sheet: Sheet) -> str:
    if not sheet.has_header:
        return f"It has {len(sheet.columns.header)} columns and no header."
    return f"Its columns are: {listing((cell[:40] for cell in sheet.columns.header if cell), 40)}."

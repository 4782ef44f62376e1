"""`init --from` on a terminal: from a user's own files to a sound config, by answers alone."""

import os
import re
import shutil
import sys

import pytest

from bycatch_risk.assessment.loading import load_assessment
from bycatch_risk.commands.interview.dialogue import interview
from bycatch_risk.commands.interview.unattended import PLACES
from bycatch_risk.inputs.tables.recognise import sheets_in
from support import CLI, ROOT, check_file, compute

DOWN, ENTER = "\x1b[B", "\r"


class Script:
    """Stands in for the terminal. Each answer is used once. Other questions take the default."""

    def __init__(self, *answers):
        self.answers, self.said = [answer.split(" = ") for answer in answers], ""
        self.asked = 0

    def say(self, *lines):
        self.said = " ".join(lines)

    def _answer(self, question):
        asked = f"{self.said} {question}" if question == "What should be done?" else question
        found = next((pair for pair in self.answers if re.search(pair[0], asked)), None)
        self.asked += 1
        assert self.asked < 150, asked
        return found and self.answers.pop(self.answers.index(found))[1]

    def choose(self, question, choices, default=None):
        if answer := self._answer(question):
            return next(value for label, value in choices if re.match(answer, label))
        return default if any(value == default for _, value in choices) else choices[0][1]

    def choose_several(self, question, labels):
        answer = self._answer(question)
        return [label for label in labels if re.match(answer, label)]

    def text(self, question, default="", fault_in=lambda _: ""):
        answer = self._answer(question) or default
        assert not fault_in(answer), question
        return answer


def tables_from(folder, path, *answers):
    script, config = Script(*answers), folder / "new/assessment.yaml"
    assert interview(script, sheets_in(path, list(PLACES)), config) == []
    assert script.answers == []
    tables = load_assessment(config).table_cache.tables.values()
    assert not any(table.questions for table in tables)
    return {table.kind: table for table in tables}


@pytest.mark.parametrize(
    ("name", "answers", "kind", "year", "right"),
    [
        (
            "grey_seal_counts.csv",
            ["'cv' is missing = If these are plain"],
            "surveys",
            2020,
            {"abundance": 40075, "kind": "count"},
        ),
        (
            "harp_seal_removals.xlsx",
            [
                "What does = deaths",
                "holds the deaths = several",
                "holds the deaths = arctic|greenland|can|by",
            ],
            "estimates",
            1952,
            {"mortality": 1784, "source": "arctic"},
        ),
        (
            "longline_strata.csv",
            [
                "What does = observer",
                "effort that was observed = OEff ",
                "deaths that were observed = OCat ",
                "whole fleet = Eff ",
                "the stratum = several",
                "the stratum = season|area|fleet",
            ],
            "observer",
            2013,
            {
                "stratum": "1 / N / 1",
                "observed_effort": 111.33,
                "deaths": 3,
                "total_effort": 1424.202,
            },
        ),
        (
            "noaa_alaska_2023.xlsx",
            ["Which species_stock = Northern fur", "spans several = To use the last"],
            "surveys",
            2019,
            {"abundance": 626618, "cv": 0.2},
        ),
        (
            "noaa_atlantic_2023.xlsx",
            [
                "Which species = Fin whale",
                "What else = deaths",
                "holds the deaths = msi_total",
                "holds the error = n_cv",
                "holds the error = none",
                "Which species = Fin whale",
            ],
            "surveys",
            2021,
            {"abundance": 6802, "cv": 0.24},
        ),
        (
            "right_whale_catches.csv",
            ["What does = deaths", "holds the deaths = 2 "],
            "estimates",
            1907,
            {"mortality": 90},
        ),
        (
            "scans.xlsx",
            ["spans several = To use the middle"],
            "surveys",
            2006,
            {"abundance": 519864, "cv": 0.21},
        ),
        (
            "set_gillnet_by_year.xlsx",
            [
                "What does = deaths",
                "Which rows = only those with a certain category",
                "Which category = Estimated",
                "Which rows = only those with a certain value",
                "Which value = Harbor porpoise",
            ],
            "estimates",
            1983,
            {"mortality": 303},
        ),
        (
            "set_gillnet_by_year.xlsx",
            [
                "What does = observer",
                "effort that was observed = No. observed",
                "deaths that were observed = Harbor porpoise",
                "whole fleet = Est. no.",
                "could each be = To leave out 'Estimated",
            ],
            "observer",
            1983,
            {"observed_effort": 962, "deaths": 14, "total_effort": 26210},
        ),
        (
            "set_gillnet_strata.xlsx",
            [],
            "observer",
            1983,
            {"stratum": "Channel Islands", "total_effort": 1697},
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_working_file_is_reached_by_answers_alone(tmp_path, name, answers, kind, year, right):
    table = tables_from(tmp_path, check_file(f"files/{name}"), *answers)[kind]
    row = next(row for row in table.rows if row["year"] == year)
    assert {name: row[name] for name in right} == right


def test_figures_are_asked_for_where_no_table_has_them(tmp_path):
    (tmp_path / "x.csv").write_text("when;seals;spread\n2024;9000;1800")
    answers = [
        "What does = abundance",
        "holds the error = spread",
        "What is that = a standard",
        "What kind = a seal",
        "die in a year = 40",
    ]
    tables_from(tmp_path, tmp_path / "x.csv", *answers)
    results = compute(tmp_path / "new/assessment.yaml")
    assert results.value("limits", "pbr_limit") == pytest.approx(7618 * 0.06 * 0.5, rel=0.001)
    assert results.value("limits", "bycatch_mean") == 40


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminal of this kind")
def test_the_interview_runs_on_a_real_terminal(tmp_path):
    import pexpect

    arguments = [*CLI[1:], "init", tmp_path / "new", "--from", ROOT / "docs/north_bay.xlsx"]
    env = os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    child = pexpect.spawn(
        str(CLI[0]),
        list(map(str, arguments)),
        env=env,
        encoding="utf-8",
        dimensions=(50, 160),
        timeout=120,
    )
    keys = {
        "Under which law": DOWN + ENTER,
        "between calves": "2.5" + ENTER,
        "year of the assessment": "2025" + ENTER,
    }
    shown = ""
    # Each prompt switches bracketed paste on when it starts, and off when it has been answered.
    while child.expect([r"(?s)\x1b\[\?2004h.*?\?\x1b.*?[?)]", pexpect.EOF]) == 0:
        shown += child.before
        child.send(next((typed for asked, typed in keys.items() if asked in child.after), ENTER))
        child.expect(r"\x1b\[\?2004l")
    child.close()
    assert child.exitstatus == 0 and "It passes the check" in child.before
    assert "Abundance (anima" in shown and "4,400 animals (CV 0.2) in 2024" in shown
    results = compute(tmp_path / "new/assessment.yaml")
    assert results.year == 2025 and results.value("limits", "pbr_limit") == pytest.approx(
        35.75, abs=0.01
    )
    assert {"maturity", "life_tables", "bycatch"} < {record.key.stage for record in results.records}


def test_the_tutorials_answers_give_the_config_that_it_shows(tmp_path):
    workbook = shutil.copy(ROOT / "docs/north_bay.xlsx", tmp_path / "north_bay.xlsx")
    answers = Script("title = North Bay dolphins", "year of the = 2025")
    assert interview(answers, sheets_in(workbook, list(PLACES)), tmp_path / "assessment.yaml") == []
    shown = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
    assert f"```yaml\n{(tmp_path / 'assessment.yaml').read_text()}```" in shown


@pytest.mark.parametrize(("size", "cv"), [("5,000", "30%"), ("5 000", "0,3"), ("5000", ".3")])
def test_a_figure_is_typed_as_in_a_spreadsheet(tmp_path, size, cv):
    (tmp_path / "x.csv").write_text("year,deaths\n2024,9")
    tables_from(tmp_path, tmp_path / "x.csv", f"How many animals are = {size}", f"the CV = {cv}")
    assert "{mean: 5000, cv: 0.3}" in (tmp_path / "new/assessment.yaml").read_text()


@pytest.mark.parametrize(("size", "cv"), [("5.000", "0.3"), ("5%", "0.3"), ("5000", "30")])
def test_a_figure_that_could_be_misread_is_asked_for_again(tmp_path, size, cv):
    (tmp_path / "x.csv").write_text("year,deaths\n2024,9")
    with pytest.raises(AssertionError, match="Press Enter if this is unknown"):
        tables_from(tmp_path, tmp_path / "x.csv", f"animals are = {size}", f"the CV = {cv}")


def test_only_the_values_of_the_rows_that_are_left_are_offered(tmp_path):
    (tmp_path / "x.csv").write_text("part,what,2023,2024\na,sets,9,8\nb,seal,1,2\nb,otter,3,4")
    (sheet,) = sheets_in(tmp_path / "x.csv", list(PLACES))
    assert sheet.values_in(1, {0: ["b"]}) == ["seal", "otter"]

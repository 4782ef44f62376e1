"""A doubt about a file is raised by `check`, and again in the report."""

import shutil

import pytest

from documents import Report
from support import CASES, cli, compute


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("hidden_row", "ow 4 is hidden in the workbook, but was used"),
        ("near_spelling", "(“Grey dolphins”)"),
    ],
)
def test_these_are_said_by_check_and_on_page_one(tmp_path, name, said):
    config = shutil.copytree(CASES / "files" / name, tmp_path / name) / "case.yaml"
    assert said in cli("check", config).partition("WARNING")[2]
    assert said in Report(compute(config)).summary

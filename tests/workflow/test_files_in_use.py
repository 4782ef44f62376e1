"""What Windows needs, as far as Linux can show it. tests/windows has the real thing."""

from pathlib import Path

import pytest

import bycatch_risk
from bycatch_risk.results.job import safe_name
from support import contents, edit

pytestmark = pytest.mark.xdist_group("workflow")


def test_every_held_file_is_named_before_any_file_is_touched(finished, monkeypatch):
    def rename(path, _):
        if path.name in ("tables.xlsx", "verdicts.csv"):
            raise PermissionError

    edit(finished / "case.yaml", "replicates: 3000", "replicates: 3001")
    before = contents(finished)
    monkeypatch.setattr(Path, "rename", rename)
    with pytest.raises(bycatch_risk.InputError) as caught:
        bycatch_risk.run(finished / "case.yaml", finished)
    named = {Path(problem.place).name for problem in caught.value.problems}
    assert named == {"tables.xlsx", "verdicts.csv"} and contents(finished) == before


def test_no_folder_takes_the_name_of_a_device():
    assert all(safe_name(name).startswith(f"{name}-") for name in ("con", "aux", "nul", "com1"))
    assert safe_name("conservative") == "conservative" and safe_name("con", "base") == "con--base"

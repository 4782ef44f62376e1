import pytest

from bycatch_risk.assessment.report.sealing import seal, unseal
from bycatch_risk.report.document import Figure
from bycatch_risk.report.render import figures
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.limits.results import LimitsResults
from support import SMALL, cli, compute, contents, edit, jobs_run, write_config


def test_only_the_figures_that_an_edit_reaches_are_drawn_again(tmp_path, monkeypatch):
    config, drawn, draw = write_config(tmp_path, SMALL), [], figures.draw
    monkeypatch.setattr(figures, "draw", lambda f, voice: drawn.append(f.key) or draw(f, voice))
    compute(config, report=True)
    everything = set(drawn)
    edits = [
        (config, "rules: [pbr, half_R]", "rules: [pbr, half_R], pbr: {recovery_factor: 0.2}"),
        (tmp_path / "maturity.csv", "\n5,", "\n5.5,"),
    ]
    for number, change in enumerate(edits):
        edit(*change)
        drawn.clear()
        compute(config, report=True)
        assert set() < set(drawn) < everything and ("ogive" in drawn) == bool(number)
    compute(config, tmp_path / "fresh", report=True)
    assert contents(tmp_path) == contents(tmp_path / "fresh")


def test_a_drawing_cannot_read_what_its_seal_leaves_out(tmp_path):
    results = compute(write_config(tmp_path, "surveys: {table: surveys.csv}\nlimits: {bycatch: 9}"))
    (case,) = LimitsResults.all_in(results)
    with pytest.raises(TypeError, match="not the whole results"):
        seal(Figure("a", "", "", lambda _: results.estimates), Voice("en"))
    figure, _ = unseal(seal(Figure("a", "", "", lambda _: case.results), Voice("en")))
    with pytest.raises(AttributeError):
        figure.draw(None)


def test_a_later_process_knows_the_figures_of_an_earlier_one(tmp_path):
    compute(write_config(tmp_path, SMALL), report=True)
    kept = set(tmp_path.glob(".bycatch-risk/drawn/case/en/*"))
    (tmp_path / "reports/case/figures/en/ogive.svg").unlink()
    assert "figures, en" in jobs_run(cli("run", "case.yaml", cwd=tmp_path))
    assert kept and set(tmp_path.glob(".bycatch-risk/drawn/case/en/*")) == kept

"""A figure from the last run is used again only if it is what that run drew."""

from bycatch_risk.report.render import figures
from support import SMALL, compute, contents, write_config


def test_a_damaged_figure_in_the_cache_is_drawn_again_and_no_other(tmp_path, monkeypatch):
    config = write_config(tmp_path, SMALL)
    compute(config, report=True)
    folders = ["reports/case/figures", ".bycatch-risk/drawn"]
    before = contents(tmp_path, folders)
    emptied, cut, replaced, first, second, *intact = sorted(tmp_path.glob(f"{folders[1]}/*/en/*"))
    emptied.write_bytes(b"")
    cut.write_bytes(cut.read_bytes()[:-100])
    replaced.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9pt" height="9pt"/>')
    pictures = first.read_bytes(), second.read_bytes()
    second.write_bytes(pictures[0])
    first.write_bytes(pictures[1])

    drawn, draw = [], figures.draw
    monkeypatch.setattr(figures, "draw", lambda f, voice: drawn.append(f.key) or draw(f, voice))
    compute(config, report=True)
    assert intact and len(drawn) == 5
    assert contents(tmp_path, folders) == before

from fontTools.ttLib import TTFont

from bycatch_risk.report import plots
from bycatch_risk.report.document import Figure
from bycatch_risk.report.glyphs import USUAL, fallback_font
from bycatch_risk.report.render.figures import draw
from bycatch_risk.report.voice import Voice


def test_a_last_digit_of_the_layout_does_not_change_the_bytes():
    """The layout solver's own last digit varies from run to run, as this nudge makes it do."""

    def drawn(nudge):
        def panels(canvas):
            canvas.get_layout_engine().set(w_pad=0.04 + nudge)
            for axis in plots.panels(canvas, ["North", "South"]):
                axis.plot([1, 2, 3])

        return draw(Figure("key", "caption", "alt", panels), Voice("en"))

    assert drawn(0) == drawn(1e-14) != drawn(0.1)


def test_the_font_has_each_character_that_is_taken_on_trust():
    assert set(map(ord, USUAL)) <= set(TTFont(fallback_font()).getBestCmap())

"""The report's sections on the surveys' trend."""

from collections import Counter
from collections.abc import Iterator

from bycatch_risk.report.case_blocks import in_pages, leading
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.chapter import Chapter, annexed, unless_one_row
from bycatch_risk.report.document import Paragraph
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.surveys.report.figures import trend_figure
from bycatch_risk.stages.surveys.report.summary import MOST_NAMED, findings
from bycatch_risk.stages.surveys.report.tables import (
    NamedTrend,
    change_cells,
    smoothed_table,
    trend_table,
)
from bycatch_risk.stages.surveys.results import SurveysResults

Case = SurveysResults
_MOST_DRAWN = 24
_KINDS = ("falling", "rising", "unclear")


def _trends(voice: Voice, case: Case) -> list[NamedTrend]:
    found, is_lone = [], len(case.stocks) == 1
    for stock in case.stocks:
        if (series := case.series(stock)).line:
            year = case.of_stock(stock).smoothed_year
            name = "" if is_lone else voice.label(stock)
            found.append(NamedTrend(name, series, None if year is None else int(year)))
    return found


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, methods and results for the surveys. Without a trend, only methods."""
    arithmetic = paragraph_and_blocks(*_arithmetic(voice, leading(cases)[0]))
    if not (done := [case for case in cases if _trends(voice, case)]):
        return Chapter(methods=arithmetic)
    lead = leading(cases)[0]
    trends = _trends(voice, lead)
    steepest = sorted(trends, key=lambda stock: -stock.change.p_decline)
    drawn = trends if len(trends) <= _MOST_DRAWN else steepest[:_MOST_DRAWN]
    said = [stock.sentence(voice) for stock in trends]
    if len(trends) > MOST_NAMED:
        counts = Counter(stock.kind for stock in trends)
        parts = (voice(f"surveys.tally_{k}", count=counts[k]) for k in _KINDS if counts[k])
        said = [voice("surveys.tally", total=len(trends), parts=voice.join(parts))]
    figures = [
        trend_figure(voice, key, list(page)) for key, page in in_pages("survey_trend", drawn, 6)
    ]
    return Chapter(
        [*findings(voice, steepest), *caveats_of(voice, cases)],
        methods=[
            *arithmetic,
            *(Paragraph(voice(f"surveys.{key}")) for key in ("method", "method_smoothing")),
        ],
        results=paragraph_and_blocks(
            *said,
            unless_one_row(trend_table(voice, done)),
            *figures[:1],
            *annexed(*figures[1:]),
            *(_smoothed(voice, lead, trends[0]) if len(trends) == 1 else ()),
            unless_one_row(smoothed_table(voice, done)),
        ),
    )


def _arithmetic(voice: Voice, case: Case) -> Iterator[str]:
    """Yield how the table's figures became estimates of the whole stock."""
    settings = case.settings
    if settings.same_year:
        yield voice(f"surveys.method_{settings.same_year}")
    if settings.multiplier:
        mean, cv = settings.multiplier.stated_mean, settings.multiplier.stated_cv
        yield voice("surveys.method_multiplier", value=voice.plain(mean), cv=voice.plain(cv))
    if settings.estimate == "pooled":
        yield voice("surveys.method_pooled")


def _smoothed(voice: Voice, case: Case, stock: NamedTrend) -> Iterator[str]:
    recent = stock.series.recent
    if recent and recent.first_year > stock.change.first_year:
        yield voice("surveys.recent", **change_cells(voice, recent))
    if stock.smoothed_to:
        found = case.of_stock(stock.series.rows[0].get("stock", ""))
        sizes = {"size": found.smoothed_abundance, "nmin": found.smoothed_nmin}
        yield voice("surveys.text_smoothing", year=stock.smoothed_to, **sizes)

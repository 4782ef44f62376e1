"""Who kills how many: the table and the figure of deaths by source."""

from collections import defaultdict

from bycatch_risk.report import plots
from bycatch_risk.report.case_blocks import case_table, described
from bycatch_risk.report.document import Canvas, Cell, Figure, Rows, Table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.bycatch.settings import Bycatch

Case = StoredCase[Bycatch]
History = dict[str, list[tuple[int, float]]]
_COLOURS = (plots.BLUE, plots.ORANGE, plots.GREEN, plots.PURPLE, plots.SKY, plots.GREY)


def sources_table(voice: Voice, cases: list[Case]) -> Table:
    def rows(case: Case) -> Rows:
        means, found = case.parts("source_mean"), []
        for name in sorted(means, key=lambda name: -means[name]):
            years = case.facts["source_years"][name]
            cells: list[Cell] = [
                voice.label(name),
                voice.years(years) if years else "–",
                voice.animals(means[name]),
                voice.fixed(case.part("source_cv", name), 2),
                voice.percent(means[name] / case["total_mean"]) if case["total_mean"] else "–",
                voice.clauses(_remarks(voice, case, name)) or "–",
            ]
            found.append(cells)
        for name in (name for name in case.facts["by_source"] if name not in means):
            found.append([voice.label(name), "–", "–", "–", "–", voice("bycatch.not_counted")])
        return found

    header = voice.each(
        "bycatch", "data.source monitored common.deaths_a_year common.cv share remark"
    )
    return case_table(
        voice, "bycatch_by_source", voice("bycatch.sources_caption"), header, cases, rows
    )


def _remarks(voice: Voice, case: Case, source: str) -> list[str]:
    remarks = []
    if share := case.settings.found.get(source):
        remarks.append(voice("bycatch.raised", share=described(voice, share)))
    kinds = {
        "minimum": case.settings.is_minimum(source),
        "no_fishery": source in case.facts["not_fisheries"],
        "carried": not case.facts["source_years"][source],
    }
    return remarks + [voice(f"bycatch.{kind}") for kind, applies in kinds.items() if applies]


def draw_sources(voice: Voice, axis: plots.Axes, history: History) -> None:
    ranked = sorted(history, key=lambda name: -sum(deaths for _, deaths in history[name]))
    named = ranked if len(ranked) <= len(_COLOURS) else ranked[: len(_COLOURS) - 1]
    bars = {voice.label(name): dict(history[name]) for name in named}
    for name in ranked[len(named) :]:
        others = bars.setdefault(voice("bycatch.other_sources"), {})
        others |= {year: others.get(year, 0) + deaths for year, deaths in history[name]}
    below: defaultdict[int, float] = defaultdict(float)
    for (label, by_year), colour in zip(bars.items(), _COLOURS, strict=False):
        bottoms = [below[year] for year in by_year]
        axis.bar(list(by_year), list(by_year.values()), bottom=bottoms, color=colour, label=label)
        below |= {year: below[year] + deaths for year, deaths in by_year.items()}
    axis.set(xlabel=voice("data.year"), ylabel=voice("common.deaths_a_year"))
    plots.years_on_x(axis)


def sources_figure(voice: Voice, case: Case, key: str, name: str) -> Figure:
    def draw(canvas: Canvas) -> None:
        (axis,) = plots.panels(canvas, [""])
        draw_sources(voice, axis, case.facts["by_source"])
        plots.legend(canvas, 3)

    alt = voice("bycatch.sources_alt", mean=voice.animals(case["total_mean"]))
    return Figure(
        key, voice.labelled(name, voice("bycatch.sources_figure")), alt, draw, 2.8, phone_height=3.4
    )


def largest_source(voice: Voice, case: CaseFiles) -> str:
    means = case.parts("source_mean")
    if len(means) < 2 or not case["total_mean"]:
        return ""
    name = max(means, key=lambda name: means[name])
    share = voice.percent(means[name] / sum(means.values()))
    return voice("limits.largest_source", source=voice.label(name), share=share)

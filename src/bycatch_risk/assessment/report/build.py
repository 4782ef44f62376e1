"""Assembles the document from the stages that ran."""

from pathlib import Path
from typing import Any

from bycatch_risk.assessment.config import SECTIONS, Header
from bycatch_risk.assessment.report import comparison, data, provenance
from bycatch_risk.assessment.report.catalogue import whole_catalogue
from bycatch_risk.assessment.report.made_up import mark_made_up, weakest_status
from bycatch_risk.assessment.report.truth import truth_blocks
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.report.case_blocks import at_most, flag_remarks, grouped, leading
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import Block, Bullets, Document, Figure, Heading, Section, Table
from bycatch_risk.report.doubts import DoubtTeller, doubts_table
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import Job
from bycatch_risk.results.store import Results, StoredCase
from bycatch_risk.stages import STAGES, stage_module

_RANKED = [stage.name for stage in sorted(STAGES, key=lambda stage: stage.rank)]
_ANSWERING = ("limits", "outlook", "monitoring", "pva", "rule_test", "stock_fit")
_MOST_DOUBTS = 4  # of one stage on page one
_FINDINGS_ROOM = 1500  # characters, past which the other stages leave page one


def document_for(job: Job, language: str) -> Document:
    header = Header.model_validate(
        {k: v for k, v in job.settings.items() if k != "SOURCE_DATE_EPOCH"}
    )
    return build_document(Results(Path("results", job.assessment)), header, language)


def build_document(results: Results, header: Header, language: str) -> Document:
    voice = voice_for(results, header, language)
    cases, chapters = {}, {}
    for listed in STAGES:
        if found := results.cases(listed.name, SECTIONS[listed.name]):
            cases[listed.name] = found
            chapters[listed.name] = stage_module(listed, "chapter").chapter(found, voice)
    for stage, chapter in chapters.items():
        mark_made_up(chapter, weakest_status(results, stage), voice)
        if stage != "stock_fit" and (remarks := flag_remarks(voice, cases[stage])):
            chapter.diagnostics.append(Bullets(remarks))
    _add_doubts(chapters, cases, voice)
    ranked = [chapters[stage] for stage in _RANKED if stage in chapters]
    key_table = next((chapter.key_table for chapter in ranked if chapter.key_table), None)
    findings = _findings(chapters, voice)
    publication = header.publication if results.comparison else None

    def by_stage(part: str) -> list[Block]:
        blocks: list[Block] = []
        for stage, chapter in chapters.items():
            own = [block for block in getattr(chapter, part) if block is not key_table]
            if part == "results" and (unsaid := [f for f in chapter.findings if f not in findings]):
                own.insert(0, Bullets(unsaid))
            blocks += [Heading(voice(f"{stage}.title")), *own] if own else []
        return blocks

    parts = {
        "options": by_stage("options"),
        "data": data.blocks(results, header, voice),
        "methods": by_stage("methods"),
        "results": by_stage("results") + truth_blocks(results, header, voice),
        "diagnostics": by_stage("diagnostics"),
        "comparison": comparison.blocks(results, publication, voice) if publication else [],
        "references": provenance.references((key for c in ranked for key in c.references), header),
        "provenance": provenance.blocks(results, voice),
    }
    status = weakest_status(results)
    document = Document(
        language=language,
        title=header.title.within(language) if header.title else results.folder.name,
        subtitle=voice("common.subtitle"),
        banner=voice(f"common.banner_{status}") if status else "",
        findings=findings
        + ([comparison.finding(results, publication, voice)] if publication else []),
        cautions=_cautions(results, header, ranked, voice),
        key_table=key_table,
        sections=[
            Section(key, voice(f"common.title_{key}"), blocks)
            for key, blocks in parts.items()
            if blocks
        ],
        words={
            key: voice(f"common.{key}") for key in ("answer", "cautions", "contents", "unprinted")
        },
    )
    tables, figures = (
        [t for t in document.blocks(Table) if t.printed],
        list(document.blocks(Figure)),
    )
    for number, table in enumerate(tables, 1):
        table.label = f"{voice('common.table')} {number}"
    for number, figure in enumerate(figures, 1):
        figure.label = f"{voice('common.figure')} {number}"
    if publication:
        parts["comparison"][1:1] = comparison.counterparts(publication, voice, tables, figures)
    return document


def _add_doubts(
    chapters: dict[str, Chapter], cases: dict[str, list[StoredCase[Any]]], voice: Voice
) -> None:
    teller, ranked = DoubtTeller(voice), [stage for stage in _RANKED if stage in chapters]
    for stage in ranked:
        chapter = chapters[stage]
        doubts = at_most(voice, teller.tell(leading(cases[stage]), decisive=True), _MOST_DOUBTS)
        chapter.findings += [*doubts, *chapter.grounds]
        chapter.results += doubts_table(voice, cases[stage])
    for stage in ranked:
        lesser = teller.tell(leading(cases[stage]), decisive=False)
        chapters[stage].cautions[:0] = at_most(voice, lesser, _MOST_DOUBTS)


def voice_for(results: Results, header: Header, language: str) -> Voice:
    """A scenario under a variant is shown by the labels of its two parts."""
    voice = Voice(language, header.labels, whole_catalogue(language))
    voice.scenario_names = {
        case.key.scenario: f"{voice.label(case.family)} ({voice.label(case.variant)})"
        for case in results.records
        # A label of the user's own wins, unless it is that of the variant alone.
        if case.variant and case.key.scenario not in header.labels.keys() - {case.variant}
    }
    return voice


def _findings(chapters: dict[str, Chapter], voice: Voice) -> list[str]:
    findings: list[str] = []
    for stage in (stage for stage in _RANKED if stage in chapters):
        own = chapters[stage].findings
        fits = len("".join(findings + own)) < _FINDINGS_ROOM
        if (
            stage in _ANSWERING
            or not findings
            or (fits and (stage != "bycatch" or "limits" not in chapters))
        ):
            findings += own
    findings[1:1] = dict.fromkeys(
        alert for chapter in chapters.values() for alert in chapter.alerts
    )
    return findings or [voice("common.no_findings")]


def _cautions(results: Results, header: Header, ranked: list[Chapter], voice: Voice) -> list[str]:
    cautions = []
    for status in MADE_UP:
        if names := dict.fromkeys(t.name for t in results.tables.values() if t.status == status):
            cautions.append(voice(f"common.caution_{status}", files=voice.join(names)))
    cautions += [
        f"{table.name}: {voice.reading_note(note)}"
        for table in results.tables.values()
        for note in table.cautions
    ]
    cautions += _stocks_left_out(results, voice)
    cautions += [caution.within(voice.language) for caution in header.cautions]
    return list(
        dict.fromkeys(cautions + [caution for chapter in ranked for caution in chapter.cautions])
    )


def _stocks_left_out(results: Results, voice: Voice) -> list[str]:
    """A stage that runs for one stock does not name it, and could be taken to speak of all."""
    tables = [table for table in results.tables.values() if table.kind in ("surveys", "mortality")]
    known = {stock for table in tables for stock in table.stocks if stock}
    cautions = []
    for stage, cases in grouped(results.records, lambda case: case.key.stage).items():
        if set(covered := dict.fromkeys(case.key.subject for case in cases)) < known:
            step, stocks = voice(f"{stage}.title"), voice.join(map(voice.label, covered), 4)
            cautions.append(voice("common.some_stocks", step=step, stocks=stocks))
    return cautions

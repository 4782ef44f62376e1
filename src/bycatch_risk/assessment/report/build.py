"""Assembles the document from the stages that ran."""

import json
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from string import ascii_uppercase

from bycatch_risk.assessment.changes import changes_between
from bycatch_risk.assessment.config import Header
from bycatch_risk.assessment.report import changes, comparison, data, provenance, signature
from bycatch_risk.assessment.report.catalogue import whole_catalogue
from bycatch_risk.assessment.report.glossary import glossary
from bycatch_risk.assessment.report.made_up import mark_made_up, weakest_status
from bycatch_risk.assessment.report.page_one import advice_sheet
from bycatch_risk.assessment.report.placing import is_annexed, print_counterparts, take_unprinted
from bycatch_risk.assessment.report.truth import truth_blocks
from bycatch_risk.assessment.views import VIEWS
from bycatch_risk.report.caveats import diagnostics_of
from bycatch_risk.report.chapter import Chapter
from bycatch_risk.report.document import (
    Block,
    Bullets,
    Caveat,
    Document,
    Figure,
    Heading,
    Paragraph,
    Section,
    Table,
)
from bycatch_risk.report.markdown import blocks_of
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.job import RECEIPT, Job
from bycatch_risk.results.store import Results
from bycatch_risk.stages import STAGES, stage_module

_WORDS = "page_one key_figures status advice caveats for_analyst contents annex unprinted"


def document_for(job: Job, language: str) -> Document:
    """Return a job's document. Jobs that share a process and their inputs share it too."""
    folder = Path("results", job.assessment)
    basis = {"results": job.upstream[f"{folder.as_posix()}/{RECEIPT}"], "settings": job.settings}
    return _document(folder.absolute(), language, json.dumps(basis))


@lru_cache(maxsize=1)
def _document(folder: Path, language: str, basis: str) -> Document:
    settings = json.loads(basis)["settings"]
    header = Header.model_validate({k: v for k, v in settings.items() if k in Header.model_fields})
    results = Results(folder.relative_to(Path.cwd()))
    return build_document(results, header, language, settings.get("author_text", {}))


def build_document(
    results: Results, header: Header, language: str, author_text: Mapping[str, str]
) -> Document:
    """Return the whole report in one language, with its sections, tables and figures numbered."""
    voice = voice_for(results, header, language)
    chapters = _chapters(results, voice)
    findings = {stage: chapter.findings for stage, chapter in chapters.items()}
    sheet = advice_sheet(results, header, findings, voice)
    status = weakest_status(results)
    counterparts = header.publication.counterparts if header.publication else set()
    for chapter in chapters.values():
        print_counterparts(chapter, counterparts)
    document = Document(
        language=language,
        title=header.title.within(language) if header.title else results.folder.name,
        subtitle=voice("common.subtitle") + (f", {results.year}" if header.year else ""),
        authors=[author.name for author in header.authors or ()],
        byline=signature.byline(header, voice),
        banner=voice(f"common.banner_{status}") if status else "",
        italics=signature.italics(header),
        sheet=sheet,
        sections=_sections(results, header, chapters, author_text, sheet.further_caveats, voice),
        words={key: voice(f"common.{key}") for key in _WORDS.split()},
    )
    take_unprinted(document, counterparts, voice)
    _number(document, voice)
    for section in document.sections:
        if section.key == "comparison" and header.publication:
            section.blocks += comparison.counterparts(header.publication, document, voice)
        if section.key == "glossary":
            section.blocks = glossary(document, voice)
    return document


def voice_for(results: Results, header: Header, language: str) -> Voice:
    """Return the voice of a report, with the user's labels and the wording of every stage.

    A scenario under a variant is named by the labels of its two parts.
    """
    voice = Voice(language, header.labels, whole_catalogue(language))
    voice.scenario_names = {
        case.key.scenario: f"{voice.label(case.family)} ({voice.label(case.variant)})"
        for case in results.records
        # A label of the user's own wins, unless it is that of the variant alone.
        if case.variant and case.key.scenario not in header.labels.keys() - {case.variant}
    }
    return voice


def _chapters(results: Results, voice: Voice) -> dict[str, Chapter]:
    """Return the chapter of each stage that ran, in the order of the DAG."""
    chapters = {}
    for stage in STAGES:
        if not (cases := VIEWS[stage.name].all_in(results)):
            continue
        chapter = chapters[stage.name] = stage_module(stage, "report.text").chapter(cases, voice)
        # The stock fit has the flags of its scenarios under its own tables.
        chapter.diagnostics += diagnostics_of(voice, cases, with_flags=stage.name != "stock_fit")
        mark_made_up(chapter, weakest_status(results, stage.name), voice)
    return chapters


def _sections(
    results: Results,
    header: Header,
    chapters: dict[str, Chapter],
    author_text: Mapping[str, str],
    caveats: list[Caveat],
    voice: Voice,
) -> list[Section]:
    def by_stage(*parts: str, annexed: bool = False) -> list[Block]:
        blocks: list[Block] = []
        for stage, chapter in chapters.items():
            of_stage = [
                b for part in parts for b in getattr(chapter, part) if is_annexed(b) == annexed
            ]
            blocks += (
                [Heading(chapter.title or voice(f"{stage}.title")), *of_stage] if of_stage else []
            )
        return blocks

    def written(part: str) -> list[Block]:
        return blocks_of(author_text.get(part, ""), voice(f"common.title_{part}"))

    description = (
        [Paragraph(header.description.within(voice.language))] if header.description else []
    )
    publication = header.publication if results.comparison else None
    compared, rows = comparison.blocks(results, publication, voice) if publication else ([], [])
    listed = [f"{caveat.text} {caveat.fix}".strip() for caveat in caveats]
    of_caveats: list[Block] = [Heading(voice("common.caveats")), Bullets(listed)]
    cited = (key for chapter in chapters.values() for key in chapter.references)
    earlier, made_up = results.previous, weakest_status(results)
    main: dict[str, list[Block]] = {
        "introduction": [*description, *written("introduction")],
        "changes": changes.blocks(voice, changes_between(earlier, results), made_up)
        if earlier
        else [],
        "methods": by_stage("methods"),
        "results": by_stage("results") + truth_blocks(results, header, voice),
        "options": by_stage("options"),
        "comparison": compared,
        "discussion": written("discussion"),
        "diagnostics": [*(of_caveats if caveats else []), *by_stage("diagnostics")],
        "glossary": [Paragraph("")],  # written last, from the words that the rest uses
        "references": provenance.references(cited, header),
    }
    annexes = {
        "data": data.blocks(results, header, voice),
        "more_results": by_stage("methods", "results", "options", "diagnostics", annexed=True),
        "comparison_rows": rows,
        "provenance": provenance.blocks(results, header, voice),
    }
    return [
        Section(key, voice(f"common.title_{key}"), blocks, key in annexes)
        for key, blocks in (main | annexes).items()
        if blocks
    ]


def _number(document: Document, voice: Voice) -> None:
    """Number the sections, tables and figures. Those of page one are never cited, so get none."""
    main = [section for section in document.sections if not section.annex]
    annexes = [section for section in document.sections if section.annex]
    for number, section in enumerate(main, 1):
        section.number = str(number)
    for letter, section in zip(ascii_uppercase, annexes, strict=False):
        section.number = letter
    for prefix, sections in [("", main), *((annex.number, [annex]) for annex in annexes)]:
        blocks = [block for section in sections for block in section.blocks]
        for kind, word in ((Table, "table"), (Figure, "figure")):
            of_kind = (
                b for b in blocks if isinstance(b, Table | Figure) and type(b) is kind and b.key
            )
            for number, block in enumerate(of_kind, 1):
                block.label = f"{voice(f'common.{word}')} {prefix}{number}"

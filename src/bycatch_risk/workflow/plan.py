"""Turns assessments into jobs."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from bycatch_risk.assessment.expansion import gathering
from bycatch_risk.assessment.loading import Assessment, load_assessment
from bycatch_risk.inputs.problems import InputError, Problem, refuse
from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.results.job import Job, safe_name
from bycatch_risk.results.manifest import CaseRecord
from bycatch_risk.results.previous import PREVIOUS, digest_of
from bycatch_risk.results.stored_tables import INPUTS
from bycatch_risk.stages import STAGES
from bycatch_risk.workflow import code_identity

# The rule, and so the script, that does each kind of job.
RULES = {
    "inputs": "ingest_tables",
    **{stage.name: stage.rule for stage in STAGES},
    "estimates": "collect_estimates",
    "tables": "write_tables",
    "figures": "draw_figures",
    "report": "render_report",
    "index": "write_index",
}
SUMMARY = "txt"  # page one as plain text, which is written whatever the formats
_ON_THE_PAGE_ONLY = (
    "title",
    "description",
    "cautions",
    "references",
    "species",
    "authors",
    "institution",
    "date",
    "licence",
)


@dataclass(frozen=True)
class Plan:
    """The jobs of a run, each listed after those that it depends on.

    A job that is not `wanted` does not run, but its files are removed if they are stale.
    """

    jobs: list[Job]
    wanted: list[Job]


def load_all(configs: Iterable[Path], out: Path) -> list[Assessment]:
    """Load the assessments that are to run in `out`, or raise InputError with every problem.

    Two assessments may not share a name, and no input may lie in a folder that the run rewrites.
    """
    assessments: dict[str, Assessment] = {}
    problems: list[Problem] = []
    for path in {path.resolve(): path for path in configs}.values():
        with gathering(problems):
            assessment = load_assessment(path)
            if other := assessments.get(assessment.name.casefold()):
                cause = f"it has the same name as {other.path}, and would overwrite its results."
                raise refuse(str(path), cause, "rename one, or run them with different --out.")
            assessments[assessment.name.casefold()] = assessment
    owned = [
        (out / top / a.name).resolve()
        for a in assessments.values()
        for top in ("results", "reports")
    ]
    for assessment in assessments.values():
        for path in assessment.input_paths:
            if any(path.resolve().is_relative_to(folder) for folder in owned):
                cause = "this input lies in a folder that the run rewrites."
                fix = "move it, or choose another --out."
                if assessment.previous and path == assessment.previous.path:
                    fix = "copy that folder elsewhere, and name the copy as 'previous'."
                problems.append(Problem(str(path), cause, fix))
    if problems:
        raise InputError(problems)
    return list(assessments.values())


def make_plan(assessments: list[Assessment], report: bool = True) -> Plan:
    """Return the jobs of these assessments. If `report` is false, only the results are wanted."""
    code_identity.forget()
    results, reports, entries = [], [], []
    for assessment in assessments:
        result_jobs = _result_jobs(assessment)
        results += result_jobs
        reports += _report_jobs(assessment, result_jobs[-1])
        title = assessment.header.title
        names = {"name": assessment.name, "languages": assessment.header.languages}
        entries.append(
            names | {"formats": assessment.header.formats, "title": title and title.model_dump()}
        )
    pages = [job for job in reports if job.stage == "report"]
    files = {"receipt_name": ".index.json", "files": ["index.html"]}
    reports.append(_job("", "index", "reports", pages, settings={"reports": entries}, **files))
    return Plan(results + reports, results + reports if report else results)


def _job(name: str, stage: str, folder: str, after: Iterable[Job] = (), **fields: Any) -> Job:
    upstream = {job.receipt: job.fingerprint for job in after}
    code = code_identity.code_identity(RULES[stage])
    return Job(name, stage, folder, upstream=upstream, code=code, **fields)


def _result_jobs(assessment: Assessment) -> list[Job]:
    """Return the ingest job, the job of each case, and last the job that collects the estimates."""
    job, table_cache = partial(_job, assessment.name), assessment.table_cache
    root, seed = f"results/{assessment.name}", assessment.header.seed
    refs = dict(sorted(table_cache.refs.items()))
    checksums = {key: table_cache.tables[key].sha256 for key in refs}
    places = {key: str(table_cache.path(ref).absolute()) for key, ref in refs.items()}
    if previous := assessment.previous:
        checksums[PREVIOUS], places[PREVIOUS] = (
            digest_of(previous.files),
            str(previous.path.absolute()),
        )
    ingest = job(
        "inputs",
        f"{root}/{INPUTS}",
        settings={
            key: ref.model_dump() | {"file": Path(ref.file).name} for key, ref in refs.items()
        },
        tables=checksums,
        places=places,
    )
    jobs: dict[CaseKey, Job] = {}
    listed = []
    for case in assessment.cases:
        stage, subject, scenario = case.key
        settings, keys = assessment.portable(case.settings)
        folder = f"{stage}/{safe_name(subject, scenario)}"
        jobs[case.key] = job(
            stage,
            f"{root}/{folder}",
            [jobs[link] for link in case.links],
            subject=subject,
            scenario=scenario,
            settings=settings,
            seed=seed,
            # The rows that it uses, not the file: another stock's new survey leaves it current.
            tables={key: digest(table_cache.tables[key].of_stock(subject).rows) for key in keys},
            places={"ingest": ingest.receipt, "links": [[*k, jobs[k].folder] for k in case.links]},
        )
        record = CaseRecord(
            case.key,
            case.family,
            case.variant,
            list(case.links),
            keys,
            folder,
            settings,
            case.settings.assumed,
        )
        listed.append(record.to_json())
    publication = assessment.header.publication
    collect = job(
        "estimates",
        root,
        [ingest, *jobs.values()],
        files=[
            "estimates.csv",
            "comparison.csv",
            "verdicts.csv",
            "warnings.csv",
            "doubts.json",
            "manifest.json",
        ],
        settings={
            "cases": listed,
            "year": assessment.header.year,
            "published": publication and table_cache.key(publication.values),
        },
        seed=seed,
    )
    return [ingest, *jobs.values(), collect]


def _report_jobs(assessment: Assessment, collect: Job) -> list[Job]:
    job, root = partial(_job, assessment.name), f"reports/{assessment.name}"
    whole, _ = assessment.portable(assessment.header)
    del whole["data"]
    whole.pop(PREVIOUS, None)  # the results hold what is needed of it, and no path
    formats = whole.pop("formats")
    whole.pop("text", None)  # the page gets the files' content, and not their names
    content = {key: value for key, value in whole.items() if key not in _ON_THE_PAGE_ONLY}
    files = {"receipt_name": ".receipt.tables.json", "files": ["tables.xlsx", "tables"]}
    jobs = [job("tables", root, [collect], settings=content, **files)]
    for language in assessment.header.languages:
        alone = {"languages": [language]}
        figures = job(
            "figures",
            f"{root}/figures/{language}",
            [collect],
            scenario=language,
            settings=content | alone | {"png": "docx" in formats},
        )
        of_page = {
            "author_text": assessment.author_text(language),
            "SOURCE_DATE_EPOCH": source_date_epoch(),
        }
        jobs.append(figures)
        for ending in (SUMMARY, *formats):
            files = {
                "receipt_name": f".receipt.{language}.{ending}.json",
                "files": [f"report.{language}.{ending}"],
            }
            names = {"subject": ending, "scenario": language}
            settings = whole | alone | of_page
            jobs.append(
                job("report", root, [collect, figures], settings=settings, **names, **files)
            )
    return jobs


def source_date_epoch() -> int | None:
    """Return SOURCE_DATE_EPOCH in seconds since 1970, or None if it is unset.

    Raise InputError if it is not a valid time.
    """
    text = os.environ.get("SOURCE_DATE_EPOCH", "")
    if text and not (text.isdecimal() and int(text) < 4e9):
        raise refuse("SOURCE_DATE_EPOCH", f"'{text}' is not a time.", "give seconds since 1970.")
    return int(text) if text else None

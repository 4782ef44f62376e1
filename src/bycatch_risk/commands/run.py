"""`bycatch-risk run`: brings assessments up to date, and prints their findings."""

import sys
from pathlib import Path

from bycatch_risk.assessment.loading import Assessment
from bycatch_risk.results.job import Job
from bycatch_risk.workflow.bundle import shipped_configs
from bycatch_risk.workflow.plan import Plan, load_all, make_plan
from bycatch_risk.workflow.runner import execute
from bycatch_risk.workflow.staleness import describe, leftovers, stale_jobs


def main(
    configs: list[Path],
    out: Path,
    cores: int | None,
    no_report: bool,
    dry_run: bool,
    profile: str | None,
) -> int:
    assessments = load_all(configs or shipped_configs(), out)
    plan = make_plan(assessments, report=not no_report)
    if dry_run:
        _explain(plan, out)
        return 0
    if not execute(plan, out, cores, profile, show_progress):
        print("Nothing to do: everything is up to date.")
    headlines = [_show_findings(a, out, report=not no_report) for a in assessments]
    if not no_report:
        print(f"\nAll reports: {out / 'reports' / 'index.html'}", *headlines, sep="\n\n")
    return 0


def show_progress(job: Job, done: int, total: int) -> None:
    print(f"[{done:>{len(str(total))}}/{total}] {describe(job)}", file=sys.stderr, flush=True)


def _explain(plan: Plan, out: Path) -> None:
    stale = stale_jobs(plan.wanted, out)
    for job in plan.wanted:
        if job.receipt in stale:
            print(f"Would run {describe(job)}, because {stale[job.receipt]}.")
    for path in leftovers(plan.jobs, out):
        print(f"Would remove {path}, which is no longer in the config.")
    print(
        f"{len(stale)} of {len(plan.wanted)} jobs would run."
        if stale
        else "Nothing to do: everything is up to date."
    )


def _show_findings(assessment: Assessment, out: Path, report: bool) -> str:
    """Returns the title and the headline, with which the terminal ends."""
    folder, languages = out / "reports" / assessment.name, assessment.header.languages
    print()
    ending = ""
    if report:
        page = (folder / f"report.{languages[0]}.txt").read_text(encoding="utf-8")
        title, headline, rest = page.split("\n", 2)
        print(title, rest, sep="\n")
        ending = f"{title}\n{headline}"
        for language in languages:
            print(f"Report:    {folder / f'report.{language}.html'}")
            print(f"           {folder / f'report.{language}.pdf'}")
        print(f"Workbook:  {folder / 'tables.xlsx'}")
    print(f"Estimates: {out / 'results' / assessment.name / 'estimates.csv'}")
    return ending

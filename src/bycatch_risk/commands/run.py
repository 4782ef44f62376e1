"""`bycatch-risk run`: brings assessments up to date, and prints their findings."""

import sys
import webbrowser
from pathlib import Path

from bycatch_risk.assessment.loading import Assessment
from bycatch_risk.commands.progress import progress_shown
from bycatch_risk.inputs.problems import refuse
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
    open_report: bool,
) -> int:
    """Bring the assessments up to date, print their findings, and return 0.

    With no configs, the shipped ones run. A dry run only prints which jobs would run, and why.
    """
    if open_report and no_report:
        raise refuse("--open", "--no-report leaves no report to open.", "drop one of the two.")
    assessments = load_all(configs or shipped_configs(), out)
    plan = make_plan(assessments, report=not no_report)
    if dry_run:
        _explain(plan, out)
        return 0
    with progress_shown() as progress:
        ran = execute(plan, out, cores, profile, progress)
    if not ran:
        print("Nothing to do: everything is up to date.")
    headlines = [_show_findings(a, out, report=not no_report) for a in assessments]
    if not no_report:
        print(f"\nAll reports: {out / 'reports' / 'index.html'}", *headlines, sep="\n\n")
    if open_report:
        first, *others = assessments
        report = f"{first.name}/report.{first.header.languages[0]}.html"
        has_one_page = not others and "html" in first.header.formats
        _open(out / "reports" / (report if has_one_page else "index.html"))
    return 0


def _open(page: Path) -> None:
    if not webbrowser.open(page.resolve().as_uri()):
        print(f"No browser was found. Open this file in one: {page}", file=sys.stderr)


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
    """Print page one and the output paths, and return the title and headline to print last."""
    folder, languages = out / "reports" / assessment.name, assessment.header.languages
    print()
    ending = ""
    if report:
        page = (folder / f"report.{languages[0]}.txt").read_text(encoding="utf-8")
        title, headline, rest = page.split("\n", 2)
        print(title, rest, sep="\n")
        ending = f"{title}\n{headline}"
        for language in languages:
            paths = (
                str(folder / f"report.{language}.{kind}") for kind in assessment.header.formats
            )
            print("Report:   ", "\n           ".join(paths))
        print(f"Workbook:  {folder / 'tables.xlsx'}")
    print(f"Estimates: {out / 'results' / assessment.name / 'estimates.csv'}")
    return ending

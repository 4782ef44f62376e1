"""`bycatch-risk archive`: brings an assessment up to date, and packs its record."""

import time
from pathlib import Path

from bycatch_risk.archive.crate import pack
from bycatch_risk.archive.environment import describe_environment
from bycatch_risk.archive.inputs import portable_inputs
from bycatch_risk.assessment.loading import Assessment
from bycatch_risk.commands.progress import progress_shown
from bycatch_risk.inputs.problems import refuse
from bycatch_risk.results.in_use import require_closed
from bycatch_risk.results.job import Files, read_receipt, write_whole
from bycatch_risk.workflow.bundle import source_files
from bycatch_risk.workflow.plan import Plan, load_all, make_plan, source_date_epoch
from bycatch_risk.workflow.runner import execute


def main(config: Path, out: Path, to: Path, cores: int | None) -> int:
    """Bring an assessment up to date in `out`, write its archive to `to`, and return 0."""
    if to.suffix.lower() != ".zip" or to.is_dir():
        raise refuse(str(to), "an archive is a zip file.", "give --to a name that ends in .zip.")
    require_closed([to])
    assessments = load_all([config], out)
    plan = make_plan(assessments)
    # The index may list other assessments of this folder, and is no part of the record.
    jobs = [job for job in plan.jobs if job.assessment]
    plan = Plan(jobs, jobs)
    with progress_shown() as progress:
        execute(plan, out, cores, None, progress, lambda: _write(assessments[0], plan, out, to))
    print(f"Wrote {to}. Check it with: bycatch-risk verify {to}")
    return 0


def _write(assessment: Assessment, plan: Plan, out: Path, to: Path) -> None:
    files: Files = portable_inputs(assessment)
    for job in plan.jobs:
        receipt = read_receipt(out / job.receipt)
        assert receipt
        for name in (job.receipt_name, *receipt["files"]):
            files[f"{job.folder}/{name}"] = (out / job.folder / name).read_bytes()
    code = {name: path.read_bytes() for name, path in source_files().items()}
    files |= {f"code/{name}": content for name, content in code.items()}
    header, epoch = assessment.header, source_date_epoch()
    record = {
        "name": assessment.name,
        "title": header.title.within(header.languages[0]) if header.title else assessment.name,
        "seed": header.seed,
        "environment": describe_environment(code),
    }
    write_whole(to, pack(files, record, int(time.time()) if epoch is None else epoch, header))

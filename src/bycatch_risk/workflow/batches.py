"""Groups a stage's cases, since starting Python and Snakemake's books cost more than most do."""

from itertools import groupby
from math import ceil

from bycatch_risk.results.job import Job
from bycatch_risk.stages import STAGES

_LARGEST = 100


def in_batches(due: list[Job], cores: int) -> list[list[Job]]:
    """Only neighbours in the plan are joined, so no batch can wait for a later one."""
    stages, batches = {stage.name for stage in STAGES}, []
    for (_, stage), group in groupby(due, lambda job: (job.assessment, job.stage)):
        jobs = list(group)
        size = min(ceil(len(jobs) / cores), _LARGEST) if stage in stages else 1
        batches += [jobs[start : start + size] for start in range(0, len(jobs), size)]
    return batches

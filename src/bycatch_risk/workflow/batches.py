"""Groups jobs to share a process, since starting one costs more than most jobs do."""

from collections import Counter
from itertools import groupby
from math import ceil

from bycatch_risk.results.job import Job
from bycatch_risk.stages import STAGES

_LARGEST, _FEW = 100, 3
_QUICK = {"inputs", *(stage.name for stage in STAGES if stage.is_quick)}

Batch = list[Job]


def in_batches(due: list[Job], cores: int) -> list[Batch]:
    """Group the jobs that are due, in the plan's order, into batches that share a process."""
    return _with_chains_joined(_neighbours(due, cores))


def _neighbours(due: list[Job], cores: int) -> list[Batch]:
    """Batch only jobs that are adjacent in the plan, so that no batch waits for a later one."""
    stages = {stage.name for stage in STAGES}
    batches: list[Batch] = []
    was_brief = False
    for (assessment, stage), group in groupby(due, lambda job: (job.assessment, job.stage)):
        jobs = list(group)
        size = min(ceil(len(jobs) / cores), _LARGEST) if stage in stages else 1
        size = len(jobs) if stage == "report" else size  # all formats come from one document
        is_brief = stage in _QUICK and len(jobs) <= _FEW
        size = len(jobs) if is_brief else size
        last = batches[-1][-1] if batches else None
        # A language's pages go with its figures, and the first figures with the tables.
        steps = (("tables", "figures"), ("figures", "report"))
        joins = last and ((last.stage, stage) in steps or (was_brief and is_brief))
        if last and joins and last.assessment == assessment:
            batches[-1] += jobs[:size]
            del jobs[:size]
        was_brief = is_brief
        batches += [jobs[start : start + size] for start in range(0, len(jobs), size)]
    return batches


def _with_chains_joined(batches: list[Batch]) -> list[Batch]:
    """Merge each chain of batches, which could not have run in parallel anyway."""
    parents = _nearest_needs(batches)
    children = Counter(parent for waited_for in parents for parent in waited_for)
    joined: list[Batch] = []
    home: dict[int, Batch] = {}
    for index, batch in enumerate(batches):
        if len(parents[index]) == 1 and children[parent := min(parents[index])] == 1:
            home[index] = home[parent]
        else:
            joined.append(home.setdefault(index, []))
        home[index] += batch
    return joined


def _nearest_needs(batches: list[Batch]) -> list[set[int]]:
    """Return the batches that each batch waits for directly, and not through another."""
    index_of = {job.receipt: index for index, batch in enumerate(batches) for job in batch}
    ancestors: list[set[int]] = []
    nearest = []
    for number, batch in enumerate(batches):
        needs = {index_of[need] for job in batch for need in job.needs if need in index_of} - {
            number
        }
        further = {ancestor for need in needs for ancestor in ancestors[need]}
        ancestors.append(needs | further)
        nearest.append(needs - further)
    return nearest

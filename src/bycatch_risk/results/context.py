"""What a stage is given: its random stream, its tables, and its uncertain quantities."""

import math
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import cast

import numpy as np

from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.stage_settings import CaseKey, StageSettings
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.table import Table, digest
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models import distributions
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Distribution
from bycatch_risk.results.case_files import DRAWS, CaseFiles, CaseWriter
from bycatch_risk.results.job import Files, Job, StaleInputError
from bycatch_risk.results.stored_tables import stored_tables
from bycatch_risk.results.view import CaseResults, Settings, View


class Context:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.key = CaseKey(job.stage, job.subject, job.scenario)
        # From the seed and the job's own names, so nothing else in the config can shift it.
        self.rng = np.random.default_rng([job.seed or 0, int(digest(self.key), 16)])
        self._links = {
            (stage, scenario): CaseFiles(Path(folder), CaseKey(stage, subject, scenario))
            for stage, subject, scenario, folder in job.places["links"]
        }

    @cached_property
    def _tables(self) -> dict[str, Table]:
        return stored_tables(Path("results", self.job.assessment))

    def table(self, ref: TableRef) -> Table:
        """Return the rows of an input table that belong to this case's stock.

        Raise StaleInputError if they differ from the rows that the run was planned on.
        """
        table = self._tables[ref.file].of_stock(self.key.subject)
        if digest(table.rows) != self.job.tables[ref.file]:
            raise StaleInputError(f"{table.name} changed during the run. Run the command again.")
        return table

    def _linked(self, quantity: Uncertain) -> CaseFiles | None:
        return self._links.get((quantity.source or "", quantity.scenario or ""))

    def source(self, quantity: Uncertain | None, view: type[View]) -> View | None:
        """Return the case that a `from:` link points at, if it is one of this view's stage."""
        files = self._linked(quantity) if quantity and quantity.source == view.stage else None
        return view(files) if files else None

    def failed_source(self, settings: StageSettings) -> CaseKey | None:
        """Return the first linked case that has no draws to pass on."""
        links = filter(None, (self._linked(quantity) for _, quantity in find(settings, Uncertain)))
        return next((link.key for link in links if not link.has_series(DRAWS)), None)

    def distribution(self, quantity: Uncertain) -> Distribution:
        """Return the distribution that a setting states, or that of its linked case's draws."""
        low, high = quantity.meaning.low, quantity.meaning.high
        if source := self._linked(quantity):
            return distributions.Empirical(source.series(DRAWS)[quantity.meaning.draws])
        if quantity.uniform:
            return distributions.Uniform(*quantity.uniform)
        if quantity.log_uniform:
            return distributions.LogUniform(*quantity.log_uniform)
        if quantity.normal and quantity.normal.sd:
            return distributions.Normal(quantity.normal.mean, quantity.normal.sd, low, high)
        if quantity.beta and quantity.beta.sd:
            return distributions.Beta(quantity.beta.mean, quantity.beta.sd)
        if quantity.lognormal and quantity.lognormal.cv:
            return distributions.Lognormal(
                quantity.lognormal.mean, quantity.lognormal.cv, low, high
            )
        if quantity.quantiles:
            table = self.table(quantity.quantiles)
            shares, values = (np.array(table.column(name)) for name in ("probability", "value"))
            return distributions.Tabulated(shares, values, low, high)
        assert quantity.stated_mean is not None
        return distributions.Fixed(quantity.stated_mean)

    def draw_jointly(
        self, rng: np.random.Generator, quantities: Mapping[str, Uncertain | None], count: int
    ) -> dict[str, Floats]:
        """Return `count` draws of each quantity that is not None, by name.

        Quantities from the same earlier case keep their pairing. All others are independent.
        """
        picked: dict[Path, np.ndarray] = {}
        drawn = {}
        for name, quantity in quantities.items():
            if quantity and (source := self._linked(quantity)):
                pool = source.series(DRAWS)[quantity.meaning.draws]
                if source.folder not in picked:
                    picked[source.folder] = rng.integers(len(pool), size=count)
                drawn[name] = pool[picked[source.folder]]
            elif quantity:
                drawn[name] = self.distribution(quantity).draw(rng, count)
        return drawn

    def error_factor(self, replicates: float, *drawn: Uncertain) -> float:
        """Return the factor by which finite pools of linked draws widen a Monte Carlo error.

        More replicates cannot remove the error of the pool that they are drawn from, so the factor
        is sqrt(1 + replicates / smallest pool). If only some links are drawn from, name their
        quantities in `drawn`.
        """
        links = filter(None, map(self._linked, drawn)) if drawn else self._links.values()
        pools = [len(next(iter(link.series(DRAWS).values()))) for link in links]
        return math.sqrt(1 + replicates / min(pools)) if pools else 1.0


def stage(
    view: type[CaseResults[Settings]], run: Callable[[Settings, Context, CaseWriter], None]
) -> Callable[[Job], Files]:
    """Return the function that carries out a job of this stage, given the stage's `run`.

    A case whose source failed is flagged and left empty.
    """

    def work(job: Job) -> Files:
        context = Context(job)
        settings = cast(Settings, view.settings_model.model_validate(job.settings))
        out = CaseWriter(context.key)
        if failed := context.failed_source(settings):
            out.flag("no_input", step=job.stage, stage=failed.stage)
        else:
            run(settings, context, out)
        view.require_declared(out)
        return out.files()

    return work

"""Draws one case's life tables, and records the growth that they give."""

import numpy as np

from bycatch_risk.models import life_tables, monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Distribution, Fixed, Normal
from bycatch_risk.models.life_tables import ModelSpecies
from bycatch_risk.results.case_files import DRAWS, INTERVAL, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.life_tables.results import PERCENTILES
from bycatch_risk.stages.life_tables.settings import LifeTables, model_species
from bycatch_risk.stages.maturity.settings import AFR

_CURVES_SHOWN = 40


def _afr(mean: float | None, sd: float | None) -> Distribution | None:
    if mean is None:
        return None
    return Normal(mean, sd, AFR.low, AFR.high) if sd else Fixed(mean)


def _species(settings: LifeTables, context: Context, out: CaseWriter) -> list[ModelSpecies]:
    species, library = [], model_species()
    described = out.facts["species"] = []
    for row in (library[name] for name in settings.species or ()):
        shape = [float(row[name]) for name in ("a1", "b1", "a2", "a3", "b3", "max_age")]
        mean, sd = float(row["afr_mean"]), float(row["afr_sd"])
        species.append(ModelSpecies(life_tables.siler(*shape), shape[-1], _afr(mean, sd)))
        described.append({"name": row["species"], "afr": mean, "sd": sd, "status": row["status"]})
    stated = context.table(settings.table).rows if settings.table else []
    for name in dict.fromkeys(row["species"] for row in stated):
        rows = [row for row in stated if row["species"] == name]
        ages, alive = (np.array([row[key] for row in rows]) for key in ("age", "survivorship"))
        mean, sd = rows[0]["afr"], rows[0]["afr_sd"]
        species.append(ModelSpecies(life_tables.tabulated(ages, alive), ages[-1], _afr(mean, sd)))
        described.append({"name": name, "afr": mean, "sd": sd, "status": ""})
    if stand_ins := sum(entry["status"] == "stand-in" for entry in described):
        out.flag("stand_in_curves", count=stand_ins, total=len(described))
    return species


def run(settings: LifeTables, context: Context, out: CaseWriter) -> None:
    """Draw life tables from survival rates or model species, and record their growth rates."""
    rng, rates = context.rng, settings.survival
    quantities = {"afr": settings.afr, **dict(rates or {})}
    drawn = context.draw_jointly(rng, quantities, settings.replicates)
    afr, interval = drawn["afr"], settings.calving_intervals[0]
    if rates:
        growth = life_tables.growth_from_survival(afr, drawn["calf"], drawn["adult"], interval)
    else:
        species = _species(settings, context, out)
        growth = life_tables.draw_growth(rng, afr, species, interval, settings.weights)
        _record_curves(afr, species, settings, rng, out)
        _flag_borrowed(float(afr.mean()), species[: len(settings.species or ())], out)
    out = out.widening(context.error_factor(settings.replicates))
    out.add_quantiles("lambda", growth, PERCENTILES)
    out.add("lambda_mean", monte_carlo.mean(growth))
    out.add("lambda_sd", monte_carlo.sd(growth))
    out.add("lambda_cv", monte_carlo.cv(growth))
    out.add_quantiles("r_max", growth - 1, PERCENTILES | INTERVAL)
    out.add("r_max_mean", monte_carlo.mean(growth - 1))
    out.add("p_no_growth", monte_carlo.probability(growth <= 1))
    out.add("afr_mean", monte_carlo.mean(afr))
    out.add("afr_sd", monte_carlo.sd(afr))
    out.add_series(DRAWS, {"afr": afr, "r_max": growth - 1})


def _flag_borrowed(afr: float, built_in: list[ModelSpecies], out: CaseWriter) -> None:
    if not built_in:
        return
    rates = [life_tables.adult_survival(model, afr) for model in built_in]
    out.flag("borrowed_survival", low_rate=min(rates), high_rate=max(rates))
    ages = [model.afr.mean for model in built_in if model.afr]
    if not min(ages) <= afr <= max(ages):
        out.flag("outside_curves", afr=afr, low=min(ages), high=max(ages))


def _record_curves(
    afr: Floats,
    species: list[ModelSpecies],
    settings: LifeTables,
    rng: np.random.Generator,
    out: CaseWriter,
) -> None:
    mixed = life_tables.draw_survivorship(rng, afr[:_CURVES_SHOWN], species, settings.weights)
    curves = {f"curve_{index}": np.append(1, curve) for index, curve in enumerate(mixed.T)}
    out.add_series("mixed_curves", {"age": np.arange(len(mixed) + 1), **curves})
    paces = [model.afr.mean / afr.mean() if model.afr else 1.0 for model in species]
    ages = np.linspace(
        0, max(m.max_age / pace for m, pace in zip(species, paces, strict=True)), 250
    )
    rescaled = {f"species_{i}": m.survivorship(ages * paces[i]) for i, m in enumerate(species)}
    out.add_series("species_curves", {"age": ages, **rescaled})

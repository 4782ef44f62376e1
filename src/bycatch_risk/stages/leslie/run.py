"""Solves one case's parameter sets, and their sensitivities."""

from itertools import product

import numpy as np

from bycatch_risk.inputs.tables.kinds.biology import LESLIE_PARAMETERS
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import leslie
from bycatch_risk.models.leslie import LifeHistories
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.leslie.results import (
    GRID,
    MOST_CURVES,
    MOST_SURFACES,
    RANKING_CHANGE,
    case_subject,
    parameter_sets,
)
from bycatch_risk.stages.leslie.settings import Leslie


def run(settings: Leslie, context: Context, out: CaseWriter) -> None:
    """Record λ, sustainable extra mortality, age structure and sensitivities for each set."""
    sets = parameter_sets(settings)
    afr, interval, adult, juvenile = np.array(list(sets.values()), float).T
    histories = LifeHistories(afr, interval, adult, juvenile, settings.life_span)
    growth = leslie.growth_of(histories)
    columns = {
        "lambda": growth,
        "extra_mortality": leslie.bearable_mortality(growth),
        "extra_adult_mortality": leslie.bearable_adult_mortality(histories),
    }
    for name in LESLIE_PARAMETERS:
        effect = leslie.effect_of_worsening(histories, name, RANKING_CHANGE)
        columns[f"effect_{name}"] = effect
        out.add(f"mean_effect_{name}", float(effect.mean()), "")
    out.add("sets", len(sets), "")
    out.add("sets_declining", int(np.sum(growth < 1)), "")

    analyses = [leslie.analyse_set(histories, index) for index in range(len(sets))]
    for index, (subject, analysis) in enumerate(zip(sets, analyses, strict=True)):
        for name, values in columns.items():
            out.add(name, float(values[index]), subject)
        ageing = np.diagonal(analysis.elasticities, -1)
        out.add("generation_time", analysis.generation_time, subject)
        out.add("elasticity_births", float(analysis.elasticities[0].sum()), subject)
        out.add("elasticity_juvenile", float(ageing[0]), subject)
        out.add("elasticity_adult", float(ageing[1:].sum()), subject)
    ages = histories.ages[:, 0]
    for name in ("stable_structure", "reproductive_value"):
        by_set = {f"set_{index + 1}": getattr(a, name) for index, a in enumerate(analyses)}
        out.add_series(name, {"age_class": ages, **by_set})
    _record_surfaces(settings, out)
    _record_curves(settings, out)
    if settings.sensitivity_cases:
        _record_cases(context.table(settings.sensitivity_cases).rows, settings, out)


def _record_surfaces(settings: Leslie, out: CaseWriter) -> None:
    """Record λ over a grid of both survival rates, for each AFR and birth interval."""
    axes = []
    for rates in zip(*((pair.adult, pair.juvenile) for pair in settings.survival), strict=True):
        margin = 0.05 if min(rates) == max(rates) else 0
        axes.append(np.linspace(max(min(rates) - margin, 0.001), min(max(rates) + margin, 1), GRID))
    adult, juvenile = (grid.ravel() for grid in np.meshgrid(*axes))
    surfaces = {}
    for afr, interval in list(product(settings.afr, settings.birth_interval))[:MOST_SURFACES]:
        timing = np.full_like(adult, afr), np.full_like(adult, interval)
        histories = LifeHistories(*timing, adult, juvenile, settings.life_span)
        surfaces[f"{afr}_{interval:g}"] = leslie.growth_of(histories)
    out.add_series("surfaces", {"adult": adult, "juvenile": juvenile, **surfaces})


def _record_curves(settings: Leslie, out: CaseWriter) -> None:
    """Record λ as each parameter varies around λ = 1, for each AFR and adult survival."""
    percent = np.linspace(-50, 50, 101)
    ones = np.ones_like(percent)
    adults = list(dict.fromkeys(pair.adult for pair in settings.survival))[:MOST_CURVES]
    curves = {}
    for afr, adult, name in product(settings.afr[:MOST_CURVES], adults, LESLIE_PARAMETERS):
        before = LifeHistories(afr * ones, ones, adult * ones, ones, settings.life_span)
        after = before.changed(name, percent)
        possible = (
            (after.adult_survival <= 1) & (after.afr >= 1) & (after.afr <= settings.life_span)
        )
        growth = 1 + leslie.finite_sensitivity(before, after, ones)
        curves[f"{afr} {adult:g} {name}"] = np.where(possible, growth, np.nan)
    out.add_series("curves", {"percent": percent, **curves})


def _record_cases(cases: list[Row], settings: Leslie, out: CaseWriter) -> None:
    for parameter in LESLIE_PARAMETERS:
        if not (rows := [row for row in cases if row["parameter"] == parameter]):
            continue
        growth, afr, adult, percent = (
            np.array([row[name] for row in rows], float)
            for name in ("lambda", "afr", "adult_survival", "change_percent")
        )
        # The birth interval and juvenile survival cancel out of the equation.
        before = LifeHistories(afr, np.ones_like(afr), adult, np.ones_like(afr), settings.life_span)
        after = before.changed(parameter, percent)
        forms = {"delta_lambda": leslie.finite_sensitivity(before, after, growth)}
        out.add(f"mean_case_{parameter}", float(np.abs(forms["delta_lambda"]).mean()), "")
        if settings.anchored_form:
            forms["delta_lambda_anchored"] = leslie.anchored_sensitivity(before, after, growth)
        for name, changes in forms.items():
            for row, change in zip(rows, changes, strict=True):
                out.add(name, round(float(change), 13) + 0.0, case_subject(row))

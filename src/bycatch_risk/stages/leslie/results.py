"""The typed view of the Leslie model."""

from itertools import product

from bycatch_risk.inputs.tables.kinds.biology import LESLIE_PARAMETERS
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.fields import Fields, number, one_of, optional, series
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.leslie.settings import Leslie

RANKING_CHANGE = 10  # percent, in the direction that slows growth
GRID, MOST_SURFACES, MOST_CURVES = 21, 12, 5
ParameterSet = tuple[int, float, float, float]


def parameter_sets(settings: Leslie) -> dict[str, ParameterSet]:
    """Return every combination of the vital rates, by the subject that names it.

    Each is a tuple of AFR, birth interval, adult survival and juvenile survival.
    """
    combinations = product(settings.afr, settings.birth_interval, settings.survival)
    sets = [(afr, interval, pair.adult, pair.juvenile) for afr, interval, pair in combinations]
    subject = "afr={} birth_interval={:.10g} adult={:.10g} juvenile={:.10g}"
    return {subject.format(*values): values for values in sets}


def case_subject(row: Row) -> str:
    """Return the subject that names a listed sensitivity case in estimates.csv."""
    start = f"lambda={row['lambda']:g} afr={row['afr']} adult={row['adult_survival']:g}"
    return f"{start} {row['parameter']}{row['change_percent']:+g}%"


class SetResults(Fields):
    """One combination of the vital rates."""

    growth = number("lambda")
    extra_mortality = number()
    extra_adult_mortality = optional(number())
    generation_time = optional(number())
    elasticity_births = optional(number())
    elasticity_juvenile = optional(number())
    elasticity_adult = optional(number())


class ParameterEffect(Fields):
    """How λ responds to one vital rate."""

    patterns = {"parameter": one_of(LESLIE_PARAMETERS)}

    mean = number("mean_effect_{parameter}")
    mean_of_listed_cases = optional(number("mean_case_{parameter}"))
    in_one_set = number("effect_{parameter}")


class ListedCase(Fields):
    """One row of the table of sensitivity cases."""

    delta_lambda = optional(number())
    delta_lambda_anchored = optional(number())


class LeslieResults(CaseResults[Leslie]):
    stage = "leslie"
    settings_model = Leslie
    groups = (SetResults, ParameterEffect, ListedCase)

    set_count = number("sets")
    sets_declining = number()
    surfaces = series(dict[str, Floats])
    curves = series(dict[str, Floats])
    stable_structure = series(dict[str, Floats])
    reproductive_value = series(dict[str, Floats])

    @property
    def sets(self) -> list[tuple[ParameterSet, SetResults]]:
        """Each combination of the vital rates, with its results."""
        named = parameter_sets(self.settings).items()
        return [(values, SetResults(self._files, subject)) for subject, values in named]

    def effect_of(self, parameter: str) -> ParameterEffect:
        """Return the response of λ to one vital rate."""
        return ParameterEffect(self._files, parameter=parameter)

    def listed_case(self, row: Row) -> ListedCase:
        """Return the results for one row of the table of sensitivity cases."""
        return ListedCase(self._files, case_subject(row))

"""The typed view of the age at first reproduction (AFR)."""

from typing import TypedDict

from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.fields import flag, interval, number, optional, present, series
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.maturity.settings import Maturity


class Draws(TypedDict):
    afr: Floats


class Ogive(TypedDict):
    age: Floats
    fit: Floats
    low: Floats
    high: Floats


class MaturityResults(CaseResults[Maturity]):
    stage = "maturity"
    settings_model = Maturity
    other_flags = ("small_sample", "separated", "no_afr", "resamples_lost")

    animals = number()
    share_separated = number()
    share_no_fit = number()

    # A method may find no ogive.
    age50 = optional(number())
    intercept = optional(number())
    slope = optional(number())
    age50_ml = optional(number())
    age50_firth = optional(number())
    age50_least_squares = optional(number())

    afr = number()
    has_afr = present(afr)
    afr_sd = number()
    afr_interval = interval("afr")
    draws = series(Draws)
    ogive = series(Ogive)
    ogive_misfit = flag()

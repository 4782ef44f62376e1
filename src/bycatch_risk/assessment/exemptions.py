"""The one table of exemptions. A verdict faces every alternative that is not exempted here.

The table in docs/verdicts.md is generated from it.
"""

import math

from bycatch_risk.assessment.smoothing import years_until_discount
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.trend import chance_under
from bycatch_risk.stages.bycatch.settings import COUNTED
from bycatch_risk.stages.limits.claims import years_a_survey_holds
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.verdicts.alternatives import (
    DataAge,
    DiscountedAbundance,
    OtherAbundance,
    RejectedFit,
)
from bycatch_risk.verdicts.engine import Challenge, Exemption
from bycatch_risk.verdicts.thresholds import CLEAR

_OF_ONE_TABLE = (
    "recent_years",
    "recent_estimates",
    "recent_rise",
    "recent_fall",
    "latest_effort",
    "ratio_estimate",
    "absent_strata",
    "absent_sources",
)
_LIMITS = ("limits", "measures")  # both compare deaths with a limit
_SURVEYED = ("smoothed_abundance", "latest_survey")
_OTHER_SERIES = ("bycatch_estimate", "mortality_table")


def _input_is_unused(challenge: Challenge) -> bool:
    return not any(name in challenge.judge.basis for name in challenge.inputs)


def _draws_on_origin(challenge: Challenge) -> bool:
    """Return whether the verdict takes an input in question from the case that offers this."""
    judge, alternative = challenge.judge, challenge.alternative
    if alternative.origin.stage == "surveys":
        return "abundance" in judge.basis and judge.basis["abundance"].is_latest_survey
    return any(judge.takes(name, alternative) for name in challenge.inputs)


def _draws_on_another(challenge: Challenge) -> bool:
    return not _draws_on_origin(challenge)


def _is_supposed(challenge: Challenge) -> bool:
    basis = challenge.judge.basis.get(challenge.inputs[0])
    return bool(basis and basis.is_supposed) and _draws_on_another(challenge)


def _age_behind(challenge: Challenge) -> DataAge:
    """Return the age of the data that the alternative comes from."""
    alternative = challenge.alternative
    if isinstance(alternative, DataAge):
        return alternative
    ages = (other for other in challenge.offered if isinstance(other, DataAge))
    return next(age for age in ages if age.origin == alternative.origin and age.of == "abundance")


def _rests_on_other_data(challenge: Challenge) -> bool:
    if _draws_on_origin(challenge):
        return False
    age = _age_behind(challenge)
    basis = challenge.judge.basis.get(age.of)
    ages = (other for other in challenge.offered if isinstance(other, DataAge))
    has_newer = any(other.of == age.of and other.age < age.age for other in ages)
    return has_newer or not (basis and basis.is_stated)


def _survey_still_holds(challenge: Challenge) -> bool:
    case, age = challenge.judge.case, _age_behind(challenge).age
    if isinstance(case, LimitsResults):
        return age <= years_a_survey_holds(case.settings)
    return age <= years_until_discount(case.results, case.key.subject)


def _survey_is_discounted(challenge: Challenge) -> bool:
    return not _survey_still_holds(challenge)


def _is_discounted(challenge: Challenge) -> bool:
    return isinstance(challenge.alternative, DiscountedAbundance)


def _is_a_count_beside_an_estimate(challenge: Challenge) -> bool:
    count = challenge.alternative
    assert isinstance(count, OtherAbundance)
    return count.is_minimum and _draws_on_another(challenge)


def _is_not_clearly_lower(challenge: Challenge) -> bool:
    survey, in_use = challenge.alternative, challenge.judge.abundance
    assert isinstance(survey, OtherAbundance)
    pooled = (other for other in challenge.offered if other.code == "smoothed_abundance")
    if in_use is None or all(other.origin != survey.origin for other in pooled):
        return False
    return chance_under(math.log(survey.best / in_use), float(log_sd(survey.cv)), 0) < CLEAR


def _fit_weighs_the_decline(challenge: Challenge) -> bool:
    """Return whether the stock has a fit that is not rejected for a reason other than decline."""
    of_fit = [other for other in challenge.offered if other.origin.stage == "stock_fit"]
    rejections = (other for other in of_fit if isinstance(other, RejectedFit))
    return bool(of_fit) and all(rejection.is_decline for rejection in rejections)


def _depletion_is_fitted(challenge: Challenge) -> bool:
    return not challenge.judge.basis["depletion"].is_stated


def _growth_is_better_founded(challenge: Challenge) -> bool:
    basis = challenge.judge.basis.get("growth")
    source = basis.source if basis else None
    return source is not None and source.stage in ("stock_fit", challenge.alternative.origin.stage)


def _counts_only_some(challenge: Challenge) -> bool:
    source = challenge.judge.basis["mortality"].source
    records = (record for record in challenge.judge.case.results.records if record.key == source)
    return any(record.variant == COUNTED for record in records)


EXEMPTIONS = (
    Exemption(
        None,
        None,
        "The verdict does not use the input in question. For example, no deaths are given, or a "
        "rule is tested on a generic stock.",
        _input_is_unused,
    ),
    Exemption(
        None,
        (
            "minimum_deaths",
            "minimum_history",
            "no_deaths_seen",
            "never_monitored",
            "recent_fall",
            "absent_years",
            "source_unstated",
            "poor_fit",
            "prior_bound",
            "unknown_start",
            "prior_decides",
        ),
        "The alternative concerns one estimate, and the verdict does not rest on that estimate.",
        _draws_on_another,
    ),
    Exemption(
        None,
        _OTHER_SERIES,
        "The verdict already uses this series of deaths.",
        _draws_on_origin,
    ),
    Exemption(
        None,
        (*_OF_ONE_TABLE, *_OTHER_SERIES, "old_deaths", "old_survey", *_SURVEYED),
        "A scenario that changes the input asks what would follow if its value were true. It faces "
        "only the alternatives of the estimate that it uses. A scenario that changes anything "
        "else faces all that its section does.",
        _is_supposed,
    ),
    Exemption(
        None,
        ("old_deaths", "old_survey", *_SURVEYED),
        "The verdict rests on other data. A figure that is typed into the config has no date, so "
        "it counts as being as old as the newest table of its kind.",
        _rests_on_other_data,
    ),
    Exemption(
        None,
        ("old_survey",),
        "The survey is no more than eight years old (five for an endangered stock), or "
        "`limits.abundance_stable` gives a reason why it still holds.",
        _survey_still_holds,
    ),
    Exemption(
        None,
        ("smoothed_abundance",),
        "The survey is old, so the verdict faces the discounted abundance instead (`old_survey`).",
        _survey_is_discounted,
    ),
    Exemption(
        None,
        _SURVEYED,
        "The surveys are minimum counts, which do not contradict a higher estimate in the config.",
        _is_a_count_beside_an_estimate,
    ),
    Exemption(
        None,
        ("latest_survey",),
        "The survey is one of several, and is not significantly below the estimate in use "
        "(one-sided p of 0.05).",
        _is_not_clearly_lower,
    ),
    Exemption(
        ("rule_test",),
        ("old_survey",),
        "The rule is tested with new, simulated surveys, so a real one matters only once it is "
        "more than twenty years old.",
        _is_discounted,
    ),
    Exemption(
        None,
        ("unexplained_decline",),
        "The stock has a fit, which sets the decline against the deaths more exactly "
        "(`falling_surveys`).",
        _fit_weighs_the_decline,
    ),
    Exemption(
        None,
        ("slower_growth",),
        "The growth rate comes from a stock fit, or from the life table that the user chose.",
        _growth_is_better_founded,
    ),
    Exemption(
        ("stock_fit",),
        ("recent_years", "recent_rise"),
        "The years are those of the fit's own table, each of which it uses as it is.",
        _draws_on_origin,
    ),
    Exemption(
        ("stock_fit", "pva", *_LIMITS, "rule_test"),
        ("growth_refuted", "limit_exceeded"),
        "These concern the outlook, which projects today's deaths with an assumed productivity. A "
        "fit faces the recent trend as `recent_trend_missed`.",
    ),
    Exemption(
        (*_LIMITS, "rule_test"),
        ("deaths_elsewhere",),
        "A limit concerns only the deaths in the jurisdiction, and a tested rule sets its own.",
    ),
    Exemption(
        ("limits",),
        ("mortality_table",),
        "Only some sources are set against the limit, and a fit's table holds them all.",
        _counts_only_some,
    ),
    Exemption(
        ("stock_fit", "pva", "rule_test", "outlook"),
        ("source_unstated",),
        "These verdicts count all deaths alike, whether a fishery causes them or not.",
    ),
    Exemption(
        ("stock_fit", "rule_test"),
        ("absent_years",),
        "Neither verdict uses the mean of the `bycatch` section.",
    ),
    Exemption(
        ("outlook",),
        ("growth_refuted",),
        "The outlook takes its depletion from a fit, which has already faced the recent trend.",
        _depletion_is_fitted,
    ),
    Exemption(
        ("rule_test", "outlook"),
        ("loss_left_out",),
        "The projection takes its growth from the fit, and then includes the loss.",
        _draws_on_origin,
    ),
    Exemption(
        ("stock_fit",),
        (
            "unexplained_decline",
            *_SURVEYED,
            "mortality_table",
            "unexplained_loss",
            "loss_left_out",
        ),
        "The fit already weighs all of its surveys, its table of deaths and any unexplained loss.",
    ),
    Exemption(
        ("stock_fit",),
        ("never_monitored", "no_deaths_seen", "recent_fall"),
        "A fit uses each year of its own table, where an unknown figure is refused or filled in.",
    ),
    Exemption(
        ("stock_fit",),
        ("minimum_deaths",),
        "A fit faces a minimum count over all of its years, as `minimum_history`.",
    ),
    Exemption(
        ("stock_fit",),
        ("slower_growth", "slower_fitted_growth", "prior_decides"),
        "The fit estimates growth itself, and its verdict needs a probability of 90% over all the "
        "rates that remain possible.",
    ),
    Exemption(
        ("rule_test",),
        (
            *_OF_ONE_TABLE,
            *_OTHER_SERIES,
            "old_deaths",
            "minimum_deaths",
            "no_deaths_seen",
            "never_monitored",
            "unexplained_decline",
            *_SURVEYED,
        ),
        "The rule sets the deaths from simulated surveys, so neither today's deaths nor any one "
        "real survey enters the test.",
    ),
    Exemption(
        ("rule_test", "outlook"),
        ("unexplained_loss",),
        "A projection faces the loss as `loss_left_out`.",
    ),
    Exemption(
        (*_LIMITS, "pva"),
        ("loss_left_out",),
        "These verdicts face the loss as `unexplained_loss` or as slower growth.",
    ),
    Exemption(
        (*_LIMITS, "pva"),
        ("unknown_start", "minimum_history"),
        "These verdicts do not depend on depletion. A larger K would only leave more room to grow.",
    ),
    Exemption(
        (*_LIMITS, "rule_test", "outlook"),
        ("slower_fitted_growth",),
        "These verdicts face the fitted growth rate as `slower_growth`.",
    ),
    Exemption(
        ("pva",),
        ("slower_growth", "prior_decides"),
        "Growth comes from the population's own vital rates, which face the fit as "
        "`slower_fitted_growth`.",
    ),
)

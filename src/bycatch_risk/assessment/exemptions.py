"""The one table of exemptions. A verdict faces every alternative that is not exempted here.

The table in docs/verdicts.md is generated from it.
"""

from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.verdicts.alternatives import DataAge
from bycatch_risk.verdicts.engine import Challenge, Exemption

_OF_ONE_TABLE = (
    "recent_years",
    "recent_estimates",
    "latest_effort",
    "absent_strata",
    "absent_sources",
)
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


def _rests_on_other_data(challenge: Challenge) -> bool:
    age = challenge.alternative
    assert isinstance(age, DataAge)
    if _draws_on_origin(challenge):
        return False
    basis = challenge.judge.basis.get(age.of)
    ages = (other for other in challenge.offered if isinstance(other, DataAge))
    has_newer = any(other.of == age.of and other.age < age.age for other in ages)
    return has_newer or not (basis and basis.is_stated)


def _is_vouched_for(challenge: Challenge) -> bool:
    case = challenge.judge.case
    if isinstance(case, LimitsResults):
        return bool(case.settings.abundance_stable)
    bases = LimitsResults.bases_for(case.results, case.key.subject)
    return any(base.settings.abundance_stable for base in bases)


def _abundance_is_not_a_survey(challenge: Challenge) -> bool:
    basis = challenge.judge.basis.get("abundance")
    return not (basis and basis.is_latest_survey)


def _stock_has_a_fit(challenge: Challenge) -> bool:
    return any(other.origin.stage == "stock_fit" for other in challenge.offered)


def _growth_is_better_founded(challenge: Challenge) -> bool:
    basis = challenge.judge.basis.get("growth")
    source = basis.source if basis else None
    return source is not None and source.stage in ("stock_fit", challenge.alternative.origin.stage)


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
            "never_monitored",
            "poor_fit",
            "latest_survey",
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
        (*_OF_ONE_TABLE, *_OTHER_SERIES, "old_deaths", "old_survey"),
        "A scenario that changes the input asks what would follow if its value were true. It faces "
        "only the alternatives of the estimate that it uses. A scenario that changes anything "
        "else faces all that its section does.",
        _is_supposed,
    ),
    Exemption(
        None,
        ("old_deaths", "old_survey"),
        "The verdict rests on other data. A figure that is typed into the config has no date, so "
        "it counts as being as old as the newest table of its kind.",
        _rests_on_other_data,
    ),
    Exemption(
        None,
        ("old_survey",),
        "`limits.abundance_stable` gives a reason why the survey still holds.",
        _is_vouched_for,
    ),
    Exemption(
        None,
        ("scattered_surveys",),
        "The verdict does not take its abundance from the latest survey.",
        _abundance_is_not_a_survey,
    ),
    Exemption(
        None,
        ("unexplained_decline",),
        "The stock has a fit, which sets the decline against the deaths more exactly "
        "(`falling_surveys`).",
        _stock_has_a_fit,
    ),
    Exemption(
        None,
        ("slower_growth",),
        "The growth rate comes from a stock fit, or from the life table that the user chose.",
        _growth_is_better_founded,
    ),
    Exemption(
        ("stock_fit",),
        ("recent_years",),
        "The years are those of the fit's own table, each of which it uses as it is.",
        _draws_on_origin,
    ),
    Exemption(
        ("outlook",),
        ("loss_left_out",),
        "The outlook takes its growth from the fit, and then includes the loss.",
        _draws_on_origin,
    ),
    Exemption(
        ("stock_fit",),
        (
            "unexplained_decline",
            "latest_survey",
            "scattered_surveys",
            "mortality_table",
            "unexplained_loss",
            "loss_left_out",
        ),
        "The fit already weighs all of its surveys, its table of deaths and any unexplained loss.",
    ),
    Exemption(
        ("stock_fit",),
        ("never_monitored",),
        "A fit has its own table of deaths, in which an unknown figure is refused or filled in.",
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
            "never_monitored",
            "unexplained_decline",
            "latest_survey",
            "scattered_surveys",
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
        ("limits", "pva"),
        ("loss_left_out",),
        "These verdicts face the loss as `unexplained_loss` or as slower growth.",
    ),
    Exemption(
        ("limits", "pva"),
        ("unknown_start",),
        "These verdicts do not depend on depletion. A larger K would only leave more room to grow.",
    ),
    Exemption(
        ("limits", "rule_test", "outlook"),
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

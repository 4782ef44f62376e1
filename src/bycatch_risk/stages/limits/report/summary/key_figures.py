"""The figures behind a mortality limit, and which of them were assumed."""

from collections.abc import Iterator

from bycatch_risk.report.document import KeyFigure
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.bycatch.report.summary import mortality_figure
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.claims import LimitStatus, abundance_year, rests_on_rejected_fit
from bycatch_risk.stages.limits.law import rule_settings
from bycatch_risk.stages.limits.report.tables import abundance_shown, deaths_shown, limit_shown
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import mortality_source


def key_figures(voice: Voice, status: LimitStatus) -> Iterator[KeyFigure]:
    """Yield the key figures for one limit: its inputs, the limit itself and the mortality."""
    case, rule = status.case, status.rule
    if case.has_limits and not rests_on_rejected_fit(case):
        yield abundance_figure(
            voice, case, column="" if rule.uses_nmin else voice("limits.abundance")
        )
        if rule.uses_nmin:
            yield KeyFigure(
                voice("limits.key_nmin"),
                abundance_shown(voice, case.nmin),
                column=voice("limits.nmin"),
            )
    if rule.uses_recovery_factor:
        applied = rule_settings(case.settings, rule, None, case.recovery_factor)
        values = {"r_max": float(applied.pbr_r_max), "recovery_factor": applied.recovery_factor}
        for key, value in values.items():
            is_assumed = case.assumes(f"{case.settings.pbr_key(rule)}.{key}")
            yield KeyFigure(voice(f"limits.key_{key}"), voice.plain(value), is_assumed=is_assumed)
    elif rule.uses_growth and status.has_limit:
        rates = sorted(each.r_max or 0 for each in status.cases)
        span = voice.span(voice.percent(rates[0], 1), voice.percent(rates[-1], 1))
        yield KeyFigure(voice("stock_fit.key_growth"), span)
    if status.has_limit:
        limit, detail = limit_shown(voice, status), voice("limits.key_per_year")
        if share := case.settings.share:
            whole = voice.count(case.of_rule(rule).whole_stock_limit.value)
            detail = voice("limits.key_share", share=share, whole=whole)
        yield KeyFigure(voice(f"rules.{rule}"), limit, detail, column=voice(f"rules.{rule}"))
    if case.settings.bycatch:
        source, high = mortality_source(case, case.settings.bycatch), case.bycatch.high
        if isinstance(source, BycatchResults) and source.none_seen:
            high = source.unseen_upper_limit or high
        interval = voice.count(case.bycatch.low), voice.count(high)
        yield mortality_figure(voice, source, deaths_shown(voice, status), *interval)
    if change := status.change_in_deaths:
        years = voice.span(change.details["first_year"], change.details["last_year"])
        deaths = voice.count(float(change.details["deaths"]))
        yield KeyFigure(voice("limits.key_recent"), deaths, years)


def abundance_figure(voice: Voice, case: LimitsResults, column: str = "") -> KeyFigure:
    """Return the abundance as a key figure, with its CV and the year to which it refers."""
    stated = case.settings.abundance
    assert stated
    cv = stated.lognormal.cv if stated.lognormal else case.abundance_cv
    details = [voice("common.cv_of", cv=voice.fixed(cv, 2)) if cv else voice("bycatch.no_error")]
    if year := abundance_year(case):
        is_modelled = stated.source == "stock_fit"
        years = voice.span(stated.pooled_from or year, year)
        details.append(voice("limits.modelled_for", year=year) if is_modelled else years)
    value = abundance_shown(voice, case.abundance)
    return KeyFigure(voice("limits.abundance"), value, voice.clauses(details), column=column)


def assumptions(voice: Voice, case: LimitsResults) -> Iterator[str]:
    """Yield a statement of the taxon or status, if it was assumed and sets a default of the PBR."""
    if case.assumes("taxon") and case.assumes("pbr.r_max"):
        yield voice("limits.assumed_taxon")
    if case.assumes("status") and case.assumes("pbr.recovery_factor"):
        yield voice("limits.assumed_status")

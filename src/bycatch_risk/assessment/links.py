"""Resolves `from:` links, which make the edges of the DAG."""

from collections.abc import Iterator
from typing import cast

from bycatch_risk.inputs.fields import find
from bycatch_risk.inputs.problems import listing, suggest
from bycatch_risk.inputs.stage_settings import BASE, Case, CaseKey, Objection, Scope, StageSettings
from bycatch_risk.inputs.tables.kinds.survey_arithmetic import pooled, whole_cv
from bycatch_risk.inputs.uncertain import MeanCv, Uncertain
from bycatch_risk.inputs.yaml_file import KeyPath
from bycatch_risk.stages.surveys.settings import Surveys


def resolve_links(
    settings: StageSettings, scope: Scope, stock: str, links: list[CaseKey]
) -> Iterator[Objection]:
    """Resolve each `from:` link in place, and yield an objection for each that is invalid.

    The case that a link points at is added to `links`. A link to `surveys` is instead replaced by
    the estimate from the surveys. Tables of quantiles are checked against their bounds.
    """
    for keys, quantity in find(settings, Uncertain):
        if quantity.quantiles:
            yield from _quantiles_in_bounds(quantity, scope, keys)
        if not (stage := quantity.source):
            continue
        if stage not in scope.present:
            cause = f"'from: {stage}' cannot be used, because the config has no '{stage}' section."
            yield Objection(keys, cause, f"add a '{stage}' section, or state the value here.")
        elif stage == "surveys":
            yield from _use_latest_survey(quantity, scope, stock, keys)
        else:
            cases = {case.key.scenario: case.key for case in scope.cases_of(stage, stock)}
            only = next(iter(cases)) if len(cases) == 1 else BASE
            if key := cases.get(quantity.scenario or only):
                key = _variant_of(key, scope.cases_of(stage, stock), settings.linked_variant)
                quantity.scenario = key.scenario
                links += [] if key in links else [key]
            elif not cases:
                named = listing(dict.fromkeys(c.key.subject for c in scope.cases_of(stage)))
                whom = f"the stock '{stock}'" if stock else "a stock with no name"
                cause = f"'{stage}' has no result for {whom}, only for: {named}."
                fix = "give the stock the same name in every table, or keep one stock with `where`."
                yield Objection(keys, cause, fix)
            elif quantity.scenario:
                cause = f"'{stage}' has no scenario '{quantity.scenario}'."
                yield Objection(keys, cause, suggest(quantity.scenario, cases))
            else:
                cause = f"'{stage}' has several scenarios: {listing(cases)}."
                yield Objection(keys, cause, "name one with 'scenario:' beside 'from'.")


def _variant_of(key: CaseKey, cases: list[Case], preferred: str) -> CaseKey:
    """Return the case of the same scenario that suits the section which links to it."""
    named = next(case for case in cases if case.key == key)
    if not named.settings.fans_out_variants:
        return key
    by_variant = {case.variant: case.key for case in cases if case.family == named.family}
    return by_variant.get(preferred, by_variant[""])


def _quantiles_in_bounds(quantity: Uncertain, scope: Scope, keys: KeyPath) -> Iterator[Objection]:
    assert quantity.quantiles
    table, meaning = scope.table(quantity.quantiles), quantity.meaning
    if outside := [v for v in table.column("value") if not meaning.low <= v <= meaning.high]:
        yield Objection(
            keys,
            f"{table.name} holds {outside[0]:g}, which {meaning.noun} cannot be.",
            f"keep its values between {meaning.low:g} and {meaning.high:g}.",
        )


def _use_latest_survey(
    quantity: Uncertain, scope: Scope, stock: str, keys: KeyPath
) -> Iterator[Objection]:
    surveys = cast(Surveys, scope.settings_of("surveys"))
    rows = surveys.rows_in_estimate(scope.table(surveys.table, stock).rows)
    if quantity.scenario:
        yield Objection(keys, "surveys have no scenarios.", "remove 'scenario'.")
    elif not rows or (len(rows) > 1 and surveys.estimate == "latest"):
        fix = "state the estimate here, as {lognormal: {mean: N, cv: CV}}."
        if rows:
            fix = (
                "in 'surveys', write 'same_year: sum' if they cover separate blocks, or "
                "'same_year: mean' if each covers the whole stock."
            )
        cause = f"the latest year has {len(rows)} absolute surveys, where one is needed."
        yield Objection(keys, cause, fix)
    else:
        estimate = pooled(rows)
        quantity.source, quantity.survey_year = None, rows[-1]["year"]
        quantity.pooled_from = rows[0]["year"] if len(rows) > 1 else None
        if estimate["kind"] == "count":
            quantity.fixed = estimate["abundance"]
        else:
            quantity.lognormal = MeanCv(mean=estimate["abundance"], cv=whole_cv(estimate))

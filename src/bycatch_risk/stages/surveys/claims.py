"""What the report may claim of the surveys."""

from bycatch_risk.stages.surveys.series import SurveySeries, YearlyChange

_STEEP_FALL = 0.3  # the fall at which the IUCN's criterion A calls a population threatened


def steep_recent_decline(series: SurveySeries) -> YearlyChange | None:
    """Return the recent trend if it is a clear decline of at least 30%, which leads page one."""
    recent = series.recent
    is_steep = recent and recent.direction == "falling" and recent.total_fall >= _STEEP_FALL
    return recent if is_steep else None

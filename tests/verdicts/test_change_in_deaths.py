"""Verdicts under deaths that rise, fall or end. All data here are made up."""

import pytest

from support import (
    assess,
    problems_of,
    verdicts_of,
    warnings_of,
    write_config,
)

# Its PBR is 169.
LIMITS = {
    "regime": "us_mmpa",
    "abundance": {"lognormal": {"mean": 20_000, "cv": 0.2}},
    "replicates": 4000,
}


def sources(cv=0.15, **deaths):
    """Each source's deaths up to 2024. None is a year in which it was not monitored."""
    rows = (
        f"{2025 - len(counts) + index},{name},{count},{cv if count else ''}"
        for name, counts in deaths.items()
        for index, count in enumerate(counts)
        if count is not None
    )
    return "\n".join(["year,source,mortality,cv", *rows])


def assessed(folder, table, **bycatch):
    section = {"estimates": "deaths.csv", "replicates": 4000} | bycatch
    return assess(folder, {"bycatch": section, "limits": LIMITS}, deaths=table)


@pytest.mark.parametrize(("last", "mean"), [(1, 60), (3, 50), (50, 35)])
def test_the_last_years_can_be_chosen_by_their_number(tmp_path, last, mean):
    results = assessed(tmp_path, sources(net=(10, 20, 30, 40, 50, 60)), years={"last": last})
    assert results.value("bycatch", "total_mean") == mean


@pytest.mark.parametrize(
    ("years", "said"), [({"last": 0}, "at least 1"), ({"lats": 5}, "did you mean 'last'")]
)
def test_a_faulty_number_of_years_is_explained(tmp_path, years, said):
    config = write_config(tmp_path, {"bycatch": {"observer": "observer.csv", "years": years}})
    assert any(said in problem for problem in problems_of(config))


def test_years_of_zero_set_the_recovery_factor_but_do_not_widen_the_draws(hard_case):
    """The mean is 12 with a standard error of 6, and the PBR is 6.25."""
    results = hard_case("zero_years")
    assert results.value("bycatch", "total_cv") == pytest.approx(2.5)
    assert results.value("limits", "recovery_factor") == 0.4
    assert results.value("limits", "pbr_p_exceed") == pytest.approx(0.874, abs=0.02)


def test_a_last_row_of_zero_closes_a_fishery(hard_case):
    results = hard_case("closed_with_zero_row")
    assert results.value("limits", "bycatch_mean") == pytest.approx(19)
    assert verdicts_of(results)["pbr"] == "within"
    assert not warnings_of(results, stage="bycatch")

"""Each case records which of the settings that matter took a default."""

import pytest

from support import assess

LIMITS = {"abundance": 5000, "bycatch": 3, "replicates": 100}
OF_PBR = {"pbr.r_max", "pbr.recovery_factor"}


def assumed(results, stage):
    (record,) = (record for record in results.records if record.key.stage == stage)
    return {key for key in record.assumed if not key.startswith("mpbr")}


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({}, OF_PBR),
        ({"pbr": {"r_max": 0.04}}, {"pbr.recovery_factor"}),
        ({"regime": "us_mmpa"}, {"taxon", "status", *OF_PBR}),
        ({"regime": "us_mmpa", "taxon": "cetacean", "status": "unknown"}, OF_PBR),
        ({"regime": "us_mmpa", "stock_table": "stocks.csv"}, {"status", "pbr.recovery_factor"}),
    ],
)
def test_a_value_from_the_config_or_a_table_is_not_assumed(tmp_path, stated, expected):
    stocks = "stock,taxon,r_max\nbay,pinniped,0.1\n"
    results = assess(tmp_path, {"limits": LIMITS | stated}, stocks=stocks)
    assert assumed(results, "limits") == expected


@pytest.mark.parametrize(("pbr", "expected"), [({}, {"r_max"}), ({"r_max": 0.05}, set())])
def test_the_outlook_assumes_the_growth_rate_only_if_the_limits_do(tmp_path, pbr, expected):
    config = {"limits": LIMITS | {"pbr": pbr}, "outlook": {"replicates": 100}}
    assert assumed(assess(tmp_path, config), "outlook") == {"depletion", "mnpl", *expected}

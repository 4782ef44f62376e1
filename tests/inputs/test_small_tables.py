"""The kinds of table that only feed the report's comparisons."""

import pytest

from support import read, values


@pytest.mark.parametrize(
    ("kind", "content", "expected"),
    [
        ("past_limits", "report_year,pbr\n1996,483", {"year": 1996, "limit": 483}),
        ("limits_in_force", "limit,nmin\n85,8500", {"limit": 85, "nmin": 8500}),
        ("catches", "year,low,high\n2020,70,215", {"year": 2020, "low": 70, "high": 215}),
        ("truth", "stage,quantity,value\nmaturity,afr,8.0", {"quantity": "afr", "value": 8}),
    ],
)
def test_each_is_read_as_it_was_written(tmp_path, kind, content, expected):
    assert values(read(tmp_path, kind, content), *expected) == list(expected.values())

"""A file that could be misread is refused, with advice that works."""

import pytest

from bycatch_risk import InputError
from support import advice, read

S, M, A = "surveys", "mortality", "maturity"
# The kind, the file, what is said, the advice taken with its blanks, and then these values.
FIXES = [
    (S, "year,log N,cv\n2020,3,0.2", "does not say which", "log10", {}, {"abundance": [1000]}),
    (
        S,
        "Dolphins in thousands\nyear,N,cv\n2020,5,0.2",
        "may mean that the numbers are scaled",
        "thousands",
        {},
        {"abundance": [5000]},
    ),
    (
        S,
        "year,N (groups),cv\n2020,50,0.2",
        "other than all the animals",
        "scale",
        {"FACTOR": 8},
        {"abundance": [400]},
    ),
    (S, "year,N (per km²),cv\n2020,0.5,0.2", "a density", "relative", {}, {"kind": ["relative"]}),
    (S, "year,N,cv\n2020,0.5,0.2", "less than one animal", "relative", {}, {"abundance": [0.5]}),
    (S, "year,N,N,cv\n2020,48,900,0.2", "could each be", "3", {}, {"abundance": [900]}),
    (S, "year,N,cv\n2020,900,25", "would mean", "percent", {}, {"cv": [0.25]}),
    (S, "year,N,CV (%)\n2020,900,0.25", "could be 0.25%", "cv: 1", {}, {"cv": [0.25]}),
    (S, "year,N\n2020,900", "'cv' is missing", "constants: {cv", {"CV": 0.3}, {"cv": [0.3]}),
    (
        S,
        "year,N,cv\n2019,800,0.1\n2020,900,",
        "no measure",
        "constants",
        {"CV": 0.3},
        {"cv": [0.1, 0.3]},
    ),
    (S, "year,N,cv\n2020,900,0", "a CV of zero", "count", {}, {"kind": ["count"]}),
    (S, "year,N,cv\n2019,unk,unk\n2020,900,0.2", "not a number", "missing", {}, {"year": [2020]}),
    (S, "year,N,cv\n2019,-9,-9\n2020,900,0.2", "negative", "missing", {}, {"year": [2020]}),
    (
        S,
        "year,N,cv\n2020,900 (1200 with calves),0.2",
        "remark may change it",
        "replace",
        {"NUMBER": 1200},
        {"abundance": [1200]},
    ),
    (
        S,
        "year,N,cv\n2020,9 (thousands),0.2",
        "remark may change it",
        "replace",
        {"NUMBER": 9000},
        {"abundance": [9000]},
    ),
    (
        S,
        "year,N,cv\n98,800,0.2\n03,900,0.2",
        "cannot be years",
        "replace",
        {},
        {"year": [1998, 2003], "abundance": [800, 900]},
    ),
    (S, "year,N,cv\n2202,800,0.2", "too large", "replace", {"NUMBER": 2022}, {"year": [2022]}),
    (
        S,
        "year,N,cv,type\n2020,800,0.2,aerial",
        "not a kind of survey",
        "replace",
        {},
        {"kind": ["absolute"]},
    ),
    (
        S,
        "stock,year,N,cv\nNorth,2019,8,0.2\nnorth,2020,9,0.2",
        "only in case",
        "replace",
        {},
        {"stock": ["North"] * 2},
    ),
    (
        S,
        "stock,year,N,cv\nNorth,2019,8,0.2\n,2020,9,0.2",
        "blank",
        "fill_down",
        {},
        {"stock": ["North"] * 2},
    ),
    (
        S,
        "taxon,year,N,cv\na,2019,8,0.2\nb,2020,9,0.2",
        "mixes the species",
        "stock",
        {},
        {"stock": ["a", "b"]},
    ),
    (
        S,
        "year,ship,N,cv\n2020,a,8,0.2\n2020,b,9,0.2",
        "differ in 'ship'",
        "",
        {},
        {"series": ["a", "b"]},
    ),
    (S, "year,N,cv\n2020,8,0.2\n2020,8,0.2", "duplicate", "skip_rows", {}, {"year": [2020]}),
    (
        M,
        "year,gear,deaths\n2020,net,8\n2020,trawl,9",
        "differ in 'gear'",
        "",
        {},
        {"mortality": [17]},
    ),
    (
        M,
        "year,deaths,cv\n2020,30,0.1\n2020,10,0.4",
        "duplicate",
        "repeats",
        {},
        {"mortality": [40], "cv": [0.125]},
    ),
    (
        M,
        "year,Catch (t),Porpoises\n2020,30,6",
        "a mass",
        "columns",
        {"HEADER": "Porpoises"},
        {"mortality": [6]},
    ),
    (
        M,
        "year,Deaths (cumulative),New\n2020,30,6",
        "running total",
        "columns",
        {"HEADER": "New"},
        {"mortality": [6]},
    ),
    (A, "age,sex,mature\n3,M,no\n9,M,yes", "are males", "ignore", {}, {"age": [3, 9]}),
    (
        A,
        "age,stage\n3,calf\n6,pubertal\n9,Lactating",
        "not yes or no",
        "replace",
        {"YES_OR_NO": "no"},
        {"mature": [0, 0, 1]},
    ),
    (
        A,
        "age,mature,seen\n3,1,3\n9,8,9",
        "is a count",
        "total",
        {"HEADER": "seen"},
        {"immature": [2, 1]},
    ),
    (A, "age,mature\n36,no\n108,yes", "no marine mammal", "months", {}, {"age": [3, 9]}),
    (
        A,
        "age,immature,mature\n3,4,\n9,0,5",
        "never taken as zero",
        "constants",
        {},
        {"mature": [0, 5]},
    ),
    (
        "observer",
        "year,stratum,Observed effort (hours),deaths,Total effort (days)\n2020,a,48,1,100",
        "must share a unit",
        "scale",
        {"FACTOR": 0.125},
        {"observed_effort": [6]},
    ),
    (
        "observer",
        "year,stratum,observed_effort,deaths,Total effort (thousands)\n2020,a,2,1,10",
        "may or may not share",
        "1000",
        {},
        {"observed_effort": [2000], "total_effort": [10_000]},
    ),
    (
        "observer",
        "date,stratum,observed_effort,deaths,total_effort\n2020-01-31,a,2,1,10\n29/02/2020,a,3,2,20",
        "duplicate",
        "repeats",
        {},
        {"deaths": [3], "total_effort": [30]},
    ),
    (
        "observer",
        "year,observed_effort,deaths,total_effort\n2020,2,1,10",
        "'stratum' is missing",
        "null",
        {},
        {"stratum": ["all"]},
    ),
]


@pytest.mark.parametrize(
    ("kind", "content", "said", "setting", "blanks", "right"), FIXES, ids=[m[1] for m in FIXES]
)
def test_a_refusals_advice_gives_the_right_rows(
    tmp_path, kind, content, said, setting, blanks, right
):
    with pytest.raises(InputError) as caught:
        read(tmp_path, kind, content)
    assert said in str(caught.value)
    table = read(tmp_path, kind, content, **advice(caught.value, setting, **blanks))
    assert {name: table.column(name) for name in right} == right

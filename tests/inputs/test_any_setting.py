"""Whatever a table's settings, `check` refuses them in our own words, or the assessment runs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bycatch_risk import InputError, check
from bycatch_risk.inputs.tables.kinds.catalogue import KINDS
from bycatch_risk.stages.bycatch.settings import WAYS
from support import compute, write_config

TABLES = {
    "surveys": "area,year,abundance,cv,se,x\n"
    "a,2016,900,0.2,90,1\na,2020,800,0.3,,0\na,2024,850,0.2,99,2",
    "mortality": "year,mortality,cv,x\n2012,0,0.2,3\n2013,9,0.2,0\n"
    + "".join(f"{y},5,0.3,1\n" for y in range(2014, 2025)),
    "observer": "year,stratum,observed_effort,deaths,total_effort,x\n"
    "2023,a,10,1,90,0\n2024,a,20,0,80,1\n2024,b,5,2,50,7",
    "hauls": "year,stratum,trip,effort,deaths,x\n2023,a,1,2,1,0\n2024,a,2,1,0,1\n2024,b,2,5,2,7",
    "fleet": "year,stratum,total_effort,x\n2023,a,90,0\n2024,a,80,1\n2024,b,50,2",
    "estimates": "year,source,mortality,cv,x\n2023,a,9,0.2,0\n2024,a,0,,1\n2024,b,4,0.5,2",
    "maturity": "age,immature,mature,x\n2,5,0,1\n5,3,2,0\n9,1,6,2",
    "rates": "fishing_type,mean,max,x\na,0.1,0.3,0.2",
    "effort": "year,fishing_type,effort,x\n2023,a,100,0\n2024,a,200,5",
}
FEW = {"replicates": 20}


def config_for(kind, table):
    if kind in ("surveys", "mortality"):
        tables = {"surveys": "surveys.csv", "mortality": "mortality.csv"} | {kind: table}
        config = {"surveys": {"table": tables["surveys"]}, "limits": FEW | {"bycatch": 3}}
        if kind == "mortality":
            config["stock_fit"] = FEW | {
                "mortality": table,
                "diagnostics": False,
                "unknown_years": "interpolate",
            }
        return config
    if kind == "maturity":
        return {"maturity": FEW | {"table": table}, "life_tables": FEW}
    way = next((way for way in WAYS if kind in way), [])
    tables = {name: f"{name}.csv" for name in way} | {kind: table}
    return {"bycatch": FEW | tables, "limits": FEW | {"abundance": 900, "regime": "us_mmpa"}}


def table_settings(kind):
    lines = [line.split(",") for line in TABLES[kind].splitlines()]
    ours = st.sampled_from([column.name for column in KINDS[kind].columns])
    theirs = st.sampled_from([*lines[0], 1, 2, 3])
    cells = st.sampled_from(sorted({cell for line in lines[1:] for cell in line if cell}))
    values = cells | st.sampled_from(
        [0, 0.5, -1, 2024, 1e9, 1e-9, "count", "relative", "2005/07", "5%", "x"]
    )
    named = theirs.map(str)
    options = {
        "columns": st.dictionaries(
            ours,
            st.none() | theirs | st.lists(theirs, min_size=2, max_size=2, unique=True),
            min_size=1,
            max_size=2,
        ),
        "constants": st.dictionaries(ours, values, min_size=1, max_size=1),
        "where": st.dictionaries(named, cells, min_size=1, max_size=1),
        "where_not": st.dictionaries(named, cells, min_size=1, max_size=1),
        "scale": st.dictionaries(
            ours,
            st.sampled_from(["ln", "log10", "percent", "thousands", 1e-12, 1e12]),
            min_size=1,
            max_size=1,
        ),
        "replace": st.dictionaries(
            ours,
            st.dictionaries(cells, values | st.none(), min_size=1, max_size=1),
            min_size=1,
            max_size=1,
        ),
        "missing": values,
        "fill_down": theirs,
        "ignore": theirs,
        "skip_rows": st.integers(1, 4),
        "header": st.booleans(),
        "across": st.sampled_from(["stock", "source"]),
        "repeats": st.sampled_from(["add", "same_fleet"]),
        "year_span": st.just("middle"),
    }
    keys = st.lists(
        st.sampled_from([*options, *["columns", "constants"] * 3]),
        min_size=1,
        max_size=3,
        unique=True,
    )
    return keys.flatmap(lambda chosen: st.fixed_dictionaries({key: options[key] for key in chosen}))


def check_then_run(folder, kind, table):
    """Whether it ran."""
    config = write_config(folder, config_for(kind, {"file": f"{kind}.csv", **table}), **TABLES)
    try:
        check(config)
    except InputError as error:
        assert error.problems and all(problem.cause and problem.mend for problem in error.problems)
        assert "pydantic" not in str(error) and "validation error" not in str(error)
        return False
    assert compute(config).estimates
    return True


@pytest.mark.slow
@pytest.mark.parametrize("kind", TABLES)
def test_what_passes_check_runs(tmp_path_factory, kind):
    ran = []

    @settings(max_examples=30 if kind == "mortality" else 60)
    @given(table_settings(kind))
    def attempt(table):
        ran.append(check_then_run(tmp_path_factory.mktemp("any"), kind, table))

    attempt()
    assert any(ran) and not all(ran)

"""Other people's working files, read in place through the config alone."""

import pytest

from bycatch_risk import InputError
from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.reader import read_table
from support import advice, check_file, compute, merged, write_config


def table(name, kind, **settings):
    return read_table(check_file(f"files/{name}"), TableRef(file=name, **settings).mark(kind))


def pbr(folder, name, r_max, factor, **settings):
    surveys = {"table": {"file": str(check_file(f"files/{name}")), **settings}}
    limits = {"pbr": {"r_max": r_max, "recovery_factor": factor}, "replicates": 10}
    return compute(write_config(folder, {"surveys": surveys, "limits": limits})).value(
        "limits", "pbr_limit"
    )


@pytest.mark.parametrize(
    ("species", "area", "factor", "printed"),
    [
        ("Fin whale", "Western North Atlantic", 0.1, 11),
        ("Blue whale", "Western North Atlantic", 0.1, 0.8),
        ("North Atlantic right whale", "Western North Atlantic", 0.1, 0.73),
    ],
    ids=["a CV", "Nmin alone", "a CV of 0 and an Nmin"],
)
def test_noaa_atlantic_gives_its_own_pbr(tmp_path, species, area, factor, printed):
    settings = {
        "where": {"species": species, "area": area},
        "missing": ["unk"],
        "year_span": "last",
    }
    assert pbr(tmp_path, "noaa_atlantic_2023.xlsx", 0.04, factor, **settings) == pytest.approx(
        printed, rel=0.02
    )


def test_noaa_atlantic_goes_in_whole():
    settings = {
        "missing": ["unk", 0],
        "year_span": "last",
        "columns": {"stock": ["species", "area"]},
    }
    rows = {
        row["stock"]: row for row in table("noaa_atlantic_2023.xlsx", "surveys", **settings).rows
    }
    assert rows["Sei whale / Nova Scotia"]["cv"] == 1.02 and len(rows) > 80
    assert "Killer whale / Western North Atlantic" not in rows


@pytest.mark.parametrize(
    ("stock", "r_max", "factor", "printed"),
    [
        ("Harbor seal (Bristol Bay)", 0.12, 0.7, 1607),
        ("Steller sea lion (Eastern US only)", 0.12, 1, 2178),
        ("Northern fur seal (Eastern Pacific)", 0.086, 0.5, 11403),
    ],
)
def test_noaa_alaska_gives_its_own_pbr(tmp_path, stock, r_max, factor, printed):
    settings = {"where": {"species_stock": stock}, "year_span": "last"}
    assert pbr(tmp_path, "noaa_alaska_2023.xlsx", r_max, factor, **settings) == pytest.approx(
        printed, rel=0.002
    )


def test_a_remark_with_a_second_figure_is_never_passed_over():
    settings = {"where": {"species_stock": "Steller sea lion (Western)"}, "year_span": "last"}
    with pytest.raises(InputError, match="its remark may change it") as caught:
        table("noaa_alaska_2023.xlsx", "surveys", **settings)
    (row,) = table(
        "noaa_alaska_2023.xlsx", "surveys", **settings, **advice(caught.value, NUMBER=49837)
    ).rows
    assert (row["abundance"], row["kind"]) == (49837, "count")


def test_scans_is_reached_by_following_the_advice():
    settings = {}
    for wanted in ("sheet", "where", "middle"):
        with pytest.raises(InputError) as caught:
            table("scans.xlsx", "surveys", **settings)
        settings = merged(settings, advice(caught.value, wanted))
    porpoise = table("scans.xlsx", "surveys", **settings)
    assert porpoise.column("year") == [1994, 2006, 2016]
    assert porpoise.column("abundance") == [407177, 519864, 493204.9]
    whole = table(
        "scans.xlsx",
        "surveys",
        sheet=settings["sheet"],
        year_span="first",
        columns={"stock": "Species"},
    )
    assert len(whole.rows) == 28


def test_years_across_as_deaths_and_as_observer_records():
    where = {"category": "Estimated marine mammal mortality", "value": "Harbor porpoise"}
    deaths = {
        row["year"]: row["mortality"]
        for row in table("set_gillnet_by_year.xlsx", "mortality", where=where).rows
    }
    assert (deaths[1983], deaths[1993], len(deaths)) == (303, 12, 9)
    columns = {
        "total_effort": "Est. no. net pulls",
        "observed_effort": "No. observed net pulls",
        "deaths": "Harbor porpoise",
        "stratum": None,
    }
    with pytest.raises(InputError, match="could each be 'deaths'") as caught:
        table("set_gillnet_by_year.xlsx", "observer", columns=columns)
    first = table(
        "set_gillnet_by_year.xlsx", "observer", columns=columns, **advice(caught.value, "Estimated")
    ).rows[0]
    assert list(first.values()) == [1983, "all", 962, 14, 26210]


@pytest.mark.slow
def test_strata_with_two_spellings_and_blank_rows():
    columns = {
        "observed_effort": "nsets_obs",
        "deaths": "nbycatch_obs",
        "total_effort": "nsets_est",
    }
    one, both = (
        table("set_gillnet_strata.xlsx", "observer", columns=columns, where={"species": names})
        for names in ("California sea lion", ["California sea lion", "California sea lions"])
    )
    assert [note.code for note in one.cautions] == ["no_effort_rows", "near_spelling"]
    assert (
        len(one.rows),
        len(both.rows),
        sum(both.column("deaths")) - sum(one.column("deaths")),
    ) == (23, 34, 92)


def test_six_sources_in_columns_are_added():
    sources = ["arctic", "greenland", "canpup", "can1plus", "by1plus", "bypup"]
    seals = table("harp_seal_removals.xlsx", "mortality", columns={"mortality": sources})
    assert seals.rows[0]["mortality"] == 1784 + 16400 + 198063 + 109045 and len(seals.rows) == 68


def test_counts_with_no_cv(tmp_path):
    counts = table("grey_seal_counts.csv", "surveys", constants={"kind": "count"})
    assert len(counts.rows) == 17 and 2018 not in counts.column("year")
    assert pbr(
        tmp_path, "grey_seal_counts.csv", 0.12, 1, constants={"kind": "count"}
    ) == pytest.approx(40075 * 0.06)


def test_strata_in_three_columns():
    columns = {
        "stratum": ["season", "area", "fleet"],
        "observed_effort": "OEff",
        "deaths": "OCat",
        "total_effort": "Eff",
    }
    rows = table("longline_strata.csv", "observer", columns=columns).rows
    assert len(rows) == 52 and list(rows[0].values()) == [2013, "1 / N / 1", 111.33, 3, 1424.202]


def test_a_file_with_no_header():
    rows = table(
        "right_whale_catches.csv", "mortality", header=False, columns={"year": 1, "mortality": 2}
    ).rows
    assert (len(rows), rows[0]["year"], rows[1907 - 1648]["mortality"]) == (374, 1648, 90)

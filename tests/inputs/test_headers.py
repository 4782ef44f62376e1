"""Units, scales and kinds of error, as headers state them."""

import math

import pytest

from bycatch_risk import InputError
from support import read, values

SPREAD = math.sqrt(math.log(1.04))  # of a CV of 0.2


def limits(score):
    return f"{5000 / math.exp(score * SPREAD):.4f},{5000 * math.exp(score * SPREAD):.4f}"


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("N (x100),CV", "50,0.2"),
        ("N (10³),CV", "5,0.2"),
        ("N (x 10^2),CV", "50,0.2"),
        ("N (1e3),CV", "5,0.2"),
        ("N ('000),CV", "5,0.2"),
        ("N (100s),CV", "50,0.2"),
        ('"N (×10,000)",CV', "0.5,0.2"),
        ("Abundance (corrected for g(0)),CV", "5000,0.2"),
        ("ln N,CV", f"{math.log(5000)},0.2"),
        ("log10(N),CV", f"{math.log10(5000)},0.2"),
        ("ln N,SE", f"{math.log(5000)},{SPREAD}"),
        ("N,SE (ln)", f"5000,{SPREAD}"),
        ("N (thousands),SE", "5,1"),
        ("N (thousands),SE", "5,1000"),
        ("N (thousands),SE (thousands)", "5,1"),
        ("N,Variance", "5000,1000000"),
        ("N,95%CL low,95%CL high", f"5000,{limits(1.959964)}"),
        ("N,Lower 90% CI,Upper 90% CI", f"5000,{limits(1.644854)}"),
        ("N,LCL80,UCL80", f"5000,{limits(1.281552)}"),
        ("N,Lower (5%),Upper (95%)", f"5000,{limits(1.644854)}"),
        ("N,Lower (2.5%),Upper (97.5%)", f"5000,{limits(1.959964)}"),
        ("N,90% CI", f"5000,{limits(1.644854).replace(',', '–')}"),
        ("N,Nmin", f"5000,{5000 / math.exp(0.842 * SPREAD)}"),
        ("N,CV,Nmin,SE", "5000,0.2,see text,#REF!"),
        ("N,CV", "5000 (revised),0.2"),
    ],
)
def test_every_part_of_a_header_is_applied(tmp_path, header, cells):
    table = read(tmp_path, "surveys", f"Year,{header}\n2020,{cells}")
    assert values(table, "abundance", "cv") == pytest.approx([5000, 0.2], rel=1e-4)


@pytest.mark.parametrize(
    "content",
    [
        f"Year,N,80% CI,\n,,Lower,Upper\n2020,5000,{limits(1.281552)}",
        f"Year,N,Lower,Upper\n2020,5000,{limits(1.281552)}\nNote: 80% confidence limits",
        "Year,N,CV\n,thousands,%\n2020,5,20",
        ",Abundance (thousands),\nYear,Estimate,SE\n2020,5,1",
    ],
    ids=["two rows", "a note", "a row of units", "a heading over two columns"],
)
def test_what_stands_around_a_header_counts_too(tmp_path, content):
    assert values(read(tmp_path, "surveys", content), "abundance", "cv") == pytest.approx(
        [5000, 0.2], rel=1e-4
    )


@pytest.mark.parametrize("total", ["Total", "Totales", "Totaux", "Subtotal", "Promedio"])
def test_a_column_that_summarises_the_sources_is_not_one_of_them(tmp_path, total):
    table = read(tmp_path, "estimates", f"year,gillnet,trawl,{total}\n2020,4,3,7")
    assert table.column("mortality") == [4, 3]


@pytest.mark.parametrize(
    ("header", "expected"), [("deaths (from site A)", 15), ("deaths (M/SI)", 10), ("msi_total", 10)]
)
def test_injuries_are_added_unless_the_header_holds_both(tmp_path, header, expected):
    content = f"year,{header},serious_injuries\n2020,10,5"
    table = read(tmp_path, "estimates", content, columns={"mortality": header})
    assert table.column("mortality") == [expected]


@pytest.mark.parametrize("estimate", [2, 2000])
def test_the_estimate_decides_whether_an_interval_is_in_thousands(tmp_path, estimate):
    table = read(tmp_path, "estimates", f"year,mortality,ci\n2020,{estimate},1.125-3.250")
    # ln(3.25 / 1.125) / 3.92 = 0.2706, and √(exp(0.2706²) − 1) = 0.2757
    assert table.column("cv") == pytest.approx([0.2757], abs=1e-4)


def test_sets_are_not_raised_by_trips(tmp_path):
    columns = {"observed_effort": "nsets_obs", "total_effort": "ntrips"}
    with pytest.raises(InputError, match="must share a unit"):
        read(tmp_path, "observer", "year,nsets_obs,deaths,ntrips\n2020,40,3,700", columns=columns)

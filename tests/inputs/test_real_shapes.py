"""Odd values and real layouts."""

import math

import pytest

from assessments import minimum_counts, rates_per_hundred_hauls, unknown_years_of_deaths
from bycatch_risk import InputError
from support import advice, compute, merged, problems_of, read, values

S, M, A = "surveys", "mortality", "maturity"


@pytest.mark.parametrize(
    ("kind", "content", "code"),
    [
        (S, "year,N,cv\n22,900,0.2", "odd_years"),
        (S, "year,N,cv\n1922,900,0.2\n2021,900,0.2", "odd_years"),
        (S, "year,N,cv\n2020,900,2.5", "odd_cv"),
        (S, "year,N,se\n2020,9000,20", "small_error"),
        (S, "year,N,cv\n2020,8.4,0.2", "odd_abundance"),
        (A, "age,mature\n20,no\n38,yes", "late_maturity"),
        (A, "age,site,mature\n2,a,no\n8,b,yes", "pooled"),
        (A, "age,immature,mature\n2,5,0\n10+,1,9", "open_class_mixed"),
    ],
)
def test_what_is_odd_but_possible_gets_a_caution(tmp_path, kind, content, code):
    assert [note.code for note in read(tmp_path, kind, content).cautions] == [code]


@pytest.mark.parametrize(
    ("cell", "years"),
    [
        ("2005/07", (2005, 2006, 2007)),
        ("1999/00", (1999, 1999, 2000)),
        ("2012–2016", (2012, 2014, 2016)),
        ("2016, 2017", (2016, 2016, 2017)),
        ("Winter 2018-19", (2018, 2018, 2019)),
        *(
            (date, (2019,) * 3)
            for date in ("2019-06-30", "30/06/2019", "2019-03", "June 2019", "Summer 2019")
        ),
    ],
)
def test_dates_seasons_and_spans(tmp_path, cell, years):
    content = f'year,N,cv\n"{cell}",900,0.2'
    found = (
        read(tmp_path, S, content, year_span=end).rows[0]["year"]
        for end in ("first", "middle", "last")
    )
    assert tuple(found) == years


@pytest.mark.parametrize(
    ("content", "settings"),
    [
        ("Year,North N,North CV,South N,South CV\n2019,80,0.1,50,0.3\n2020,90,0.2,,", {}),
        ("Year,North,,South,\n,N,CV,N,CV\n2019,80,0.1,50,0.3\n2020,90,0.2,-,-", {}),
        ("Stock,N 2019,CV 2019,N 2020,CV 2020\nNorth,80,0.1,90,0.2\nSouth,50,0.3,,", {}),
        (
            "Stock,,2019,2020\nNorth,N,80,90\n,CV,0.1,0.2\nSouth,N,50,\n,CV,0.3,",
            {"fill_down": "Stock"},
        ),
        (
            "Year,North,South,a,b\n2019,80,50,0.1,0.3\n2020,90,,0.2,",
            {"columns": {"abundance": ["North", "South"], "cv": ["a", "b"]}},
        ),
        (
            "North;2019;80;0,1\nNorth;2020;90;0,2\nSouth;2019;50;0,3",
            {"header": False, "columns": {"stock": 1, "year": 2, "abundance": 3, "cv": 4}},
        ),
        (
            "My surveys\na,b,c,d\nNorth,2019,80,0.1\nNorth,2020,90,0.2\nSouth,2019,50,0.3",
            {"columns": {"stock": 1, "year": 2, "abundance": 3, "cv": 4}},
        ),
    ],
)
def test_stocks_and_years_across_the_page(tmp_path, content, settings):
    found = values(read(tmp_path, S, content, **settings), "stock", "year", "abundance", "cv")
    assert found == ["North", 2019, 80, 0.1, "North", 2020, 90, 0.2, "South", 2019, 50, 0.3]


def test_columns_of_deaths_are_stocks_or_sources_as_the_config_says(tmp_path):
    content = "Year,North,South,Total\n2019,30,10,40"
    guessed = read(tmp_path, M, content)
    assert values(guessed, "stock", "mortality") == ["North", 30, "South", 10] and guessed.cautions
    stated = read(tmp_path, M, content, across="stock")
    assert stated.rows == guessed.rows and not stated.cautions
    added = read(
        tmp_path, M, "Year,net,trawl,cv\n2019,30,10,0.3", columns={"mortality": ["net", "trawl"]}
    )
    assert values(added, "mortality", "cv") == [40, 0.3]


@pytest.mark.parametrize(
    ("content", "settings"),
    [
        ("year,age,immature,mature\n2019,3,2,0\n2020,3,1,1\n2020,10+,0,4", {}),
        (
            "age,calf,juvenile,pregnant,resting\n3,1,2,1,0\n≥10,0,0,1,3",
            {"columns": {"immature": ["calf", "juvenile"], "mature": ["pregnant", "resting"]}},
        ),
        ("age,% mature,examined\n2-4,25,4\n10,100,4", {}),
        (
            "age,stage,n\n3,1,3\n3,2,1\n10,3,4",
            {
                "columns": {"animals": "n"},
                "replace": {"mature": {"1": "no", "2": "yes", "3": "yes"}},
            },
        ),
    ],
)
def test_maturity_by_year_stage_share_and_class(tmp_path, content, settings):
    assert values(read(tmp_path, A, content, **settings), "age", "immature", "mature") == [
        3,
        3,
        1,
        10,
        0,
        4,
    ]


def test_a_name_given_once_for_several_rows_loses_none_to_where(tmp_path):
    content = "species,year,N,cv\na,2010,900,0.2\n,2020,100,0.2\nb,2020,7,0.2"
    where = {"where": {"species": "a"}}
    with pytest.raises(InputError, match="may belong to the name above") as caught:
        read(tmp_path, S, content, **where)
    for setting, years in (("fill_down", [2010, 2020]), ("where_not", [2010])):
        assert (
            read(tmp_path, S, content, **merged(where, advice(caught.value, setting))).column(
                "year"
            )
            == years
        )


def test_a_rate_with_its_se_per_hundred_hauls(tmp_path):
    results = compute(rates_per_hundred_hauls(tmp_path))
    found = [results.value("bycatch", name) for name in ("total_mean", "total_cv")]
    assert found == pytest.approx([100, 0.25], rel=0.02)
    in_days = "year,gear,Effort (days)\n2019,net,50"
    (problem,) = problems_of(rates_per_hundred_hauls(tmp_path, in_days))
    assert "rates are for hauls, but the effort is in days" in problem


@pytest.mark.slow
@pytest.mark.parametrize(
    ("choice", "mean"),
    [("interpolate", (10 + 20 + 30 + 40 + 40) / 5), (0, 10)],
)
def test_an_unknown_year_of_deaths_needs_a_choice(tmp_path, choice, mean):
    (problem,) = problems_of(unknown_years_of_deaths(tmp_path))
    assert "2021 to 2022, 2024 is missing or blank" in problem and "unknown_years" in problem
    results = compute(unknown_years_of_deaths(tmp_path, unknown_years=choice))
    assert results.value("limits", "bycatch_mean") == pytest.approx(mean)


@pytest.mark.slow
def test_counts_give_nmin_and_a_trend_and_a_fit_only_with_their_error(tmp_path):
    results = compute(minimum_counts(tmp_path))
    assert results.value("limits", "nmin") == 1400
    assert results.value("surveys", "trend") == pytest.approx(math.log(1.4) / 8)
    fit = {"mortality": "mortality.csv", "replicates": 200, "diagnostics": False}
    assert "extra_survey_cv" in problems_of(minimum_counts(tmp_path, stock_fit=fit))[0]
    fit["priors"] = {"extra_survey_cv": 0.2}
    assert 900 < compute(minimum_counts(tmp_path, stock_fit=fit)).value("stock_fit", "N_p50") < 1600


def test_a_description_of_what_was_surveyed_is_a_caution_and_no_refusal(tmp_path):
    text = "year,N,CV,area covered\n2016,900,0.2,the inner bay\n2021,800,0.2,both bays"
    table = read(tmp_path, "surveys", text)
    assert values(table, "abundance") == [900, 800]
    assert [note.code for note in table.cautions] == ["areas_differ"]
    assert not read(tmp_path, "surveys", text, ignore="area covered").cautions


@pytest.mark.parametrize("cell", ["10", "10%"])
def test_a_column_that_is_itself_in_percent_is_not_scaled(tmp_path, cell):
    text = f"lambda,afr,adult_survival,parameter,change_percent\n1.02,7,0.95,afr,{cell}"
    assert values(read(tmp_path, "sensitivity_cases", text), "change_percent") == [10]


@pytest.mark.parametrize("headers", ["mort,mort_se", "low,high", "sets north,sets south"])
def test_columns_of_errors_or_effort_are_not_taken_for_stocks(tmp_path, headers):
    with pytest.raises(InputError, match="'mortality' is missing"):
        read(tmp_path, "mortality", f"year,{headers}\n2020,30,40\n2021,20,50")


def test_a_length_is_an_age_only_where_the_config_says_so(tmp_path):
    text = "Age (cm),immature,mature\n10,5,0\n20,1,6"
    with pytest.raises(InputError, match="is a length"):
        read(tmp_path, "maturity", text)
    table = read(tmp_path, "maturity", text, columns={"age": "Age (cm)"})
    assert [note.code for note in table.cautions] == ["length_as_age"]


@pytest.mark.parametrize("kind", ["estimates", "mortality"])
def test_a_surveys_cv_is_not_taken_for_that_of_the_deaths(tmp_path, kind):
    text = "year,abundance,cv,deaths\n2024,900,0.5,12"
    with pytest.raises(InputError, match="may be the CV of 'abundance'") as caught:
        read(tmp_path, kind, text)
    assert values(read(tmp_path, kind, text, **advice(caught.value)), "mortality", "cv") == [12, 0]


def test_a_column_that_cites_each_years_figure_names_no_source_of_deaths(tmp_path):
    text = "year,mortality,source\n2023,9,report A\n2024,12,report B"
    assert values(read(tmp_path, "mortality", text), "mortality") == [9, 12]

"""What the reader asks, what it leaves alone, and what it advises. All data are made up."""

import pytest

from bycatch_risk import InputError
from support import advice, read, values

S, E, A, O, H = "surveys", "estimates", "maturity", "observer", "hauls"  # noqa: E741
OBSERVER = "year,stratum,observed_effort,deaths,total_effort\n"
BY_METHOD = (
    "year,gear,method,observed_effort,deaths,total_effort\n2022,net,a,20,8,500\n2022,net,b,10,4,500"
)
THREE = {"columns": {"stratum": ["gear", "method"]}}


@pytest.mark.parametrize(
    ("kind", "content", "settings", "code", "right"),
    [
        (
            S,
            "year,n,Corrected estimate,cv\n2020,48,900,0.2",
            {},
            "rival_column",
            {"abundance": [900]},
        ),
        (
            S,
            "what,year,N,cv\nGrey dolphin,2019,8,0.2\nPied porpoise,2020,9,0.2",
            {},
            "mixed_values",
            {"year": [2019]},
        ),
        (S, "year,N,se\n2020,200,0.3", {}, "small_error", {"cv": [0.3]}),
        (S, "year,N,cv\n2020,900,0.002", {}, "small_error", {"cv": [0.2]}),
        (
            S,
            "stock,year,N,cv\nNorth Sea,2019,8,0.2\nNorth-Sea,2020,9,0.2",
            {},
            "two_spellings",
            {"stock": ["North Sea"] * 2},
        ),
        (E, "year,deaths,Std. err. of deaths\n2020,30,6", {}, "unused_error", {"cv": [0.2]}),
        (E, "year,deaths,q\n2020,30,0.4", {}, "unused_error", {"cv": [0.4]}),
        (E, "year,deaths,cv of deaths\n2020,30,40", {}, "unused_error", {"cv": [0.4]}),
        (E, "year,deaths,v\n2020,30,225", {}, "unused_error", {"cv": [0.5]}),
        (E, "year,deaths,se\n2020,60,0.3", {}, "small_error", {"cv": [0.3]}),
        (
            E,
            "year,Catch,Porpoises,cv\n2020,30,6,0.1",
            {"columns": {"cv": "cv"}},
            "rival_column",
            {"mortality": [6]},
        ),
        (
            E,
            "year,source,deaths\n2020,a,20\n2020,b,7\n2020,c,27",
            {},
            "sum_of_others",
            {"mortality": [20, 7]},
        ),
        (
            E,
            "year,source,deaths\n2020,NE gillnet,9\n2021,Gillnet NE,8",
            {},
            "two_spellings",
            {"source": ["NE gillnet"] * 2},
        ),
        (E, "Year,North,South\n2019,30,10", {}, "stocks_across", {"stock": ["North", "South"]}),
        (A, "age,code,mature\n3,F,no\n4,M,no\n9,F,yes", {}, "mixed_values", {"age": [3, 9]}),
        (A, "age,maturity,n\n3,immature,7\n9,mature,5", {}, "unused_count", {"mature": [0, 5]}),
        (H, "year,x,deaths\n2020,20,1\n2020,30,0", {}, "unused_effort", {"effort": [20, 30]}),
        (
            O,
            OBSERVER + "2022,net,20,8,500\n2022,net,10,4,500",
            {"repeats": "add"},
            "fleet_twice",
            {"total_effort": [500], "deaths": [12]},
        ),
        (O, BY_METHOD, THREE, "fleet_twice", {"total_effort": [500], "observed_effort": [30]}),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" in value else "",
)
def test_the_first_answer_gives_the_right_rows_and_the_last_ends_the_question(
    tmp_path, kind, content, settings, code, right
):
    asked = read(tmp_path, kind, content, **settings)
    (question,) = asked.questions
    assert question.note.code == code and question.note in asked.cautions
    answered = read(tmp_path, kind, content, **settings | advice(asked))
    assert {name: answered.column(name) for name in right} == right and not answered.questions
    last = read(tmp_path, kind, content, **settings | question.answers[-1].settings)
    assert not last.questions or code == "stocks_across"


@pytest.mark.parametrize(
    ("kind", "content"),
    [
        (S, "year,N,cv,grade,population_trend\n2019,800,0.2,H,up\n2020,900,0.2,M,down"),
        (S, "region,year,N,cv\nBay,2019,80,0.2\nThe bay,2020,90,0.2"),
        (S, "species,year,N,cv\nHarbour porpoise,2019,80,0.2\nHarbor porpoise,2020,90,0.2"),
        (S, "year,N,cv,se of g0,effort km\n2020,900,0.2,0.1,5000"),
        (S, "stock,year,N,cv\nNorth Kodiak,2019,80,0.2\nSouth Kodiak,2020,90,0.2"),
        (E, "year,deaths,sex,area\n2019,3,F,east\n2020,4,M,west"),
        (E, "year,deaths,cv,vessels\n2019,30,0.2,12"),
        (E, "year,deaths,published\n2019,30,2021\n2020,31,2022"),
        (E, "year,source,deaths\n2020,Northeast gillnet,9\n2021,Southeast gillnet,8"),
        (E, "year,source,deaths\n2020,a,1\n2020,b,1\n2020,c,2"),
        (E, "year,source,deaths\n2020,a,20\n2020,b,7\n2020,c,27\n2021,a,20\n2021,b,7\n2021,c,9"),
        (O, OBSERVER + "2022,a,20,8,500\n2022,b,10,4,500"),
        (H, "year,deaths,longitude\n2020,1,-70.2\n2020,0,-70.4"),
    ],
)
def test_harmless_tables_are_read_with_no_warning(tmp_path, kind, content):
    assert read(tmp_path, kind, content).cautions == []


@pytest.mark.parametrize(
    "content",
    [
        "Year,Gillnet,Trawl,Total\n2019,30,10,40\n2020,20,5,25",
        "Year,Gillnet,Trawl,Both gears\n2019,30,10,40\n2020,20,5,25",
        "Year,Gillnet,CV,Trawl,CV\n2019,30,0.1,10,0.2\n2020,20,0.1,5,0.2",
        "Year,Gillnet,Gillnet SE,Trawl,Trawl SE\n2019,30,3,10,2\n2020,20,2,5,1",
        "Year,Gillnet,,Trawl,\n,M/SI,CV,M/SI,CV\n2019,30,0.1,10,0.2\n2020,20,0.1,5,0.2",
        "fishery,2019 est,2019 cv,2020 est,2020 cv\nGillnet,30,0.1,20,0.1\nTrawl,10,0.2,5,0.2",
        "fishery,est_2019,se_2019,est_2020,se_2020\nGillnet,30,3,20,2\nTrawl,10,2,5,1",
    ],
)
def test_fisheries_or_years_in_the_header_each_keep_their_own_error(tmp_path, content):
    table = read(tmp_path, E, content)
    assert values(table, "source", "mortality") == [
        "Gillnet",
        30,
        "Gillnet",
        20,
        "Trawl",
        10,
        "Trawl",
        5,
    ]
    has_errors = content.count(",") > 9
    assert table.column("cv") == pytest.approx([0.1, 0.1, 0.2, 0.2] if has_errors else [0] * 4)


@pytest.mark.parametrize("header", [None, True])
@pytest.mark.parametrize("rows", ["North,2010,2050,0.2", "North,2010,2050\nNorth,2015,1990"])
def test_numbers_that_look_like_years_make_no_header(tmp_path, header, rows):
    with pytest.raises(InputError, match=r"'abundance' is missing \(found: place, year, total"):
        read(
            tmp_path,
            S,
            f"A title\nplace,year,total\n{rows}".replace(
                "total\n", "total,cv\n" if "0.2" in rows else "total\n"
            ),
            header=header,
        )


def test_a_stated_header_may_hold_only_numbers(tmp_path):
    table = read(tmp_path, E, "7,8\n2020,30", header=True, columns={"year": "7", "mortality": "8"})
    assert values(table, "year", "mortality") == [2020, 30]


def test_one_cause_is_one_problem_and_its_fix_covers_every_row(tmp_path):
    content = "year,N,cv\n2017,unk,0.2\n2018,unk,0.2\n2019/20,900,0.2\n2021/22,800,0.2"
    with pytest.raises(InputError) as caught:
        read(tmp_path, S, content)
    unknown, spans = caught.value.problems
    assert "The same applies to row 3." in unknown.cause and "spans several years" in spans.cause
    assert "`skip_rows: [2, 3]`. That gives 800 animals (CV 0.2) in 2021" in unknown.mend


def test_a_fix_that_does_not_work_is_not_suggested(tmp_path):
    with pytest.raises(InputError) as caught:
        read(tmp_path, O, "year,observed_effort,total_effort,stratum,a,b\n2020,10,100,x,0.5,2")
    (problem,) = caught.value.problems
    assert (
        "deaths: b}`. That gives 20 deaths a year" in problem.mend
        and "deaths: a" not in problem.mend
    )


def test_a_long_table_is_questioned_from_its_first_rows(tmp_path):
    (question,) = read(
        tmp_path, H, "year,sets,deaths\n" + "2020,20,1\n2020,20,0\n" * 1500
    ).questions
    assert question.effects[""] == pytest.approx((1, 1 / 20, 0)) and not question.answers[0].outcome

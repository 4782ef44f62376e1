"""Sentences that must stay true for data unlike the shipped ones."""

from support import compute, write_config


def page_one(folder, config, **tables):
    compute(write_config(folder, config, **tables), report=True)
    return " ".join((folder / "reports/case/report.en.txt").read_text(encoding="utf-8").split())


def test_limits_for_one_stock_of_two_name_it(tmp_path):
    surveys = "stock,year,abundance,cv\nnorth,2020,900,0.2\nsouth,2020,500,0.2\n"
    config = {"surveys": {"table": "surveys.csv"}, "limits": {"stocks": "south", "bycatch": 3}}
    page = page_one(tmp_path, config, surveys=surveys)
    assert "about 500 animals" in page and "only some of the stocks in the tables: south." in page


def test_a_decline_is_not_called_growth(tmp_path):
    page = page_one(
        tmp_path, {"life_tables": {"afr": 7, "calving_intervals": 15, "replicates": 200}}
    )
    assert "would change by −" in page and "could grow" not in page

"""The order of rows in estimates.csv that docs/upgrading.md describes."""

from support import compute, read_rows, write_config


def test_from_observers_alone_the_yearly_cvs_come_before_the_overall_one(tmp_path):
    results = compute(write_config(tmp_path, "bycatch: {observer: observer.csv, replicates: 200}"))
    rows = read_rows(results.folder / "estimates.csv")
    assert [row["subject"] for row in rows if row["quantity"] == "total_cv"] == ["2023", "2024", ""]

"""A mistake in the name of a result is an error, and never a pass."""

import subprocess
import sys

import pytest

from bycatch_risk.results.case_files import CaseWriter, MissingResultError
from bycatch_risk.results.view import UndeclaredResultError
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.stock_fit.results import StockFitResults
from support import ROOT, assess

CONFIG = {
    "surveys": {"table": "surveys.csv"},
    "stock_fit": {"mortality": "mortality.csv", "diagnostics": False, "replicates": 100},
    "limits": {"rules": "pbr", "replicates": 100},
}


def test_a_missing_result_is_an_error_unless_it_is_optional(tmp_path):
    results = assess(tmp_path, CONFIG)
    (limits,), (fit,) = LimitsResults.all_in(results), StockFitResults.all_in(results)
    assert limits.nmin.value == results.value("stock_fit", "nmin")
    assert limits.r_max is None and not limits.has_deaths and fit.loss_rate == 0
    with pytest.raises(MissingResultError, match="holds no bycatch_mean"):
        _ = limits.bycatch_mean
    with pytest.raises(MissingResultError, match="is no parameter"):
        fit.parameter("unexplaned_loss")


@pytest.mark.parametrize(
    ("method", "name"),
    [
        ("add", "trend_se"),
        ("add", "N_p50"),
        ("add", "pbr_limit"),
        ("add_series", "trajectory"),
        ("flag", "few_surveys"),
    ],
)
def test_a_result_that_is_renamed_at_its_source_fails_the_job(tmp_path, monkeypatch, method, name):
    write = getattr(CaseWriter, method)

    def renamed(out, written, *values, **details):
        return write(out, f"x{written}" if written == name else written, *values, **details)

    monkeypatch.setattr(CaseWriter, method, renamed)
    surveys = "year,abundance,cv\n2016,4300,0.2\n2024,4400,0.2"
    with pytest.raises(UndeclaredResultError, match=f"does not declare x{name}"):
        assess(tmp_path, CONFIG, surveys=surveys)


@pytest.mark.slow
def test_mypy_finds_a_misspelt_field_and_an_unchecked_optional_one(tmp_path):
    (tmp_path / "mistakes.py").write_text(
        "from bycatch_risk.stages.stock_fit.results import StockFitResults\n"
        "def read(fit: StockFitResults) -> None:\n"
        "    print(fit.nmin.value, fit.draws['abundance'])\n"
        "    print(fit.nmim)\n"
        "    print(fit.draws['abundence'])\n"
        "    print(fit.pareto_k > 0.7)\n"
    )
    command = [sys.executable, "-m", "mypy", tmp_path / "mistakes.py"]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    lines = {line.split(": error")[0][-1] for line in said.splitlines() if ": error" in line}
    assert lines == {"4", "5", "6"}, said

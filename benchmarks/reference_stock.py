"""The simulated stock that the reference fits are given for."""

import numpy as np

from benchmarks.measure import ROOT
from bycatch_risk.models.stock_fit.model import ABSOLUTE, StockModel, SurveyData


def reference_stock() -> StockModel:
    mortality, surveys = (
        np.loadtxt(
            ROOT / f"tests/reference/simulated_stock_{name}.csv", delimiter=",", skiprows=1
        ).T
        for name in ("mortality", "surveys")
    )
    years = (surveys[0] - mortality[0, 0]).astype(int)
    return StockModel(
        *mortality[1:], SurveyData(years, *surveys[1:], np.full(len(years), ABSOLUTE))
    )

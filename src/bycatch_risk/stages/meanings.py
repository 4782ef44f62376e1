"""The quantities that stages hand on: their bounds, and which stages can give each."""

from bycatch_risk.inputs import caps
from bycatch_risk.inputs.uncertain import Meaning

AFR = Meaning("an age at first reproduction", 0.5, 50, ("maturity",), "afr")
GROWTH = Meaning("a maximum growth rate", -0.5, 0.6, ("life_tables", "stock_fit"), "r_max")
ABUNDANCE = Meaning("an abundance", 1, caps.ANIMALS, ("stock_fit", "surveys"), "abundance")
BYCATCH = Meaning("a yearly bycatch", 0, caps.ANIMALS, ("bycatch", "stock_fit"), "bycatch")
CAPACITY = Meaning("a carrying capacity", 1, caps.ANIMALS, ("stock_fit",), "capacity")
FOUND = Meaning("a share that is found", 0.001, 1)
LIMITS = Meaning("the limits", sources=("limits",), draws="abundance", link_only=True)

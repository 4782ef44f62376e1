"""The point comparisons of the US Marine Mammal Protection Act.

From GAMMS 2023, 50 CFR 229.2, and for imports 50 CFR 216.3. Each takes shares of the PBR.
"""

US_REGIMES = ("us_mmpa", "us_import")
AVERAGED_YEARS = 5  # of deaths, as the guidelines have it
R_MAX = {"cetacean": 0.04, "sirenian": 0.04, "pinniped": 0.12, "otter": 0.12}  # the defaults
INSIGNIFICANT = 0.1
_REMOTE = 0.01
_FREQUENT = 0.5
_FACTORS_BY_CV = {0.8: 0.4, 0.6: 0.45, 0.3: 0.48}


def factor_for_cv(cv: float) -> float:
    """Return a recovery factor of 0.5, or a lower one if the CV of the mortality is over 0.3."""
    return next((factor for over, factor in _FACTORS_BY_CV.items() if cv > over), 0.5)


def share_of(deaths: float, limit: float) -> float:
    """Return the deaths as a share of the limit.

    The share is rounded, so that floating-point error cannot put it over a threshold that it
    equals.
    """
    return round(deaths / limit, 10)


def is_remote(one_fishery: float, all_fisheries: float) -> bool:
    """Return whether all fisheries take at most 10% of the PBR, or this one takes at most 1%."""
    return all_fisheries <= INSIGNIFICANT or one_fishery <= _REMOTE


def fishery_category(one_fishery: float, all_fisheries: float) -> str:
    """Return a fishery's category, "I", "II" or "III", from the shares of the PBR taken."""
    if one_fishery >= _FREQUENT:
        return "I"
    return "III" if is_remote(one_fishery, all_fisheries) else "II"


def import_category(one_fishery: float, all_fisheries: float) -> str:
    """Return "exempt" for a foreign fishery that meets `is_remote`, and otherwise "export"."""
    return "exempt" if is_remote(one_fishery, all_fisheries) else "export"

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
    """A recovery factor of 0.5, lowered where the mean deaths are imprecise."""
    return next((factor for over, factor in _FACTORS_BY_CV.items() if cv > over), 0.5)


def share_of(deaths: float, limit: float) -> float:
    """Rounded, so that deaths exactly on a threshold are not put over it by the arithmetic."""
    return round(deaths / limit, 10)


def is_remote(one_fishery: float, all_fisheries: float) -> bool:
    return all_fisheries <= INSIGNIFICANT or one_fishery <= _REMOTE


def fishery_category(one_fishery: float, all_fisheries: float) -> str:
    if one_fishery >= _FREQUENT:
        return "I"
    return "III" if is_remote(one_fishery, all_fisheries) else "II"


def import_category(one_fishery: float, all_fisheries: float) -> str:
    return "exempt" if is_remote(one_fishery, all_fisheries) else "export"

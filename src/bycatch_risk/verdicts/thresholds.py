"""The probabilities and ages at which a verdict changes."""

LIKELY = 0.5  # from this probability of the bad outcome, a verdict is alarming
TOLERATED_RISK = 0.1  # a reassuring verdict needs a lower probability of the bad outcome
CLEAR = 0.95  # from this probability, a decline or a difference is called clear
OLDEST_DATA = 8  # years, after which a survey is discounted and an estimate of deaths is too old
OLDEST_IF_ENDANGERED = 5  # years, after which the survey of an endangered stock is discounted
OLDEST_SURVEY = 20  # years, after which even a discounted survey supports no reassuring verdict
SMALL_POPULATION = 250  # animals, under which demographic stochasticity can decide the outcome

# The probability of exceeding a limit from which each verdict is given.
RISK_BANDS = {"exceeded": LIKELY, "at_risk": TOLERATED_RISK, "within": 0.0}


def risk_band(probability: float) -> str:
    """Return the verdict on a limit that is exceeded with this probability."""
    return next(word for word, least in RISK_BANDS.items() if probability >= least)

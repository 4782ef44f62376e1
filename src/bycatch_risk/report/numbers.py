"""Writes numbers for a language, rounded to what their uncertainty supports."""

import math
from decimal import Decimal

from babel import Locale
from babel.numbers import format_percent, get_decimal_symbol, get_group_symbol

from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.report.document import Number

MISSING = Number("–", math.nan)


def decimals_for(spread: float) -> int:
    """Return the decimal place of a spread's second significant digit.

    A negative place means tens or more.
    """
    return 1 - math.floor(math.log10(spread))


def rounded(value: float, decimals: int) -> float:
    """Round a half away from zero, as agencies do, even if the float falls just short of it."""
    return round(value * (1 + 1e-12), decimals) + 0.0


def places_for_count(count: float) -> int:
    """Return the decimals that agencies give: whole animals, and fractions only under ten."""
    return 0 if abs(count) >= 10 or count == 0 else 1 if abs(count) >= 1 else 2


class Numbers:
    def __init__(self, language: str) -> None:
        self._locale = locale = Locale.parse(language)
        # The fonts have the ordinary no-break space, and not all have the narrow one.
        thousands = get_group_symbol(locale).replace("\u202f", "\xa0")
        self._marks = str.maketrans({".": get_decimal_symbol(locale), ",": thousands, "-": "−"})
        self._percent = format_percent(0, locale=locale).replace("\u202f", "\xa0")

    def is_singular(self, count: object) -> bool:
        """Return whether a number, as it is displayed, takes a singular noun.

        English has "1 year" but "1.0 years", and French has "1,5 an".
        """
        if isinstance(count, Number) and math.isfinite(count.value):
            places = count.decimals
            count = Decimal(f"{rounded(count.value, places):.{places}f}")
        return isinstance(count, int | Decimal) and self._locale.plural_form(count) == "one"

    def fixed(self, value: float | None, decimals: int = 0) -> Number:
        """Format a value to this many decimals, or as a dash if it is missing or not finite.

        Negative decimals round to tens, hundreds and so on.
        """
        if value is None or not math.isfinite(value):
            return MISSING
        shown = max(decimals, 0)
        near = rounded(value, decimals) if abs(value) < 1e11 else round(value, decimals)
        text = f"{near:,.{shown}f}" if abs(near) < 1e15 else f"{near:.2e}"
        return Number(text.translate(self._marks), value, ("#,##0." + "0" * shown).rstrip("."))

    def digits(self, value: float | None, count: int = 3) -> Number:
        """Format a value to `count` significant digits."""
        if not value or not math.isfinite(value):
            return self.fixed(value)
        return self.fixed(value, min(decimals_for(abs(value)) + count - 2, 8))

    def plain(self, value: float | None) -> Number:
        """Format an input or a setting as it was given, with no trailing zeros."""
        if value is None or not math.isfinite(value):
            return MISSING
        text = f"{value:.6g}" if abs(value) < 1e5 else f"{value:.0f}"
        return self.fixed(value, len(f"{float(text):.12f}".rstrip("0").partition(".")[2]))

    def year(self, value: float | None) -> Number:
        """Format a calendar year, with no thousands separator."""
        return MISSING if value is None else Number(f"{value:.0f}", value, "0")

    def within(self, value: float | None, spread: float | None) -> Number:
        """Format an estimate to the second significant digit of its standard error, `spread`."""
        if not (spread and math.isfinite(spread)):
            return self.digits(value)
        return self.fixed(value, min(decimals_for(spread), 6))

    def count(self, value: float | None) -> Number:
        """Return a mortality, a limit or a survey's estimate, as agencies print it."""
        return self.fixed(value, places_for_count(value or 0))

    def animals(self, value: float | None) -> Number:
        """Return a modelled abundance, to three digits at most."""
        return self.digits(value) if abs(value or 0) >= 1000 else self.count(value)

    def percent(self, share: float | None, decimals: int = 0) -> Number:
        """Format a proportion as a percentage, in the language's own style."""
        if share is None or not math.isfinite(share):
            return MISSING
        number = self.fixed(100 * share, decimals)
        return Number(self._percent.replace("0", number.text), share, number.pattern + "%")

    def change(self, share: float) -> Number:
        """Format a proportional change as a signed percentage with one decimal."""
        shown = self.percent(share, 1)
        return Number(f"+{shown}", share, shown.pattern) if share >= 0.0005 else shown

    def small_percent(self, share: float | None) -> Number:
        """Format a proportion as a percentage with two significant digits."""
        decimals = decimals_for(abs(100 * share)) if share and math.isfinite(share) else 0
        return self.percent(share, min(max(decimals, 0), 5))

    def percent_against(self, share: float, threshold: float) -> Number:
        """Return a share with enough digits to show on which side of the threshold it lies."""
        decimals = self.small_percent(share).decimals
        while not math.isclose(share, threshold) and decimals < 6:
            if rounded(100 * share, decimals) != rounded(100 * threshold, decimals):
                break
            decimals += 1
        return self.percent(share, decimals)

    def nonzero_percent(self, share: float | None, decimals: int) -> Number:
        """Format a percentage, showing one that would round to zero as a bound, as in "<0.01%"."""
        step = 10.0 ** (-decimals - 2)
        if share is None or not share < step / 2:
            return self.percent(share, decimals)
        shown = self.percent(step, decimals)
        return Number(f"<{shown}", share, shown.pattern)

    def probability(self, estimate: Estimate | float | None, decimals: int = 0) -> Number:
        """Format a simulated probability as a percentage that is never 0% or 100%.

        Decimals are dropped if its Monte Carlo error exceeds half a percentage point.
        """
        if estimate is None:
            return MISSING
        value, error = estimate if isinstance(estimate, Estimate) else (estimate, 0.0)
        if math.isnan(value):
            return MISSING
        decimals = 0 if error > 0.005 else decimals
        step = 10.0 ** (-decimals - 2)
        shown = self.percent(min(max(value, step), 1 - step), decimals)
        sign = "<" if value < step else ">" if value > 1 - step else ""
        return Number(sign + shown.text, value, shown.pattern)

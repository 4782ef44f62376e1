"""What a header says of its numbers. A unit is applied or refused, and never dropped."""

import math
import re
from dataclasses import dataclass, replace

from bycatch_risk.inputs.problems import FACTOR, Fix, option
from bycatch_risk.inputs.table_ref import SCALE_WORDS
from bycatch_risk.inputs.tables.column import other_column
from bycatch_risk.inputs.tables.headers import Match, plain_text


def _any(words: str) -> str:
    return rf"(?<![a-z])(?:{'|'.join(words.split())})(?![a-z])"


_MULTIPLES = {
    1e2: _any("hundreds? cientos centenas centaines"),
    1e3: _any("thousands? mil miles milhares milliers k")
    + r"|(?<![\d,. ] )(?<![\d,.])0{3}s?(?!\d)",
    1e6: _any("millions? millones milhoes"),
}
_POWER_OF_TEN = re.compile(r"(?<![\d.,])(?:10\^(-?\d)|1e\+?(-?\d)|1((?:[,. ]?0)+)(?![\d%+]))(s?)")
_AGES = {
    1 / 12: _any("months? meses mois"),
    7 / 365.25: _any("weeks? semanas semaines"),
    1 / 365.25: _any("days dias jours"),
}
_PERCENT = "%|" + _any("percent pct percentage porcentaje porcentagem pourcentage")
LEVEL = re.compile(
    r"(\d\d(?:[.,]\d+)?) ?% ?(?:c\.?[il]\b|ic\b|conf|cred|cri\b|hpd|limit|interv)|\b(?:c[il]|"
    r"ic) ?(\d\d) ?%"
)
_PER = r"(?:/|" + _any("per por par") + ")"
_YEARLY = re.compile(_PER + r" ?" + _any("years? yr y annum anos? an annee"))
_MASS = _any(
    "kgs? kilos? kilograms? tonnes? tons? toneladas mt lbs? pounds biomass biomasa biomassa "
    "biomasse weight peso poids"
)
_EFFORT_UNITS = {
    "days": "days? dias? jours?",
    "hours": "hours? hrs? h horas? heures?",
    "hauls": "hauls? sets? tows? lances? lancos? traits? pulls?",
    "trips": "trips? viajes? viagens mareas? marees?",
    "hooks": "hooks? anzuelos anzois hamecons",
    "km": "km",
    "metres": "metres meters metros",
    "tonnes": "tonnes? tons? toneladas",
}
# What a column's numbers are not, by the words that show it.
_NO_COUNT = {
    "a mass": _MASS,
    "a density or a rate": _any(
        "density densidad densidade densite km km2 nm2 nmi ha cpue bpue rate tasa taxa taux"
    )
    + "|"
    + _PER,
    "a count of something other than all the animals": _any(
        "groups? grupos groupes schools? pods? sightings? avistamientos pairs"
    ),
    "a running total": _any("cumulative cumulated acumulad[ao]s? cumulee?s?"),
}
_MISMATCHES = {
    "abundance": _NO_COUNT
    | {
        "a count of only some of the animals": r"[(\[][^)\]]*"
        + _any("pups? females? adults? calves")
    },
    "deaths": _NO_COUNT | {"a mass": _MASS + r"|[(\[]t[)\]]"},
    "age": {"a length or a mass": _any("cm mm metres meters ft inches") + "|" + _MASS},
    "cv": {"a standard error or a variance": r"\^2|" + _any("se sd var variance squared cv2")},
    "se": {"a CV or a variance": _any("cv var variance")},
    "mean": {"a mass": _MASS + "(?<!tonne)(?<!tonnes)(?<!ton)(?<!tons)"},
}
_LIKE = {
    "mortality": "deaths",
    "low": "deaths",
    "high": "deaths",
    "nmin": "abundance",
    "max": "mean",
}
AS_INDEX = option("if it is an index", constants={"kind": "relative"})
LIMITS = ("lower", "upper", "interval")


@dataclass(frozen=True)
class Unit:
    scale: float = 1.0
    log_base: float = 0.0  # of logarithms; 0 for plain numbers
    stated: bool = False  # whether the header or the config gives a scale, even of 1
    effort: str = ""
    # Why the numbers cannot be used, with the fixes. With `not_a_count` they can be an index.
    fault: tuple[str, tuple[Fix, ...]] | None = None
    not_a_count: tuple[str, tuple[Fix, ...]] | None = None
    other_measure: bool = False  # whether the fault is that the header names another quantity


def searchable(text: str) -> str:
    """Return plain text in which units can be matched, with superscripts written as in 10^3."""
    raised = re.sub("[⁻²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0], text.replace("×", "x"))
    return plain_text(raised).replace("−", "-").replace("_", " ").replace("km^2", "km2")


def unit_of(match: Match, stated: str | None) -> Unit:
    """Return a column's unit, from the config's `scale` if it is stated, or else from the header.

    A header whose unit is unclear or unsuitable gives a Unit that records the fault.
    """
    column = match.column
    if column.value_type in ("text", "year") and column.name != "interval":
        return Unit()
    if stated:
        if stated in ("ln", "log10"):
            return Unit(log_base=math.e if stated == "ln" else 10, stated=True)
        return Unit(SCALE_WORDS.get(stated) or float(stated), stated=True)
    shown = f"{match.above} {match.header}".strip()
    text = searchable(
        shown.replace(match.label, " ") if match.label and match.label != shown else shown
    )
    text = re.sub(_any(r"m\s?/\s?si"), " ", text)  # mortality and serious injury, which is no rate
    text = _YEARLY.sub(" ", LEVEL.sub(" ", text))
    if "percent" in column.name:
        text = re.sub(_PERCENT, " ", text)
    if column.name in LIMITS:
        text = re.sub(r"[\d.,]+ ?%", " ", text)
    unit = _scale_in(text, match, shown)
    if column.value_type in ("effort", "number"):
        unit = replace(unit, effort=" ".join(effort_units_in(text)))
    for what, signs in _MISMATCHES.get(_LIKE.get(column.name, column.name), {}).items():
        if re.search(signs, text):
            cause = f"'{shown}' is {what}, so it cannot be '{column.name}'."
            converted = option("to convert this column", scale={column.name: FACTOR})
            fixes = other_column(column.name), converted
            if column.name == "abundance":
                return replace(unit, not_a_count=(cause, (*fixes, AS_INDEX)))
            return replace(unit, fault=(cause, fixes), other_measure=True)
    return unit


def _scale_in(text: str, match: Match, shown: str) -> Unit:
    name, value_type = match.column.name, match.column.value_type
    fixes = (
        option("to say what to multiply by", scale={name: FACTOR}),
        option("to leave the numbers as they are", scale={name: 1}),
    )
    cause = f"the unit in '{shown}' scales its numbers in a way that is not understood."
    unclear = Unit(fault=(cause, fixes))
    if log := re.search(r"(?<![a-z])(ln|log ?10|log)(?![a-z]| ?-?normal| ?book)", text):
        if log[1] == "log":
            bases = (
                option("if they are natural logarithms", scale={name: "ln"}),
                option("if their base is 10", scale={name: "log10"}),
            )
            return Unit(fault=(f"'{shown}' is a logarithm, and does not say which.", bases))
        rest = _scale_in(text.replace(log[0], " "), match, shown)
        return (
            unclear
            if rest != Unit()
            else Unit(log_base=math.e if log[1] == "ln" else 10, stated=True)
        )
    if value_type in ("effort", "number"):
        text = re.sub(_any("miles(?!.de)"), " ", text)  # a distance, not Spanish thousands
    scales = {
        scale
        for scale, signs in _MULTIPLES.items()
        if re.search(signs, _POWER_OF_TEN.sub(" ", text))
    }
    for power in _POWER_OF_TEN.finditer(text):
        exponent = int(power[1] or power[2] or power[3].count("0"))
        before = text[: power.start()].rstrip()
        if exponent < 0 or (before.endswith("/") and value_type != "number"):
            return unclear
        if exponent > 1 or power[4] or before.endswith(("x", "*", "per", "/")):
            scales.add(10.0**exponent)
    if value_type == "age":
        scales |= {scale for scale, signs in _AGES.items() if re.search(signs, text)}
    scales |= {0.01} if re.search(_PERCENT, text) else set()
    if not scales:
        return Unit()
    scale = max(scales)
    if value_type == "number" and re.search(_PER + r" ?(?:1|hundred|thousand|mil)", text):
        return Unit(1 / scale, stated=True) if len(scales) == 1 and scale > 1 else unclear
    fits = {"ratio": scale == 0.01, "age": scale in _AGES, "number": False, "maturity": False}
    return (
        Unit(scale, stated=True)
        if len(scales) == 1 and fits.get(value_type, scale > 1)
        else unclear
    )


def scale_remark(text: str) -> bool:
    """Return whether a title or a note says that the table's numbers are scaled."""
    signs = (
        _any("thousands millions milliers milhares millones")
        + r"|miles de|en miles|x ?1[,. ]?000|['’]000|\b000s|10\^[3-6]"
    )
    return bool(re.search(signs, searchable(text)))


def effort_units_in(text: str) -> list[str]:
    """Return the units of effort that a searchable text names, also as in "nsets"."""
    text = re.sub(r"\bn(?=[a-z]{4})", "", text)
    return [name for name, forms in _EFFORT_UNITS.items() if re.search(_any(forms), text)]

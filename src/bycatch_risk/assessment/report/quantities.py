"""A quantity of estimates.csv in words."""

import re

from bycatch_risk.models.rules import RULES
from bycatch_risk.report.voice import Voice


def quantity_name(voice: Voice, name: str) -> str:
    """Return the display name of a quantity in estimates.csv, or its code if it has none."""
    if voice.knows(f"quantities.{name}"):
        return voice(f"quantities.{name}")
    for rule in RULES:
        if voice.knows(key := f"quantities.rule_{name.removeprefix(rule + '_')}"):
            return voice(key, rule=voice(f"rules.{rule}"))
    if parts := re.fullmatch(r"(\w+?)_(?:p(\d\d)(\d?)|(\d{4}))", name):
        stem = quantity_name(voice, parts[1])
        if parts[4]:
            return f"{stem}, {parts[4]}"
        level = voice.plain(float(f"{parts[2]}.{parts[3]}"))
        return voice(
            "quantities.median" if level.value == 50 else "quantities.percentile",
            name=stem,
            level=level,
        )
    return name

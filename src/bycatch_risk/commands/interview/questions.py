"""What the interview asks, whether on a terminal or in the comments of a config."""

import os
from pathlib import Path
from typing import NamedTuple

from bycatch_risk.inputs.problems import Settings
from bycatch_risk.inputs.tables.recognise import Sheet


class Content(NamedTuple):
    """What a table can hold, and where the config names such a table."""

    section: str
    key: str
    description: str
    columns: tuple[str, ...]  # to ask about. "error" stands for any measure of precision


CONTENTS = {
    "surveys": Content(
        "surveys", "table", "abundance surveys", ("year", "abundance", "error", "stock")
    ),
    "estimates": Content(
        "bycatch", "estimates", "deaths by year", ("year", "mortality", "error", "source", "stock")
    ),
    "observer": Content(
        "bycatch",
        "observer",
        "observer records",
        ("year", "observed_effort", "deaths", "total_effort", "stratum", "stock"),
    ),
    "hauls": Content(
        "bycatch",
        "hauls",
        "observed hauls or trips",
        ("year", "deaths", "effort", "trip", "stratum", "stock"),
    ),
    "fleet": Content(
        "bycatch",
        "fleet",
        "the fleet's effort, to go with observed hauls",
        ("year", "total_effort", "stratum"),
    ),
    "rates": Content("bycatch", "rates", "catch rates", ("mean", "error", "fishing_type", "stock")),
    "effort": Content(
        "bycatch",
        "effort",
        "fishing effort, to go with catch rates",
        ("year", "effort", "fishing_type"),
    ),
    "maturity": Content(
        "maturity", "table", "the maturity of aged females", ("age", "mature", "immature")
    ),
}
# How to choose, where one sheet may hold both.
ADVICE = {
    "estimates": ", already estimated for the whole fleet",
    "observer": ": deaths seen, effort observed and total effort (best, if you have them)",
}
COLUMNS = {
    "year": "the year",
    "abundance": "the abundance",
    "mortality": "the deaths",
    "error": "the error (a CV, an SE or confidence limits)",
    "stock": "the name of the stock or species",
    "source": "the fishery or other cause of death",
    "observed_effort": "the effort that was observed",
    "deaths": "the deaths that were observed",
    "total_effort": "the effort of the whole fleet",
    "stratum": "the stratum, such as the area or season",
    "effort": "the fishing effort",
    "trip": "the trip",
    "mean": "the catch rate",
    "fishing_type": "the type of fishing",
    "age": "the age",
    "mature": "the maturity, or the number of mature animals",
    "immature": "the number of immature animals",
}
WHAT = "What does {sheet} hold?"
WHICH = "Which {part} holds {meaning}?"
TAXON = "What kind of animal is it?"
TAXA = {
    "cetacean": "a dolphin, porpoise or whale",
    "pinniped": "a seal or sea lion",
    "sirenian": "a manatee or dugong",
    "otter": "a sea otter",
}
REGIME = "Under which law is it assessed?"
REGIMES = {
    "": "none in particular",
    "us_mmpa": "the US Marine Mammal Protection Act",
    "us_import": "the US import provisions",
    "ospar": "OSPAR or HELCOM",
}
YEAR = "What is the year of the assessment?"
DEATHS = "How many animals die in a year?"
CALVING = "How many years lie between calves?"


def file_settings(sheet: Sheet, folder: Path) -> Settings:
    """Return the settings by which a config in this folder names the sheet."""
    try:
        path = Path(os.path.relpath(sheet.path.resolve(), folder.resolve()))
    except ValueError:  # on another drive
        path = sheet.path.resolve()
    return {"file": path.as_posix()} | ({"sheet": sheet.grid.sheet} if sheet.grid.sheet else {})


def printable(text: str) -> str:
    """Return a user's text with nothing in it that could end a comment or steer a terminal."""
    return "".join(char if char.isprintable() else " " for char in text)

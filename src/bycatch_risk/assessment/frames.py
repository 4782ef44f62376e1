"""Stores DataFrames as tables, beside a config that names them, for reruns and archives."""

import math
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd

from bycatch_risk.assessment.loading import data_folder
from bycatch_risk.assessment.rewriting import config_bytes, renamed, texts_in, with_tables_moved
from bycatch_risk.inputs.problems import InputError, refuse, suggest
from bycatch_risk.inputs.tables.cells.numbers import two_way_mark
from bycatch_risk.inputs.yaml_file import read_yaml
from bycatch_risk.results.job import safe_name, write_whole

FRAMES = "frames"
_HEADING = b"# Written by bycatch_risk.run(tables=...). Its next call replaces this file.\n"


def store_frames(config: Path, tables: Mapping[str, pd.DataFrame], out: Path) -> Path:
    """Write the DataFrames as CSV files, and return the path of a config that names them.

    The user's own config and files are not changed.
    """
    file, folder = read_yaml(config), (out / FRAMES / config.stem).absolute()
    if file.problems:
        raise InputError(file.problems)
    named = sorted(set(texts_in(file.values)))
    contents = {name: _csv_of(name, frame, named) for name, frame in tables.items()}
    places = {name: folder / safe_name(name) / f"{Path(name).stem}.csv" for name in tables}
    values = with_tables_moved(file.values, {name: str(path) for name, path in places.items()})
    values["data"] = str(data_folder(config, values).absolute())
    if values.get("previous"):
        values["previous"] = str((config.parent / str(values["previous"])).absolute())
    if "text" in values:
        beside = {name: (config.parent / name).absolute() for name in texts_in(values["text"])}
        found = {name: str(path) for name, path in beside.items() if path.is_file()}
        values["text"] = renamed(values["text"], found)
    for name, content in contents.items():
        write_whole(places[name], content)
    write_whole(folder / config.name, _HEADING + config_bytes(values))
    return folder / config.name


def _csv_of(name: str, frame: pd.DataFrame, named: list[str]) -> bytes:
    place = f"tables[{name!r}]"
    if name not in named:
        raise refuse(place, "the config names no such file.", suggest(str(name), named))
    if not isinstance(frame, pd.DataFrame):
        raise refuse(place, f"this is a {type(frame).__name__}.", "give a pandas DataFrame.")
    if frame.columns.nlevels > 1:
        raise refuse(place, "its columns have several levels.", "give each column one name.")
    if levels := [level for level in frame.index.names if level and level not in frame.columns]:
        frame = frame.reset_index(levels)
    try:
        return frame.astype(object).map(_cell).to_csv(index=False, lineterminator="\n").encode()
    except UnicodeEncodeError:
        fix = "read its file again, with the right `encoding`."
        raise refuse(place, "some of its text is damaged.", fix) from None


def _cell(value: object) -> str:
    if value is None or value is pd.NA or value is pd.NaT:
        return ""
    if not isinstance(value, float | np.floating | Decimal):
        return " ".join(str(value).split())  # a cell of several lines could pass for rows
    text = "" if math.isnan(value) else repr(float(value)).removesuffix(".0")
    return f"{text}0" if two_way_mark(text) else text  # 1.234 could be read as thousands

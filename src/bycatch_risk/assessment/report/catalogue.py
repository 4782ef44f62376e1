"""Gathers the wording of the report's parts and of every stage."""

from functools import cache
from pathlib import Path

from bycatch_risk.report.voice import phrases_in, read_phrases
from bycatch_risk.stages import STAGES, stage_folder


@cache
def whole_catalogue(language: str) -> dict[str, str]:
    """Return all the report's phrases beyond the common ones. A stage's keys are `stage.key`."""
    phrases = phrases_in(Path(__file__).with_name("wording") / language)
    for stage in STAGES:
        of_stage = read_phrases(stage_folder(stage, "wording") / f"{language}.yaml")
        phrases |= {f"{stage.name}.{key}": phrase for key, phrase in of_stage.items()}
    return phrases

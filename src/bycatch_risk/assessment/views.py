"""Each stage's typed view, by the stage's name."""

from typing import Any

from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages import STAGES, stage_module

VIEWS: dict[str, type[CaseResults[Any]]] = {
    stage.name: getattr(stage_module(stage, "results"), f"{stage.class_name}Results")
    for stage in STAGES
}

"""An objective in words."""

from bycatch_risk.inputs.objectives import Objective
from bycatch_risk.report.voice import Voice


def aim_of(voice: Voice, objective: Objective, plain: bool = False) -> str:
    mnpl = voice("rule_test.mnpl_plain") if plain else "MNPL"
    share = voice(
        "rule_test.share_plain" if plain else "rule_test.share_of_K",
        share=voice.percent(objective.level or 0),
    )
    level = mnpl if objective.level is None else share
    return voice(
        "rule_test.aim" if plain else "rule_test.aim_short",
        level=level,
        years=objective.years,
        chance=voice.percent(objective.probability),
    )


def goal_of(voice: Voice, objective: Objective) -> dict[str, object]:
    """Its parts, for a sentence of page one."""
    share = voice("rule_test.share_or_more", share=voice.percent(objective.level or 0))
    return {
        "level": share if objective.level else voice("rule_test.healthy"),
        "years": objective.years,
        "target": voice.percent(objective.probability),
    }

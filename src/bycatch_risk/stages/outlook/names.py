"""The options as the report names and orders them."""

from bycatch_risk.report.document import Number
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.outlook.options import MOST, NONE, STATED
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.stages.stock_fit.other_deaths import deaths_source

Case = StoredCase[Outlook]


def options_of(case: Case) -> list[str]:
    """From the fewest deaths to the most. A stated zero would repeat the first."""
    own = [option for option in case.facts["options"] if option != f"{STATED}0"]
    return sorted(own, key=lambda option: case[f"{option}_deaths"])


def option_name(voice: Voice, case: Case, option: str) -> str:
    if option.startswith(STATED):
        return voice("outlook.option_stated")
    source = deaths_source(case, case.settings.bycatch)
    if option == NONE and source and source.facts.get("not_fisheries"):
        return voice("outlook.option_none_at_all")
    if voice.knows(f"outlook.option_{option}"):
        return voice(f"outlook.option_{option}")
    return voice(f"rules.{option}_label")


def deaths_of(voice: Voice, case: Case, option: str) -> Number:
    is_round = option == MOST or option.startswith(STATED)
    return (voice.plain if is_round else voice.animals)(case[f"{option}_deaths"])


def main_horizon(case: Case) -> int:
    """The middle one."""
    return case.settings.years[len(case.settings.years) // 2]

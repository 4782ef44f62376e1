"""What page one takes from the management measures."""

from bycatch_risk.report.case_blocks import leading
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.measures.claims import fewest_deaths, main_limit, verdicts_on_main_limits
from bycatch_risk.stages.measures.results import MeasuresResults, question_of

Case = MeasuresResults
_MOST_NAMED = 5


def findings(voice: Voice, cases: list[Case]) -> list[Finding]:
    """Return the conclusion on the options as advice for page one, followed by its caveats."""
    lead = [case for case in leading(cases) if case.has_options]
    asked = {
        question_of(option, limit.rule.name)
        for case in lead
        if (limit := main_limit(case))
        for option in case.options
    }
    found = (
        [Finding(Severity.FOOTNOTE, actions=(Action(conclusion(voice, lead), is_required=True),))]
        if lead
        else []
    )
    return found + caveats_of(voice, cases, asked)


def named(voice: Voice, options: list[str]) -> str:
    """Return the options' names in quotation marks, as a list in prose of at most five."""
    return voice.join((voice.quoted(voice.label(option)) for option in options), _MOST_NAMED)


def which_meet(voice: Voice, meeting: list[str], total: int, target: str) -> str:
    """Return the sentence that names the options which meet a limit or an objective."""
    if len(meeting) == total > 1:
        return voice("measures.all_meet", total=total, target=target)
    key = "measures.some_meet" if total > 1 else "measures.one_meets"
    return voice(key, options=named(voice, meeting), total=total, target=target)


def conclusion(voice: Voice, cases: list[Case]) -> str:
    """Return which options meet the main limit or, if none does, which comes closest."""
    best, deaths = fewest_deaths(cases)
    lowest = voice("measures.lowest", option=named(voice, [best]), deaths=deaths)
    if not (verdicts := verdicts_on_main_limits(cases)):
        return lowest
    limit = main_limit(cases[0]) if len(cases) == 1 else None
    target = voice(f"rules.{limit.rule}_short") if limit else voice("measures.every_limit")
    if meeting := [option for option, given in verdicts.items() if given == {"within"}]:
        return which_meet(voice, meeting, len(verdicts), target)
    if unknown := [name for name, given in verdicts.items() if given <= {"within", UNDETERMINED}]:
        return voice("measures.cannot_tell", options=named(voice, unknown), target=target)
    is_clear = all("exceeded" in given for given in verdicts.values())
    key = "measures.none_meets" if is_clear else "measures.none_assured"
    return in_turn(voice(key, target=target), lowest)

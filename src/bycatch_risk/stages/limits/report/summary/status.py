"""The rows of page one's status table that come from the mortality limits."""

from collections.abc import Iterator

from bycatch_risk.models.us_law import INSIGNIFICANT
from bycatch_risk.report.answers import answer, reason_as_basis
from bycatch_risk.report.case_blocks import grouped
from bycatch_risk.report.document import Mark, Tone
from bycatch_risk.report.finding import Finding, Severity, Status, result_or_alarm
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.claims import (
    NO_DEATHS,
    LimitStatus,
    fisheries_by_category,
    legal_deaths,
    share_of_legal_limit,
    worse_than_headline,
)
from bycatch_risk.stages.limits.law import GOAL, STRATEGIC
from bycatch_risk.stages.limits.report.summary.advice import meet_other_limit
from bycatch_risk.stages.limits.report.tables import limit_shown, mark, probability_shown
from bycatch_risk.stages.limits.results import LimitsResults

_MOST_NAMED = 2  # fisheries


def of_main_limit(voice: Voice, status: LimitStatus) -> Status:
    """Return the row that says whether mortality is within the headline's limit, and why."""
    question = voice("limits.question", rule=voice(f"rules.{status.rule}_short"))
    return Status(question, mark(voice, status), _basis(voice, status), voice("limits.topic"))


def _basis(voice: Voice, status: LimitStatus) -> str:
    if not status.has_limit:
        return voice("limits.basis_none")
    if status.verdict == NO_DEATHS:
        return voice("limits.basis_no_deaths")
    if change := status.change_in_deaths:
        return voice(f"limits.basis_{change.code}")
    if status.verdict == UNDETERMINED:
        return reason_as_basis(voice, status.main_doubt)
    return voice("limits.basis", probability=probability_shown(voice, status))


def of_other_limits(voice: Voice, limits: list[LimitStatus]) -> Iterator[Finding]:
    """Yield a row for the other limits and one for the stricter goals, without their figures."""
    main, *others = limits
    is_in_law = GOAL in main.case.verdicts  # the ZMRG then has a row of its own
    compared = [other for other in others if other.has_limit and other.verdict != NO_DEATHS]
    for is_goal, group in sorted(grouped(compared, lambda other: other.rule.is_goal).items()):
        if is_goal and is_in_law:
            continue
        row = _of_group(voice, group, is_goal)
        worse = next((other for other in worse_than_headline(limits) if other in group), None)
        if not worse:
            yield Finding(Severity.RESULT, stock=main.stock, status=row)
            continue
        figures = {"rule": voice(f"rules.{worse.rule}_plain"), "limit": limit_shown(voice, worse)}
        text = voice(f"limits.alarm_{worse.verdict}", **figures)
        actions = tuple(meet_other_limit(voice, worse, main))
        yield Finding(Severity.ALARM, text, row.answer.tone, main.stock, row, actions=actions)


def _of_group(voice: Voice, group: list[LimitStatus], is_goal: bool) -> Status:
    """Return one row for these limits, of which the most severe comes first."""
    if len(group) == 1:
        key = "limits.question_goal" if is_goal else "limits.question"
        question = voice(key, rule=voice(f"rules.{group[0].rule}_plain"))
        return Status(question, mark(voice, group[0]), _basis(voice, group[0]))
    sentences = (
        voice(f"limits.others_{verdict}", rules=voice.join(voice(f"rules.{s.rule}") for s in same))
        for verdict, same in grouped(group, lambda status: status.verdict).items()
    )
    return Status(voice("limits.question_others"), mark(voice, group[0]), in_turn(*sentences))


def in_law(voice: Voice, main: LimitStatus) -> Iterator[Finding]:
    """Yield the regime's own verdicts, which compare point estimates."""
    case = main.case
    # The law's comparison can be met while mortality is not shown to be under the limit.
    calm: Tone = "good" if main.verdict == "within" else "plain"
    if STRATEGIC in case.verdicts:
        yield _strategic(voice, main, calm)
    if not (case.has_limits and case.has_deaths):
        return
    if goal := case.verdicts.get(GOAL):
        yield Finding(Severity.RESULT, stock=main.stock, status=_goal(voice, case, goal, calm))
    elif classes := fisheries_by_category(case):
        worst = next(name for name in ("export", UNDETERMINED, "exempt") if name in classes)
        given = answer(voice, {"export": "no", "exempt": "yes"}.get(worst, "unknown"))
        given = Mark(given.text, calm) if given.tone == "good" else given
        row = Status(voice("limits.question_exempt"), given, _classified(voice, case, worst))
        yield Finding(Severity.RESULT, stock=main.stock, status=row)


def _strategic(voice: Voice, main: LimitStatus, calm: Tone) -> Finding:
    case = main.case
    verdict, settings = case.verdicts[STRATEGIC], case.settings
    basis, text = voice(f"limits.basis_strategic_{verdict}"), ""
    given = answer(voice, "unknown")
    if verdict != UNDETERMINED:
        by_mean = "_by_mean" if main.change_in_deaths else ""
        text = voice(f"limits.aside_strategic_{verdict}{by_mean}")
        given = Mark(
            voice(f"limits.answer_strategic_{verdict}"), "warn" if verdict == "yes" else calm
        )
    if verdict == "no" and case.assumes("status"):
        basis = voice("limits.basis_assumed_unlisted")
    if settings.is_listed:
        listing = voice(f"limits.status_{settings.status}")
        text = voice("limits.alarm_listed", status=listing)
        basis = voice("limits.basis_listed", status=listing)
    row = Status(voice("limits.question_strategic"), given, basis, voice("limits.topic_strategic"))
    return Finding(result_or_alarm(settings.is_listed), text, given.tone, case.key.subject, row)


def _goal(voice: Voice, case: LimitsResults, verdict: str, calm: Tone) -> Status:
    question = voice("limits.question_zmrg")
    share = share_of_legal_limit(case, legal_deaths(case).fishing)
    if verdict == UNDETERMINED or share is None:
        basis = reason_as_basis(voice, case.main_doubt(GOAL))
        return Status(question, answer(voice, "unknown"), basis)
    given = Mark(voice("common.answer_yes"), calm) if verdict == "met" else answer(voice, "no")
    basis = voice("limits.basis_goal", share=voice.percent_against(share, INSIGNIFICANT))
    frequent = _classified(voice, case, "I") if "I" in fisheries_by_category(case) else ""
    return Status(question, given, in_turn(basis, frequent))


def _classified(voice: Voice, case: LimitsResults, category: str) -> str:
    names = voice.join(map(voice.label, fisheries_by_category(case)[category]), _MOST_NAMED)
    return voice(f"limits.category_{category}", fisheries=names)

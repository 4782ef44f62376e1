"""The limits' rows of page one's table."""

from bycatch_risk.report.answers import answer, bad_news
from bycatch_risk.report.chapter import Status
from bycatch_risk.report.document import Mark, Tone
from bycatch_risk.report.voice import Voice
from bycatch_risk.stages.limits.law import STRATEGIC
from bycatch_risk.stages.limits.regimes import LISTED
from bycatch_risk.stages.limits.standing import Standing

MOST_RULES = 4
_ANSWERS = {"exceeded": "unlikely", "at_risk": "perhaps", "within": "likely"}
_STRATEGIC: dict[str, Tone] = {"yes": "bad", "no": "good"}


def mark(voice: Voice, standing: Standing) -> Mark:
    if standing.verdict == "exceeded" and standing.has_limit:
        return bad_news(voice, standing.least_chance)
    return answer(voice, _ANSWERS.get(standing.verdict, "unknown"))


def statuses(voice: Voice, own: list[Standing]) -> list[Status]:
    """Of one stock."""
    first, *others = (_status(voice, standing) for standing in own[:MOST_RULES])
    if others:
        first.question = voice("limits.question_main", rule=voice(f"rules.{own[0].rule}_plain"))
    first.topic = voice("limits.topic")
    first.figures[voice("limits.yearly")] = own[0].deaths_shown(voice)
    first.figures[voice("limits.limit")] = own[0].limit_shown(voice)
    return [first, *others, *_strategic(voice, own[0])]


def _status(voice: Voice, standing: Standing) -> Status:
    rule, basis = standing.rule, voice("limits.basis_none")
    if standing.has_limit:
        basis = voice(
            "limits.basis", limit=standing.limit_shown(voice), aim=voice(f"rules.{rule}_aim")
        )
        if standing.verdict in _ANSWERS:
            basis += " " + voice("limits.basis_chance", chance=standing.chance_shown(voice))
    question = voice("limits.question", rule=voice(f"rules.{rule}_plain"))
    return Status(standing.stock, question, mark(voice, standing), basis)


def _strategic(voice: Voice, standing: Standing) -> list[Status]:
    case = standing.case
    if not (verdict := case.verdicts.get(STRATEGIC)):
        return []
    given = answer(voice, "unknown")
    if verdict in _STRATEGIC:
        given = Mark(voice(f"limits.answer_strategic_{verdict}"), _STRATEGIC[verdict])
    basis = voice("limits.basis_strategic")
    if case.settings.status in LISTED:
        basis = voice("limits.basis_listed", status=voice(f"limits.status_{case.settings.status}"))
    question, topic = voice("limits.question_strategic"), voice("limits.topic_strategic")
    return [Status(standing.stock, question, given, basis, topic)]

"""The answers, and the kinds of finding, that several stages give on page one."""

from collections import Counter
from dataclasses import replace

from bycatch_risk.report.caveats import in_brief, remedy
from bycatch_risk.report.document import Figure, KeyFigure, Mark, Tone
from bycatch_risk.report.finding import Action, Finding, Severity
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.doubts import Doubt

MOST_SEVERE_FIRST: tuple[Tone, ...] = ("bad", "warn", "unknown", "good", "plain")
_ALMOST_CERTAIN = 0.99
_TONES: dict[str, Tone] = {
    "no": "bad",
    "surely_not": "bad",
    "unlikely": "bad",
    "perhaps": "warn",
    "unknown": "unknown",
    "likely": "good",
    "yes": "good",
}


def answer(voice: Voice, word: str) -> Mark:
    """Return the answer to a question that is put so that yes is the good news."""
    return Mark(voice(f"common.answer_{word}"), _TONES[word])


def bad_news(voice: Voice, probability: float) -> Mark:
    """Return the answer for bad news whose probability is a half or more."""
    return answer(voice, "surely_not" if probability >= _ALMOST_CERTAIN else "unlikely")


def how_likely(voice: Voice, probability: float) -> str:
    """Return the likelihood word for a probability of a half or more, such as "probably"."""
    is_near_certain = probability >= _ALMOST_CERTAIN
    return voice("common.almost_certainly" if is_near_certain else "common.probably")


def by_severity(findings: list[Finding]) -> list[Finding]:
    """Return the findings with the worst news first."""
    return sorted(findings, key=lambda finding: MOST_SEVERE_FIRST.index(finding.tone))


def of_many_stocks(voice: Voice, findings: list[Finding], action: str) -> list[Finding]:
    """Return a count of the stocks' answers to one question, and then a row for each stock."""
    findings = by_severity(findings)
    statuses = [finding.status for finding in findings if finding.status]
    counts = Counter(status.answer.text for status in statuses)
    parts = (voice("common.tally_part", answer=text.lower(), count=n) for text, n in counts.items())
    question = sentence(statuses[0].question)
    text = voice("common.tally", question=question, total=len(statuses), counts=voice.join(parts))
    tally = Finding(
        Severity.RESULT, text, findings[0].tone, actions=(Action(action, only_if_leading=True),)
    )
    rows = [replace(f, severity=Severity.RESULT, text="", actions=()) for f in findings]
    return [tally, *rows]


def until_settled(voice: Voice, doubt: Doubt | None) -> Action:
    """Return the advice that goes with a verdict that is withheld."""
    if not doubt:
        return Action(voice("common.see_why"), only_if_leading=True)
    text = voice("common.not_shown_safe", remedy=sentence(remedy(voice, doubt)))
    return Action(text, only_if_leading=True)


def with_reason(voice: Voice, text: str, doubt: Doubt | None) -> str:
    """Return a sentence that ends with the reason for a doubt, if there is one."""
    if not doubt:
        return text
    return voice("common.because", what=text.removesuffix("."), why=in_brief(voice, doubt))


def reason_as_basis(voice: Voice, doubt: Doubt | None) -> str:
    """Return what the status table says beside a verdict that is withheld."""
    return f"{in_brief(voice, doubt)}." if doubt else voice("common.too_few_data")


def only_an_estimate(
    voice: Voice, text: str, *figures: KeyFigure, picture: Figure | None = None
) -> list[Finding]:
    """Return the findings of a stage that gives no verdict."""
    action = Action(voice("common.add_limits"), only_if_leading=True)
    return [
        Finding(Severity.RESULT, text, figures=figures, picture=picture, actions=(action,)),
        Finding(Severity.RESULT, voice("common.cannot_judge")),
    ]

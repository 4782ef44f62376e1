"""The answers and the advice that any stage may give on page one."""

from collections import Counter

from bycatch_risk.report.chapter import Advice, Status
from bycatch_risk.report.document import Mark, Tone
from bycatch_risk.report.doubts import in_brief, remedy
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
    """To a question that is put so that yes is the good news."""
    return Mark(voice(f"common.answer_{word}"), _TONES[word])


def bad_news(voice: Voice, chance: float) -> Mark:
    """Return the answer for bad news whose probability is a half or more."""
    return answer(voice, "surely_not" if chance >= _ALMOST_CERTAIN else "unlikely")


def how_likely(voice: Voice, chance: float) -> str:
    """Return the likelihood word for a probability of a half or more, such as "probably"."""
    return voice("common.almost_certainly" if chance >= _ALMOST_CERTAIN else "common.probably")


def by_severity(statuses: list[Status]) -> list[Status]:
    return sorted(statuses, key=lambda status: MOST_SEVERE_FIRST.index(status.answer.tone))


def of_many_stocks(voice: Voice, statuses: list[Status], step: str) -> Advice:
    """From each stock's answer to the first question."""
    answers = by_severity([status for status in statuses if status.topic == statuses[0].topic])
    counts = Counter(status.answer.text for status in answers)
    parts = (voice("common.tally_part", answer=text.lower(), count=n) for text, n in counts.items())
    question = sentence(answers[0].question)
    headline = voice(
        "common.tally", question=question, total=len(answers), counts=voice.join(parts)
    )
    return Advice(headline, answers[0].answer.tone, steps=[step])


def cannot_tell(voice: Voice, headline: str, doubt: Doubt | None) -> Advice:
    if not doubt:
        return Advice(headline, "unknown", steps=[voice("common.see_why")])
    step = voice("common.not_shown_safe", remedy=sentence(remedy(voice, doubt)))
    headline = voice("common.because", what=headline.removesuffix("."), why=in_brief(voice, doubt))
    return Advice(headline, "unknown", steps=[step])


def only_a_figure(voice: Voice, finding: str) -> Advice:
    """From a stage that gives no verdict."""
    return Advice(finding, aside=voice("common.cannot_judge"), steps=[voice("common.add_limits")])

"""Describes a stage's flags and doubts: as caveats for page one, and in full for Diagnostics."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.report.case_blocks import case_table, grouped, leading, namer, said_once
from bycatch_risk.report.chapter import file_only
from bycatch_risk.report.document import Block, Bullets, Rows
from bycatch_risk.report.finding import Finding, Severity
from bycatch_risk.report.voice import Voice, in_turn, sentence
from bycatch_risk.results.doubts import OPEN_QUESTION, Doubt
from bycatch_risk.results.view import CaseResults

Case = CaseResults[Any]
_MOST_NAMED = 3


def in_brief(voice: Voice, doubt: Doubt) -> str:
    """Return a doubt's reason as a clause with no figures, so that it can cover several stocks."""
    return voice(f"{doubt.owner}.why_{doubt.reason.code}")


def remedy(voice: Voice, doubt: Doubt) -> str:
    """Return the action that a manager can request to resolve a doubt."""
    return voice(f"{doubt.owner}.todo_{doubt.reason.code}")


def _with_figures(voice: Voice, case: Case, doubt: Doubt) -> str:
    """Return a doubt's reason, and the figure that comes out under the alternative."""
    owner, reason, outcome = doubt.owner, doubt.reason, doubt.outcome
    said = voice.optional(f"{owner}.doubt_{reason.code}", **reason.details)
    then = voice(f"{case.key.stage}.outcome_{outcome.code}", **outcome.details) if outcome else ""
    return in_turn(said or voice.flag(owner, reason), then)


def caveats_of(
    voice: Voice,
    cases: Sequence[Case],
    asked: Collection[str] | None = None,
    flags_left_out: Collection[str] = (),
) -> list[Finding]:
    """Return the caveats on a stage's main cases.

    `asked` names the questions that page one answers, if it does not answer them all.
    """
    lead = leading(cases)
    return [
        *_doubts(voice, lead, asked),
        *_flags(voice, lead, flags_left_out),
        *_scenarios_differ(voice, cases),
    ]


def _doubts(voice: Voice, cases: list[Case], asked: Collection[str] | None) -> Iterator[Finding]:
    def severity(doubt: Doubt) -> Severity:
        changed = doubt.overturns + doubt.softens
        if doubt.serious or any(asked is None or question in asked for question in changed):
            return Severity.SERIOUS
        return Severity.MINOR if changed else Severity.CAVEAT

    # The table's own caveat states an open question in full.
    found = [(c, doubt) for c in cases for doubt in c.doubts if doubt.reason.code != OPEN_QUESTION]
    found.sort(key=lambda pair: severity(pair[1]))
    name, outcomes = namer(voice, cases), []
    for code, pairs in grouped(found, lambda pair: pair[1].reason.code).items():
        case, doubt = pairs[0]
        text, fix = _described_once(voice, pairs, name), voice.fix(doubt.owner, doubt.reason)
        # A second route to the same figures tells a manager nothing new.
        outcome = (case.key, doubt.owner, doubt.reason.details.get("deaths"), doubt.outcome)
        is_repeat = doubt.outcome is not None and outcome in outcomes
        outcomes.append(outcome)
        yield Finding(Severity.MINOR if is_repeat else severity(doubt), text, fix=fix, cause=code)


def _described_once(
    voice: Voice, found: list[tuple[Case, Doubt]], name: Callable[[Case], str]
) -> str:
    """Return one reason for all the cases that it bears on, with figures only for a lone stock."""
    stocks = list(dict.fromkeys(case.key.subject for case, _ in found if case.key.subject))
    case, doubt = found[0]
    if len(stocks) < 2:
        return voice.labelled(name(case), _with_figures(voice, case, doubt))
    names = voice.join(map(voice.label, stocks), _MOST_NAMED)
    return voice.labelled(names, f"{in_brief(voice, doubt)}.")


def flag_cause(code: str) -> str:
    """Return the cause of a flag's caveat, by which a fuller caveat can take its place."""
    return f"flag_{code}"


def _flags_alone(case: Case, left_out: Collection[str]) -> list[Note]:
    """Return a case's flags, less those that are reported as doubts."""
    skipped = {*left_out, *(doubt.reason.code for doubt in case.doubts)}
    skipped |= case.results.doubted_flags.get((case.key.stage, case.key.subject), set())
    return [flag for flag in case.flags if flag.code not in skipped]


def _flags(voice: Voice, cases: list[Case], left_out: Collection[str]) -> Iterator[Finding]:
    stage = cases[0].key.stage
    flags = {case.key: _flags_alone(case, left_out) for case in cases}
    by_code = grouped((flag for found in flags.values() for flag in found), lambda flag: flag.code)
    for code, (first, *_) in by_code.items():

        def remarks(case: Case, code: str = code) -> list[str]:
            return [voice.flag(stage, flag) for flag in flags[case.key] if flag.code == code]

        # Page one has room for one stock's flag of each kind.
        for index, text in enumerate(said_once(voice, cases, remarks)):
            severity = Severity.MINOR if index else Severity.CAVEAT
            cause = "" if index else flag_cause(code)
            yield Finding(severity, text, fix=voice.fix(stage, first), cause=cause)


def _scenarios_differ(voice: Voice, cases: Sequence[Case]) -> Iterator[Finding]:
    stated = grouped(leading(cases), lambda case: case.key.subject)

    def differs(case: Case) -> bool:
        # Scenarios may differ in their fisheries, so only a question that both answer is compared.
        return not any(
            all(case.verdicts.get(q, verdict) == verdict for q, verdict in base.verdicts.items())
            for base in stated.get(case.key.subject, ())
        )

    scenarios = (case.key.scenario for case in cases if not case.variant and differs(case))
    names = dict.fromkeys(voice.quoted(voice.scenario(name)) for name in scenarios)
    if names:
        figures = {"names": voice.join(names, _MOST_NAMED), "count": len(names)}
        text = voice("common.scenarios_differ", stage=cases[0].key.stage, **figures)
        yield Finding(Severity.CAVEAT, text)


def diagnostics_of(voice: Voice, cases: Sequence[Case], with_flags: bool = True) -> list[Block]:
    """Return what the caveats omit: the flags of other scenarios, and each stock's figures."""
    lead = leading(cases)

    def flags(case: Case) -> list[str]:
        return [voice.flag(case.key.stage, flag) for flag in _flags_alone(case, ())]

    listed = {text for case in lead for text in flags(case)}
    others = [case for case in cases if case not in lead] if with_flags else []
    remarks = said_once(voice, others, lambda c: [t for t in flags(c) if t not in listed], cases)
    blocks: list[Block] = [Bullets(remarks)] if remarks else []
    return blocks + _doubts_table(voice, cases)


def _doubts_table(voice: Voice, cases: Sequence[Case]) -> list[Block]:
    def rows(case: Case) -> Rows:
        return [
            [
                sentence(_with_figures(voice, case, doubt)),
                voice("common.withholds" if doubt.overturns else "common.warns"),
            ]
            for doubt in case.doubts
        ]

    if not (doubted := [case for case in cases if case.doubts]):
        return []
    header, caption = voice.each("common", "doubt effect"), voice("common.doubts_caption")
    table = case_table(voice, f"doubts_{cases[0].key.stage}", caption, header, cases, rows)
    if len(doubted) == 1 and doubted[0] in leading(cases):
        return [*file_only(table)]  # the list of caveats says it all
    if len(table.rows) == 1:
        (case,) = doubted
        said = voice.labelled(namer(voice, cases)(case), _with_figures(voice, case, case.doubts[0]))
        return [Bullets([said]), *file_only(table)]
    return [table]

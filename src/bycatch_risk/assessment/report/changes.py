"""The report's section on what has changed since the previous assessment."""

from collections.abc import Callable, Iterator
from typing import Any

from bycatch_risk.assessment.changes import Changes, FigureChange, TableChange, VerdictChange
from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.models.rules import TESTED_RULES
from bycatch_risk.report.case_blocks import LONGEST_PRINTED, grouped
from bycatch_risk.report.document import Block, Bullets, Cell, Number, Paragraph, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks
from bycatch_risk.report.voice import Voice, in_turn, sentence
from bycatch_risk.results.estimates import EstimateRow
from bycatch_risk.stages.limits.law import CATEGORY

_MOST_IN_WORDS, _MOST_SETTINGS = 4, 12


def blocks(voice: Voice, changes: Changes, made_up: str) -> list[Block]:
    """Return the section: how figures and verdicts changed, and what changed in the inputs.

    `made_up` is the weakest made-up status of the tables, or a blank.
    """
    *causes, software = _causes(voice, changes)
    if (table := _table(voice, changes)) and made_up:
        table.caption += " " + voice(f"common.rests_on_{made_up}")
    return [
        *paragraph_and_blocks(_outcome(voice, changes), table),
        Bullets(causes),
        Paragraph(software),
    ]


def summary(voice: Voice, changes: Changes) -> list[str]:
    """Return the account that `blocks` gives, as plain paragraphs and without its table."""
    return [_outcome(voice, changes), *_causes(voice, changes)]


def _outcome(voice: Voice, changes: Changes) -> str:
    before, after = changes.years
    opening = voice("changes.opening", year=before) if before and before != after else ""
    figures = [each for each in changes.figures if each.before and each.after]
    verdicts = [each for each in changes.verdicts if each.before and each.after]
    if not (figures or verdicts):
        return sentence(in_turn(opening, voice("changes.nothing_shared")))
    changed = [_verdict_change(voice, changes, v) for v in changes.changed_verdicts]
    moved = [
        _figure_change(voice, changes, each) for each in figures if _visibly_moved(voice, each)
    ]
    said = _first_few(voice, changed, "more_verdicts")
    said += [voice("changes.same_verdicts")] if verdicts and not changed else []
    said += _first_few(voice, moved, "more_figures") or [voice("changes.same_figures")]
    return sentence(in_turn(opening, *said))


def _first_few(voice: Voice, sentences: list[str], key: str) -> list[str]:
    more = len(sentences) - _MOST_IN_WORDS
    return sentences[:_MOST_IN_WORDS] + ([voice(f"changes.{key}", count=more)] if more > 0 else [])


def _case_name(voice: Voice, changes: Changes, key: CaseKey) -> str:
    """Return the stock and the scenario, where the assessment has several of either."""
    keys = [each.key for each in changes.figures] + [each.key for each in changes.verdicts]
    stocks = {each.subject for each in keys if each.stage == key.stage}
    scenarios = {each.scenario for each in keys if each.stage == key.stage}
    is_named = len(stocks) > 1 or key.stage == "measures"
    parts = [voice.label(key.subject)] if key.subject and is_named else []
    return ", ".join(parts + ([voice.scenario(key.scenario)] if len(scenarios) > 1 else []))


def _qualified(voice: Voice, changes: Changes, key: CaseKey, name: str) -> str:
    case = _case_name(voice, changes, key)
    return f"{name} ({case})" if case else name


def _figure_name(voice: Voice, changes: Changes, figure: FigureChange) -> str:
    name = voice.optional(f"changes.figure_{figure.quantity}")
    for ending in ("_limit", "_p_exceed"):
        if figure.quantity.endswith(ending):
            name = voice(f"changes.figure{ending}", rule=figure.quantity.removesuffix(ending))
    return _qualified(voice, changes, figure.key, name)


def _shown(voice: Voice, row: EstimateRow | None) -> Cell:
    if row is None:
        return "–"
    formats: dict[str, Callable[[float], Number]] = {
        "recovery_factor": voice.plain,
        "advised_deaths": voice.plain,
        "depletion_p50": voice.percent,
        "r_max_p50": lambda rate: voice.percent(rate, 1),
        "lambda": lambda rate: voice.fixed(rate, 3),
        "p_goal": voice.probability,
        "present_p_objective": voice.probability,
    }
    is_probability = "_p_exceed" in row.quantity
    return formats.get(row.quantity, voice.probability if is_probability else voice.count)(
        row.value
    )


def _visibly_moved(voice: Voice, figure: FigureChange) -> bool:
    return figure.has_moved and str(_shown(voice, figure.before)) != str(
        _shown(voice, figure.after)
    )


def _figure_change(voice: Voice, changes: Changes, figure: FigureChange) -> str:
    assert figure.before and figure.after
    return voice(
        "changes.rose" if figure.after.value > figure.before.value else "changes.fell",
        name=_figure_name(voice, changes, figure),
        before=_shown(voice, figure.before),
        after=_shown(voice, figure.after),
    )


def _question(voice: Voice, changes: Changes, verdict: VerdictChange) -> str:
    stage, question = verdict.key.stage, verdict.question
    if question in TESTED_RULES:
        name = voice(
            "changes.rule_tested" if stage == "rule_test" else "changes.rule", rule=question
        )
    elif question.startswith(CATEGORY):
        name = voice("changes.category", fishery=voice.label(question.removeprefix(CATEGORY)))
    else:
        name = voice.optional(f"changes.question_{question}") or question
    return _qualified(voice, changes, verdict.key, name)


def _answer(voice: Voice, verdict: str | None) -> str:
    return (voice.optional(f"changes.verdict_{verdict}") or verdict) if verdict else "–"


def _verdict_change(voice: Voice, changes: Changes, verdict: VerdictChange) -> str:
    answers = {"before": _answer(voice, verdict.before), "after": _answer(voice, verdict.after)}
    return voice("changes.verdict", question=_question(voice, changes, verdict), **answers)


def _table(voice: Voice, changes: Changes) -> Table | None:
    rows: Rows = [
        [sentence(_figure_name(voice, changes, f)), _shown(voice, f.before), _shown(voice, f.after)]
        for f in changes.figures
    ]
    for verdict in changes.verdicts:
        name = voice("changes.verdict_on", question=_question(voice, changes, verdict))
        rows.append([name, _answer(voice, verdict.before), _answer(voice, verdict.after)])
    header, caption = voice.each("changes", "item before after"), voice("changes.caption")
    return (
        Table("changes", caption, header, rows, printed=len(rows) <= LONGEST_PRINTED)
        if rows
        else None
    )


def _causes(voice: Voice, changes: Changes) -> list[str]:
    """Return a paragraph on the tables, one on the settings, and last one on the software."""
    tables = [_table_change(voice, change) for change in changes.tables]
    tables += (_year_change(voice, each) for each in changes.yearly_deaths[-_MOST_IN_WORDS:])
    return [
        " ".join(tables) or voice("changes.same_tables"),
        " ".join(_settings(voice, changes)) or voice("changes.same_settings"),
        _software(voice, changes),
    ]


def _year_change(voice: Voice, change: FigureChange) -> str:
    figures = {"before": _shown(voice, change.before), "after": _shown(voice, change.after)}
    key = "changes.year_revised" if change.before else "changes.year_new"
    return voice(key, year=int(change.key.subject), **figures)


def _table_change(voice: Voice, change: TableChange) -> str:
    if not (change.before and change.after):
        table = change.before or change.after
        assert table
        return voice("changes.table_new" if change.after else "changes.table_gone", file=table.name)
    name = change.after.name
    if change.is_only_read_differently:
        return voice("changes.table_reread", file=name)
    if name != change.before.name:
        name = voice("changes.renamed", file=name, before=change.before.name)
    parts = [
        voice(f"changes.years_{kind}", years=voice.years(years))
        for kind in ("added", "removed", "revised")
        if (years := getattr(change, kind))
    ]
    return voice(
        "changes.table_altered", file=name, how=voice.join(parts) or voice("changes.rows_differ")
    )


def _settings(voice: Voice, changes: Changes) -> Iterator[str]:
    for key, cases in (("added", changes.cases_added), ("removed", changes.cases_removed)):
        if cases:
            yield voice(f"changes.cases_{key}", names=voice.join(_analyses(voice, cases)))
    described = []
    for key, before, after in changes.settings:
        if key == "bycatch.years" and before and after:  # it changes in nearly every update
            yield voice("changes.averaged", before=voice.years(before), after=voice.years(after))
        else:
            values = {"before": _value(voice, key, before), "after": _value(voice, key, after)}
            described.append(voice("changes.setting", key=key, **values))
    if len(described) > _MOST_SETTINGS:
        described[_MOST_SETTINGS:] = [voice("common.others", count=len(described) - _MOST_SETTINGS)]
    if described:
        yield voice("changes.settings", settings=voice.clauses(described))
    elif changes.settings:
        yield voice("changes.no_other_setting")


def _analyses(voice: Voice, cases: list[CaseKey]) -> Iterator[str]:
    for stage, keys in grouped(cases, lambda key: key.stage).items():
        names = [voice.label(key.subject) for key in keys if key.subject]
        names += [voice.scenario(key.scenario) for key in keys if key.scenario != BASE]
        title = voice.quoted(voice(f"{stage}.title"))
        yield f"{title} ({voice.join(dict.fromkeys(names), 4)})" if names else title


def _value(voice: Voice, key: str, value: Any) -> str:
    """Return a setting much as a config would write it."""
    if value is None:
        return voice("changes.unset")
    if isinstance(value, dict):
        return "{" + ", ".join(f"{k}: {_value(voice, k, item)}" for k, item in value.items()) + "}"
    if isinstance(value, list):
        if (
            key.endswith(".years")
            and len(value) > 2
            and value == list(range(value[0], value[-1] + 1))
        ):
            return voice.span(value[0], value[-1])
        return "[" + ", ".join(_value(voice, "", item) for item in value) + "]"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _software(voice: Voice, changes: Changes) -> str:
    before, after = changes.releases
    if before == after:
        return voice("changes.same_release", release=after)
    said = [voice("changes.other_release", before=before, after=after)]
    corrections = [voice(f"corrections.{code}") for code in changes.corrections]
    if corrections:
        said.append(voice("changes.corrections", corrections=voice.clauses(corrections)))
    else:
        said.append(voice("changes.no_correction"))
    if changes.changed_verdicts:
        said.append(voice("changes.other_checks"))
    return " ".join(said)

"""What page one takes from the projections."""

from collections.abc import Iterator
from dataclasses import replace

from bycatch_risk.report.answers import (
    answer,
    of_many_stocks,
    reason_as_basis,
    until_settled,
    with_reason,
)
from bycatch_risk.report.case_blocks import leading
from bycatch_risk.report.caveats import caveats_of
from bycatch_risk.report.document import KeyFigure, Mark
from bycatch_risk.report.finding import Action, Finding, Severity, Status, result_or_alarm
from bycatch_risk.report.voice import Voice
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.limits.report.summary.advice import reduction, the_limit
from bycatch_risk.stages.measures.report.summary import which_meet
from bycatch_risk.stages.outlook.claims import (
    ceiling,
    exceeds_main_limit,
    exceeds_only_msy,
    has_advised_mortality,
    is_sound,
    likelihood_of_objective,
    main_limit,
    present_verdict,
    projects_a_minimum,
    years_to_extinction,
)
from bycatch_risk.stages.outlook.options import MOST, NONE, PRESENT, measure_in
from bycatch_risk.stages.outlook.report.figures import paths_figure
from bycatch_risk.stages.outlook.report.tables import assumed_depletion, deaths_of, goal
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.stock_fit.results import mortality_source

Case = OutlookResults


def findings(voice: Voice, cases: list[Case]) -> list[Finding]:
    """Return the findings for page one: each stock's verdict and advice, then the caveats."""
    lead = leading(cases)
    case, found = lead[0], [_verdict(voice, each) for each in lead]
    if len(lead) > 1:
        found = of_many_stocks(voice, found, voice("outlook.step_many"))
    else:
        found += [*_extinction(voice, case), *_assumption(voice, case), *_measures(voice, case)]
    if is_sound(case) and not projects_a_minimum(case):
        picture = replace(paths_figure(voice, case, lead, with_limits=False), height=2.4)
        found = [replace(finding, picture=picture) for finding in found]
    asked = {PRESENT if case.settings.bycatch else NONE}
    return found + caveats_of(voice, cases, asked, flags_left_out=["fit_rejected"])


def _words(voice: Voice, case: Case) -> dict[str, object]:
    deaths = deaths_of(voice, case, PRESENT)
    source = mortality_source(case, case.settings.bycatch)
    present = voice("outlook.present", deaths=deaths)
    if source and source.has_deaths:
        years = voice.years(source.covered_years, 3)
        present = voice("outlook.present_in", deaths=deaths, period=years)
    return {"present": present, "most": deaths_of(voice, case, MOST), **goal(voice, case)}


def _verdict(voice: Voice, case: Case) -> Finding:
    verdict = present_verdict(case)
    status, actions = _status(voice, case), list(_ceiling(voice, case))
    if verdict == UNDETERMINED:
        step = Action(voice("limits.step_count"), only_if_leading=True)
        is_in_doubt = case.settings.bycatch or not is_sound(case)
        actions.insert(0, until_settled(voice, case.main_doubt(PRESENT)) if is_in_doubt else step)
    elif not actions:
        key = "outlook.step_least" if verdict == "not_met" else "limits.steps_within"
        actions.append(Action(voice(key), only_if_leading=verdict == "met"))
    return Finding(
        result_or_alarm(verdict == "not_met"),
        _headline(voice, case),
        status.answer.tone,
        case.key.subject,
        # The limit takes precedence, and its own row already gives the answer.
        None if exceeds_main_limit(case) else status,
        tuple(_key_figures(voice, case)),
        actions=tuple(actions),
    )


def _headline(voice: Voice, case: Case) -> str:
    words, verdict = _words(voice, case), present_verdict(case)
    if verdict == "not_met":
        key = "head_not_met" if has_advised_mortality(case) else "head_too_many"
        return voice(f"outlook.{key}", **words)
    if not is_sound(case):
        return with_reason(voice, voice("outlook.withheld"), case.main_doubt())
    if not case.settings.bycatch:
        key = "head_no_present" if has_advised_mortality(case) else "head_unreachable"
        return voice(f"outlook.{key}", **words)
    if verdict == UNDETERMINED:
        text = voice("outlook.head_undetermined", **words)
        return with_reason(voice, text, case.main_doubt(PRESENT))
    return voice("outlook.head_met", **words)


def _status(voice: Voice, case: Case) -> Status:
    verdict, topic = present_verdict(case), voice("outlook.topic")
    question = voice("outlook.question", **goal(voice, case))
    if verdict == UNDETERMINED:
        basis = reason_as_basis(voice, case.main_doubt(PRESENT))
        if is_sound(case) and not case.settings.bycatch:
            basis = voice("limits.basis_no_deaths")
        return Status(question, answer(voice, "unknown"), basis, topic)
    if exceeds_only_msy(case):
        question, basis = voice("outlook.question_msy"), voice("outlook.basis_msy")
        return Status(question, answer(voice, "no"), basis, topic)
    word = voice(f"common.answer_{likelihood_of_objective(case)}")
    probability = voice.probability(case.option(PRESENT).p_objective)
    basis = voice("outlook.basis", probability=probability, **goal(voice, case))
    return Status(question, Mark(word, "good" if verdict == "met" else "bad"), basis, topic)


def _ceiling(voice: Voice, case: Case) -> Iterator[Action]:
    """Yield advice on the highest mortality that meets the objective, unless a limit is lower."""
    verdict, most = present_verdict(case), ceiling(case)
    if most is None:
        if verdict == "not_met" and (is_sound(case) or years_to_extinction(case)):
            yield Action(voice("outlook.step_least"), 0.0)
        return
    shown, limit = deaths_of(voice, case, MOST), main_limit(case)
    if limit and limit.is_for_part_of_the_deaths:  # so the two ceilings cannot be compared
        if verdict == "not_met":
            share = reduction(voice, case.option(PRESENT).deaths, shown)
            yield Action(voice("outlook.step_cut_all", most=shown, share=share))
        return
    is_lower = limit and most < (limit.advised_limit or 0)
    source = voice("outlook.for_objective")
    if limit and is_lower:
        source = voice("outlook.under_limit", limit=the_limit(voice, limit))
    if verdict == "not_met":
        share = reduction(voice, case.option(PRESENT).deaths, shown)
        yield Action(voice("outlook.step_cut", most=shown, share=share, source=source), most)
    elif is_lower or (verdict == "met" and not limit):
        yield Action(voice("outlook.step_keep", most=shown, source=source), most)


def _key_figures(voice: Voice, case: Case) -> Iterator[KeyFigure]:
    if not is_sound(case):
        return
    stated = case.settings.abundance
    assert stated
    size = (
        voice.count(stated.stated_mean)
        if stated.stated_mean
        else voice.animals(case.abundance.median)
    )
    details = (
        [voice("common.cv_of", cv=voice.fixed(stated.lognormal.cv, 2))] if stated.lognormal else []
    )
    details += (
        [voice.span(stated.pooled_from or year, year)] if (year := stated.survey_year) else []
    )
    yield KeyFigure(
        voice("outlook.size"), size, voice.clauses(details), column=voice("outlook.size")
    )
    is_assumed = case.assumes("depletion")
    yield KeyFigure(
        voice("stock_fit.key_depletion"), assumed_depletion(voice, case), "", is_assumed
    )
    rate = voice.percent(case.r_max.median, 1)
    yield KeyFigure(voice("stock_fit.key_growth"), rate, is_assumed=case.assumes("r_max"))
    if case.settings.bycatch:
        deaths = deaths_of(voice, case, PRESENT)
        yield KeyFigure(voice("common.deaths_a_year"), deaths, column=voice("limits.deaths"))
    if has_advised_mortality(case):
        most, detail = deaths_of(voice, case, MOST), voice("limits.key_per_year")
        yield KeyFigure(voice("outlook.key_most"), most, detail, column=voice("outlook.key_most"))


def _extinction(voice: Voice, case: Case) -> Iterator[Finding]:
    if years := years_to_extinction(case):
        deaths = deaths_of(voice, case, PRESENT)
        text = voice("outlook.alarm_extinction", years=years, deaths=deaths)
        yield Finding(Severity.CRITICAL, text, "bad")


def _measures(voice: Voice, case: Case) -> Iterator[Finding]:
    """Yield which measures meet the objective, where there is no limit to compare them with."""
    measures = {name: o for o in case.verdicts if (name := measure_in(o))}
    if main_limit(case) or not measures:
        return
    target = voice("outlook.the_objective")
    meeting = [name for name, option in measures.items() if case.verdicts[option] == "met"]
    text = which_meet(voice, meeting, len(measures), target)
    if not meeting:
        text = voice("measures.none_assured", target=target)
    yield Finding(Severity.FOOTNOTE, actions=(Action(text, is_required=True),))


def _assumption(voice: Voice, case: Case) -> Iterator[Finding]:
    if is_sound(case) and case.settings.assumes_depletion:
        text = voice("outlook.assumed", share=assumed_depletion(voice, case))
        fix = voice("outlook.fix_assumed_depletion")
        yield Finding(Severity.CAVEAT, text, fix=fix, cause="assumed_depletion")

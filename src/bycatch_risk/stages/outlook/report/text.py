"""The report's sections on the outlook."""

from collections import Counter

from bycatch_risk.report.case_blocks import (
    case_table,
    described,
    leading,
    said_once,
)
from bycatch_risk.report.caveats import in_brief
from bycatch_risk.report.chapter import Chapter, annexed, file_only
from bycatch_risk.report.document import Block, Equation, Paragraph, Rows, Table
from bycatch_risk.report.prose import paragraph_and_blocks, prose
from bycatch_risk.report.voice import Voice, in_turn
from bycatch_risk.results.doubts import UNDETERMINED
from bycatch_risk.stages.bycatch.results import BycatchResults
from bycatch_risk.stages.limits.report.summary.advice import reduction
from bycatch_risk.stages.outlook.claims import is_withheld, projects_a_minimum
from bycatch_risk.stages.outlook.options import MOST, NONE, PRESENT
from bycatch_risk.stages.outlook.report.figures import all_figures, slider
from bycatch_risk.stages.outlook.report.summary import findings
from bycatch_risk.stages.outlook.report.tables import (
    aims,
    assumed_depletion,
    choices_table,
    deaths_of,
    ends_table,
    goal,
    horizons_table,
    main_horizon,
    most_deaths,
    most_deaths_table,
)
from bycatch_risk.stages.outlook.results import OutlookResults
from bycatch_risk.stages.rule_test.report.text import STRUCTURE_REFERENCES, structure_methods

Case = OutlookResults
_MODEL = "N_(y+1) = N_y + r N_y (1 - (N_y / K)^z) - m N_y - C"
_MOST_DESCRIBED = 3  # stocks or scenarios that get sentences of their own


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    """Return the findings, the comparison of options and the methods for the projections."""
    result = Chapter(findings(voice, cases))
    if done := [case for case in cases if case.has_runs]:
        result.options, result.methods = _options(voice, cases, done), _methods(voice, done)
        if structured := [case for case in done if case.settings.life_history]:
            result.methods += structure_methods(voice, "outlook_life_history", structured)
            result.references += STRUCTURE_REFERENCES
    else:
        result.options = [prose(voice("outlook.no_outlook"))]
    return result


def _options(voice: Voice, cases: list[Case], done: list[Case]) -> list[Block]:
    lead = leading(cases)
    shown = [case for case in lead if case in done] or done[:1]
    if len(lead) > _MOST_DESCRIBED:
        accounts = [_of_many(voice, lead)]
    else:
        accounts = said_once(voice, lead, lambda case: [_account(voice, case)])
    assumed = [case for case in shown if case.settings.assumes_depletion][:_MOST_DESCRIBED]
    others = [case for case in cases if case not in lead][:_MOST_DESCRIBED]
    return [
        *map(prose, accounts[:-1]),
        *paragraph_and_blocks(
            accounts[-1],
            choices_table(voice, shown),
            *all_figures(voice, shown),
            *annexed(most_deaths_table(voice, done), horizons_table(voice, done)),
        ),
        slider(voice, shown),
        *paragraph_and_blocks(
            *said_once(voice, assumed, lambda case: [_assumption(voice, case)], shown),
            *(annexed if len(done) > 1 else file_only)(ends_table(voice, done)),
            *said_once(voice, others, lambda case: [_in_brief(voice, case)], cases),
        ),
    ]


def _methods(voice: Voice, cases: list[Case]) -> list[Block]:
    def row(case: Case) -> Rows:
        stated = case.settings
        inputs = (stated.abundance, stated.depletion, stated.r_max, stated.bycatch)
        shown = [described(voice, quantity) for quantity in inputs]
        if case.share_of_peak is not None:
            low, high = (voice.digits(end.depletion, 2) for end in case.ends())
            shown[1] = voice("outlook.capped_by_surveys", low=low, high=high)
        return [
            [
                *shown,
                voice.plain(stated.mnpl),
                voice.fixed(stated.replicates),
            ]
        ]

    header = voice.each("outlook", "size start growth present_deaths mnpl runs")
    caption = voice("outlook.settings_caption")
    settings: Table = case_table(voice, "outlook_settings", caption, header, cases, row)
    return [
        Paragraph(voice("outlook.method")),
        Equation(_MODEL, voice("outlook.equation")),
        prose(voice("outlook.method_runs", aim=aims(voice, leading(cases))), settings),
        settings,
    ]


def _of_many(voice: Voice, cases: list[Case]) -> str:
    counts = Counter(case.verdicts.get(PRESENT, UNDETERMINED) for case in cases)
    return voice(
        "outlook.many", met=counts["met"], not_met=counts["not_met"], unknown=counts[UNDETERMINED]
    )


def _in_brief(voice: Voice, case: Case) -> str:
    if not case.has_runs:
        return voice("outlook.no_outlook")
    doubt = case.main_doubt(PRESENT)
    why = voice("outlook.in_doubt", why=in_brief(voice, doubt)) if doubt else ""
    return in_turn(_highest_mortality(voice, case), _who_dies(voice, case), why)


def _account(voice: Voice, case: Case) -> str:
    if not case.has_runs:
        return voice("outlook.no_outlook")
    return in_turn(
        voice("outlook.withheld_below") if is_withheld(case) else "",
        _if_nothing_changes(voice, case),
        _highest_mortality(voice, case),
        _cut(voice, case),
        _who_dies(voice, case),
        _by_fishery(voice, case),
    )


def _if_nothing_changes(voice: Voice, case: Case) -> str:
    if not case.settings.bycatch:
        return voice("outlook.no_present")
    if projects_a_minimum(case):
        return voice("outlook.only_a_minimum")
    year = main_horizon(case)
    found = case.outcomes(PRESENT, year)
    return voice(
        "outlook.unchanged",
        deaths=deaths_of(voice, case, PRESENT),
        years=year,
        share=voice.percent(found.of_today),
        decline=voice.probability(found.p_decline),
    )


def _highest_mortality(voice: Voice, case: Case) -> str:
    most = deaths_of(voice, case, MOST)
    if case.is_capped_by_msy:
        return voice("outlook.most_replaced", deaths=most)
    if case.most_deaths is not None:
        return voice("outlook.most", deaths=most, **goal(voice, case))
    if case.verdicts[NONE] == UNDETERMINED:
        return voice("outlook.most_unknown", **goal(voice, case))
    best = voice.probability(case.option(NONE).p_objective)
    return voice("outlook.unreachable", best=best, **goal(voice, case))


def _who_dies(voice: Voice, case: Case) -> str:
    """Return the depletion of adult females, and the effect of the composition of the deaths."""
    year, said = main_horizon(case), []
    if case.settings.life_history and case.settings.bycatch and not projects_a_minimum(case):
        found = case.outcomes(PRESENT, year)
        shares = {
            "females": voice.percent(found.adult_females),
            "all": voice.percent(found.depletion),
        }
        said.append(voice("outlook.females_left", years=year, **shares))
    if case.composition_ratio is not None:
        ratio = voice.percent(case.composition_ratio)
        yields = {"deaths": case.msy, "unselective": case.msy_unselective}
        said.append(voice("outlook.by_composition", ratio=ratio, **yields))
    return in_turn(*said)


def _cut(voice: Voice, case: Case) -> str:
    if case.cut is None:
        return ""
    verdict = case.verdicts[PRESENT]
    if case.cut <= 0:
        return "" if verdict == "met" else voice("outlook.no_cut_perhaps")
    share = reduction(voice, case.option(PRESENT).deaths, deaths_of(voice, case, MOST))
    return voice("outlook.cut" if verdict == "not_met" else "outlook.cut_perhaps", share=share)


def _by_fishery(voice: Voice, case: Case) -> str:
    shares = case.source_cut_shares
    source = case.source(case.settings.bycatch, BycatchResults)
    if not shares or not source or case.cut is None or len(source.source_means) < 2:
        return ""
    if able := sorted((name for name in shares if shares[name] <= 1), key=lambda n: shares[n]):
        cuts = (f"{voice.label(name)} ({voice.percent(shares[name])})" for name in able)
        return voice("outlook.one_fishery", cuts=voice.join(cuts, 4))
    is_enough = source.fishery_mean >= case.cut
    return voice("outlook.several_fisheries" if is_enough else "outlook.not_fisheries_alone")


def _assumption(voice: Voice, case: Case) -> str:
    said = voice("outlook.assumed", share=assumed_depletion(voice, case))
    if case.is_capped_by_msy or not (ends := case.ends()):
        return said
    at_low, at_high = (most_deaths(voice, end.most_deaths) for end in ends)
    return in_turn(said, voice("outlook.at_ends", at_low=at_low, at_high=at_high))

from functools import partial

from bycatch_risk.inputs.sections.limits import Limits
from bycatch_risk.inputs.sections.stock_fit import StockFit
from bycatch_risk.models.limits import GROWTH_SHARES, PBR_SHARES, uses_nmin
from bycatch_risk.report.document import Block, Cell, Chapter, Equation, Number, Paragraph, Table
from bycatch_risk.report.sections import limits_figures
from bycatch_risk.report.sections.shared import (
    case_table,
    described,
    flag_remarks,
    grouped,
    leading,
    namer,
    said_once,
)
from bycatch_risk.report.voice import Voice, sentence
from bycatch_risk.results.stages.limits import RISK_BANDS
from bycatch_risk.results.store import StoredCase

Case = StoredCase[Limits]
INPUTS = ("r_max", "abundance", "bycatch")
_NMIN = 'N_"min" = N exp(-z sqrt(ln(1 + "CV"^2)))'
_PBR = '"PBR" = N_"min" R_"max" / 2 F_r'
_MOST_ON_PAGE_ONE = 8


def chapter(cases: list[Case], voice: Voice) -> Chapter:
    result = Chapter(cautions=flag_remarks(voice, leading(cases)))
    if not (done := [case for case in cases if "abundance" in case]):
        return result
    rules = _rules(done)
    result.methods = _methods(voice, done, rules)
    result.references = list(
        dict.fromkeys(_REFERENCES[rule] for rule in rules if rule in _REFERENCES)
    )
    result.findings = _findings(voice, done)
    result.key_table = _key_table(
        voice,
        done if len(done) <= _MOST_ON_PAGE_ONE else leading(done)[:_MOST_ON_PAGE_ONE],
        len(done),
    )
    result.results = [*_tables(voice, done), *limits_figures.figures(voice, done)]
    return result


_REFERENCES = {
    "R": "dans2003",
    "half_R": "dans2003",
    "quarter_R": "dans2003",
    "sml": "iattc2009",
    "pbr": "wade1998",
    "zmrg": "wade1998",
}


def _rules(cases: list[Case]) -> list[str]:
    return list(dict.fromkeys(rule for case in cases for rule in case.settings.rules or ()))


def _limit(voice: Voice, case: Case, rule: str) -> Number:
    value = case[f"{rule}_limit"]
    return voice.fixed(value) if rule == "sml" else voice.animals(value)


def _methods(voice: Voice, cases: list[Case], rules: list[str]) -> list[Block]:
    rows = [
        [voice(f"rules.{rule}{part}") for part in ("", "_formula", "_objective")] for rule in rules
    ]
    blocks: list[Block] = [
        Paragraph(voice("limits.method")),
        Table(
            "rules",
            voice("limits.rules_caption"),
            voice.each("limits", "rule formula objective"),
            rows,
        ),
    ]
    if any(map(uses_nmin, rules)):
        blocks += [
            Paragraph(voice("limits.method_nmin")),
            Equation(_NMIN, voice("limits.nmin_equation")),
        ]
    if with_pbr := [case for case in cases if set(case.settings.rules or ()) & set(PBR_SHARES)]:

        def settings(case: Case) -> list[str]:
            pbr = case.settings.pbr
            return [
                voice(
                    "limits.method_pbr",
                    rate=voice.plain(pbr.r_max),
                    factor=voice.plain(pbr.recovery_factor),
                )
            ]

        blocks += [
            *map(Paragraph, said_once(voice, with_pbr, settings, cases)),
            Equation(_PBR, voice("limits.pbr_equation")),
        ]
    if any(case.settings.bycatch for case in cases):
        kinds = {"growth" if rule in GROWTH_SHARES else "fixed" for rule in rules}
        parts = [voice(f"limits.method_{kind}") for kind in sorted(kinds, reverse=True)]
        blocks.append(Paragraph(" ".join([*parts, voice("limits.method_verdicts")])))
    return blocks


def _findings(voice: Voice, cases: list[Case]) -> list[str]:
    lead = leading(cases)
    findings = said_once(voice, lead, lambda case: [_verdict(voice, case)])
    if len(findings) > 4:
        over = sum("exceeded" in case.verdicts.values() for case in lead)
        key = (
            "limits.many" if any(case.verdicts for case in lead) else "limits.many_without_bycatch"
        )
        findings = [voice(key, over=over, total=len(lead))]
    if len({case.key.subject for case in lead}) == 1:
        findings.append(_toll(voice, lead[0]))
        findings += said_once(voice, lead, lambda case: _weakest_input(voice, case))[:2]
        findings += _past_catches(voice, cases)
    base = {
        case.key.subject: [c.verdicts for c in lead if c.key.subject == case.key.subject]
        for case in lead
    }
    if any(case.verdicts not in base.get(case.key.subject, []) for case in cases):
        findings.insert(len(findings) and 1 + len(lead[1:2]), voice("limits.scenarios_differ"))
    return findings


def _verdict(voice: Voice, case: Case) -> str:
    rules = case.settings.rules or []
    if not case.verdicts:
        limits = [
            voice("limits.under", limit=_limit(voice, case, r), rule=voice(f"rules.{r}_plain"))
            for r in rules
        ]
        return voice("limits.without_bycatch", limits=voice.join(limits))
    groups = grouped(rules, lambda rule: case.verdicts[rule])
    if len(groups) == 1 and len(rules) > 1:
        clauses = [voice(f"limits.is_{next(iter(groups))}", rules=voice("limits.every_limit"))]
    else:
        clauses = [
            voice(
                f"limits.is_{verdict}",
                rules=voice.join(voice(f"rules.{rule}_plain") for rule in groups[verdict]),
            )
            for verdict in RISK_BANDS
            if verdict in groups
        ]
    return voice("limits.verdict", clauses=voice("limits.clause_joint").join(clauses))


def _toll(voice: Voice, case: Case) -> str:
    settings = case.settings
    assert settings.abundance
    fit = case.source(settings.abundance, StockFit)
    year = fit.settings.final_year if fit else settings.abundance.survey_year
    size = voice(
        "limits.size_in" if year else "limits.size",
        count=voice.animals(case["abundance"]),
        year=year,
    )
    if not settings.bycatch:
        return voice("limits.size_only", size=size)
    low, high = (voice.animals(case[f"bycatch_{end}"]) for end in ("p025", "p975"))
    spread = voice("limits.spread", low=low, high=high) if low.text != high.text else ""
    share = voice.small_percent(case["bycatch_mean"] / case["abundance"])
    return voice(
        "limits.toll",
        deaths=voice.animals(case["bycatch_mean"]),
        spread=spread,
        share=share,
        size=size,
    )


def _weakest_input(voice: Voice, case: Case) -> list[str]:
    shares = {name: case[key] for name in INPUTS if (key := f"uncertainty_share_{name}") in case}
    if not shares:
        return []
    name = max(shares, key=lambda name: shares[name])
    return [voice("limits.weakest", input=voice(f"limits.input_{name}"))]


def _standing(row: dict[str, float], limit: float) -> str:
    return "over" if row["low"] > limit else "under" if row["high"] <= limit else "across"


def _past_catches(voice: Voice, cases: list[Case]) -> list[str]:
    standings: dict[tuple[float, ...], set[str]] = {}
    for case in cases:
        for row in case.table(case.settings.catches).rows if case.settings.catches else ():
            found = standings.setdefault((row["year"], row["low"], row["high"]), set())
            found |= {_standing(row, case[f"{rule}_limit"]) for rule in case.settings.rules or ()}
    clauses = []
    for (year, low, high), found in list(standings.items())[-3:]:
        kind = next(iter(found)) if len(found) == 1 else "mixed" if "over" in found else "across"
        clauses.append(
            voice(
                f"limits.catch_{kind}",
                year=year,
                catch=voice.span(voice.plain(low), voice.plain(high)),
            )
        )
    return [" ".join(map(sentence, clauses))] if clauses else []


def _key_table(voice: Voice, cases: list[Case], total: int) -> Table:
    rules, risks = _rules(cases), any(case.verdicts for case in cases)
    caption = voice("limits.key_caption_risks" if risks else "limits.key_caption")

    def cells(case: Case, rule: str) -> list[Cell]:
        return [
            _limit(voice, case, rule),
            *[voice.chance(case.estimate(f"{rule}_p_exceed"))] * risks,
        ]

    if len(cases) == 1:
        header = voice.each("limits", "rule objective limit" + " chance" * risks)
        rows: list[list[Cell]] = [
            [voice(f"rules.{r}"), voice(f"rules.{r}_objective"), *cells(cases[0], r)] for r in rules
        ]
        table = Table("key_limits", caption, header, rows)
    elif len(cases) == 2 and len(rules) > 3:
        name = namer(voice, cases)
        header = [
            voice("limits.rule"),
            *(
                h
                for c in cases
                for h in [
                    f"{name(c)}: {voice('limits.limit_word')}",
                    *[voice("limits.chance")] * risks,
                ]
            ),
        ]
        table = Table(
            "key_limits",
            caption,
            header,
            [[voice(f"rules.{r}"), *cells(cases[0], r), *cells(cases[1], r)] for r in rules],
        )
    else:
        shown = rules[:4]
        header = [
            h
            for r in shown
            for h in [
                voice("limits.limit_of", rule=voice(f"rules.{r}")),
                *[voice("limits.chance")] * risks,
            ]
        ]
        table = case_table(
            voice,
            "key_limits",
            caption,
            header,
            cases,
            lambda c: [[x for r in shown for x in cells(c, r)]],
        )
        total += len(rules) - len(shown)
    table.notes = [voice("common.more_in_results")] * (total > len(cases))
    return table


def _tables(voice: Voice, cases: list[Case]) -> list[Table]:
    def table(
        key: str, header: str, of: list[Case], rows: "partial[list[list[Cell]]]"
    ) -> list[Table]:
        caption = voice(f"limits.{key}_caption")
        return (
            [case_table(voice, key, caption, voice.each("limits", header), of, rows)] if of else []
        )

    risks = any(case.verdicts for case in cases)
    growth = any("r_max" in case for case in cases)
    shared = [case for case in cases if any(f"uncertainty_share_{name}" in case for name in INPUTS)]
    return [
        *table(
            "limit_inputs",
            "abundance_source abundance nmin"
            + " r_max_source r_max" * growth
            + " bycatch_source bycatch" * risks,
            cases,
            partial(_inputs, voice, growth, risks),
        ),
        *table(
            "limits",
            "rule percent limit" + " chance common.mc_error verdict_header" * risks,
            cases,
            partial(_limits, voice, risks),
        ),
        *table(
            "limits_in_force",
            "old_abundance old_nmin in_force rule new_limit change",
            [c for c in leading(cases) if c.settings.in_force],
            partial(_in_force, voice),
        ),
        *table(
            "past_catches",
            "data.year catch certainly_over possibly_over",
            [c for c in cases if c.settings.catches],
            partial(_catches, voice),
        ),
        *table("uncertainty", "r_max abundance bycatch", shared, partial(_shares, voice)),
    ]


def _inputs(voice: Voice, growth: bool, risks: bool, case: Case) -> list[list[Cell]]:
    settings = case.settings
    row: list[Cell] = [
        described(voice, settings.abundance),
        voice.animals(case["abundance"]),
        voice.animals(case["nmin"]),
    ]
    if growth:
        row += [
            described(voice, settings.r_max if "r_max" in case else None),
            voice.percent(case["r_max"], 1),
        ]
    if risks:
        row += [described(voice, settings.bycatch), voice.animals(case["bycatch_mean"])]
    return [row]


def _limits(voice: Voice, risks: bool, case: Case) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for rule in case.settings.rules or ():
        rows.append(
            [
                voice(f"rules.{rule}"),
                voice.small_percent(case[f"{rule}_percent"] / 100),
                _limit(voice, case, rule),
            ]
        )
        chance = case.estimate(f"{rule}_p_exceed")
        if case.verdicts:
            rows[-1] += [
                voice.chance(chance, 1),
                voice.percent(chance.error, 1),
                voice(f"limits.{case.verdicts[rule]}"),
            ]
        elif risks:
            rows[-1] += ["–"] * 3
    return rows


def _in_force(voice: Voice, case: Case) -> list[list[Cell]]:
    assert case.settings.in_force
    old = case.table(case.settings.in_force).rows[0]
    before = [voice.plain(old.get(name)) for name in ("abundance", "nmin", "limit")]
    rule = (case.settings.rules or [""])[0]
    change = voice.fixed(case[f"{rule}_limit"] - old["limit"], 0 if old["limit"] >= 10 else 1)
    return [[*before, voice(f"rules.{rule}"), _limit(voice, case, rule), change]]


def _catches(voice: Voice, case: Case) -> list[list[Cell]]:
    assert case.settings.catches
    rows: list[list[Cell]] = []
    for row in case.table(case.settings.catches).rows:
        by_standing = grouped(
            case.settings.rules or (), lambda rule, row=row: _standing(row, case[f"{rule}_limit"])
        )  # type: ignore[misc]
        names = (
            ", ".join(voice(f"rules.{r}") for r in by_standing.get(kind, [])) or "–"
            for kind in ("over", "across")
        )
        rows.append(
            [
                voice.year(row["year"]),
                voice.span(voice.plain(row["low"]), voice.plain(row["high"])),
                *names,
            ]
        )
    return rows


def _shares(voice: Voice, case: Case) -> list[list[Cell]]:
    return [[voice.percent(case[f"uncertainty_share_{name}"]) for name in INPUTS]]

"""What must hold for any assessment. Each is generated from a seed, with made-up data."""

import re
from dataclasses import dataclass, replace

import numpy as np
import pytest

from documents import Report
from support import assess, slow_except, verdicts_of

CEILING = r"annual mortality (?:to below|at or below|below|to) (?:the [^(]+\()?(\d[\d,.]*\d|\d)"
SEEDS = slow_except(range(24), 0, 1)
FROM_BEST_TO_WORST = [
    {"within", "no", "met", "III"},
    {"II"},
    {"undetermined"},
    {"at_risk"},
    {"exceeded", "yes", "not_met", "I"},
]
# These are withheld because the deaths are too few to explain the surveys, so more can lift them.
NEED_MORE_DEATHS = {"growth_refuted", "unexplained_decline"}


@dataclass(frozen=True)
class Generated:
    surveys: list  # of (year, abundance, cv)
    deaths: list  # of (year, source, deaths, cv)
    limits: dict
    outlook: dict

    def results(self, folder, surveys=None, estimates=None, **top):
        config = {
            "surveys": {"table": {"file": "surveys.csv", "decimal": "."} | (surveys or {})},
            "bycatch": {
                "estimates": {"file": "deaths.csv", "decimal": "."} | (estimates or {}),
                "replicates": 1000,
            },
            "limits": {"replicates": 1000} | self.limits,
            "outlook": {"replicates": 400, "years": 50} | self.outlook,
        }
        return assess(
            folder,
            config | top,
            surveys=_table("year,abundance,cv", self.surveys),
            deaths=_table("year,source,mortality,cv", self.deaths),
        )

    def with_deaths_times(self, factor):
        return replace(self, deaths=[(y, s, factor * d, cv) for y, s, d, cv in self.deaths])


def _table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def generate(seed):
    rng = np.random.default_rng([23, seed])
    size = float(np.exp(rng.uniform(*np.log([100, 100_000]))))
    years = (
        2024 - rng.choice([0, 0, 3, 10]) - rng.choice([1, 3, 6]) * np.arange(rng.integers(1, 12))
    )
    early, late = rng.choice([-0.07, -0.01, 0, 0, 0, 0.03], 2)
    cv = float(rng.choice([0.05, 0.15, 0.4]))
    ago = years[0] - years
    logs = (
        -late * np.minimum(ago, 10) - early * np.maximum(ago - 10, 0) + rng.normal(0, cv, len(ago))
    )
    surveys = [
        (int(y), round(size * np.exp(log)) + 1, cv) for y, log in zip(years, logs, strict=True)
    ]
    shapes = [[1, 1, 1, 1, 1], [1, 1, 1, 1, 1], [0.2, 0.3, 0.5, 2, 3], [5, 5, 0.3, 0.3, 0.3]]
    level = size * float(np.exp(rng.uniform(*np.log([0.0005, 0.03]))))
    error = ["", 0.1, 0.4][rng.integers(3)]
    shape = shapes[rng.integers(len(shapes))]
    deaths = [(2020 + i, "net", round(level * part, 2), error) for i, part in enumerate(shape)]
    if rng.random() < 0.3:
        deaths += [(2020 + i, "strandings", int(rng.poisson(0.5)), "") for i in range(5)]
    regimes = [
        {"regime": "us_mmpa"},
        {"regime": "us_mmpa", "taxon": "pinniped"},
        {"regime": "us_mmpa", "status": "endangered"},
        {"rules": ["pbr", "ascobans_1"]},
    ]
    return Generated(surveys, deaths, regimes[rng.integers(len(regimes))], {})


def all_verdicts(results):
    return verdicts_of(results) | {"present": verdicts_of(results, stage="outlook")["present"]}


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    computed = {}

    def results_of(seed):
        if seed not in computed:
            computed[seed] = generate(seed).results(tmp_path_factory.mktemp("generated"))
        return computed[seed]

    return results_of


@pytest.mark.parametrize("seed", SEEDS)
def test_page_one_never_contradicts_itself(base, seed):
    results = base(seed)
    verdicts, sheet = all_verdicts(results), Report(results).document.sheet
    tones = {str(row[0]): row[1].tone for row in sheet.status.rows}
    warnings = set(results.frame("warnings")["code"])
    page = " ".join(sheet.texts())

    assert ("very likely below" in sheet.headline) <= (verdicts["pbr"] == "within")
    if sheet.tone == "good":
        assert verdicts["pbr"] == "within" and verdicts["present"] != "not_met"
        assert verdicts.get("strategic") != "yes" and "surveys_decline" not in warnings
    if verdicts["pbr"] == "exceeded":
        assert sheet.tone == "bad" and "good" not in tones.values()
        assert verdicts["present"] != "met"
        assert any(step.startswith("Reduce") for step in sheet.advice)
    if verdicts["pbr"] != "within":
        assert tones.get("What is the stock's status under US law?") != "good"
    if "surveys_decline" in warnings:
        assert re.search("clear decline|Decline|fell by", page) and verdicts["present"] != "met"
    if verdicts["present"] == "met":
        deaths = results.value("outlook", "present_deaths")
        assert deaths <= results.value("outlook", "msy")
        assert results.value("outlook", "abundance_p50") >= 250

    ceilings = re.findall(CEILING, " ".join(sheet.advice))
    assert len(ceilings) <= 1 and len(sheet.caveats) <= 3
    for ceiling in ceilings:
        decimals = len(ceiling.partition(".")[2])
        limit = results.value("limits", "pbr_limit")
        assert float(ceiling.replace(",", "")) <= limit + 0.5 * 10**-decimals


@pytest.mark.parametrize("seed", SEEDS)
def test_no_verdict_improves_when_all_deaths_are_scaled_up(base, tmp_path, seed):
    def rank(question, verdict):
        if question.startswith("category") and verdict == "undetermined":
            return 0  # it lies between two categories, either of which may follow
        return next(rank for rank, words in enumerate(FROM_BEST_TO_WORST) if verdict in words)

    before = all_verdicts(base(seed))
    more = generate(seed).with_deaths_times([1.3, 2, 5][seed % 3])
    after = all_verdicts(more.results(tmp_path))
    if NEED_MORE_DEATHS & set(base(seed).frame("warnings")["code"]):
        before["present"] = "met" if before["present"] == "undetermined" else before["present"]
    improved = [q for q in before if rank(q, after[q]) < rank(q, before[q])]
    assert improved == [], (before, after)


@pytest.mark.parametrize("seed", SEEDS)
def test_units_and_irrelevant_settings_change_no_verdict(base, tmp_path, seed):
    plain = generate(seed)
    converted = replace(
        plain.with_deaths_times(1 / 4),
        surveys=[(year, count / 1024, cv) for year, count, cv in reversed(plain.surveys)],
        outlook={"near_extinction": 10, "deaths": 7, "scenarios": {"same": {"years": 20}}},
    )
    results = converted.results(
        tmp_path,
        surveys={"scale": {"abundance": 1024}},
        estimates={"scale": {"mortality": 4}},
        title="Another title",
        monitoring={},
    )
    assert all_verdicts(results) == all_verdicts(base(seed))

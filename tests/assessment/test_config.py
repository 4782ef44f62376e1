import pytest

from bycatch_risk.assessment.loading import load_assessment
from support import SMALL, cli, problems_of, write_config

SURVEYS = "surveys: {table: surveys.csv}\n"


def fit(more=""):
    return f"{SURVEYS}stock_fit: {{mortality: mortality.csv, {more}}}"


def pva(adult="survival: 0.95", more=""):
    stages = f"calf: {{survival: 0.8, duration: 1}}, adult: {{fecundity: 0.1, {adult}}}"
    return f"pva: {{initial_females: 40, stages: {{{stages}}}, {more}}}"


def leslie(afr=7, juvenile=0.8):
    return (
        f"leslie: {{afr: {afr}, birth_interval: 2, survival: {{adult: 0.9, juvenile: {juvenile}}}}}"
    )


ALIASES = "a: &a [1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(
    f"{name}: &{name} [{', '.join([f'*{before}'] * 8)}]\n"
    for before, name in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize(
    ("config", "place", "said"),
    [
        ("maturity: {table: maturty.csv}", "maturity.table", "did you mean 'maturity.csv'?"),
        ("maturty: {table: maturity.csv}", "line 1, maturty", "did you mean 'maturity'?"),
        ("maturity: {table: maturity.csv, metod: ml}", "maturity.metod", "did you mean 'method'?"),
        ("maturity: {table: maturity.csv, method: frith}", "method", "did you mean 'firth'?"),
        ("life_tables: {afr: {from: maturity}}", "life_tables.afr", "has no 'maturity'"),
        ("life_tables: {afr: {from: leslie}}", "life_tables.afr", "does not refer to"),
        ("life_tables: {afr: {uniform: [9, 7]}}", "afr.uniform", "9 is not under 7"),
        ("life_tables: {afr: 7, replicates: 9000000}", "replicates", "at most 2,000,000"),
        (
            SURVEYS + "life_tables: {afr: 7}\nlimits: {r_max: {from: life_tables, scenario: ci_4}}",
            "limits.r_max",
            "no scenario 'ci_4'",
        ),
        (f"{SURVEYS}limits: {{rules: [half_R]}}", "limits.r_max", "need a maximum growth rate"),
        (f"{SURVEYS}limits: {{r_max: 4}}", "limits.r_max", "4% is written 0.04"),
        ("limits: {abundance: {lognormal: {mean: 900, cv: 25}}}", "lognormal.cv", "write 0.25"),
        (f"{SURVEYS}seed: 1\nseed: 2", "line 3", "given twice (first on line 2)"),
        (f"{SURVEYS}format: 2", "format", "install a newer"),
        (f"{SURVEYS}languages: [de]", "languages", "en, es"),
        ("surveys:\n\ttable: x", "line 2", "indented with a tab"),
        ("", "case.yaml", "this is not a config"),
        ("title: Nothing", "case.yaml", "nothing to assess"),
        ("a: " + "[" * 5000 + "]" * 5000, "case.yaml", "deeper than the limit"),
        (ALIASES, "case.yaml", "more than the limit of 100,000 values"),
        ("#" * 1_000_001, "case.yaml", "over the limit of 1 MB"),
        (fit("final_year: 2020"), "stock_fit.surveys", "of 2024 in surveys.csv lies outside"),
        (fit("final_year: 2030"), "final_year", "'later_mortality'"),
        (fit("priors: {K: {uniform: [100, 200]}}"), "priors.K", "no trajectory survives"),
        (fit("scenarios: {odd: {mnpl: 2}}"), "scenarios.odd.mnpl", "at most 0.9"),
        (pva("survival: 1.2"), "adult.survival", "a survival cannot be 1.2"),
        (pva("survival: {beta: {mean: 0.95, sd: 0.3}}"), "adult.survival", "an SD under 0.218"),
        (pva("survival: 0.95, survival_year_sd: 0.3"), "survival_year_sd", "no beta distribution"),
        (
            pva(more="scenarios: {s: {stages: {adlt: {survival: 0.9}}}}"),
            "scenarios.s.stages.adlt",
            "did you mean 'adult'?",
        ),
        (
            pva(more="removals: {animals: 3, stages: {old: 1}}"),
            "removals.stages.old",
            "no stage 'old'",
        ),
        (pva(more="years: 5000"), "pva.years", "at most 1,000"),
        (leslie(afr=31), "leslie.afr", "outside the life span of 30"),
        (leslie(juvenile=1.1), "juvenile", "at most 1"),
        ("rule_test: {stock: {from: stock_fit}}", "rule_test", "has no 'stock_fit'"),
        ("rule_test: {rule: constant}", "rule_test.rule", "'constant_catch'"),
    ],
    ids=lambda value: value[:40],
)
def test_a_bad_config_names_the_key_and_the_cause(tmp_path, config, place, said):
    problem = problems_of(write_config(tmp_path, config))[0]
    assert place in problem.partition(": ")[0] and said in problem


def test_a_stock_in_one_table_only(tmp_path):
    tables = {
        "surveys": "stock,year,abundance,cv\nnorth,2020,900,0.2\nsuoth,2020,500,0.2\n",
        "mortality": "stock,year,mortality\nnorth,2020,9\nsouth,2020,5\n",
    }
    said = "\n".join(problems_of(write_config(tmp_path, fit(), **tables)))
    assert "'south' is in one table only: surveys.csv" in said
    assert "'suoth' is in one table only: mortality.csv" in said


def test_within_age_is_refused_where_no_class_can_vary(tmp_path):
    config = "maturity: {table: maturity.csv, resample: within_age}"
    (problem,) = problems_of(
        write_config(tmp_path, config, maturity="age,mature\n3.2,0\n7.1,1\n7.4,0\n9,1")
    )
    assert "write 'resample: animals'" in problem


@pytest.mark.parametrize("command", ["check", "run"])
def test_every_problem_is_listed_at_once_and_nothing_runs(tmp_path, command):
    config = SMALL.replace("gestation_years", "gestation").replace("observer.csv", "absent.csv")
    write_config(tmp_path, config + "sed: 3", surveys="year,abundance,cv\n2000,-5,0.2\n2001,9,40\n")
    said = cli(command, "case.yaml", cwd=tmp_path, expect=2)
    for part in ("'gestation'", "absent.csv", "'sed'", "row 2", "row 3", "5 problems found"):
        assert part in said
    assert not (tmp_path / "results").exists()


def test_check_lists_what_was_skipped_or_interpreted(tmp_path):
    surveys = "Censos\nAño;Abundancia;CV;Barco\n2000;730.900;25%;Ana\nTotal;730.900;;\n"
    said = cli("check", write_config(tmp_path, SURVEYS + "limits:", surveys=surveys))
    for part in ("Año", "730.900", "730,900", "25%", "Barco", "no problems"):
        assert part in said


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_config_saved_on_windows(tmp_path, encoding):
    config = write_config(tmp_path, SMALL.replace("Bay dolphins", "Delfín 1.10"))
    clean = load_assessment(config)
    config.write_bytes(config.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    saved = load_assessment(config)
    assert saved.header.title.en == "Delfín 1.10" and saved.cases == clean.cases


def test_an_input_inside_the_results_folder_is_refused(tmp_path):
    config = write_config(tmp_path / "results/case", SMALL)
    assert "a folder that the run rewrites" in cli("run", config, "--out", tmp_path, expect=2)


def test_scenarios_override_their_section_and_links_make_the_edges(tmp_path):
    config = f"""{SURVEYS}
life_tables: {{afr: 7, calving_intervals: [2, 3]}}
stock_fit:
  mortality: mortality.csv
  priors: {{r: {{uniform: [0, 0.1]}}, abundance: {{year: 2020, uniform: [500, 40000]}}}}
  scenarios:
    logistic: {{mnpl: 0.5, priors: {{r: {{from: life_tables, scenario: ci_3}}}}}}
limits: {{abundance: {{from: stock_fit}}, r_max: {{from: life_tables}}, rules: [R, sml]}}
"""
    cases = {case.key[::2]: case for case in load_assessment(write_config(tmp_path, config)).cases}
    assert {key: [link[::2] for link in case.links] for key, case in cases.items()} == {
        ("surveys", "base"): [],
        ("life_tables", "ci_2"): [],
        ("life_tables", "ci_3"): [],
        ("stock_fit", "base"): [],
        ("stock_fit", "logistic"): [("life_tables", "ci_3")],
        ("limits", "ci_2"): [("stock_fit", "base"), ("life_tables", "ci_2")],
        ("limits", "ci_3"): [("stock_fit", "base"), ("life_tables", "ci_3")],
    }
    logistic = cases["stock_fit", "logistic"].settings
    assert (logistic.mnpl, logistic.priors.r.uniform) == (0.5, None)
    assert logistic.priors.abundance.uniform == (500, 40000)


def test_a_shipped_assessment_is_found_by_name(tmp_path):
    assert "Stages: pva (21 cases)" in cli("check", "lahille_dolphin", cwd=tmp_path)

"""Small assessments that a test of the numbers and a test of the report both need.

Each function writes a config and its tables into a folder, and returns the config's path.
"""

import yaml

from support import CASES, REFERENCE, copied_case, write_config

FEW = {"replicates": 4000}
MANY = {"replicates": 50_000}
OBSERVER = "year,stratum,observed_effort,deaths,total_effort\n"
SURVEYS = "year,abundance,cv\n"


def quick_case(name, folder, **changes):
    """One of tests/cases/verdicts, with fewer draws and no fit's diagnostics unless asked for."""
    sections = yaml.safe_load((CASES / "verdicts" / name / "case.yaml").read_text())
    quick = {"bycatch": FEW, "limits": FEW, "stock_fit": {"replicates": 1000, "diagnostics": False}}
    for stage in quick.keys() & sections.keys():
        changes[stage] = quick[stage] | changes.get(stage, {})
    return copied_case(name, folder, **changes)


# Deaths

FLEET = "year,total_effort\n2024,80"
HAULS = "year,trip,deaths\n2024,a,3\n2024,a,1\n" + "".join(f"2024,{t},0\n" for t in "bbccdd")
SOURCES = """year,source,mortality,cv
2019,gillnet,900,0.5
2020,gillnet,40,0.25
2021,gillnet,,
2022,gillnet,0,
2024,gillnet,20,0.5
2023,ship strike,2,
2024,ship strike,6,
"""
BY_HAULS = {"hauls": "hauls.csv", "fleet": "fleet.csv"}
STOCK = {"abundance": {"lognormal": {"mean": 20_000, "cv": 0.2}}} | FEW  # a PBR of 169
MANY_STOCKS = {
    "estimates": ({"estimates": "t.csv"}, "stock,year,mortality\nA:1,2024,40\nB,2024,10"),
    "observer": (
        {"observer": {"file": "t.csv", "columns": {"stratum": None}}},
        "stock,year,observed_effort,deaths,total_effort\nA:1,2024,8,4,80\nB,2024,8,1,80",
    ),
    "hauls": (
        {
            "fleet": "fleet.csv",
            "hauls": {"file": "t.csv", "columns": {"deaths": ["A:1", "B"]}, "across": "stock"},
        },
        "year,A:1,B\n2024,4,1" + "\n2024,0,0" * 7,
    ),
    "rates": (
        {"rates": "t.csv", "effort": "effort.csv"},
        "stock,gear,mean,se\nA:1,net,0.5,0\nB,net,0.125,0",
    ),
}


def trawl_beside_other_sources(folder):
    bycatch = BY_HAULS | {"estimates": "deaths.csv", "observed_source": "trawl"}
    return write_config(folder, {"bycatch": bycatch}, hauls=HAULS, fleet=FLEET, deaths=SOURCES)


def observers_who_saw_nothing(folder):
    config = {"bycatch": BY_HAULS | {"estimates": "deaths.csv"}, "limits": STOCK}
    hauls = "year,deaths" + "\n2024,0" * 40
    return write_config(folder, config, hauls=hauls, fleet=FLEET, deaths=SOURCES)


def strandings(folder, count, found):
    config = {"bycatch": {"estimates": "deaths.csv", "found": found}, "limits": STOCK}
    return write_config(folder, config, deaths=f"year,source,mortality\n2024,strandings,{count}")


def one_more_source(folder, row):
    config = {"bycatch": {"estimates": "deaths.csv"}, "limits": STOCK | {"regime": "us_mmpa"}}
    return write_config(folder, config, deaths=SOURCES + row)


def two_stocks_in_one_table(folder, way, more_surveys=""):
    bycatch, table = MANY_STOCKS[way]
    config = {"surveys": {"table": "surveys.csv"}, "bycatch": bycatch | FEW, "limits": FEW}
    surveys = "stock,year,abundance,cv\nA:1,2024,900,0.2\nB,2024,90000,0.2" + more_surveys
    effort = "year,gear,effort\n2024,net,80"
    return write_config(folder, config, t=table, fleet=FLEET, effort=effort, surveys=surveys)


def one_stock_with_unknown_deaths(folder):
    config = {"surveys": {"table": "surveys.csv"}, "bycatch": {"estimates": "t.csv"}, "limits": FEW}
    surveys = "stock,year,abundance,cv\nNorth,2024,90000,0.2\nSouth,2024,900,0.2"
    deaths = "stock,year,mortality\nNorth,2024,5\nSouth,2024,"
    return write_config(folder, config, surveys=surveys, t=deaths)


def unwatched_stratum(folder, **bycatch):
    table = OBSERVER + "2020,inshore,10,2,100\n2020,far bank,0,,50\n"
    return write_config(folder, {"bycatch": {"observer": "o.csv", **bycatch}}, o=table)


def rates_per_hundred_hauls(folder, effort="gear,2019,2020\nnet,5000,5000"):
    config = {"bycatch": {"rates": "rates.csv", "effort": "effort.csv"}}
    rates = "gear,Rate (per 100 hauls),SE (per 100 hauls)\nnet,2,0.5"
    return write_config(folder, config, rates=rates, effort=effort)


# Limits and the law

US = {"regime": "us_mmpa", "abundance": 10_000, "replicates": 2000}  # a PBR of 100
OSPAR_PORPOISES = {
    "regime": "ospar",
    "abundance": {"lognormal": {"mean": 44_261, "cv": 0.139}},
    "bycatch": 305,
}


def under_regime(folder, limits, deaths=None, **sections):
    """`deaths` gives each source's deaths in 2024."""
    config = {"limits": limits, **sections}
    tables = {}
    if deaths:
        config["bycatch"] = {"estimates": "deaths.csv"} | config.get("bycatch", {})
        tables["deaths"] = "year,source,mortality\n" + "".join(
            f"2024,{name},{count}\n" for name, count in deaths.items()
        )
    return write_config(folder, config, **tables)


def agency_table(folder):
    """Twelve stocks. Stock 3 is over its PBR, one has no survey, and one no figure for deaths."""
    rows = [
        "stock,year,abundance,cv,deaths,status,taxon",
        *(f"stock {i},2024,{1000 * i},0.2,{i if i != 3 else 99},,cetacean" for i in range(1, 11)),
        "unsurveyed,2024,unk,unk,4,,cetacean",
        "unwatched,2024,500,0.2,unk,endangered,pinniped",
    ]
    file = {"file": "agency.csv", "missing": "unk"}
    config = {
        "surveys": {"table": file},
        "bycatch": {"estimates": file | {"columns": {"cv": None}}, "replicates": 200},
        "limits": {"regime": "us_mmpa", "stock_table": file, "replicates": 200},
    }
    return write_config(folder, config, agency="\n".join(rows))


def survey_and_bycatch_figure(folder):
    limits = {"bycatch": {"lognormal": {"mean": 40, "cv": 0.3}}}
    config = {"surveys": {"table": "surveys.csv"}, "limits": limits}
    return write_config(folder, config, surveys=SURVEYS + "2010,9000,0.2\n2020,5000,0.3\n")


def minimum_counts(folder, **sections):
    surveys = "year,count,kind\n2016,1000,count\n2020,1300,count\n2024,1400,count"
    limits = {"abundance": {"from": "surveys"}, "bycatch": 5} | FEW
    config = {"surveys": {"table": "surveys.csv"}, "limits": limits, **sections}
    return write_config(folder, config, surveys=surveys)


def risen_effort(folder):
    rows = [f"{year},net,500,25,500\n" for year in range(2020, 2024)] + ["2024,net,500,25,2500"]
    limits = {"abundance": 8000, "rules": "pbr"} | FEW
    config = {"bycatch": {"observer": "observer.csv"}, "limits": limits}
    return write_config(folder, config, observer=OBSERVER + "".join(rows))


def survey_of_2024(folder, year, stable):
    limits = {"bycatch": 5, "rules": "pbr", "abundance_stable": stable} | FEW
    config = {"year": year, "surveys": {"table": "surveys.csv"}, "limits": limits}
    return write_config(folder, config)


def two_series_of_deaths(folder):
    mortality = "year,mortality\n2011,0\n" + "".join(f"{year},60\n" for year in range(2012, 2025))
    config = {
        "surveys": {"table": "surveys.csv"},
        "stock_fit": {"mortality": "mortality.csv", "replicates": 500, "diagnostics": False},
        "limits": {"bycatch": 10, "rules": "pbr", "scenarios": {"cut": {"bycatch": 5}}} | FEW,
    }
    return write_config(folder, config, mortality=mortality)


def falling_surveys_with_no_fit(folder):
    surveys = {"table": str(CASES / "verdicts/falling_surveys/surveys.csv")}
    return write_config(folder, {"surveys": surveys, "limits": {"bycatch": 5} | FEW})


# The population

STAGES = {
    "calf": {"survival": 0.8, "duration": 1},
    "juvenile": {"survival": 0.945, "duration": 7},
    "adult": {"survival": 0.95, "fecundity": 0.2},
}
CAPS = [{"ceiling": 500}, {"density_dependence": {"capacity": 500}}]
LENIENT_GOAL = {"goal": {"increase": 0, "probability": 0.8}, "replicates": 500}
SLOW_RATES = {"stages": STAGES | {"adult": {"survival": 0.88, "fecundity": 0.2}}, "replicates": 200}
RULE_ON_THE_FIT = {
    "pva": {"replicates": 10},
    "rule_test": {"stock": {"from": "stock_fit"}, "replicates": 500},
}
ANY_START = {"priors": {"start_depletion": {"uniform": [0.1, 1]}}, "scenarios": {}}
SIMULATED = {
    "surveys": {"table": str(REFERENCE / "simulated_stock_surveys.csv")},
    "stock_fit": {"mortality": str(REFERENCE / "simulated_stock_mortality.csv")},
}


def stock_at_capacity(folder, **settings):
    pva = {"stages": STAGES, "initial_females": 500, "replicates": 500, **settings}
    return write_config(folder, {"pva": pva})


def population_that_dies_out(folder):
    stages = {"calf": {"survival": 0, "duration": 1}, "adult": {"survival": 0, "fecundity": 0.1}}
    pva = {"stages": stages, "initial_females": 100, "years": 10, "replicates": 10}
    return write_config(folder, {"pva": pva})


def separated_resamples(folder):
    """Plain ML on so few animals that a third of the resamples have no finite slope."""
    table = "age,immature,mature\n3,3,0\n4,2,0\n5,4,0\n6,1,2\n7,1,3\n8,0,3\n11,0,1\n"
    maturity = {"table": "maturity.csv", "method": "ml", "resample": "within_age"}
    return write_config(folder, {"maturity": maturity, "life_tables": {}}, maturity=table)


def trends_of_two_stocks(folder):
    rows = ["a,1990,10", "a,2000,1000", "a,2010,500", "b,2010,70"]
    surveys = "stock,year,abundance,cv\n" + "".join(f"{row},0.1\n" for row in rows)
    config = {"surveys": {"table": "surveys.csv", "trend_from": 2000}}
    return write_config(folder, config, surveys=surveys)


def unknown_years_of_deaths(folder, **choice):
    fit = {"mortality": "mortality.csv", "replicates": 200, "diagnostics": False, **choice}
    limits = {"bycatch": {"from": "stock_fit"}} | FEW
    config = {"surveys": {"table": "surveys.csv"}, "stock_fit": fit, "limits": limits}
    mortality = "year,deaths\n2020,10\n2023,40\n2024,"
    return write_config(folder, config, mortality=mortality, surveys="year,N,cv\n2024,900,0.2")


def doomed_fit(folder):
    # K is large enough to pass the check before the run, but the true deaths are not.
    doomed = {
        "priors": {"K": 3_000_000, "r": 0.02},
        "bias": {"years": [1959, 2009], "factor": 20},
        "mortality_error": False,
    }
    fit = {"replicates": 500, "diagnostics": False, "scenarios": {"doomed": doomed}}
    on_doomed = {"abundance": {"from": "stock_fit", "scenario": "doomed"}}
    limits = {"scenarios": {"on_doomed": on_doomed}} | FEW
    config = SIMULATED | {"stock_fit": SIMULATED["stock_fit"] | fit, "limits": limits}
    return write_config(folder, config)


def rules_on_a_generic_stock(folder, replicates):
    section = {
        "rule": ["pbr", "constant"],
        "constant_catch": 20,
        "carrying_capacity": 10_000,
        "replicates": replicates,
        "scenarios": {"slow": {"r_max": 0.004, "rule": "pbr", "replicates": 200}},
    }
    return write_config(folder, {"rule_test": section})


# The outlook

ONE_SURVEY = {"abundance": {"lognormal": {"mean": 5000, "cv": 0.25}}}


def reference_outlook(folder):
    return write_config(folder, {"outlook": ONE_SURVEY | {"deaths": [0, 50, 100], "bycatch": 100}})


def outlook_of_three_stocks(folder):
    surveys = "stock,year,abundance,cv\nA,2024,1000,0.2\nB,2024,9000,0.2\n"
    deaths = "stock,year,source,mortality\nA,2024,net,50\nB,2024,net,5\nC,2024,net,1\n"
    config = {
        "surveys": {"table": "surveys.csv"},
        "bycatch": {"estimates": "deaths.csv"},
        "limits": {"regime": "us_mmpa"} | FEW,
        "outlook": FEW,
    }
    return write_config(folder, config, surveys=surveys, deaths=deaths)


# Monitoring

PLAN = {"effort": 500, "rate": 0.01, "dispersion": 2, "target_cv": 0.3}


def stated_plans(folder):
    section = {"observers": PLAN | {"observed": 50}, "surveys": {"cv": 0.3, "interval": 5}}
    return write_config(folder, {"monitoring": section})


def blind_stratum_beside_ships(folder):
    config = {
        "bycatch": {"observer": "observer.csv", "estimates": "ships.csv", "dispersion": 1},
        "limits": {"abundance": 5000, "rules": "pbr"} | FEW,
        "monitoring": {},
    }
    observer = OBSERVER + "2024,watched,900,0,1000\n2024,blind,20,0,4000\n"
    ships = "year,source,mortality\n2024,ships,20\n"
    return write_config(folder, config, observer=observer, ships=ships)


def observed_fishery(folder, coverage, years):
    """It kills 30 animals a year, against a PBR of 40."""
    rows = (
        f"{2024 - ago},all,{coverage * 1e4},{round(coverage * 30)},10000\n" for ago in range(years)
    )
    config = {
        "bycatch": {"observer": "observer.csv", "dispersion": 1},
        "limits": {"abundance": 4000, "rules": "pbr"},
        "monitoring": {},
    }
    return write_config(folder, config, observer=OBSERVER + "".join(rows))

# How fast the population can grow, and how it may fare.


rule bootstrap_maturity:
    input:
        RUN.inputs(case("maturity")),
    output:
        case("maturity"),
        case("maturity", "estimates.csv"),
    log:
        RUN.log(case("maturity")),
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("bootstrap_maturity", case("maturity")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule sample_life_tables:
    input:
        RUN.inputs(case("life_tables")),
    output:
        case("life_tables"),
        case("life_tables", "estimates.csv"),
    log:
        RUN.log(case("life_tables")),
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("sample_life_tables", case("life_tables")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule solve_leslie:
    input:
        RUN.inputs(case("leslie")),
    output:
        case("leslie"),
        case("leslie", "estimates.csv"),
    log:
        RUN.log(case("leslie")),
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("solve_leslie", case("leslie")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule project_viability:
    input:
        RUN.inputs(case("pva")),
    output:
        case("pva"),
        case("pva", "estimates.csv"),
    log:
        RUN.log(case("pva")),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("project_viability", case("pva")),
    shell:
        "{params.command:q} >{log:q} 2>&1"

# How fast the population can grow, and how it may fare.


rule bootstrap_maturity:
    input:
        unpack(RUN.inputs(case("maturity"))),
    output:
        case_outputs("maturity"),
    log:
        RUN.log(case("maturity")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("bootstrap_maturity"),
    shell:
        "{params.command}"


rule sample_life_tables:
    input:
        unpack(RUN.inputs(case("life_tables"))),
    output:
        case_outputs("life_tables"),
    log:
        RUN.log(case("life_tables")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("sample_life_tables"),
    shell:
        "{params.command}"


rule solve_leslie:
    input:
        unpack(RUN.inputs(case("leslie"))),
    output:
        case_outputs("leslie"),
    log:
        RUN.log(case("leslie")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("solve_leslie"),
    shell:
        "{params.command}"


rule project_viability:
    input:
        unpack(RUN.inputs(case("pva"))),
    output:
        case_outputs("pva"),
    log:
        RUN.log(case("pva")),
    priority: SIMULATING
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("project_viability"),
    shell:
        "{params.command}"

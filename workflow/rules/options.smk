# What could be done: management measures, each level of bycatch, and more monitoring.


rule compare_measures:
    input:
        unpack(RUN.inputs(case("measures"))),
    output:
        case_outputs("measures"),
    log:
        RUN.log(case("measures")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("compare_measures"),
    shell:
        "{params.command}"


rule project_options:
    input:
        unpack(RUN.inputs(case("outlook"))),
    output:
        case_outputs("outlook"),
    log:
        RUN.log(case("outlook")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=30,
    params:
        command=RUN.command("project_options"),
    shell:
        "{params.command}"


rule plan_monitoring:
    input:
        unpack(RUN.inputs(case("monitoring"))),
    output:
        case_outputs("monitoring"),
    log:
        RUN.log(case("monitoring")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("plan_monitoring"),
    shell:
        "{params.command}"

# What fishing takes, what the stock holds, and what it can sustain.


rule fit_trend:
    input:
        unpack(RUN.inputs(case("surveys"))),
    output:
        case_outputs("surveys"),
    log:
        RUN.log(case("surveys")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("fit_trend"),
    shell:
        "{params.command}"


rule estimate_bycatch:
    input:
        unpack(RUN.inputs(case("bycatch"))),
    output:
        case_outputs("bycatch"),
    log:
        RUN.log(case("bycatch")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("estimate_bycatch"),
    shell:
        "{params.command}"


rule fit_stock:
    input:
        unpack(RUN.inputs(case("stock_fit"))),
    output:
        case_outputs("stock_fit"),
    log:
        RUN.log(case("stock_fit")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("fit_stock"),
    shell:
        "{params.command}"


rule compare_limits:
    input:
        unpack(RUN.inputs(case("limits"))),
    output:
        case_outputs("limits"),
    log:
        RUN.log(case("limits")),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("compare_limits"),
    shell:
        "{params.command}"


rule simulate_rules:
    input:
        unpack(RUN.inputs(case("rule_test"))),
    output:
        case_outputs("rule_test"),
    log:
        RUN.log(case("rule_test")),
    priority: SIMULATING
    resources:
        mem_mb=1000,
        runtime=120,
    params:
        command=RUN.command("simulate_rules"),
    shell:
        "{params.command}"

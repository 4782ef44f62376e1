# What fishing takes, what the stock holds, and what it bears.


rule estimate_bycatch:
    input:
        RUN.inputs(case("bycatch")),
    output:
        case("bycatch"),
        case("bycatch", "estimates.csv"),
    log:
        RUN.log(case("bycatch")),
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("estimate_bycatch", case("bycatch")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule fit_stock:
    input:
        RUN.inputs(case("stock_fit")),
    output:
        case("stock_fit"),
        case("stock_fit", "estimates.csv"),
    log:
        RUN.log(case("stock_fit")),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("fit_stock", case("stock_fit")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule compare_limits:
    input:
        RUN.inputs(case("limits")),
    output:
        case("limits"),
        case("limits", "estimates.csv"),
    log:
        RUN.log(case("limits")),
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("compare_limits", case("limits")),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule simulate_rules:
    input:
        RUN.inputs(case("rule_test")),
    output:
        case("rule_test"),
        case("rule_test", "estimates.csv"),
    log:
        RUN.log(case("rule_test")),
    resources:
        mem_mb=1000,
        runtime=120,
    params:
        command=RUN.command("simulate_rules", case("rule_test")),
    shell:
        "{params.command:q} >{log:q} 2>&1"

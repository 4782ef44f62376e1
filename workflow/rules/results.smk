# The first and the last step of the computation.


rule ingest_tables:
    input:
        RUN.inputs(INGESTED),
    output:
        INGESTED,
        "results/{name}/inputs/tables.json",
    log:
        RUN.log(INGESTED),
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        command=RUN.command("ingest_tables", INGESTED),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule collect_estimates:
    input:
        RUN.inputs(COLLECTED),
    output:
        COLLECTED,
        report("results/{name}/estimates.csv", category="{name}"),
    log:
        RUN.log(COLLECTED),
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("collect_estimates", COLLECTED),
    shell:
        "{params.command:q} >{log:q} 2>&1"

# The first and the last step of the computation.


rule ingest_tables:
    input:
        unpack(RUN.inputs(INGESTED)),
    output:
        in_folder(INGESTED, "tables.json"),
    log:
        RUN.log(INGESTED),
    priority: FEEDING
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        command=RUN.command("ingest_tables"),
    shell:
        "{params.command}"


rule collect_estimates:
    input:
        unpack(RUN.inputs(COLLECTED)),
    output:
        COLLECTED,
        report("results/{name}/estimates.csv", category=RUN.category(COLLECTED)),
        "results/{name}/verdicts.csv",
        "results/{name}/warnings.csv",
        "results/{name}/doubts.json",
        "results/{name}/comparison.csv",
        "results/{name}/manifest.json",
        touch(RUN.marker(COLLECTED)),
    log:
        RUN.log(COLLECTED),
    priority: FEEDING
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        command=RUN.command("collect_estimates"),
    shell:
        "{params.command}"

# From estimates to what people read.


rule write_tables:
    input:
        unpack(RUN.inputs(TABULATED)),
    output:
        TABULATED,
        report("reports/{name}/tables.xlsx", category=RUN.category(TABULATED)),
        directory("reports/{name}/tables"),
        touch(RUN.marker(TABULATED)),
    log:
        RUN.log(TABULATED),
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        command=RUN.command("write_tables"),
    shell:
        "{params.command}"


rule draw_figures:
    input:
        unpack(RUN.inputs(DRAWN)),
    output:
        in_folder(DRAWN),
    log:
        RUN.log(DRAWN),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("draw_figures"),
    shell:
        "{params.command}"


rule render_report:
    input:
        unpack(RUN.inputs(RENDERED)),
    output:
        RENDERED,
        report("reports/{name}/report.{language}.{format}", category=RUN.category(RENDERED)),
        touch(RUN.marker(RENDERED)),
    log:
        RUN.log(RENDERED),
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        command=RUN.command("render_report"),
    shell:
        "{params.command}"


rule write_index:
    input:
        unpack(RUN.inputs(INDEXED)),
    output:
        INDEXED,
        "reports/index.html",
        touch(RUN.marker(INDEXED)),
    log:
        RUN.log(INDEXED),
    resources:
        mem_mb=500,
        runtime=5,
    params:
        command=RUN.command("write_index"),
    shell:
        "{params.command}"

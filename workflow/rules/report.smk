# From estimates to what people read.


rule write_tables:
    input:
        RUN.inputs(TABULATED),
    output:
        TABULATED,
        report("reports/{name}/tables.xlsx", category="{name}"),
    log:
        RUN.log(TABULATED),
    resources:
        mem_mb=1000,
        runtime=20,
    params:
        command=RUN.command("write_tables", TABULATED),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule draw_figures:
    input:
        RUN.inputs(DRAWN),
    output:
        DRAWN,
    log:
        RUN.log(DRAWN),
    resources:
        mem_mb=1000,
        runtime=60,
    params:
        command=RUN.command("draw_figures", DRAWN),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule render_report:
    input:
        RUN.inputs(RENDERED),
    output:
        RENDERED,
        report("reports/{name}/report.{language}.html", category="{name}"),
        report("reports/{name}/report.{language}.pdf", category="{name}"),
    log:
        RUN.log(RENDERED),
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        command=RUN.command("render_report", RENDERED),
    shell:
        "{params.command:q} >{log:q} 2>&1"


rule write_index:
    input:
        RUN.inputs(INDEXED),
    output:
        INDEXED,
        "reports/index.html",
    log:
        RUN.log(INDEXED),
    resources:
        mem_mb=500,
        runtime=5,
    params:
        command=RUN.command("write_index", INDEXED),
    shell:
        "{params.command:q} >{log:q} 2>&1"

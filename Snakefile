from bycatch_risk.workflow.session import Session

RUN = Session(workflow, config, workflow.snakefile)


include: "workflow/rules/common.smk"
include: "workflow/rules/results.smk"
include: "workflow/rules/demography.smk"
include: "workflow/rules/fishery.smk"
include: "workflow/rules/options.smk"
include: "workflow/rules/report.smk"


RUN.plan(rules.ingest_tables.output[0], INGESTED)


rule all:
    default_target: True
    input:
        RUN.targets,

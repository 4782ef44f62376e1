include: "workflow/rules/common.smk"
include: "workflow/rules/results.smk"
include: "workflow/rules/demography.smk"
include: "workflow/rules/fishery.smk"
include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        RUN.receipts,

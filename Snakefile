include: "workflow/rules/common.smk"


# This rule must stay here: Snakemake ignores a default target in an included file.
rule all:
    default_target: True
    input:
        "results/gate.txt",
        ALL_RESULTS,
    message:
        "The results are in results/, and the report is results/report.html"


include: "workflow/rules/compute.smk"
include: "workflow/rules/items.smk"
include: "workflow/rules/verdicts.smk"
include: "workflow/rules/export.smk"

# Snakemake reads this unasked, because it lies beside the Snakefile.

# A killed run resumes. The workflow takes a lock of its own, which a killed run cannot leave behind.
rerun-incomplete: true
nolock: true

# A fault in one paper's file is printed in full, and does not stop the other papers.
show-failed-logs: true
keep-going: true

# The default scheduler starts a solver for every decision, which costs more than these jobs gain.
scheduler: greedy

# Every job has dozens of files of lib as inputs, and would list them all as its reason to run.
quiet: [reason]

# Figures are drawn in Snakemake's own process. Importing Matplotlib takes longer than drawing one.
force-use-threads: true

# Drawing is therefore serial, and should start early and never fill the cores with waiting jobs.
# Two papers at a time keep it busy. On a cluster neither limit applies.
resources: [papers=2, figures=2]
set-resource-scopes: [papers=local, figures=local]

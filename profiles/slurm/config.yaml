# snakemake --profile profiles/slurm --configfile config/large.yaml
# Needs the `cluster` extra. Each rule declares its own threads, memory and run time.
executor: slurm
jobs: 100
latency-wait: 60

# The default, sacct, never sees a job end on a cluster with no accounting database.
slurm-status-command: squeue

# Uncomment what your site asks for.
# default-resources:
#   slurm_partition: compute
#   slurm_account: my_project

# snakemake --cores 4 --configfile config/large.yaml
ensemble_paths: 1000000
sweep_points: 2000
shards: 16
threads: 4

papers: [small]
ensemble_paths: 64
sweep_points: 2
shards: 1
threads: 1

# The longest job starts first. The size of a paper's file stands in for its time.
BY_SIZE = sorted(SETTINGS.papers, key=lambda key: SETTINGS.papers[key].stat().st_size)

# One job computes all of a paper, so that each model is compiled once.
for key, file in SETTINGS.papers.items():

    rule:
        name:
            f"{key}_compute"
        input:
            script=script("compute"),
            paper=nearby(file),
            shards=[
                f"results/{key}/data/shard_{i}.npz"
                for i in range(SETTINGS.shards)
                if SETTINGS.shards > 1
            ],
            code=COMPUTING,
        output:
            paper=paper_data(key),
            flows=f"results/{key}/data/flows.json",
            charts=[f"results/{key}/data/{name}.json" for name in ITEMS[key]],
        log:
            f"logs/{key}/compute.log",
        priority: 2 + BY_SIZE.index(key)
        threads: SETTINGS.threads if SETTINGS.shards == 1 else 1
        resources:
            papers=1,
            mem_mb=1000,
            runtime=10 + SETTINGS.ensemble_paths // 20_000 * (SETTINGS.shards == 1),
        params:
            paths=SETTINGS.ensemble_paths,
            points=SETTINGS.sweep_points,
        message:
            f"Computing {key}"
        shell:
            "{PYTHON:q} {input.script:q} {input.paper:q} {output.paper:q}"
            " {params.paths} {params.points} {threads} {input.shards:q} 2> {log:q}"


rule shard:
    input:
        script=script("shard"),
        paper=paper_file,
        code=COMPUTING,
    output:
        "results/{key}/data/shard_{shard}.npz",
    log:
        "logs/{key}/shard_{shard}.log",
    threads: SETTINGS.threads
    resources:
        mem_mb=1000,
        runtime=10 + SETTINGS.ensemble_paths // (20_000 * SETTINGS.shards),
    params:
        paths=SETTINGS.ensemble_paths,
        points=SETTINGS.sweep_points,
        shards=SETTINGS.shards,
    message:
        "Computing shard {wildcards.shard} of {wildcards.key}"
    shell:
        "{PYTHON:q} {input.script:q} {input.paper:q} {output:q}"
        " {params.paths} {params.points} {threads} {wildcards.shard} {params.shards} 2> {log:q}"

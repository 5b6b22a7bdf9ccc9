rule sbml:
    input:
        script=script("sbml"),
        paper=paper_file,
        # The computing job reports the faults of a paper file first, and once.
        data=paper_data("{key}"),
        code=COMPUTING + code("export/__init__.py", "export/sbml.py"),
    output:
        directory("results/{key}/sbml"),
    log:
        "logs/{key}/sbml.log",
    conda:
        "../envs/predprey.yaml"
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        python=PYTHON,
    message:
        "Writing {output}"
    shell:
        "{params.python:q} {input.script:q} {input.paper:q} {output:q} 2> {log:q}"


rule archive:
    input:
        script=script("archive"),
        sources=lambda _: [
            nearby(file) for file in project_files(SETTINGS.papers.values()).values()
        ],
        results=["results/gate.txt", *ALL_RESULTS],
    output:
        "results/predprey.zip",
    log:
        "logs/archive.log",
    conda:
        "../envs/predprey.yaml"
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        python=PYTHON,
        settings=lambda _: SETTINGS.as_json(),
    message:
        "Packing {output}"
    shell:
        "{params.python:q} {input.script:q} {output:q} {params.settings:q} {input.results:q} 2> {log:q}"

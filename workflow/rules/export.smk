rule sbml:
    input:
        data="results/{key}/data/flows.json",
        code=code(STEPS, "export/__init__.py", "export/sbml.py"),
    output:
        directory("results/{key}/sbml"),
    log:
        "logs/{key}/sbml.log",
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    message:
        "Writing {output}"
    run:
        steps.write_models(input.data, output[0])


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
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        settings=lambda _: SETTINGS.as_json(),
    message:
        "Packing {output}"
    shell:
        "{PYTHON:q} {input.script:q} {output:q} {params.settings:q} {input.results:q} 2> {log:q}"

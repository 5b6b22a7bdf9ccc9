report: "../report/workflow.rst"


rule page:
    input:
        data=paper_data("{key}"),
        code=REPORTING,
    output:
        page="results/{key}/README.md",
        errata="results/{key}/errata.md",
        letter="results/{key}/errata.tex",
    log:
        "logs/{key}/page.log",
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    message:
        "Writing the page and the errata of {wildcards.key}"
    run:
        steps.write_pages(input.data, output)


rule verdicts:
    input:
        script=script("verdicts"),
        data=[paper_data(key) for key in ITEMS],
        pictures=[file for file in ALL_RESULTS if file.endswith(".png")],
        code=REPORTING,
    output:
        claims=report(
            "results/claims.tsv",
            caption="../report/claims.rst",
            category="verdicts",
            labels={"item": "claims"},
        ),
        errata=report(
            "results/errata.tsv",
            caption="../report/errata.rst",
            category="verdicts",
            labels={"item": "errata"},
        ),
        overview="results/README.md",
        page="results/report.html",
    log:
        "logs/verdicts.log",
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    message:
        "Writing the verdicts and the report"
    shell:
        "{PYTHON:q} {input.script:q} {output:q} {input.data:q} 2> {log:q}"


rule provenance:
    input:
        script=script("provenance"),
        data=[paper_data(key) for key in ITEMS],
        code=code(),
    output:
        "results/provenance.json",
    log:
        "logs/provenance.log",
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    params:
        paths=SETTINGS.ensemble_paths,
        points=SETTINGS.sweep_points,
    message:
        "Recording versions and platform"
    shell:
        "{PYTHON:q} {input.script:q} {output:q} {params.paths} {params.points} 2> {log:q}"


# A failed job loses its outputs, so the gate is a rule of its own, after all the others.
rule gate:
    input:
        script=script("gate"),
        data=[paper_data(key) for key in ITEMS],
        results=ALL_RESULTS,
        code=REPORTING,
    output:
        "results/gate.txt",
    log:
        "logs/gate.log",
    localrule: True
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    message:
        "Comparing the verdicts with the record"
    shell:
        "{PYTHON:q} {input.script:q} {output:q} {input.data:q} 2> {log:q}"


use rule gate as paper_gate with:
    input:
        script=script("gate"),
        data=paper_data("{key}"),
        results=lambda wildcards: paper_results(wildcards.key),
        code=REPORTING,
    output:
        "results/{key}/gate.txt",
    log:
        "logs/gate_{key}.log",


# One rule for each whole paper, such as nixon.
for key in ITEMS:

    rule:
        name:
            key
        input:
            f"results/{key}/gate.txt",
            paper_results(key),

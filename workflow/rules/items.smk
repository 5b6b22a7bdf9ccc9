# First of all, so that figures can be drawn while other papers are still being computed.
rule palette:
    input:
        code=code(STEPS, "figures/__init__.py", "figures/palette.py"),
    output:
        "results/palette.json",
    log:
        "logs/palette.log",
    priority: 1000
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
    message:
        "Looking up the palette"
    run:
        steps.write_palette(output[0])


# One rule for each figure and table, such as nixon_table_3_1.
for key, items in ITEMS.items():
    for name, heading in items.items():
        kind = name.partition("_")[0]
        shown, *others = item_files(key, name)

        rule:
            name:
                f"{key}_{name}"
            input:
                data=f"results/{key}/data/{name}.json",
                palette=["results/palette.json"] if kind == "figure" else [],
                code=DRAWING if kind == "figure" else REPORTING,
            output:
                report(
                    shown,
                    caption="../report/item.rst",
                    category=key,
                    subcategory="ours, not the paper's" if heading.ours else "published",
                    labels={"item": name},
                ),
                others,
            log:
                f"logs/{key}/{name}.log",
            priority: 1
            threads: 1
            resources:
                figures=int(kind == "figure"),
                mem_mb=500,
                runtime=5,
            params:
                caption=lambda _, text=restructured(heading.caption): text,
            message:
                f"Making {shown}"
            run:
                steps.write_item(input.data, input.palette, output)

"""Runs each pair of docs/performance.md side by side, and prints its tables."""

from importlib import import_module

import click
from timing import duration, row

GROUPS = {
    **dict.fromkeys(("workflow", "tests", "check", "claims"), "commands"),
    "chaos": "chaos",
    **dict.fromkeys(
        ("euler", "dormand_prince", "transform", "euler_maruyama", "scaling"), "solvers"
    ),
}


@click.command()
@click.argument("groups", nargs=-1, type=click.Choice(list(GROUPS)))
@click.option("--repeats", default=3, help="Rounds of the longest pairs. Short ones get more.")
def main(groups: tuple[str, ...], repeats: int) -> None:
    """Time GROUPS, or all of them."""
    header = ["work", "against", "ours", "theirs", "ratio", "target", "result", "note"]
    print(row(header), row(["---"] * len(header)), sep="\n")
    for group in groups or GROUPS:
        try:
            module = import_module(GROUPS[group])
        except ModuleNotFoundError as error:
            raise SystemExit(f"{error.name} is missing: install the `bench` extra") from None
        for comparison in getattr(module, group)(repeats):
            print(comparison, flush=True)
    times = getattr(module, "compile_times", {})
    compiled = [
        row([name, duration(time)])
        for name, time in times.items()
        if name.split()[0] not in ("C", "SciPy", "NumPy")
    ]
    if compiled:
        print("", row(["compiled on first use", "time"]), row(["---"] * 2), *compiled, sep="\n")


if __name__ == "__main__":
    main()

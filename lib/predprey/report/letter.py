"""The wording that a paper's errata have in both Markdown and LaTeX."""

from predprey.outputs.errata import Erratum
from predprey.report.results import Results

OPENING = (
    "We recomputed this paper's numbers, formulas and statements from its own model and "
    "parameters. This page lists where our result differs from the text. A box marks where two "
    "formulas differ."
)
CAUTION = (
    "The printed values are model-transcribed: a language model read them from text extracted "
    "from the PDF, without the page images. The formal reading of each statement is model-written "
    "too. Please check each entry against the original. We will correct any that misreads it."
)
QUERIES = (
    "We think that these arose when the text was extracted. They are not counted against the "
    "paper, and we ask only what the original has."
)
LOOSE = "Differences not grouped by cause"
NOTHING = "We found no difference to report."


def agreement(paper: Results) -> str:
    counts = paper.counts
    near = counts["approximate"]
    agreed = counts["reproduced"] + near
    return (
        f"Of the {agreed + counts['discrepant']} values and statements that we could compare, "
        f"{agreed} agree with ours" + (f", {near} of them approximately." if near else ".")
    )


def trail(paper: Results, erratum: Erratum) -> str:
    """Where a slip leads, and where its evidence is."""
    later = (row.where for row in paper.rows_in(erratum) if row.id in erratum.follows)
    places = "; ".join(dict.fromkeys(filter(None, later)))
    rows = ", ".join(f"`{name}`" for name in erratum.claims)
    return (f"It carries into: {places}. " if places else "") + f"Evidence in claims.tsv: {rows}."

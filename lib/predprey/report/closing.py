"""The closing summary of a run: the published items, the errata, the rows, and the gate."""

from collections.abc import Iterator, Sequence

from predprey.outputs.errata import SEVERITIES
from predprey.report.results import Results, all_rows
from predprey.report.status import QUERY, Status, in_words


def _counted(counts: dict[str, int]) -> str:
    words = {QUERY: "queried"}
    return ", ".join(f"{n} {words.get(k, k).replace('_', ' ')}" for k, n in counts.items() if n)


def _lines(papers: Sequence[Results]) -> Iterator[str]:
    width = max(len(paper["key"]) for paper in papers)
    if published := [item for paper in papers for item in paper.published]:
        yield f"Published figures and tables: {in_words(published)}."
        for paper in papers:
            yield f"  {paper['key']:{width}}  {in_words(paper.published) or 'none'}"
            for item in paper.published:
                if item.status is Status.DIFFERS:
                    yield f"  {'':{width}}    {item.title}: {item.why}"
        yield ""
    if any(paper.errata for paper in papers):
        yield "Errata by severity (extraction is not counted against a paper):"
        for paper in papers:
            counts = {severity: len(paper.errata_of(severity)) for severity in SEVERITIES}
            yield f"  {paper['key']:{width}}  {_counted(counts) or 'none recorded'}"
        yield ""
    yield "Rows:"
    for paper in papers:
        ours = f"; {len(paper.ours)} ours, in no score" if paper.ours else ""
        yield f"  {paper['key']:{width}}  {_counted(paper.counts) or 'no verdicts'}{ours}"


def gate_text(papers: Sequence[Results]) -> tuple[str, bool]:
    """The summary, and whether the gate passes."""
    lines = [*_lines(papers), ""]
    complaints = [text for paper in papers for text in paper.complaints()]
    if complaints:
        lines.append(f"The gate fails, for {len(complaints)} reason(s):")
        lines += [f"  {text}" for text in complaints]
    else:
        lines.append(f"The gate passes: all {len(all_rows(papers))} verdicts are as recorded.")
    text = "".join(c for c in "\n".join(lines) + "\n" if c.isprintable() or c == "\n")
    return text, not complaints

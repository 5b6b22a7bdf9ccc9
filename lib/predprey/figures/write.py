"""From the stored data of a figure to its files."""

from collections.abc import Sequence

from predprey.figures.chart import Figure
from predprey.figures.draw import render
from predprey.outputs.files import read_json, write


def write_figure(data: str, palette: str, outputs: Sequence[str]) -> None:
    """`outputs` are the PNG, the PDF and the CSV."""
    figure = Figure.from_json(read_json(data))
    contents: list[bytes | str] = [*render(figure, read_json(palette)), figure.as_csv()]
    for output, content in zip(outputs, contents, strict=True):
        write(output, content)

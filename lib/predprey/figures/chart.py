"""A figure or a table as plain data, which the computing job hands to the drawing job."""

from dataclasses import dataclass, field
from math import nan
from typing import Any, Literal

from predprey.outputs.rows import delimited

Limits = tuple[float, float] | None
Colour = int | Literal["ink", "grey"]  # a number is a place in the palette
Kind = Literal["line", "points", "arrows", "band", "area", "bars", "surface", "signs"]


@dataclass
class Layer:
    """What x, y and z hold depends on the kind.

    line, points: z is empty, or the height in a plot of three dimensions. NaN breaks a line.
    arrows: each is two points in a row, tail and head.
    area: closed outlines, parted by NaN. `line` is its hatching.
    band: from y up to z. bars: y, with the error z.
    surface, signs: z[j * len(x) + i] is the value at x[i], y[j].
    """

    kind: Kind
    x: list[float]
    y: list[float]
    z: list[float] = field(default_factory=list)
    label: str = ""
    colour: Colour = 0
    line: str = "-"
    width: float = 1.3
    marker: str = "o"
    filled: bool = True
    size: float = 6
    opacity: float = 1
    aside: tuple[float, float] | None = None  # where a crowded point's marker stands


@dataclass
class Plot:
    xlabel: str = ""
    ylabel: str = ""
    layers: list[Layer] = field(default_factory=list)
    title: str = ""
    zlabel: str = ""
    xlim: Limits = None
    ylim: Limits = None
    xlog: bool = False
    ylog: bool = False
    square: bool = False
    message: str = ""


@dataclass
class Figure:
    plots: list[Plot]
    columns: int

    @staticmethod
    def from_json(data: dict[str, Any]) -> "Figure":
        plots = [
            Plot(**plot | {"layers": [Layer(**layer) for layer in plot["layers"]]})
            for plot in data["plots"]
        ]
        return Figure(plots, data["columns"])

    def as_csv(self) -> str:
        """The plotted data in long form."""
        lines = [
            delimited(("panel", "layer", "kind", "label", "x_name", "y_name", "x", "y", "z"), [])
        ]
        for index, plot in enumerate(self.plots):
            for number, layer in enumerate(plot.layers, 1):
                if layer.kind == "arrows":
                    continue
                x, y = layer.x, layer.y
                if layer.kind in ("surface", "signs"):
                    x, y = x * len(y), [value for value in y for _ in x]
                head = delimited(
                    (letter(index), str(number), layer.kind, layer.label, plot.xlabel, plot.ylabel),
                    [],
                )[:-1]
                for a, b, c in zip(x, y, layer.z or [nan] * len(x), strict=True):
                    lines.append(head + f",{a},{b},{c}\n".replace("nan", ""))
        return "".join(lines)


@dataclass
class Table:
    header: list[str]
    rows: list[list[str]]


def letter(index: int) -> str:
    return chr(ord("a") + index)

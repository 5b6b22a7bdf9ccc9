"""Draws a `Figure` in the archive's one style.

The layout is fixed in inches, which is quicker than a layout engine and the same on every run.
Text is never parsed as mathematics, so a label from a paper file stays text.
"""

import textwrap
import warnings
from io import BytesIO
from math import ceil, log10
from threading import Lock
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.colors import LinearSegmentedColormap, to_rgba
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from predprey.figures.chart import Figure, Layer, Plot, letter

Palette = dict[str, list[str]]

INK, GREY = "#222222", "#8a8a8a"
STYLE: Any = {
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelsize": 9.5,
    "axes.titlesize": 9.5,
    "axes.edgecolor": INK,
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-4, 5),
    "legend.frameon": False,
    "legend.fontsize": 8,
    "legend.columnspacing": 1.2,
    "legend.handletextpad": 0.5,
    "hatch.linewidth": 0.4,
    "grid.color": "#e4e4e4",
    "grid.linewidth": 0.5,
    "savefig.dpi": 160,
}
NO_DATES = {
    "png": {"Software": None},
    "pdf": {"Creator": None, "Producer": None, "CreationDate": None},
}

# Inches. The size of a plot goes by the number of columns.
PLOT_SIZE = {1: (4.3, 3.0), 2: (3.1, 2.5), 3: (2.5, 1.9), 4: (2.1, 1.7)}
LEFT, RIGHT, TOP, BOTTOM = 0.8, 0.2, 0.32, 0.52
LEGEND_LINE, LEGEND_KEY, CHARACTER = 0.175, 0.42, 0.06
LABEL_ROOM = 0.05  # of a plot, between the frame and the middle of a contour's label
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ONE_AT_A_TIME = Lock()  # Matplotlib's settings and fonts are shared by all threads.


def _legend_columns(labels: list[str], width: float) -> int:
    def needed(columns: int) -> float:
        groups = np.array_split([len(label) for label in labels], columns)
        return sum(LEGEND_KEY + CHARACTER * group.max() for group in groups)

    return next((n for n in range(min(4, len(labels)), 1, -1) if needed(n) <= width), 1)


def _sign_keys(layer: Layer) -> list[tuple[str, int, str]]:
    """The label, colour and hatching of each sign that occurs."""
    values = np.array(layer.z)
    keys = [(f"{layer.label} < 0", 5, "//"), (f"{layer.label} > 0", 1, "")]
    return [key for key, occurs in zip(keys, (values < 0, values > 0), strict=True) if occurs.any()]


def _legend_labels(plot: Plot) -> list[str]:
    labels = []
    for layer in plot.layers:
        if layer.kind == "signs":
            labels += [label for label, _, _ in _sign_keys(layer)]
        elif layer.label and layer.kind != "surface":
            labels.append(layer.label)
    return labels


def _draw_layer(axes: Any, layer: Layer, palette: Palette) -> list[Any]:
    """Returns what stands for the layer in the legend."""
    series = palette["series"]
    colour = (
        series[layer.colour % len(series)]
        if isinstance(layer.colour, int)
        else {"ink": INK, "grey": GREY}[layer.colour]
    )
    x, y, z = np.array(layer.x), np.array(layer.y), np.array(layer.z)
    place = (x, y, z) if len(z) else (x, y)
    face = colour if layer.filled else "white"
    match layer.kind:
        case "line":
            handles = axes.plot(
                *place, color=colour, ls=layer.line, lw=layer.width, alpha=layer.opacity, zorder=3
            )
        case "points":
            edge = min(1.1, layer.size / 4)
            if layer.aside:
                axes.plot(*np.column_stack([[x[0], y[0]], layer.aside]), color=colour, lw=0.6)
                axes.plot(x, y, ".", color=colour, ms=2.5, zorder=6)
                place = (np.array(layer.aside[:1]), np.array(layer.aside[1:]))
            handles = axes.plot(
                *place, layer.marker, color=colour, mfc=face, ms=layer.size, mew=edge, zorder=5
            )
        case "arrows":
            head = {
                "arrowstyle": "-|>",
                "color": colour,
                "lw": 0.5,
                "shrinkA": 0,
                "shrinkB": 0,
                "mutation_scale": 12,
            }
            for tail, tip in np.column_stack([x, y]).reshape(-1, 2, 2):
                axes.annotate("", tuple(tip), tuple(tail), arrowprops=head, zorder=4)
            return []
        case "band":
            handles = [axes.fill_between(x, y, z, color=colour, alpha=layer.opacity, lw=0)]
        case "area":
            outline = np.column_stack([x, y])
            rings = (
                ring[np.isfinite(ring[:, 0])]
                for ring in np.split(outline, np.flatnonzero(np.isnan(x)))
            )
            path = Path.make_compound_path(
                *(Path(ring, closed=True) for ring in rings if len(ring))
            )
            style = {"fc": to_rgba(colour, layer.opacity), "ec": to_rgba(INK, 0.45), "lw": 0}
            handles = [axes.add_patch(PathPatch(path, hatch=layer.line or None, **style))]
        case "bars":
            handles = [
                axes.errorbar(x, y, z, fmt=layer.marker, color=colour, ms=3, lw=0.8, zorder=4)
            ]
        case "surface":
            shades = LinearSegmentedColormap.from_list("surface", palette["surface"])
            grid = z.reshape(len(y), len(x))
            axes.plot_surface(
                *np.meshgrid(x, y), grid, cmap=shades, lw=0.15, edgecolor="white", zorder=1
            )
            return []
        case "signs":
            return _draw_signs(axes, layer, series)
    return list(handles) if layer.label else []


def _draw_contour(axes: Any, layer: Layer, grid: Any, level: float) -> None:
    """Each piece is labelled where it is farthest from the frame, or left out if it hugs that."""
    lines = axes.contour(
        layer.x, layer.y, grid, [level], colors=INK, linewidths=0.4, linestyles="-"
    )
    corner = np.array([min(layer.x), min(layer.y)])
    size = np.array([max(layer.x), max(layer.y)]) - corner
    text, kept = f"{level:g}".replace("-", "−"), []
    margin = max(LABEL_ROOM, 0.012 * len(text))
    backing = {"boxstyle": "round,pad=0.15", "fc": "white", "lw": 0}
    for piece in lines.allsegs[0]:
        places = (piece - corner) / size
        room = np.minimum(places, 1 - places).min(axis=1)
        if room.max(initial=0) >= LABEL_ROOM / 2:
            place = corner + size * places[room.argmax()].clip(margin, 1 - margin)
            axes.text(*place, text, size=7, ha="center", va="center", bbox=backing, zorder=4)
            kept.append(Path(piece))
    lines.set_paths(kept)


def _draw_signs(axes: Any, layer: Layer, series: list[str]) -> list[Any]:
    grid = np.array(layer.z).reshape(len(layer.y), len(layer.x))
    top, handles = 2 * np.nanmax(np.abs(grid)), []
    for _, colour, hatch in _sign_keys(layer):
        face = to_rgba(series[colour], 0.3)
        levels = [-top, 0] if hatch else [0, top]
        axes.contourf(layer.x, layer.y, grid, levels, colors=[face], hatches=[hatch or None])
        handles.append(Patch(facecolor=face, hatch=hatch, edgecolor=INK, lw=0))
    levels = [
        level for level in MaxNLocator(5).tick_values(np.nanmin(grid), np.nanmax(grid)) if level
    ]
    for level in levels:
        _draw_contour(axes, layer, grid, level)
    if len(handles) == 2:
        axes.contour(layer.x, layer.y, grid, [0], colors=INK, linewidths=1.1)
    return handles


def _set_axis(axis: Any, logarithmic: bool) -> None:
    if not logarithmic:
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        return
    low, high = axis.get_view_interval()
    if high / low > 100:
        axis.set_major_locator(LogLocator(numticks=7))
        axis.set_major_formatter(
            FuncFormatter(lambda v, _: "10" + str(round(log10(v))).translate(SUPERSCRIPTS))
        )
    else:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(FuncFormatter(lambda v, _: f"{v:g}"))
    axis.set_minor_locator(NullLocator())


def _azimuth(surface: Layer) -> float:
    """Looks from the low side, so that the surface faces the reader."""
    grid = np.array(surface.z).reshape(len(surface.y), len(surface.x))
    rises_with_x = np.nanmean(grid[:, -1] - grid[:, 0]) > 0
    rises_with_y = np.nanmean(grid[-1] - grid[0]) > 0
    return (-128 if rises_with_x else -52) * (1 if rises_with_y else -1)


def _draw_plot(canvas: Any, plot: Plot, box: tuple[float, ...], palette: Palette) -> list[Any]:
    if plot.zlabel:
        left, bottom, width, height = box
        wider = (left - 0.14 * width, bottom - 0.1 * height, 1.15 * width, 1.2 * height)
        axes = canvas.add_axes(wider, projection="3d", computed_zorder=False, facecolor="none")
        axes.view_init(26, _azimuth(plot.layers[0]))
        axes.set_zlabel(plot.zlabel, labelpad=3)
        axes.tick_params(pad=0, labelsize=7.5)
        axes.zaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
            axis.set_pane_color("white")
    else:
        axes = canvas.add_axes(box)
    if plot.xlog:
        axes.set_xscale("log")
    if plot.ylog:
        axes.set_yscale("log")
    handles = [handle for layer in plot.layers for handle in _draw_layer(axes, layer, palette)]
    axes.set_xlabel(plot.xlabel, labelpad=2)
    axes.set_ylabel(plot.ylabel, labelpad=3)
    for limits, apply in ((plot.xlim, axes.set_xlim), (plot.ylim, axes.set_ylim)):
        if limits:
            apply(*limits)
    for mark in axes.lines if plot.xlim and plot.ylim and not plot.zlabel else ():
        places = mark.get_xydata()  # One on the frame is shown whole.
        mark.set_clip_on(not (len(places) == 1 and axes.viewLim.contains(*places[0])))
    _set_axis(axes.xaxis, plot.xlog)
    _set_axis(axes.yaxis, plot.ylog)
    if plot.square:
        axes.set_aspect("equal", anchor="W" if plot.message else "C")
    if not plot.layers:
        axes.set_axis_off()
    if plot.message:
        frame = {"boxstyle": "round,pad=0.35", "fc": "white", "ec": GREY, "lw": 0.6}
        text = textwrap.fill(plot.message, 38, max_lines=8)
        canvas.text(
            box[0] + box[2],
            box[1] + box[3],
            text,
            ha="right",
            va="top",
            ma="left",
            size=8,
            bbox=frame,
        )
    return handles


def render(
    figure: Figure, palette: Palette, formats: tuple[str, ...] = ("png", "pdf")
) -> list[bytes]:
    """The same figure always gives the same bytes."""
    columns = figure.columns
    width, height = PLOT_SIZE[columns]
    cell = LEFT + width + RIGHT
    labels = [_legend_labels(plot) for plot in figure.plots]
    across = [_legend_columns(names, cell - 0.35) for names in labels]
    lines = [ceil(len(names) / count) for names, count in zip(labels, across, strict=True)]
    rows = [
        TOP + height + BOTTOM + LEGEND_LINE * max(lines[i : i + columns])
        for i in range(0, len(lines), columns)
    ]
    size = (columns * cell, sum(rows) + 0.06)

    with _ONE_AT_A_TIME, mpl.rc_context(), warnings.catch_warnings():
        mpl.rcdefaults()  # A user's own matplotlibrc must not change the results.
        mpl.rcParams.update(STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        canvas = Canvas(size)
        for i, plot in enumerate(figure.plots):
            left, top = (i % columns) * cell + LEFT, size[1] - sum(rows[: i // columns]) - TOP
            box = (left / size[0], (top - height) / size[1], width / size[0], height / size[1])
            handles = _draw_plot(canvas, plot, box, palette)
            title = f"({letter(i)}) {plot.title}" if len(figure.plots) > 1 else plot.title
            canvas.text(
                box[0], (top + 0.1) / size[1], textwrap.shorten(title, int(width * 15)), size=9.5
            )
            if handles:
                anchor = (
                    (left + width / 2 - 0.15) / size[0],
                    (top - height - BOTTOM + 0.07) / size[1],
                )
                canvas.legend(
                    handles,
                    labels[i],
                    loc="upper center",
                    bbox_to_anchor=anchor,
                    ncols=across[i],
                    borderaxespad=0,
                )
        files = [BytesIO() for _ in formats]
        for file, kind in zip(files, formats, strict=True):
            canvas.savefig(file, format=kind, metadata=NO_DATES[kind])
    return [file.getvalue() for file in files]

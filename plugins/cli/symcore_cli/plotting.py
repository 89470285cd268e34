"""The plot of `bench`. Only this needs matplotlib."""

import importlib
import io
import os
from collections.abc import Callable
from typing import Any, TypeAlias

import symcore as sc
from symcore_cli.files import check_new_file, write_new_file
from symcore_cli.output import format_seconds

Timings: TypeAlias = dict[str, dict[int, float]]
"""Seconds, by algorithm and size."""
Choices: TypeAlias = dict[int, str | None]
"""The algorithm that the policy chooses, by size."""

_FORMATS = ("svg", "png", "pdf")
_MARKERS = "osD^v<>PX*h"
_DASHES = ("-", "--", "-.", ":")
_MOST_TICKS = 10


def prepare_plot(path: str) -> Callable[[str, str, Timings, Choices], None]:
    """Return `draw(title, unit, timings, choices)`. What would keep it from working raises now."""
    file_format = os.path.splitext(path)[1][1:].lower()
    if file_format not in _FORMATS:
        raise sc.ArgumentError(f"the name of a plot ends in one of: .{', .'.join(_FORMATS)}")
    check_new_file(path)
    try:
        figures = importlib.import_module("matplotlib.figure")
    except ImportError:
        raise sc.ArgumentError("--plot needs matplotlib: `pip install matplotlib`") from None

    def draw(title: str, unit: str, timings: Timings, choices: Choices) -> None:
        if not any(timings.values()):
            raise sc.ArgumentError("there is nothing to plot, as no call ended in time")
        figure = figures.Figure(figsize=(9, 5.5), dpi=120, layout="constrained")
        figure.suptitle(title, parse_math=False, wrap=True)
        axes = figure.add_subplot(xscale="log", yscale="log")
        axes.set(xlabel=f"size, in {unit}", ylabel="time of one call (lower is faster)")
        axes.set_title(
            "An algorithm takes the top call; its inner calls follow the policy.", size=9
        )
        _draw_lines(axes, timings, choices)
        _label_sizes(axes, sorted({size for row in timings.values() for size in row}))
        _label_times(axes, [taken for row in timings.values() for taken in row.values()])
        axes.grid(alpha=0.3)
        figure.legend(loc="outside right center", handlelength=3.5, labelspacing=0.8)
        figure.savefig(image := io.BytesIO(), format=file_format)
        write_new_file(path, image.getvalue())

    return draw


def _draw_lines(axes: Any, timings: Timings, choices: Choices) -> None:
    """Vary colour, marker and dashes together, for print and for readers who miss a colour."""

    def end(name: str) -> tuple[int, float]:
        size = max(timings[name])
        return size, -timings[name][size]

    # The legend runs as the lines end: from the first to drop out down to the fastest.
    for number, name in enumerate(sorted(filter(timings.get, timings), key=end)):
        row = timings[name]
        marker, dashes = _MARKERS[number % len(_MARKERS)], _DASHES[number % len(_DASHES)]
        axes.plot(list(row), list(row.values()), marker=marker, linestyle=dashes, label=name)
    chosen = {n: row[n] for name, row in timings.items() for n in row if choices[n] == name}
    if chosen:
        ring = {"marker": "o", "markersize": 14, "fillstyle": "none", "color": "black"}
        axes.plot(list(chosen), list(chosen.values()), " ", label="the policy's choice", **ring)
    for name, row in timings.items():
        if not row:
            axes.plot([], [], " ", label=f"{name}: not timed")


def _label_sizes(axes: Any, sizes: list[int]) -> None:
    """Mark the measured sizes, less those whose numbers would run into each other."""
    ticks, least_ratio = sizes[:1], (sizes[-1] / sizes[0]) ** (1 / _MOST_TICKS)
    for size in sizes[1:]:
        if size >= 0.999 * least_ratio * ticks[-1]:
            ticks.append(size)
    axes.set_xticks(ticks, [str(size) for size in ticks])
    axes.set_xticks([], minor=True)


def _label_times(axes: Any, times: list[float]) -> None:
    """Mark round times. There are at least two, however close the measurements lie."""
    low, high = min(times) / 2.3, max(times) * 2.3
    steps = (1, 2, 5) if high < 1000 * low else (1,)
    ticks = [step * 10.0**power for power in range(-9, 6) for step in steps]
    ticks = [tick for tick in ticks if low <= tick <= high]
    axes.set_yticks(ticks, [format_seconds(tick).replace("us", "µs") for tick in ticks])
    axes.tick_params(axis="y", which="minor", labelleft=False)
    axes.set_ylim(low, high)

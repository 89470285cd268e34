"""The plot of `bench`. Only this needs matplotlib."""

import importlib
import io
import os
from collections.abc import Callable
from typing import TypeAlias

import symcore as sc
from symcore_cli.files import check_new_file, write_new_file

Timings: TypeAlias = dict[str, dict[int, float]]
"""Seconds, by algorithm and size."""

_FORMATS = ("svg", "png", "pdf")
_MARKERS = "osD^v<>PX*h"


def prepare_plot(path: str) -> Callable[[str, Timings], None]:
    """Return `draw(title, timings)`. Whatever would keep it from working is raised now."""
    file_format = os.path.splitext(path)[1][1:].lower()
    if file_format not in _FORMATS:
        raise sc.ArgumentError(f"the name of a plot ends in one of: .{', .'.join(_FORMATS)}")
    check_new_file(path)
    try:
        figures = importlib.import_module("matplotlib.figure")
    except ImportError:
        raise sc.ArgumentError("--plot needs matplotlib: `pip install matplotlib`") from None

    def draw(title: str, timings: Timings) -> None:
        if not any(timings.values()):
            raise sc.ArgumentError("there is nothing to plot, as no call ended in time")
        figure = figures.Figure(figsize=(8, 5), layout="constrained")
        axes = figure.add_subplot(xlabel="size", ylabel="seconds", yscale="log")
        axes.set_xscale("log", base=2)
        axes.set_title(sc.shorten(title), parse_math=False)
        axes.grid(alpha=0.3)
        for number, (name, row) in enumerate(timings.items()):
            if row:
                marker = _MARKERS[number % len(_MARKERS)]
                axes.plot(list(row), list(row.values()), marker=marker, label=name)
        figure.legend(loc="outside right upper")
        figure.savefig(image := io.BytesIO(), format=file_format)
        write_new_file(path, image.getvalue())

    return draw

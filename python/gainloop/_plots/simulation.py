"""A simulated run beside its optimum."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from gainloop._checks import Array
from gainloop._plots.canvas import add_legends, drawable, finish, line_style, new_figure
from gainloop._plots.labels import axis_labels, legend_labels, time_label

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_simulation(
    outputs: tuple[list[str], Array, Array],
    inputs: tuple[list[str], Array, Array],
    tracking_error: Array,
    target: Array | None = None,
    *,
    dt: float | None,
    time_unit: str | None,
    diverged: bool,
) -> Figure:
    """`outputs` and `inputs` each hold the channels' names, their values and their optima.

    With a `target`, the last panel has the outputs' distance from it.
    """
    figure = new_figure(9, 7.5)
    top, middle, bottom = figure.subplots(3, 1, sharex=True)
    time = np.arange(len(tracking_error)) * (dt or 1)
    for axes, label, names, signal, best in (
        (top, "outputs", *outputs),
        (middle, "inputs", *inputs),
    ):
        for i, name in enumerate(legend_labels(names)):
            (line,) = axes.plot(
                time, drawable(signal[:, i]), lw=1.3, label=name, **line_style(i, len(time))
            )
            axes.plot(time, best[:, i], "--", color=line.get_color(), lw=1)
        finish(axes, label)
    top.set_title(
        "The loop diverged" if diverged else "Closed loop (solid) and true optimum (dashed)"
    )
    if target is None:
        bottom.plot(time, drawable(tracking_error), "k", lw=1.3)
        bottom.set_yscale("log" if tracking_error.max() > 0 else "linear")
    else:
        for i, line in enumerate(top.plot(time, target, "k:", lw=1.3)):
            line.set_label("_" if i else "target")
            error = drawable(outputs[1][:, i] - target[:, i])
            bottom.plot(time, error, lw=1.3, **line_style(i, len(time)))
    bottom.set_xlabel(time_label(dt, time_unit))
    finish(bottom, "tracking error" if target is None else "output - target")
    add_legends(figure, {"outputs": top, "inputs": middle})
    return figure


def plot_comparison(names: list[str], runs: dict[str, Array], optimum: Array) -> Figure:
    """A panel for each channel, with a line for each run. The channels fill two rows."""
    figure = new_figure(10, 6)
    panels = figure.subplots(2, -(-len(names) // 2), sharex=True, squeeze=False)
    for i, (axes, name) in enumerate(zip(panels.flat, axis_labels(names), strict=False)):
        for label, signal in runs.items():
            axes.plot(signal[:, i], lw=1.5, label=label)
        axes.plot(optimum[:, i], "k--", lw=1, label="true optimum")
        finish(axes, name)
    for axes in panels[-1]:
        axes.set_xlabel(time_label(None))
    panels[0, 0].legend(frameon=False)
    return figure

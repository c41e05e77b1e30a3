"""A fit beside its log, and its step responses."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from gainloop._checks import Array
from gainloop._plots.canvas import (
    add_legends,
    drawable,
    finish,
    fits_beside,
    legend_beside,
    line_style,
    new_figure,
)
from gainloop._plots.labels import axis_labels, legend_labels, time_label

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from gainloop._data.trace import Trace
    from gainloop._models.dynamics import StepResponse

_MOST_OUTPUTS = 6
_MOST_OVERLAID_INPUTS = 8


def plot_fit(
    trace: Trace,
    response: StepResponse | None,
    *,
    inputs: list[str],
    outputs: list[str],
    dt: float | None,
    time_unit: str | None,
    warnings: int,
    response_span: float = 0,
) -> Figure:
    shown = min(len(outputs), _MOST_OUTPUTS)
    heights = [2.3] * (shown + 1) + [float(np.clip(0.2 * len(inputs), 2.3, 7))]
    widths = (3, 2) if response else (3,)
    figure = new_figure(13 if response else 10, sum(heights) + 0.5)
    grid = figure.add_gridspec(
        len(heights), len(widths), width_ratios=widths, height_ratios=heights
    )
    gaps = np.flatnonzero(np.diff(trace.run)) + 1  # lines must not join one run to the next
    time, predicted = np.insert(trace.time, gaps, np.nan), drawable(trace.predicted)

    bottom = figure.add_subplot(grid[-1, 0])
    labels = legend_labels(inputs)
    _draw_inputs(
        bottom, time, np.insert(np.hstack([trace.u, trace.d]), gaps, np.nan, axis=0), labels
    )
    bottom.set_xlabel(time_label(dt, time_unit))
    for i, name in enumerate(axis_labels(outputs)[:shown]):
        axes = figure.add_subplot(grid[i, 0], sharex=bottom)
        axes.plot(trace.time, trace.y[:, i], ".", color="0.55", ms=2.5, label="measured")
        axes.plot(time, np.insert(predicted[:, i], gaps, np.nan), "C3", lw=1.2, label="predicted")
        reach = float(np.ptp(trace.y[:, i]))
        _keep_in_view(axes, trace.y[:, i].min() - reach, trace.y[:, i].max() + reach)
        finish(axes, name)
        legend_beside(axes)
        if i == 0:
            axes.set_title("The log, and what the fit predicts from the inputs")
        if response:
            steps = figure.add_subplot(grid[i, 1])
            _draw_steps(steps, response, i, labels, response_span)
            finish(steps, name)
            if fits_beside(bottom):  # Otherwise the legend of the inputs serves every panel.
                legend_beside(steps)
            if i == 0:
                steps.set_title("Response to a unit step, with 95% band")
            if i == shown - 1:
                steps.set_xlabel(time_label(dt, time_unit))
    residuals = figure.add_subplot(grid[shown, 0], sharex=bottom)
    _draw_residuals(residuals, trace.time, trace.y[:, :shown], predicted[:, :shown])
    add_legends(figure, {"inputs" + ", and the step responses from them" * bool(response): bottom})

    remarks = [f"First {shown} of {len(outputs)} outputs."] * (shown < len(outputs))
    remarks += [
        f"Warnings: {warnings}; print the {'fit' if response else 'result'} to read them."
    ] * bool(warnings)
    if remarks:
        figure.suptitle(" ".join(remarks), color="C3")
    return figure


def plot_step_response(
    response: StepResponse, inputs: list[str], outputs: list[str], time_name: str, span: float
) -> Figure:
    columns = int(np.ceil(np.sqrt(len(outputs) / 2)))
    rows = -(-len(outputs) // columns)
    figure = new_figure(3 + 4.5 * columns, 1 + 2.3 * rows)
    figure.suptitle("Response to a unit step, with 95% band")
    labels = legend_labels(inputs)
    for i, name in enumerate(axis_labels(outputs)):
        axes = figure.add_subplot(rows, columns, i + 1)
        _draw_steps(axes, response, i, labels, span)
        finish(axes, name)
        if i >= len(outputs) - columns:
            axes.set_xlabel(time_name)
    add_legends(figure, {"steps": figure.axes[columns - 1]})
    return figure


def _keep_in_view(axes: Any, least: float, most: float) -> None:
    """A prediction that runs away leaves the panel, and does not flatten the readings."""
    low, high = axes.get_ylim()
    if max(low, least) < min(high, most):
        axes.set_ylim(max(low, least), min(high, most))


def _draw_residuals(axes: Any, time: Array, y: Array, predicted: Array) -> None:
    """Several outputs get a lane each, from the top down, and each lane its own scale."""
    reaches = np.ptp(y, axis=0)
    residuals = np.where(np.abs(y - predicted) <= reaches, y - predicted, np.nan)
    lanes = -np.arange(y.shape[1])
    if len(lanes) > 1:
        sizes = np.fmax.reduce(np.abs(residuals), axis=0, initial=0)
        residuals = 0.45 * residuals / np.where(sizes > 0, sizes, 1) + lanes
        axes.set_yticks(lanes, [f"±{size:.2g}" for size in sizes])
    axes.plot(time, residuals, ".", color="C3", ms=2)
    axes.hlines(lanes, time[0], time[-1], color="0.3", lw=0.6)
    finish(axes, "residual" if len(lanes) == 1 else "residuals, by output")


def _draw_inputs(axes: Any, time: Array, u: Array, labels: list[str]) -> None:
    """Many inputs would hide each other, so each then gets a lane, in the legend's order."""
    in_lanes = len(labels) > _MOST_OVERLAID_INPUTS
    if in_lanes:
        u = u - np.nanmin(u, axis=0)
        spans = np.nanmax(u, axis=0)
        u = 0.75 * u / np.where(spans > 0, spans, 1) - np.arange(len(labels))
        axes.set_yticks([])
    for j, label in enumerate(labels):
        axes.step(time, u[:, j], where="post", lw=1, label=label, **line_style(j, len(time)))
    finish(axes, "inputs, each to its own scale" if in_lanes else "inputs")


def _draw_steps(
    axes: Any, response: StepResponse, output: int, inputs: list[str], end: float
) -> None:
    time = np.append(response.time[response.time < end], end)
    for j, name in enumerate(inputs):
        value = np.interp(time, response.time, response.value[:, output, j])
        band = 1.96 * np.interp(time, response.time, response.stderr[:, output, j])
        (line,) = axes.plot(time, value, label=f"from {name}", **line_style(j, len(time)))
        if np.isfinite(band).all():
            axes.fill_between(
                time, value - band, value + band, color=line.get_color(), alpha=0.25, lw=0
            )
    axes.axhline(0, color="0.3", lw=0.6)

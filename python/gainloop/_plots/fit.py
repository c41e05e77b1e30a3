"""A fit beside its log, and its step responses."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from gainloop._data.trace import Trace
from gainloop._models.dynamics import StepResponse
from gainloop._plots.canvas import finish, new_figure, plain, time_label

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_OUTPUTS = 6


def plot_fit(
    trace: Trace,
    response: StepResponse,
    *,
    inputs: list[str],
    outputs: list[str],
    dt: float | None,
    time_unit: str | None,
    response_span: float,
    warnings: int,
) -> Figure:
    shown = min(len(outputs), _MOST_OUTPUTS)
    figure = new_figure(13, 2.3 * (shown + 1) + 0.5)
    grid = figure.add_gridspec(shown + 1, 2, width_ratios=(3, 2))
    gaps = np.flatnonzero(np.diff(trace.run)) + 1  # lines must not join one run to the next
    time = np.insert(trace.time, gaps, np.nan)

    bottom = figure.add_subplot(grid[shown, 0])
    for name, u in zip(inputs, trace.u.T, strict=True):
        bottom.step(time, np.insert(u, gaps, np.nan), where="post", lw=1, label=plain(name))
    bottom.set_xlabel(time_label(dt, time_unit))
    finish(bottom, "inputs")
    for i, name in enumerate(outputs[:shown]):
        axes = figure.add_subplot(grid[i, 0], sharex=bottom)
        axes.plot(trace.time, trace.y[:, i], ".", color="0.55", ms=2.5, label="measured")
        axes.plot(
            time, np.insert(trace.predicted[:, i], gaps, np.nan), "C3", lw=1.2, label="predicted"
        )
        finish(axes, plain(name))
        steps = figure.add_subplot(grid[i, 1])
        _draw_steps(steps, response, i, inputs, response_span)
        finish(steps, plain(name))
        if i == 0:
            axes.set_title("The log, and what the fit predicts from the inputs")
            steps.set_title("Response to a unit step, with 95% band")
    steps.set_xlabel(time_label(dt, time_unit))

    remarks = [f"First {shown} of {len(outputs)} outputs."] * (shown < len(outputs))
    remarks += [f"Warnings: {warnings}; print the fit to read them."] * bool(warnings)
    if remarks:
        figure.suptitle(" ".join(remarks), color="C3")
    return figure


def _draw_steps(
    axes: Any, response: StepResponse, output: int, inputs: list[str], end: float
) -> None:
    time = np.append(response.time[response.time < end], end)
    for j, name in enumerate(inputs):
        value = np.interp(time, response.time, response.value[:, output, j])
        band = 1.96 * np.interp(time, response.time, response.stderr[:, output, j])
        (line,) = axes.plot(time, value, label=f"from {plain(name)}")
        if np.isfinite(band).all():
            axes.fill_between(
                time, value - band, value + band, color=line.get_color(), alpha=0.25, lw=0
            )
    axes.axhline(0, color="0.3", lw=0.6)

"""A controller's plan against its targets and limits."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from gainloop._checks import Array
from gainloop._plots.canvas import finish, new_figure
from gainloop._plots.labels import axis_labels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_ROWS = 8
_NEAR = 2  # times the height of what is drawn, within which a limit is shown


class Channel(NamedTuple):
    name: str
    values: Array
    rest: float
    low: float
    high: float
    target: Array | None
    note: str


def plot_plan(time: Array, time_name: str, outputs: list[Channel], inputs: list[Channel]) -> Figure:
    """A panel for each channel: the outputs to the left of the inputs."""
    rows = min(max(len(outputs), len(inputs)), _MOST_ROWS)
    widths = [-(-len(channels) // rows) for channels in (outputs, inputs)]
    figure = new_figure(5 * min(sum(widths), 2) + 3 * (sum(widths) - 2), 1.2 + 1.9 * rows)
    grid = figure.subplots(rows, sum(widths), squeeze=False)
    looks: dict[str, Any] = {}
    for panels, channels, title in zip(
        np.hsplit(grid, widths[:1]), (outputs, inputs), ("outputs", "inputs"), strict=True
    ):
        panels[0, 0].set_title(title)
        labels = axis_labels([each.name for each in channels])
        for k, axes in enumerate(panels.T.flat):
            if k >= len(channels):
                axes.set_axis_off()
                continue
            _draw(axes, time, channels[k], is_input=channels is inputs)
            note = channels[k].note
            finish(axes, labels[k] + f"\n({note})" * bool(note))
            if k == len(channels) - 1 or k % rows == rows - 1:
                axes.set_xlabel(time_name)
            looks |= dict(zip(*reversed(axes.get_legend_handles_labels()), strict=True))
    figure.legend(looks.values(), looks, loc="outside lower center", ncols=4, frameon=False)
    return figure


def _draw(axes: Any, time: Array, channel: Channel, is_input: bool) -> None:
    style = "steps-post" if is_input else "default"
    axes.plot(time, channel.values, "C0", lw=1.5, drawstyle=style, label="plan")
    axes.plot(time[-1:].sum(), channel.rest, "C0o", ms=5, label="at rest")
    if channel.target is not None and np.isfinite(channel.target).any():
        axes.plot(time, channel.target, "k:", lw=1.3, label="target")
    low, high = axes.get_ylim()
    if high - low < (least := 0.02 * max(abs(low), abs(high))):  # rounding is not worth a scale
        low, high = (low + high - least) / 2, (low + high + least) / 2
        axes.update_datalim([(0, low), (0, high)])
        axes.autoscale_view()
    reach = _NEAR * (high - low)
    for limit in channel.low, channel.high:
        if np.isfinite(limit) and (
            low - reach <= limit <= high + reach or channel.note == "broken"
        ):
            axes.axhline(limit, color="C3", ls="--", lw=1, label="limit")
    axes.ticklabel_format(axis="y", useOffset=False)

"""A log's signals against time."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._plots.canvas import add_legends, drawable, finish, line_style, new_figure
from gainloop._plots.labels import legend_labels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Panel = tuple[list[str], Array, Array | None, str]
"""The channels' names and values, their dashed companions, and what those are."""


def plot_log(
    time: Array, time_name: str, panels: dict[str, Panel], stretches: dict[str, NDArray[np.bool_]]
) -> Figure:
    """`stretches` are shaded where they are true."""
    figure = new_figure(10, 1 + 2.6 * len(panels))
    rows = dict(zip(panels, figure.subplots(len(panels), sharex=True), strict=True))
    for title, (names, values, companions, meaning) in panels.items():
        axes = rows[title]
        for i, name in enumerate(legend_labels(names)):
            style = line_style(i, len(time))
            is_read = ~np.isnan(values[:, i])
            shown = is_read if is_read.mean() < 0.5 else slice(None)  # a sensor that reports seldom
            axes.plot(time[shown], drawable(values[shown, i]), lw=1.2, label=name, **style)
            if companions is not None:
                axes.plot(time, drawable(companions[:, i]), "--", color=style["color"], lw=1)
        if companions is not None:
            axes.plot([], [], "k--", lw=1, label=meaning)
        for (label, is_marked), color in zip(stretches.items(), ("C1", "C3"), strict=False):
            _shade(axes, time, is_marked, label, color)
        finish(axes, title)
    axes.set_xlabel(time_name)
    add_legends(figure, rows)
    return figure


def _shade(axes: Any, time: Array, is_marked: NDArray[np.bool_], label: str, color: str) -> None:
    if not is_marked.any():
        return
    ends = np.append(time, time[-1] + (time[-1] - time[0]) / max(len(time) - 1, 1))
    edges = ends[np.flatnonzero(np.diff(is_marked, prepend=False, append=False))].reshape(-1, 2)
    spans = [(start, end - start) for start, end in edges]
    options = {"facecolor": color, "alpha": 0.18, "transform": axes.get_xaxis_transform()}
    limits = axes.get_ylim()
    axes.broken_barh(spans, (0, 1), label=label, **options)
    axes.set_ylim(limits)

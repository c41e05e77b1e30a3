"""A figure to draw on, and line styles and legends for any number of channels."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKERS = ("", "o", "s", "^", "x", "D", "v", "+", "*", "P")
_MOST_ENTRIES_BESIDE = 8
_LONGEST_LABEL_BESIDE = 24


def require_matplotlib() -> None:
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise GainloopError(
            "Plots need Matplotlib. Install gainloop with its `plot` extra, or run: pip install "
            "matplotlib"
        ) from None


def new_figure(width: float, height: float) -> Figure:
    """Known to pyplot, so that ``pyplot.show()`` and notebooks display it."""
    require_matplotlib()
    from matplotlib import pyplot

    return pyplot.figure(figsize=(width, height), layout="constrained")


def line_style(channel: int, points: int) -> dict[str, Any]:
    """A look that no other channel has. Each time the colours run out, the marker changes."""
    from matplotlib import rcParams

    colors = rcParams["axes.prop_cycle"].by_key().get("color", ["k"])
    lap, color = divmod(channel, len(colors))
    spacing = max(1, points // 8)
    return {
        "color": colors[color],
        "marker": _MARKERS[lap] if lap < len(_MARKERS) else f"${lap}$",
        "markersize": 4 if lap < len(_MARKERS) else 8,
        "markevery": (spacing * (channel % 7) // 7, spacing),
    }


def drawable(values: Array) -> Array:
    return np.where(np.abs(values) < 1e100, values, np.nan)


def finish(axes: Any, label: str) -> None:
    axes.set_ylabel(label, **({"fontsize": "small"} if "\n" in label else {}))
    axes.grid(alpha=0.3)


def fits_beside(axes: Any) -> bool:
    """Whether the legend is small enough to stand beside its axes without squeezing them."""
    labels = axes.get_legend_handles_labels()[1]
    return len(labels) <= _MOST_ENTRIES_BESIDE and all(
        len(label) <= _LONGEST_LABEL_BESIDE for label in labels
    )


def legend_beside(axes: Any) -> None:
    axes.legend(fontsize="small", loc="upper left", bbox_to_anchor=(1, 1), frameon=False)


def add_legends(figure: Any, panels: dict[str, Any]) -> None:
    """A legend for each of the axes in `panels`. Call it once for a figure.

    Large legends go below the plots, under their key in `panels`. The figure grows to hold them.
    """
    width, height = figure.get_size_inches()
    below, placed = 0.0, []  # Sizes are in inches.
    for title, axes in reversed(panels.items()):
        if fits_beside(axes):
            legend_beside(axes)
            continue
        handles, labels = axes.get_legend_handles_labels()
        options = {
            "title": title,
            "alignment": "left",
            "fontsize": "small",
            "frameon": False,
            "loc": "lower left",
        }
        one_column = figure.legend(handles, labels, **options)
        column_width = one_column.get_window_extent().width / figure.dpi + 0.2
        one_column.remove()
        least_columns = 1 if len(labels) <= _MOST_ENTRIES_BESIDE else 2
        width = max(width, least_columns * column_width + 0.3)
        columns = max(least_columns, int((width - 0.3) / column_width))
        legend = figure.legend(handles, labels, ncols=columns, **options)
        placed.append((legend, below))
        below += legend.get_window_extent().height / figure.dpi + 0.1
    if below:
        total = height + below
        figure.set_size_inches(width, total)
        for legend, bottom in placed:
            legend.set_bbox_to_anchor((0.2 / width, bottom / total))
        # The gap between rows is a share of the figure's height, so it must not grow with it.
        layout = figure.get_layout_engine()
        layout.set(
            rect=(0, below / total, 1, height / total),
            hspace=layout.get()["hspace"] * height / total,
        )

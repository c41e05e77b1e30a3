"""A figure that follows a running loop."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._plots.canvas import drawable, finish, legend_beside, new_figure
from gainloop._plots.labels import axis_labels

_MOST_ROWS = 6
_REDRAW = 500  # milliseconds


class LivePlot:
    """A panel for each channel."""

    def __init__(self, names: list[str], has_target: list[bool]) -> None:
        columns = -(-len(names) // _MOST_ROWS)
        rows = -(-len(names) // columns)
        self.figure = new_figure(5 + 4 * columns, 1.2 + 1.6 * rows)
        grid = self.figure.subplots(rows, columns, sharex=True, squeeze=False)
        self._panels = list(grid.T.flat)[: len(names)]
        for axes in list(grid.T.flat)[len(names) :]:
            axes.remove()
        for axes, label, is_aimed in zip(self._panels, axis_labels(names), has_target, strict=True):
            axes.plot([], [], ".-", lw=1.2, markersize=3)
            if is_aimed:
                axes.plot([], [], "k--", lw=1, label="target")
                legend_beside(axes)
            axes.ticklabel_format(style="plain", axis="x")
            axes.ticklabel_format(useOffset=False)
            finish(axes, label)
        for axes in *self._panels[rows - 1 :: rows], self._panels[-1]:
            axes.tick_params(labelbottom=True)
            axes.set_xlabel("time (s)")

    def draw(self, time: Array, values: list[Array], targets: list[Array | None]) -> None:
        for axes, value, target in zip(self._panels, values, targets, strict=True):
            for line, signal in zip(axes.lines, (value, target), strict=False):
                line.set_data(([], []) if signal is None else (time, drawable(signal)))
            # A reading between two missing ones has no line, so it gets a dot.
            is_drawn = np.pad(np.isfinite(value), 1)
            axes.lines[0].set_markevery(is_drawn[1:-1] & ~is_drawn[:-2] & ~is_drawn[2:])
            axes.relim()
            axes.autoscale_view()

    def set_title(self, title: str) -> None:
        self.figure.suptitle(title.replace("$", r"\$"))
        self.figure.canvas.draw_idle()

    def show(self, name: str, update: Callable[[], None]) -> None:
        """Until the window is closed."""
        from matplotlib import pyplot

        if self.figure.canvas.required_interactive_framework is None:
            raise GainloopError(
                "No window can be opened here. Use a desktop with Tk or Qt, or save one picture "
                "with --plot FILE."
            )
        if self.figure.canvas.manager is not None:
            self.figure.canvas.manager.set_window_title(name)
        timer = self.figure.canvas.new_timer(interval=_REDRAW)
        timer.add_callback(update)
        timer.start()
        pyplot.show()

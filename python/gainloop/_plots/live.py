"""A figure that follows a running loop."""

from __future__ import annotations

from collections.abc import Callable

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._plots.canvas import drawable, finish, new_figure
from gainloop._plots.labels import axis_labels

_MOST_ROWS = 6
_REDRAW = 500  # milliseconds


class LivePlot:
    """A panel for each channel."""

    def __init__(self, names: list[str], has_target: list[bool]) -> None:
        rows = min(len(names), _MOST_ROWS)
        columns = -(-len(names) // rows)
        self.figure = new_figure(5 + 4 * columns, 1.2 + 1.6 * rows)
        grid = self.figure.subplots(rows, columns, sharex=True, squeeze=False)
        self._panels = list(grid.T.flat)[: len(names)]
        for axes, label, is_aimed in zip(self._panels, axis_labels(names), has_target, strict=True):
            axes.plot([], [], lw=1.2)
            if is_aimed:
                axes.plot([], [], "k--", lw=1, label="target")
                axes.legend(loc="upper left", fontsize="small")
            finish(axes, label)
        for axes in grid[-1]:
            axes.set_xlabel("time (s)")

    def draw(self, time: Array, values: list[Array], targets: list[Array | None]) -> None:
        for axes, *signals in zip(self._panels, values, targets, strict=True):
            for line, signal in zip(axes.lines, signals, strict=False):
                line.set_data(([], []) if signal is None else (time, drawable(signal)))
            axes.relim()
            axes.autoscale_view()

    def set_title(self, title: str) -> None:
        self.figure.suptitle(title.replace("$", r"\$"))
        self.figure.canvas.draw_idle()

    def show(self, update: Callable[[], None]) -> None:
        """Until the window is closed."""
        from matplotlib import pyplot

        if self.figure.canvas.required_interactive_framework is None:
            raise GainloopError(
                "No window can be opened here. Use a desktop with Tk or Qt, or save one picture "
                "with --plot FILE."
            )
        timer = self.figure.canvas.new_timer(interval=_REDRAW)
        timer.add_callback(update)
        timer.start()
        pyplot.show()

"""`gainloop watch`, also in a real window."""

import signal

import numpy as np
import pytest

import gainloop as gl
from gainloop._cli.watch import Tail
from gainloop._plots.live import LivePlot
from links.screen import Screen
from links.support import PATIENCE, wait_until

pytestmark = pytest.mark.slow


def test_the_window_follows_a_growing_file(tmp_path, start):
    screen, path = Screen(tmp_path, start), tmp_path / "log.csv"
    path.write_text("time,u,y\n")

    def add(times, values):
        with path.open("a") as file:
            file.writelines(f"{time},0,{y}\n" for time, y in zip(times, values, strict=True))

    def shows(*heights):
        """At the middles of equal parts of the curve."""
        line, places = screen.lowest_line(), (np.arange(len(heights)) + 0.5) / len(heights)
        seen = line[(places * len(line)).astype(int)] if len(line) else np.inf
        return np.allclose(seen, heights, atol=0.05, equal_nan=True)

    # A background job ignores Ctrl-C, and the window would inherit that.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    window = screen.watch(path)
    signal.signal(signal.SIGINT, previous)
    add(range(100), [20] * 50 + [30] * 50)
    wait_until(lambda: shows(0, 1))
    add(range(100, 150), [25] * 50)
    wait_until(lambda: shows(0, 1, 0.5))
    add(range(200, 250), [60] * 50)  # after a restart
    wait_until(lambda: shows(0, 0.25, 0.125, np.nan, 1))
    path.write_text("time,u,y\n")
    add(range(20), [30] * 10 + [20] * 10)
    wait_until(lambda: shows(1, 0))

    window.send_signal(signal.SIGINT)
    assert "Traceback" not in window.communicate(timeout=PATIENCE)[1]


def test_a_file_that_gets_other_columns_is_not_drawn_under_the_old_names(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("time,u,y\n0,1,2\n")
    tail = Tail(path, 10)
    path.write_text("time,y,u\n0,2,1\n1,2,1\n")
    with pytest.raises(gl.GainloopError, match="other columns"):
        tail.read()


def test_a_sensor_that_reports_seldom_is_visible():
    pyplot = pytest.importorskip("matplotlib.pyplot")
    plot, time = LivePlot(["y"], [False]), np.arange(50.0)
    plot.draw(time, [np.where(time % 10 == 0, time, np.nan)], [None])
    plot.figure.canvas.draw()
    pixels = np.asarray(plot.figure.canvas.buffer_rgba())
    pyplot.close(plot.figure)
    assert (pixels[..., :3] == (0x1F, 0x77, 0xB4)).all(axis=-1).sum() >= 5

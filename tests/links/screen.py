"""A virtual X screen, and what is on it."""

import os
import struct
import subprocess
import sys

import numpy as np
import pytest

from links.support import program


class Screen:
    def __init__(self, folder, start):
        """`start` is like `subprocess.Popen`. Skips the test if no window can be opened."""
        pytest.importorskip("matplotlib")
        pytest.importorskip("tkinter", reason="Tk is missing. On Debian: apt install python3-tk")
        options = "-displayfd 1 -nolisten tcp -nocursor -dpi 96 -screen 0 900x440x24 -fbdir"
        server = start([program("Xvfb", "xvfb"), *options.split(), folder], stdout=subprocess.PIPE)
        self._display = f":{int(server.stdout.readline())}"
        self._file, self._start = folder / "Xvfb_screen0", start

    def watch(self, path):
        """Matplotlib chooses its own backend, as it does for a user."""
        hidden = "MPLBACKEND", "WAYLAND_DISPLAY"
        environment = {name: value for name, value in os.environ.items() if name not in hidden}
        return self._start(
            [sys.executable, "-m", "gainloop", "watch", path],
            env=environment | {"DISPLAY": self._display},
            stderr=subprocess.PIPE,
        )

    def pixels(self):
        """As RGB. The file is an X window dump: a header, a colour map and the image."""
        dump = self._file.read_bytes()
        header = struct.unpack_from(">25I", dump)
        start, width, height = header[0] + 12 * header[19], header[4], header[5]
        image = np.frombuffer(dump, ">u4" if header[7] else "<u4", width * height, start)
        return (image.reshape(height, width, 1) >> np.array([16, 8, 0])).astype(np.uint8)

    def lowest_line(self):
        """The curve in the lower of two panels, from left to right and from 0 to 1.

        It is NaN where the curve is broken, and empty if there is none.
        """
        red, _, blue = np.split(self.pixels(), 2)[1][::-1].transpose(2, 0, 1).astype(int)
        is_line = blue - red > 60
        height = np.where(is_line.any(axis=0), is_line.argmax(axis=0), np.nan)
        drawn = np.flatnonzero(np.isfinite(height))
        if len(drawn) < 300:
            return np.array([])
        height = height[drawn[0] : drawn[-1] + 1] - np.nanmin(height)
        return height / max(np.nanmax(height), 1)

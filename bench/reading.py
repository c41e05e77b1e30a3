"""CPU time of `read_log` on long text files, beside `numpy.loadtxt`, and on wide ones."""

from __future__ import annotations

import argparse
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

import gainloop as gl

INPUTS, OUTPUTS = ["u1", "u2", "u3"], ["y1", "y2", "y3", "y4"]
HEADER = ",".join(["t", *INPUTS, *OUTPUTS]) + "\n"


def tables(rows: int) -> Iterator[tuple[str, str]]:
    """A name and the text of each file."""
    rng = np.random.default_rng(0)
    u = np.repeat(rng.uniform(0, 100, (rows // 50 + 1, 3)), 50, axis=0)[:rows]
    signals = np.hstack([u, rng.normal(50, 5, (rows, 4))]).tolist()
    cells = [("{:.2f}," * 3 + "{:.4f}," * 3 + "{:.4f}").format(*row) for row in signals]

    def table(times: list[str]) -> str:
        lines = (f"{t},{row}\n" for t, row in zip(times, cells, strict=True))
        return HEADER + "".join(lines)

    seconds = [f"{k / 10:.1f}" for k in range(rows)]
    yield "plain", table(seconds)
    yield "CR LF", table(seconds).replace("\n", "\r\n")
    full = "".join(("{:.18e}," * 7 + "{:.18e}\n").format(k, *row) for k, row in enumerate(signals))
    yield "numpy.savetxt", HEADER + full
    yield "jitter", table([f"{t:.4f}" for t in (np.arange(rows) + rng.normal(0, 0.01, rows)) / 10])
    yield "decimal commas", table(seconds).replace(",", ";").replace(".", ",")
    stamps = np.datetime64("2024-03-01") + np.arange(rows) * np.timedelta64(100, "ms")
    yield "ISO stamps", table(stamps.astype(str).tolist())
    for k in range(2500, rows, 5000):
        cells[k] = cells[k].rsplit(",", 4)[0] + ",,,,"
    yield "missing cells", table(seconds)


def cpu_time(call: Callable[[], object], repeats: int) -> float:
    """The least of `repeats` calls."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        call()
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", gl.GainloopWarning)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "log.csv"
        for name, text in tables(arguments.rows):
            path.write_bytes(text.encode())
            calls: dict[str, Callable[[], object]] = {
                name: partial(gl.read_log, path, INPUTS, OUTPUTS, "t")
            }
            if name in ("plain", "numpy.savetxt"):
                calls["  by loadtxt"] = partial(np.loadtxt, path, delimiter=",", skiprows=1)
            for label, call in calls.items():
                seconds = cpu_time(call, arguments.repeats)
                print(f"{label:16}{len(text) / 1e6:4.0f} MB{seconds:7.2f} s")
        for width in (100, 1000):
            names = [f"c{i}" for i in range(width)]
            values = np.random.default_rng(0).normal(size=(1000, width))
            np.savetxt(path, values, "%.4f", ",", header=",".join(names), comments="")
            seconds = cpu_time(partial(gl.read_log, path, names[:1], names[1:]), arguments.repeats)
            print(f"{f'{width} columns':16}{path.stat().st_size / 1e6:4.0f} MB{seconds:7.2f} s")


if __name__ == "__main__":
    main()

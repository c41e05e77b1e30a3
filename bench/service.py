"""How late `run` is at 1 kHz on the real clock, beside a bare loop; and its memory over ten million
steps. Run it on an idle machine, with Linux or macOS."""

from __future__ import annotations

import argparse
import copy
import resource
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np

import gainloop as gl
from bare_loop import PERIOD, Bench, bare_loop, holding

STEPS, LONG_RUN = 4100, 10_000_000  # three checkpoints; and about three hours at 1 kHz


def write_times(controller: gl.Controller, options: dict | None) -> np.ndarray:
    """In seconds after the loop's first tick. Without `options` it is the bare loop."""
    reads, writes, y = [], [], np.zeros(len(controller.outputs))

    def read() -> np.ndarray:
        reads.append(time.monotonic())
        return y

    arguments = copy.copy(controller), read, lambda _: writes.append(time.monotonic())
    if options is None:
        start = bare_loop(*arguments, time, STEPS)[0][0]
    else:
        history = gl.run(*arguments, safe_input=0, steps=STEPS, **options).history
        start = np.min(reads - history.time)  # no read comes before its step's time
    return np.array(writes[1:STEPS]) - start


def punctuality(rounds: int, folder: Path) -> None:
    """The loops take turns. A write that is over a period late shows as a skipped tick."""
    saving = {"checkpoint": folder / "controller.json", "append": True}
    print("| Loop at 1 kHz | Median, us | p99 | p99.9 | Ticks skipped |\n|---|---|---|---|---|")
    for channels in (2, 10):
        controller = holding("predictive", channels)
        loops = {
            "bare loop": None,
            "`run`": {},
            "`run`, with a file and checkpoints": {**saving, "path": folder / f"{channels}.csv"},
        }
        times: dict[str, list[np.ndarray]] = {name: [] for name in loops}
        for _ in range(rounds):
            for name, options in loops.items():
                times[name].append(write_times(controller, options))
        for name, runs in times.items():
            late = np.percentile(np.concatenate(runs) % PERIOD * 1e6, [50, 99, 99.9])
            skipped = sum(int(each[-1] / PERIOD) - len(each) for each in runs)
            cells = " | ".join(f"{each:.0f}" for each in late)
            print(f"| {channels}x{channels}, {name} | {cells} | {skipped} |", flush=True)


def peak_memory() -> float:
    """In MB."""
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def memory(folder: Path) -> None:
    """With a file and checkpoints, a sensor that drops out, and a link that fails now and then."""
    bench, steps, peaks = Bench(), 0, []

    def read() -> object:
        nonlocal steps
        steps += 1
        if steps % (LONG_RUN // 10) == 0:
            peaks.append(peak_memory())
        if steps % 10_007 == 0:
            raise ConnectionError
        return [bench.u[0], np.nan] if steps % 211 == 0 else bench.u

    files = {"path": folder / "long.csv", "checkpoint": folder / "long.json"}
    options = {"steps": LONG_RUN, "clock": bench, "keep": 10_000, "tolerate": OSError, **files}
    gl.run(holding("predictive"), read, bench.write, safe_input=0, **options)
    print("Peak memory after each million steps, MB:", *(f"{each:.1f}" for each in peaks))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["punctuality", "memory"])
    parser.add_argument("--rounds", type=int, default=5, help="of four seconds for each loop")
    arguments = parser.parse_args()
    warnings.showwarning = lambda *_: None  # unlike a filter, this leaves what Python remembers
    with tempfile.TemporaryDirectory() as folder:
        if arguments.what == "memory":
            memory(Path(folder))
        else:
            punctuality(arguments.rounds, Path(folder))


if __name__ == "__main__":
    main()

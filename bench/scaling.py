"""Time and extra memory of the default fit, 3x3, as the log grows. Linux only."""

from __future__ import annotations

import time
from pathlib import Path

import numpy as np
from scipy import signal

import gainloop as gl

GAIN = np.eye(3) + 0.3


def megabytes(field: str) -> float:
    return int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0]) / 1000


def main() -> None:
    random = np.random.default_rng(0)
    print("| Samples | Time | Extra memory | Error |\n|---|---|---|---|")
    for samples in (10**5, 10**6, 10**7):
        u = random.normal(size=(samples // 20, 3)).repeat(20, axis=0)
        y = signal.lfilter([0, 0.1], [1, -0.9], u @ GAIN.T, axis=0) + random.normal(0, 0.1, u.shape)
        Path("/proc/self/clear_refs").write_text("5")  # resets this process's peak
        before, start = megabytes("VmRSS"), time.perf_counter()
        error = np.linalg.norm(gl.estimate_gain(u, y).gain - GAIN) / np.linalg.norm(GAIN)
        seconds, extra = time.perf_counter() - start, megabytes("VmHWM") - before
        print(f"| {samples:,} | {seconds:.2f} s | {extra:.0f} MB | {error:.0e} |")


if __name__ == "__main__":
    main()

"""The 133 processes on which Åström and Hägglund derived their PID tuning rules.

K. J. Åström and T. Hägglund, "Revisiting the Ziegler-Nichols step response method for PID
control", Journal of Process Control 14 (2004). The values are from a transcription, and were not
checked against the paper itself. Every gain is 1 here, and the sample times are ours.
"""

from __future__ import annotations

from collections.abc import Iterator

from trial_plants import Path, TrialPlant

SAMPLES = 40  # in a process's mean response time, or in an integrator's ramp time

FAMILIES = {
    "P1": "a lag and a dead time",
    "P2": "two equal lags and a dead time",
    "P3": "three lags",
    "P4": "three to eight equal lags",
    "P5": "four ever shorter lags",
    "P6": "an integrator, a lag and a dead time",
    "P7": "two lags and a dead time",
    "P8": "an inverse response",
    "P9": "a lag and a damped resonance",
}


def _processes() -> Iterator[tuple[str, Path]]:
    times = (0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.3, 1.5, 2, 4, 6, 8, 10, 20, 50, 100, 200)
    delays = (0.01, 0.02, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 1)
    for time in (*times, 500, 1000):
        yield f"P1 T={time}", Path(1, [time], delay=1)
    for time in (0.01, *times, 500):
        yield f"P2 T={time}", Path(1, [time, time], delay=1)
    for time in (0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 2, 5, 10):
        yield f"P3 T={time}", Path(1, [1, time, time])
    for order in range(3, 9):
        yield f"P4 n={order}", Path(1, [1] * order)
    for ratio in _tenths(9):
        yield f"P5 a={ratio}", Path(1, [ratio**power for power in range(4)])
    for delay in delays:
        yield f"P6 L={delay}", Path(1, [1 - delay], delay=delay, ramp_time=4)
    for time in (1, 2, 5, 10):
        for delay in delays:
            yield f"P7 T={time} L={delay}", Path(1, [time, 1 - delay], delay=delay)
    for zero in _tenths(11):
        yield f"P8 a={zero}", Path(1, [1, 1, 1], lead=-zero)
    for time in _tenths(10):
        yield f"P9 T={time}", Path(1, [1], resonance=(time, 0.7))


def _tenths(count: int) -> list[float]:
    return [(k + 1) / 10 for k in range(count)]


def _response_time(path: Path) -> float:
    time, damping = path.resonance or (0, 0)
    return path.ramp_time or sum(path.lags) + 2 * damping * time + path.delay - path.lead


BATCH = [
    TrialPlant(name, [[path]], _response_time(path) / SAMPLES, hold=SAMPLES, phase=300)
    for name, path in _processes()
]

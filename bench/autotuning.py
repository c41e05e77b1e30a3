"""`autotune` beside a relay test, and on harder plants. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import copy
import warnings
from collections.abc import Callable

import numpy as np
from scipy import optimize
from tqdm import tqdm

import gainloop as gl
from tables import header, row
from unknown_plants import KINDS, LIMITS, Process, random_process

RELAY, CYCLES = 0.4, 3  # a tenth of the input's range; cycles after the first
Law = Callable[[float, float], float]  # from the target and the reading to the input


def autotuned(rig: Process, **options: object) -> gl.AutotuneResult:
    options = LIMITS | {"safe_input": [0] * len(rig.u), "progress": False} | options
    return gl.autotune(rig.read, rig.write, period=1, clock=rig, **options)


def relay_test(rig: Process, sign: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Inputs, readings and the times of upward switches. It is told the plant's sign and noise."""
    level, rows, ups = RELAY, [], []
    while len(ups) <= CYCLES and len(rows) < 100_000:
        y = sign * rig.read()[0]
        if level * y > RELAY * 3 * rig.noise:
            level = -level
            ups += [len(rows)] * (level > 0)
        rows.append((level, y))
        rig.write([level])
        rig.sleep(1)
    return *np.array(rows).T, np.array(ups)


def pid(gain: float, integral_time: float, derivative_time: float = 0) -> Law:
    """With the derivative on a filtered reading, and no wind-up."""
    state = {"integral": 0.0, "seen": 0.0}

    def step(target: float, y: float) -> float:
        slope = (y - state["seen"]) / (1 + derivative_time / 10)
        state["seen"] += slope
        wanted = state["integral"] + gain * (target - y - derivative_time * slope)
        u = min(max(wanted, LIMITS["u_min"]), LIMITS["u_max"])
        state["integral"] += (gain * (target - y) + u - wanted) / max(integral_time, 1)
        return u

    return step


def ziegler_nichols(u: np.ndarray, y: np.ndarray, ups: np.ndarray) -> tuple[float, ...]:
    period, ultimate = np.diff(ups).mean(), 8 * RELAY / np.pi / np.ptp(y[ups[0] :])
    return 0.6 * ultimate, period / 2, period / 8


def simc(u: np.ndarray, y: np.ndarray, ups: np.ndarray) -> tuple[float, ...]:
    """Skogestad's PI, for the lag with dead time that fits the relay test best."""
    moves, period = np.diff(u, prepend=0), np.diff(ups).mean()
    ages = np.arange(len(u))[:, None] - np.flatnonzero(moves)

    def misfit(logs: np.ndarray) -> np.ndarray:
        gain, lag, delay = np.exp(logs)
        return -gain * np.expm1(-np.maximum(ages - delay, 0) / lag) @ moves[moves != 0] - y

    starts = np.log([[np.ptp(y) / RELAY, period * share, period / 4] for share in (0.1, 1)])
    fits = [optimize.least_squares(misfit, start, bounds=(-12, 12)) for start in starts]
    gain, lag, delay = np.exp(min(fits, key=lambda fit: fit.cost).x) + np.array([0, 0, 0.5])
    return lag / gain / (2 * delay), min(lag, 8 * delay)


def score(rig: Process, gain: float, law: Callable[[], Law]) -> tuple[float, float]:
    """The mean error after a target and then a load, and the input's jitter at rest."""
    steps, errors, resting = int(10 * rig.pace), [], copy.deepcopy(rig)
    rig, step = copy.deepcopy(rig), law()
    for k in range(2 * steps):
        rig.load = -0.2 / max(abs(gain), 0.5) * np.sign(gain) * (k >= steps)
        errors.append(abs(rig.y[0] - 0.25))
        rig.write([step(0.25, rig.read()[0])])
        rig.sleep(1)
    step = law()
    for _ in range(steps):
        resting.write([step(0, resting.read()[0])])
        resting.sleep(1)
    return float(np.mean(errors)), float(np.sqrt(np.mean(np.square(resting.writes))))


def duel(kind: str, seed: int) -> list[tuple[float, ...]]:
    """Time, excursion, error and jitter: of autotune, Ziegler and Nichols, and SIMC."""
    fresh = random_process(kind, seed)[0]
    ours, theirs, stepped = (copy.deepcopy(fresh) for _ in range(3))
    gain = stepped.rest(1, 8 * fresh.pace).y[0]
    controller = autotuned(ours).controller

    def predictive() -> Law:
        own = copy.deepcopy(controller)
        own.reset(0)
        return lambda target, y: (own.set_target(target), own.step(y)[0])[1]

    rows = [(ours.now / fresh.pace, ours.highest, *score(fresh, gain, predictive))]
    sign = np.sign(gain)
    test = relay_test(theirs, sign)
    for rule in ziegler_nichols, simc:
        strength, *times = rule(*test)
        result = score(fresh, gain, lambda k=sign * strength, times=times: pid(k, *times))
        rows.append((theirs.now / fresh.pace, theirs.highest, *result))
    return rows


def beside_a_relay(seeds: range) -> None:
    kinds = "lags", "inverse response", "integrator"
    rows = np.array([duel(kind, seed) for seed in tqdm(seeds, leave=False) for kind in kinds])
    rows[:, :, 2] /= rows[:, :1, 2]
    header("Method", "Time", "Largest excursion", "Error / autotune's", "Jitter")
    for name, own in zip(
        ("`autotune`", "Relay, Ziegler-Nichols", "Relay, SIMC"), rows.swapaxes(0, 1), strict=True
    ):
        row(name, *(f"{np.median(each):.2g} ({each.max():.3g})" for each in own.T))


def attempt(kind: str, seed: int) -> tuple[Process, gl.AutotuneResult | gl.GainloopError]:
    """The plant after its experiment, and the result or the error."""
    rig, options = random_process(kind, seed)
    try:
        return rig, autotuned(rig, **options)
    except gl.GainloopError as error:
        return rig, error


def on_harder_plants(seeds: range) -> None:
    def listed(happened: np.ndarray) -> str:
        named = ", ".join(f"seed {seeds[k]}" for k in np.flatnonzero(happened))
        return named or "none"

    header("Plant", "Time", "Largest excursion", "Broke a limit", "No controller")
    for kind in KINDS:
        attempts = (attempt(kind, seed) for seed in tqdm(seeds, desc=kind, leave=False))
        took, highest, refused = np.transpose(
            [(rig.now / rig.pace, rig.highest, isinstance(end, Exception)) for rig, end in attempts]
        )
        times = f"{np.median(took):.0f} ({took.max():.0f})"
        excursions = f"{np.median(highest):.2f} ({highest.max():.2f})"
        row(kind, times, excursions, listed(highest > 1), listed(refused))


def on_a_real_clock(seeds: range) -> None:
    """At 1 kHz, how late the steps begin beside those of `record` over as many."""
    for name in "autotune", "record":
        lates = []
        for seed in seeds:
            rig = random_process("lags", seed)[0]

            def write(u: np.ndarray, rig: Process = rig) -> None:
                rig.write(u)
                rig.sleep(1)

            if name == "autotune":
                log = gl.autotune(
                    rig.read, write, period=1e-3, safe_input=0, progress=False, **LIMITS
                ).log
            else:
                log = gl.record(np.zeros(500), rig.read, write, period=1e-3, safe_input=0)
            lates += list(1e3 * (np.diff(log.history.time) - 1e-3))
        print(f"{name}: p99 {np.quantile(lates, 0.99):.2f} ms late, most {max(lates):.2f} ms")


def main() -> None:
    parts = {"relay": beside_a_relay, "kinds": on_harder_plants, "clock": on_a_real_clock}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--seeds", type=int, default=60, help="plants of each kind")
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("--part", choices=parts)
    what.add_argument("--replay", nargs=2, metavar=("KIND", "SEED"), help="report on one plant")
    options = parser.parse_args()
    warnings.simplefilter("ignore", gl.GainloopWarning)
    if options.replay:
        rig, end = attempt(options.replay[0], int(options.replay[1]))
        print(f"{end}\nThe output reached {rig.highest:.2f} of its limit.")
    else:
        parts[options.part](range(options.first_seed, options.first_seed + options.seeds))


if __name__ == "__main__":
    main()

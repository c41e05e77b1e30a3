"""Reproduce both experiments of Bianchin, Vaquero, Cortes and Dall'Anese (CDC 2021)."""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np

import gainloop as gl
from gainloop._cli.output import prepare_to_plot, save_figure
from gainloop._paper.figures import plot_rolling_error, plot_tracking

_SAMPLES, _DEVIATION, _DECAY = 640, 0.1, 0.96
_STEPS = 12_000
_SHARES_OF_STABLE = (0.1, 0.3, 0.9, 1.02, 1.5)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--runs", type=int, default=10_000, help="Monte Carlo runs (default: %(default)s)"
    )
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path(),
        metavar="FOLDER",
        help="for the figures (default: here)",
    )


def main(arguments: argparse.Namespace) -> None:
    if arguments.runs < 2:
        raise gl.GainloopError("--runs must be at least 2, to give a standard deviation.")
    plant = gl.Plant.random(20, 10, 20, 10, seed=arguments.seed)
    arguments.output.mkdir(parents=True, exist_ok=True)
    studies = _rolling_error(plant, arguments.runs, arguments.seed)
    runs = _tracking(plant, arguments.seed)
    try:
        prepare_to_plot()
    except gl.GainloopError as missing:
        print(f"\nNo figures were saved. {missing}")
        return
    print()
    for name, figure in (("gain", plot_rolling_error(studies)), ("tracking", plot_tracking(runs))):
        path = arguments.output / f"gainloop-paper-{name}.png"
        save_figure(figure, path)
        print(f"Saved {path}")


def _rolling_error(plant: gl.Plant, runs: int, seed: int) -> dict[str, gl.RollingStudy]:
    from tqdm import tqdm

    deviations = {
        "vanishing": _DEVIATION * _DECAY ** np.arange(_SAMPLES),
        "constant": np.full(_SAMPLES, _DEVIATION),
    }
    with tqdm(total=2 * runs, desc="Monte Carlo", unit="run") as bar:
        studies = {
            name: gl.rolling_study(
                plant, w_std, runs=runs, every=12, seed=seed, progress=bar.update
            )
            for name, w_std in deviations.items()
        }
    print(
        f"Error of the rolling gain over {runs} runs; the gain's norm is "
        f"{np.linalg.norm(plant.gain, 2):.1f}"
    )
    for name, study in studies.items():
        first, last = (f"{study.error_mean[k]:.3e} +- {study.error_std[k]:.3e}" for k in (0, -1))
        print(f"  {name + ' variance':20}first window {first}, last {last}")
    return studies


def _tracking(plant: gl.Plant, seed: int) -> dict[str, gl.Simulation]:
    random = np.random.default_rng(seed)
    (p, m), r = plant.gain.shape, plant.E.shape[1]
    u = random.standard_normal((gl.minimum_samples(m, len(plant.A) + 1), m))
    gain = gl.estimate_gain(u, plant.respond(u), method="exact").gain
    costs = (
        gl.Quadratic(0.05 * np.linalg.norm(gain, 2) ** 2),
        gl.Quadratic(1.0, random.standard_normal(p)),
    )
    limits = gl.step_size_limits(plant, *costs)
    assert limits.stable and limits.certified

    # The disturbance rests, swings for a while, and rests again.
    phase = 2 * np.pi * np.clip((np.arange(_STEPS) / _STEPS - 0.3) / 0.3, 0, 1)[:, None]
    w = np.sin(phase * random.uniform(1, 3, r) + random.uniform(0, 2 * np.pi, r))
    step_sizes = {"certified": limits.certified}
    step_sizes |= {f"{share:g} x stable": share * limits.stable for share in _SHARES_OF_STABLE}

    print(f"\nTracking, with a gain from {len(u)} noise-free samples (relative error ", end="")
    print(f"{np.linalg.norm(gain - plant.gain) / np.linalg.norm(plant.gain):.0e})")
    print("  limits: " + ", ".join(f"{name} {value:.3g}" for name, value in vars(limits).items()))
    runs = {}
    for name, step_size in step_sizes.items():
        run = runs[name] = gl.simulate(
            plant, gl.Controller(gain, *costs, step_size=step_size), _STEPS, w=w
        )
        outcome = "diverged" if run.diverged else f"final error {run.tracking_error[-1]:.2e}"
        print(f"  {name:20}step size {step_size:.3e}  {outcome}")
    return runs

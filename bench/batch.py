"""The predictive law on a published test batch, against a PID that is tuned with hindsight.

docs/trials.md has the method.
"""

from __future__ import annotations

import argparse
import warnings

import numpy as np

import gainloop as gl
from batch_plants import BATCH, FAMILIES
from tables import geometric_mean, header, row
from trial_plants import TrialPlant
from trials import Trial, aiming


def compare(plant: TrialPlant, seed: int) -> tuple[float, float]:
    """The predictive law's error over the PID's, and the law's jitter."""
    trial = Trial(plant, seed)
    error, jitter = trial.regulation(aiming(trial.tracking("predictive")))
    return error / trial.regulation(trial.best_pid().aimed_at)[0], jitter


def show(name: str, results: list[tuple[float, float]]) -> None:
    ratios, jitters = np.transpose(results)
    mean = geometric_mean(ratios)
    row(name, len(ratios), f"{mean:.2f}", f"{ratios.max():.2f}", f"{jitters.max():.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=1000, help="each process has its own")
    first_seed = parser.parse_args().first_seed
    warnings.simplefilter("ignore", gl.GainloopWarning)
    header("Family", "Processes", "Error / PID's", "Worst", "Largest jitter")
    every = []
    for family, description in FAMILIES.items():
        results = [
            compare(plant, seed)
            for seed, plant in enumerate(BATCH, first_seed)
            if plant.name.startswith(family)
        ]
        show(f"{family}: {description}", results)
        every += results
    show("**All**", every)


if __name__ == "__main__":
    main()

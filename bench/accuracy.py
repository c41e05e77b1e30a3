"""The default fit's error on random plants of several kinds, beside the shared NumPy baseline's."""

from __future__ import annotations

import argparse
import itertools
import sys
import warnings
from pathlib import Path

import numpy as np

import gainloop as gl
import noisy_plants

ACCURACY = Path(__file__).resolve().parents[2] / "shared" / "accuracy"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--plants", type=int, default=20, help="of each kind")
    parser.add_argument("--samples", type=int, default=2000, help="of those plants' logs")
    arguments = parser.parse_args()
    if not ACCURACY.exists():
        sys.exit("This needs ../shared/accuracy, which is not part of the repository.")
    sys.path.insert(0, str(ACCURACY))
    sys.dont_write_bytecode = True
    import baseline

    warnings.simplefilter("ignore", gl.GainloopWarning)
    print(
        f"| Plants | {' | '.join(noisy_plants.NOISES)} |\n|---{'|---' * len(noisy_plants.NOISES)}|"
    )
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.plants)
    ratios, coverages, doubted = [], [], []
    for kind in noisy_plants.KINDS:
        cells = []
        for noise in noisy_plants.NOISES:
            squares, covered = [], []
            for seed in seeds:
                case = noisy_plants.experiment(kind, noise, seed, arguments.samples)
                fit = gl.estimate_gain(case.u, case.y)
                gains = fit.gain, baseline.windowed(case.u, case.y)[0]
                squares.append(
                    [np.sum((gain - case.gain) ** 2) / np.sum(case.gain**2) for gain in gains]
                )
                doubted.append(bool(fit.findings))
                covered.append(np.mean(np.abs(fit.gain - case.gain) <= 1.96 * fit.stderr))
            ours, theirs = np.sqrt(np.mean(squares, axis=0))
            ratios.append(ours / theirs)
            coverages.append(np.mean(covered))
            cells.append(f"{ours:.4f}, {ratios[-1]:.2f}, {coverages[-1]:.0%}")
        print(f"| {kind} | {' | '.join(cells)} |", flush=True)
    print(
        "\nEach cell: error, its ratio to the baseline's, coverage. Mean ratio "
        f"{np.exp(np.mean(np.log(ratios))):.2f}, coverage {np.mean(coverages):.1%}, "
        f"with a finding {np.mean(doubted):.1%}."
    )
    weak_integrators(range(seeds.start, seeds.start + 4 * len(seeds)))
    many_states(seeds)


def many_states(seeds: range) -> None:
    print("\n| 12 states, levels held for | Coverage |\n|---|---|")
    for hold in (1, 3, 10):
        covered = []
        for seed in seeds:
            case = noisy_plants.many_states(seed, hold)
            fit = gl.estimate_gain(case.u, case.y)
            covered.append(np.abs(fit.gain - case.gain) <= 1.96 * fit.stderr)
        print(f"| {hold} | {np.mean(covered):.0%} |")


def weak_integrators(seeds: range) -> None:
    print("\n| Integrator | Noise | Coverage | Finding | Either | Or a note |")
    print("|---" * 6 + "|")
    for drifts, leaks in itertools.product((False, True), (True, False)):
        outcomes = []
        for seed in seeds:
            case = noisy_plants.weak_integrator(seed, leaks, drifts)
            fit = gl.estimate_gain(case.u, case.y)
            is_covered = (
                not fit.integrating.any()
                and (np.abs(fit.gain - case.gain) <= 1.96 * fit.stderr).all()
            )
            is_honest = is_covered or bool(fit.findings)
            is_noted = any("weak integrator" in note for note in fit.notes)
            outcomes.append([is_covered, bool(fit.findings), is_honest, is_honest or is_noted])
        shares = " | ".join(f"{share:.0%}" for share in np.mean(outcomes, axis=0))
        print(f"| {'leaky' if leaks else 'pure'} | {'drift' if drifts else 'white'} | {shares} |")


if __name__ == "__main__":
    main()

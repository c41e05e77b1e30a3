"""The default fit's error and error bars on random plants. docs/accuracy.md has the method."""

from __future__ import annotations

import argparse
import itertools
import warnings

import numpy as np

import gainloop as gl
import noisy_plants
from noisy_plants import Array, Experiment
from tables import geometric_mean, header, row

ARX_ORDERS = (1, 2, 4, 8, 16, 32, 64)


def arx_gain(u: Array, y: Array, order: int) -> Array:
    """The steady state of a least-squares fit of y to `order` past samples and a constant."""
    both, outputs = np.hstack([y, u]), y.shape[1]
    past = [both[order - age : -age] for age in range(1, order + 1)]
    weights = np.linalg.lstsq(np.hstack([*past, np.ones((len(y) - order, 1))]), y[order:], None)[0]
    own, driven = np.vsplit(sum(np.vsplit(weights[:-1], order)), [outputs])
    return np.linalg.solve(np.eye(outputs) - own.T, driven.T)


def relative_error(gain: Array, case: Experiment) -> float:
    return float(np.linalg.norm(gain - case.gain) / np.linalg.norm(case.gain))


def best_arx_error(cases: list[Experiment]) -> float:
    """The RMS error of the one order that does best on these logs, which takes hindsight."""
    orders = [order for order in ARX_ORDERS if 8 * order < len(cases[0].u)]
    return min(
        _rms([relative_error(arx_gain(case.u, case.y, order), case) for case in cases])
        for order in orders
    )


def _rms(values: list[float]) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def noise_free(seeds: range) -> None:
    header("Data", "Median error", "Worst error")
    for name, make in {
        "20 states, 10 inputs, 20 outputs": noisy_plants.papers_size,
        "The same with a constant disturbance": lambda seed: noisy_plants.papers_size(seed, 1),
        "Up to 12 lags, 1 to 3 outputs": noisy_plants.hidden_lags,
    }.items():
        cases = map(make, seeds)
        errors = [relative_error(gl.estimate_gain(case.u, case.y).gain, case) for case in cases]
        row(name, f"{np.median(errors):.0e}", f"{max(errors):.0e}")


def noisy(seeds: range, samples: int) -> None:
    """Both errors leave out the logs whose fit has no gain, since it found an integrator."""
    columns = "Error", "Error / ARX's", "Coverage", "Finding", "Missed", "No gain"
    header(f"{samples} samples", "Noise", *columns)
    rows = []
    for kind, noise in itertools.product(noisy_plants.KINDS, noisy_plants.NOISES):
        cases = [noisy_plants.experiment(kind, noise, seed, samples) for seed in seeds]
        fits = [(gl.estimate_gain(case.u, case.y), case) for case in cases]
        finite = [(fit, case) for fit, case in fits if not fit.integrating.any()]
        error = _rms([relative_error(fit.gain, case) for fit, case in finite])
        ratio = error / best_arx_error([case for _, case in finite])
        shares = np.mean([case.verdict(fit) for fit, case in fits], axis=0)
        rows.append([error, ratio, *shares, 1 - len(finite) / len(fits)])
        _show(kind, noise, *rows[-1])
    errors, ratios, *shares = np.transpose(rows)
    _show("**All**", "all", geometric_mean(errors), geometric_mean(ratios), *np.mean(shares, 1))


def _show(kind: str, noise: str, error: float, ratio: float, *shares: float) -> None:
    row(kind, noise, f"{error:.1%}", f"{ratio:.2f}", *(f"{share:.0%}" for share in shares))


def many_states(seeds: range) -> None:
    header("Samples for each level", "Coverage")
    for hold in (1, 3, 10):
        cases = (noisy_plants.many_states(seed, hold) for seed in seeds)
        covered = [case.verdict(gl.estimate_gain(case.u, case.y)).coverage for case in cases]
        row(hold, f"{np.mean(covered):.0%}")


def weak_integrators(seeds: range) -> None:
    header("Integrator", "Noise", "Coverage", "Finding", "Either", "Either, or a note")
    for drifts, leaks in itertools.product((False, True), (True, False)):
        outcomes = []
        for seed in seeds:
            case = noisy_plants.weak_integrator(seed, leaks, drifts)
            fit = gl.estimate_gain(case.u, case.y)
            is_covered = leaks and not fit.integrating.any() and case.verdict(fit).coverage == 1
            is_honest = is_covered or bool(fit.findings)
            is_noted = any("weak integrator" in note for note in fit.notes)
            outcomes.append([is_covered, bool(fit.findings), is_honest, is_honest or is_noted])
        coverage, *rest = (f"{share:.0%}" for share in np.mean(outcomes, axis=0))
        names = "leaky" if leaks else "pure", "drift" if drifts else "white"
        row(*names, coverage if leaks else "no gain", *rest)


def main() -> None:
    parts = {  # each with its number of logs for a row
        "exact": (noise_free, 300),
        "long": (lambda seeds: noisy(seeds, 2000), 50),
        "short": (lambda seeds: noisy(seeds, 300), 50),
        "states": (many_states, 50),
        "creep": (weak_integrators, 200),
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", choices=parts)
    parser.add_argument("--first-seed", type=int, default=20_000)
    parser.add_argument("--seeds", type=int, help="logs for each row")
    options = parser.parse_args()
    warnings.simplefilter("ignore", gl.GainloopWarning)
    for table, count in [parts[options.part]] if options.part else parts.values():
        table(range(options.first_seed, options.first_seed + (options.seeds or count)))


if __name__ == "__main__":
    main()

"""The paper's Monte Carlo experiment on the rolling estimate."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.hankel import minimum_samples
from gainloop._errors import GainloopError
from gainloop._models.plant import Plant
from gainloop._native import core

_RUNS_AT_ONCE = 200


@dataclass(frozen=True, eq=False)
class RollingStudy:
    """Means and standard deviations over the runs of `rolling_study`.

    Attributes
    ----------
    window : int
        The samples in the rolling window.
    error_at : ndarray
        The samples at which the error was taken.
    error_mean, error_std : ndarray
        Of the spectral norm of the gain's error, at those samples.
    disturbance_mean, disturbance_std : ndarray
        Of the norm of ``w``, at every sample.
    """

    window: int
    error_at: Array
    error_mean: Array
    error_std: Array
    disturbance_mean: Array
    disturbance_std: Array


def rolling_study(
    plant: Plant,
    w_std: ArrayLike,
    *,
    w_mean: ArrayLike = 1,
    runs: int = 10_000,
    every: int = 10,
    seed: int = 0,
    progress: Callable[[int], object] | None = None,
) -> RollingStudy:
    """How far a differenced `RollingGain` is off under a random disturbance.

    Each run plays white input of unit variance, with ``w[k] = w_mean + w_std[k] * noise``. The
    window is the shortest whose differences can be exciting of order ``n + 1``, and the error is
    taken `every` so many samples once it is full. The runs share all cores, and a seed gives the
    same numbers on any number of them. `progress` is called with the number of runs just finished.
    """
    if not isinstance(plant, Plant) or not plant.meets_assumption or plant.E.size == 0:
        raise GainloopError("`plant` must be a Plant with `E` that meets the paper's assumption.")
    deviations = np.atleast_1d(_checks.channel_values(w_std, "w_std"))
    window = minimum_samples(plant.B.shape[1], len(plant.A) + 1) + 2
    if len(deviations) < window:
        raise GainloopError(
            f"`w_std` needs a value for each sample, and at least {window} to fill the window."
        )
    _checks.require_room(2 * _RUNS_AT_ONCE * len(deviations), "The study", "Shorten `w_std`.")
    readings = range(window - 1, len(deviations), _checks.count(every, "every"))
    mean, runs = _checks.vector(w_mean, "w_mean", plant.E.shape[1]), _checks.count(runs, "runs")
    trials = core.RollingTrials(
        plant._compiled(),
        plant.gain,
        mean,
        deviations,
        window,
        readings,
        _checks.count(seed, "seed", least=0),
    )

    # Sums about the first run keep the variance exact when it is tiny beside the mean.
    origin = np.hstack(trials.run(0, 1))[0]
    total, squares = np.zeros_like(origin), np.zeros_like(origin)
    for first in range(0, runs, _RUNS_AT_ONCE):
        batch = np.hstack(trials.run(first, min(_RUNS_AT_ONCE, runs - first))) - origin
        total += batch.sum(axis=0)
        squares += (batch**2).sum(axis=0)
        if progress is not None:
            progress(len(batch))
    means = origin + total / runs
    stds = np.sqrt(np.maximum(squares - total**2 / runs, 0) / max(runs - 1, 1))
    k = len(readings)
    return RollingStudy(window, np.array(readings), means[:k], stds[:k], means[k:], stds[k:])

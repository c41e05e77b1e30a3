"""Hankel matrices and Willems' lemmas."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.experiment import Run, experiment_of, recording_of
from gainloop._data.log import Log
from gainloop._errors import GainloopError, warn
from gainloop._native import core

MOST_RANK_ROWS = 4096
"""The most rows of a Hankel matrix whose rank is tested; the work grows with their cube."""

_DEFAULT_SEARCH_ROWS = 1024


def hankel(z: ArrayLike, depth: int) -> Array:
    """The paper's block Hankel matrix, of shape ``(channels * depth, samples - depth + 1)``.

    Column ``k`` stacks ``z[k], ..., z[k + depth - 1]``.

    Examples
    --------
    >>> hankel([1, 2, 3, 4], 2)
    array([[1., 2., 3.],
           [2., 3., 4.]])
    """
    signal, depth = _checks.signal_view(z, "z"), _checks.count(depth, "depth")
    samples, channels = signal.shape
    if depth > samples:
        raise GainloopError(
            f"`depth` is {depth}, but `z` has only {samples} samples. Lower it, or give more "
            "samples."
        )
    shape = (channels * depth, samples - depth + 1)
    _checks.require_room(shape[0] * shape[1], "The Hankel matrix", "Lower `depth`.")
    result = np.empty(shape, order="F")
    if not core.write_hankel(signal, depth, result):
        _checks.require_finite(signal, "z")
    return result


def minimum_samples(n_inputs: int, order: int) -> int:
    """The fewest samples that can be persistently exciting of `order`.

    The theorem asks for ``order = n + 1`` of a plant with ``n`` states.

    Examples
    --------
    >>> minimum_samples(10, 21)
    230
    """
    return (_checks.count(n_inputs, "n_inputs") + 1) * _checks.count(order, "order") - 1


def is_persistently_exciting(u: ArrayLike, order: int) -> bool:
    """Whether ``hankel(u, order)`` has full row rank, whatever the channels' units.

    Examples
    --------
    >>> tone = np.sin(0.5 * np.arange(50))
    >>> is_persistently_exciting(tone, 2), is_persistently_exciting(tone, 3)
    (True, False)
    """
    return _is_exciting(_inputs_alone(u), _checks.count(order, "order"))


def excitation_order(u: ArrayLike, *, at_most: int | None = None) -> int:
    """The highest order of which `u` is persistently exciting; 0 if of none.

    The search stops at `at_most`. Without that it stops, with a warning, where the Hankel matrix
    would pass 1024 rows.
    """
    runs = _inputs_alone(u)
    samples, channels = runs[0][0].shape
    possible = (samples + 1) // (channels + 1)
    affordable = max(1, _DEFAULT_SEARCH_ROWS // channels)
    highest = min(possible, affordable if at_most is None else _checks.count(at_most, "at_most"))
    recording_of(runs)
    passes, fails = 0, highest + 1
    while fails - passes > 1:
        order = min(2 * passes + 1, highest) if fails > highest else (passes + fails) // 2
        passes, fails = (order, fails) if _is_exciting(runs, order) else (passes, order)
    if at_most is None and passes == affordable < possible:
        warn(f"`u` is exciting of order {passes} at least. To search further, give `at_most`.")
    return passes


def is_trajectory(
    log: Log | Sequence[Log], u: ArrayLike, y: ArrayLike, *, tolerance: float = 1e-8
) -> bool:
    """Willems' lemma: whether the plant behind a noise-free `log` can produce ``(u, y)``.

    `tolerance` is the distance allowed from the span of the log's windows, relative to the size of
    ``(u, y)``. Raises if the answer would be no but the log is too poor to be sure of that.
    """
    data = experiment_of(log, None)
    candidate = Log(u, y)
    length, m, p = len(candidate.y), len(data.inputs), len(data.outputs)
    if (candidate.u.shape[1], candidate.y.shape[1]) != (m, p):
        raise GainloopError(
            f"`u` and `y` have {candidate.u.shape[1]} and {candidate.y.shape[1]} channels, but the "
            f"log has {m} and {p}. Signals are (samples, channels)."
        )
    if len(candidate.u) != length:
        raise GainloopError("`u` and `y` need the same number of rows here. Drop the last of `y`.")
    _require_testable(length * (m + p), "Test a shorter piece of the trajectory.")
    tolerance = _checks.positive(tolerance, "tolerance")

    distance, rank = np.inf, 0
    if any(len(inputs) >= length for inputs, _ in data.runs):
        distance, rank = core.distance_from_span(
            data.recording, np.hstack([candidate.u, candidate.y])
        )
    order = max(rank - m * length, 0) + length
    if rank == length * (m + p):
        warn(
            f"The log's windows span every signal of {length} samples, so any would pass. "
            "The log is noisy, or the trajectory is too short to tell."
        )
    elif distance > tolerance and not _is_exciting([(u, u[:, :0]) for u, _ in data.runs], order):
        raise GainloopError(
            f"The log's input is not persistently exciting of order {order}, so it cannot rule out "
            f"a trajectory of {length} samples. Record a longer or richer input, or test a shorter "
            "piece."
        )
    return bool(distance <= tolerance)


def _inputs_alone(u: ArrayLike) -> list[Run]:
    signal = _checks.signal_view(u, "u")
    return [(signal, signal[:, :0])]


def _is_exciting(runs: list[Run], order: int) -> bool:
    recording, rows = recording_of(runs), runs[0][0].shape[1] * order
    if sum(max(len(u) - order + 1, 0) for u, _ in runs) < rows:
        return False
    _require_testable(rows, "Test a lower order.")
    return core.has_full_hankel_rank(recording, order)


def _require_testable(rows: int, way_out: str) -> None:
    if rows > MOST_RANK_ROWS:
        raise GainloopError(
            f"That needs a Hankel matrix of {rows} rows; the limit is {MOST_RANK_ROWS}. {way_out}"
        )

"""A state-space model from a tabulated step response.

This is Kung's method on the impulse response, with the Hankel matrix averaged over cells of time
that widen with age. So one model holds time constants that lie far apart, at the cost of a matrix
with a few hundred rows.
"""

from __future__ import annotations

import numpy as np

from gainloop._blas import one_blas_thread
from gainloop._checks import Array
from gainloop._models.dynamics import Dynamics
from gainloop._models.state_space import StateSpace, static

_MOST_CELLS, _FEWEST_CELLS = 200, 12
_MOST_ROWS = 900  # of the Hankel matrix, as the geometric mean of its two sides
_CELL_GROWTH = 0.25  # the widest cell, as a share of its age
_ORDERS_TRIED = 16
_BLURS = (0, 0.02, 0.05, 0.12, 0.3)  # shares of the time since the step
_ROUGH = 0.03  # an error past this is worth a blur


@one_blas_thread()
def realise(
    dynamics: Dynamics, input_spans: Array, tolerance: float, most_states: int
) -> tuple[StateSpace, float]:
    """A small stable model of a settled response, within `tolerance` of each output's size if
    `most_states` allow that. Its gain is as close, but not exact.

    A sharp edge after a long dead time needs a state for each sample. Where there are too few, the
    edge is rounded off. The second result says by what share of the time since the step.
    """
    sizes = dynamics.output_sizes(input_spans)
    values = dynamics.values * input_spans / sizes[:, None]
    scaled = Dynamics(dynamics.times, values, values, settles=True)
    best, least_error, best_blur = static(values[0]), np.inf, 0.0
    for blur in _BLURS:
        model, error = _Hankel(_blurred(scaled, blur) if blur else scaled).model(
            tolerance, most_states
        )
        if error < 0.5 * least_error:
            best, least_error, best_blur = model, error, blur
        if least_error < _ROUGH:
            break
    B, C = best.B / input_spans, best.C * sizes[:, None]
    return StateSpace(best.A, B, C, dynamics.values[0]), best_blur


class _Hankel:
    """The balanced realisation of a response whose entries are of order one."""

    def __init__(self, dynamics: Dynamics) -> None:
        self._dynamics, self._times, self._values = dynamics, dynamics.times, dynamics.values
        p, m = self._values.shape[1:]
        edges = _cell_edges(self._times, int(_MOST_ROWS / np.sqrt(p * m)))
        now, later = (self._hankel(edges, shift) for shift in (0, 1))
        left, self._strengths, right = _leading_singular_vectors(now)
        left, right = (side / np.sqrt(self._strengths) for side in (left, right))
        self._A, self._B, self._C = left.T @ later @ right, left.T @ now[:, :m], now[:p] @ right

    def model(self, tolerance: float, most_states: int) -> tuple[StateSpace, float]:
        """The smallest truncation that is good enough, or else the best; and its error."""
        levels = np.geomspace(0.3, tolerance / 10, _ORDERS_TRIED)
        orders = np.minimum(most_states, (self._strengths > levels[:, None]).sum(axis=1))
        n, least_error = 0, np.inf
        for order in np.union1d(orders, np.geomspace(1, orders[-1] + 1, 8).astype(int) - 1):
            if (error := self._error(order)) < 0.7 * least_error:
                n, least_error = order, error
            if least_error <= tolerance:
                break
        return StateSpace(
            self._A[:n, :n], self._B[:n], self._C[:, :n], self._values[0]
        ), least_error

    def _hankel(self, edges: Array, shift: int) -> Array:
        """Block (a, b) sums the impulse response at i + j + 1 + shift, for i in cell a and j in
        cell b. That is a second difference of the step response's running sum."""
        times, transient = self._times, self._values - self._values[-1]
        widths = np.diff(times)[:, None, None]
        slopes = np.diff(transient, axis=0) / widths
        pieces = widths * (transient[:-1] + slopes * (widths - 1) / 2)
        sums = np.cumsum(pieces, axis=0) - pieces

        at, places = np.unique(np.add.outer(edges, edges) + shift, return_inverse=True)
        at = np.minimum(at, times[-1])
        knot = np.minimum(np.searchsorted(times, at, "right") - 1, len(widths) - 1)
        part = (at - times[knot])[:, None, None]
        running = sums[knot] + part * (transient[knot] + slopes[knot] * (part - 1) / 2)
        blocks = np.diff(np.diff(running[places.reshape(len(edges), -1)], axis=0), axis=1)
        roots = np.sqrt(np.diff(edges))
        blocks /= np.outer(roots, roots)[:, :, None, None]
        return np.asarray(blocks.transpose(0, 2, 1, 3).reshape(len(roots) * transient.shape[1], -1))

    def _error(self, order: int) -> float:
        """The largest miss of the step response; infinite if the model is unstable."""
        A, B, C = self._A[:order, :order], self._B[:order], self._C[:, :order]
        if np.abs(np.linalg.eigvals(A)).max(initial=0) >= 1 - 0.1 / self._times[-1]:
            return np.inf
        # Knots crowd where the response bends. The other times look between them.
        knots = np.linspace(1, len(self._times) - 1, 100).astype(int)
        times = np.union1d(self._times[knots], np.geomspace(1, self._times[-1], 40).round())
        left = times.astype(np.int64)
        states, power = np.tile(np.linalg.solve(np.eye(order) - A, B), (len(times), 1, 1)), A
        while left.any():  # multiplies the states at each time by A to that power
            states[left % 2 == 1] = power @ states[left % 2 == 1]
            left, power = left // 2, power @ power
        return float(np.abs(self._values[-1] - C @ states - self._dynamics.at(times)).max())


def _blurred(dynamics: Dynamics, blur: float) -> Dynamics:
    """Smoothed by a Gaussian over the logarithm of time, with a deviation of `blur`."""
    weights = np.exp(-((np.arange(-32, 33) / 8) ** 2) / 2)
    grid = np.exp(np.arange(-4 * blur, np.log(dynamics.times[-1]) + 9 * blur, blur / 8))
    windows = np.lib.stride_tricks.sliding_window_view(dynamics.at(grid), len(weights), axis=0)
    smooth = np.concatenate([dynamics.values[:1], windows @ (weights / weights.sum())])
    times = np.union1d(0, np.ceil(grid[32:-32]))
    values = Dynamics(np.append(0, grid[32:-32]), smooth, smooth, settles=True).at(times)
    # Cells follow the knots, so those on straight stretches are dropped.
    slopes = np.diff(values, axis=0) / np.diff(times)[:, None, None]
    bends = np.abs(np.diff(slopes, axis=0)).max(axis=(1, 2)) * np.diff(times)[1:]
    kept = np.r_[True, np.diff(np.floor(np.cumsum(np.sqrt(bends / 2e-4))), prepend=0) > 0, True]
    return Dynamics(times[kept], values[kept], values[kept], settles=True)


def _cell_edges(knots: Array, most_cells: int) -> Array:
    """Cells are as fine as the knots that are still to come, or coarser if they are too many."""
    most_cells = min(max(most_cells, _FEWEST_CELLS), _MOST_CELLS)
    finest_later = np.minimum.accumulate(np.diff(knots)[::-1])[::-1]
    coarseness, growth = 1.0, _CELL_GROWTH
    while True:
        edges = [0.0]
        while (now := edges[-1]) < knots[-1] and len(edges) <= most_cells:
            wanted = coarseness * finest_later[knots.searchsorted(now, "right") - 1]
            edges.append(now + max(1, int(min(wanted, 1 + growth * now))))
        if edges[-1] >= knots[-1]:
            return np.array(edges)
        coarseness, growth = 1.5 * coarseness, 1.1 * growth


def _leading_singular_vectors(matrix: Array) -> tuple[Array, Array, Array]:
    """Through the smaller Gram matrix, which is faster and keeps the digits that matter here."""
    if len(matrix) < matrix.shape[1]:
        right, strengths, left = _leading_singular_vectors(matrix.T)
        return left, strengths, right
    squares, right = np.linalg.eigh(matrix.T @ matrix)
    kept = np.flatnonzero(squares > 1e-10)[::-1][:400]
    strengths = np.sqrt(squares[kept])
    return matrix @ right[:, kept] / strengths, strengths, right[:, kept]

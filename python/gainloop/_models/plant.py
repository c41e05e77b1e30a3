"""A discrete-time linear plant."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._models.conversions import discrete_matrices
from gainloop._models.lags import sampled_lags, times_in_samples
from gainloop._models.state_space import solve
from gainloop._native import core


class Plant:
    """A linear plant in discrete time, to simulate or to tune a controller from.

        x[k+1] = A x[k] + B u[k] + E w[k]
        y[k]   = C x[k] + D u[k] + offset

    Parameters
    ----------
    A, B, C : array_like
        The state-space matrices.
    D : array_like, optional
        The feedthrough.
    E : array_like, optional
        The effect of the disturbance ``w``. Without it there is no disturbance.
    dt : float, optional
        The time between samples.
    offset : array_like, optional
        The outputs at rest while ``u`` and ``w`` are zero.

    Examples
    --------
    >>> Plant(A=0.75, B=0.5, C=1).gain
    array([[2.]])
    """

    _starts_at_rest = False  # else `simulate` starts it from a state of zero
    _drift = np.empty(0)  # added to the state in each step; only a fit that integrates has one

    def __init__(
        self,
        A: ArrayLike,
        B: ArrayLike,
        C: ArrayLike,
        D: ArrayLike | None = None,
        *,
        E: ArrayLike | None = None,
        dt: float | None = None,
        offset: ArrayLike = 0,
    ) -> None:
        n = len(_checks.matrix(A, "A"))
        self._A = _shaped(A, "A", n, n)
        self._B, self._C = _shaped(B, "B", n, None), _shaped(C, "C", None, n)
        p, m = len(self._C), self._B.shape[1]
        is_zero = D is None or (_checks.real_array(D, "D").ndim == 0 and not np.any(D))
        self._D = _shaped(np.zeros((p, m)) if is_zero else D, "D", p, m)
        self._E = np.zeros((n, 0)) if E is None else _shaped(E, "E", n, None)
        self._F = np.zeros((p, self._E.shape[1]))  # from w straight to y; only a fit can have one
        self._offset = _checks.frozen(_checks.vector(offset, "offset", p))
        self.dt = None if dt is None else _checks.positive(dt, "dt")

    @classmethod
    def from_system(cls, sys: Any, dt: float | None = None) -> Plant:
        """From a SciPy or python-control system. A continuous one gets a zero-order hold.

        A state-space system keeps its states. Raises `GainloopError` if rounding would change the
        poles or the response.

        SciPy's ``lti(num, den)`` and ``TransferFunction`` drop leading numerator coefficients
        below ``1e-14 * den[0]`` when they are built, and warn with ``BadCoefficients``. Those are
        lost, so build such a system with ``ZerosPolesGain`` or python-control.
        """
        A, B, C, D, dt = discrete_matrices(sys, dt)
        return cls(A, B, C, D, dt=dt)

    @classmethod
    def from_lags(
        cls, gain: ArrayLike, lag: ArrayLike, delay: ArrayLike = 0, *, dt: float | None = None
    ) -> Plant:
        """A matrix of first-order lags with dead times, sampled exactly.

        `gain` is outputs by inputs. `lag` and `delay` have one number, or one for each entry. They
        are in the unit of `dt`, or in samples without it. A dead time need not be whole samples.

        Examples
        --------
        >>> Plant.from_lags(2, lag=30, delay=4.5).gain.round(9)
        array([[2.]])
        """
        matrix = _checks.matrix(gain, "gain")
        dt = None if dt is None else _checks.positive(dt, "dt")
        lags = times_in_samples(lag, "lag", matrix.shape, dt)
        delays = times_in_samples(delay, "delay", matrix.shape, dt)
        return cls(*sampled_lags(matrix, lags, delays), dt=dt)

    @classmethod
    def random(
        cls,
        n_states: int = 20,
        n_inputs: int = 10,
        n_outputs: int | None = None,
        n_disturbances: int | None = None,
        *,
        radius: float = 0.9,
        seed: int | None = None,
        dt: float | None = None,
    ) -> Plant:
        """Normal entries, with `A` scaled to the spectral `radius`.

        By default there are as many outputs as states, and as many disturbances as inputs. The
        plant meets the paper's assumption unless you ask for fewer outputs.
        """
        n, m = _checks.count(n_states, "n_states"), _checks.count(n_inputs, "n_inputs")
        p = n if n_outputs is None else _checks.count(n_outputs, "n_outputs")
        r = (
            m
            if n_disturbances is None
            else _checks.count(n_disturbances, "n_disturbances", least=0)
        )
        if not _checks.positive(radius, "radius") < 1:
            raise GainloopError(f"`radius` is {radius}, but a stable plant needs one below 1.")
        _checks.require_room(8 * (n + p) * (n + m + r), "The plant", "Make it smaller.")
        random = _checks.generator(seed)
        A, B, C, E = (random.standard_normal(shape) for shape in ((n, n), (n, m), (p, n), (n, r)))
        return cls(A * radius / spectral_radius(A), B, C, E=E if r else None, dt=dt)

    @property
    def A(self) -> Array:
        return self._A

    @property
    def B(self) -> Array:
        return self._B

    @property
    def C(self) -> Array:
        return self._C

    @property
    def D(self) -> Array:
        return self._D

    @property
    def E(self) -> Array:
        return self._E

    @property
    def offset(self) -> Array:
        """The outputs at rest while `u` and `w` are zero."""
        return self._offset

    @property
    def gain(self) -> Array:
        """The steady-state gain, ``G = C (I - A)^-1 B + D``."""
        return self.C @ self._at_rest(self.B) + self.D

    @property
    def disturbance_gain(self) -> Array:
        """The steady-state gain from ``w``, ``H = C (I - A)^-1 E``."""
        return self.C @ self._at_rest(self.E) + self._F

    @property
    def is_stable(self) -> bool:
        """Whether every pole lies inside the unit circle."""
        return spectral_radius(self.A) < 1 - 1e-12

    @property
    def is_controllable(self) -> bool:
        # Orthonormal Krylov blocks, since the powers of A lose their rank to rounding.
        """Whether the inputs can reach every state."""
        reached = newest = _span(self.B / (np.abs(self.B).max(axis=0) + 1e-300), 1e-12)
        while newest.shape[1] and reached.shape[1] < len(self.A):
            image = self.A @ newest
            for _ in range(2):
                image -= reached @ (reached.T @ image)
            newest = _span(image, 1e-12 * float(np.linalg.norm(self.A)))
            reached = np.hstack([reached, newest])
        return bool(reached.shape[1] >= len(self.A))

    @property
    def measures_state(self) -> bool:
        """Whether `C` has full column rank."""
        rows = self.C / (np.abs(self.C).max(axis=1, keepdims=True) + 1e-300)
        return bool(
            np.linalg.matrix_rank(rows / (np.abs(rows).max(axis=0) + 1e-300)) == len(self.A)
        )

    @property
    def meets_assumption(self) -> bool:
        """The paper's Assumption 1: `is_stable`, `is_controllable` and `measures_state`."""
        return self.is_stable and self.is_controllable and self.measures_state

    def respond(
        self, u: ArrayLike, *, w: ArrayLike | None = None, x0: ArrayLike | None = None
    ) -> Array:
        """The outputs, one row for each row of `u`. `w` and `x0` are as in `simulate`."""
        inputs = _checks.signal(u, "u")
        if inputs.shape[1] != self.B.shape[1]:
            raise GainloopError(
                f"`u` has shape {inputs.shape}, but the plant has {self.B.shape[1]} inputs. "
                "Signals are (samples, channels)."
            )
        self._require_room(len(inputs))
        first, y = self._first_state(x0), np.empty((len(inputs), len(self.C)))
        core.respond(self._compiled(), first, inputs, self._disturbance(w, len(inputs)), y)
        return y

    def _at_rest(self, drive: Array) -> Array:
        if np.abs(np.linalg.eigvals(self.A) - 1).min() < 1e-12:
            raise GainloopError(
                "`A` has an eigenvalue at 1: the plant is integrating, and has no steady-state "
                "gain. A Controller with law='predictive' can hold it all the same."
            )
        return solve(np.eye(len(self.A)) - self.A, drive).astype(float)

    def _integrating_part(self) -> Array | None:
        """Projects a state on its part that integrates. None if there is none."""
        if np.abs(np.linalg.eigvals(self.A) - 1).min() > 1e-9:
            return None
        return core.integrating_part(self.A)

    def _resting_state(self, drive: Array) -> Array:
        """Under ``B u + E w``. The part that integrates is left at zero."""
        if (part := self._integrating_part()) is None:
            return self._at_rest(drive[:, None])[:, 0]
        moving = np.eye(len(self.A)) - self.A + part
        return solve(moving, (drive - part @ drive)[:, None])[:, 0].astype(float)

    def _compiled(self) -> core.Plant:
        return core.Plant(self.A, self.B, self.C, self.D, self.E, self._F, self.offset, self._drift)

    def _require_room(self, steps: int) -> None:
        _checks.require_room(
            steps * (sum(self.B.shape) + len(self.C)), "The run", "Simulate it in several parts."
        )

    def _first_state(self, x0: ArrayLike | None) -> Array:
        return _checks.vector(0 if x0 is None else x0, "x0", len(self.A))

    def _disturbance(self, w: ArrayLike | None, steps: int) -> NDArray[Any]:
        """A (steps, disturbances) view, perhaps of the caller's array."""
        r = self.E.shape[1]
        if w is not None and r == 0:
            raise GainloopError(
                "`w` is given, but the plant has no way in for it. Give the plant its `E`."
            )
        values = _checks.real_array(0 if w is None else w, "w")
        _checks.require_finite(values, "w")
        if r == 1 and values.shape == (steps,):
            values = values[:, None]
        if values.shape not in ((), (r,), (steps, r)):
            raise GainloopError(
                f"`w` has shape {values.shape}. Give ({steps}, {r}): a row for each step and a "
                "column for each of `E`'s. One row, or one number, stands for a constant "
                "disturbance."
            )
        return np.broadcast_to(values, (steps, r))

    def __repr__(self) -> str:
        (p, m), (n, r) = self.D.shape, self.E.shape
        return f"<Plant with {n} states, {m} inputs, {p} outputs, {r} disturbances, dt={self.dt}>"


def spectral_radius(matrix: Array) -> float:
    return float(np.abs(np.linalg.eigvals(matrix)).max())


def _span(columns: Array, negligible: float) -> Array:
    basis, strengths, _ = np.linalg.svd(columns, full_matrices=False)
    return basis[:, strengths > negligible].astype(float)


def _shaped(value: object, name: str, rows: int | None, columns: int | None) -> Array:
    """A read-only matrix. A flat list is one row or one column, whichever fits."""
    array = _checks.real_array(value, name)
    if array.ndim == 1:
        array = array[:, None] if rows == len(array) or columns == 1 else array[None]
    matrix = _checks.matrix(array, name)
    if rows not in (None, matrix.shape[0]) or columns not in (None, matrix.shape[1]):
        raise GainloopError(
            f"`{name}` has shape {matrix.shape}, but needs ({rows or 'any'}, {columns or 'any'}) "
            "to fit x[k+1] = A x + B u + E w and y = C x + D u."
        )
    return _checks.frozen(matrix)

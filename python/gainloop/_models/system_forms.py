"""The three forms of a linear system. Each gives its poles, its response and a realisation."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._models.cascade import cascade
from gainloop._models.state_space import StateSpace, balancing_scales, static

_ROUNDING = float(np.finfo(float).eps) / 2
# Coefficients that leave the response more uncertain than this share do not determine it.
MOST_UNCERTAINTY = 0.02


class Matrices:
    """A state-space system, which keeps its states."""

    def __init__(self, *matrices: Any) -> None:
        A, B, C, D = (np.atleast_2d(_real(matrix)) for matrix in matrices)
        # SciPy gives a static system one state that is connected to nothing.
        is_static = not (A.any() or B.any() or C.any())
        self._system = static(D) if is_static else StateSpace(A, B, C, D)
        self.order = len(self._system.A)

    def poles(self, discrete: bool) -> NDArray[Any]:
        poles = np.linalg.eigvals(self._system.A)
        # An integrator comes out within rounding of zero, on either side.
        return np.where(np.abs(poles) > 1e-13 * np.abs(poles).max(), poles, 0)

    def response(self, point: complex) -> NDArray[Any]:
        return self._system.response(point)

    def uncertainty(self, point: complex) -> float:
        return 0

    def realise(self, hold: float | None) -> StateSpace:
        return self._system


class Roots:
    """Zeros, poles and a gain, for one input and one output."""

    def __init__(self, zeros: Any, poles: Any, gain: Any) -> None:
        self._zeros, self._poles = (np.asarray(roots, complex).ravel() for roots in (zeros, poles))
        _require_finite(np.append(self._zeros, self._poles))
        self._gain = float(_real(gain).item())
        self.order = len(self._poles)
        _require_proper(len(self._zeros), self.order)

    def poles(self, discrete: bool) -> NDArray[Any]:
        return self._poles

    def response(self, point: complex) -> NDArray[Any]:
        factors = 1 / (point - self._poles)
        factors[: len(self._zeros)] *= point - self._zeros
        return np.array([[math.prod(factors, start=self._gain)]])

    def uncertainty(self, point: complex) -> float:
        return 0

    def realise(self, hold: float | None) -> StateSpace:
        """`hold` is the sample time for a continuous system, and None for a discrete one."""
        if hold is not None:
            return cascade(self._zeros, self._poles, self._gain, hold)
        # In terms of z - 1, a discrete system comes to rest at zero as a continuous one does.
        system = cascade(self._zeros - 1, self._poles - 1, self._gain, 1)
        return system._replace(A=system.A + np.eye(self.order))


class Polynomials:
    """A numerator for each output over one denominator. Only exact zeros are trimmed."""

    def __init__(self, numerators: Any, denominator: Any) -> None:
        above, below = np.atleast_2d(_real(numerators)), np.trim_zeros(_real(denominator), "f")
        above = above[:, np.logical_or.accumulate(above.any(axis=0))]
        self.order = len(below) - 1
        _require_proper(above.shape[1] - 1, self.order)
        self._numerators = np.pad(above, ((0, 0), (len(below) - above.shape[1], 0))) / below[0]
        self._denominator = below / below[0]

    def poles(self, discrete: bool) -> NDArray[Any]:
        # Integrators are divided out, since root finding scatters repeated ones around z = 1.
        rest, sizes = self._denominator, np.abs(self._denominator)
        while discrete and MOST_UNCERTAINTY * abs(rest.sum()) <= _ROUNDING * sizes.sum():
            rest, sizes = np.cumsum(rest)[:-1], np.cumsum(sizes)[:-1]
        return np.append(np.roots(rest), np.ones(len(self._denominator) - len(rest)))

    def response(self, point: complex) -> NDArray[Any]:
        powers = self._powers(point)
        return np.asarray(self._numerators @ powers / (self._denominator @ powers))[:, None]

    def uncertainty(self, point: complex) -> float:
        """The share by which rounding the denominator's coefficients can change the response."""
        terms = self._denominator * self._powers(point)
        return float(_ROUNDING * np.abs(terms).sum() / np.abs(terms.sum()))

    def realise(self, hold: float | None) -> StateSpace:
        """The controllable canonical form, rescaled in time and balanced if it is continuous."""
        if self.order == 0:
            return static(self._numerators)
        if hold is None:
            return _canonical(self._numerators, self._denominator)
        # The unit of time becomes the power of two next to the sample time, which rounds nothing.
        exponent = math.frexp(hold)[1]
        shifts = exponent * np.arange(self.order + 1)
        denominator = np.ldexp(self._denominator, shifts)
        A, B, C, D = _canonical(np.ldexp(self._numerators, shifts), denominator)
        scales = balancing_scales(A)
        A = A * scales / scales[:, None]
        # The slowest state that settles does so at the size of the input.
        if last := np.flatnonzero(denominator)[-1]:
            scales = scales / scales[last - 1] / abs(denominator[last])
        return StateSpace(
            np.ldexp(A, -exponent), np.ldexp(B / scales[:, None], -exponent), C * scales, D
        )

    def _powers(self, point: complex) -> NDArray[Any]:
        """Falling powers of `point`, divided by the largest so that none overflows."""
        rising = np.arange(self.order + 1)
        return np.asarray((1 / point) ** rising if abs(point) > 1 else point ** rising[::-1])


Form = Matrices | Roots | Polynomials


def _canonical(numerators: Array, denominator: Array) -> StateSpace:
    n, D = len(denominator) - 1, numerators[:, :1]
    A = np.vstack([-denominator[1:], np.eye(n - 1, n)])
    return StateSpace(A, np.eye(n, 1), numerators[:, 1:] - D * denominator[1:], D)


def _real(values: Any) -> Array:
    array = np.asarray(values, complex)
    _require_finite(array)
    if np.any(np.abs(array.imag) > 1e-9 * np.abs(array)):
        raise GainloopError("`sys` has complex coefficients. Give a system with real ones.")
    return np.array(array.real)


def _require_finite(values: NDArray[Any]) -> None:
    if not np.isfinite(values).all():
        raise GainloopError("`sys` holds a NaN or an infinity. Give a system with finite values.")


def _require_proper(zeros: int, poles: int) -> None:
    if zeros > poles:
        raise GainloopError(
            f"`sys` has no state-space form. It is improper, with more zeros ({zeros}) than poles "
            f"({poles}). Add a fast lag, or a delay if it is discrete, for each extra zero."
        )

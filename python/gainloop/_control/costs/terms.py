"""The costs that users build theirs from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.costs.cost import Term
from gainloop._errors import GainloopError, warn
from gainloop._native import core

BAD_GRADIENT = (
    "The `gradient` of a Custom cost returned NaN or infinity at a finite point, so the controller "
    "cannot move. Make it finite wherever the plant can go."
)


class Quadratic(Term):
    """The weighted squared error ``(z - target)' W (z - target)``, with no factor 1/2.

    `weight` is one number, one for each channel, or a positive semidefinite matrix ``W``. The
    cost's `smoothness` is twice the largest eigenvalue of ``W``.

    Examples
    --------
    >>> Quadratic([1, 2], target=[0, 1]).value([3, 3])
    17.0
    """

    def __init__(self, weight: ArrayLike, target: ArrayLike = 0) -> None:
        is_matrix = _checks.real_array(weight, "weight").ndim == 2
        self._weight = _semidefinite(weight) if is_matrix else _weights(weight)
        self._target = _checks.channel_values(target, "target")
        self._keep_labels(weight, target)
        self._channels()

    def _arrays(self) -> dict[str, Array]:
        return {"weight": self._weight, "target": self._target}

    def _scaled(self, factor: float) -> Term:
        return Quadratic(factor * self._weight, self._target)

    def _add_to(self, compiled: core.Cost, channels: int) -> None:
        weight = (
            self._weight if self._weight.ndim == 2 else _checks.for_each(self._weight, channels)
        )
        compiled.add_quadratic(
            weight.reshape(channels, -1), _checks.for_each(self._target, channels)
        )


class Linear(Term):
    """A price for each unit of each channel, ``price' z``. A negative price earns."""

    def __init__(self, price: ArrayLike) -> None:
        self._price = _checks.channel_values(price, "price")
        self._keep_labels(price)

    def _arrays(self) -> dict[str, Array]:
        return {"price": self._price}

    def _scaled(self, factor: float) -> Term:
        return Linear(factor * self._price)

    def _add_to(self, compiled: core.Cost, channels: int) -> None:
        compiled.add_linear(_checks.for_each(self._price, channels))


class Huber(Term):
    """A squared error that grows only linearly far from the target.

    Each channel costs ``weight * (z - target)**2`` within `delta` of the target, and continues in a
    straight line beyond. The cost's `smoothness` is twice the largest weight.

    Examples
    --------
    >>> Huber(1, target=0, delta=2).value([1, 5])
    17.0
    """

    def __init__(self, weight: ArrayLike, target: ArrayLike = 0, delta: ArrayLike = 1) -> None:
        self._weight = _weights(weight)
        self._target = _checks.channel_values(target, "target")
        self._delta = _checks.channel_values(delta, "delta", infinite=True)
        if (self._delta <= 0).any():
            raise GainloopError("`delta` must be above zero: it is where the cost turns straight.")
        self._keep_labels(weight, target, delta)
        self._channels()

    def _arrays(self) -> dict[str, Array]:
        return {"weight": self._weight, "target": self._target, "delta": self._delta}

    def _scaled(self, factor: float) -> Term:
        return Huber(factor * self._weight, self._target, self._delta)

    def _add_to(self, compiled: core.Cost, channels: int) -> None:
        weight, target, delta = (
            _checks.for_each(array, channels) for array in self._arrays().values()
        )
        compiled.add_hinge(weight, target, target, delta, True)


class SoftLimits(Term):
    """A cost for leaving a band: `weight` times the squared distance outside ``[low, high]``.

    A side that is None or infinite is open. The cost's `smoothness` is twice the largest weight.

    Examples
    --------
    >>> SoftLimits(None, 60, weight=10).value([55, 62])
    40.0
    """

    def __init__(
        self, low: ArrayLike | None = None, high: ArrayLike | None = None, weight: ArrayLike = 1
    ) -> None:
        self._low = _checks.limit_values(low, "low", -np.inf)
        self._high = _checks.limit_values(high, "high", np.inf)
        self._weight = _weights(weight)
        self._keep_labels(low, high, weight)
        self._channels()
        _checks.require_ordered(self._low, self._high, "low", "high")

    def _arrays(self) -> dict[str, Array]:
        return {"low": self._low, "high": self._high, "weight": self._weight}

    def _own_shape(self) -> list[object]:
        return [*super()._own_shape(), (np.isfinite(self._low) | np.isfinite(self._high)).tolist()]

    def _scaled(self, factor: float) -> Term:
        return SoftLimits(self._low, self._high, factor * self._weight)

    def _add_to(self, compiled: core.Cost, channels: int) -> None:
        low, high, weight = (_checks.for_each(array, channels) for array in self._arrays().values())
        compiled.add_hinge(weight, low, high, np.full(channels, np.inf), False)


class Custom(Term):
    """Any smooth cost, as Python callables.

    Parameters
    ----------
    value, gradient : callable
        Each gets a 1-D array of its own, and returns a number or one number per channel. What they
        raise reaches the caller of ``step`` or ``simulate``, and that step changes nothing.
    smoothness : float
        A Lipschitz constant of the gradient. Too low a value can make the loop unstable.
    """

    def __init__(
        self, value: Callable[[Array], Any], gradient: Callable[[Array], Any], smoothness: float
    ) -> None:
        if not (callable(value) and callable(gradient)):
            raise GainloopError("`value` and `gradient` must be functions of one array.")
        self._calls = _Calls(value, gradient, 1.0)
        self._smoothness = _checks.positive(smoothness, "smoothness", or_zero=True)

    def _arrays(self) -> dict[str, Array]:
        return {"smoothness": np.array(self._smoothness)}

    def _scaled(self, factor: float) -> Term:
        scaled = Custom(self._calls.value, self._calls.gradient, factor * self._smoothness)
        scaled._calls.factor = factor * self._calls.factor
        return scaled

    def _add_to(self, compiled: core.Cost, channels: int) -> None:
        compiled.add_custom(
            self._calls.checked_value, self._calls.checked_gradient, self._smoothness
        )


@dataclass
class _Calls:
    value: Callable[[Array], Any]
    gradient: Callable[[Array], Any]
    factor: float

    def checked_value(self, z: Array) -> float:
        return self.factor * float(_checks.sample(self.value(z), "value(z)", 1)[0])

    def checked_gradient(self, z: Array) -> Array:
        gradient = _checks.sample(self.gradient(z), "gradient(z)", len(z))
        if not np.isfinite(gradient).all():
            warn(BAD_GRADIENT)
        return self.factor * gradient


def _weights(weight: ArrayLike) -> Array:
    weights = _checks.channel_values(weight, "weight")
    if (weights < 0).any():
        raise GainloopError(
            f"`weight` holds {weights.min():g}, so the cost is indefinite and has no minimum. "
            "Weights must be zero or positive."
        )
    return weights


def _semidefinite(weight: ArrayLike) -> Array:
    matrix = _checks.matrix(weight, "weight")
    if matrix.shape[0] != matrix.shape[1]:
        raise GainloopError(
            f"`weight` has shape {matrix.shape}. Give a square matrix or a diagonal."
        )
    matrix = matrix / 2 + matrix.T / 2
    sizes = np.sqrt(np.abs(np.diag(matrix)))
    sizes[sizes == 0] = 1e-8 * np.sqrt(np.abs(matrix).max()) or 1
    if np.linalg.eigvalsh(matrix / sizes / sizes[:, None])[0] < -1e-10:
        raise GainloopError(
            "`weight` is indefinite: it has a negative eigenvalue, so the cost has no minimum. "
            "Give a positive semidefinite matrix."
        )
    return matrix

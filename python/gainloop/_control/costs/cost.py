"""What all costs have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._native import core

_SHAPING = ("weight", "delta", "smoothness")


class Cost(ABC):
    """The base of all costs. They are immutable, add with ``+`` and scale with ``*``.

    For a cost of your own, use `Custom`.
    """

    __array_ufunc__ = None  # so that numpy.float64(2) * cost reaches __rmul__

    def value(self, z: ArrayLike) -> float:
        """The cost at the point `z`."""
        point = _point(z)
        return float(self._compiled(len(point), "z").values(point[None])[0])

    def gradient(self, z: ArrayLike) -> Array:
        """The gradient at the point `z`."""
        point = _point(z)
        return self._compiled(len(point), "z").gradients(point[None]).reshape(-1)

    @property
    def smoothness(self) -> float:
        """A Lipschitz constant of the gradient: the least one, for all but sums of hinges."""
        return float(np.linalg.eigvalsh(self._hessian(self._channels() or 1))[-1])

    def __add__(self, other: Cost) -> Cost:
        if not isinstance(other, Cost):
            return NotImplemented
        return Sum([*self._terms(), *other._terms()])

    def __radd__(self, other: int) -> Cost:
        return self if isinstance(other, int) and other == 0 else NotImplemented

    def __mul__(self, factor: float) -> Cost:
        if isinstance(factor, Cost):
            return NotImplemented
        factor = _checks.positive(factor, "factor", or_zero=True)
        terms = [term._scaled(factor) for term in self._terms()]
        for scaled, term in zip(terms, self._terms(), strict=True):
            scaled._labels = term._labels
        return sum_of(terms)

    __rmul__ = __mul__

    @abstractmethod
    def _terms(self) -> tuple[Term, ...]: ...

    def _channels(self) -> int | None:
        """None if it suits any number."""
        sizes = {
            len(array) for term in self._terms() for array in term._arrays().values() if array.ndim
        }
        if len(sizes) > 1:
            raise GainloopError(
                f"{self!r} mixes {min(sizes)} and {max(sizes)} channels. Give every part one value "
                "for each channel, or one number for all."
            )
        return sizes.pop() if sizes else None

    def _require_channels(self, channels: int, name: str) -> None:
        if self._channels() not in (None, channels):
            raise GainloopError(
                f"The cost has {self._channels()} channels, but `{name}` needs {channels}. "
                "Give one value for each channel, or one number for all."
            )

    def _compiled(self, channels: int, name: str) -> core.Cost:
        self._require_channels(channels, name)
        compiled = core.Cost(channels)
        for term in self._terms():
            term._add_to(compiled, channels)
        return compiled

    def _hessian(self, channels: int) -> Array:
        """With every hinge active, and the bound on each Custom term."""
        return self._compiled(channels, "z").hessian()

    def _shape(self) -> list[object]:
        """All that tuning depends on, but for the price. Costs of one shape share their tuning."""
        return [part for term in self._terms() for part in term._own_shape()]

    def _has_target(self) -> bool:
        return any("target" in term._arrays() for term in self._terms())

    def _aimed(self, channels: int) -> NDArray[np.bool_]:
        """By channel, whether a term with a target has any weight there."""
        aimed = Sum(term for term in self._terms() if term._has_target())
        return np.asarray(aimed._hessian(channels).diagonal() > 0)

    def _with_target(self, target: Array) -> Cost:
        terms = [
            type(term)(**term._arrays() | {"target": target}) if term._has_target() else term
            for term in self._terms()
        ]
        return sum_of(terms)


class Term(Cost):
    """A cost that is not a sum."""

    _labels: Sequence[list[object]] = ()  # of the arguments that came with any

    def _keep_labels(self, *arguments: object) -> None:
        self._labels = [axis for argument in arguments for axis in _checks.labels_of(argument)]

    def _terms(self) -> tuple[Term, ...]:
        return (self,)

    @abstractmethod
    def _arrays(self) -> dict[str, Array]:
        """The constructor's arguments, where they are numbers."""

    def _own_shape(self) -> list[object]:
        fixed = {name: a.tolist() for name, a in self._arrays().items() if name in _SHAPING}
        return [type(self), fixed] if fixed else []

    @abstractmethod
    def _scaled(self, factor: float) -> Term: ...

    @abstractmethod
    def _add_to(self, compiled: core.Cost, channels: int) -> None: ...

    def __repr__(self) -> str:
        arguments = (
            f"{name}={_checks.describe(array.tolist())}" for name, array in self._arrays().items()
        )
        return f"{type(self).__name__}({', '.join(arguments)})"


class Sum(Cost):
    def __init__(self, terms: Iterable[Term]) -> None:
        self._parts = tuple(terms)
        self._channels()

    def _terms(self) -> tuple[Term, ...]:
        return self._parts

    def __repr__(self) -> str:
        return " + ".join(map(repr, self._parts)) or "no cost"


def sum_of(terms: Sequence[Term]) -> Cost:
    return terms[0] if len(terms) == 1 else Sum(terms)


def checked_cost(cost: object, channels: int, name: str, names: Sequence[str] = ()) -> Cost:
    """None stands for a cost of zero. `names` are the channels', where they have any."""
    if cost is None:
        return Sum([])
    if not isinstance(cost, Cost):
        raise GainloopError(
            f"`{name}` must be a cost such as Quadratic(1.0), or None, not "
            f"{_checks.describe(cost)}."
        )
    cost._require_channels(channels, name)
    for term in cost._terms():
        _checks.require_order(term._labels, names, name)
    return cost


def _point(z: ArrayLike) -> Array:
    return np.atleast_1d(_checks.channel_values(z, "z"))

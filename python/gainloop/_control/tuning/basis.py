"""The limits and prices that a tuning was made for, and how far they may move without a new one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.limits import Limits
from gainloop._control.tuning.preconditioner import price_leverage
from gainloop._io import storage

# Factors on the prices' size. Below the first the loop would crawl; above the second it loses
# digits.
_LEAST_PRICE, _MOST_PRICE = 0.1, 1000


@dataclass(frozen=True, eq=False)
class Basis:
    limits: Limits
    price_weights: Array
    price_size: float
    negligible_price: float  # beside the costs' curvature

    @classmethod
    def of(cls, design: Design) -> Basis:
        weights, negligible = price_leverage(design)
        return cls(design.limits, weights, _size(weights, design), negligible)

    def suits_limits(self, design: Design) -> bool:
        """Whether the core has a constraint for each limit."""
        return self.limits.compiled.has_rows_for(design.limits.compiled, design.law == "predictive")

    def suits_prices(self, design: Design) -> bool:
        """Without much curvature, the size of the prices sets the size of a step."""
        size = _size(self.price_weights, design)
        old, new = (max(each, self.negligible_price) for each in (self.price_size, size))
        return new == 0 or _LEAST_PRICE * old <= new <= _MOST_PRICE * old

    def to_document(self) -> storage.Document:
        return vars(self) | {"limits": vars(self.limits)}

    @classmethod
    def from_document(cls, saved: storage.Document | None, design: Design) -> Basis:
        if saved is None:
            return cls.of(design)
        basis = cls(
            Limits.from_document(saved["limits"], design.inputs, design.outputs),
            storage.array(saved["price_weights"], len(design.inputs)),
            _checks.positive(saved["price_size"], "price_size", or_zero=True),
            _checks.positive(saved["negligible_price"], "negligible_price", or_zero=True),
        )
        if not basis.suits_limits(design):
            raise ValueError("it has a limit that it was not tuned for")
        return basis


def _size(weights: Array, design: Design) -> float:
    return float(np.abs(design.net_prices() * weights).max())

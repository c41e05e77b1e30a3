"""The curvature that a self-tuned step is divided by."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._control.cost import Curvature
from gainloop._control.design import Limits, PlantKnowledge

_PRICE_FLOOR = 0.02  # a price alone aims 50 ranges away
_HINGE_FLOOR, _FREE_INPUT = 1e-5, 1e-2
_ROUNDING, _FLAT = 1e-13, 1e-6  # eigenvalues below the first count as zero, and become the second


def cost_hessian(gain: Array, inputs: Array, outputs: Array) -> Array:
    return inputs + gain.T @ outputs @ gain


def curvature_floor(
    plant: PlantKnowledge, inputs: Curvature, outputs: Curvature, limits: Limits
) -> Array:
    """By input, curvature to add to the costs' own. It slows the loop, but moves no fixed point."""
    gain = plant.gain
    # A direction that the data barely saw must not be inverted.
    floor: Array = np.diag(outputs.smooth) @ plant.stderr**2

    ranges = limits.u_max - limits.u_min
    ranges = np.where((ranges > 0) & (ranges < np.inf), ranges, plant.input_spans)
    slopes = np.abs(inputs.price + gain.T @ outputs.price)
    floor += _PRICE_FLOOR * slopes / ranges

    # An input without curvature moves as freely, for its range, as the freest of the others.
    own = np.diag(cost_hessian(gain, inputs.smooth, outputs.smooth)) + floor
    hinged = inputs.hinged + outputs.hinged @ gain**2
    known = own * ranges**2 if own.any() else _HINGE_FLOOR * hinged * ranges**2
    freest = known[known > 0].min() if known.any() else 1.0
    return floor + np.where(own > 0, 0, _FREE_INPUT * freest / ranges**2)


def inverse_root(hessian: Array, least: float) -> Array:
    """R with R' hessian R = I, but for eigenvalues raised to `least`, in any units."""
    sizes = np.sqrt(np.diag(hessian))
    strengths, directions = np.linalg.eigh(hessian / sizes / sizes[:, None])
    strengths = np.where(strengths < _ROUNDING * strengths[-1], _FLAT, np.maximum(strengths, least))
    root: Array = directions / np.sqrt(strengths) / sizes[:, None]
    return root

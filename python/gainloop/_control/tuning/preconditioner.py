"""The curvature that a self-tuned step is divided by."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._control.costs.cost import Curvature
from gainloop._control.design import Design
from gainloop._control.limits import WIDEST_RANGE, Limits
from gainloop._control.plant_model import PlantModel

_PRICE_FLOOR = 0.02  # a price alone aims 50 ranges away
_HINGE_FLOOR, _FREE_INPUT = 1e-5, 1e-2
_ROUNDING, _FLAT = 1e-13, 1e-6  # eigenvalues below the first count as zero, and become the second


def cost_hessian(gain: Array, inputs: Array, outputs: Array) -> Array:
    return inputs + gain.T @ outputs @ gain


def curvature_floor(
    plant: PlantModel, inputs: Curvature, outputs: Curvature, limits: Limits, caution: float = 1
) -> Array:
    """By input, curvature to add to the costs' own. It slows the loop, but moves no fixed point.

    `caution` multiplies the part that stands for the gain's uncertainty.
    """
    gain = plant.gain
    # The gain's uncertainty adds curvature, so that a poorly known direction is not inverted. An
    # output with a far larger weight than the rest would slow all directions, so its share is
    # capped at that of the lightest output that the inputs can still serve.
    variances = np.diag(outputs.smooth)[:, None] * plant.stderr**2
    sizes = variances @ plant.input_spans**2
    floor: Array = (
        np.minimum(1, _lightest_served(sizes, gain.shape[1]) / (sizes + 1e-300)) @ variances
    )

    ranges = _price_ranges(plant, limits)
    slopes = np.abs(inputs.price + gain.T @ outputs.price)
    floor = caution * floor + _PRICE_FLOOR * slopes / ranges

    # An input without curvature moves as freely, for its range, as the freest of the others.
    own = np.diag(cost_hessian(gain, inputs.smooth, outputs.smooth)) + floor
    hinged = inputs.hinged + outputs.hinged @ gain**2
    known = own * ranges**2 if own.any() else _HINGE_FLOOR * hinged * ranges**2
    freest = known[known > 0].min() if known.any() else 1.0
    floor += np.where(own > 0, 0, _FREE_INPUT * freest / ranges**2)
    return np.asarray(floor)


def _price_ranges(plant: PlantModel, limits: Limits) -> Array:
    half = np.minimum(limits.u_max / 2 - limits.u_min / 2, WIDEST_RANGE / 2 * plant.input_spans)
    return np.where(half > 0, 2 * half, plant.input_spans)


def price_leverage(design: Design) -> tuple[Array, float]:
    """What turns the inputs' net prices into one size, and the size below which the floor that they
    add to the curvature does not matter."""
    (inputs, outputs), plant = design.curvatures(), design.plant
    ranges = _price_ranges(plant, design.limits)
    own = np.diag(cost_hessian(plant.gain, inputs.smooth, outputs.smooth))
    return ranges, float((own * ranges**2).min() / _PRICE_FLOOR)


def _lightest_served(sizes: Array, inputs: int) -> float:
    return float(np.sort(sizes[sizes > 0])[-inputs:].min(initial=sizes.max()))


def weight_spread(plant: PlantModel, outputs: Curvature) -> float:
    """By how much the heaviest output outweighs the lightest that the inputs can still serve."""
    responses = plant.dynamics.values if plant.dynamics else plant.gain
    has_gain = np.abs(plant.gain).max(axis=1) > 1e-6 * np.abs(responses).max(axis=(0, -1))
    sizes = np.diag(outputs.smooth) * has_gain * (plant.gain**2 @ plant.input_spans**2)
    return float(sizes.max() / _lightest_served(sizes, plant.gain.shape[1])) if sizes.any() else 1.0


def inverse_root(hessian: Array, least: float) -> Array:
    """R with R' hessian R = I, but for eigenvalues raised to `least`, in any units."""
    sizes = np.sqrt(np.diag(hessian))
    strengths, directions = np.linalg.eigh(hessian / sizes / sizes[:, None])
    strengths = np.where(strengths < _ROUNDING * strengths[-1], _FLAT, np.maximum(strengths, least))
    root: Array = directions / np.sqrt(strengths) / sizes[:, None]
    return root


def metric_roots(
    design: Design, inputs: Curvature, outputs: Curvature, caution: float = 1
) -> tuple[Array, Array]:
    """Roots of the inverse Hessian: of the costs' smooth parts, and with their hinges active."""
    gain, limits = design.plant.gain, design.limits
    floor = np.diag(curvature_floor(design.plant, inputs, outputs, limits, caution))
    has_rows = limits.any or inputs.hinged.any() or outputs.hinged.any()
    least = 1e-9 if has_rows else 1e-12  # the solver squares the condition
    return (
        inverse_root(cost_hessian(gain, inputs.smooth, outputs.smooth) + floor, least),
        inverse_root(cost_hessian(gain, inputs.full, outputs.full) + floor, least),
    )

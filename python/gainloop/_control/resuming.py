"""Whether a plant has kept its input since its controller was saved."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design

_LEAST_SHARE = 0.05  # of the way. A smaller fall does little harm when it is taken for a load.
_PLAINLY = 6  # standard deviations of the noise


def has_fallen_back(design: Design, state: Mapping[str, Array], y: Array, safe: Array) -> bool:
    """Whether the readings `y` have gone part of the way to where the `safe` input would put them.

    The way starts at the saved readings, or at where they were heading if that is further along.
    An output that integrates has no such way, and does not count.
    """
    plant, u, last = design.plant, state["u"], state["trail.y"]
    counts = np.isfinite(plant.gain).all(axis=1) & plant.gain.any(axis=1) & (np.abs(y) < 1e150)
    if not (state["trail.has_read"].all() and counts.any()):
        return False
    gain = plant.gain[counts]
    noise = (plant.fitted_noise() if design.noise is None else design.noise)[counts]
    sizes = np.hypot(np.abs(gain) @ plant.input_spans, 20 * noise)
    if design.law == "predictive":
        heading = state["observer.settled"][: len(y)][counts]
    else:
        heading = last[counts] + gain @ (u - state["trail.past_u"])
    way = gain @ (safe - u) / sizes
    length = math.hypot(*way)
    fallen = min(way @ ((y[counts] - start) / sizes) for start in (last[counts], heading))
    return bool(fallen > length * (_LEAST_SHARE * length + _PLAINLY * (noise / sizes).max()))

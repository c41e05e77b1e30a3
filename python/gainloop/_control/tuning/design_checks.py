"""Warnings about a design that can be tuned, but may not do what the user wants."""

from __future__ import annotations

import numpy as np

from gainloop._control.design import Design
from gainloop._control.tuning.preconditioner import cost_hessian, weight_spread


def inputs_that_run_away(design: Design) -> list[str]:
    """Those that a price pushes where no limit and no curvature stops them."""
    gain, limits, (p, m) = design.plant.gain, design.limits, design.plant.gain.shape
    inputs, outputs = design.input_cost._curvature(m), design.output_cost._curvature(p)
    push = -np.sign(inputs.price + gain.T @ outputs.price)
    if not (push.any() and inputs.is_quadratic and outputs.is_quadratic):
        return []
    ahead = np.where(push * gain > 0, limits.y_max[:, None], limits.y_min[:, None])
    is_stopped = (
        np.isfinite(np.where(push > 0, limits.u_max, limits.u_min))
        | (np.isfinite(ahead) & (gain != 0)).any(axis=0)
        | (np.diag(cost_hessian(gain, inputs.full, outputs.full)) > 0)
        | (limits.du_max == 0)
    )
    return [
        f"The cost falls without end as input '{design.inputs[j]}' "
        f"{'rises' if push[j] > 0 else 'falls'}, so that input will run away. Give "
        f"`{'u_max' if push[j] > 0 else 'u_min'}`."
        for j in np.flatnonzero((push != 0) & ~is_stopped)
    ]


def self_tuning_warnings(design: Design, margin: float) -> list[str]:
    messages = []
    if design.speed * margin >= 1:
        messages.append(
            f"A `speed` of {design.speed:g} uses up the stability margin. Keep it below 2."
        )
    spread = weight_spread(design.plant, design.output_cost._curvature(len(design.outputs)))
    if spread > (1e9 if design.limits.any else 1e12):
        messages.append(
            f"In the outputs' own units, one weighs {spread:.0e} times as much as another, which "
            "will then be slow to settle. Weigh each by 1 / (its typical range)**2."
        )
    return messages

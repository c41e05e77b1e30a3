"""Checks that a design can be tuned, and that it will do what the user wants."""

from __future__ import annotations

import numpy as np

from gainloop._control.design import Design
from gainloop._control.tuning.preconditioner import cost_hessian, weight_spread
from gainloop._errors import GainloopError
from gainloop._models.dynamics import Dynamics

RUNAWAY = "The cost falls without end"


def settled_dynamics(design: Design) -> Dynamics:
    """What self-tuning needs."""
    dynamics = design.plant.dynamics
    if dynamics is None:
        raise GainloopError(
            "A bare gain matrix says nothing of how fast the plant is, so the controller cannot "
            "tune itself. Give a `step_size`, or pass the result of `estimate_gain`."
        )
    if not dynamics.settles:
        raise GainloopError(
            f"The estimate's step response never settles within {dynamics.times[-1]:,.0f} samples, "
            "the limit for this log, so no tuning can be shown to be stable. See its `warnings`. "
            "Record again, with a longer sample time if the plant is only slow, or give the "
            "gradient law a `step_size`."
        )
    return dynamics


def inputs_that_run_away(design: Design) -> list[str]:
    """Those that a price pushes where no limit and no curvature stops them."""
    gain, limits = design.plant.gain, design.limits
    if np.isfinite(limits.u_max / 2 - limits.u_min / 2).all():
        return []
    inputs, outputs = design.curvatures()
    push = -np.sign(design.net_prices())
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
        f"{RUNAWAY} as input '{design.inputs[j]}' "
        f"{'rises' if push[j] > 0 else 'falls'}, so that input will run away. Give "
        f"`{'u_max' if push[j] > 0 else 'u_min'}`."
        for j in np.flatnonzero((push != 0) & ~is_stopped)
    ]


def speed_warnings(design: Design) -> list[str]:
    message = f"A `speed` of {design.speed:g} uses up the stability margin. Keep it below 2."
    return [message] * (design.speed >= 2)


def self_tuning_warnings(design: Design) -> list[str]:
    messages = speed_warnings(design)
    spread = weight_spread(design.plant, design.output_cost._curvature(len(design.outputs)))
    if spread > (1e9 if design.limits.any else 1e12):
        messages.append(
            f"In the outputs' own units, one weighs {spread:.0e} times as much as another, which "
            "will then be slow to settle. Weigh each by 1 / (its typical range)**2."
        )
    return messages

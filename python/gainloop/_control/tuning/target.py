"""How the predictive law's target, the input to settle at, answers the estimated steady state."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np

from gainloop._checks import Array
from gainloop._control.costs.cost import Curvature
from gainloop._control.design import Design
from gainloop._control.tuning.preconditioner import metric_roots

Feedback: TypeAlias = tuple[Array, Array]
"""From the settled outputs, and from the target itself, to the target's move."""

_MOST_ROWS_TRIED = 4
_JITTER = 0.014  # of an input's range, RMS; a little under 1.5%, since the noise is an estimate
_AVERAGING = 4  # leaves an eighth of the jitter's variance to a direction that amplifies noise
_FAINT = 1e-6


def most_jitter(design: Design) -> Array:
    """By input, the deviation that the sensors' noise may cause."""
    share = _JITTER / 2 if design.learning else _JITTER  # else it drowns the test moves
    return share * design.limits.ranges(design.plant.input_spans)


def target_metric(
    design: Design, curvatures: tuple[Curvature, Curvature], noise: Array, horizon: float
) -> Array:
    """One step solves the steady-state problem, except in directions that the outputs hardly see.

    Such a direction takes as many steps as it takes to average the noise that it amplifies, and a
    quarter of the horizon if it is lost in the gain's error bars.
    """
    root = metric_roots(design, *curvatures, caution=horizon / 4)[0]
    jitter = most_jitter(design)[:, None]
    directions, reaches, _ = np.linalg.svd(root / jitter)
    pushes = (jitter * directions).T @ design.plant.gain.T @ curvatures[1].smooth * noise
    steps = np.maximum(1, _AVERAGING * (reaches**2 * np.linalg.norm(pushes, axis=1)) ** 2)
    # Noise that is high in every direction is for the observer to average.
    steps = np.maximum(1, steps / steps[-1])
    root = jitter * directions * reaches / np.sqrt(steps)
    return np.asarray(root @ root.T)


def holding_feedback(design: Design, weight: Array, noise: Array, horizon: float) -> Array:
    """From the settled outputs to the target, if it holds all that have a curved cost or a limit.

    Active limits and hinges make it do that whatever the input cost, so the loop is tuned for it.
    """
    (inputs, outputs), gain, spans = (
        design.curvatures(),
        design.plant.gain,
        design.plant.input_spans,
    )
    is_held = np.diag(outputs.full) > 0
    is_held[design.limits.on_outputs] = True
    weight = weight * np.outer(is_held, is_held)
    # What is left of the input cost only shares the work between the inputs.
    faint = inputs.smooth * _FAINT / ((np.diag(inputs.smooth) * spans**2).max() or 1)
    held = (
        Curvature(faint, *np.zeros((2, len(faint)))),
        Curvature(weight, *np.zeros((2, len(gain)))),
    )
    return np.asarray(target_metric(design, held, noise, horizon) @ gain.T @ weight)


def constrained_feedbacks(design: Design, metric: Array) -> list[Feedback]:
    """With no limit active, with all inputs at their limits, and with one output at its limit."""
    (inputs, outputs), gain = design.curvatures(), design.plant.gain
    from_outputs, from_inputs = metric @ gain.T @ outputs.smooth, metric @ inputs.smooth
    feedbacks = [(from_outputs, from_inputs), (0 * from_outputs, 0 * from_inputs)]
    rows = sorted({*design.limits.on_outputs, *np.flatnonzero(outputs.hinged)})
    for i in rows[:: 1 + len(rows) // (_MOST_ROWS_TRIED + 1)]:
        push = metric @ gain[i]
        if gain[i] @ push > 0:
            push /= gain[i] @ push
            others = np.eye(len(push)) - np.outer(push, gain[i])
            feedbacks.append(
                (others @ from_outputs + np.outer(push, np.eye(len(gain))[i]), others @ from_inputs)
            )
    return feedbacks

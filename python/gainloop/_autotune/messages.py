"""The words for what can go wrong in a self-designed experiment."""

from __future__ import annotations

import threading

import numpy as np

from gainloop._autotune.candidates import USABLE_DOUBT, Observed
from gainloop._data.log import Log
from gainloop._identify.findings import chosen, listed

_SHORTEST_RISE = 3  # steps
_PLAINLY = 3  # times the noise
_LATE = 0.1  # periods, on average

# In the order of the core's `Trouble`.
TROUBLES = (
    "",
    "Output '{name}' reads {y:.4g}, outside its limits of {low:g} to {high:g}, so no input was "
    "moved. Bring the plant inside them first, or widen `y_min` and `y_max`.",
    "Output '{name}' gave no good reading for too long, so the experiment stopped. Check that "
    "sensor.",
    "No output answered a move of half the range of {inputs}, held for 2,048 periods. Check the "
    "actuator, and that the sensor is in place and not frozen. If the plant is only slow, lengthen "
    "`period`.",
    "Output '{name}' reached {y:.4g}, outside its limits of {low:g} to {high:g}, so the experiment "
    "stopped. If the plant moves by itself, give as `u0` the input under which it rests. If the "
    "input is that strong, narrow `u_min` and `u_max`.",
    "Output '{name}' stopped answering the inputs, so the experiment stopped. Check whether its "
    "sensor is frozen or has come off, and that the actuators still work.",
)
FROZEN = (
    "Output '{name}' has read exactly {y:g} all along, while others answered. Check that sensor, "
    "or leave it out of `read`."
)
HOPELESS = (
    "After hundreds of moves the fit is still in doubt, so the experiment stopped. Look for a load "
    "that wanders, or a plant that is far from linear, or give the outputs more room."
)


def cut_short(stop: threading.Event | None, log: Log) -> str:
    steps = len(log.history) if log.history else 0
    if stop is not None and stop.is_set():
        return f"`stop` ended the experiment after {steps} steps, before it had finished."
    return (
        f"The experiment ran out of time after {steps} steps, before it had finished. Allow a "
        "longer `duration`, or more `steps`."
    )


def unusable(cause: str | None, refusal: Exception) -> str:
    return f"{cause or ''} What was recorded gives no controller. {refusal}".lstrip()


def remarks(observed: Observed, doubt: float, cause: str | None) -> list[str]:
    """On an experiment that has given a controller."""
    inputs, outputs, answers = observed.inputs, observed.outputs, observed.answers
    is_quick = (observed.paces > 0) & (observed.rise_times < _SHORTEST_RISE)
    by_channels = {
        "No output answered {}, so the controller keeps that input where it began. Check the "
        "actuator, and run `autotune` again.": chosen(inputs, ~answers.any(axis=0)),
        "No input moved {}, so the controller has no target for that output. Check that the sensor "
        "is in place.": chosen(outputs, ~answers.any(axis=1)),
        "The plant was not at rest at the start, as {} showed. The fit allows for that, but the "
        "first target is only where it began. Next time let it settle, and give as `u0` the input "
        "under which it rests.": chosen(outputs, observed.was_drifting),
        "The plant answers {} within two periods, so the period is too long to show its dynamics. "
        "The controller works, but a shorter `period` would make it quicker.": chosen(
            inputs, is_quick
        ),
    }
    found = [text.format(listed(names)) for text, names in by_channels.items() if names]
    if cause is None:
        return found
    quality = "may be slow or swing" if doubt > USABLE_DOUBT else "allows for that"
    return [
        f"{cause} The controller is built from what was recorded. Its model could be off by "
        f"{doubt:.0%}, and it {quality}.",
        *found,
    ]


def remarks_on_log(observed: Observed, log: Log) -> list[str]:
    """What happened to the plant and the clock, though the experiment may have gone on."""
    found, limits = [], observed.limits
    beyond = np.maximum(log.y - limits.y_max, limits.y_min - log.y)
    beyond = np.minimum(beyond[1:], beyond[:-1])  # one reading alone may be a spike
    noise = 0.6 * np.median(np.abs(np.diff(log.y, 2, axis=0)), axis=0)  # a standard deviation
    for i in np.flatnonzero((beyond > _PLAINLY * noise).any(axis=0)):
        found.append(
            f"Output '{observed.outputs[i]}' reached {log.y[beyond[:, i].argmax(), i]:.4g} during "
            f"the experiment, outside its limits of {limits.y_min[i]:g} to {limits.y_max[i]:g}. "
            "Check that no harm was done."
        )
    if log.timing and log.dt and log.timing.mean_lateness > _LATE * log.dt:
        found.append(
            f"The steps began {log.timing.mean_lateness / log.dt:.0%} of a period late on average. "
            "That blurs the model, and the inputs may ring. Run `autotune` again when the computer "
            "is less busy, or with a longer `period`."
        )
    return found

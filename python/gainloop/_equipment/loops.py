"""Play an experiment, or run a controller, through the user's own read and write functions."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._control.status import Status
from gainloop._control.step_hooks import no_disturbances
from gainloop._data.log import Log, channel_names
from gainloop._data.time_units import converted
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.paced_loop import PacedLoop
from gainloop._equipment.pacer import Clock
from gainloop._equipment.sensors import Sample, Sensors
from gainloop._errors import GainloopError
from gainloop._io import storage

_HELD = (Status.BAD_MEASUREMENT, Status.BAD_COST)


def record(
    u: ArrayLike,
    read: Callable[[], ArrayLike],
    write: Callable[[Array], object],
    *,
    period: float,
    safe_input: ArrayLike,
    steps: int | None = None,
    duration: float | None = None,
    path: storage.FilePath | None = None,
    clock: Clock = time,
    end_safe: bool = True,
    stop: threading.Event | None = None,
    inputs: Sequence[str] | None = None,
    outputs: Sequence[str] | None = None,
    read_disturbances: Callable[[], ArrayLike] | None = None,
    disturbances: Sequence[str] | None = None,
) -> Log:
    """Play the rows of `u`, one every `period` seconds, and return what was measured.

    Each step calls ``read()`` and then ``write(u[k])``. `inputs`, `outputs` and `disturbances`
    name the channels. The other arguments, and what happens on an exception, are as in `run`.
    """
    rows = np.array(_checks.signal(u, "u"))
    names = channel_names(inputs, u, rows.shape[1], "inputs")
    sensors = Sensors(read, outputs, read_disturbances, disturbances)
    loop = PacedLoop(
        sensors, write, names, period, safe_input, steps, duration, clock, end_safe, stop
    )
    loop.steps = min(loop.steps, len(rows))
    return loop.play(lambda k, _: (rows[k], "The experiment goes on."), path)


def run(
    controller: Controller,
    read: Callable[[], ArrayLike],
    write: Callable[[Array], object],
    *,
    safe_input: ArrayLike,
    steps: int | None = None,
    duration: float | None = None,
    path: storage.FilePath | None = None,
    clock: Clock = time,
    end_safe: bool = True,
    stop: threading.Event | None = None,
    read_disturbances: Callable[[], ArrayLike] | None = None,
) -> Log:
    """Call ``write(controller.step(read()))`` every ``controller.period``.

    A period without a time unit is taken to be in seconds.

    Parameters
    ----------
    safe_input : array_like
        Written until the first good reading, and when the loop ends: also on an exception, a signal
        such as SIGTERM, or the interpreter's exit. A controller with `du_max` is then reset to it,
        so that it carries on within that limit.
    steps, duration : optional
        Stop after so many steps or seconds. With neither, run until Ctrl-C.
    path : optional
        A new CSV file that gets every row at once, and that `read_log` reads.
    clock : optional
        Anything with ``monotonic()`` and ``sleep(seconds)``, to run faster than real time.
    end_safe : bool
        False leaves the last input on after a normal end, so that another call can carry on.
    stop : threading.Event, optional
        Setting it ends the loop normally, without waiting out the period.
    read_disturbances : optional
        Like `read`, for the measured disturbances `d`.

    Returns
    -------
    Log
        With its ``timing``. An exception or Ctrl-C is passed on after `safe_input` is written, and
        carries what was recorded as its ``log`` attribute.
    """
    if not isinstance(controller, Controller):
        raise GainloopError(
            f"`controller` must be a Controller, not {_checks.describe(controller)}."
        )
    if controller.period is None:
        raise GainloopError(
            "The controller has no period. Give its Log a `dt`, or build it with `period` in "
            "seconds."
        )
    design = controller._built_from
    period, names = converted(controller.period, design.time_unit, "s"), controller.inputs
    if read_disturbances is not None and not controller.disturbances:
        raise no_disturbances("read_disturbances")
    disturbances = None if read_disturbances is None else controller.disturbances
    sensors = Sensors(read, controller.outputs, read_disturbances, disturbances)
    loop = PacedLoop(
        sensors, write, names, period, safe_input, steps, duration, clock, end_safe, stop
    )
    feedback = _Feedback(controller, loop.actuator)
    try:
        return loop.play(feedback, path)
    finally:
        if loop.actuator.is_safe:
            feedback.follow_safe_input()


class _Feedback:
    """The controller's inputs, and the safe input until its first good step."""

    def __init__(self, controller: Controller, actuator: Actuator) -> None:
        self._controller, self._actuator = controller, actuator
        self._has_started = False

    def __call__(self, _: int, sample: Sample) -> tuple[Array, str]:
        controller = self._controller
        # A subclass's step may take `y` alone.
        given = {} if sample.d is None else {"d": sample.d}
        u = controller.step(sample.y, **given)
        u = _checks.named_sample(u, "step(y)", controller._built_from.inputs)
        _checks.require_finite(u, "step(y)")
        if self._has_started or controller.status not in _HELD:
            self._has_started = True
            return u, "The last input is held until the readings return."
        self.follow_safe_input()
        return self._actuator.safe_input, "The safe input is written until the first good one."

    def follow_safe_input(self) -> None:
        """A rate limit counts from what the plant really has."""
        if self._controller._built_from.limits.on_rates:
            self._controller.reset(self._actuator.safe_input)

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
from gainloop._control.step_hooks import no_disturbances
from gainloop._data.log import Log, channel_names
from gainloop._data.time_units import converted
from gainloop._equipment import last_written
from gainloop._equipment.paced_loop import Ending, PacedLoop
from gainloop._equipment.pacer import Clock
from gainloop._equipment.policies import Feedback, Playback
from gainloop._equipment.sensors import Sensors
from gainloop._equipment.watches import Guards
from gainloop._errors import GainloopError
from gainloop._io import storage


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
    read_applied: Callable[[], ArrayLike] | None = None,
    abort_outside: tuple[ArrayLike | None, ArrayLike | None] | None = None,
    max_missing: int | None = None,
    ramp: ArrayLike | None = None,
) -> Log:
    """Play the rows of `u`, one every `period` seconds, and return what was measured.

    Each step calls ``read()`` and then ``write(u[k])``. `inputs`, `outputs` and `disturbances`
    name the channels. The other arguments, and what happens on an exception, are as in `run`.
    """
    rows = np.array(_checks.signal(u, "u"))
    names = channel_names(inputs, u, rows.shape[1], "inputs")
    sensors = Sensors(read, outputs, read_disturbances, disturbances, read_applied, names)
    ending = Ending(safe_input, steps, duration, end_safe, stop, ramp)
    guards = Guards(abort_outside, max_missing, None if outputs is None else sensors.outputs)
    loop = PacedLoop(sensors, write, period, clock, ending, guards)
    return loop.play(Playback(rows), path)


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
    read_applied: Callable[[], ArrayLike] | None = None,
    abort_outside: tuple[ArrayLike | None, ArrayLike | None] | None = None,
    max_missing: int | None = None,
    ramp: ArrayLike | None = None,
) -> Log:
    """Call ``write(controller.step(read()))`` every ``controller.period``.

    A period without a time unit is taken to be in seconds.

    The controller starts from what `read_applied` gives; else from an explicit ``u0`` or ``reset``;
    else from what `record`, `run` or your own ``step`` last left on; else from `safe_input`.

    Parameters
    ----------
    safe_input : array_like
        Written until the first good reading, and when the loop ends: also on an exception, a signal
        such as SIGTERM, or the interpreter's exit. A controller with `du_max` or the predictive law
        is then reset to it. A safe write that raises is tried again for five seconds. If that
        fails, its error is raised, and a warning says that the safe input was NOT written.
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
    read_disturbances, read_applied : optional
        Like `read`, for the `d` and `applied` of ``step``. With `read_applied`, the log's ``u`` and
        the file hold the inputs that acted, and ``history.u`` holds the commands.
    abort_outside : (low, high), optional
        A reading outside this range writes the safe input at once, and raises. None leaves a side
        or a channel open.
    max_missing : int, optional
        So many steps in a row without a good reading end the loop, and raise.
    ramp : array_like, optional
        The largest move in one period on the way to the safe input. `abort_outside` and a second
        signal skip it.

    Returns
    -------
    Log
        With its ``timing`` and ``history``. An exception or Ctrl-C is passed on after `safe_input`
        is written, and carries what was recorded as its ``log`` attribute.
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
    if read_disturbances is not None and not controller.disturbances:
        raise no_disturbances("read_disturbances")
    period = converted(controller.period, controller._built_from.time_unit, "s")
    outputs, inputs = controller.outputs, controller.inputs
    disturbances = None if read_disturbances is None else controller.disturbances
    sensors = Sensors(read, outputs, read_disturbances, disturbances, read_applied, inputs)
    ending = Ending(safe_input, steps, duration, end_safe, stop, ramp)
    loop = PacedLoop(
        sensors, write, period, clock, ending, Guards(abort_outside, max_missing, outputs)
    )
    feedback = Feedback(controller, loop.actuator, last_written.recall(write, len(inputs)), period)
    try:
        return loop.play(feedback, path)
    finally:
        if loop.left_on is not None:
            feedback.finish(loop.left_on)

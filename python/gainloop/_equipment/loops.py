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
from gainloop._data.status import Status
from gainloop._data.time_units import converted
from gainloop._equipment import last_written
from gainloop._equipment.callbacks import synchronous
from gainloop._equipment.checkpoints import Checkpoints
from gainloop._equipment.paced_loop import Ending, PacedLoop
from gainloop._equipment.pacer import Clock
from gainloop._equipment.policies import Feedback, Playback
from gainloop._equipment.recorder import Records
from gainloop._equipment.sensors import Sensors
from gainloop._equipment.watches import Guards, Tolerated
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
    max_missing: int | Sequence[int | None] | None = None,
    ramp: ArrayLike | None = None,
    tolerate: Tolerated = (),
    read_timeout: float | None = None,
) -> Log:
    """Play the rows of `u`, one every `period` seconds, and return what was measured.

    Each step calls ``read()`` and then ``write(u[k])``. `inputs`, `outputs` and `disturbances`
    name the channels. The other arguments, and what happens on an exception, are as in `run`.
    """
    rows = np.array(_checks.signal(u, "u"))
    names = channel_names(inputs, u, rows.shape[1], "inputs")
    sensors = Sensors(read, outputs, read_disturbances, disturbances, read_applied, names)
    ending = Ending(safe_input, steps, duration, end_safe, stop, ramp)
    guards = Guards(
        abort_outside,
        max_missing,
        None if outputs is None else sensors.outputs,
        tolerate,
        read_timeout,
    )
    loop = PacedLoop(sensors, write, period, clock, ending, guards)
    return loop.play(Playback(rows), Records(path))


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
    max_missing: int | Sequence[int | None] | None = None,
    ramp: ArrayLike | None = None,
    tolerate: Tolerated = (),
    read_timeout: float | None = None,
    on_step: Callable[[float, Array, Array, Status], object] | None = None,
    keep: int | None = None,
    append: bool = False,
    checkpoint: storage.FilePath | None = None,
) -> Log:
    """Call ``write(controller.step(read()))`` every ``controller.period``.

    A period without a time unit is taken to be in seconds.

    The controller starts from what `read_applied` gives; else from an explicit ``u0`` or ``reset``;
    else from what `record`, `run` or your own ``step`` last left on; else from `safe_input`.

    Parameters
    ----------
    read : callable
        ``read()`` returns one number for each output. NaN or None stands for a lost reading.
    write : callable
        ``write(u)`` applies an array with one number for each input, and raises if it cannot.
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
    max_missing : int or list, optional
        So many steps in a row without a good reading end the loop, and raise. With a list, each
        output has its own count, so that one dead sensor among live ones ends it too.
    tolerate : exception type or tuple of them, optional
        From the functions that read and write, these count as a missed period, and toward
        `max_missing`. The controller is told of each write that did not land.
    read_timeout : float, optional
        If reading takes so many real seconds, another thread writes the safe input. The loop raises
        when the call returns.
    on_step : callable, optional
        ``on_step(time, y, u, status)`` is called after each write. It may change the controller.
    keep : int, optional
        Only the last so many rows stay in memory. The file still gets all.
    append : bool
        Carry on in `path` if it exists.
    checkpoint : optional
        A file to which the controller is saved every two seconds, and at the end. A controller
        that was just loaded then carries on from its own input, unless the first reading shows
        that the plant has had the safe input meanwhile.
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
    guards = Guards(abort_outside, max_missing, outputs, tolerate, read_timeout)
    loop = PacedLoop(sensors, write, period, clock, ending, guards)
    loop.on_step = None if on_step is None else synchronous(on_step, "on_step")
    if _checks.flag(append, "append") and path is None:
        raise GainloopError("`append` carries on in a file. Give its `path`.")
    checkpoints = None if checkpoint is None else Checkpoints(controller, checkpoint, path)
    rows = None if keep is None else _checks.count(keep, "keep")
    records = Records(path, append, append or checkpoints is not None, rows)
    left_on = last_written.recall(write, len(inputs))
    feedback = Feedback(controller, loop.actuator, left_on, period, checkpoints)
    return loop.play(feedback, records)

"""Play an experiment, or run a controller, through the user's own read and write functions."""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Callable, Sequence, Sized
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._data.log import Log, channel_names
from gainloop._data.time_units import converted
from gainloop._equipment.pacer import Clock, Pacer
from gainloop._equipment.recorder import Recorder
from gainloop._errors import GainloopError, warn
from gainloop._io import storage

_SHORTEST_PERIOD, _LONGEST_PERIOD = 1e-9, 1e9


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
    inputs: Sequence[str] | None = None,
    outputs: Sequence[str] | None = None,
) -> Log:
    """Play the rows of `u`, one every `period` seconds, and return what was measured.

    Each step calls ``read()`` and then ``write(u[k])``. `inputs` and `outputs` name the channels.
    The other arguments, and what happens on an exception, are as in `run`.
    """
    rows = np.array(_checks.signal(u, "u"))
    names = channel_names(inputs, u, rows.shape[1], "inputs")
    loop = _Loop.checked(
        read, write, period, safe_input, len(names), steps, duration, clock, end_safe
    )
    loop.steps = min(loop.steps, len(rows))
    return loop.play(lambda k, _: rows[k], names, outputs, path)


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
) -> Log:
    """Call ``write(controller.step(read()))`` every ``controller.period``.

    A period without a time unit is taken to be in seconds.

    Parameters
    ----------
    safe_input : array_like
        Written when the loop ends, for whatever reason. A controller with `du_max` is then reset
        to it, so that it carries on within that limit.
    steps, duration : optional
        Stop after so many steps or seconds. With neither, run until Ctrl-C.
    path : optional
        A new CSV file that gets every row at once, and that `read_log` reads.
    clock : optional
        Anything with ``monotonic()`` and ``sleep(seconds)``, to run faster than real time.
    end_safe : bool
        False leaves the last input on after a normal end, so that another call can carry on.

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
    loop = _Loop.checked(
        read, write, period, safe_input, len(names), steps, duration, clock, end_safe
    )
    try:
        return loop.play(lambda _, y: controller.step(y), names, controller.outputs, path)
    finally:
        if loop.left_at is not None and design.limits.on_rates:
            controller.reset(loop.left_at)


@dataclass
class _Loop:
    read: Callable[[], ArrayLike]
    write: Callable[[Array], object]
    period: float
    safe_input: Array
    steps: float
    ticks: float
    clock: Clock
    end_safe: bool
    left_at: Array | None = None  # the safe input, once it is written

    @classmethod
    def checked(
        cls,
        read: Callable[[], ArrayLike],
        write: Callable[[Array], object],
        period: float,
        safe_input: ArrayLike,
        m: int,
        steps: int | None,
        duration: float | None,
        clock: Clock,
        end_safe: bool,
    ) -> _Loop:
        if not (callable(read) and callable(write)):
            raise GainloopError("`read` and `write` must be functions: y = read() and write(u).")
        if not all(callable(getattr(clock, name, None)) for name in ("monotonic", "sleep")):
            raise GainloopError(
                "`clock` needs monotonic() and sleep(seconds), as the time module has."
            )
        period = _checks.positive(period, "period")
        if not _SHORTEST_PERIOD <= period <= _LONGEST_PERIOD:
            raise GainloopError(
                f"`period` is {period:g}, but must be from {_SHORTEST_PERIOD:g} to "
                f"{_LONGEST_PERIOD:g}. Give it in seconds."
            )
        return cls(
            read,
            write,
            period,
            _checks.vector(safe_input, "safe_input", m),
            math.inf if steps is None else _checks.count(steps, "steps"),
            math.inf
            if duration is None
            else _checks.positive(duration, "duration") / period * (1 - 1e-12),
            clock,
            _checks.flag(end_safe, "end_safe"),
        )

    def play(
        self,
        choose: Callable[[int, Array], Array],
        inputs: list[str],
        outputs: Sequence[str] | None,
        path: storage.FilePath | None,
    ) -> Log:
        with contextlib.closing(Recorder(path)) as recorder:
            pacer = Pacer(self.period, self.clock)
            try:
                try:
                    self._steps(choose, inputs, outputs, pacer, recorder)
                except BaseException:
                    self._make_safe()
                    raise
                if self.end_safe:
                    self._make_safe()
            except BaseException as error:
                error.__dict__["log"] = self._log(recorder, pacer)
                raise
        log = self._log(recorder, pacer)
        if log is None:
            raise GainloopError(
                "`read` never gave a finite value for every output. Check the sensors."
            )
        for message in log.warnings:
            warn(message)
        return log

    def _log(self, recorder: Recorder, pacer: Pacer) -> Log | None:
        log = recorder.log(self.period, pacer.timing())
        if log is not None:
            log._left_at = self.left_at
        return log

    def _steps(
        self,
        choose: Callable[[int, Array], Array],
        inputs: list[str],
        outputs: Sequence[str] | None,
        pacer: Pacer,
        recorder: Recorder,
    ) -> None:
        step = size = 0
        while True:
            now = pacer.wait()  # also at the end, so that the last input gets its full period
            if step >= self.steps or pacer.tick >= self.ticks:
                return
            reading = self.read()
            if step == 0:
                names = _output_names(outputs, reading)
                recorder.name_channels(inputs, names)
                size = len(names)
            y = _checks.sample([None] * size if reading is None else reading, "read()", size)
            u = choose(step, y)
            self.write(u.copy())
            recorder.add(now, u, y, pacer.missed)
            pacer.finish_step()
            step += 1

    def _make_safe(self) -> None:
        self.left_at = self.safe_input
        try:
            self.write(self.safe_input.copy())
        except KeyboardInterrupt:  # an impatient second Ctrl-C must not leave the plant driven
            self.write(self.safe_input.copy())
            raise


def _output_names(given: Sequence[str] | None, first_reading: object) -> list[str]:
    if first_reading is None and isinstance(given, Sized):
        size = 1 if isinstance(given, str) else len(given)
    else:
        size = _checks.real_array(first_reading, "read()").size
    return channel_names(given, None, size, "outputs")

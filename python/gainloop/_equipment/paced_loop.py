"""The loop that `record` and `run` share: wait, read, choose, write, and end safely."""

from __future__ import annotations

import contextlib
import math
import threading
from collections.abc import Callable
from typing import TypeAlias

from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.log import Log
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.callbacks import synchronous
from gainloop._equipment.pacer import Clock, Pacer
from gainloop._equipment.recorder import Recorder
from gainloop._equipment.sensor_watch import SensorWatch
from gainloop._equipment.sensors import Sample, Sensors
from gainloop._equipment.signals import SignalGuard
from gainloop._errors import GainloopError, warn
from gainloop._io import storage

Policy: TypeAlias = Callable[[int, Sample], tuple[Array, str]]
"""From the step's number and its sample: the input, and what a lost reading means just now."""

_SHORTEST_PERIOD, _LONGEST_PERIOD = 1e-9, 1e9


class PacedLoop:
    """The constructor checks every argument, and touches no equipment. Play it once."""

    def __init__(
        self,
        sensors: Sensors,
        write: Callable[[Array], object],
        inputs: list[str],
        period: float,
        safe_input: ArrayLike,
        steps: int | None,
        duration: float | None,
        clock: Clock,
        end_safe: bool,
        stop: threading.Event | None,
    ) -> None:
        self._sensors, self._inputs = sensors, inputs
        self.actuator = Actuator(
            synchronous(write, "write"), _checks.named_vector(safe_input, "safe_input", inputs)
        )
        self._period = period = _checks.positive(period, "period")
        if not _SHORTEST_PERIOD <= period <= _LONGEST_PERIOD:
            raise GainloopError(
                f"`period` is {period:g}, but must be from {_SHORTEST_PERIOD:g} to "
                f"{_LONGEST_PERIOD:g}. Give it in seconds."
            )
        self._pacer = Pacer(period, clock)
        self.steps = math.inf if steps is None else _checks.count(steps, "steps")
        seconds = math.inf if duration is None else _checks.positive(duration, "duration")
        self._ticks = seconds / period * (1 - 1e-12)
        self._end_safe = _checks.flag(end_safe, "end_safe")
        if stop is not None and not callable(getattr(stop, "is_set", None)):
            raise GainloopError(f"`stop` must be a threading.Event, not {_checks.describe(stop)}.")
        self._stop = stop

    def play(self, policy: Policy, path: storage.FilePath | None) -> Log:
        recorder = Recorder(path, self._inputs, self._sensors)
        try:
            with (
                SignalGuard(self.actuator.write_safe) as signals,
                self.actuator,
                contextlib.closing(recorder),
            ):
                ends_safe = True
                try:
                    self._steps(policy, recorder, signals)
                    ends_safe = self._end_safe or self.actuator.is_exiting
                finally:
                    if ends_safe:
                        signals.hold()
                        self.actuator.write_safe()
        except BaseException as error:
            error.__dict__["log"] = self._log(recorder) or None
            raise
        log = self._log(recorder)
        if not (recorder.has_read_every_output or self._should_stop()):
            raise GainloopError(
                "`read` never gave a finite value for every output. Check the sensors."
            )
        for message in log.warnings:
            warn(message)
        return log

    def _should_stop(self) -> bool:
        return self.actuator.is_exiting or (self._stop is not None and self._stop.is_set())

    def _log(self, recorder: Recorder) -> Log:
        log = recorder.log(self._period, self._pacer.timing())
        log._left_at = self.actuator.safe_input if self.actuator.is_safe else None
        return log

    def _steps(self, policy: Policy, recorder: Recorder, signals: SignalGuard) -> None:
        pacer, step = self._pacer, 0
        can_be_stopped = self._stop is not None or threading.current_thread().daemon
        while True:
            signals.check()
            # It waits at the end too, so that the last input gets its full period.
            now = pacer.wait(self._should_stop if can_be_stopped else None)
            if step >= self.steps or pacer.tick >= self._ticks or self._should_stop():
                return
            sample = self._sensors.read()
            if step == 0:
                recorder.write_header()
                watch = SensorWatch(self._sensors.outputs)
                weather = SensorWatch(self._sensors.disturbances)
            u, consequence = policy(step, sample)
            self.actuator.write(u)
            recorder.add(now, u, sample, pacer.missed)
            pacer.finish_step()
            watch.update(step, sample.y, consequence)
            if sample.d is not None:
                weather.update(step, sample.d, "The loop goes on without it.")
            step += 1

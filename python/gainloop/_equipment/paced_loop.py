"""The loop that `record` and `run` share: its arguments, and its safe ending."""

from __future__ import annotations

import contextlib
import math
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from gainloop import _checks, _system
from gainloop._data.left_on import LeftOn
from gainloop._data.log import Log
from gainloop._data.status import Status
from gainloop._equipment import last_written, windows
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.callbacks import Callback
from gainloop._equipment.pacer import Clock, ClockFunctions
from gainloop._equipment.policies import Policy
from gainloop._equipment.read_deadline import read_deadline
from gainloop._equipment.recorder import Recorder, Records
from gainloop._equipment.sensors import Sensors
from gainloop._equipment.signals import Overdue
from gainloop._equipment.step_events import StepEvents
from gainloop._equipment.watches import Guards
from gainloop._errors import GainloopError, warn
from gainloop._native import core

_SHORTEST_PERIOD, _LONGEST_PERIOD = 1e-9, 1e9


@dataclass(frozen=True)
class Ending:
    """When and how a loop ends: the arguments of `run`, as they were given."""

    safe_input: object
    steps: object
    duration: object
    end_safe: object
    stop: threading.Event | None
    ramp: object


class PacedLoop:
    """The constructor checks every argument, and touches no equipment. Play it once."""

    def __init__(
        self,
        sensors: Sensors,
        write: object,
        period: float,
        clock: Clock,
        ending: Ending,
        guards: Guards,
    ) -> None:
        self._sensors, self._guards = sensors, guards
        safe_input = _checks.named_vector(ending.safe_input, "safe_input", sensors.inputs)
        _checks.require_order(_checks.labels_of(ending.ramp), sensors.inputs, "ramp")
        ramp = _checks.limit_values(ending.ramp, "ramp", np.inf)
        if (ramp <= 0).any():
            raise GainloopError("`ramp` is the largest move in one period. Give more than zero.")
        ramp = _checks.vector(ramp, "ramp", len(safe_input), infinite=True)
        self.period = period = _checks.positive(period, "period")
        if not _SHORTEST_PERIOD <= period <= _LONGEST_PERIOD:
            raise GainloopError(
                f"`period` is {period:g}, but must be from {_SHORTEST_PERIOD:g} to "
                f"{_LONGEST_PERIOD:g}. Give it in seconds."
            )
        self._clock = ClockFunctions.of(clock)
        self.actuator = Actuator(write, safe_input, ramp, self._clock.sleep)
        steps, duration, stop = ending.steps, ending.duration, ending.stop
        self._most_steps = math.inf if steps is None else _checks.count(steps, "steps")
        seconds = math.inf if duration is None else _checks.positive(duration, "duration")
        self._ticks = seconds / period * (1 - 1e-12)
        self._end_safe = _checks.flag(ending.end_safe, "end_safe")
        if stop is not None and not callable(getattr(stop, "is_set", None)):
            raise GainloopError(f"`stop` must be a threading.Event, not {_checks.describe(stop)}.")
        self._stop = stop
        self._write = write
        self._left_on: LeftOn | None = None  # set at the end, unless nothing was written
        self.on_step: Callback | None = None

    def play(self, policy: Policy, records: Records) -> Log:
        steps = self._steps = self._make_steps()
        recorder = self._recorder = Recorder(records, self._sensors, steps)
        events = StepEvents(
            steps,
            self.period,
            self._clock,
            self._sensors,
            self.actuator,
            self._guards,
            policy,
            recorder,
            None if self._stop is None else self._stop.is_set,
            self.on_step,
        )
        try:
            with (
                events.signals,
                self._windows_guard(),
                self.actuator.exit_guard(),
                self._finishing(policy, events),
                contextlib.closing(recorder),
                read_deadline(self._guards.read_timeout, steps, events.give_up_on_read),
            ):
                ends_safe = True
                try:
                    steps.play(events)
                    ends_safe = self._end_safe or self.actuator.is_exiting or not policy.may_stay_on
                finally:
                    if ends_safe:
                        events.signals.hold()
                        self._end_safely(events)
        except BaseException as error:
            log = self._log()
            log.warnings += events.warnings + events.untold_file_failure()
            if not_written := self.actuator.not_written:
                log.warnings.append(not_written)
                error.__dict__.setdefault("__notes__", []).append(not_written)
            error.__dict__["log"] = log if log or steps.has_good_step() else None
            raise
        log = self._log()
        if not (log or steps.has_good_step() or self._should_stop()):
            raise GainloopError(
                "`read` never gave a finite value for every output. Check the sensors."
            )
        log.warnings += events.untold_file_failure()
        for message in log.warnings:
            warn(message)
        log.warnings += events.warnings
        return log

    def _make_steps(self) -> core.PacedSteps:
        sensors, inputs = self._sensors, len(self._sensors.inputs)
        steps = core.PacedSteps(
            self.period,
            *self._clock.waiting(self.period, self._stop is not None),
            self._clock.now(),
            inputs,
            len(sensors.outputs),
            len(sensors.disturbances),
            0 if sensors.applied is None else inputs,
        )
        steps.most_steps, steps.most_ticks = self._most_steps, self._ticks
        return steps

    def recorded(self) -> Callable[[], Log]:
        """Copies the rows so far. Another thread may make the log while the loop goes on."""
        return self._recorder.recorded(self.period)

    def _end_safely(self, events: StepEvents) -> None:
        """Nothing says that the safe input was written before `write` has returned."""
        actuator = self.actuator
        try:
            with contextlib.suppress(Overdue):
                self._ramp_down(events)
        finally:
            failure = actuator.write_safe(events.signals.exchange)
            if actuator.is_safe and (tripped := events.tripped) is not None:
                tripped.args = (f"{tripped} The loop has stopped at the safe input.",)
            u = actuator.safe_input if actuator.is_safe else actuator.last
            if events.has_aborting_reading and np.isfinite(u).all():
                self._steps.add_row(u, Status.BAD_MEASUREMENT.value, events.no_target)
                self._recorder.write_row()
            if failure is not None:
                raise failure

    @contextlib.contextmanager
    def _finishing(self, policy: Policy, events: StepEvents) -> Iterator[None]:
        """Inside the guards, so that a last checkpoint is saved before a signal takes effect."""
        try:
            yield
        finally:
            if (left_on := self.actuator.left_on()) is not None:
                self._left_on = left_on
                last_written.remember(self._write, left_on)
                for message in policy.finish(left_on):
                    events.warn(message)

    @contextlib.contextmanager
    def _windows_guard(self) -> Iterator[None]:
        if _system.IS_WINDOWS:
            with windows.fine_timer(), windows.ending_guard(self.actuator.make_safe_now):
                yield
        else:
            yield

    def _should_stop(self) -> bool:
        return self.actuator.is_exiting or (self._stop is not None and self._stop.is_set())

    def _log(self) -> Log:
        log = self.recorded()()
        log._left_at = self._left_on
        return log

    def _ramp_down(self, events: StepEvents) -> None:
        """Up to the tick at which the safe input is due, an abort, or a second signal."""
        actuator, signals = self.actuator, events.signals

        def is_urgent() -> bool:
            return events.is_aborted or actuator.is_out_of_time or signals.requests_to_stop > 1

        is_ramping = False
        while not is_urgent():
            u = actuator.towards_safety()
            is_last = np.array_equal(u, actuator.safe_input) or np.array_equal(u, actuator.last)
            if is_last and not is_ramping:
                return
            is_ramping = True
            self._steps.wait(self._clock, is_urgent)
            if is_last or is_urgent():
                return
            with signals.exchange():
                self._abort_if_outside(events)
                actuator.write_ramp(u, self.period)
            self._steps.pass_tick()

    def _abort_if_outside(self, events: StepEvents) -> None:
        """A `read` that fails does not stop the ramp: it may be why the loop has ended."""
        breach = None
        if self._guards.has_range:
            with contextlib.suppress(Exception):
                breach = self._guards.breach(self._sensors.y.read())
        if breach:
            events.tripped = breach
            raise breach

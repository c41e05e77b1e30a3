"""The loop that `record` and `run` share: wait, read, choose, write, and end safely."""

from __future__ import annotations

import contextlib
import functools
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
from gainloop._equipment.callbacks import Callback, synchronous
from gainloop._equipment.pacer import Clock, Pacer
from gainloop._equipment.policies import Decision, Policy
from gainloop._equipment.recorder import Recorder, Records, lost_time
from gainloop._equipment.sensors import Sample, Sensors, is_good
from gainloop._equipment.signals import Overdue, SignalGuard
from gainloop._equipment.threads import Deadline
from gainloop._equipment.watches import ChannelWatch, CountWatch, FlagWatch, Guards
from gainloop._errors import GainloopError, warn

_SHORTEST_PERIOD, _LONGEST_PERIOD = 1e-9, 1e9
_MOST_WARNINGS = 1000  # that a log keeps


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
        self._pacer = Pacer(period, clock)
        self.actuator = Actuator(synchronous(write, "write"), safe_input, ramp, self._pacer.sleep)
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
        self._tripped: GainloopError | None = None  # what a guard has raised
        self._is_aborted = False
        self._aborting_step: tuple[float, Sample, int] | None = None
        self._skips, self._jumps = CountWatch(period), CountWatch(period)
        self._warnings: list[str] = []  # issued while it ran
        self._link = FlagWatch(period)
        self._deadline = (
            Deadline(guards.read_timeout, self._give_up_on_read) if guards.read_timeout else None
        )
        self.on_step: Callback | None = None

    def play(self, policy: Policy, records: Records) -> Log:
        recorder = self._recorder = Recorder(records, self._sensors)
        try:
            with (
                SignalGuard(self.actuator.write_safe) as signals,
                self._windows_guard(),
                self.actuator.exit_guard(),
                self._finishing(policy),
                contextlib.closing(recorder),
                self._deadline or contextlib.nullcontext(),
            ):
                ends_safe = True
                try:
                    self._steps(policy, recorder, signals)
                    ends_safe = self._end_safe or self.actuator.is_exiting or not policy.may_stay_on
                finally:
                    if ends_safe:
                        signals.hold()
                        self._end_safely(recorder, signals)
        except BaseException as error:
            log = self._log(recorder)
            log.warnings += self._warnings + self._untold_file_failure(recorder)
            if not_written := self.actuator.not_written:
                log.warnings.append(not_written)
                error.__dict__.setdefault("__notes__", []).append(not_written)
            error.__dict__["log"] = log if log or recorder.has_good_step else None
            raise
        log = self._log(recorder)
        if not (log or recorder.has_good_step or self._should_stop()):
            raise GainloopError(
                "`read` never gave a finite value for every output. Check the sensors."
            )
        log.warnings += self._untold_file_failure(recorder)
        for message in log.warnings:
            warn(message)
        log.warnings += self._warnings
        return log

    def recorded(self) -> Callable[[], Log]:
        """Copies the rows so far. Another thread may make the log while the loop goes on."""
        return functools.partial(self._recorder.copy().log, self.period, self._pacer.timing())

    def _end_safely(self, recorder: Recorder, signals: SignalGuard) -> None:
        """Nothing says that the safe input was written before `write` has returned."""
        actuator = self.actuator
        try:
            with contextlib.suppress(Overdue):
                self._ramp_down(signals)
        finally:
            failure = actuator.write_safe(signals.exchange)
            if actuator.is_safe and self._tripped is not None:
                self._tripped.args = (f"{self._tripped} The loop has stopped at the safe input.",)
            u = actuator.safe_input if actuator.is_safe else actuator.last
            if self._aborting_step is not None and np.isfinite(u).all():
                now, sample, missed = self._aborting_step
                recorder.add(now, sample, Decision(u, Status.BAD_MEASUREMENT), missed)
            if failure is not None:
                raise failure

    @contextlib.contextmanager
    def _finishing(self, policy: Policy) -> Iterator[None]:
        """Inside the guards, so that a last checkpoint is saved before a signal takes effect."""
        try:
            yield
        finally:
            if (left_on := self.actuator.left_on()) is not None:
                self._left_on = left_on
                last_written.remember(self._write, left_on)
                for message in policy.finish(left_on):
                    self._warn(message)

    @contextlib.contextmanager
    def _windows_guard(self) -> Iterator[None]:
        if _system.IS_WINDOWS:
            with windows.fine_timer(), windows.ending_guard(self.actuator.make_safe_now):
                yield
        else:
            yield

    def _should_stop(self) -> bool:
        return self.actuator.is_exiting or (self._stop is not None and self._stop.is_set())

    def _log(self, recorder: Recorder) -> Log:
        log = recorder.log(self.period, self._pacer.timing())
        log._left_at = self._left_on
        return log

    def _steps(self, policy: Policy, recorder: Recorder, signals: SignalGuard) -> None:
        pacer, sensors, step = self._pacer, self._sensors, 0
        can_be_stopped = (
            self._stop is not None or threading.current_thread().daemon or _system.IS_WINDOWS
        )
        while True:
            signals.check()
            # It waits at the end too, so that the last input gets its full period.
            now = pacer.wait(self._should_stop if can_be_stopped else None)
            if self._should_stop():
                return
            if policy.is_finished or step >= self._most_steps or pacer.tick >= self._ticks:
                # Only the last row needs this reading, so its failure is no reason to raise.
                with signals.exchange(), contextlib.suppress(Exception):
                    recorder.complete_row(sensors.read_applied() if step else None)
                return
            signals.requests_to_stop = 0
            with signals.exchange():
                sample, error = self._read()
            if error is not None and not sensors.are_counted:
                self._count_outage(step, Status.BAD_MEASUREMENT, [], error)
                pacer.pass_tick()
                self._most_steps -= 1
                continue
            if step == 0:
                if sample.applied is not None:
                    self.actuator.last = np.where(is_good(sample.applied), sample.applied, np.nan)
                self._guards.name_outputs(sensors.outputs)
                recorder.write_header(self.period)
                lost_y, lost_d = ChannelWatch(sensors.outputs), ChannelWatch(sensors.disturbances)
            if breach := self._guards.breach(sample.y):
                self._tripped, self._is_aborted = breach, True
                self._aborting_step = now, sample, pacer.missed
                raise breach
            decision = policy.decide(step, sample, pacer.missed)
            with signals.exchange():
                try:
                    self.actuator.write(decision.u)
                except GainloopError:
                    raise
                except self._guards.tolerated as failure:
                    error, decision = failure, decision._replace(u=self.actuator.presumed())
                    policy.retract(decision.u)
                recorder.add(now, sample, decision, pacer.missed)
                pacer.finish_step()

            y, sample = sample.y, policy.believed(sample)
            is_lost = (~is_good(sample.y)).tolist()
            self._count_outage(step, decision.status, is_lost, error)
            if error is None and (lost := lost_y.new_faults(step, is_lost)):
                _warn_of_loss(lost, step, policy.consequence(decision))
            if (
                error is None
                and sample.d is not None
                and (lost := lost_d.new_faults(step, (~is_good(sample.d)).tolist()))
            ):
                _warn_of_loss(lost, step, "The loop goes on without it.")
            for message in policy.review(step, sample, decision) + self._untold_file_failure(
                recorder
            ):
                self._warn(message)
            self._warn_of_timing(step)
            if self.on_step is not None:
                self.on_step(now, y.copy(), decision.u.copy(), decision.status)
            step += 1

    def _read(self) -> tuple[Sample, Exception | None]:
        """Also the error that was tolerated, if any."""
        if self._deadline is not None:
            self._deadline.begin()
        try:
            return self._sensors.read(), None
        except GainloopError:
            raise  # a mistake of the caller's, which is also a ValueError
        except self._guards.tolerated as error:
            return self._sensors.unread(), error
        finally:
            if self._deadline is not None and self._deadline.end():
                self._is_aborted = True
                self._tripped = GainloopError(
                    f"Reading took longer than the `read_timeout` of {self._guards.read_timeout:g} "
                    "s. Check the link, and give the driver a timeout of its own."
                )
                raise self._tripped

    def _give_up_on_read(self) -> None:
        """In another thread, while the loop's own hangs."""
        if self.actuator.write_safe() is None:
            with contextlib.suppress(Exception):
                warn("Reading has hung for longer than `read_timeout`. The safe input is written.")

    def _count_outage(
        self, step: int, status: Status, is_lost: list[bool], error: Exception | None
    ) -> None:
        if outage := self._guards.outage(status, is_lost, error):
            self._tripped = outage
            raise outage from error
        if self._link.is_news(step, error is not None):
            self._warn(f"At step {step}, the link failed with {error!r}. The loop goes on.")

    def _warn(self, message: str) -> None:
        if len(self._warnings) < _MOST_WARNINGS or message == self._recorder.file_failure:
            self._warnings.append(message)
        warn(message)

    def _untold_file_failure(self, recorder: Recorder) -> list[str]:
        failure = recorder.file_failure
        return [] if failure is None or failure in self._warnings else [failure]

    def _warn_of_timing(self, step: int) -> None:
        pacer = self._pacer
        if self._skips.is_news(step, pacer.skipped):  # the log sums these up at the end
            warn(f"Up to step {step}: {lost_time(pacer.timing(), self.period)[0]}")
        if self._jumps.is_news(step, pacer.jumps):
            self._warn(
                f"The clock has jumped back by step {step}. The loop keeps its period, and the "
                "log's time leaves the jump out. Give a `clock` that only goes forward."
            )

    def _ramp_down(self, signals: SignalGuard) -> None:
        """Up to the tick at which the safe input is due, an abort, or a second signal."""
        actuator = self.actuator

        def is_urgent() -> bool:
            return self._is_aborted or actuator.is_out_of_time or signals.requests_to_stop > 1

        is_ramping = False
        while not is_urgent():
            u = actuator.towards_safety()
            is_last = np.array_equal(u, actuator.safe_input) or np.array_equal(u, actuator.last)
            if is_last and not is_ramping:
                return
            is_ramping = True
            self._pacer.wait(is_urgent)
            if is_last or is_urgent():
                return
            with signals.exchange():
                self._abort_if_outside()
                actuator.write_ramp(u, self.period)
            self._pacer.pass_tick()

    def _abort_if_outside(self) -> None:
        """A `read` that fails does not stop the ramp: it may be why the loop has ended."""
        breach = None
        if self._guards.has_range:
            with contextlib.suppress(Exception):
                breach = self._guards.breach(self._sensors.read().y)
        if breach:
            self._tripped = breach
            raise breach


def _warn_of_loss(names: str, step: int, consequence: str) -> None:
    warn(f"No good reading of {names} at step {step}. {consequence} Check the sensor.")

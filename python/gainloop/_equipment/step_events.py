"""The Python side of a loop's steps: the first one, those with a fault, and their warnings."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Callable

import numpy as np

from gainloop._checks import Array
from gainloop._data.status import Status
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.callbacks import Callback
from gainloop._equipment.pacer import ClockFunctions, timing_of
from gainloop._equipment.policies import Policy
from gainloop._equipment.recorder import Recorder, lost_time
from gainloop._equipment.sensors import Sample, Sensors, is_good
from gainloop._equipment.signals import SignalGuard
from gainloop._equipment.watches import ChannelWatch, CountWatch, FlagWatch, Guards
from gainloop._errors import GainloopError, warn_and_forget
from gainloop._native import core

_MOST_WARNINGS = 1000  # that a log keeps


class StepEvents:
    """What `core.PacedSteps.play` calls. An ordinary step uses only the public attributes."""

    statuses = tuple(Status)

    def __init__(
        self,
        steps: core.PacedSteps,
        period: float,
        clock: ClockFunctions,
        sensors: Sensors,
        actuator: Actuator,
        guards: Guards,
        policy: Policy,
        recorder: Recorder,
        is_stopped: Callable[[], bool] | None,
        on_step: Callback | None,
    ) -> None:
        self.clock, self.sensors, self.on_step = clock, sensors, on_step
        self.actuator, self.is_stopped = actuator, is_stopped
        self.write_row = recorder.write_row if recorder.has_file else None
        self.signals = SignalGuard(actuator.write_safe)
        self._steps, self._period = steps, period
        self._guards, self._policy, self._recorder = guards, policy, recorder
        self._skips, self._jumps = CountWatch(period), CountWatch(period)
        self._link = FlagWatch(period)
        self._giving_up = threading.Lock()  # held while a hung read gets the safe input
        self.warnings: list[str] = []  # issued while it ran
        self.tripped: GainloopError | None = None  # what a guard has raised
        self.is_aborted = False  # whether the safe input is needed at once
        self.has_aborting_reading = False

    def tolerates(self, error: BaseException) -> bool:
        """A GainloopError is a mistake of the caller's, though it is also a ValueError."""
        return isinstance(error, self._guards.tolerated) and not isinstance(error, GainloopError)

    def accept_reading(self, error: Exception | None) -> bool:
        """For the first reading, a failed one, and one out of range. False skips the period."""
        if error is not None and not self.sensors.are_counted:
            self._count_outage(Status.BAD_MEASUREMENT, [], error)
            return False
        sample = self._sample()
        if self._steps.step == 0:
            self._begin(sample)
        if breach := self._guards.breach(sample.y):
            self.tripped, self.is_aborted, self.has_aborting_reading = breach, True, True
            raise breach
        return True

    def _begin(self, sample: Sample) -> None:
        sensors = self.sensors
        if sample.applied is not None:
            self.actuator.last = np.where(is_good(sample.applied), sample.applied, np.nan)
        self._guards.name_outputs(sensors.outputs)
        self._recorder.write_header(self._period)
        self._lost_y, self._lost_d = map(ChannelWatch, (sensors.outputs, sensors.disturbances))
        self.no_target = np.full(len(sample.y), np.nan)
        self._steps.begin(*self._guards.range, self._recorder.keep)

    def decide(self, has_link_failed: bool) -> tuple[Array, int, Array, core.Routine | None]:
        policy, steps, sample = self._policy, self._steps, self._sample()
        if has_link_failed and sample.applied is not None:
            # The hardware's watchdog may have changed the input meanwhile.
            applied = np.where(is_good(sample.applied), sample.applied, self.actuator.last)
            self.actuator.last = applied
            self.retract()
        u, status, target = policy.decide(steps.step, sample, int(steps.missed()))
        return u, status.value, self.no_target if target is None else target, policy.routine

    def retract(self) -> Array:
        """After a write that did not land. Returns what the plant still has."""
        u = self.actuator.presumed()
        self._policy.retract(u)
        return u

    def review(self, code: int, error: Exception | None) -> None:
        """After the write. `error` is one that was tolerated in this step."""
        policy, step, status = self._policy, self._steps.step, self.statuses[code]
        sample = policy.believed(self._sample())
        is_lost = (~is_good(sample.y)).tolist()
        self._count_outage(status, is_lost, error)
        if error is None and (lost := self._lost_y.new_faults(step, is_lost)):
            _warn_of_loss(lost, step, policy.consequence(status))
        if (
            error is None
            and sample.d is not None
            and (lost := self._lost_d.new_faults(step, (~is_good(sample.d)).tolist()))
        ):
            _warn_of_loss(lost, step, "The loop goes on without it.")
        for message in policy.review(step, sample) + self.untold_file_failure():
            self.warn(message)
        self._warn_of_timing(step)
        if policy.is_finished:
            self._steps.most_steps = 0

    def read_last_applied(self) -> None:
        """Only the last row needs this reading, so its failure is no reason to raise."""
        if self._steps.step:
            with self.signals.exchange(), contextlib.suppress(Exception):
                self._recorder.complete_row(self.sensors.read_applied())

    def give_up_on_read(self, phase: int) -> bool:
        """In another thread, while the loop's own hangs. False if that read has returned."""
        with self._giving_up:
            if not self._steps.give_up_on_read(phase):
                return False
            if self.actuator.write_safe() is None:
                with contextlib.suppress(Exception):
                    warn_and_forget(
                        "Reading has hung for longer than `read_timeout`. The safe input is "
                        "written."
                    )
        return True

    def raise_overdue(self) -> None:
        with self._giving_up:
            self.is_aborted = True
        self.tripped = GainloopError(
            f"Reading took longer than the `read_timeout` of {self._guards.read_timeout:g} s. "
            "Check the link, and give the driver a timeout of its own."
        )
        raise self.tripped

    def warn(self, message: str) -> None:
        if len(self.warnings) < _MOST_WARNINGS or message == self._recorder.file_failure:
            self.warnings.append(message)
        warn_and_forget(message)

    def untold_file_failure(self) -> list[str]:
        failure = self._recorder.file_failure
        return [] if failure is None or failure in self.warnings else [failure]

    def _sample(self) -> Sample:
        y, d, applied = self._steps.sample()
        return Sample(y, d if d.size else None, applied if applied.size else None)

    def _count_outage(self, status: Status, is_lost: list[bool], error: Exception | None) -> None:
        if outage := self._guards.outage(status, is_lost, error):
            self.tripped = outage
            raise outage from error
        if self._link.is_news(step := self._steps.step, error is not None):
            self.warn(f"At step {step}, the link failed with {error!r}. The loop goes on.")

    def _warn_of_timing(self, step: int) -> None:
        _, _, skipped, *_, jumps = self._steps.timing()
        if self._skips.is_news(step, skipped):  # the log sums these up at the end
            warn_and_forget(
                f"Up to step {step}: {lost_time(timing_of(self._steps), self._period)[0]}"
            )
        if self._jumps.is_news(step, jumps):
            self.warn(
                f"The clock has jumped back by step {step}. The loop keeps its period, and the "
                "log's time leaves the jump out. Give a `clock` that only goes forward."
            )
        self._steps.review_step = min(self._skips.due(skipped), self._jumps.due(jumps))


def _warn_of_loss(names: str, step: int, consequence: str) -> None:
    warn_and_forget(f"No good reading of {names} at step {step}. {consequence} Check the sensor.")

"""What a paced loop writes at each step: the rows of an experiment, or a controller's inputs."""

from __future__ import annotations

import inspect
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._control.resuming import has_fallen_back
from gainloop._control.start import Start
from gainloop._data.left_on import LeftOn
from gainloop._data.status import HELD, Status
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.checkpoints import Checkpoints
from gainloop._equipment.response_watch import described, response_watch
from gainloop._equipment.sensors import Sample, is_good
from gainloop._equipment.watches import ChannelWatch, FlagWatch
from gainloop._native import core

_UNUSUAL_SILENCE = 12  # times a sensor's mean spacing


class Decision(NamedTuple):
    u: Array
    status: Status
    target: Array | None = None


class Policy(ABC):
    is_finished = False  # whether it has nothing more to write
    may_stay_on = True  # whether ``end_safe=False`` applies to its last input
    routine: core.Routine | None = None  # with one, ordinary steps need no call to the policy

    @abstractmethod
    def decide(self, step: int, sample: Sample, missed: int) -> Decision:
        """`missed` counts the ticks that have passed unused since the last step."""

    def believed(self, sample: Sample) -> Sample:
        """`sample` with NaN for just what the last decision counted as missing."""
        return sample

    def review(self, step: int, sample: Sample) -> list[str]:
        """What to warn of, once the input is written. `sample` is what `believed` gave."""
        return []

    def retract(self, u: Array) -> None:  # noqa: B027
        """The last write did not land, and the plant still has `u`."""

    def consequence(self, status: Status) -> str:
        """What a lost reading means just now."""
        return "The experiment goes on."

    def finish(self, left_on: LeftOn) -> list[str]:
        """Called when the loop has ended, if it wrote anything. Returns what to warn of."""
        return []


def status_of(sample: Sample) -> Status:
    """For a step of an experiment."""
    return Status.OK if is_good(sample.y).all() else Status.BAD_MEASUREMENT


class Playback(Policy):
    def __init__(self, rows: Array) -> None:
        self._rows = rows
        self._steps = 0
        self._readings = self._last_read = np.zeros(1, int)  # by output

    def believed(self, sample: Sample) -> Sample:
        """A sensor that reports seldom is not lost until it has been silent for unusually long."""
        is_read = is_good(sample.y)
        self._steps += 1
        self._readings = self._readings + is_read
        self._last_read = np.where(is_read, self._steps, self._last_read)
        spacing = self._last_read / np.maximum(self._readings, 1)
        is_usual = (spacing > 2) & (self._steps - self._last_read < _UNUSUAL_SILENCE * spacing)
        return sample._replace(y=np.where(is_usual & ~is_read, 0, sample.y))

    def decide(self, step: int, sample: Sample, missed: int) -> Decision:
        self.is_finished = step + 1 == len(self._rows)
        return Decision(self._rows[step], status_of(sample))


def _accepts(function: Any, keyword: str) -> bool:
    try:
        inspect.signature(function).bind_partial(**{keyword: None})
    except (TypeError, ValueError):
        return False
    return True


class Feedback(Policy):
    """The controller's inputs, and the safe input until its first good step."""

    def __init__(
        self,
        controller: Controller,
        actuator: Actuator,
        by_loop: LeftOn | None,
        period: float,
        checkpoints: Checkpoints | None,
    ) -> None:
        """`by_loop` is what the last loop left on the same equipment."""
        self._controller, self._actuator = controller, actuator
        controller._schedules.forget_rehearsal()
        self._takes_elapsed = _accepts(controller.step, "elapsed")
        times = controller._built_from.reading_times
        self._are_seldom = None if times is None else times.are_seldom(controller.period)
        self._checkpoints, start = checkpoints, controller._run_start
        start = start.resumed(controller._core) if checkpoints else start
        self._is_resuming = start is not controller._run_start
        self._news: list[str] = []
        self._start = start.told_of(controller._core, by_loop)
        self._first_input = self._start.input(unknown=actuator.safe_input)
        self._is_stale = self._start.is_stale
        self._has_started = False
        self._swinging, self._slowed = FlagWatch(period), FlagWatch(period)
        self._stuck = ChannelWatch(controller.inputs)
        self._broken = [FlagWatch(period) for _ in controller.outputs]
        self._watched = controller._built_from.plant

    def decide(self, step: int, sample: Sample, missed: int) -> Decision:
        controller = self._controller
        if not self._has_started:
            self._start_from_the_plant(sample)
        routine, design = self.routine, controller._built_from
        if routine is None or design.plant is not self._watched:
            routine = core.Routine(controller._core, response_watch(design, controller.u))
            self._watched = design.plant
        # A subclass's step may take `y` alone.
        more: dict[str, Any] = {"d": sample.d, "applied": sample.applied}
        if missed and self._takes_elapsed:
            more["elapsed"] = (1 + missed) * (controller.period or 1)
        given = {name: value for name, value in more.items() if value is not None}
        u = controller.step(sample.y, None, **given) if given else controller.step(sample.y)
        u = _checks.named_sample(u, "step(y)", controller._built_from.inputs)
        _checks.require_finite(u, "step(y)")
        self._has_started |= controller.status not in HELD
        if not self._has_started:
            u = self._actuator.towards_safety()
            if self._start.given is None or self._must_follow_the_plant():
                self._first_input = u
        target = controller._target
        if self._has_started:
            self.routine = routine
            if type(controller) is Controller and controller.step is controller._step:
                routine.allow_steps(np.full(len(sample.y), np.nan) if target is None else target)
        return Decision(u, controller.status, target)

    def believed(self, sample: Sample) -> Sample:
        if self._are_seldom is not None:
            is_waiting = self._are_seldom & (self._controller._core.missing_outputs() == 0)
            sample = sample._replace(y=np.where(is_waiting, 0, sample.y))
        if sample.d is None or not (missing := self._controller.missing_disturbances):
            return sample
        is_missing = [name in missing for name in self._controller.disturbances]
        return sample._replace(d=np.where(is_missing, np.nan, sample.d))

    def review(self, step: int, sample: Sample) -> list[str]:
        messages = self._checkpoints.update() if self._checkpoints and self._has_started else []
        messages, self._news = self._news + messages, []
        if sample.applied is not None:
            stuck = self._stuck.new_faults(step, self._controller._core.stuck_inputs().tolist())
            if stuck:
                messages.append(
                    f"The actuator of {stuck} does not follow at step {step}. The other inputs "
                    "take over its share. Check whether it is in manual."
                )
        controller = self._controller
        if self._swinging.is_news(step, controller.oscillating):
            messages.append(
                f"At step {step}, the inputs keep swinging. Look for a periodic load or target, a "
                "sticky actuator, or a plant that has changed since it was fitted. If a sensor is "
                "coarse, give the controller its resolution as `noise`."
            )
        if self._slowed.is_news(step, controller.mismatch):
            cause = (
                "the loop needs more margin without the missing sensor"
                if controller.missing_outputs
                else "the loop oscillated, as when the plant is unlike its model"
            )
            messages.append(
                f"At step {step}, {cause}. The controller has slowed down. If `mismatch` stays "
                "true, fit a new log from here, or use learn=True."
            )
        if controller._built_from.limits.on_outputs:
            messages += self._newly_broken(step)
        for fault in self.routine.take_faults() if self.routine else []:
            messages.append(f"At step {step}, {described(controller._built_from, *fault)}")
        return messages

    def retract(self, u: Array) -> None:
        if self._has_started:
            self._controller._core.retract(u)

    def _newly_broken(self, step: int) -> list[str]:
        design, sides = (
            self._controller._built_from,
            self._controller._core.broken_limits().tolist(),
        )
        news = [
            watch.is_news(step, side != 0) for watch, side in zip(self._broken, sides, strict=True)
        ]
        if not any(news):
            return []
        broken = [
            f"{'y_max' if side > 0 else 'y_min'} of '{name}'"
            for name, side in zip(design.outputs, sides, strict=True)
            if side
        ]
        return [
            f"At step {step}, the output limits cannot all be met, and the controller breaks "
            f"{' and '.join(broken)}. `print(controller.plan())` says why, and `y_priority` "
            "chooses which give way."
        ]

    def consequence(self, status: Status) -> str:
        if not self._has_started:
            return "The safe input is written until the first good one."
        is_blind = status is Status.BAD_MEASUREMENT
        if is_blind and (self._controller.law, self._controller.missing) == (
            "predictive",
            "predict",
        ):
            return "The controller goes on by its model, to the input at which it meant to settle."
        if status in HELD:
            return "The last input is held until the readings return."
        return "The controller goes on with the other readings."

    def finish(self, left_on: LeftOn) -> list[str]:
        controller = self._controller
        if self._start.left_on is not None:
            self._start.left_on.is_replaced = True
        if self._is_stale or (left_on.is_safe and self._must_follow_the_plant()):
            controller.reset(left_on.u)
        controller._run_start = Start.after_loop(controller._core, left_on)
        return self._checkpoints.finish() if self._checkpoints else []

    def _must_follow_the_plant(self) -> bool:
        """Whether the law or a rate limit goes wrong unless `u` is what the plant has."""
        return self._controller._built_from.limits.on_rates or self._controller.law == "predictive"

    def _start_from_the_plant(self, sample: Sample) -> None:
        """A controller that is there already keeps its state, so that one run continues another."""
        controller, applied = self._controller, sample.applied
        if self._is_resuming and (applied is None or not is_good(applied).all()):
            self._doubt_the_checkpoint(sample.y)
        u = self._first_input
        if applied is not None:
            u = np.where(is_good(applied), applied, u)
        u = np.clip(u, controller.u_min, controller.u_max)
        if self._is_stale or not np.array_equal(u, controller.u):
            controller.reset(u)
        self._is_stale, self._actuator.start = False, u

    def _doubt_the_checkpoint(self, y: Array) -> None:
        """After a power cut, the saved state would take the cold plant for a sudden load."""
        controller, safe = self._controller, self._actuator.safe_input
        if has_fallen_back(controller._built_from, controller._core.state(), y, safe):
            self._first_input, self._is_stale, self._is_resuming = safe, True, False
            self._news.append(
                "Since the checkpoint, the outputs have moved as if the safe input had been on. "
                "So the controller starts from that input. With `read_applied` it need not guess."
            )

"""What a paced loop writes at each step: the rows of an experiment, or a controller's inputs."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._data.status import HELD, Status
from gainloop._equipment.actuator import Actuator
from gainloop._equipment.response_watch import ResponseWatch
from gainloop._equipment.sensors import Sample, is_good
from gainloop._equipment.watches import ChannelWatch


class Decision(NamedTuple):
    u: Array
    status: Status
    target: Array | None = None


class Policy(Protocol):
    def decide(self, step: int, sample: Sample) -> Decision: ...

    def review(self, step: int, sample: Sample, decision: Decision) -> list[str]:
        """What to warn of, once the input is written."""

    def consequence(self, decision: Decision) -> str:
        """What a lost reading means just now."""


class Playback:
    def __init__(self, rows: Array) -> None:
        self._rows = rows

    def decide(self, step: int, sample: Sample) -> Decision:
        status = Status.OK if is_good(sample.y).all() else Status.BAD_MEASUREMENT
        return Decision(self._rows[step], status)

    def review(self, step: int, sample: Sample, decision: Decision) -> list[str]:
        return []

    def consequence(self, decision: Decision) -> str:
        return "The experiment goes on."


class Feedback:
    """The controller's inputs, and the safe input until its first good step."""

    def __init__(self, controller: Controller, actuator: Actuator) -> None:
        self._controller, self._actuator = controller, actuator
        self._has_started = self._has_reported_mismatch = False
        self._stuck = ChannelWatch(controller.inputs)
        self._responses: ResponseWatch | None = None

    def decide(self, step: int, sample: Sample) -> Decision:
        controller = self._controller
        if step == 0:
            self._start_from_the_plant(sample.applied)
        if not self._has_started:
            self._responses = ResponseWatch.for_design(controller._built_from, controller.u)
        # A subclass's step may take `y` alone.
        more = {"d": sample.d, "applied": sample.applied}
        given = {name: value for name, value in more.items() if value is not None}
        u = controller.step(sample.y, None, **given) if given else controller.step(sample.y)
        u = _checks.named_sample(u, "step(y)", controller._built_from.inputs)
        _checks.require_finite(u, "step(y)")
        self._has_started |= controller.status not in HELD
        if not self._has_started:
            u = self._actuator.towards_safety()
            self.follow(u)
        return Decision(u, controller.status, controller._target)

    def review(self, step: int, sample: Sample, decision: Decision) -> list[str]:
        messages = []
        if sample.applied is not None:
            stuck = self._stuck.new_faults(step, self._controller._core.stuck_inputs().tolist())
            if stuck:
                messages.append(
                    f"The actuator of {stuck} does not follow at step {step}. The other inputs "
                    "take over its share. Check whether it is in manual."
                )
        if not self._has_reported_mismatch and self._controller.mismatch:
            self._has_reported_mismatch = True
            messages.append(
                f"At step {step}, the plant answers so unlike its model that the loop oscillated. "
                "The controller has slowed down. Fit a new log from here, or use learn=True."
            )
        if self._responses is not None and self._has_started:
            limits = self._controller._built_from.limits
            messages += self._responses.update(step, sample, decision.u, limits)
        return messages

    def consequence(self, decision: Decision) -> str:
        if not self._has_started:
            return "The safe input is written until the first good one."
        if decision.status in HELD:
            return "The last input is held until the readings return."
        return "The controller goes on with the other readings."

    def follow(self, u: Array) -> None:
        """Tell the controller that the plant has `u`, if its law or a rate limit needs to know."""
        controller, limits = self._controller, self._controller._built_from.limits
        needs_it = limits.on_rates or controller.law == "predictive"
        if needs_it and (self._has_started or not self._is_at(u)):
            controller.reset(u)

    def _is_at(self, u: Array) -> bool:
        limits = self._controller._built_from.limits
        return np.array_equal(np.clip(u, limits.u_min, limits.u_max), self._controller.u)

    def _start_from_the_plant(self, applied: Array | None) -> None:
        """A rate limit counts from what the plant really has."""
        controller = self._controller
        if controller._built_from.limits.on_rates:
            is_restart = controller._was_loaded and not controller._core.has_stepped()
            start = self._actuator.safe_input if is_restart else controller.u
            self.follow(start if applied is None else np.where(is_good(applied), applied, start))

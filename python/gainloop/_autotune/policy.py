"""What a paced loop writes during `autotune`, and when it refits."""

from __future__ import annotations

from concurrent.futures import Future

import numpy as np

from gainloop._autotune import messages
from gainloop._autotune.candidates import HARMLESS_DOUBT, Candidate, Observed, is_hopeless
from gainloop._autotune.progress import Progress, State
from gainloop._autotune.refits import Refits
from gainloop._autotune.request import Request
from gainloop._checks import Array
from gainloop._data.time_units import duration
from gainloop._equipment.paced_loop import PacedLoop
from gainloop._equipment.policies import Decision, Policy, status_of
from gainloop._equipment.sensors import Sample, Sensors, is_good
from gainloop._errors import GainloopError
from gainloop._identify.findings import chosen, listed
from gainloop._native import core

_LISTENING, _PROBING, _TESTING, _RETURNING, _ENDED = range(5)
_STOPS_ANSWERING = 5
_FIRST_FIT = 4  # moves of full size
_REFIT_GROWTH = 1.15  # of the log


class Trouble(GainloopError):
    """Ends the experiment early. What was recorded may still give a controller."""


class SelfDesigned(Policy):
    """The core chooses each input and keeps the limits. The fits only say when to stop."""

    def __init__(
        self,
        request: Request,
        present: Array,
        sensors: Sensors,
        loop: PacedLoop,
        refits: Refits,
        progress: Progress,
    ) -> None:
        """`present` is what the plant is thought to have now."""
        self._request, self._u0, self._sensors = request, present, sensors
        self._loop, self._refits = loop, refits
        self._core: core.Experimenter | None = None
        self._fitting: Future[Candidate | None] | None = None
        self._latest: Candidate | None = None
        self._steps = self._next_fit = 0
        self._is_trusted = True
        self.accepted: Candidate | None = None
        self.may_stay_on = False
        progress.follow(self._describe)

    def _start(self, applied: Array | None) -> core.Experimenter:
        request, sensors = self._request, self._sensors
        self._limits = limits = request.limits(sensors.outputs)
        if applied is not None:
            self._u0 = np.where(is_good(applied), applied, self._u0)
        self._u0 = np.clip(
            self._u0 if request.u0 is None else request.u0, limits.u_min, limits.u_max
        )
        self._loop.actuator.start = self._u0
        return core.Experimenter(limits.compiled, self._u0, len(sensors.disturbances))

    def decide(self, step: int, sample: Sample, missed: int) -> Decision:
        own = self._core = self._core or self._start(sample.applied)
        for _ in range(min(missed, 10_000)):
            own.skip()
        self._steps += 1 + missed
        u = own.step(sample.y, np.empty(0) if sample.d is None else sample.d)
        return Decision(u, status_of(sample))

    def retract(self, u: Array) -> None:
        assert self._core is not None
        self._core.retract(u)

    def review(self, step: int, sample: Sample) -> list[str]:
        own = self._core
        assert own is not None
        own.refit()
        trouble, output = own.trouble()
        if trouble:
            self._is_trusted = trouble != _STOPS_ANSWERING
            raise self._trouble(messages.TROUBLES[trouble], output)
        if own.stage() == _TESTING:
            self._refit(own, step)
        self.is_finished = self.may_stay_on = own.stage() == _ENDED
        return []

    def _trouble(self, template: str, output: int) -> Trouble:
        assert self._core is not None
        return Trouble(
            template.format(
                name=self._sensors.outputs[output],
                y=self._core.sensor(output)[1],
                low=self._limits.y_min[output],
                high=self._limits.y_max[output],
                inputs=listed(self._request.inputs),
            )
        )

    def _refit(self, own: core.Experimenter, step: int) -> None:
        if self._fitting is None and step >= self._next_fit and own.moves() >= _FIRST_FIT:
            observed, recorded = self.observed(), self._loop.recorded()
            assert observed is not None
            if (frozen := np.isinf(observed.resolution)).any():
                self._is_trusted = False
                raise self._trouble(messages.FROZEN, int(frozen.argmax()))
            if is_hopeless(observed):
                raise Trouble(messages.HOPELESS)

            def fit() -> Candidate | None:
                try:
                    return Candidate.of(recorded(), observed)
                except GainloopError:
                    return None

            self._fitting, self._next_fit = self._refits.start(fit), int(_REFIT_GROWTH * step)
        if self._fitting is not None and self._fitting.done():
            candidate, self._fitting = self._fitting.result(), None
            if candidate is not None and candidate.is_enough(self._latest):
                self.accepted = candidate
                own.finish()
            self._latest = candidate

    def observed(self) -> Observed | None:
        """None before the first reading."""
        if (own := self._core) is None:
            return None
        outputs, answers = self._sensors.outputs, own.answers()
        y0, _, resolution, was_drifting = np.array([own.sensor(i) for i in range(len(outputs))]).T
        return Observed(
            self._request.inputs,
            outputs,
            self._limits,
            self._request.integrating,
            self._u0,
            y0,
            resolution,
            was_drifting > 0,
            answers,
            own.effects(),
            own.paces(),
            np.array([own.rise_time(j) for j in range(len(self._u0))], float),
            own.moves(),
            can_be_fitted=self._is_trusted and own.has_tested(),
        )

    def _describe(self) -> State:
        """Called from another thread, between the loop's calls to the core."""
        own, latest, period = self._core, self._latest, self._loop.period
        elapsed = duration(self._steps * period, period, "s")
        if own is None or (stage := own.stage()) == _LISTENING:
            return 0.0, f"{elapsed}, listening to the noise"
        inputs, paces, effects = self._request.inputs, own.paces(), own.effects()
        learned = [
            f"{inputs[j]} moves {self._sensors.outputs[effects[:, j].argmax()]} by "
            f"{effects[:, j].max():.2g} a unit, pace {duration(paces[j] * period, period, 's')}"
            for j in np.flatnonzero(paces)
        ]
        share = 0.05 + 0.25 * float((paces > 0).mean())
        if stage == _PROBING:
            doing = f"probing {listed(chosen(inputs, paces == 0))}"
        elif self.accepted is None:
            doing = "testing" if stage == _TESTING else "stopped"
            share += 0.3 * min(own.moves() / _FIRST_FIT, 1)
        else:
            doing, share = "done", 1
        if latest is not None and latest.doubt < 1:
            doing += f", model within {latest.doubt:.1%}"
            share = max(share, 0.6 + 0.3 * HARMLESS_DOUBT / max(latest.doubt, HARMLESS_DOUBT))
        return share, "; ".join([f"{elapsed}, {doing}", *learned])

"""The controller that users step."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import compress
from types import EllipsisType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.costs.cost import Cost, checked_cost
from gainloop._control.design import (
    LAWS,
    MISSING,
    Design,
    checked_noise,
    checked_ranks,
    optional_positive,
    with_new_gain,
)
from gainloop._control.learning import DEFAULT_PROBE, Learning
from gainloop._control.limits import NAMES as LIMIT_NAMES
from gainloop._control.limits import Limits
from gainloop._control.margins import Margins, margins_of
from gainloop._control.notices import NO_SAMPLE_TIME, RUNAWAY, Notice, code_of, runaway_notices
from gainloop._control.plan import Plan, plan_of
from gainloop._control.plant_model import plant_model_of, spans_of_known_plant
from gainloop._control.reading_times import ReadingTimes
from gainloop._control.schedule import (
    FORECAST,
    TARGETS,
    Schedule,
    Schedules,
    schedules_from_document,
    schedules_to_document,
)
from gainloop._control.start import Start
from gainloop._control.step_hooks import StepHooks, no_disturbances
from gainloop._control.tuning import Tuning
from gainloop._data.log import channel_names
from gainloop._data.status import Status
from gainloop._errors import GainloopError, warn
from gainloop._identify.estimate import GainEstimate
from gainloop._io import storage
from gainloop._models.plant import Plant
from gainloop._native import core

_Copied = tuple[Design, Tuning, list[str], dict[str, Any], Start, dict[int, Schedule]]
_STATUSES = tuple(Status)
_SETTINGS = {
    "u": "Call `reset`.",
    "target": "Call `set_target`.",
    "gain": "Call `set_gain`.",
    **dict.fromkeys(["input_cost", "output_cost"], "Call `set_costs`."),
    **dict.fromkeys(LIMIT_NAMES, "Call `set_limits`."),
    **dict.fromkeys(
        ["limit_rate", "step_size", "speed", "period", "law", "missing", "learn", "y_priority"],
        "Build a new controller, with u0=controller.u.",
    ),
    "manual_inputs": "Call `set_manual` or `set_auto`.",
}


class Controller:
    """Holds a plant where ``input_cost(u) + output_cost(y)`` is least.

    Parameters
    ----------
    gain : GainEstimate, Plant or matrix
        From an estimate the controller tunes itself. So it does from a known `Plant`, which needs
        `u_min`, `u_max` and `noise`. A bare matrix needs a `step_size`.
    input_cost, output_cost : Cost, optional
        What to minimise, such as ``Quadratic(1, target=50)``. Costs can be added together.
    step_size : float, optional
        The paper's eta. Given, the law is ``u -= step_size * (grad phi(u) + G' grad psi(y))``.
    speed : float
        Scales the self-tuning: 0.5 is half as fast, and more cautious.
    period : float, optional
        The time between steps, in the log's time unit; by default the log's ``dt``.
    u0 : array_like, optional
        The input to start from; by default the log's last, else zero. Moved inside the limits.
        For an output that integrates, it is the nearest input that balanced it in the log.
        With `du_max`, it is the safe input if `record` or `run` ended the log by writing that.
        `run` does not use the default: it starts from what was last left on, or the safe input.
    u_min, u_max, du_max : array_like, optional
        Hard limits on the input, and on its move in one step.
    y_min, y_max : array_like, optional
        Limits on the outputs. They hold at steady state, not through every transient.
    y_priority : array_like, optional
        A rank for each output's limits, from 1. Where limits conflict, a higher number gives way
        first, and equal ones share by each output's size in the fit. Left out, all share in their
        own units.
    limit_rate : float, optional
        The share of the distance to an output limit that one step may cover, up to 1.
    law : {"gradient", "predictive"}
        "predictive" plans its moves with the fitted dynamics, and is several times as quick. It
        needs an estimate or a Plant, and takes no `step_size` or `limit_rate`.
        "gradient" is the paper's law. It cannot hold an output that integrates.
    missing : {"hold", "predict"}, optional
        What a NaN among the readings does: hold every input, or carry on with the other readings.
        The default is "hold" under the gradient law, and "predict" under the predictive one.
    learn : bool
        Follow the gain while running, with small test moves. For a plant that is curved.
    probe : array_like
        The test moves' share of each input's range, from `u_min` to `u_max`. Only `learn` uses it.
    noise : array_like, optional
        Each sensor's standard deviation. With an estimate, it replaces the fitted one.
    reading_period, reading_delay : array_like, optional
        For sensors that report seldom or late: how far apart each output's readings may be, and how
        old each is when it arrives. Give `step` a NaN between them. None stands for a prompt one.

    Attributes
    ----------
    warnings : list of str
        Reasons to doubt the present tuning.

    Examples
    --------
    >>> from gainloop import Quadratic
    >>> controller = Controller([[2.0]], output_cost=Quadratic(1, target=10), step_size=0.05)
    >>> controller.step([4.0])
    array([1.2])
    """

    def __init__(
        self,
        gain: GainEstimate | Plant | ArrayLike,
        input_cost: Cost | None = None,
        output_cost: Cost | None = None,
        *,
        step_size: float | None = None,
        speed: float = 1.0,
        period: float | None = None,
        u0: ArrayLike | None = None,
        u_min: ArrayLike | None = None,
        u_max: ArrayLike | None = None,
        du_max: ArrayLike | None = None,
        y_min: ArrayLike | None = None,
        y_max: ArrayLike | None = None,
        limit_rate: float | None = None,
        law: str = "gradient",
        missing: str | None = None,
        learn: bool = False,
        probe: ArrayLike = DEFAULT_PROBE,
        noise: ArrayLike | None = None,
        reading_period: ArrayLike | None = None,
        reading_delay: ArrayLike | None = None,
        y_priority: ArrayLike | None = None,
    ) -> None:
        if missing is None:
            missing = "predict" if _checks.choice(law, "law", LAWS) == "predictive" else "hold"
        fit = gain if isinstance(gain, GainEstimate) else None
        dt = gain.dt if isinstance(gain, GainEstimate | Plant) else None
        period = optional_positive(period, "period") or dt
        p, m = (
            gain.D if isinstance(gain, Plant) else fit.gain if fit else _checks.matrix(gain, "gain")
        ).shape
        inputs = channel_names(fit and fit.inputs, None, m, "inputs")
        outputs = channel_names(fit and fit.outputs, None, p, "outputs")
        limits = Limits.checked(
            inputs, outputs, u_min=u_min, u_max=u_max, du_max=du_max, y_min=y_min, y_max=y_max
        )
        spans = spans_of_known_plant(limits, noise) if isinstance(gain, Plant) else None
        plant, messages = plant_model_of(gain, period, spans)
        design = Design(
            plant,
            checked_cost(input_cost, m, "input_cost", inputs),
            checked_cost(output_cost, p, "output_cost", outputs),
            limits,
            optional_positive(step_size, "step_size"),
            _checks.positive(speed, "speed"),
            optional_positive(limit_rate, "limit_rate"),
            period,
            dt,
            fit.time_unit if fit else None,
            inputs,
            outputs,
            _checks.choice(law, "law", LAWS),
            _checks.choice(missing, "missing", MISSING),
            Learning.checked(learn, probe, plant, limits, inputs),
            checked_noise(noise, outputs),
            ReadingTimes.checked(reading_period, reading_delay, outputs),
            checked_ranks(y_priority, outputs),
        )
        start = _inside(design, _default_start(design, fit) if u0 is None else u0, "u0")
        tuning, more = Tuning.of(design)
        self._start(design, tuning, _issued(design, [], messages + more), start)
        self._run_start = Start(None if u0 is None else start, fit._left_at if fit else None)

    def _start(self, design: Design, tuning: Tuning, warnings: list[str], u: Array) -> None:
        self._hooks = StepHooks(design.inputs, design.outputs, design.disturbances)
        self._core = core.Controller(tuning.coefficients, design.compiled_problem(), u, self._hooks)
        self._schedules = Schedules(self._core)
        self._adopt(design, tuning, warnings)
        self._step = self._core.make_step()
        if type(self).step is Controller.step:
            self.__dict__["step"] = self._step  # skips the Python frame

    def _adopt(self, design: Design, tuning: Tuning, warnings: list[str]) -> None:
        self._built_from, self._tuning, self.warnings = design, tuning, warnings
        self._hooks.warnings = warnings
        self._core.revise(design.period or 1)
        self._has_target = design.output_cost._has_target()
        self._new_target: Array | None = None

    @property
    def _design(self) -> Design:
        design, target = self._built_from, self._moved_target()
        if target is None:
            return design
        return replace(design, output_cost=design.output_cost._with_target(target))

    def _moved_target(self) -> Array | None:
        """What `set_target` has made of the cost's own, if anything."""
        rows = self._schedules.rows(TARGETS, (0.0,))
        return self._new_target if rows is None else rows[0]

    @property
    def _target(self) -> Array | None:
        """The outputs' present target; of the first term that has one."""
        if (moved := self._moved_target()) is not None or not self._has_target:
            return moved
        terms = self._built_from.output_cost._terms()
        first = next(term._arrays()["target"] for term in terms if term._has_target())
        return np.full(len(self._built_from.outputs), first)

    def step(
        self,
        y: ArrayLike,
        out: Array | None = None,
        *,
        d: ArrayLike | None = None,
        applied: ArrayLike | None = None,
        elapsed: float | None = None,
    ) -> Array:
        """The next input, given the measurement `y`. Call it once every `period`.

        The result is always finite and inside the input and rate limits; `status` says how it came
        about. With `out`, a float64 array, the result is written there and nothing is allocated.
        A call that raises changes nothing.

        `d` holds the measured disturbances. The first is the reference, and causes no move. One
        that is left out or NaN counts as unchanged.

        `applied` is the input that really acted since the last step. With it, the other inputs take
        over from an actuator that does not follow. Left out, every actuator counts as following.

        `elapsed` is the time since the last step, in the unit of `period`; left out, one period.
        """
        return self._step(y, out, d=d, applied=applied, elapsed=elapsed)

    @property
    def u(self) -> Array:
        """A copy of the last input."""
        return self._core.u()

    @property
    def status(self) -> Status:
        """How the last input came about."""
        return _STATUSES[self._core.status()]

    @property
    def gain(self) -> Array:
        """The present one: with `learn`, what has been learned."""
        learned = self._core.learned_gain()
        return self._built_from.plant.gain.copy() if learned is None else learned

    @property
    def mismatch(self) -> bool:
        """Whether the predictive law runs slower than it was tuned to."""
        return self._core.rung() > 0

    @property
    def oscillating(self) -> bool:
        """Whether the inputs keep swinging, whatever the cause."""
        return self._core.is_oscillating()

    @property
    def margins(self) -> Margins:
        """Of the loop as it runs now, on its model. A bare gain matrix has none, and raises."""
        if self._built_from.settling_steps() is None:
            raise GainloopError(
                "Margins need the dynamics of a stable plant. Build the controller from a Plant, "
                "or from an estimate that settles."
            )
        return margins_of(self._built_from, self._tuning.coefficients, self._core.rung())

    @property
    def learn(self) -> bool:
        return self._built_from.learning is not None

    @property
    def input_cost(self) -> Cost:
        return self._built_from.input_cost

    @property
    def output_cost(self) -> Cost:
        """With the present target."""
        return self._design.output_cost

    @property
    def step_size(self) -> float | None:
        """None if self-tuned."""
        return self._built_from.step_size

    @property
    def speed(self) -> float:
        return self._built_from.speed

    @property
    def period(self) -> float | None:
        """The time between steps, if it is known."""
        return self._built_from.period

    @property
    def u_min(self) -> Array:
        """Each input's lower limit. It is infinite where there is none."""
        return _checks.frozen(self._built_from.limits.u_min.copy())

    @property
    def u_max(self) -> Array:
        """Each input's upper limit. It is infinite where there is none."""
        return _checks.frozen(self._built_from.limits.u_max.copy())

    @property
    def du_max(self) -> Array:
        """Each input's largest move in one step. It is infinite where there is none."""
        return _checks.frozen(self._built_from.limits.du_max.copy())

    @property
    def y_min(self) -> Array:
        """Each output's lower limit. It is infinite where there is none."""
        return _checks.frozen(self._built_from.limits.y_min.copy())

    @property
    def y_max(self) -> Array:
        """Each output's upper limit. It is infinite where there is none."""
        return _checks.frozen(self._built_from.limits.y_max.copy())

    @property
    def y_priority(self) -> Array | None:
        ranks = self._built_from.ranks
        return None if ranks is None else _checks.frozen(ranks.copy())

    @property
    def manual_inputs(self) -> dict[str, float]:
        """Those that `set_manual` has taken over, with their values."""
        return {self._built_from.inputs[j]: value for j, value in self._core.manual().items()}

    @property
    def limit_rate(self) -> float:
        """As given, or as tuned."""
        return self._tuning.coefficients.limit_rate()

    @property
    def reading_period(self) -> Array:
        """Zero for an output that is read at every step."""
        times = self._built_from.reading_times
        return _checks.frozen(times.period.copy() if times else np.zeros(len(self.outputs)))

    @property
    def reading_delay(self) -> Array:
        times = self._built_from.reading_times
        return _checks.frozen(times.delay.copy() if times else np.zeros(len(self.outputs)))

    @property
    def inputs(self) -> list[str]:
        return list(self._built_from.inputs)

    @property
    def outputs(self) -> list[str]:
        return list(self._built_from.outputs)

    @property
    def disturbances(self) -> list[str]:
        return list(self._built_from.disturbances)

    @property
    def missing_disturbances(self) -> list[str]:
        """Those that the last step was given as NaN, or far outside their fitted span."""
        return list(compress(self.disturbances, self._core.missing_disturbances()))

    @property
    def missing_outputs(self) -> list[str]:
        """Those that the last step had no good reading of, or whose reading is overdue."""
        return list(compress(self._built_from.outputs, self._core.missing_outputs()))

    @property
    def stuck_inputs(self) -> list[str]:
        """Those whose actuator does not follow, by what the steps were given as `applied`."""
        return list(compress(self._built_from.inputs, self._core.stuck_inputs()))

    @property
    def missing(self) -> str:
        return self._built_from.missing

    @property
    def law(self) -> str:
        return self._built_from.law

    def __setattr__(self, name: str, value: object) -> None:
        if name in _SETTINGS:
            raise AttributeError(f"`{name}` cannot be assigned. {_SETTINGS[name]}")
        object.__setattr__(self, name, value)

    def reset(self, u: ArrayLike) -> None:
        """Carry on from the input `u`, moved inside the limits, as after manual control."""
        self._core.reset(_inside(self._built_from, u, "u"))
        self._run_start = Start(given=self.u)

    def set_target(self, y: ArrayLike | Schedule) -> None:
        """Move the target of every `Quadratic` and `Huber` term of the output cost.

        A plain target is cheap enough for every step, and ends a `Schedule`. The predictive law
        plans for what a schedule brings, and the gradient law follows its present value.
        """
        if not self._has_target:
            raise GainloopError(
                "The output cost has no target to move. Give it a Quadratic or Huber term with "
                "`set_costs`."
            )
        taken = self._core.set_target(y)
        if taken is None and isinstance(y, Schedule):
            self._schedules.follow(TARGETS, y, self._built_from)
        elif taken is None:
            taken = self._core.set_target(_checks.named_vector(y, "y", self._built_from.outputs))
        self.__dict__["_new_target"] = taken  # skips __setattr__

    def set_forecast(self, schedule: Schedule | None) -> None:
        """Say what the measured disturbances will be. None ends the forecast.

        A `d` given to `step` shifts the whole forecast by its present error. Without one, the
        forecast stands in for it.
        """
        if schedule is None:
            self._core.set_schedule(FORECAST, None)
        elif not isinstance(schedule, Schedule):
            raise GainloopError(
                f"The forecast is {_checks.describe(schedule)}. Give a Schedule, or None."
            )
        elif not self.disturbances:
            raise no_disturbances("schedule")
        else:
            self._schedules.follow(FORECAST, schedule, self._built_from)

    def set_manual(self, input: str | int, value: float | None = None) -> None:
        """Hold one input at `value` from the next step on; by default where it is.

        It goes there within `du_max`, and the other inputs work around it.
        """
        limits, names = self._built_from.limits, self._built_from.inputs
        j = _checks.channel(input, names, "input", "inputs")
        level = self.u[j] if value is None else _checks.vector(value, "value", 1)[0]
        if value is not None and not max(limits.u_min[j], -1e150) <= level <= min(
            limits.u_max[j], 1e150
        ):
            raise GainloopError(
                f"`value` is {level:g}, outside the limits of '{names[j]}', {limits.u_min[j]:g} to "
                f"{limits.u_max[j]:g}. Give a value inside them, or call `set_limits` first."
            )
        self._core.set_manual(j, level)

    def set_auto(self, input: str | int) -> None:
        """Give a manual input back to the law, which carries on from its present value."""
        self._core.set_auto(_checks.channel(input, self._built_from.inputs, "input", "inputs"))

    def plan(self) -> Plan:
        """What it means to do after the last step, on its model. This changes nothing.

        Manual inputs stay fixed. If all are manual, it says what it would do with them.
        """
        present = self._target

        def targets(ahead: Array) -> Array:
            rows = self._schedules.rows(TARGETS, ahead)
            shape = len(ahead), len(self.outputs)
            return np.full(shape, np.nan if present is None else present) if rows is None else rows

        return plan_of(self._core, self._design, targets)

    def set_limits(
        self,
        *,
        u_min: ArrayLike | EllipsisType | None = ...,
        u_max: ArrayLike | EllipsisType | None = ...,
        du_max: ArrayLike | EllipsisType | None = ...,
        y_min: ArrayLike | EllipsisType | None = ...,
        y_max: ArrayLike | EllipsisType | None = ...,
    ) -> None:
        """Replace the limits that are given. None removes a limit.

        An input outside its new limits is inside at the next step, whatever `du_max` says. Cheap
        enough to call at every step; only a kind of limit that a channel never had makes it retune.
        """
        values = zip(LIMIT_NAMES, (u_min, u_max, du_max, y_min, y_max), strict=True)
        given = {name: value for name, value in values if value is not ...}
        design = self._design
        design = replace(
            design, limits=design.limits.changed(design.inputs, design.outputs, **given)
        )
        if not self._tuning.coefficients.suits_limits(design.limits.compiled):
            self._retune(design, [], keeps_dynamics=True)
            return
        warnings = _issued(design, self.warnings, [])
        self._core.set_limits(design.limits.compiled)
        self._adopt(design, self._tuning, warnings)

    def set_costs(
        self,
        input_cost: Cost | EllipsisType | None = ...,
        output_cost: Cost | EllipsisType | None = ...,
    ) -> None:
        """Replace the costs that are given. None removes a cost.

        New prices, targets and soft limits are cheap enough for every step. New weights retune.
        A new output cost ends a schedule of targets.
        """
        design = old = self._design
        p, m = design.plant.gain.shape
        if input_cost is not ...:
            design = replace(
                design, input_cost=checked_cost(input_cost, m, "input_cost", design.inputs)
            )
        if output_cost is not ...:
            design = replace(
                design, output_cost=checked_cost(output_cost, p, "output_cost", design.outputs)
            )
        if design.cost_shapes() != old.cost_shapes():
            self._retune(design, [], keeps_dynamics=True)
        else:
            self._reprice(design)
        if output_cost is not ...:
            self._core.set_schedule(TARGETS, None)

    def _reprice(self, design: Design) -> None:
        warnings, tuning = _issued(design, self.warnings, []), self._tuning
        problem = design.compiled_problem()
        if tuning.coefficients.suits_prices(problem):
            self._core.set_costs(problem)
        else:
            tuning = tuning.for_prices(design)
            self._core.retune(tuning.coefficients, problem)
        self._adopt(design, tuning, warnings)

    def set_gain(self, gain: GainEstimate | Plant | ArrayLike) -> None:
        """Replace the gain, and retune. A bare matrix keeps the earlier dynamics."""
        design, messages = with_new_gain(self._design, gain)
        if design.period != self.period and self._schedules.running():
            raise GainloopError(
                "The new model gives the controller a period, which changes the meaning of its "
                "schedule's times. End the schedule first."
            )
        self._retune(design, messages, keeps_dynamics=not isinstance(gain, GainEstimate | Plant))
        if isinstance(gain, GainEstimate):
            self._run_start = self._run_start.told_of(self._core, gain._left_at)

    def _retune(self, design: Design, messages: list[str], *, keeps_dynamics: bool) -> None:
        tuning, more = Tuning.of(design, self._tuning)
        standing = [w for w in self.warnings if keeps_dynamics and code_of(w) == NO_SAMPLE_TIME]
        warnings = _issued(design, standing, messages + more)
        self._core.retune(tuning.coefficients, design.compiled_problem())
        self._adopt(design, tuning, warnings)

    def save(self, path: storage.FilePath) -> None:
        """Write a JSON file from which `load` continues bit for bit.

        An existing file is replaced whole or not at all. It does not hold the code of a `Custom`
        cost: give that to `load` again.
        """
        storage.write(path, "controller", self._snapshot()())

    def _snapshot(self) -> Callable[[], storage.Document]:
        """Copies the state. Another thread may make the document while the steps go on."""
        design, tuning, schedules = self._design, self._tuning, self._schedules.running()
        warnings, state = list(self.warnings), self._core.state()
        return lambda: {
            **design.to_document(),
            "warnings": warnings,
            "warning_codes": list(map(code_of, warnings)),
            "state": state,
            "schedules": schedules_to_document(schedules),
            **tuning.to_document(),
        }

    def __getstate__(self) -> _Copied:
        run_start = self._run_start.for_copy(self._core)
        return (
            self._design,
            self._tuning,
            self.warnings,
            self._core.state(),
            run_start,
            self._schedules.running(),
        )

    def __setstate__(self, saved: _Copied) -> None:
        design, tuning, warnings, state, self._run_start, schedules = saved
        self._start(design, tuning, list(warnings), _inside(design, state["u"], "u"))
        for kind, schedule in schedules.items():
            self._schedules.follow(kind, schedule, design)
        self._core.restore(self._core.state() | state)  # older formats have fewer fields

    def __repr__(self) -> str:
        law = (
            f"{self.law} law, self-tuned"
            if self.step_size is None
            else f"step_size={self.step_size:g}"
        )
        return f"<Controller from {self.outputs} to {self.inputs}, {law}, period={self.period}>"

    def __str__(self) -> str:
        lines = [repr(self)]
        if self._built_from.settling_steps() is not None:
            lines.append(str(self.margins))
        is_blind = not (self.output_cost._terms() or self._built_from.limits.on_outputs)
        lines += ["no feedback: it has no `output_cost` and no output limit"] * is_blind
        lines += ["mismatch: it runs slower than it was tuned to"] * self.mismatch
        lines += ["oscillating: the inputs keep swinging"] * self.oscillating
        return "\n  ".join(lines + [f"warning: {warning}" for warning in self.warnings])


def _default_start(design: Design, fit: GainEstimate | None) -> ArrayLike:
    if fit is None:
        return 0
    return fit._left_at.u if fit._left_at and design.limits.on_rates else fit._resting_input()


def _inside(design: Design, u: object, name: str) -> Array:
    limits = design.limits
    return np.clip(_checks.named_vector(u, name, design.inputs), limits.u_min, limits.u_max)


def _issued(design: Design, standing: list[str], new: list[str]) -> list[str]:
    """The design's warnings. Call it before any change, since a warning may be set to raise."""
    if not (design.input_cost._terms() or design.output_cost._terms() or design.limits.on_outputs):
        raise GainloopError(
            "The controller has nothing to minimise. Give a cost, such as "
            "output_cost=Quadratic(1.0, target=...)."
        )
    if not np.isfinite(design.limits.half_ranges).all():
        new = new + runaway_notices(
            design.plant.finite_gain(), design.compiled_problem(), design.inputs
        )
    for message in new:
        if message not in standing:
            warn(message)
    return [message for message in standing if code_of(message) != RUNAWAY] + new


def controller_from_document(
    saved: storage.Document, input_cost: object, output_cost: object
) -> Controller:
    design = Design.from_document(saved, input_cost, output_cost)
    state = {name: storage.array(values, -1) for name, values in saved["state"].items()}
    tuning = Tuning.from_document(saved, design)
    for name in {"rung", "ladder.rung"} & set(state):  # -1 is the lowest
        state[name] = np.where(state[name] == -1, tuning.coefficients.rungs() - 1, state[name])
    notices = zip(saved["warning_codes"], saved["warnings"], strict=True)
    warnings: list[str] = [Notice.with_text(str(code), str(text)) for code, text in notices]
    controller = Controller.__new__(Controller)
    schedules = schedules_from_document(saved.get("schedules", {}))
    controller.__setstate__((design, tuning, warnings, state, Start(is_stale=True), schedules))
    return controller

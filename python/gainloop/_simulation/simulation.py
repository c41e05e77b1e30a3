"""A controller and a plant in closed loop."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._control.costs.terms import BAD_GRADIENT
from gainloop._control.design import Design
from gainloop._control.schedule import FORECAST, TARGETS
from gainloop._control.step_hooks import no_disturbances
from gainloop._data.status import Status
from gainloop._errors import GainloopError, warn
from gainloop._models.plant import Plant
from gainloop._native import core
from gainloop._plots.simulation import plot_simulation
from gainloop._simulation.lyapunov import certificate
from gainloop._simulation.optimum import SteadyStates, nearest_optimum

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DIVERGED_GROWTH = 1e3


class Simulation:
    """What `simulate` returns. Every array has one row for each step.

    Attributes
    ----------
    u, y, x, w : ndarray
        The input that acts at each step, and the output, state and disturbance there.
    target : ndarray or None
        The outputs' targets, if they followed a `Schedule`.
    final_state : ndarray
        The state after the last step: the `x0` that continues the run.
    diverged : bool
        Whether the state grew exponentially, and a thousandfold. If it overflowed, the rows from
        there on are infinite.
    warnings : list of str
        Reasons to doubt the run.
    dt, inputs, outputs
        The time between rows, if known, and the channels' names.
    """

    def __init__(
        self,
        plant: Plant,
        design: Design,
        states: Array,
        u: Array,
        y: Array,
        w: Array,
        made: int,
        status: Status,
        target: Array | None = None,
    ) -> None:
        self.target = target
        self._targets = np.empty((0, 0)) if target is None else target
        self.u, self.y, self.x, self.w = u, y, states[:-1], w
        self.final_state: Array = states[-1].copy()
        self.dt = plant.dt or design.period
        self.inputs, self.outputs = list(design.inputs), list(design.outputs)
        self._plant, self._design, self._made = plant, design, made
        self.diverged = made < len(u) or self._has_grown(self.x)
        self.warnings = [
            "The loop diverged. Lower `step_size` or `speed`, and check the controller's gain "
            "against the plant's."
        ] * self.diverged
        if status is Status.BAD_COST and not self._has_grown(self.x[:made]):
            self.warnings = [f"The run stops at step {made}. {BAD_GRADIENT}"]

    def _has_grown(self, x: Array) -> bool:
        """Exponentially through the last three quarters of the run, and far beyond its causes."""
        if len(x) < 8:
            return False
        _, second, third, fourth = np.array_split(x, 4)
        last = _peak(fourth)
        if not last > 3 * _peak(third) > 9 * _peak(second) > 0:
            return False
        pushed = np.abs(self.w).max(initial=0) * np.abs(self._plant.E).max(initial=0)
        return bool(last > _DIVERGED_GROWTH * max(np.abs(x[:4]).max(), pushed))

    def _by_row(self, compute: Callable[[slice], Array]) -> Array:
        """Infinite from where the loop overflowed."""
        with np.errstate(over="ignore", invalid="ignore"):
            known = compute(slice(self._made))
        rest = np.full((len(self.u) - self._made, *known.shape[1:]), np.inf)
        return np.concatenate([np.where(np.isnan(known), np.inf, known), rest])

    def _total_cost(self, u: Array, y: Array) -> Array:
        phi = self._design.input_cost._compiled(u.shape[1], "u")
        psi = self._design.output_cost._compiled(y.shape[1], "y")
        return phi.values(u) + psi.values(y, self._targets[: len(y)])

    @cached_property
    def _rest(self) -> SteadyStates:
        return SteadyStates.of(self._plant)

    def _steady_cost(self, u: Array, w: Array) -> Array:
        return self._total_cost(u, self._rest.outputs(u, w))

    def _unrest(self, rows: slice, u: Array) -> Array:
        """The states' distance from where they would rest under `u`."""
        return self.x[rows] - self._rest.states(u, self.w[rows])

    @cached_property
    def optimum(self) -> Array:
        """The optimal input for each step's disturbance, on the true plant and within the limits.

        Where many inputs are optimal, the one whose steady state is nearest.
        """
        x, u = (np.zeros_like(a) if self.diverged else a for a in (self.x, self.u))
        return nearest_optimum(self._rest, self._design, x, u, self.w, self._targets)

    @cached_property
    def optimal_output(self) -> Array:
        """The outputs at rest under `optimum`."""
        return self._rest.outputs(self.optimum, self.w)

    @cached_property
    def tracking_error(self) -> Array:
        """The distance of ``(x, u)`` from the steady state of `optimum`."""

        def distance(rows: slice) -> Array:
            best = self.optimum[rows]
            apart = np.hstack([self._unrest(rows, best), self.u[rows] - best])
            return np.asarray(np.linalg.norm(apart, axis=1))

        return self._by_row(distance)

    @cached_property
    def cost(self) -> Array:
        """``input_cost(u) + output_cost(y)``."""
        return self._by_row(lambda rows: self._total_cost(self.u[rows], self.y[rows]))

    @cached_property
    def optimal_cost(self) -> Array:
        """The cost at rest under `optimum`."""
        return self._total_cost(self.optimum, self.optimal_output)

    @cached_property
    def lyapunov(self) -> Array:
        """The paper's Lyapunov function, with the P behind ``step_size_limits(...).certified``."""
        design, step_size = self._design, self._design.step_size
        if step_size is None or not self._plant.is_stable:
            raise GainloopError(
                "The Lyapunov function is that of the paper's law on a stable plant. "
                "Give the controller a `step_size`."
            )
        P = certificate(self._plant, design.input_cost, design.output_cost).P

        def value(rows: slice) -> Array:
            unrest = self._unrest(rows, self.u[rows])
            excess = self._steady_cost(self.u[rows], self.w[rows]) - self.optimal_cost[rows]
            return np.asarray(excess / step_size + ((unrest @ P) * unrest).sum(axis=1))

        return self._by_row(value)

    def plot(self) -> Figure:
        """Outputs and inputs beside their optimal values, and the tracking error."""
        return plot_simulation(
            (self.outputs, self.y, self.optimal_output),
            (self.inputs, self.u, self.optimum),
            self.tracking_error,
            self.target,
            dt=self.dt,
            time_unit=self._design.time_unit,
            diverged=self.diverged,
        )

    def __repr__(self) -> str:
        return f"<Simulation of {len(self.u)} steps{', diverged' * self.diverged}>"


def simulate(
    plant: Plant,
    controller: Controller,
    steps: int,
    *,
    w: ArrayLike | None = None,
    x0: ArrayLike | None = None,
    delay: int = 1,
    d: ArrayLike | None = None,
) -> Simulation:
    """Close the loop for `steps` steps. This advances the controller, as calls of ``step`` would.

    A later `run` starts as if there had been no simulation.

    Parameters
    ----------
    plant : Plant
        The model to control, such as a fit's ``plant``.
    w : array_like, optional
        The disturbance: a row for each step, or one row for all. By default the controller's
        forecast, if it has one.
    x0 : array_like, optional
        The first state. By default it is zero, but a fit's ``plant`` starts at rest under the
        controller's input.
    delay : {1, 0}
        1 is the paper's timing, in which the input made from ``y[k]`` acts at step ``k + 1``.
        With 0 it acts at once, as in most real loops.
    d : array_like, optional
        The measured disturbances, for a controller that has any; shaped like `w`. By default the
        controller is told `w` itself.
    """
    if not isinstance(plant, Plant) or not isinstance(controller, Controller):
        raise GainloopError("`simulate` takes a Plant and a Controller, in that order.")
    design, steps = controller._design, _checks.count(steps, "steps")
    if design.plant.gain.shape != plant.D.shape:
        raise GainloopError(
            f"The controller's gain has shape {design.plant.gain.shape} and the plant's "
            f"{plant.D.shape}, outputs by inputs. Build the controller from this plant's gain."
        )
    if _checks.count(delay, "delay", least=0) > 1:
        raise GainloopError("`delay` must be 0 or 1. Put a longer delay into the plant.")
    if delay == 0 and plant.D.any():
        raise GainloopError(
            "With feedthrough `D` and delay=0, y[k] and u[k] would each depend on the other: an "
            "algebraic loop. Use delay=1."
        )
    if plant.dt and design.period and not math.isclose(plant.dt, design.period, rel_tol=0.02):
        raise GainloopError(
            f"The plant is sampled every {plant.dt:g}, but the controller's period is "
            f"{design.period:g}. Build the controller with period={plant.dt:g}."
        )
    plant._require_room(steps)
    schedules = controller._schedules
    ahead = np.arange(1.0, 1 + steps * bool(schedules.running()))
    if w is None and plant.E.shape[1] == len(design.disturbances):
        w = schedules.rows(FORECAST, ahead)
    states, u, y, disturbance = _rows(plant, steps, x0, w)
    measured = _measured(design, disturbance, d, is_disturbed=w is not None)
    if x0 is None and plant._starts_at_rest:
        drive = plant.B @ controller.u + plant.E @ disturbance[0]
        states[0] = plant._resting_state(drive)
    known = len(controller.warnings)
    target, run_start = (
        schedules.rows(TARGETS, ahead),
        controller._run_start.updated(controller._core),
    )
    try:
        with schedules.rehearsal():
            made = core.simulate(
                plant._compiled(), controller._core, disturbance, measured, delay == 1, states, u, y
            )
    finally:
        controller._run_start = run_start.after_rehearsal(controller._core)
    run = Simulation(plant, design, states, u, y, disturbance, made, controller.status, target)
    for message in run.warnings:
        warn(message)
    run.warnings += controller.warnings[known:]
    return run


def _rows(plant: Plant, steps: int, x0: ArrayLike | None, w: ArrayLike | None) -> list[Array]:
    """Room for x, u and y, with the first state set, and a copy of `w`.

    They share one block, since NumPy asks for huge pages only for large ones. Page faults would
    otherwise take a third of a run's time.
    """
    first, given = plant._first_state(x0), plant._disturbance(w, steps)
    distinct = given[:1] if given.strides[0] == 0 else given
    shapes = (
        (steps + 1, len(first)),
        (steps, plant.B.shape[1]),
        (steps, len(plant.C)),
        distinct.shape,
    )
    ends = np.cumsum([rows * columns for rows, columns in shapes])
    x, u, y, own = map(np.reshape, np.split(np.empty(ends[-1]), ends[:-1]), shapes)
    x[0], own[:] = first, distinct
    return [x, u, y, np.broadcast_to(own, given.shape)]


def _peak(values: Array) -> float:
    return float(max(values.max(), -values.min()))


def _measured(design: Design, w: Array, d: ArrayLike | None, is_disturbed: bool) -> Array:
    """What the controller is told at each step. It has no columns if that is nothing."""
    names, steps = design.disturbances, len(w)
    if d is None and len(names) == w.shape[1]:
        return w
    if d is None and not (names and is_disturbed):
        return w[:, :0]
    if not names:
        raise no_disturbances("d")
    _checks.require_order(_checks.labels_of(d)[-1:], names, "d")
    values = np.array(_checks.real_array([] if d is None else d, "d"), dtype=float)
    if len(names) == 1 and values.shape == (steps,):
        values = values[:, None]
    if values.shape not in ((), (len(names),), (steps, len(names))):
        raise GainloopError(
            f"The controller measures the disturbances {names}. Give `d` of shape ({steps}, "
            f"{len(names)}): a row for each step. One row stands for a constant."
        )
    return np.broadcast_to(values, (steps, len(names)))

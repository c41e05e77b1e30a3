"""What a controller means to do, and why."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._data.time_units import duration
from gainloop._native import core
from gainloop._plots.labels import time_label
from gainloop._plots.plan import Channel, plot_plan

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LIMITS = ("u_min", "u_max", "y_min", "y_max")  # in the core's order
_NEARLY_THERE = 0.02  # of an output's way
_MOST_LISTED = 8


@dataclass(frozen=True)
class ActiveLimit:
    """A limit that the plan meets or breaks at rest.

    Attributes
    ----------
    channel : str
        The name of the input or output.
    name : {"u_min", "u_max", "y_min", "y_max"}
        Which of its limits this is.
    price : float
        The cost that one unit more room would save. Where limits conflict, that room first goes to
        the broken one, so the price may be zero or negative.
    is_broken : bool
        Whether the limit has to give way.
    """

    channel: str
    name: str
    price: float
    is_broken: bool


@dataclass(frozen=True, eq=False)
class Plan:
    """Where the controller is going, as `Controller.plan` returns it. ``print`` explains it.

    The law is run on its own model, with no noise, until it settles.

    Attributes
    ----------
    time : ndarray, shape (rows,)
        Since the last step, in the unit of the period, or in steps. A bare gain has no rows.
    u, y : ndarray, shape (rows, channels)
        The inputs and outputs on the way.
    u_rest, y_rest : ndarray
        Where they will settle.
    limits : list of ActiveLimit
        The limits that are active there.
    """

    time: Array
    u: Array
    y: Array
    u_rest: Array
    y_rest: Array
    limits: list[ActiveLimit]
    _design: Design = field(repr=False)
    _targets: Array = field(repr=False)  # a row for each time, then one at rest; NaN for none
    _modes: dict[str, str] = field(repr=False)  # by input, if it is not the law's to move

    def plot(self) -> Figure:
        """Each channel against time, with its target and the limits that are near."""
        design, limits = self._design, self._design.limits
        broken = {limit.channel for limit in self.limits if limit.is_broken}
        outputs = [
            Channel(
                name,
                self.y[:, i],
                self.y_rest[i],
                limits.y_min[i],
                limits.y_max[i],
                self._targets[:-1, i],
                "broken" * (name in broken),
            )
            for i, name in enumerate(design.outputs)
        ]
        inputs = [
            Channel(
                name,
                self.u[:, j],
                self.u_rest[j],
                limits.u_min[j],
                limits.u_max[j],
                None,
                self._modes.get(name, ""),
            )
            for j, name in enumerate(design.inputs)
        ]
        return plot_plan(self.time, time_label(design.period, design.time_unit), outputs, inputs)

    def __str__(self) -> str:
        design = self._design
        notes = [
            f"target {target:.4g}" * math.isfinite(target) for target in self._targets[-1].tolist()
        ]
        modes = [self._modes.get(name, "") for name in design.inputs]
        lines = [
            self._headline(),
            _listing("outputs", design.outputs, self.y, self.y_rest, notes),
            _listing("inputs", design.inputs, self.u, self.u_rest, modes),
        ]
        by_weight = sorted(self.limits, key=lambda limit: (not limit.is_broken, -abs(limit.price)))
        lines += [self._explained(limit) for limit in by_weight[:_MOST_LISTED]]
        lines += [f"and {len(by_weight) - _MOST_LISTED} more limits"] * (
            len(by_weight) > _MOST_LISTED
        )
        return "\n  ".join(lines + ["no limit is active at rest"] * (not self.limits))

    def _headline(self) -> str:
        advice = "Advice, with every input in manual: " * ("advice" in self._modes.values())
        if not len(self.time):
            return f"{advice or 'Plan: '}at rest only, since a bare gain says nothing of time"
        gaps = np.abs(self.y - self.y_rest)
        sizes = np.abs(self._design.plant.finite_gain()) @ self._design.plant.input_spans
        is_near = (gaps <= np.maximum(_NEARLY_THERE * gaps.max(axis=0), 1e-3 * sizes)).all(axis=1)
        if not is_near[-1]:
            return f"{advice or 'Plan: '}still moving after {self._in_words(-1)}"
        if is_near.all():
            return f"{advice or 'Plan: '}the outputs stay where they are"
        return f"{advice or 'Plan: '}settles in {self._in_words(np.flatnonzero(~is_near)[-1] + 1)}"

    def _in_words(self, row: int | np.integer) -> str:
        return duration(float(self.time[row]), self._design.period, self._design.time_unit)

    def _explained(self, limit: ActiveLimit) -> str:
        design, is_output = self._design, limit.name.startswith("y")
        k = (design.outputs if is_output else design.inputs).index(limit.channel)
        value = getattr(design.limits, limit.name)[k]
        if limit.is_broken:
            rank = f", at priority {design.ranks[k]:g}" if design.ranks is not None else ""
            excess = abs(self.y_rest[k] - value)
            return f"{limit.channel} BREAKS {limit.name} {value:g} by {excess:.3g}{rank}"
        worth = f"{'saves' if limit.price >= 0 else 'costs'} {abs(limit.price):.3g}"
        if limit.price <= 0 and any(each.is_broken for each in self.limits):
            worth = "would go to a broken limit" if limit.price else worth
        return f"{limit.channel} rests on {limit.name} {value:g}; one unit more room {worth}"


def _listing(title: str, names: list[str], rows: Array, rest: Array, notes: list[str]) -> str:
    starts = [f"{value:.4g} -> " for value in rows[0]] if len(rows) else [""] * len(names)
    parts = [
        f"{name} {starts[k]}{rest[k]:.4g}" + f" ({note})" * bool(note)
        for k, (name, note) in enumerate(zip(names[:_MOST_LISTED], notes, strict=False))
    ]
    parts += [f"and {len(names) - _MOST_LISTED} more"] * (len(names) > _MOST_LISTED)
    return f"{title}: {', '.join(parts)}"


def plan_of(controller: core.Controller, design: Design, targets: Callable[[Array], Array]) -> Plan:
    """`targets` gives them so many steps after the last one."""
    steps, u, y, u_rest, y_rest, active = core.plan(controller, design.compiled_model())
    limits = [
        ActiveLimit(
            (design.outputs if kind >= 2 else design.inputs)[k], _LIMITS[kind], price, is_broken
        )
        for kind, k, price, is_broken in active
    ]
    manual = controller.manual()
    mode = "advice" if len(manual) == len(design.inputs) else "manual"
    modes = {design.inputs[j]: mode for j in manual}
    modes |= {design.inputs[j]: "stuck" for j in np.flatnonzero(controller.stuck_inputs())}
    is_aimed = design.output_cost._aimed(len(design.outputs))
    rows = np.where(is_aimed, targets(np.append(steps, 1e300)), np.nan)
    return Plan(steps * (design.period or 1), u, y, u_rest, y_rest, limits, design, rows, modes)

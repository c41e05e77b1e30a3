"""Values that are known in advance."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._native import core

TARGETS, FORECAST = range(2)  # what the core can follow
_KINDS = ("targets", "forecast")


class Schedule:
    """Straight lines between points, for `Controller.set_target` and `Controller.set_forecast`.

    The first value holds before the first time, and the last one ever after. Two points at one time
    make a step.

    Parameters
    ----------
    times : array_like, shape (points,)
        Since the controller's next step, in the unit of its period, or in steps if it has none.
    values : array_like, shape (points,) or (points, channels)
        A single column stands for every channel.

    Examples
    --------
    >>> ramp_and_soak = Schedule([0, 60, 120, 120], [20, 80, 80, 20])
    >>> ramp_and_soak.at([30, 90, 120]).ravel()
    array([50., 80., 20.])
    """

    def __init__(self, times: ArrayLike, values: ArrayLike) -> None:
        self._labels = _checks.labels_of(values)[1:]
        when = np.array(_checks.real_array(times, "times"), float)
        self._times, self._values = when, np.array(_checks.signal(values, "values"), order="C")
        if when.shape != self._values.shape[:1]:
            raise GainloopError(
                f"`times` has shape {when.shape} and `values` {self._values.shape}. Give a list of "
                "times, and a value or a row of values for each."
            )
        _checks.require_finite(when, "times")
        if len(back := np.flatnonzero(when[1:] < when[:-1])):
            raise GainloopError(
                f"`times` goes back from {when[back[0]]:g} to {when[back[0] + 1]:g}. Sort the "
                "points by time."
            )
        if not np.abs(self._values).max() < 1e150:
            raise GainloopError("`values` are too large to compute with. Use another unit.")

    @property
    def times(self) -> Array:
        """The points' times."""
        return _checks.frozen(self._times)

    @property
    def values(self) -> Array:
        """A row for each point, and a column for each channel."""
        return _checks.frozen(self._values)

    def at(self, times: ArrayLike) -> Array:
        """The schedule's values at `times`, with a row for each time."""
        when = np.array(_checks.real_array(times, "times"), float).ravel()
        _checks.require_finite(when, "times")
        return core.Schedule(self._times, self._values, 1).at(when)

    def _compiled(self, names: Sequence[str], period: float | None) -> core.Schedule:
        _checks.require_order(self._labels, names, "values")
        if self._values.shape[1] not in (1, len(names)):
            raise GainloopError(
                f"The schedule has {self._values.shape[1]} columns of values. Give one for each of "
                f"{list(names)}, or one for all."
            )
        rows = np.broadcast_to(self._values, (len(self._times), len(names)))
        return core.Schedule(self._times, rows, period or 1)

    def __repr__(self) -> str:
        points, channels = self._values.shape
        return f"<Schedule of {points} points until {self._times[-1]:g}, {channels} channels>"


class Schedules:
    """Those that one controller follows. Its core keeps their time, and may have ended one."""

    def __init__(self, controller: core.Controller) -> None:
        self._core = controller
        self._given: dict[int, tuple[Schedule, core.Schedule]] = {}
        self._rehearsed: dict[int, tuple[float, float | None]] = {}  # the times before and after

    def follow(self, kind: int, schedule: Schedule, design: Design) -> None:
        names = design.outputs if kind == TARGETS else design.disturbances
        compiled = schedule._compiled(names, design.period)
        self._core.set_schedule(kind, compiled)
        self._given[kind] = schedule, compiled
        self._rehearsed.pop(kind, None)

    def running(self) -> dict[int, Schedule]:
        clock = self._core.schedule_time
        return {kind: own for kind, (own, _) in self._given.items() if clock(kind) is not None}

    def rows(self, kind: int, ahead: ArrayLike) -> Array | None:
        """The values so many steps after the last one, but not before the schedule's start."""
        if kind not in self._given or (time := self._core.schedule_time(kind)) is None:
            return None
        return self._given[kind][1].at(np.maximum(np.add(ahead, time), 0))

    @contextlib.contextmanager
    def rehearsal(self) -> Iterator[None]:
        """Around steps on a simulated plant."""
        before = self._before_rehearsal()
        try:
            yield
        finally:
            self._rehearsed = {k: (time, self._core.schedule_time(k)) for k, time in before.items()}

    def forget_rehearsal(self) -> None:
        for kind, time in self._before_rehearsal().items():
            self._core.set_schedule_time(kind, time)
        self._rehearsed = {}

    def _before_rehearsal(self) -> dict[int, float]:
        """Steps of the user's own after a rehearsal make it count."""
        times = {}
        for kind in self._given:
            if (now := self._core.schedule_time(kind)) is not None:
                before, after = self._rehearsed.get(kind, (now, now))
                times[kind] = before if after == now else now
        return times


def schedules_to_document(schedules: dict[int, Schedule]) -> storage.Document:
    return {_KINDS[k]: {"times": own.times, "values": own.values} for k, own in schedules.items()}


def schedules_from_document(saved: storage.Document) -> dict[int, Schedule]:
    schedules = {}
    for name, own in saved.items():
        times = storage.array(own["times"], -1)
        schedules[_KINDS.index(name)] = Schedule(
            times, storage.array(own["values"], len(times), -1)
        )
    return schedules

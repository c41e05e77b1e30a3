"""One recorded experiment."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.history import History
from gainloop._data.left_on import LeftOn
from gainloop._data.status import HELD, Status
from gainloop._data.time_units import SECONDS
from gainloop._data.timing import Timing
from gainloop._errors import GainloopError
from gainloop._plots.labels import time_label
from gainloop._plots.log import Panel, plot_log

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LETTERS = {"inputs": "u", "outputs": "y", "disturbances": "d"}


class Log:
    """A copy of one experiment, with its sample time and channel names.

    Parameters
    ----------
    u, y : array_like, shape (samples, channels)
        Inputs and outputs; ``y[k]`` is read before ``u[k]`` acts. ``y`` may have one more row.
    dt : float, optional
        The time between samples.
    inputs, outputs : sequence of str, optional
        Channel names. By default a pandas object's own, else ``u0, u1, ...`` and ``y0, y1, ...``.
    time_unit : {"ns", "us", "ms", "s", "min", "h", "d"}, optional
        The unit of `dt`.
    d : array_like, shape (samples, channels), optional
        Disturbances that are measured but cannot be set, such as the temperature outdoors.
    disturbances : sequence of str, optional
        Their names; by default a pandas object's own, else ``d0, d1, ...``.
    inputs_before : array_like, optional
        The inputs under which the plant rested before the first row.

    Attributes
    ----------
    u, y, d : ndarray, shape (samples, channels)
        The signals. ``d`` has no columns if there are no measured disturbances.
    dt, inputs, outputs, disturbances
        The sample time and the channels' names.
    warnings : list of str
        What was dropped, filled or found suspect while the log was read or recorded.
    notes : list of str
        Facts about the recording that need no action.
    timing : Timing or None
        How well `record` or `run` kept their period.
    history : History or None
        Every step of `record` or `run`, with its lost readings, status and target.
    """

    def __init__(
        self,
        u: ArrayLike,
        y: ArrayLike,
        dt: float | None = None,
        inputs: Sequence[str] | None = None,
        outputs: Sequence[str] | None = None,
        *,
        time_unit: str | None = None,
        d: ArrayLike | None = None,
        disturbances: Sequence[str] | None = None,
        inputs_before: ArrayLike | None = None,
    ) -> None:
        self.u: Array = _checks.frozen(np.array(_checks.signal(u, "u"), order="C"))
        self.y: Array = _checks.frozen(np.array(_checks.signal(y, "y"), order="C"))
        require_same_length(self.u, self.y)
        self.dt = None if dt is None else _checks.positive(dt, "dt")
        self.inputs = channel_names(inputs, u, self.u.shape[1], "inputs")
        self.outputs = channel_names(outputs, y, self.y.shape[1], "outputs")
        self.d: Array = _checks.frozen(np.array(measured_disturbances(d, len(self.u)), order="C"))
        self.disturbances = disturbance_names(disturbances, d, self.d.shape[1], self.inputs)
        self.inputs_before: Array | None = None
        if inputs_before is not None:
            self.inputs_before = _checks.named_vector(inputs_before, "inputs_before", self.inputs)
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.time_unit = time_unit
        self.timing: Timing | None = None
        self.history: History | None = None
        self._breaks: tuple[int, ...] = ()  # the rows at which the second and later runs start
        self._is_read: NDArray[np.bool_] | None = None  # like `y`; None if every cell is a reading
        self._left_at: LeftOn | None = None  # what `record` or `run` left on

    @classmethod
    def _without_rows(
        cls, dt: float, inputs: list[str], outputs: list[str], disturbances: list[str]
    ) -> Log:
        """For a loop that ended normally before its first complete reading."""
        u, y, d = (np.zeros((1, len(names))) for names in (inputs, outputs, disturbances))
        log = cls(u, y, dt, inputs, outputs, d=d, disturbances=disturbances)
        log.u, log.y, log.d = u[:0], y[:0], d[:0]
        return log

    @property
    def time_unit(self) -> str | None:
        """The unit of ``dt``. Set it where a file does not state it."""
        return self._time_unit

    @time_unit.setter
    def time_unit(self, unit: str | None) -> None:
        self._time_unit = None if unit is None else _checks.choice(unit, "time_unit", list(SECONDS))

    @property
    def runs(self) -> list[Log]:
        """The unbroken stretches, in order. ``u`` and ``y`` hold them end to end."""
        if not self._breaks:
            return [self]
        runs = [
            Log(
                u,
                y,
                self.dt,
                self.inputs,
                self.outputs,
                time_unit=self.time_unit,
                d=d,
                disturbances=self.disturbances,
                inputs_before=None if number else self.inputs_before,
            )
            for number, (u, y, d) in enumerate(self._stretches())
        ]
        for run, is_read in zip(runs, self._read_by_run(), strict=True):
            run._is_read = is_read
        return runs

    def _read_by_run(self) -> list[NDArray[np.bool_]]:
        shape = len(self), len(self.outputs)
        return np.split(
            np.ones(shape, bool) if self._is_read is None else self._is_read, self._breaks
        )

    def plot(self) -> Figure:
        """The signals against time. With a `history`, also the targets and the faults."""
        history, stretches, target, applied = self.history, {}, None, None
        if history is None:
            time = np.insert(np.arange(len(self)) * (self.dt or 1.0), self._breaks, np.nan)
            u, y, d = (
                np.insert(signal[: len(self)], self._breaks, np.nan, axis=0)
                for signal in (self.u, self.y, self.d)
            )
        else:
            time, u, y, d = history.time, history.u, history.y, history.d
            target = history.target if np.isfinite(history.target).any() else None
            applied = history.applied if history.applied.size else None
            stretches["degraded"] = history.status == Status.DEGRADED
            stretches["held"] = np.array([status in HELD for status in history.status], bool)
        panels: dict[str, Panel] = {
            "outputs": (self.outputs, y, target, "target"),
            "inputs": (self.inputs, u, applied, "applied"),
        }
        if self.disturbances:
            panels["disturbances"] = self.disturbances, d, None, ""
        if target is not None and (target != target[0])[np.isfinite(target)].any():
            panels["output - target"] = self.outputs, y - target, None, ""
        return plot_log(time, time_label(self.dt, self.time_unit), panels, stretches)

    def _stretches(self) -> list[tuple[Array, Array, Array]]:
        edges = (0, *self._breaks, None)
        return [
            (self.u[first:end], self.y[first:end], self.d[first:end])
            for first, end in pairwise(edges)
        ]

    def __len__(self) -> int:
        return len(self.u)

    def __repr__(self) -> str:
        runs = f" in {len(self._breaks) + 1} runs" if self._breaks else ""
        measured = f", disturbances={self.disturbances}" if self.disturbances else ""
        return (
            f"<Log of {len(self)} samples{runs}, dt={self.dt}, "
            f"inputs={self.inputs}, outputs={self.outputs}{measured}>"
        )


def require_same_length(u: NDArray[Any], y: NDArray[Any]) -> None:
    if len(y) - len(u) not in (0, 1):
        raise GainloopError(
            f"`u` has shape {u.shape} and `y` has shape {y.shape}, but `y` needs as many rows as "
            "`u`, or one more. Signals are (samples, channels): transpose or trim them."
        )


def measured_disturbances(d: object, samples: int) -> Array:
    """A finite array with a row for each sample. One more row, as `y` may have, is dropped."""
    if d is None or _checks.real_array(d, "d").shape == (samples, 0):
        return np.empty((samples, 0))
    signal = _checks.signal(d, "d")
    if len(signal) - samples not in (0, 1):
        raise GainloopError(
            f"`d` has shape {signal.shape}, but needs a row for each of the {samples} rows of `u`. "
            "Signals are (samples, channels): transpose or trim it."
        )
    return signal[:samples]


def disturbance_names(given: object, d: object, channels: int, inputs: list[str]) -> list[str]:
    if d is None and given:
        raise GainloopError("`disturbances` names the columns of `d`. Give `d` too.")
    names = channel_names(given, d, channels, "disturbances") if channels else []
    if both := set(names) & set(inputs):
        raise GainloopError(f"'{both.pop()}' names both an input and a disturbance. Rename one.")
    return names


@lru_cache(maxsize=16)
def _numbered(letter: str, channels: int) -> tuple[str, ...]:
    return tuple(f"{letter}{i}" for i in range(channels))


def channel_names(given: object, source: object, channels: int, kind: str) -> list[str]:
    """The names `given`, else those that a pandas `source` carries, else numbered ones."""
    if given is None:
        if not isinstance(source, np.ndarray):
            own = list(getattr(source, "columns", [getattr(source, "name", None)]))
            if all(isinstance(name, str) for name in own) and len(set(own)) == channels:
                return own
        return list(_numbered(_LETTERS[kind], channels))
    several = isinstance(given, Iterable) and not isinstance(given, str)
    names = [str(name) for name in (given if several else [given])]  # type: ignore[attr-defined]
    if len(names) != channels or len(set(names)) != channels:
        raise GainloopError(
            f"`{kind}` is {_checks.describe(given)}, but must be {channels} different names, "
            "one for each channel."
        )
    if hasattr(source, "columns"):
        _checks.require_order([list(source.columns)], names, _LETTERS[kind])
    return names

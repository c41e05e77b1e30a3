"""The result of a fit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.time_units import duration
from gainloop._data.trace import Trace
from gainloop._identify import report
from gainloop._io import storage
from gainloop._models.dynamics import Dynamics, StepResponse
from gainloop._plots.fit import plot_fit

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GainEstimate:
    """A steady-state gain, as `estimate_gain` or `load` returns it. ``print`` gives a report.

    Attributes
    ----------
    gain, stderr : ndarray, shape (outputs, inputs)
        The gain and its standard errors.
    offset : ndarray, shape (outputs,)
        At rest, ``y = gain @ u + offset`` in the last run.
    method : {"exact", "differenced", "windowed"}
    lag : int
        How many samples back the fit looks.
    feedthrough : bool
        Whether ``y[k]`` is taken to depend on ``u[k]``.
    dt, time_unit, inputs, outputs, samples
        As in the log.
    warnings : list of str
        Reasons to doubt the result, each with what to change.
    notes : list of str
        What the fit assumed or found that needs no action.
    trace : Trace
        A thinned copy of the log, and the fit's prediction of it.
    """

    gain: Array
    stderr: Array
    offset: Array
    method: str
    lag: int
    feedthrough: bool
    dt: float | None
    time_unit: str | None
    inputs: list[str]
    outputs: list[str]
    samples: int
    warnings: list[str]
    notes: list[str]
    trace: Trace
    _last_input: Array
    _left_at: Array | None  # the safe input, if `record` or `run` wrote it after the log
    _input_spans: Array
    _dynamics: Dynamics | Callable[[], Dynamics]  # an exact fit works them out on demand

    def __post_init__(self) -> None:
        for array in (self.gain, self.stderr, self.offset):
            _checks.frozen(array)

    @property
    def settling_time(self) -> float:
        """How long after a step every output takes to stay within 2%; infinite if one never does.

        In the log's time unit, or in samples if it has no ``dt``.
        """
        samples = self._fitted_dynamics().settling_samples(self._input_spans)
        return float(samples.max()) * (self.dt or 1)

    @property
    def step_response(self) -> StepResponse:
        """The fitted dynamics, with their standard errors."""
        dynamics = self._fitted_dynamics()
        time = dynamics.times * (self.dt or 1)
        return StepResponse(time, dynamics.values.copy(), dynamics.errors.copy())

    def plot(self) -> Figure:
        """The log against the fit's prediction, and the step responses with 95% bands."""
        return plot_fit(
            self.trace,
            self.step_response,
            inputs=self.inputs,
            outputs=self.outputs,
            dt=self.dt,
            time_unit=self.time_unit,
            response_span=self._response_span(),
            warnings=len(self.warnings),
        )

    def _response_span(self) -> float:
        """How much time a plot of the step responses covers."""
        dt, settling = self.dt or 1, self.settling_time
        return max(1.5 * settling, 5 * dt) if np.isfinite(settling) else self.samples * dt

    def save(self, path: storage.FilePath) -> None:
        """Write a JSON file that `load` reads. An existing file is replaced whole or not at all."""
        storage.write(
            path,
            "estimate",
            {name: getattr(self, name) for name in _SAVED_AS_THEY_ARE}
            | {
                "last_input": self._last_input,
                "left_at": self._left_at,
                "input_spans": self._input_spans,
                "step_response": self._fitted_dynamics().to_document(),
                "trace": asdict(self.trace),
            },
        )

    def _fitted_dynamics(self) -> Dynamics:
        dynamics = self._dynamics
        if not isinstance(dynamics, Dynamics):
            dynamics = self.__dict__["_dynamics"] = dynamics()
        return dynamics

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_dynamics": self._fitted_dynamics()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self.__post_init__()

    def __str__(self) -> str:
        dt, unit, settling = self.dt, self.time_unit, self.settling_time
        every = f", one every {duration(dt, dt, unit)}" if dt else ""
        lines = [
            "Steady-state gain +- standard error (change of output per unit of input)",
            *report.gain_table(self.gain, self.stderr, self.inputs, self.outputs),
            "",
            "Settling time (to 2%): "
            + (duration(settling, dt, unit) if settling < np.inf else "not found"),
            f"Method: {self.method}, lag {self.lag}, from {self.samples} samples{every}",
            *report.paragraphs("Note", self.notes),
            *(report.paragraphs("Warning", self.warnings) or ["No warnings."]),
        ]
        return "\n".join(lines)

    def __repr__(self) -> str:
        return (
            f"<GainEstimate from {self.inputs} to {self.outputs}, {self.method}, "
            f"{len(self.warnings)} warnings; print() it for the report>"
        )


_SAVED_AS_THEY_ARE = [
    *("inputs", "outputs", "gain", "stderr", "offset", "dt", "time_unit"),
    *("method", "lag", "feedthrough", "samples", "warnings", "notes"),
]


def estimate_from_document(saved: storage.Document) -> GainEstimate:
    inputs, outputs = list(map(str, saved["inputs"])), list(map(str, saved["outputs"]))
    p, m = len(outputs), len(inputs)
    return GainEstimate(
        gain=_checks.matrix(storage.array(saved["gain"], p, m), "gain"),
        stderr=storage.array(saved["stderr"], p, m, finite=False),
        offset=storage.array(saved["offset"], p),
        method=_checks.choice(saved["method"], "method", ["exact", "differenced", "windowed"]),
        lag=storage.count(saved["lag"], "lag"),
        feedthrough=_checks.flag(saved["feedthrough"], "feedthrough"),
        dt=None if saved["dt"] is None else _checks.positive(saved["dt"], "dt"),
        time_unit=None if saved["time_unit"] is None else str(saved["time_unit"]),
        inputs=inputs,
        outputs=outputs,
        samples=storage.count(saved["samples"], "samples"),
        warnings=list(map(str, saved["warnings"])),
        notes=list(map(str, saved["notes"])),
        trace=_trace_from_document(saved["trace"], p, m),
        _last_input=storage.array(saved["last_input"], m),
        _left_at=None if saved.get("left_at") is None else storage.array(saved["left_at"], m),
        _input_spans=storage.array(saved["input_spans"], m),
        _dynamics=Dynamics.from_document(saved["step_response"], p, m),
    )


def _trace_from_document(saved: storage.Document, p: int, m: int) -> Trace:
    time = storage.array(saved["time"], -1)
    return Trace(
        time,
        storage.array(saved["run"], len(time)).astype(np.int64),
        storage.array(saved["u"], len(time), m),
        storage.array(saved["y"], len(time), p),
        storage.array(saved["predicted"], len(time), p),
    )

"""The result of a fit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.left_on import LeftOn
from gainloop._data.time_units import duration
from gainloop._data.trace import Trace
from gainloop._errors import GainloopError
from gainloop._identify import report
from gainloop._identify.findings import Finding
from gainloop._io import storage
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics, StepResponse
from gainloop._models.fitted_plant import fitted_plant
from gainloop._models.plant import Plant
from gainloop._plots.fit import plot_fit, plot_step_response
from gainloop._plots.labels import time_label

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
        At rest, ``y = gain @ u + disturbance_gain @ d + offset`` in the last run.
    method : {"exact", "differenced", "windowed"}
    lag : int
        How many samples back the fit looks.
    feedthrough : bool
        Whether ``y[k]`` is taken to depend on ``u[k]``.
    dt, time_unit, inputs, outputs, samples
        As in the log.
    findings : list of Finding
        Reasons to doubt the result, each with a code and with what to change.
    warnings : list of str
        Their messages.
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
    findings: list[Finding] = field(default_factory=list)
    warnings: list[str]
    notes: list[str]
    trace: Trace
    _last_input: Array
    _left_at: LeftOn | None  # what `record` or `run` left on; a file keeps only a safe input
    _input_spans: Array
    _dynamics: Dynamics | Callable[[], Dynamics]  # an exact fit works them out on demand
    _disturbance: DisturbanceModel | None = None

    def __post_init__(self) -> None:
        for array in (self.gain, self.stderr, self.offset):
            _checks.frozen(array)

    @property
    def disturbances(self) -> list[str]:
        """The names of the measured disturbances."""
        return list(self._disturbance.names) if self._disturbance else []

    @property
    def disturbance_gain(self) -> Array:
        """Outputs by measured disturbances. It has no columns if there are none."""
        return _checks.frozen(self._disturbance.gain if self._disturbance else self.gain[:, :0])

    @property
    def disturbance_stderr(self) -> Array:
        """The standard errors of `disturbance_gain`."""
        return _checks.frozen(self._disturbance.stderr if self._disturbance else self.gain[:, :0])

    @cached_property
    def plant(self) -> Plant:
        """The fitted dynamics as a `Plant`, to rehearse a controller on with `simulate`.

        It has this estimate's gain and offset, and the measured disturbances are its ``w``.
        """
        dynamics, spans = self._fitted_dynamics(), self._input_spans
        if not dynamics.settles:
            raise GainloopError(
                "The estimate's step response never settles, so no stable plant has it. See its "
                "`warnings`, and record again."
            )
        dynamics = dynamics.ending_at(self.gain, spans)
        if self._disturbance:
            dynamics = dynamics.beside(self._disturbance.dynamics)
            spans = np.append(spans, self._disturbance.spans)
        gain = np.hstack([self.gain, self.disturbance_gain])
        return fitted_plant(dynamics, spans, gain, self.offset, len(self.inputs), self.dt)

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
            self._every_response(),
            inputs=self.inputs + self.disturbances,
            outputs=self.outputs,
            dt=self.dt,
            time_unit=self.time_unit,
            response_span=self._response_span(),
            warnings=len(self.warnings),
        )

    def plot_step_response(self) -> Figure:
        """Each output's response to a unit step of each input and disturbance, with 95% bands."""
        names = self.inputs + self.disturbances
        label = time_label(self.dt, self.time_unit)
        return plot_step_response(
            self._every_response(), names, self.outputs, label, self._response_span()
        )

    def _every_response(self) -> StepResponse:
        own = self.step_response
        if self._disturbance is None:
            return own
        other = self._disturbance.dynamics
        return StepResponse(
            own.time, np.dstack([own.value, other.values]), np.dstack([own.stderr, other.errors])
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
                "findings": {
                    name: [getattr(each, name) for each in self.findings]
                    for name in ("code", "channels", "message")
                },
                "last_input": self._last_input,
                "left_at": self._left_at.u if self._left_at and self._left_at.is_safe else None,
                "input_spans": self._input_spans,
                "step_response": self._fitted_dynamics().to_document(),
                "disturbance": self._disturbance and self._disturbance.to_document(),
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
            *self._disturbance_table(),
            "",
            "Settling time (to 2%): "
            + (duration(settling, dt, unit) if settling < np.inf else "not found"),
            f"Method: {self.method}, lag {self.lag}, from {self.samples} samples{every}",
            *report.paragraphs("Note", self.notes),
            *(report.paragraphs("Warning", self.warnings) or ["No warnings."]),
        ]
        return "\n".join(lines)

    def _disturbance_table(self) -> list[str]:
        if (own := self._disturbance) is None:
            return []
        return [
            "",
            "From the measured disturbances",
            *report.gain_table(own.gain, own.stderr, own.names, self.outputs),
        ]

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
    disturbance = DisturbanceModel.from_document(saved["disturbance"], p)
    r = len(disturbance.names) if disturbance else 0
    estimate = GainEstimate(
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
        findings=[
            Finding(str(code), tuple(map(str, channels)), str(message))
            for code, channels, message in zip(
                *(saved["findings"][name] for name in ("code", "channels", "message")), strict=True
            )
        ],
        warnings=list(map(str, saved["warnings"])),
        notes=list(map(str, saved["notes"])),
        trace=_trace_from_document(saved["trace"], p, m, r),
        _last_input=storage.array(saved["last_input"], m),
        _left_at=_saved_safe_input(saved.get("left_at"), m),
        _input_spans=storage.array(saved["input_spans"], m),
        _dynamics=Dynamics.from_document(saved["step_response"], p, m),
        _disturbance=disturbance,
    )
    storage.require_reach(estimate._input_spans, estimate.gain, estimate._fitted_dynamics().values)
    return estimate


def _trace_from_document(saved: storage.Document, p: int, m: int, r: int) -> Trace:
    time = storage.array(saved["time"], -1)
    return Trace(
        time,
        storage.counts(saved["run"], "the runs of the trace", len(time)).astype(np.int64),
        storage.array(saved["u"], len(time), m),
        storage.array(saved["y"], len(time), p),
        storage.array(saved["predicted"], len(time), p),
        d=storage.array(saved["d"], len(time), r),
    )


def _saved_safe_input(saved: Any, inputs: int) -> LeftOn | None:
    """It counts as older than anything that this program has written."""
    return None if saved is None else LeftOn(storage.array(saved, inputs), is_safe=True, when=0)

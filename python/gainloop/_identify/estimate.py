"""The result of a fit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.left_on import LeftOn
from gainloop._data.log import Log
from gainloop._data.trace import Trace
from gainloop._errors import GainloopError
from gainloop._identify import report
from gainloop._identify.findings import Finding
from gainloop._identify.validation import Validation, validate
from gainloop._io import storage
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics, StepResponse
from gainloop._models.fitted_plant import fitted_plant, with_integrators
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
        The gain and its standard errors. An entry that integrates is infinite, with its sign.
    offset : ndarray, shape (outputs,)
        At rest, ``y = gain @ u + disturbance_gain @ d + offset`` in the last run. For an output
        that integrates, that gives its rate of change, with the slopes in place of the gains.
    method : {"exact", "differenced", "windowed"}
        The method that was used.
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
    def integrating(self) -> NDArray[np.bool_]:
        """For each output, whether it integrates, as a level or a position does."""
        return np.asarray(np.isinf(np.hstack([self.gain, self.disturbance_gain])).any(axis=1))

    @property
    def slope(self) -> Array:
        """How fast an output that integrates ends up moving, for each unit of input.

        In the log's time unit, or in samples. The rows of other outputs are zero.
        """
        return self._slopes(self._fitted_dynamics())[0]

    @property
    def slope_stderr(self) -> Array:
        """The standard errors of `slope`."""
        return self._slopes(self._fitted_dynamics())[1]

    def _slopes(self, dynamics: Dynamics) -> tuple[Array, Array]:
        slope, errors = (_checks.frozen(each / (self.dt or 1)) for each in dynamics.slopes())
        return slope, errors

    def _disturbance_slopes(self) -> tuple[Array, Array]:
        none = self.gain[:, :0]
        return self._slopes(self._disturbance.dynamics) if self._disturbance else (none, none)

    def _resting_input(self) -> Array:
        """The log's last input, or the nearest one that balances the outputs that integrate."""
        rows, spans = self.integrating, self._input_spans
        if not rows.any():
            return self._last_input
        rates = self.slope @ self._last_input + self.offset
        if self._disturbance:
            rates += self._disturbance_slopes()[0] @ self._disturbance.last
        sizes = np.abs(self.slope[rows]) @ spans + 1e-300
        effects = self.slope[rows] * spans / sizes[:, None]
        move = np.linalg.lstsq(effects, rates[rows] / sizes, rcond=0.01)[0]
        return np.asarray(self._last_input - spans * move)

    @property
    def disturbances(self) -> list[str]:
        """The names of the measured disturbances."""
        return list(self._disturbance.names) if self._disturbance else []

    @property
    def disturbance_gain(self) -> Array:
        """The gain from the measured disturbances, with a column for each."""
        return _checks.frozen(self._disturbance.gain if self._disturbance else self.gain[:, :0])

    @property
    def disturbance_stderr(self) -> Array:
        """The standard errors of `disturbance_gain`."""
        return _checks.frozen(self._disturbance.stderr if self._disturbance else self.gain[:, :0])

    @cached_property
    def plant(self) -> Plant:
        """The fitted dynamics as a `Plant`, to rehearse a controller on with `simulate`.

        It has this estimate's gain and offset, and the measured disturbances are its ``w``.
        An output that integrates starts where the log ended, and has the log's load.
        """
        if not self._fitted_dynamics().settles:
            raise GainloopError(
                "The estimate's step response never settles, so no stable plant has it. See its "
                "`warnings`, and record again."
            )
        (dynamics, spans), m = self._joint_dynamics(), len(self.inputs)
        if dynamics.slope is None:
            gain = np.hstack([self.gain, self.disturbance_gain])
            return fitted_plant(dynamics, spans, gain, self.offset, m, self.dt)
        rest, last = dynamics.less_slope(), self._resting_input()
        last = np.append(last, self._disturbance.last) if self._disturbance else last
        offset = np.where(self.integrating, self.trace.y[-1] - rest.values[-1] @ last, self.offset)
        plant = fitted_plant(dynamics, spans, rest.values[-1], offset, m, self.dt)
        return with_integrators(plant, dynamics.slope, self.offset * (self.dt or 1))

    def _joint_dynamics(self) -> tuple[Dynamics, Array]:
        """From the inputs and then the measured disturbances, and the spans of those."""
        dynamics, spans = self._fitted_dynamics(), self._input_spans
        if dynamics.settles and dynamics.slope is None:
            dynamics = dynamics.ending_at(self.gain, spans)
        if other := self._disturbance:
            return dynamics.beside(other.dynamics), np.append(spans, other.spans)
        return dynamics, spans

    def validate(self, log: Log | Sequence[Log]) -> Validation:
        """Check this estimate against another log of the same plant, with the same channels."""
        return validate(self, log)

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
        return self._response_of(self._fitted_dynamics())

    def _response_of(self, dynamics: Dynamics) -> StepResponse:
        times, values, errors = dynamics.times, dynamics.values.copy(), dynamics.errors.copy()
        if dynamics.slope is not None and (more := self.samples - times[-1]) > 0:
            slope, slope_errors = dynamics.slopes()
            times = np.append(times, self.samples)
            values = np.vstack([values, values[-1:] + more * slope])
            errors = np.vstack([errors, errors[-1:] + more * slope_errors])
        return StepResponse(times * (self.dt or 1), values, errors)

    def plot(self) -> Figure:
        """The log against the fit's prediction, the residuals, and the step responses."""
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
        other = self._response_of(self._disturbance.dynamics)
        return StepResponse(
            own.time, np.dstack([own.value, other.value]), np.dstack([own.stderr, other.stderr])
        )

    def _response_span(self) -> float:
        """How much time a plot of the step responses covers."""
        dynamics = self._fitted_dynamics()
        if not dynamics.settles:
            return self.samples * (self.dt or 1)
        samples = 1.5 * dynamics.settling_samples(self._input_spans)
        if dynamics.slope is not None:
            lags, dead_times, _ = dynamics.first_order_fits()
            strongest = np.abs(dynamics.slope * self._input_spans).argmax(axis=1)
            delays = (lags + dead_times)[np.arange(len(samples)), strongest]
            samples = np.where(dynamics.integrating, np.maximum(6 * delays, 20), samples)
        return max(float(samples.max()), 5) * (self.dt or 1)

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
            version=3 if self.integrating.any() else 2,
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
        return report.of_estimate(self)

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
    if not inputs or not outputs:
        raise ValueError("it has no channels")
    dynamics = Dynamics.from_document(saved["step_response"], p, m)
    estimate = GainEstimate(
        gain=dynamics.saved_gain(saved["gain"]),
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
        _dynamics=dynamics,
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

"""The result of a fit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from gainloop import _checks, _storage
from gainloop._checks import Array
from gainloop._gain.dynamics import Dynamics
from gainloop._gain.report import report
from gainloop._gain.trace import Trace, trace_from_document

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class StepResponse:
    """The outputs' answer to a unit step of each input, straight between the given times.

    Attributes
    ----------
    time : ndarray, shape (times,)
        In the log's time unit, or in samples.
    value, stderr : ndarray, shape (times, outputs, inputs)
    """

    time: Array
    value: Array
    stderr: Array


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
        Whether ``y[k]`` is taken to answer ``u[k]`` already.
    dt, time_unit, inputs, outputs, samples
        As in the log.
    warnings : list of str
        Reasons to doubt the result, each with what to change.
    notes : list of str
        What the fit assumed or found that is no cause for doubt.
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
        from gainloop._plots.fit import plot_fit

        return plot_fit(self)

    def save(self, path: _storage.FilePath) -> None:
        """Write a JSON file that `load` reads. An existing file is replaced whole or not at all."""
        _storage.write(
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
        return report(self)

    def __repr__(self) -> str:
        return (
            f"<GainEstimate from {self.inputs} to {self.outputs}, {self.method}, "
            f"{len(self.warnings)} warnings; print() it for the report>"
        )


_SAVED_AS_THEY_ARE = [
    *("inputs", "outputs", "gain", "stderr", "offset", "dt", "time_unit"),
    *("method", "lag", "feedthrough", "samples", "warnings", "notes"),
]


def estimate_from_document(saved: _storage.Document) -> GainEstimate:
    inputs, outputs = list(map(str, saved["inputs"])), list(map(str, saved["outputs"]))
    p, m = len(outputs), len(inputs)
    return GainEstimate(
        gain=_checks.matrix(_storage.array(saved["gain"], p, m), "gain"),
        stderr=_storage.array(saved["stderr"], p, m, finite=False),
        offset=_storage.array(saved["offset"], p),
        method=_checks.choice(saved["method"], "method", ["exact", "differenced", "windowed"]),
        lag=_checks.count(saved["lag"], "lag"),
        feedthrough=_checks.flag(saved["feedthrough"], "feedthrough"),
        dt=None if saved["dt"] is None else _checks.positive(saved["dt"], "dt"),
        time_unit=None if saved["time_unit"] is None else str(saved["time_unit"]),
        inputs=inputs,
        outputs=outputs,
        samples=_checks.count(saved["samples"], "samples"),
        warnings=list(map(str, saved["warnings"])),
        notes=list(map(str, saved["notes"])),
        trace=trace_from_document(saved["trace"], p, m),
        _last_input=_storage.array(saved["last_input"], m),
        _left_at=None if saved.get("left_at") is None else _storage.array(saved["left_at"], m),
        _input_spans=_storage.array(saved["input_spans"], m),
        _dynamics=Dynamics.from_document(saved["step_response"], p, m),
    )

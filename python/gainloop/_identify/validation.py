"""A fit held against a log that it has not seen."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.experiment import Experiment, experiment_of, in_order
from gainloop._data.log import Log
from gainloop._data.time_units import converted
from gainloop._data.trace import Trace
from gainloop._errors import GainloopError
from gainloop._identify import report
from gainloop._identify.findings import Finding, finding
from gainloop._plots.fit import plot_fit

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from gainloop._identify.estimate import GainEstimate

_FEWEST_SAMPLES = 32
_BLOCKS = 8  # each is left out in turn, for an error that holds under slow noise
_LEAST_CHANGE, _PLAIN_CHANGE = 0.05, 4  # a share of the response, and standard errors
_LEAST_UNEXPLAINED, _PLAINLY_WORSE = 0.02, 6  # a share of the variance, and times the fit's own


@dataclass(frozen=True, eq=False, repr=False)
class Validation:
    """What `GainEstimate.validate` returns. ``print`` gives a report.

    Attributes
    ----------
    explained : ndarray, shape (outputs,)
        The share of each output's variance that the fit predicts from the inputs alone. It is at
        most 1, and negative where the prediction is worse than a constant.
    findings : list of Finding
        The ways in which the log differs from the fit.
    outputs : list of str
        The outputs' names.
    trace : Trace
        A thinned copy of the log, and the fit's prediction of it.
    """

    explained: Array
    findings: list[Finding]
    outputs: list[str]
    trace: Trace
    _data: tuple[list[str], float | None, str | None] = field(repr=False)  # inputs, dt, its unit

    def plot(self) -> Figure:
        """The log against the fit's prediction, and the residuals."""
        inputs, dt, unit = self._data
        return plot_fit(
            self.trace,
            None,
            inputs=inputs,
            outputs=self.outputs,
            dt=dt,
            time_unit=unit,
            warnings=len(self.findings),
        )

    def __str__(self) -> str:
        cells = [[f"{share:.1%}"] for share in self.explained]
        messages = [each.message for each in self.findings]
        return "\n".join(
            [
                "Share of each output's variance that the fit predicts from the inputs",
                *report.table(cells, ["explained"], self.outputs),
                "",
                *(report.paragraphs("Warning", messages) or ["The log agrees with the fit."]),
            ]
        )

    def __repr__(self) -> str:
        return (
            f"<Validation of {self.outputs}, at least {self.explained.min():.1%} explained, "
            f"{len(self.findings)} findings; print() it for the report>"
        )


def validate(fit: GainEstimate, log: Log | Sequence[Log]) -> Validation:
    data, m = _in_order_of(fit, log), len(fit.inputs)
    dynamics = fit._joint_dynamics()[0]
    if fit.dt and data.dt:
        dynamics = dynamics.resampled(converted(data.dt, data.time_unit, fit.time_unit) / fit.dt)
    trace = data.trace()
    trace = replace(
        trace,
        u=trace.u[:, :m],
        d=trace.u[:, m:],
        predicted=dynamics.predicted_trace(data.recording),
    )

    readings, predicted = _within_runs(trace, trace.y), _within_runs(trace, trace.predicted)
    variances = np.mean(readings**2, axis=0)
    unexplained = np.mean((readings - predicted) ** 2, axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        explained = np.where(unexplained > 0, 1 - unexplained / variances, 1.0)
    findings = [Finding("log", (), message) for message in data.warnings]
    for i in range(len(fit.outputs)):
        findings += _differences(fit, i, readings[:, i], predicted[:, i])
    return Validation(
        _checks.frozen(explained),
        findings,
        list(fit.outputs),
        trace,
        (data.inputs, data.dt, data.time_unit),
    )


def _in_order_of(fit: GainEstimate, log: object) -> Experiment:
    logs = log if isinstance(log, list | tuple) else [log]
    if not logs or not all(isinstance(each, Log) for each in logs):
        raise GainloopError(
            "`validate` takes a Log, or a list of them. For arrays, give Log(u, y)."
        )
    data, inputs = experiment_of(logs, None), fit.inputs + fit.disturbances
    if not (set(inputs) == set(data.inputs) and set(fit.outputs) <= set(data.outputs)):
        raise GainloopError(
            f"The log has the inputs {data.inputs} and outputs {data.outputs}, but the fit has "
            f"{inputs} and {fit.outputs}. Read the same channels, under the same names."
        )
    if data.samples < _FEWEST_SAMPLES:
        raise GainloopError(
            f"The log has {data.samples} samples, and a check needs {_FEWEST_SAMPLES}. "
            "Record for longer."
        )
    data.require_workable_sizes()
    if not data.spans.any():
        raise GainloopError("No input moves in the log, so it cannot check the fit. Move them.")
    runs = [
        (in_order(u, data.inputs, inputs), in_order(y, data.outputs, fit.outputs))
        for u, y in data.runs
    ]
    return replace(data, runs=runs, inputs=inputs, outputs=list(fit.outputs))


def _within_runs(trace: Trace, values: Array) -> Array:
    """Each run has its own level, which no fit predicts."""
    _, run, counts = np.unique(trace.run, return_inverse=True, return_counts=True)
    means = np.column_stack([np.bincount(run, column) / counts for column in values.T])
    return np.asarray(values - means[run])


def _differences(fit: GainEstimate, i: int, readings: Array, predicted: Array) -> Iterator[Finding]:
    misfit, variance, response = np.var(readings - predicted), np.var(readings), np.var(predicted)
    if fit.integrating[i]:  # its fitted drift would take up part of a change
        gap = len(readings) // (4 * _BLOCKS)
        rises = (each[gap:] - each[:-gap] for each in (readings, predicted))
        readings, predicted = (each - each.mean() for each in rises)
    blocks = np.array_split(np.column_stack([readings, predicted]) * predicted[:, None], _BLOCKS)
    sums = np.array([block.sum(axis=0) for block in blocks]) + np.array([0, 1e-300])
    whole, others = sums.sum(axis=0), sums.sum(axis=0) - sums
    factor = whole[0] / whole[1]
    error = np.sqrt((_BLOCKS - 1) * np.var(others[:, 0] / (others[:, 1] + 1e-300)))
    gain, stderr = (fit.slope, fit.slope_stderr) if fit.integrating[i] else (fit.gain, fit.stderr)
    size = np.linalg.norm(gain[i] * fit._input_spans) + 1e-300
    own_error = np.linalg.norm(stderr[i] * fit._input_spans) / size
    own_misfit = np.var(fit.trace.y[:, i] - fit.trace.predicted[:, i])
    expected = own_misfit + own_error**2 * response
    if abs(factor - 1) > max(_LEAST_CHANGE, _PLAIN_CHANGE * np.hypot(error, own_error)):
        yield finding(
            "changed",
            "Output {outputs} answers about {factor} times as strongly as the fit predicts. The "
            "plant has changed, or runs at another level. Fit it again.",
            outputs=[fit.outputs[i]],
            factor=f"{factor:.2f}",
        )
    elif misfit > max(_PLAINLY_WORSE * expected, _LEAST_UNEXPLAINED * variance):
        yield finding(
            "unexplained",
            "Output {outputs} is predicted far less well than in the fitted log. Its dynamics or "
            "its loads have changed, or some readings are faulty. Look at `.plot()`.",
            outputs=[fit.outputs[i]],
        )

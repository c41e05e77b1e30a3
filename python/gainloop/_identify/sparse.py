"""Outputs that were read in only some rows. The core's sparse_readings.hpp has the method."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._data.gaps import is_sparse
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import chosen, listed
from gainloop._identify.integrators import Fit
from gainloop._native import core

_READINGS_AN_INPUT = 12


def from_the_readings_alone(data: Experiment, fit: Fit) -> GainEstimate:
    """Like ``fit(data)``, but what was filled in between an output's readings does not count."""
    if data.is_read is None or not (marks := is_sparse(np.vstack(data.is_read))).any():
        return fit(data)
    counts = np.vstack(data.is_read).sum(axis=0)
    needed = _READINGS_AN_INPUT * (len(data.inputs) + 1)
    if few := chosen(data.outputs, marks & (counts < needed)):
        raise GainloopError(
            f"The log has only {counts[marks].min()} readings of {listed(few)}, where at least "
            f"{needed} are needed. Record for longer."
        )
    runs = [(u, np.array(y[: len(u)])) for u, y in data.runs]
    for (u, y), is_read in zip(runs, data.is_read, strict=True):
        for i in np.flatnonzero(marks):
            y[:, i] = core.fill_between_readings(u, y[:, i], is_read[:, i])[0]
    notes = [
        f"Output '{name}' was read in {count} of {data.samples} rows. The fit rests on those "
        "readings alone."
        for name, count in zip(chosen(data.outputs, marks), counts[marks], strict=True)
    ]
    result = fit(replace(data, runs=runs, is_read=None, notes=data.notes + notes))
    dynamics, trace = result._fitted_dynamics(), result.trace
    if bound := dynamics.resonance_bound:
        louder = np.where(marks, np.sqrt(data.samples / counts), 1)
        bound = replace(bound, noise=bound.noise / louder)
    if (logged := data.trace().y).shape == trace.y.shape:
        trace = replace(trace, y=logged)
    return replace(result, trace=trace, _dynamics=replace(dynamics, resonance_bound=bound))

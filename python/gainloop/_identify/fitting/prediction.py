"""Thin a log, and predict its outputs from a fit."""

from __future__ import annotations

from dataclasses import replace

from gainloop._data.experiment import Experiment
from gainloop._data.trace import Trace
from gainloop._native import core


def exact_trace(data: Experiment) -> Trace:
    """The trace of an exact fit, whose prediction equals the log."""
    time, run, u, y = core.thin(data.recording, data.dt or 1)
    return Trace(time, run, u, y, y, d=u[:, :0])


def predicted_trace(data: Experiment, fit: core.NoisyFit) -> Trace:
    return replace(exact_trace(data), predicted=core.predict_trace(data.recording, fit))

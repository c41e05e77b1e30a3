"""Fit, look for faulty readings, and fit again without them."""

from __future__ import annotations

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.cleaning import outliers
from gainloop._identify.cleaning.repair import repaired
from gainloop._identify.diagnostics.input_checks import require_enough_samples, require_movement
from gainloop._native import core

_REPAIR_ROUNDS = 3


def fit_without_faults(
    raw: Experiment, feedthrough: bool | None
) -> tuple[Experiment, core.NoisyFit]:
    """Fits, removes the faulty readings that the fit reveals, and fits again.

    This repeats because large faults distort the first fit enough to hide smaller ones.
    """
    faults = outliers.find_sentinels(raw)
    faults += _input_dropouts(raw, faults, feedthrough)
    data = raw
    fit: core.NoisyFit | None = None
    guide: core.NoisyFit | None = None
    for _ in range(_REPAIR_ROUNDS):
        if faults:
            data = _repaired_for_fit(raw, faults, guide)
        earlier, fit = fit, core.fit_noisy(data.recording, None, feedthrough)
        if earlier is not None and (np.abs(fit.gain - earlier.gain) < fit.stderr).all():
            break
        found = outliers.find_sensor_faults(raw, fit, faults)
        faults += found
        guide = None if found else fit  # a fit that a fault has disturbed must not fill gaps
        if not faults:
            break
    assert fit is not None
    return data, fit


def _repaired_for_fit(
    raw: Experiment, faults: list[outliers.Fault], guide: core.NoisyFit | None = None
) -> Experiment:
    """The repaired data. Raises, naming the faults, if too little is left to fit."""
    data = repaired(raw, faults, guide)
    try:
        require_enough_samples(data, None, noisy=True)
        require_movement(data)
    except GainloopError as error:
        raise GainloopError(" ".join([*data.warnings[len(raw.warnings) :], str(error)])) from None
    return data


def _input_dropouts(
    data: Experiment, known: list[outliers.Fault], feedthrough: bool | None
) -> list[outliers.Fault]:
    """Finds input values that were logged but never applied.

    Removing one shrinks the standard errors, while removing a real move would widen them.
    """
    suspects = outliers.find_input_outliers(data, known)
    if not suspects:
        return []
    errors = []
    for faults in (known, known + suspects):
        try:
            cleaned = _repaired_for_fit(data, faults)
        except GainloopError:
            return []
        errors.append(core.fit_noisy(cleaned.recording, None, feedthrough).stderr.copy())
    return [f for f in suspects if (3 * errors[1][:, f.channel] < errors[0][:, f.channel]).any()]

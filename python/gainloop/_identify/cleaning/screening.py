"""Fit, look for faulty readings, and fit again without them."""

from __future__ import annotations

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.cleaning.repair import repaired
from gainloop._identify.findings import Finding
from gainloop._identify.survey import Survey
from gainloop._native import core

_REPAIR_ROUNDS = 3


def cleaned(
    survey: Survey, feedthrough: bool | None
) -> tuple[Survey, core.NoisyFit, list[Finding]]:
    """The data without their faulty readings, a plain fit to them, and what was taken out.

    Only a fit reveals some faults, and large ones distort it and hide others. So this repeats.
    """
    raw = data = survey.data
    findings: list[Finding] = []
    faults = core.find_sentinels(raw.recording)
    faults += _input_dropouts(raw, faults, feedthrough)
    fit: core.NoisyFit | None = None
    guide: core.NoisyFit | None = None
    for _ in range(_REPAIR_ROUNDS):
        if faults:
            data, findings = repaired(raw, faults, guide)
        earlier, fit = fit, core.fit_noisy(data.recording, None, feedthrough)
        if earlier is not None and (np.abs(fit.gain - earlier.gain) < fit.stderr).all():
            break
        found = core.find_sensor_faults(raw.recording, survey.counts, fit.response, faults)
        faults += found
        guide = None if found else fit  # a fit that a fault has disturbed must not fill gaps
        if not faults:
            break
    assert fit is not None
    return survey if data is raw else Survey(data), fit, findings


def _input_dropouts(
    data: Experiment, known: list[core.Fault], feedthrough: bool | None
) -> list[core.Fault]:
    """Finds input values that were logged but never applied.

    Removing one shrinks the standard errors, while removing a real move would widen them.
    """
    suspects = core.find_input_outliers(data.recording, known)
    if not suspects:
        return []
    errors = []
    for faults in (known, known + suspects):
        try:
            without, _ = repaired(data, faults)
        except GainloopError:
            return []
        errors.append(core.fit_noisy(without.recording, None, feedthrough).stderr.copy())
    return [f for f in suspects if (3 * errors[1][:, f.channel] < errors[0][:, f.channel]).any()]

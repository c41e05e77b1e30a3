"""The discrete matrices of SciPy's and python-control's systems, checked against their source."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._models.state_space import StateSpace, zero_order_hold
from gainloop._models.system_forms import MOST_UNCERTAINTY, Form, Matrices, Polynomials, Roots

# Responses are compared along this ray of the s-plane. It misses undamped and real poles.
_RAY = 0.3 + 0.8j
# A pole that decays by less than this in a sample is not expected to settle.
_SLOWEST = 1e-9

# The first output and input that a part of the system connects, and that part.
_Part = tuple[int, int, Form]


def discrete_matrices(
    system: Any, dt: float | None
) -> tuple[Array, Array, Array, Array, float | None]:
    """A, B, C, D and the sample time."""
    dt = None if dt is None else _checks.positive(dt, "dt")
    try:
        parts, own_dt = _parts(system), system.dt
    except (AttributeError, TypeError):
        raise GainloopError(
            "`sys` must be a linear system of SciPy or python-control, not "
            f"{_checks.describe(system)}. For matrices, call Plant(A, B, C)."
        ) from None
    if own_dt and own_dt is not True:  # True means discrete, with no sample time of its own.
        if dt is not None and not math.isclose(dt, own_dt):
            raise GainloopError(
                f"The system is discrete with a sample time of {own_dt:g}, not {dt:g}. Leave "
                "`dt` out."
            )
        dt = float(own_dt)
    if not own_dt and dt is None and any(form.order for _, _, form in parts):
        raise GainloopError("The system is continuous. Give `dt`, the time between samples.")
    hold = None if own_dt else dt
    return *_joined([(i, j, _sampled(form, hold)) for i, j, form in parts]), dt


def _parts(system: Any) -> list[_Part]:
    """Reads the system in the form that it has. The libraries' own conversions lose digits."""
    if hasattr(system, "ninputs") and hasattr(system, "num"):
        return [
            (i, j, Polynomials(system.num[i][j], system.den[i][j]))
            for i, j in np.ndindex(system.noutputs, system.ninputs)
        ]
    if hasattr(system, "A"):
        return [(0, 0, Matrices(system.A, system.B, system.C, system.D))]
    if hasattr(system, "num"):
        return [(0, 0, Polynomials(system.num, system.den))]
    if hasattr(system, "zeros") and hasattr(system, "gain"):
        rows, gains = np.atleast_2d(system.zeros), np.ravel(system.gain)
        if len(gains) not in (1, len(rows)):
            raise GainloopError("`sys` needs one gain, or one for each row of its zeros.")
        return [
            (i, 0, Roots(zeros, system.poles, gains[i % len(gains)]))
            for i, zeros in enumerate(rows)
        ]
    return _parts(system.to_ss())


def _joined(parts: list[tuple[int, int, StateSpace]]) -> StateSpace:
    """Each part keeps its own states. A static system gets one idle state, as a Plant needs one."""
    n = max(1, sum(len(part.A) for _, _, part in parts))
    p, m = np.max([np.add((i, j), part.D.shape) for i, j, part in parts], axis=0)
    A, B, C, D = np.zeros((n, n)), np.zeros((n, m)), np.zeros((p, n)), np.zeros((p, m))
    states = slice(0, 0)
    for i, j, part in parts:
        states = slice(states.stop, states.stop + len(part.A))
        outputs, inputs = slice(i, i + len(part.D)), slice(j, j + part.D.shape[1])
        A[states, states], B[states, inputs], C[outputs, states], D[outputs, inputs] = part
    return StateSpace(A, B, C, D)


def _sampled(form: Form, hold: float | None) -> StateSpace:
    """`hold` is the sample time for a continuous system, and None for a discrete one."""
    if form.order == 0 or (hold is None and isinstance(form, Matrices)):
        return form.realise(hold)
    with np.errstate(all="ignore"):
        realised = form.realise(hold)
        sampled = realised if hold is None else zero_order_hold(realised, hold)
        if not all(np.isfinite(matrix).all() for matrix in sampled):
            raise GainloopError(
                "`sys` overflows within one sample. Give a shorter `dt`, or close a stabilising "
                "loop around it."
            )
        try:
            lost = _disagreement(form, realised, sampled, hold)
        except np.linalg.LinAlgError:
            lost = "poles"
    if lost:
        way_out = {
            Polynomials: "Give it as scipy.signal.ZerosPolesGain or in state space, built from its "
            "factors and not from these coefficients",
            Roots: "Leave out zeros and poles that are far faster or slower than the rest",
            Matrices: "Give it as scipy.signal.ZerosPolesGain, or in a modal or balanced form",
        }[type(form)]
        raise GainloopError(f"Rounding changes the {lost} of `sys` in the conversion. {way_out}.")
    return sampled


def _disagreement(
    form: Form, realised: StateSpace, sampled: StateSpace, hold: float | None
) -> str | None:
    """What the result gets wrong, if anything. `realised` is `sampled` before the hold."""
    poles = form.poles(discrete=hold is None).astype(complex)
    per_sample = np.log(poles) if hold is None else poles * hold
    settles = per_sample.real.max() < -_SLOWEST
    found = np.linalg.eigvals(sampled.A)
    if not _same_poles(found, np.exp(per_sample)) or (settles and np.abs(found).max() >= 1):
        return "poles"

    rays = _RAY * _frequencies(per_sample)
    points = np.exp(rays) if hold is None else rays / hold
    compared = [("frequency response", point, realised.response(point)) for point in points]
    if settles:
        compared.insert(0, ("steady-state gain", float(hold is None), sampled.response(1)))
    # Where the response is zero, errors are measured against its size elsewhere.
    peak = np.max([np.abs(form.response(point)) for _, point, _ in compared], axis=0)
    floor = 1e-8 * (peak.max() if isinstance(form, Matrices) else peak)
    for name, point, value in compared:
        expected, uncertainty = form.response(point), form.uncertainty(point)
        allowed = (1e-4 + 4 * uncertainty) * np.abs(expected) + floor
        if not (uncertainty < MOST_UNCERTAINTY and np.all(np.abs(value - expected) <= allowed)):
            return name
    return None


def _same_poles(found: NDArray[Any], expected: NDArray[Any]) -> bool:
    """Compares the characteristic polynomials, since repeated poles scatter one by one."""
    points = np.exp(_RAY * np.array([[0.3], [1], [3]]))
    ratios = np.exp(np.log((points - found) / (points - expected)).sum(axis=1))
    return bool(np.all(np.abs(ratios - 1) < 1e-3))


def _frequencies(per_sample: NDArray[Any]) -> Array:
    """In radians a sample, from the slowest pole that is no integrator up to the sample rate."""
    speeds = np.abs(per_sample)
    return np.geomspace(speeds[speeds > _SLOWEST].min(initial=0.1), 3, 6)

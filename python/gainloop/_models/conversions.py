"""The matrices of SciPy's and python-control's systems. Both come with SciPy."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError


def discrete_matrices(
    system: Any, dt: float | None
) -> tuple[Array, Array, Array, Array, float | None]:
    """A, B, C, D and the sample time."""
    dt = None if dt is None else _checks.positive(dt, "dt")
    A, B, C, D = _state_space(system)
    if len(A) == 0:  # a pure gain
        A, B, C = (
            np.array([[-1.0 * (not system.dt)]]),
            np.zeros((1, D.shape[1])),
            np.zeros((len(D), 1)),
        )
    if system.dt is True:  # discrete, with no sample time of its own
        return A, B, C, D, dt
    if system.dt:
        if dt is not None and not math.isclose(dt, system.dt):
            raise GainloopError(
                f"The system is discrete with a sample time of {system.dt:g}, not {dt:g}. Leave "
                "`dt` out."
            )
        return A, B, C, D, float(system.dt)
    if dt is None:
        raise GainloopError("The system is continuous. Give `dt`, the time between samples.")

    from scipy.signal import cont2discrete

    A, B, C, D, _ = cont2discrete((A, B, C, D), dt, method="zoh")
    return A, B, C, D, dt


def _state_space(system: Any) -> tuple[Array, Array, Array, Array]:
    try:
        if hasattr(system, "ninputs") and hasattr(system, "num"):
            return _realise_entries(system)
        realised = system if hasattr(system, "A") else system.to_ss()
        A, B, C, D, _ = realised.A, realised.B, realised.C, realised.D, system.dt
    except AttributeError:
        raise GainloopError(
            "`sys` must be a linear system of SciPy or python-control, not "
            f"{_checks.describe(system)}. For matrices, call Plant(A, B, C)."
        ) from None
    except ValueError as error:
        raise GainloopError(f"`sys` has no state-space form. {error}") from None
    return np.asarray(A), np.asarray(B), np.asarray(C), np.asarray(D)


def _realise_entries(system: Any) -> tuple[Array, Array, Array, Array]:
    """Each entry gets its own states: python-control needs Slycot for a transfer matrix."""
    from scipy.linalg import block_diag
    from scipy.signal import tf2ss

    p, m = system.noutputs, system.ninputs
    blocks, drives, readings, D = (
        [np.zeros((0, 0))],
        [np.zeros((0, m))],
        [np.zeros((p, 0))],
        np.zeros((p, m)),
    )
    for i, j in np.ndindex(p, m):
        numerator, denominator = system.num[i][j], system.den[i][j]
        if not np.any(numerator):
            continue
        a, b, c, d = tf2ss(numerator, denominator)
        D[i, j] = d.item()
        if len(denominator) > 1:
            blocks.append(a)
            drives.append(b * np.eye(m)[j])
            readings.append(np.eye(p)[:, [i]] * c)
    return block_diag(*blocks), np.vstack(drives), np.hstack(readings), D

"""The theorem's matrix M."""

from __future__ import annotations

from collections.abc import Sequence

from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.experiment import experiment_of
from gainloop._data.hankel import MOST_RANK_ROWS
from gainloop._data.log import Log
from gainloop._errors import GainloopError
from gainloop._native import core


def least_norm_solution(
    u: ArrayLike | Log | Sequence[Log],
    y: ArrayLike | None = None,
    *,
    lag: int = 1,
    differenced: bool = False,
) -> Array:
    """The least-norm ``M`` with ``Ydiff M = 0`` and ``U M = [I; ...; I]`` over `lag` block rows.

    ``M`` has one row for each window of ``lag + 1`` outputs, and the gain is ``y[:len(M)].T @ M``.
    With `differenced`, the same holds for the differences of `u` and `y`. Unlike `estimate_gain`,
    this does not check that the data are noise-free or that `lag` is long enough.
    """
    data, lag = experiment_of(u, y), _checks.count(lag, "lag")
    m, p = len(data.inputs), len(data.outputs)
    require_affordable_lag(lag, m + p)
    _checks.require_room(
        4 * data.samples * (lag + 1) * (m + p), "Finding M", "`estimate_gain` needs no M."
    )
    data.require_workable_sizes()
    theorem = core.Theorem(m, p, lag, _checks.flag(differenced, "differenced"), False)
    solution = core.least_norm_solution(data.recording, theorem)
    if solution is None:
        raise no_solution(data.samples, lag)
    return solution


def require_affordable_lag(lag: int, channels: int) -> None:
    if (lag + 1) * channels > MOST_RANK_ROWS:
        raise GainloopError(
            f"A lag of {lag} on {channels} channels makes {(lag + 1) * channels} equations; "
            f"the limit is {MOST_RANK_ROWS}. Lower `lag`."
        )


def no_solution(samples: int, lag: int) -> GainloopError:
    return GainloopError(
        f"No M solves the theorem's equations at lag {lag}: {samples} samples are too few, the "
        "input is not persistently exciting, or the plant is integrating. Record for longer, and "
        "move every input on its own."
    )

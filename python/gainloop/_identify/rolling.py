"""The theorem's gain over a rolling window."""

from __future__ import annotations

import math
from typing import NoReturn

from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._identify.theorem import require_affordable_lag
from gainloop._native import core


class RollingGain:
    """The paper's formula over the last `window` samples, kept up to date sample by sample.

    Like the formula, it is exact on noise-free data and biased by noise; `misfit` shows which case
    holds. For noisy data, call `estimate_gain` on the recent samples instead.

    Parameters
    ----------
    n_inputs, n_outputs : int
        The numbers of channels.
    window : int
        How many of the latest samples count.
    method : {"differenced", "exact"}
        "differenced" allows a constant disturbance and any operating point.
    lag : int
        1 if the sensors see the whole state, else the plant's observability index or more.
    """

    def __init__(
        self,
        *,
        n_inputs: int,
        n_outputs: int,
        window: int,
        method: str = "differenced",
        lag: int = 1,
    ) -> None:
        m, p = _checks.count(n_inputs, "n_inputs"), _checks.count(n_outputs, "n_outputs")
        window, lag = _checks.count(window, "window"), _checks.count(lag, "lag")
        differenced = _checks.choice(method, "method", ["differenced", "exact"]) == "differenced"
        require_affordable_lag(lag, m + p)
        least = lag * (m + 1) + 1 + differenced
        if window < least:
            raise GainloopError(
                f"A `window` of {window} samples is too short for {m} inputs at lag {lag}. "
                f"Give at least {least}, and one more for each further state of the plant."
            )
        width = (lag + 2) * (m + p) + 8
        _checks.require_room(
            (window + (2 * math.sqrt(window) + 6) * width) * width,
            "The window",
            "Lower `window` or `lag`.",
        )
        self._window = window
        self._start(core.Rolling(core.Theorem(m, p, lag, differenced, False), window))

    def _start(self, compiled: core.Rolling) -> None:
        self._core = compiled
        self._push = self._core.make_push()
        if type(self).push is RollingGain.push:
            self.__dict__["push"] = self._push  # skips the Python frame

    def push(self, u: ArrayLike, y: ArrayLike) -> None:
        """Take ``u[k]`` and the ``y[k]`` read before it acts. A refused sample changes nothing."""
        self._push(u, y)

    @property
    def ready(self) -> bool:
        """Whether the window is full and its input exciting enough to give a gain."""
        return self._core.ready()

    @property
    def gain(self) -> Array:
        """The gain over the window, outputs by inputs. Raises unless `ready`."""
        gain = self._core.gain()
        return self._refuse() if gain is None else gain

    @property
    def misfit(self) -> Array:
        """By output, the share of the signal that the formula leaves unexplained.

        At rounding level when `gain` is exact; more with noise, a changing disturbance or a lag
        that is too short. Raises unless `ready`.
        """
        misfit = self._core.misfit()
        return self._refuse() if misfit is None else misfit

    def __copy__(self) -> RollingGain:
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        twin._start(self._core.copy())
        return twin

    def __deepcopy__(self, memo: object) -> RollingGain:
        return self.__copy__()

    def __reduce__(self) -> NoReturn:
        raise TypeError("A RollingGain cannot be pickled. Keep its samples, and push them again.")

    def _refuse(self) -> NoReturn:
        if not self._core.full():
            raise GainloopError(
                f"The window is not full: it needs {self._window} samples. Check `ready` first."
            )
        raise GainloopError(
            f"The inputs of the last {self._window} samples are not persistently exciting, so they "
            "give no gain. Move every input on its own or lengthen `window`, and check `ready` "
            "first."
        )

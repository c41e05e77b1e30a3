"""Notice faults while the loop runs: to warn of them, or to stop."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.status import Status
from gainloop._errors import GainloopError

Tolerated: TypeAlias = type[Exception] | Sequence[type[Exception]]

_QUIET_STEPS = 100  # after a warning, so that a flickering fault does not flood the console
_DAY = 86400  # seconds


class ChannelWatch:
    """Reports each channel's fault once, when it begins."""

    def __init__(self, names: list[str]) -> None:
        self._names = names
        self._reported = [False] * len(names)  # of the present fault
        self._quiet_until = [0] * len(names)

    def new_faults(self, step: int, is_faulty: Sequence[object]) -> str:
        """Their quoted names; empty if there are none."""
        new = []
        for i, has_fault in enumerate(is_faulty):
            if not has_fault:
                self._reported[i] = False
            elif not self._reported[i] and step >= self._quiet_until[i]:
                self._reported[i], self._quiet_until[i] = True, step + _QUIET_STEPS
                new.append(f"'{self._names[i]}'")
        return ", ".join(new)


class CountWatch:
    """Reports a count when it has grown: at once, and then ever more seldom, down to once a day."""

    def __init__(self, period: float) -> None:
        self._reported = self._quiet_until = 0
        self._quiet, self._longest = _QUIET_STEPS, max(round(_DAY / period), _QUIET_STEPS)

    def due(self, count: int) -> float:
        """The step from which `count` is news."""
        return math.inf if count == self._reported else self._quiet_until

    def is_news(self, step: int, count: int) -> bool:
        if step < self.due(count):
            return False
        self._reported, self._quiet_until = count, step + self._quiet
        self._quiet = min(10 * self._quiet, self._longest)
        return True


class FlagWatch:
    """Reports that a flag has come on, as seldom as a `CountWatch` does."""

    def __init__(self, period: float) -> None:
        self._onsets, self._was_on, self._watch = 0, False, CountWatch(period)

    def is_news(self, step: int, is_on: bool) -> bool:
        self._onsets += is_on and not self._was_on
        self._was_on = is_on
        return is_on and self._watch.is_news(step, self._onsets)


class Guards:
    """`abort_outside`, `max_missing`, `tolerate` and `read_timeout`."""

    def __init__(
        self,
        abort_outside: object,
        max_missing: object,
        outputs: list[str] | None,
        tolerate: object,
        read_timeout: object,
    ) -> None:
        """`outputs` is None if only the first reading can tell how many there are."""
        self.tolerated = _exception_types(tolerate)
        self.read_timeout = (
            None if read_timeout is None else _checks.positive(read_timeout, "read_timeout")
        )
        self._is_by_output = isinstance(max_missing, list | tuple | np.ndarray)
        given: Any = max_missing if self._is_by_output else [max_missing]
        self._most_missing = [
            None if each is None else _checks.count(each, "max_missing") for each in given
        ]
        self._missing = [0] * len(self._most_missing)
        self.has_range = abort_outside is not None
        pair = (None, None) if abort_outside is None else abort_outside
        pair = pair.tolist() if isinstance(pair, np.ndarray) else pair
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise GainloopError(
                f"`abort_outside` is {_checks.describe(pair)}. Give (low, high), each a number, "
                "None, or a list with one for each output."
            )
        self._labels = [axis for side in pair for axis in _checks.labels_of(side)]
        self._low = _checks.limit_values(pair[0], "abort_outside[0]", -np.inf)
        self._high = _checks.limit_values(pair[1], "abort_outside[1]", np.inf)
        self.name_outputs(
            outputs or [""] * max(self._low.size, self._high.size, len(self._missing))
        )

    def name_outputs(self, outputs: list[str]) -> None:
        """Raises unless the range suits them."""
        if self._is_by_output and len(self._missing) != len(outputs):
            raise GainloopError(
                f"`max_missing` has {len(self._missing)} values, but there are {len(outputs)} "
                "outputs. Give one for each, or one number for all of them together."
            )
        _checks.require_order(self._labels, outputs, "abort_outside")
        low, high = (
            _checks.vector(side, "abort_outside", len(outputs), infinite=True)
            for side in (self._low, self._high)
        )
        _checks.require_ordered(low, high, "abort_outside[0]", "abort_outside[1]")
        self._outputs, self.range = outputs, (low, high)

    def breach(self, y: Array) -> GainloopError | None:
        low, high = self.range
        if not self.has_range or not (is_outside := (y < low) | (y > high)).any():
            return None
        i = int(is_outside.argmax())
        return GainloopError(
            f"Output '{self._outputs[i]}' read {y[i]:g}, outside the range of {low[i]:g} to "
            f"{high[i]:g} in `abort_outside`. Check the plant and that sensor."
        )

    def outage(
        self, status: Status, is_lost: list[bool], error: Exception | None
    ) -> GainloopError | None:
        """Call it once a period. `error` is a tolerated one, which counts for every output."""
        faults = is_lost if self._is_by_output else [status is Status.BAD_MEASUREMENT]
        for i, most in enumerate(self._most_missing):
            self._missing[i] = self._missing[i] + 1 if error is not None or faults[i] else 0
            if self._missing[i] != most:
                continue
            if error is not None:
                return GainloopError(
                    f"{most} periods in a row were missed, which is `max_missing`. The last error "
                    f"was {error!r}. Check the link."
                )
            whose = f" of '{self._outputs[i]}'" * self._is_by_output
            return GainloopError(
                f"There was no good reading{whose} for {most} steps in a row, which is "
                "`max_missing`. Check the sensors."
            )
        return None


def _exception_types(given: object) -> tuple[type[Exception], ...]:
    kinds = tuple(given) if isinstance(given, list | tuple) else () if given is None else (given,)
    if not all(isinstance(kind, type) and issubclass(kind, Exception) for kind in kinds):
        raise GainloopError(
            f"`tolerate` is {_checks.describe(given)}. Give exception types such as OSError. "
            "KeyboardInterrupt and SystemExit always end the loop."
        )
    return kinds

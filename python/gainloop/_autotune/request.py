"""The arguments of `autotune` that describe the plant, checked."""

from __future__ import annotations

from collections.abc import Sized
from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.limits import Limits
from gainloop._data.log import channel_names
from gainloop._errors import GainloopError
from gainloop._identify.fit import declared_integrators


@dataclass(frozen=True)
class Request:
    """Unless the outputs are named, only the first reading tells how many there are."""

    inputs: list[str]
    u0: Array | None
    integrating: object
    _limits: dict[str, object]

    @classmethod
    def checked(
        cls,
        inputs: object,
        outputs: object,
        safe_input: object,
        u0: object,
        integrating: object,
        *limits: object,
    ) -> Request:
        given = dict(zip(("u_min", "u_max", "du_max", "y_min", "y_max"), limits, strict=True))
        by_input = {"safe_input": safe_input, "u0": u0} | dict(list(given.items())[:3])
        by_output = dict(list(given.items())[3:])
        names = _names(inputs, "inputs", by_input)
        start = None if u0 is None else _checks.named_vector(u0, "u0", names)
        request = cls(names, start, integrating, given)
        own = request.limits(_names(outputs, "outputs", by_output), is_guess=outputs is None)
        if not ((own.half_ranges > 0) & (own.half_ranges < 1e150)).all():
            raise GainloopError(
                "`autotune` sizes its moves by each input's range. Give every input a finite "
                "`u_min`, and a finite `u_max` above it."
            )
        if not (own.du_max > 0).all() or not (own.y_min < own.y_max).all():
            raise GainloopError(
                "The experiment needs room to move. Give `du_max` above zero, and `y_max` above "
                "`y_min`."
            )
        if start is not None and ((start < own.u_min) | (start > own.u_max)).any():
            raise GainloopError(
                f"`u0` is {start.tolist()}, outside `u_min` and `u_max`. Give the input under "
                "which the plant rests now, and limits that include it."
            )
        return request

    def limits(self, outputs: list[str], is_guess: bool = False) -> Limits:
        if self.integrating is not None and not is_guess:
            declared_integrators(self.integrating, outputs)
        return Limits.checked(self.inputs, outputs, **self._limits)


def _names(given: object, kind: str, values: dict[str, object]) -> list[str]:
    sizes = [_checks.limit_values(value, name, np.inf).size for name, value in values.items()]
    is_listed = isinstance(given, Sized) and not isinstance(given, str)
    return channel_names(given, None, len(given) if is_listed else max(sizes), kind)  # type: ignore[arg-type]

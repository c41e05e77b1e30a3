"""The Python code that the compiled step calls on its rare paths."""

from __future__ import annotations

from dataclasses import dataclass, field

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.notices import CYCLE, Notice
from gainloop._errors import GainloopError, warn


@dataclass
class StepHooks:
    """Holds no reference to its controller, since a cycle through the core is never collected."""

    inputs: list[str]
    outputs: list[str]
    disturbances: list[str]
    warnings: list[str] = field(default_factory=list)  # the controller's own list

    def plain(
        self, y: object, d: object, applied: object, elapsed: object
    ) -> tuple[Array, Array | None, Array | None, float | None]:
        """The arguments of a step as arrays, when the core cannot read them as they are."""
        if d is not None and not self.disturbances:
            raise no_disturbances("d")
        return (
            _checks.named_sample(y, "y", self.outputs),
            None if d is None else _checks.named_sample(d, "d", self.disturbances),
            None if applied is None else _checks.named_sample(applied, "applied", self.inputs),
            None if elapsed is None else _checks.positive(elapsed, "elapsed"),
        )

    def warn_of_cycle(self, output: int) -> None:
        message = Notice.of(CYCLE, self.outputs[output])
        self.warnings.append(message)
        warn(message)


def no_disturbances(argument: str) -> GainloopError:
    return GainloopError(
        f"`{argument}` is given, but the controller's estimate has no measured disturbances. Fit a "
        f"log that has them, as with read_log(..., disturbances=...), or leave `{argument}` out."
    )

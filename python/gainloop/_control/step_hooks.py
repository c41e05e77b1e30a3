"""The Python code that the compiled step calls on its rare paths."""

from __future__ import annotations

from dataclasses import dataclass, field

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import warn


@dataclass
class StepHooks:
    """Holds no reference to its controller, since a cycle through the core is never collected."""

    outputs: list[str]
    warnings: list[str] = field(default_factory=list)  # the controller's own list

    def reading(self, y: object) -> Array:
        """For anything but a plain array, list or tuple."""
        return _checks.named_sample(y, "y", self.outputs)

    def warn_of_cycle(self, output: int) -> None:
        message = (
            f"Output '{self.outputs[output]}' keeps swinging across its limit. Unless a periodic "
            "load explains that, the loop is cycling: lower `limit_rate`, or build the controller "
            "from an estimate and leave `limit_rate` out."
        )
        self.warnings.append(message)
        warn(message)

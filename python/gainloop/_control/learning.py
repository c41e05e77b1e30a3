"""What `learn` and `probe` ask for, checked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.limits import Limits
from gainloop._control.plant_model import PlantModel
from gainloop._errors import GainloopError
from gainloop._io import storage

DEFAULT_PROBE = 0.01
_LARGEST_PROBE = 0.25
_LARGEST_TEST_MOVE = 10  # spans of the experiment; past that, a limit only stands for "none"


@dataclass(frozen=True, eq=False)
class Learning:
    probe: Array
    ranges: Array  # as when the controller was built, since limits may move

    @classmethod
    def checked(
        cls, learn: object, probe: object, plant: PlantModel, limits: Limits, inputs: list[str]
    ) -> Learning | None:
        shares = _shares(probe, inputs)
        if not _checks.flag(learn, "learn"):
            if (shares != DEFAULT_PROBE).any():
                raise GainloopError("`probe` sizes the test moves of learning. Add learn=True.")
            return None
        halves, spans = limits.half_ranges, plant.input_spans
        is_open = np.maximum(shares, 1e-6) * halves > _LARGEST_TEST_MOVE / 2 * spans
        if is_open.any():
            raise GainloopError(
                f"`probe` is a share of each input's range, but '{inputs[is_open.argmax()]}' has "
                "no range, or one far wider than its experiment. Give its real `u_min` and `u_max`."
            )
        return cls(shares, np.where(halves > 0, 2 * halves, spans))

    @classmethod
    def from_document(cls, saved: storage.Document | None, inputs: list[str]) -> Learning | None:
        if saved is None:
            return None
        ranges = storage.array(saved["ranges"], len(inputs))
        if (ranges <= 0).any():
            raise ValueError("an input's range is not positive")
        return cls(_shares(saved["probe"], inputs), ranges)


def _shares(probe: object, inputs: list[str]) -> Array:
    shares = _checks.named_vector(probe, "probe", inputs)
    if shares.min() < 0 or not 0 < shares.max() <= _LARGEST_PROBE:
        raise GainloopError(
            f"`probe` is {_checks.describe(probe)}, but is a share of each input's range. Give "
            f"more than 0 and at most {_LARGEST_PROBE}; an input with 0 is not probed."
        )
    return shares

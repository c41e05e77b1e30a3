"""How the gradient law answers a change of a measured disturbance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.tuning.gradient import GradientTuning
from gainloop._control.tuning.preconditioner import metric_roots
from gainloop._io import storage
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._native import core

_MOST_DEFERRED = 0.5
_WORTHWHILE = 0.5  # deferring must cut the squared error to this share
_TIME_CONSTANTS = 30


@dataclass(frozen=True, eq=False)
class FeedforwardTuning:
    """The fields of the core's FeedforwardSettings."""

    optimum: GradientTuning
    deferred: Array
    decay: Array

    def settings(self, design: Design) -> core.FeedforwardSettings:
        optimum = self.optimum.settings(design, limits_every_input=True)
        return core.FeedforwardSettings(optimum, self.deferred, self.decay)

    def to_document(self) -> storage.Document:
        return vars(self) | {"optimum": vars(self.optimum)}

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int, r: int) -> FeedforwardTuning:
        shares = np.array([storage.array(saved[name], r) for name in ("deferred", "decay")])
        if not ((shares >= 0) & (shares < 1)).all():
            raise ValueError("the feedforward's tuning is out of range")
        return cls(GradientTuning.from_document(saved["optimum"], p, m), *shares)


def tune_feedforward(design: Design, disturbance: DisturbanceModel) -> FeedforwardTuning:
    root = metric_roots(design, *design.curvatures())[0]
    optimum = GradientTuning.in_one_step(root @ root.T, len(design.outputs))
    return FeedforwardTuning(optimum, *_lags(design, disturbance))


def _lags(design: Design, disturbance: DisturbanceModel) -> Array:
    """The deferred shares and their decay that leave the least squared error after a step."""
    plant, spans = design.plant, design.plant.input_spans
    lags = np.zeros((2, len(disturbance.names)))
    if plant.dynamics is None or not plant.dynamics.settles:
        return lags
    sizes = plant.dynamics.output_sizes(spans)[:, None]
    both = plant.dynamics.beside(disturbance.dynamics)
    frequencies = both.frequencies()
    own, other = np.split(both.frequency_response(frequencies) / sizes, [len(spans)], axis=2)
    moves = spans[:, None] * np.linalg.pinv(plant.gain * spans / sizes) @ (disturbance.gain / sizes)
    answers = own @ moves
    errors = other - answers - (disturbance.gain - plant.gain @ moves) / sizes

    # By Parseval's theorem, with the spectrum of a step.
    back = np.exp(-1j * frequencies)
    weights = np.gradient(frequencies) / np.abs(1 - back) ** 2
    decays = np.exp(-1 / np.geomspace(0.3, both.times[-1], _TIME_CONSTANTS))
    high_passes = (1 - back) / (1 - decays[:, None] * back)
    overlaps = np.real(high_passes * weights @ (errors.conj() * answers).sum(axis=1))
    energies = np.abs(high_passes) ** 2 * weights @ (np.abs(answers) ** 2).sum(axis=1)
    shares = np.clip(-overlaps / (energies + 1e-300), 0, _MOST_DEFERRED)
    savings = -shares * (2 * overlaps + shares * energies)
    at_once = weights @ (np.abs(errors) ** 2).sum(axis=1)
    for k, best in enumerate(savings.argmax(axis=0)):
        if savings[best, k] > (1 - _WORTHWHILE) * at_once[k]:
            lags[:, k] = shares[best, k], decays[best]
    return lags

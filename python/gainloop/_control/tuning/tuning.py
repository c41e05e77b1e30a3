"""Everything that is worked out before the first step."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gainloop._control.design import Design
from gainloop._control.tuning.design_checks import inputs_that_run_away
from gainloop._control.tuning.feedforward import FeedforwardTuning, tune_feedforward
from gainloop._control.tuning.gradient import GradientTuning, tune_gradient_law
from gainloop._control.tuning.predictive import PredictiveTuning, tune_predictive_law
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._native import core


@dataclass(frozen=True, eq=False)
class Tuning:
    """The parts are those of the core's ControllerSettings."""

    gradient: GradientTuning
    predictive: PredictiveTuning | None = None
    feedforward: FeedforwardTuning | None = None

    def settings(self, design: Design) -> core.ControllerSettings:
        disturbance, none = design.plant.disturbance, design.plant.gain[:, :0]
        return core.ControllerSettings(
            self.gradient.settings(design, limits_every_input=self.predictive is not None),
            self.predictive.settings(design) if self.predictive else None,
            self.feedforward.settings(design) if self.feedforward else None,
            disturbance.gain if disturbance else none,
            disturbance.dynamics.values[0] if disturbance else none,
        )

    def to_document(self) -> storage.Document:
        return {
            "tuning": vars(self.gradient),
            "predictive": self.predictive and vars(self.predictive),
            "feedforward": self.feedforward and self.feedforward.to_document(),
        }

    @classmethod
    def from_document(cls, saved: storage.Document, design: Design) -> Tuning:
        (p, m), r = design.plant.gain.shape, len(design.disturbances)
        gradient = GradientTuning.from_document(saved["tuning"], p, m)
        if design.law == "predictive":
            return cls(gradient, PredictiveTuning.from_document(saved["predictive"], p, m, r))
        return cls(
            gradient,
            None,
            FeedforwardTuning.from_document(saved["feedforward"], p, m, r) if r else None,
        )


@contextlib.contextmanager
def refusing_extremes() -> Iterator[None]:
    """Turns a numerical breakdown into an error that gives the way out."""
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise", under="ignore"):
            yield
    except (FloatingPointError, OverflowError, np.linalg.LinAlgError):
        raise GainloopError(
            "The gain, weights and step size are too extreme to compute with. Scale them nearer "
            "to 1."
        ) from None


@refusing_extremes()
def tune(design: Design) -> tuple[Tuning, list[str]]:
    """The tuning, and what to warn of."""
    if design.law == "predictive":
        predictive, messages = tune_predictive_law(design)
        tuning = Tuning(predictive.target(design), predictive)
    else:
        gradient, messages = tune_gradient_law(design)
        measured = design.plant.disturbance
        tuning = Tuning(gradient, None, tune_feedforward(design, measured) if measured else None)
    return tuning, messages + inputs_that_run_away(design)

"""Everything that is worked out before the first step."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from gainloop._blas import one_blas_thread
from gainloop._control.design import Design
from gainloop._control.tuning.basis import Basis
from gainloop._control.tuning.feedforward import FeedforwardTuning, tune_feedforward
from gainloop._control.tuning.gradient import GradientTuning, tune_fallback, tune_gradient_law
from gainloop._control.tuning.predictive import PredictiveTuning, tune_predictive_law
from gainloop._control.tuning.response import ResponseModel, lag_poles
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._native import core

_LEAST_PATIENCE = 15  # steps for an actuator to start following


@dataclass(frozen=True, eq=False)
class Tuning:
    """The parts are those of the core's ControllerSettings."""

    basis: Basis
    gradient: GradientTuning
    model: ResponseModel | None = None
    predictive: PredictiveTuning | None = None
    fallback: GradientTuning | None = None
    feedforward: FeedforwardTuning | None = None

    def settings(self, design: Design) -> core.ControllerSettings:
        tuned, plant = replace(design, limits=self.basis.limits), design.plant
        offset, none = plant.offset, plant.gain[:, :0]
        disturbances = core.DisturbanceSettings(none, none, np.empty(0), np.empty(0))
        if (own := plant.disturbance) is not None:
            disturbances = core.DisturbanceSettings(
                own.gain, own.dynamics.values[0], own.last, own.spans
            )
            offset = None if offset is None else offset + own.gain @ own.last
        model, learning = self.model, design.learning
        return core.ControllerSettings(
            self.gradient.settings(tuned, limits_every_input=self.predictive is not None),
            self.predictive.settings(tuned) if self.predictive else None,
            self.feedforward.settings(tuned) if self.feedforward else None,
            disturbances,
            design.limits.compiled,
            core.SoftSensorSettings(offset, lag_poles(design))
            if design.missing == "predict"
            else None,
            _monitor_settings(tuned),
            self.fallback.settings(tuned, limits_every_input=True) if self.fallback else None,
            model.learning_settings(design, learning) if model and learning else None,
            model.settings(design) if model else None,
        )

    def to_document(self) -> storage.Document:
        return {
            "basis": self.basis.to_document(),
            "tuning": vars(self.gradient),
            "predictive": self.predictive and self.predictive.to_document(),
            "model": self.model and vars(self.model),
            "fallback": self.fallback and vars(self.fallback),
            "feedforward": self.feedforward and self.feedforward.to_document(),
        }

    @classmethod
    def from_document(cls, saved: storage.Document, design: Design) -> Tuning:
        (p, m), r = design.plant.gain.shape, len(design.disturbances)
        tuning = cls(
            Basis.from_document(saved["basis"], design),
            GradientTuning.from_document(saved["tuning"], p, m),
        )
        if design.law == "predictive":
            model = ResponseModel.from_document(saved["model"], p, m, r)
            predictive = PredictiveTuning.from_document(saved["predictive"], model, p, m)
            fallback = GradientTuning.from_document(saved["fallback"], p, m)
            return replace(tuning, model=model, predictive=predictive, fallback=fallback)
        if design.learning:
            tuning = replace(tuning, model=ResponseModel.from_document(saved["model"], p, m, r))
        feedforward = FeedforwardTuning.from_document(saved["feedforward"], p, m, r) if r else None
        return replace(tuning, feedforward=feedforward)


def _monitor_settings(design: Design) -> core.MonitorSettings:
    limits, settling = design.limits, design.settling_steps() or 0
    if design.plant.dynamics is None:
        half = limits.u_max / 2 - limits.u_min / 2
        ranges = np.where(half < 1e100, half, 0) * 2
    else:
        ranges = limits.ranges(design.plant.input_spans)
    patience = max(_LEAST_PATIENCE, settling / 10)
    return core.MonitorSettings(ranges, patience, 2 * patience)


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
@one_blas_thread()
def tune(design: Design, earlier: Tuning | None = None) -> tuple[Tuning, list[str]]:
    """The tuning, and what to warn of. It stays ready for the limits of an `earlier` one."""
    if earlier is not None:
        design = replace(design, limits=design.limits.filled_from(earlier.basis.limits))
    if design.law == "predictive":
        predictive, messages = tune_predictive_law(design)
        return _around(predictive, design), messages
    gradient, messages = tune_gradient_law(design)
    measured = design.plant.disturbance
    feedforward = tune_feedforward(design, measured) if measured else None
    model = ResponseModel.of(design)[0] if design.learning else None
    return Tuning(Basis.of(design), gradient, model, feedforward=feedforward), messages


@refusing_extremes()
@one_blas_thread()
def tune_for_prices(design: Design, earlier: Tuning) -> Tuning:
    """When nothing else has changed. The predictive law then needs no new search."""
    if earlier.predictive is None:
        return tune(design, earlier)[0]
    return _around(earlier.predictive, replace(design, limits=earlier.basis.limits))


def _around(predictive: PredictiveTuning, design: Design) -> Tuning:
    target, fallback = predictive.target(design), tune_fallback(design)
    return Tuning(Basis.of(design), target, predictive.model, predictive, fallback)

"""The predictive law's model and weights, and the search for its knobs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.tuning import robustness
from gainloop._control.tuning.design_checks import settled_dynamics, speed_warnings
from gainloop._control.tuning.gradient import GradientTuning
from gainloop._control.tuning.response import ResponseModel
from gainloop._control.tuning.target import (
    constrained_feedbacks,
    holding_feedback,
    most_jitter,
    target_metric,
)
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

MOST_INPUTS, MOST_OUTPUTS = 64, 128

_SHORTEST_HORIZON = 8
_SHORTEST_MOVE_TIME = 0.05
# Least weights beside the heaviest output, so that the plan neglects none, and no limit.
_LIGHTEST_OUTPUT, _LIGHTEST_LIMITED = 3e-3, 0.1
_CURVED = 1.5  # the least doubt to allow for, where the gain is expected to change
_POOR_FIT, _POOR_IF_SUSPECT = 0.8, 0.2  # two standard errors, as a share of the response


@dataclass(frozen=True, eq=False)
class PredictiveTuning:
    """With the model, the fields of the core's PredictiveSettings."""

    model: ResponseModel
    weight: Array
    move_weight: Array
    knobs: Array

    def target(self, design: Design) -> GradientTuning:
        """For the choice of where to settle."""
        metric = target_metric(design, design.curvatures(), self.model.noise, self.knobs[3])
        return GradientTuning.in_one_step(metric, len(design.outputs))

    def design(self, design: Design) -> core.PredictiveDesign:
        plant, own = design.plant, self.model
        model = core.TransientModel(own.A, own.B[:, : len(design.inputs)], own.C, plant.gain)
        return core.PredictiveDesign(
            model, plant.input_spans, own.output_sizes, own.noise, self.weight, self.move_weight
        )

    def settings(self, design: Design) -> core.PredictiveSettings:
        outputs = design.curvatures()[1]
        return core.PredictiveSettings(
            self.design(design),
            core.Knobs(*self.knobs),
            self.model.B[:, len(design.inputs) :],
            outputs.full,
            outputs.is_quadratic,
        )

    def to_document(self) -> storage.Document:
        return {name: value for name, value in vars(self).items() if name != "model"}

    @classmethod
    def from_document(
        cls, saved: storage.Document, model: ResponseModel, p: int, m: int
    ) -> PredictiveTuning:
        move_weight, knobs = (
            storage.array(saved["move_weight"], m),
            storage.array(saved["knobs"], 4),
        )
        if min(move_weight.min(), knobs.min()) <= 0 or knobs[3] > 1e15:
            raise ValueError("the predictive law's tuning is out of range")
        return cls(model, storage.array(saved["weight"], p, p), move_weight, knobs)


def tune_predictive_law(design: Design) -> tuple[PredictiveTuning, list[str]]:
    """The tuning, and what to warn of."""
    plant, (p, m) = design.plant, design.plant.gain.shape
    if m > MOST_INPUTS or p > MOST_OUTPUTS:
        raise GainloopError(
            f"The plant has {m} inputs and {p} outputs; the predictive law's limit is "
            f"{MOST_INPUTS} and {MOST_OUTPUTS}. Choose law='gradient'."
        )
    dynamics = settled_dynamics(design).with_gain(plant.gain, plant.input_spans)
    horizon = _horizon(design, dynamics)
    tuning, blur = _untuned(design, dynamics, horizon)
    doubt = robustness.relative_error(plant, dynamics, tuning.weight)
    is_poor = doubt > (_POOR_IF_SUSPECT if plant.is_suspect else _POOR_FIT)

    if design.learning:
        doubt = max(doubt, _CURVED)
    others = constrained_feedbacks(design, tuning.target(design).metric)
    holding = holding_feedback(design, tuning.weight, tuning.model.noise, horizon), np.zeros((m, m))
    problem = core.TuningProblem(
        tuning.design(design),
        horizon,
        max(_SHORTEST_MOVE_TIME, blur * horizon),  # the plan must not rely on finer detail
        *robustness.scenarios(plant, dynamics, doubt, holding, others),
        most_jitter(design),
        robustness.unseen_peaks(dynamics, tuning.model.output_sizes[:, None] / plant.input_spans),
    )
    knobs = problem.solve(design.speed / (2 if is_poor else 1))
    if knobs is None:
        raise GainloopError(
            "No tuning of the predictive law is stable on every plant that the estimate allows. "
            "See its `warnings` and record again, or choose law='gradient'."
        )
    messages = [
        f"The estimate is too uncertain to tune from: its response could be off by {doubt:.0%}. "
        "The controller is slower than it could be. Record for longer, with larger moves."
    ] * is_poor
    return replace(tuning, knobs=np.array(knobs.values())), messages + speed_warnings(design)


def _horizon(design: Design, dynamics: Dynamics) -> float:
    """The settling time, or longer where a rate limit is the slower of the two."""
    settling = max(_SHORTEST_HORIZON, dynamics.settling_samples(design.plant.input_spans).max())
    rates = design.limits.du_max
    travel = (design.plant.input_spans / np.where(rates > 0, rates, np.inf)).max()
    return float(np.clip(travel, settling, 10 * settling))


def _untuned(design: Design, dynamics: Dynamics, horizon: float) -> tuple[PredictiveTuning, float]:
    """With provisional knobs; and the model's blur."""
    spans = design.plant.input_spans
    model, blur = ResponseModel.of(design)
    weight = _output_weight(design, model.output_sizes)
    # Moves are weighed by their size, not their effect. Else a weak input would be thrown about.
    effect = np.mean(np.diag(weight) @ (np.abs(dynamics.values).max(axis=0) * spans) ** 2)
    move_weight = (effect or 1) / spans**2
    return PredictiveTuning(model, weight, move_weight, np.array([1, 1, 1, horizon])), blur


def _output_weight(design: Design, sizes: Array) -> Array:
    """The output cost's curvature. A limited output that has none counts by its size."""
    weight = design.curvatures()[1].full * np.outer(sizes, sizes)
    own = np.diag(weight)
    weight = weight / (own.max() or 1)
    least = np.full(len(sizes), _LIGHTEST_OUTPUT)
    limited = design.limits.on_outputs or ([] if own.any() else list(range(len(sizes))))
    least[limited] = np.where(own[limited] > 0, _LIGHTEST_LIMITED, 1)
    weight += np.diag(np.maximum(least - np.diag(weight), 0))
    return np.asarray(weight / np.outer(sizes, sizes))

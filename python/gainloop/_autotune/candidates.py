"""Fits of a growing log, and when one is good enough."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._control.costs.cost import Cost
from gainloop._control.costs.terms import Quadratic
from gainloop._control.limits import Limits
from gainloop._control.plant_model import plant_model_of
from gainloop._data.log import Log
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.fit import estimate_quietly
from gainloop._native import core

# The tuning ignores doubt below the first. Up to the second, it only checks some more plants.
HARMLESS_DOUBT, USABLE_DOUBT = 0.1, 0.4
_MOST_DOUBT = 0.8  # at which even the sign is hardly known
_PATIENT_MOVES = 25  # after so many, the wanted doubt grows as fast as more data would shrink it
_MOST_MOVES = 400
# Findings that more data would remove.
_CURABLE = {
    *("collinear_inputs", "lagged_inputs", "not_exciting", "fast_square_wave", "late_move"),
    *("late_response", "no_excitation", "controller_fitted", "weak_direction", "possible_drift"),
}
_COARSE_NOISE = 0.7  # of a sensor's resolution; with less, the inputs hunt between two readings
_SPARE_INPUT_WEIGHT = 1e-4


@dataclass(frozen=True, eq=False)
class Observed:
    """What the experiment has found without a fit."""

    inputs: list[str]
    outputs: list[str]
    limits: Limits
    integrating: object
    u0: Array
    y0: Array
    resolution: Array
    was_drifting: NDArray[np.bool_]
    answers: NDArray[np.bool_]  # outputs by inputs
    effects: Array  # likewise, of a unit step
    paces: Array  # by input, in steps; zero for one that is not understood
    rise_times: Array
    moves: int  # of full size, by the input that has made the fewest
    can_be_fitted: bool

    def costs(self) -> tuple[Cost | None, Cost]:
        """Each output counts by its size, and spare inputs prefer where they began."""
        ranges, is_live = 2 * self.limits.half_ranges, self.answers.any(axis=1)
        sizes = np.where(is_live, (self.effects * self.answers) @ ranges, np.inf)
        sizes = np.minimum(sizes, np.where(is_live, self.limits.y_max - self.limits.y_min, np.inf))
        output_cost = Quadratic((sizes.min() / sizes) ** 2, self.y0)
        if self.answers.any(axis=0).sum() <= is_live.sum():
            return None, output_cost
        reach = ((self.effects * ranges / sizes[:, None]).max(axis=0) * sizes.min() / ranges) ** 2
        return Quadratic(_SPARE_INPUT_WEIGHT * reach, self.u0), output_cost

    def controller_limits(self) -> Limits:
        """An input without a known effect stays where it began."""
        is_live, own = self.answers.any(axis=0), self.limits
        u_min, u_max = (np.where(is_live, side, self.u0) for side in (own.u_min, own.u_max))
        return replace(own, u_min=u_min, u_max=u_max)


@dataclass(frozen=True, eq=False)
class Candidate:
    fit: GainEstimate
    observed: Observed
    noise: Array | None
    doubt: float  # two standard errors of the first response, over its size

    @classmethod
    def of(cls, log: Log, observed: Observed) -> Candidate:
        """Issues no warning. Raises if the log gives no fit."""
        fit = estimate_quietly(log, feedthrough=False, integrating=observed.integrating)
        plant = plant_model_of(fit, fit.dt)[0]
        noise, bound = None, fit._fitted_dynamics().resonance_bound
        coarseness = _COARSE_NOISE * np.nan_to_num(observed.resolution, posinf=0)
        if bound and (coarseness > bound.noise).any():
            noise = np.maximum(bound.noise, coarseness)
        p, m = fit.gain.shape
        costs = core.Cost(m), observed.costs()[1]._compiled(p, "output_cost")
        limits = observed.limits.compiled
        problem = core.Problem(*costs, limits, True, True, 1, None, None, None, None, np.empty(0))
        return cls(fit, observed, noise, core.tuning_doubt(plant.compiled(noise), problem))

    def is_enough(self, earlier: Candidate | None) -> bool:
        """Whether more data would no longer change the tuning, or only far more would."""
        moves = self.observed.moves
        wanted = min(HARMLESS_DOUBT * max(moves / _PATIENT_MOVES, 1) ** 0.5, USABLE_DOUBT)
        has_all = (
            self.observed.answers.any(axis=0).all() and self.observed.answers.any(axis=1).all()
        )
        is_curable = has_all and any(each.code in _CURABLE for each in self.fit.findings)
        if self.doubt > wanted or (is_curable and moves < 2 * _PATIENT_MOVES) or earlier is None:
            return False
        return self._distance_from(earlier) < wanted

    def _distance_from(self, other: Candidate) -> float:
        """Between the step responses over the time of a move, as a share of their size."""
        observed = self.observed
        times = np.linspace(0, observed.paces.max(), 25).round()
        ours, theirs = (each.fit._fitted_dynamics().at(times) for each in (self, other))
        scales = observed.answers.any(axis=1, keepdims=True) * self.fit._input_spans
        sizes = np.abs(ours * scales).max(axis=(0, 2))[:, None] + 1e-300
        return float(np.sqrt((((ours - theirs) * scales / sizes) ** 2).mean(axis=0)).max())

    def fit_for(self, log: Log) -> GainEstimate:
        """It may have been made before that log ended."""
        return replace(self.fit, _left_at=log._left_at)

    def controller(self, log: Log) -> Controller:
        if not self.doubt < _MOST_DOUBT:
            raise GainloopError(
                "The response never settles: the plant looks unstable, or is slower than the log."
                if self.doubt == np.inf
                else f"The fitted response could be off by {min(self.doubt, 1):.0%} or more."
            )
        limits = self.observed.controller_limits()
        fit, left_on = self.fit_for(log), log._left_at
        fit = replace(fit, _last_input=left_on.u) if left_on and not fit.integrating.any() else fit
        return Controller(
            fit, *self.observed.costs(), law="predictive", noise=self.noise, **vars(limits)
        )


def is_hopeless(observed: Observed) -> bool:
    return observed.moves > _MOST_MOVES

"""Models of noisy data. The core chooses the simplest structure that settles within the log."""

from __future__ import annotations

from dataclasses import replace

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.findings import Contribution, listed
from gainloop._identify.model import Model, ModelOf
from gainloop._models.dynamics import Dynamics
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core


class NoFiniteGain(GainloopError):
    """The plant may integrate."""


def noisy_model(data: Experiment, plain: core.NoisyFit, is_feedthrough_given: bool) -> Model:
    """`plain` is the core's fit to the surveyed data."""
    noisy = core.choose_model(
        data.recording,
        data.survey,
        plain,
        is_feedthrough_given=is_feedthrough_given,
        starts_at_rest=data.starts_at_rest,
    )
    return _model_of(data, noisy, is_feedthrough_given)


def model_at_lag(data: Experiment, lag: int, feedthrough: bool) -> Model:
    return _model_of(data, core.fit_at_lag(data.recording, lag, feedthrough), False)


def _model_of(data: Experiment, noisy: core.NoisyModel | None, is_feedthrough_given: bool) -> Model:
    if noisy is None:
        raise NoFiniteGain(
            f"No finite gain fits {listed(data.outputs)}: the plant looks integrating or "
            "unstable. If it integrates, set `integrating`. If not, stabilise it with an inner "
            "loop, and record again."
        )
    bound, (readings, predicted) = ResonanceBound(*noisy.resonance_bound()), noisy.trace()
    dynamics = Dynamics.from_core(
        noisy.response,
        noisy.response_error,
        noisy.gain.shape,
        bound,
        noisy.response_error_with_gain,
    )
    return ModelOf(
        noisy.gain.copy(),
        noisy.stderr.copy(),
        noisy.offset.copy(),
        "windowed",
        noisy.lag,
        noisy.causality.feedthrough,
        lambda: dynamics,
        replace(data.trace(), y=readings, predicted=predicted),
        is_feedthrough_given=is_feedthrough_given,
        noisy=noisy,
        contributions=tuple(Contribution(*each) for each in noisy.contributions()),
    )

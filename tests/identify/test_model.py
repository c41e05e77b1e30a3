"""The parts of a noisy fit's model beside its gain, and the repairs made before it."""

import numpy as np
import pytest

import gainloop as gl
from gainloop._data.experiment import experiment_of
from gainloop._identify.fit import _fit
from reference import held, lag, noisy, white


def resonance_bound(u, y):
    return gl.estimate_gain(u, y)._fitted_dynamics().resonance_bound


def smooth_log(samples):
    u = lag(lag(white(samples, 1), 4), 4)
    return u, noisy(lag(u, 5), 0.05)


@pytest.mark.parametrize("samples", [201, 1024, 3001])
def test_the_resonance_bound_follows_the_inputs_spectrum(samples):
    u, y = smooth_log(samples)
    bound = resonance_bound(u, y)
    size = 1 << (samples - 1).bit_length()
    w = np.linspace(0, np.pi, size // 2 + 1)[1:]
    powers = [
        np.abs(np.fft.rfft(np.diff(u[:, 0] - u.mean(), order), size)[1:]) ** 2
        / (2 * np.sin(w / 2)) ** (2 * order)
        for order in (0, 1, 3)
    ]
    for k in range(-4, 0):
        low, high = bound.frequencies[[k - 1, k]]
        density = min(power[(w > low) & (w <= high)].mean() for power in powers)
        assert bound.weakness[k, 0] == pytest.approx(5 / np.sqrt(density * 0.05 * high / np.pi))
    assert bound.weakness[0, 0] == 0
    assert bound.noise == pytest.approx(0.05 * y.std(), rel=0.2)


def test_the_resonance_bound_of_huge_single_precision_data_does_not_overflow():
    u, y = (signal.astype(np.float32) for signal in smooth_log(30_000))
    unit = np.float32(2.0**100)
    plain, huge = resonance_bound(u, y), resonance_bound(u * unit, y * unit)
    assert plain.weakness.any()
    assert np.allclose(huge.weakness * unit, plain.weakness, atol=0)
    assert np.allclose(huge.noise / unit, plain.noise, atol=0)


def noisy_model(u, y):
    return _fit(experiment_of(u, y, None), "windowed", None, None)[1].noisy


def test_the_named_contributions_and_the_fits_own_error_add_up_to_the_standard_error():
    u = 1.0 * (np.arange(600)[:, None] >= 10)
    model = noisy_model(u, np.round(lag(u, 40, 2) + 0.01 * white(600, 1), 1))
    parts = {name: (error.item(), is_late) for name, error, is_late in model.contributions()}
    assert parts["rounding"] == (pytest.approx(0.1 / np.sqrt(6)), False)
    assert "initial motion" in parts
    errors = [model.response_error[-1, 0], *(error for error, _ in parts.values())]
    assert np.linalg.norm(errors) == pytest.approx(model.stderr.item())


def test_the_error_that_goes_with_the_gain_is_the_covariance_over_repeated_logs():
    u = held(1000, 1, 5)
    models = [noisy_model(u, lag(u, 20) + 0.05 * white(1000, 1, seed)) for seed in range(1, 41)]

    def at(model, table):
        return np.interp([10, 40, 1000], model.response.times, table[:, 0])

    covariance = np.cov([at(model, model.response.values) for model in models], rowvar=False)[-1]
    stated = np.median([at(model, model.response_error_with_gain) for model in models], axis=0)
    assert stated / stated[-1] == pytest.approx(covariance / covariance[-1], abs=0.2)
    for model in models:
        assert (np.abs(model.response_error_with_gain) <= model.response_error * (1 + 1e-12)).all()
        assert model.response_error_with_gain[-1] == pytest.approx(model.response_error[-1])


def test_a_last_run_too_short_to_fit_still_gives_the_offset():
    u = held(1500, 1, 30)
    first = gl.Log(u, noisy(lag(u, 10, gain=2), 0.02))
    last = gl.Log(np.full((12, 1), 0.5), 8 + 0.01 * white(12, 1))
    assert gl.estimate_gain([first, last]).offset == pytest.approx(7, abs=0.03)


@pytest.mark.parametrize("first", [0, 410, 990])
@pytest.mark.parametrize("length", [5, 6])
@pytest.mark.parametrize("signal", ["u", "y"])
def test_five_faulty_samples_are_filled_in_and_six_are_cut_out(signal, length, first):
    u = held(995, 1, 25).astype(np.float32)
    log = {"u": u, "y": noisy(lag(u, 10, gain=2), 0.02)}
    first = min(first, len(u) - length)
    log[signal][first : first + length] = -999
    with pytest.warns(gl.GainloopWarning, match=f"in {length} samples, first at sample {first}"):
        fit = gl.estimate_gain(**log)
    assert fit.samples == (995 if length == 5 else 989)
    assert min(fit.trace.u.min(), fit.trace.y.min()) > -3
    assert fit.gain.item() == pytest.approx(2, abs=0.03)


def test_a_log_that_is_mostly_faults_is_refused_with_their_names():
    u = white(64, 1)
    y = noisy(lag(u, 3), 0.1)
    y[np.arange(64) % 8 != 0] = -999
    with pytest.raises(gl.GainloopError, match=r"sentinel value -999 .* Nothing is left"):
        gl.estimate_gain(u, y)

import math
import warnings

import numpy as np
import pytest
from scipy import signal, special

import control
import gainloop as gl
from gainloop._models import conversions


def step(plant, samples=60):
    return plant.respond(np.ones(samples))[:, 0]


def canonical(num, den):
    den, num = np.divide(den, den[0]), np.pad(num, (len(den) - len(num), 0)) / den[0]
    n = len(den) - 1
    A = np.vstack([-den[1:], np.eye(n - 1, n)])
    return signal.StateSpace(A, np.eye(n, 1), [num[1:] - num[0] * den[1:]], num[0])


def coefficients(zeros, poles, gain):
    return gain * np.atleast_1d(np.poly(zeros)).real, np.poly(poles).real


FORMS = {
    "roots": signal.ZerosPolesGain,
    "polynomials": lambda *roots: control.tf(*coefficients(*roots)),
    "matrices": lambda *roots: canonical(*coefficients(*roots)),
}
every_form = pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)


def test_clustered_discrete_poles_keep_their_gain_and_step_response():
    plant = gl.Plant.from_system(signal.ZerosPolesGain([], [0.999] * 5, 1e-15, dt=1))
    assert plant.is_stable
    assert plant.gain.item() == pytest.approx(1, rel=1e-9)
    # The chance of five or more successes in k trials.
    expected = special.bdtrc(4, np.arange(5, 9000), 0.001)
    assert np.allclose(step(plant, 9000)[5:], expected, rtol=1e-8, atol=0)


@every_form
@pytest.mark.parametrize("tau", [7200, 1, 1e-9, 1e12])
def test_an_inverse_response_survives_on_any_time_scale(form, tau):
    plant = gl.Plant.from_system(form([1 / tau], [-1 / tau] * 5, -(tau**-4.0)), tau / 12)
    t = np.arange(200) / 12
    expected = special.gammainc(5, t) - t**4 * np.exp(-t) / 24
    assert expected.min() < -0.03
    assert np.allclose(step(plant, 200), expected, rtol=0, atol=1e-11)


@every_form
@pytest.mark.parametrize("order", [10, 16])
@pytest.mark.parametrize("delay", [1e-4, 1, 3000])
def test_a_lag_with_a_pade_delay_is_stable_and_delayed(form, order, delay):
    poles = np.roots(control.pade(1, order)[1]) / delay
    system = form(-poles, [*poles, -0.2 / delay], 0.2 / delay)
    plant = gl.Plant.from_system(system, delay / 4)
    assert plant.is_stable
    assert plant.gain.item() == pytest.approx(1, rel=1e-8)
    t = np.arange(60) / 4
    assert np.allclose(step(plant)[8:], 1 - np.exp(-0.2 * (t[8:] - 1)), atol=1e-4)


@every_form
def test_slow_lags_behind_a_short_pade_delay_keep_their_gain(form):
    pade, lags = np.roots(control.pade(1, 10)[1]) / 1e5, np.array([1e-9, 2e-9, 4e-10, 1e-4])
    plant = gl.Plant.from_system(form(-pade, [*pade, *-lags], lags.prod()), 6e5)
    assert plant.gain.item() == pytest.approx(1, rel=1e-8)


@every_form
def test_a_slow_pole_keeps_its_digits_beside_a_fast_one(form):
    plant = gl.Plant.from_system(form([], [-1e-5, -1e9], 1e4), 1)
    assert np.allclose(step(plant), -np.expm1(-1e-5 * np.arange(60)), rtol=1e-7, atol=0)


@every_form
@pytest.mark.parametrize(
    ("zeros", "poles", "response"),
    [
        ([], [0], lambda t: t),
        ([], [0, 0, 0], lambda t: t**3 / 6),
        ([], [0, -1], lambda t: t - 1 + np.exp(-t)),
        ([], [1], np.expm1),
        ([0], [-1], lambda t: np.exp(-t)),
        ([], [1j, -1j], lambda t: 1 - np.cos(t)),
        ([], [1j, -1j] * 2, lambda t: 1 - np.cos(t) - t * np.sin(t) / 2),
        ([0], [-1 + 2j, -1 - 2j], lambda t: np.exp(-t) * np.sin(2 * t) / 2),
        ([1j, -1j], [-1, -1], lambda t: 1 - 2 * t * np.exp(-t)),
        ([1j, -1j], [-1, -2], lambda t: 0.5 - 2 * np.exp(-t) + 2.5 * np.exp(-2 * t)),
        ([-1, -2], [1j, -1j], lambda t: 2 - np.cos(t) + 3 * np.sin(t)),
    ],
)
def test_step_responses_match_their_closed_forms(form, zeros, poles, response):
    plant = gl.Plant.from_system(form(zeros, poles, 1), 0.1)
    assert np.allclose(step(plant), response(0.1 * np.arange(60)), rtol=1e-10, atol=1e-12)


@pytest.mark.parametrize("dt", [1, 0.1, 0.01])
@pytest.mark.parametrize("den", [[1, 0], [1, 0, 0, 0], [50, 15, 1, 0], [1, 3, 3, 1, 0, 0]])
def test_discrete_integrators_convert(den, dt):
    system = control.c2d(control.tf(1, den), dt)
    a, b = system.den[0][0], system.num[0][0]
    expected = signal.lfilter(np.pad(b, (len(a) - len(b), 0)), a, np.ones(60))
    assert np.allclose(step(gl.Plant.from_system(system)), expected, rtol=1e-6, atol=0)


def test_a_long_filter_and_a_long_delay_convert():
    zeros = np.exp(2j * np.pi * np.arange(1, 100) / 100)
    average = gl.Plant.from_system(signal.ZerosPolesGain(zeros, [0] * 99, 0.01, dt=1))
    assert np.allclose(step(average, 120), np.minimum(np.arange(1, 121) / 100, 1))
    delay = gl.Plant.from_system(control.tf(1, [1] + [0] * 300, 1))
    assert np.array_equal(step(delay, 310), np.arange(310) >= 300)


@pytest.mark.parametrize("dt", [None, 0.5])
@pytest.mark.parametrize(
    "system",
    [
        signal.lti([6], [2]),
        signal.lti([], [], 3),
        signal.lti([3], [1]).to_ss(),
        signal.dlti([3], [1]),
        signal.dlti([], [], 3),
        signal.dlti([3], [1]).to_ss(),
        signal.StateSpace(np.zeros((0, 0)), np.zeros((0, 1)), np.zeros((1, 0)), 3),
        *(control.tf(3, 1, dt) for dt in (None, True, 0)),
        *(control.ss([], [], [], 3, dt) for dt in (None, True, 0)),
        control.zpk([], [], 3),
    ],
)
def test_a_static_system_is_its_gain(system, dt):
    plant = gl.Plant.from_system(system, dt)
    assert (plant.gain.item(), plant.dt, plant.is_stable) == (3, dt, True)
    assert np.all(step(plant) == 3)


@pytest.mark.parametrize(("own", "pole"), [(0, math.exp(-1)), (None, math.exp(-1)), (True, -0.5)])
def test_a_system_without_a_sample_time_is_continuous_unless_it_says_otherwise(own, pole):
    plant = gl.Plant.from_system(control.tf(1, [1, 0.5], own), 2)
    assert (plant.A.item(), plant.dt) == (pytest.approx(pole), 2)


@pytest.mark.parametrize(
    ("system", "gain"),
    [
        (signal.lti([[1, 2], [0, 3]], [1, 3, 2]), [[1], [1.5]]),
        (signal.ZerosPolesGain([[-2], [3]], [-1, -2], [1, 2]), [[1], [-3]]),
        (control.tf([[[1], [0], [2]]], [[[1e9, 1], [1], [1]]]), [[1, 0, 2]]),
        (control.ss([], [], [], [[1, 2], [3, 4]]), [[1, 2], [3, 4]]),
    ],
)
def test_several_channels_keep_their_gains(system, gain):
    assert np.allclose(gl.Plant.from_system(system, 100).gain, gain)


def test_a_state_space_system_keeps_its_states():
    rates, B, C = np.array([0.5, 3]), np.array([[1e-6, 0], [2, 1e6]]), [[1, 2], [0, 1], [3, 0]]
    plant = gl.Plant.from_system(control.ss(np.diag(-rates), B, C, 0), 1)
    assert np.allclose(plant.A, np.diag(np.exp(-rates)), rtol=1e-13, atol=0)
    assert np.allclose(plant.B, B * (-np.expm1(-rates) / rates)[:, None], rtol=1e-13, atol=0)
    assert np.array_equal(plant.C, C)
    again = gl.Plant.from_system(signal.dlti(plant.A, plant.B, C, plant.D))
    assert np.array_equal(again.A, plant.A) and np.array_equal(again.B, plant.B)


def test_a_small_scipy_numerator_is_kept():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", signal.BadCoefficients)
        system = signal.lti([1], np.poly([-1 / 7200] * 5) * 7200.0**5)
    assert gl.Plant.from_system(system, 600).gain.item() == pytest.approx(1)


@pytest.mark.parametrize(
    ("system", "cause"),
    [
        (control.tf(1e-15, np.poly([0.999] * 5), 1), "Rounding.*ZerosPolesGain"),
        (control.tf([1, 1], 1), "improper"),
        (signal.dlti([1, 2], [0.5], 1), "improper"),
        (signal.lti([], [-1 + 1j], 1), "conjugate"),
        (signal.lti([1j], [1, 1]), "complex"),
        (signal.lti([], [np.nan], 1), "finite"),
        (signal.lti([], [1000], 1), "overflows"),
        (control.frd([1, 2], [1, 2]), "linear system"),
    ],
)
def test_a_system_that_cannot_be_converted_names_the_cause(system, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Plant.from_system(system, 1)


@every_form
@pytest.mark.parametrize(("matrix", "cause"), [("A", "poles"), ("B", "steady-state gain")])
def test_a_wrong_result_is_refused(form, matrix, cause, monkeypatch):
    hold = conversions.zero_order_hold

    def wrong_hold(system, dt):
        right = hold(system, dt)
        return right._replace(**{matrix: 1.01 * getattr(right, matrix)})

    monkeypatch.setattr(conversions, "zero_order_hold", wrong_hold)
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Plant.from_system(form([], [-1, -2], 1), 0.1)

"""Logs with few moves, in which a model has the freedom to explain a step away."""

import functools

import numpy as np
import pytest

import field_logs
import gainloop as gl
from reference import codes, held, lag, step, white

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


def fits_of(kind, seeds):
    cases = (kind(np.random.default_rng(seed)) for seed in seeds)
    return [gl.estimate_gain(case.u, case.y) for case in cases]


@pytest.mark.slow
@pytest.mark.parametrize("kind", field_logs.FAULTLESS, ids=lambda kind: kind.__name__)
def test_faultless_logs_get_error_bars_that_hold_and_hardly_a_finding(kind):
    coverage, doubted, wrong = field_logs.rates(kind, range(40))
    assert coverage >= 0.88 and doubted <= 0.05 and wrong == 0


@pytest.mark.slow
@pytest.mark.parametrize("kind", field_logs.DISTURBED, ids=lambda kind: kind.__name__)
def test_error_bars_hold_a_move_that_the_step_did_not_cause(kind):
    # A coverage of 88% gives less than this in one sample of a hundred.
    assert field_logs.rates(kind, range(100))[0] >= 0.8


@pytest.mark.parametrize("period", [40, 60, 70, 80, 90, 100])
def test_a_step_that_an_analyser_reads_now_and_then_gives_the_whole_change(period):
    rows = np.arange(1200)
    u = 1.0 * (rows >= 240)
    y = np.round(20 + lag(lag(lag(u, 80, 10), 40), 20), 2)[rows - rows % period]
    fit = gl.estimate_gain(u, y)
    assert fit.gain.item() == pytest.approx(10, rel=0.02) and not codes(fit)


def test_a_start_in_the_wrong_direction_may_be_an_earlier_move():
    rows = np.arange(700)
    u = 1.0 * (rows >= 2)
    y = lag(u, 40, 2, delay=25) - 1.4 * (1 - np.exp(-rows / 40)) + 0.005 * white(700, 1)[:, 0]
    fit = gl.estimate_gain(u, y)
    assert "not_at_rest" in codes(fit) and abs(fit.gain - 2) < 2 * fit.stderr


def test_an_inverse_response_after_a_plain_rest_is_no_earlier_move():
    u = 1.0 * (np.arange(700) >= 60)
    fit = gl.estimate_gain(u, lag(u, 60, 4) - lag(u, 10, 2) + 0.005 * white(700, 1)[:, 0])
    assert not codes(fit) and abs(fit.gain - 2) < 0.01 and fit.stderr < 0.05


def test_a_log_that_is_caught_in_motion_is_not_taken_to_rest():
    for seed in range(12):
        u = held(600, 1, 30, seed)
        y = lag(u, 25, 5) - lag(u, 5, 3) + 0.02 * white(600, 1, seed + 50)
        assert gl.estimate_gain(u[300:], y[300:]).gain.item() == pytest.approx(2, abs=0.15)


@pytest.mark.parametrize(
    "curve",
    [lambda u: np.maximum(u - 0.35, 0) / 0.65, np.sqrt, lambda u: (30**u - 1) / 29],
    ids=["dead band", "square root", "equal percentage"],
)
def test_a_curve_on_even_stairs_is_not_taken_for_dynamics(curve):
    fits = fits_of(functools.partial(field_logs.staircase, curve=curve), range(6))
    assert all("curved" in codes(fit) for fit in fits)


def test_a_staircase_names_the_gains_of_its_steps():
    u = np.repeat([0.0, 10, 20, 30], 100)
    fit = gl.estimate_gain(u, lag(u**2, 8) + 0.1 * white(400, 1)[:, 0])
    assert any("about 10 at 5 and 50 at 25" in message for message in fit.warnings)


def test_a_creep_that_ends_within_the_dead_time_leaves_narrow_error_bars():
    u, time = step(1500, 40), np.arange(1500)[:, None]
    y = lag(lag(u, 120, 2, delay=300), 60) + 0.016 * (1 - np.exp(-time / 100))
    fits = [gl.estimate_gain(u, y + 2e-4 * white(1500, 1, seed)) for seed in range(5)]
    assert [fit.gain.item() for fit in fits] == pytest.approx([2] * 5, abs=0.016)
    assert max(fit.stderr.item() for fit in fits) < 0.06


def ramp_and_step(seed, rest):
    """A motor with friction, under a slow ramp and then a step after `rest` rows."""
    logs = []
    for k, u in enumerate([np.linspace(0, 10, 600)[:, None], 6 * step(200, rest)]):
        y = lag(np.maximum(u - 0.3, 0), 15, 20, delay=3) + 0.2 * white(len(u), 1, 2 * seed + k)
        logs.append(gl.Log(u, y))
    return gl.estimate_gain(logs)


@pytest.mark.parametrize("rest", [1, 4])
@pytest.mark.parametrize("seed", range(3))
def test_a_ramp_gives_the_gain_and_an_early_step_the_way_there(seed, rest):
    fit, times = ramp_and_step(seed, rest), np.arange(100.0)
    assert fit.gain.item() == pytest.approx(20, abs=0.3)
    truth = lag(np.ones(100), 15, 20, delay=3)
    assert fit._fitted_dynamics().at(times).ravel() == pytest.approx(truth, abs=1)
    assert fit.step_response.stderr.max() < 2


def test_the_band_of_a_response_that_the_log_does_not_show_stays_within_its_size():
    u = np.linspace(0, 10, 600)[:, None]
    after_a_step = gl.Log(np.full((200, 1), 6.0), 120 * lag(np.ones((200, 1)), 15) + white(200, 1))
    fit = gl.estimate_gain([gl.Log(u, lag(u, 15, 20) + white(600, 1, 1)), after_a_step])
    assert fit.step_response.stderr.max() < np.abs(fit.step_response.value).max()


def test_a_doublet_shows_a_weak_integrator():
    assert all(fit.findings for fit in fits_of(field_logs.doublet_on_a_weak_integrator, range(10)))


def test_a_ramp_that_never_rests_is_still_not_exciting():
    u = np.linspace(0, 1, 600)
    assert "not_exciting" in codes(gl.estimate_gain(u, lag(u, 30) + 0.01 * white(600, 1)[:, 0]))


@pytest.mark.parametrize("seed", range(4))
def test_a_noisy_sensor_that_freezes_during_the_rise_is_not_taken_to_have_settled(seed):
    u = step(240, 50)
    y = 20 + lag(u, 25, 2) + 0.02 * white(240, 1, seed)
    y[75:] = y[75]
    assert "stuck" in codes(gl.estimate_gain(u, y))


@pytest.mark.parametrize("seed", range(4))
def test_one_step_shows_a_dead_time_of_a_third_of_the_log(seed):
    u = step(130, 25)
    fit = gl.estimate_gain(u, lag(u, 8, 2, delay=45) + 0.02 * white(130, 1, seed))
    assert fit.gain.item() == pytest.approx(2, abs=0.05) and not codes(fit)


def test_a_dead_time_as_long_as_a_stair_is_no_curve_if_the_stairs_come_down_again():
    u = np.repeat([0.0, 1, 2, 3, 2, 1, 0, 0], 30)[:, None]
    assert "curved" not in codes(gl.estimate_gain(u, lag(u, 4, 2, 29) + 0.02 * white(240, 1)))


@pytest.mark.parametrize("seed", range(4))
def test_an_early_step_is_read_beside_a_disturbance_that_never_rests(seed):
    u, d = step(400, 120), lag(white(400, 1, seed), 15, 5)
    y = lag(u, 8, 2) + lag(d, 12) + 0.02 * white(400, 1, seed + 9)
    fit = gl.estimate_gain(u[100:], y[100:], d=d[100:])
    assert abs(fit.gain - 2) < 3 * fit.stderr < 0.6 and not codes(fit)


def test_a_pulse_from_the_first_row_is_not_taken_for_a_rest_at_its_level():
    u = 1 - step(400, 30)
    fit = gl.estimate_gain(u, lag(u, 10, 2) + 0.02 * white(400, 1))
    assert fit.gain.item() == pytest.approx(2, abs=0.1) and not codes(fit)


@pytest.mark.parametrize("seed", range(4))
def test_stairs_with_a_dead_time_of_most_of_their_length_are_no_drift(seed):
    u = np.repeat([0.0, 1, 2, 3, 4], [20, 56, 56, 56, 56])[:, None]
    fit = gl.estimate_gain(u, lag(u, 6, 2, delay=36) + 0.02 * white(244, 1, seed))
    assert not codes(fit) and abs(fit.gain - 2) < 3 * fit.stderr < 0.03


def test_three_rows_in_the_wrong_direction_may_be_an_earlier_move():
    rows, u = np.arange(100), step(100, 1)
    y = lag(u, 12, 2, delay=2) - 1.3 * (1 - np.exp(-rows[:, None] / 12)) + 0.01 * white(100, 1)
    assert "not_at_rest" in codes(gl.estimate_gain(u, y))

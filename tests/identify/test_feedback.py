"""Logs under feedback with and without excitation, and plants that only look unstable."""

import re

import numpy as np
import pytest
from scipy import signal

import gainloop as gl
import regulated_plants
from reference import held, lag, white

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


def codes(u, y, **options):
    return {finding.code for finding in gl.estimate_gain(u, y, **options).findings}


def loop(reset=np.inf, step=0.0, highest=100.0, set_point=0.0, dither=0.0, samples=800):
    """A lag of gain 2 under P or PI control and a wandering load. `step` rounds the input."""
    load, noise = 60 * lag(white(samples, 1), 60)[:, 0], 0.1 * white(samples, 1, 1)[:, 0]
    moves = held(samples, 1, 60, 2)[:, 0]
    (u, y), state, integral = np.zeros((2, samples)), 0.0, 0.0
    for k in range(samples):
        y[k] = state + noise[k]
        error = set_point * moves[k] - y[k]
        u[k] = min(2 * error + integral + dither * moves[k], highest)
        integral += 2 * error / reset * (u[k] < highest)
        u[k] = step * np.round(u[k] / step) if step else u[k]
        state += (2 * u[k] + load[k] - state) / 30
    return u, y


@pytest.mark.parametrize(("reset", "late"), [(np.inf, 0), (30, 0), (30, 1)])
@pytest.mark.parametrize("actuator", [{}, {"step": 0.2}, {"highest": 1.5}], ids=str)
def test_a_fixed_set_point_gives_a_finding_and_wide_error_bars(reset, actuator, late):
    u, y = loop(reset, **actuator)
    fit = gl.estimate_gain(u[: len(u) - late], y[late:])
    assert "no_excitation" in {finding.code for finding in fit.findings}
    assert abs(fit.gain.item() - 2) < 3 * fit.stderr.item()


@pytest.mark.parametrize("unit", [1e-12, 1e12])
def test_a_law_is_found_in_any_units_and_in_single_precision(unit):
    u, y = loop(30, step=0.2)
    assert "no_excitation" in codes(np.float32(u * unit), np.float32(y * unit))


@pytest.mark.parametrize("reset", [np.inf, 30], ids=["P", "PI"])
@pytest.mark.parametrize("actuator", [{}, {"step": 0.2}, {"highest": 10}], ids=str)
def test_set_point_moves_are_excitation(reset, actuator):
    assert not codes(*loop(reset, set_point=20, **actuator))


def coarse_loop(law, step, late=0, noise=0.1):
    """A lag of gain 2 under `law(error, last error, last input)`. `step` rounds the readings."""
    load, noise = 60 * lag(white(1000, 1), 60)[:, 0], noise * white(1000, 1, 1)[:, 0]
    (u, y), state = np.zeros((2, 1000)), 0.0
    for k in range(1000):
        y[k] = step * np.round((state + noise[k]) / step) if step else state + noise[k]
        u[k] = law(-y[k], -y[k - 1], u[k - 1])
        state += (2 * u[k] + load[k] - state) / 30
    return np.roll(u, late)[1:-1], y[1:-1] + 20


@pytest.mark.parametrize("late", [-1, 0, 1])
@pytest.mark.parametrize(
    ("law", "step"),
    [
        (lambda error, *_: np.round(2.7 * error), 0.5),
        (lambda error, *_: min(np.round(4 * error, 1), 1), 0),
        (lambda error, _, last: 10 if error > (-2 if last > 0 else 2) else -90, 0),
        (lambda error, last, _: np.round(2.3 * error + 1.4 * (error - last)), 1),
    ],
    ids=["rounded twice", "rounded and limited", "lopsided thermostat", "coarse PD"],
)
def test_a_law_is_found_through_rounding_and_limits(law, step, late):
    assert "no_excitation" in codes(*coarse_loop(law, step, late))


def test_a_thermostat_does_not_spoil_an_exact_fit():
    u, y = np.zeros((2, 600))
    for k in range(599):
        u[k] = y[k] < (1.1 if u[k - 1] else 0.9)
        y[k + 1] = y[k] + (2.3 * u[k] - y[k]) / 30
    fit = gl.estimate_gain(u[:-1], y[:-1] + 20)
    assert not fit.findings and fit.gain.item() == pytest.approx(2.3)


@pytest.mark.parametrize(("noise", "delay"), [(0, 1), (1e-5, 0), (1e-5, 1)])
@pytest.mark.parametrize("levels", [np.sign, np.asarray], ids=["two", "many"])
def test_steps_through_a_plant_without_lag_are_no_thresholds(levels, noise, delay):
    u = levels(held(1000, 1, 10))
    assert not codes(u, 2 * np.roll(u, delay) + 5 + noise * white(1000, 1, 1))


def test_a_dither_is_excitation():
    assert not codes(*loop(step=0.2, dither=20))


@pytest.mark.parametrize("feedthrough", [0, 1, -1.4])
def test_a_rounded_smooth_input_is_no_controller(feedthrough):
    u = np.round(20 * lag(white(800, 1), 30))
    assert not codes(u, lag(u, 10) + feedthrough * u + 0.02 * white(800, 1, 1))


@pytest.mark.parametrize("seed", [7, 19, 43])
def test_a_long_dead_time_is_not_taken_for_an_unstable_pole(seed):
    u = held(2100, 2, 30, seed)
    y = lag(u[:-31, :1], 8, 2) + lag(u[31:, 1:], 15) + 0.02 * white(2069, 1, seed + 1)
    fit = gl.estimate_gain(u[31:], y)
    assert not fit.findings and fit.settling_time < 100
    assert fit.gain[0] == pytest.approx([2, 1], abs=0.01)


@pytest.mark.parametrize(
    ("law", "logger", "seed"),
    [
        ("P", "home", 15),
        ("P", "second sensor", 3),
        ("P", "means", 22),
        ("PI", "some samples", 22),
        ("P", "historian", 4),
        ("hysteresis", "some samples", 14),
        ("on/off", "means", 15),
        ("minimum times", "home", 6),
    ],
)
def test_a_loop_is_named_when_the_log_hides_its_law(law, logger, seed):
    case = regulated_plants.experiment(law, seed, logger=logger)
    fit = gl.estimate_gain(case.u, case.y)
    assert {finding.code for finding in fit.findings} & {"no_excitation", "controller_fitted"}
    assert abs(fit.gain - case.gain) < 4 * fit.stderr


@pytest.mark.parametrize("unit", [1e-12, 1e12])
def test_a_hidden_loop_is_named_in_any_units_and_beside_another_input(unit):
    case = regulated_plants.experiment("P", 3, logger="second sensor")
    u = np.c_[held(len(case.u), 1, 30), case.u]
    fit = gl.estimate_gain(np.float32(u * unit), np.float32(case.y * unit))
    assert ("no_excitation", ("u1", "y0")) in [(each.code, each.channels) for each in fit.findings]


def test_white_noise_through_a_quick_noisy_plant_is_excitation():
    u = white(1000, 1)
    assert not codes(u, lag(u, 1) + 0.7 * white(1000, 1, 1))


OPEN_LOOP_INPUTS = {
    "short holds": lambda seed: held(1200, 1, 2 + seed, seed),
    "two holds": lambda seed: held(1200, 1, 5, seed) / 2 + held(1200, 1, 60, seed + 9),
    "wandering": lambda seed: lag(white(1200, 1, seed), 20),
    "shift register": lambda seed: np.resize(signal.max_len_seq(6 + seed)[0], (1200, 1)) * 1.0,
    "many tones": lambda seed: np.cos(
        np.outer(np.arange(1200), np.arange(1, 31) * np.pi / 200) + 9 * white(1, 30, seed)
    ).sum(axis=1, keepdims=True),
}


@pytest.mark.parametrize("kind", OPEN_LOOP_INPUTS)
@pytest.mark.parametrize(("samples", "delay"), [(0.4, 0), (12, 0), (8, 15)])
def test_an_input_that_repeats_or_holds_is_not_taken_for_feedback(kind, samples, delay):
    for seed in range(4):
        u = OPEN_LOOP_INPUTS[kind](seed)
        y = lag(u, samples, delay=delay)
        y += 0.05 * y.std() * white(1200, 1, seed + 20)
        assert not {"no_excitation", "controller_fitted"} & set(codes(u, y))


@pytest.mark.parametrize("seed", [0, 32, 53])
def test_a_thermostat_whose_nights_are_both_cold_and_set_back_is_doubted(seed):
    """The weather then biases the gain, however sharp it looks."""
    rows, noise = np.arange(4000), 0.03 * white(4000, 1, seed)[:, 0]
    outdoors = 5 + 3 * np.sin(2 * np.pi * rows / 288) + lag(white(4000, 1, seed + 9), 600, 30)[:, 0]
    set_point = 20 - 3 * (rows % 288 < 96)
    u, y, room, radiator = np.zeros(4000), np.zeros(4000), 20.0, 0.0
    for k in rows:
        y[k] = round(room + noise[k], 1)
        u[k] = y[k] < set_point[k] + (0.4 if u[k - 1] else -0.4)
        radiator += (u[k] - radiator) / 4
        room += (35 * radiator + outdoors[k] - room) / 100
    fit = gl.estimate_gain(u, y)
    assert abs(fit.gain - 35) < 3 * fit.stderr


@pytest.mark.parametrize("later", [1, 2, 5, 15, 40])
def test_a_set_point_step_soon_after_another_input_is_no_exact_plant(later):
    """The other input's step, that long ago, would explain all that the P law does not."""
    rows, noise = np.arange(400), 0.01 * white(400, 1)[:, 0]
    u, y, state = np.column_stack([np.zeros(400), rows >= 100]), np.zeros(400), 0.0
    for k in rows:
        y[k] = state + noise[k]
        u[k, 0] = 0.8 * ((k >= 100 + later) - y[k])
        state += (2 * u[k, 0] + u[k, 1] - state) / 10
    fit = gl.estimate_gain(u, y)
    assert (np.abs(fit.gain - [2, 1]) < 3 * fit.stderr).all()


def test_a_p_loop_that_answers_two_load_steps_is_doubted():
    rows = np.arange(150)
    load, y, state = 0.7 * (rows >= 100) - 0.5 * (rows >= 85), np.zeros(150), 0.0
    for k in rows:
        y[k] = state
        state += (-0.8 * state + load[k] - state) / 4
    assert codes(np.round(6 - 0.5 * y, 3), np.round(5 + y, 3))


def claims_feedback(u, y):
    fit = gl.estimate_gain(u, y)
    return any(re.search("follows from|follow the outputs", s) for s in fit.warnings + fit.notes)


@pytest.mark.parametrize("method", ["linear", "logarithmic"])
@pytest.mark.parametrize(("first", "last"), [(0.004, 0.06), (0.1, 0.01)])
def test_a_swept_sine_is_not_taken_for_feedback(first, last, method):
    u = 3 + signal.chirp(np.arange(1500), first, 1500, last, method, phi=-90).round(3)
    driven = np.sign(u - 3) * np.maximum(np.abs(u - 3) - 0.05, 0)
    assert not claims_feedback(u, lag(lag(driven, 300, 40), 6) + 0.002 * white(1500, 1)[:, 0])


def test_levels_held_for_a_fixed_time_are_not_taken_for_feedback():
    for delay in range(0, 40, 4):
        u = held(2400, 1, 40, delay)
        assert not claims_feedback(u, lag(u, 6, delay=delay) + 0.008 * white(2400, 1, delay))


def test_a_loop_whose_set_point_moves_gets_the_note_on_feedback():
    case = regulated_plants.experiment("PI", 3, "set point")
    assert any("follow the outputs" in note for note in gl.estimate_gain(case.u, case.y).notes)

import numpy as np
import pytest

import gainloop as gl
from reference import gain, heaters, held, lag, noisy, relative_error, white

SAMPLES = 2400


def fit_of(u, y):
    return gl.estimate_gain(
        gl.Log(u, y, 2.0, ["Q1", "Q2"][: u.shape[1]], ["T1", "T2"][: y.shape[1]])
    )


def doubted(u, y, match):
    with pytest.warns(gl.GainloopWarning) as caught:
        fit = fit_of(u, y)
    assert fit.warnings == [str(warning.message) for warning in caught]
    assert all(warning.filename == __file__ for warning in caught)
    assert any(all(word in message for word in match) for message in fit.warnings), fit.warnings
    return fit


def clean(seed=0):
    u = 50 + 30 * held(SAMPLES, 2, 60, seed)
    return u, noisy(heaters().respond(u - 50), 0.02, seed) + 45


@pytest.mark.parametrize("seed", range(6))
def test_clean_logs_get_no_warning(seed):
    u, y = clean(seed)
    assert fit_of(u, y).warnings == []
    assert fit_of(u, np.round(y * 2) / 2).warnings == []
    u = held(1500, 2, 25, seed)
    assert (
        fit_of(
            u, noisy(gl.Plant.random(4, 2, 2, radius=0.6, seed=3).respond(u), 0.002, seed)
        ).warnings
        == []
    )
    u = lag(lag(white(SAMPLES, 1, seed), 20), 20)
    assert fit_of(u, noisy(lag(u, 10), 0.02, seed)).warnings == []


def test_report_gives_names_error_bars_and_settling_time():
    u = held(1500, 1, 30)
    report = str(fit_of(u, noisy(lag(u, 10, gain=3), 0.02)))
    assert all(part in report for part in ("Q1", "T1", "+- 0.00", "No warnings"))
    assert float(report.split("(to 2%): ")[1].split()[0]) == pytest.approx(
        2 * 10 * np.log(50), rel=0.1
    )


def test_channels_that_never_move_are_refused():
    u, y = clean()
    with pytest.raises(gl.GainloopError, match="Input 'Q2' stays at 0"):
        fit_of(u * [1, 0], y)
    with pytest.raises(gl.GainloopError, match=r"Output 'T1' stays at 7.*stuck"):
        fit_of(u, y * [0, 1] + 7)


def test_inputs_that_move_together_are_refused_or_doubted():
    u = held(SAMPLES, 1, 60) * [1, -2] + [0, 3]
    with pytest.raises(gl.GainloopError, match="'Q1' and 'Q2' always move together"):
        fit_of(u, noisy(heaters().respond(u), 0.02))
    u += 0.02 * held(SAMPLES, 2, 60, seed=1)
    doubted(u, noisy(heaters().respond(u), 0.02), ["'Q1' and 'Q2'", "together"])


@pytest.mark.parametrize("periods", [[200], [37, 90, 410], [5, 7, 11, 13]])
def test_sinusoids_are_doubted_in_noise_too(periods):
    u, _ = clean()
    u[:, 1] = np.round(
        50 + 10 * np.sin(2 * np.pi * np.arange(SAMPLES)[:, None] / periods).sum(axis=1), 2
    )
    doubted(u, noisy(heaters().respond(u), 0.02), ["Input 'Q2' is", "sinusoids"])


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("noise", [0, 0.001, 0.03])
@pytest.mark.parametrize("pole", [1, 1.002])
def test_integrating_and_unstable_plants_are_doubted(pole, noise, seed):
    u = held(1500, 1, 20, seed)
    y = np.hstack([lag(u, 5), gl.Plant(pole, 0.1, 1).respond(u)])
    doubted(u, noisy(y, noise, seed), ["'T2'", "integrating"])


def test_a_log_too_short_to_settle_is_doubted():
    u = held(300, 1, 50)
    doubted(u, noisy(lag(u, 250), 0.01), ["too short", "'T1'"])


@pytest.mark.parametrize(
    ("rows", "value", "words"),
    [
        ([700], -999, ["sentinel", "-999"]),
        (slice(700, 900), -999, ["sentinel", "200 samples"]),
        (slice(0, None, 17), 9999, ["sentinel"]),
        ([0, 700, 701, 1500, SAMPLES - 1], 0, ["spikes"]),
        ([700], 1e9, ["spikes"]),
        (slice(700, 1300), None, ["stuck"]),
        (slice(1500, None), None, ["stuck"]),
        (slice(700, 760), 0, ["sentinel value 0"]),
        (np.r_[300:310, 900:910, 2000:2010], 0, ["sentinel value 0", "30 samples"]),
    ],
)
def test_sensor_faults_are_named_and_kept_out_of_the_fit(rows, value, words):
    u, y = clean()
    y[rows, 1] = y[rows, 1][0] if value is None else value
    assert relative_error(doubted(u, y, ["'T2'", *words]).gain, gain(heaters())) < 0.015


def test_a_sentinel_in_an_input_is_named():
    u, y = clean()
    u[1000, 0] = -999
    assert relative_error(doubted(u, y, ["Input 'Q1'", "sentinel"]).gain, gain(heaters())) < 0.015


def test_a_direction_lost_in_the_error_bars_is_doubted():
    u = held(1000, 2, 20)
    doubted(u, noisy(lag(u, 10) @ [[1, 1], [1, 1.001]], 0.1), ["wrong sign", "'Q1' and 'Q2'"])


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        ((white(50, 1),), {}, "`y` is missing"),
        ((white(2, 50), white(2, 50)), {}, "too few samples"),
        ((white(8, 1), white(8, 1, 1)), {}, "too few samples"),
        ((white(50, 1), [np.nan] * 50), {}, "finite"),
        ((white(50, 1), 1e200 * white(50, 1)), {}, "too extreme"),
        ((white(50, 1), white(50, 1)), {"method": "best"}, "Choose one of"),
        ((white(50, 1), white(50, 1)), {"lag": 0}, "at least 1"),
        ((white(50, 1), white(50, 1)), {"lag": 10**12}, "lower `lag`"),
        ((white(10**5, 1), white(10**5, 1)), {"lag": 40_000, "method": "exact"}, "limit"),
        (([gl.Log([1, 2], [1, 2], 1), gl.Log([1, 2], [1, 2], 2)],), {}, "sample time"),
        (([gl.Log([1, 2], [1, 2]), gl.Log([1, 2], [1, 2], None, "a")],), {}, "same channels"),
    ],
)
def test_unusable_arguments_name_their_cause(arguments, options, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.estimate_gain(*arguments, **options)


@pytest.mark.parametrize("integral", [0, 0.05])
@pytest.mark.parametrize("digits", [4, 15])
def test_a_loop_at_a_fixed_set_point_does_not_pass_its_controller_off_as_the_plant(
    integral, digits
):
    u, y, state, total = np.zeros((1000, 1)), white(1000, 1) / 20, 0, 0
    for k in range(1000):
        y[k] += state
        total += integral * y[k, 0]
        u[k] = -y[k] - total
        state += (2 * u[k, 0] - state) / 20
    with pytest.warns(gl.GainloopWarning) as caught:
        fit_of(u.round(digits), y.round(digits))
    assert any("feedback" in str(warning.message) for warning in caught)


def test_many_short_runs_are_doubted():
    u = held(750, 1, 5)
    y = noisy(lag(u, 2) + lag(u, 20), 0.02)
    with pytest.warns(gl.GainloopWarning) as caught:
        gl.estimate_gain(
            [gl.Log(*run) for run in zip(np.split(u, 30), np.split(y, 30), strict=True)]
        )
    assert any("30 runs" in str(warning.message) for warning in caught)


@pytest.mark.parametrize("seed", range(4))
def test_a_square_wave_that_outruns_the_plant_is_doubted(seed):
    u = (np.arange(2400) // 20 % 2.0)[:, None]
    doubted(u[1200:], noisy(lag(u, 2) + lag(u, 80), 0.05, seed)[1200:], ["square wave", "'Q1'"])


def test_a_sensor_that_dies_but_keeps_its_noise_is_named():
    u = held(1500, 1, 30)
    y = lag(u, 10, gain=2)
    y[800:] = 0.3
    doubted(u, y + 0.02 * white(1500, 1), ["no effect on 'T1'"])


@pytest.mark.filterwarnings("ignore:A steady drift")
def test_a_steady_drift_does_not_spoil_the_gain():
    u = held(1500, 1, 30)
    y = lag(u, 10, gain=2) + 0.02 * white(1500, 1) + 0.003 * np.arange(1500)[:, None]
    assert fit_of(u, y).gain.item() == pytest.approx(2, rel=0.02)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("samples", "digits"), [(3, 2), (3, 3), (30, 2)])
def test_one_step_through_a_coarse_sensor_settles_within_its_error_bar(samples, digits, seed):
    u = np.repeat([[0.0], [1]], [20, 200], axis=0)
    fit = fit_of(u, np.round(lag(u, samples, gain=2) + seed / 7, digits))
    assert abs(fit.gain.item() - 2) < 3 * fit.stderr.item() + 1e-12 < 0.03
    assert fit.settling_time == pytest.approx(2 * samples * np.log(50), rel=0.15)


@pytest.mark.parametrize("delay", [300, 500, 800])
def test_an_echo_later_than_the_fit_looks_is_named(delay):
    u = held(2500, 1, 20, delay)
    y = noisy(0.6 * lag(u, 5) + 0.4 * lag(u, 5, delay=delay), 0.03)
    fit = doubted(u[1000:], y[1000:], ["'T1'", "'Q1'", "later"])
    assert abs(fit.gain.item() - 1) < 2 * fit.stderr.item()
    assert float(fit.warnings[0].split("about ")[1].split()[0]) == pytest.approx(2 * delay, abs=30)


def test_a_meter_that_reads_zero_while_its_valve_is_shut_has_no_dropouts():
    u = (held(1500, 1, 30) > -0.3) * 1.0
    flow = np.vstack([[0], u[:-1]]) * (5 + 0.02 * white(1500, 1))
    assert fit_of(u, flow).gain.item() == pytest.approx(5, rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_a_noisy_chirp_is_not_called_noise_free(seed):
    time = np.arange(1000.0)[:, None]
    u = np.cos(2 * np.pi * (0.001 + 0.0000495 * time) * time)
    fit = fit_of(u, lag(u, 20, gain=2) + 0.02 * white(1000, 1, seed))
    assert fit.gain.item() == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize("seed", range(4))
def test_a_dither_under_integral_action_is_doubted(seed):
    sensor, dither, push = white(2000, 3, seed).T
    error = 0.03 * sensor + 1.5 * lag(push, 50)
    u, y, state, integral = np.zeros((2000, 1)), np.zeros((2000, 1)), 0, 0
    for k in range(2000):
        y[k] = state + error[k]
        integral += y[k, 0]
        u[k] = 0.2 * dither[k] - 1.2 * y[k] - 0.06 * integral
        state += (2 * u[k, 0] - state) / 25
    doubted(u, y, ["'T1'", "Move the set point"])


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("seed", range(4))
def test_a_plant_that_moves_before_an_early_step_is_not_taken_to_be_at_rest(seed):
    time = np.arange(400)[:, None]
    u = 1.0 * (time >= 5)
    fit = fit_of(u, lag(u, 30, gain=2) + np.exp(-time / 30) + 0.01 * white(400, 1, seed))
    assert abs(fit.gain.item() - 2) < 4 * fit.stderr.item()


@pytest.mark.parametrize("seed", range(8))
def test_rounded_readings_of_one_step_are_not_taken_for_exact(seed):
    truth, samples = np.random.default_rng(seed).uniform([0.3, 3], [2, 12], (3, 2)).T
    u = 1.0 * (np.arange(300) >= 100)
    y = np.transpose([lag(u, *pair) for pair in zip(samples, truth, strict=True)])
    fit = gl.estimate_gain(u, np.round(50 + y, 1 + seed % 2))
    assert (np.abs(fit.gain.ravel() - truth) < 3 * fit.stderr.ravel()).all()


def test_whole_numbers_through_a_dead_time_are_still_exact():
    u = np.rint(3 * held(300, 1, 7))
    fit = gl.estimate_gain(u[3:], 2 * u[:-3])
    assert (fit.method, fit.gain.item()) == ("exact", pytest.approx(2, rel=1e-12))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("bow", [0.04, 0.1])
def test_a_staircase_through_a_slightly_bowed_sensor_settles(bow, seed):
    u = np.repeat([0, 1, 2, 3, 4, 3, 2, 1, 0], 150)[:, None] / 4
    x = lag(u, 8 + 3 * seed)
    fit = fit_of(u, x + bow * x * (x - 1) + 0.003 * white(len(u), 1, seed))
    assert fit.gain.item() == pytest.approx(1, abs=0.01)
    controller = gl.Controller(fit, None, gl.Quadratic(1, 1))
    pole = np.exp(-1 / (8 + 3 * seed))
    assert gl.simulate(gl.Plant(pole, 1 - pole, 1), controller, 1500).y[-1, 0] == pytest.approx(1)


def step_test(rest, samples=30, noise=0.1, delay=0):
    u = 50.0 * (np.arange(rest + 600)[:, None] >= rest)
    return u, 20 + lag(u, samples, 0.5, delay) + noise * white(len(u), 1)


@pytest.mark.parametrize("value", [0, 85])
@pytest.mark.parametrize(("rest", "row"), [(2, 0), (2, 1), (5, 2), (5, 4), (20, 0), (20, 10)])
def test_a_bad_reading_before_a_step_is_left_out(rest, row, value):
    u, y = step_test(rest)
    y[row] = value
    fit = doubted(u, y, ["'T1' spikes", f"at sample {row}."])
    assert fit.gain.item() == pytest.approx(0.5, abs=0.005)


@pytest.mark.parametrize("value", [0, 85])
def test_a_gain_that_hangs_on_the_first_reading_is_doubted(value):
    u, y = step_test(1)
    y[0] = value
    fit = doubted(u, y, ["'T1'", "bad first reading"])
    assert abs(fit.gain.item() - 0.5) < 2 * fit.stderr.item()


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("delay", [120, 150])
def test_a_noise_free_dead_time_is_no_stuck_sensor(delay):
    fit = fit_of(*step_test(10, noise=0, delay=delay))
    assert fit.gain.item() == pytest.approx(0.5, rel=0.01)
    assert not any("stuck" in warning for warning in fit.warnings)


@pytest.mark.parametrize("drift", [-8, 8])
def test_a_drift_beside_a_rising_staircase_does_not_pass_for_gain(drift):
    u = np.repeat([0.0, 20, 40, 60, 80], 300)[:, None]
    y = 20 + lag(lag(u, 40, 0.5), 5) + 0.1 * white(1500, 1)
    assert fit_of(u, y).warnings == []
    fit = doubted(u, y + np.linspace(0, drift, 1500)[:, None], ["'T1'", "drift"])
    assert abs(fit.gain.item() - 0.5) < 2 * fit.stderr.item()


@pytest.mark.parametrize("seed", range(3))
def test_an_input_that_drops_to_zero_is_a_fault_only_if_the_plant_ignores_it(seed):
    applied = 55 + 5 * held(2000, 1, 60, seed)
    logged = applied.copy()
    logged[1000:1010] = 0
    real, ignored = (lag(u - 55, 30, 0.5) + 0.05 * white(2000, 1, seed) for u in (logged, applied))
    assert fit_of(logged, real).warnings == []
    fit = doubted(logged, ignored, ["Input 'Q1'", "10 samples"])
    assert fit.gain.item() == pytest.approx(0.5, rel=0.01)

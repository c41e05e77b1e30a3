"""Fits of outputs that integrate."""

import json

import numpy as np
import pytest
from matplotlib import pyplot
from scipy import signal

import gainloop as gl
from gainloop._cli import main
from integrators import axis, heated_tank, log_of
from shared_files import shared

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


def codes(fit):
    return [each.code for each in fit.findings]


def leaky(lag, seed=0):
    """With a slope of 0.02 at first. A negative lag is unstable."""
    u = gl.design_excitation(1000, -1, 1, hold=25, seed=seed)[:, 0]
    y = signal.lfilter([0, 0.02], [1, -np.exp(-1 / lag)], u)
    return u, y + np.random.default_rng(seed).normal(0, 0.01, 1000)


@pytest.mark.parametrize("seed", range(4))
def test_a_position_is_found_to_integrate_with_its_slope_in_the_logs_time(seed):
    fit = gl.estimate_gain(log_of(axis(-30, 0.05, 3, dt=0.01), seed=seed))
    assert fit.integrating.tolist() == [True] and fit.gain == -np.inf
    assert abs(fit.slope + 30) < 3 * fit.slope_stderr < 1
    assert codes(fit) == ["never_settles"] and "`integrating`" in fit.warnings[0]
    assert fit.settling_time == np.inf


def test_the_step_response_of_an_integrator_is_the_true_one_within_its_band():
    plant = axis(0.1, 6, 4)
    response = gl.estimate_gain(log_of(plant), integrating=True).step_response
    truth = plant.respond(np.ones(int(response.time[-1]) + 1))[response.time.astype(int), 0]
    assert response.time[-1] >= 1200
    assert (np.abs(response.value[:, 0, 0] - truth) < 3 * response.stderr[:, 0, 0] + 0.01).all()


@pytest.mark.parametrize("integrating", [None, "y0", ["y0"], 0, [True, False]], ids=str)
def test_a_level_integrates_beside_a_temperature_that_settles(integrating):
    fit = gl.estimate_gain(log_of(heated_tank(), load=3, measured=True), integrating=integrating)
    assert fit.integrating.tolist() == [True, False]
    assert fit.slope == pytest.approx(np.array([[0.04, -0.01], [0, 0]]), abs=5e-4)
    assert fit.gain[0].tolist() == [np.inf, -np.inf] and fit.disturbance_gain[0] == -np.inf
    assert fit.gain[1] == pytest.approx([-0.4, 1], abs=0.02)
    assert codes(fit) == ["never_settles"] * (integrating is None)


def test_noise_free_data_give_the_slope_exactly_and_the_offset_is_the_drift():
    fit = gl.estimate_gain(log_of(heated_tank(), noise=0, load=3))
    assert fit.slope[0] == pytest.approx([0.04, -0.01], rel=1e-8)
    assert fit.offset[0] == pytest.approx(-0.12, rel=1e-6)


@pytest.mark.parametrize("lag", [100, 300, 1000])
def test_a_leak_that_the_log_shows_keeps_its_gain(lag):
    fit = gl.estimate_gain(*leaky(lag))
    assert not fit.integrating.any() and not fit.slope.any()
    assert fit.gain.item() == pytest.approx(0.02 * lag, rel=0.2)


def test_the_caller_may_say_that_nothing_integrates():
    fit = gl.estimate_gain(*leaky(np.inf), integrating=False)
    assert np.isfinite(fit.gain).all() and fit.findings


@pytest.mark.parametrize("integrating", [None, True])
def test_an_unstable_plant_gets_no_controller(integrating):
    with pytest.raises(gl.GainloopError, match=r"never settles|unstable"):
        fit = gl.estimate_gain(*leaky(-150), integrating=integrating)
        gl.Controller(fit, None, gl.Quadratic(1), law="predictive")


def test_faulty_readings_of_a_level_are_named_and_left_out():
    log = log_of(axis(0.1))
    y = log.y.copy()
    y[300], y[700] = -999, y[700] + 5
    for integrating in None, True:
        fit = gl.estimate_gain(log.u, y, integrating=integrating)
        assert "sentinel" in codes(fit) and fit.slope == pytest.approx(0.1, rel=0.01)


@pytest.mark.parametrize("value", ["level", 2, [0.5], {"a": 1}, [["y0"]]], ids=str)
def test_an_unknown_output_is_refused(value):
    with pytest.raises(gl.GainloopError, match="`integrating`"):
        gl.estimate_gain(log_of(heated_tank()), integrating=value)


def test_the_fitted_plant_keeps_the_slope_the_level_and_the_load():
    log = log_of(heated_tank(), load=3)
    plant = gl.estimate_gain(log).plant
    balanced = plant.respond(np.tile([3.0, 0], (200, 1)))[:, 0]
    assert balanced[-1] == pytest.approx(log.y[-1, 0], abs=0.3)
    filling = plant.respond(np.tile([4.0, 0], (200, 1)))[:, 0]
    assert filling[-1] - filling[-101] == pytest.approx(4, rel=0.02)


def test_it_saves_in_a_format_that_older_releases_refuse(tmp_path):
    fit = gl.estimate_gain(log_of(heated_tank(), measured=True))
    fit.save(tmp_path / "fit.json")
    again = gl.load(tmp_path / "fit.json")
    assert json.loads((tmp_path / "fit.json").read_text())["version"] == 3
    assert str(again) == str(fit) and np.array_equal(again.slope_stderr, fit.slope_stderr)
    assert np.array_equal(again.gain, fit.gain)


def test_the_report_gives_the_slope_the_lag_and_the_dead_time():
    lines = str(gl.estimate_gain(log_of(axis(0.5, 8, 5), noise=0))).splitlines()
    assert lines[0].startswith("Slope") and lines[3].split()[:2] == ["y0", "0.5"]
    assert lines[8].split() == ["y0", "8,", "5"]


def test_the_plot_follows_a_level_with_an_unknown_load():
    fit = gl.estimate_gain(log_of(heated_tank(), load=3))
    assert np.std(fit.trace.y - fit.trace.predicted, axis=0).max() < 0.03
    assert any("residual" in axes.get_ylabel() for axes in fit.plot().axes)
    pyplot.close("all")


@pytest.mark.parametrize("flags", [[], ["--integrating"], ["--integrating", "x"]], ids=str)
def test_the_command_prints_the_slope_as_json(flags, tmp_path, capsys):
    log = log_of(axis(0.1))
    np.savetxt(tmp_path / "a.csv", np.c_[log.u, log.y], delimiter=",", header="v,x", comments="")
    main(["fit", str(tmp_path / "a.csv"), "--inputs", "v", "--outputs", "x", "--json", *flags])
    result = json.loads(capsys.readouterr().out)
    assert result["gain"] == [[None]] and result["integrating"] == [True]
    assert result["slope"][0][0] == pytest.approx(0.1, rel=0.01)
    assert len(result["findings"]) == (not flags)


@pytest.mark.parametrize("seed", range(3))
def test_a_servo_with_friction_integrates_although_it_was_logged_under_feedback(seed):
    random, position, speed, rows = np.random.default_rng(seed), 0.0, 0.0, []
    for target in np.cumsum(random.uniform(-0.01, 0.01, 30).repeat(80)):
        rows.append((np.clip(20 * (target - position) - 150 * speed, -5, 5), position))
        speed += (0.01 * (rows[-1][0] - 0.2 * np.sign(speed)) - speed) / 30
        position += speed
    fit = gl.estimate_gain(*np.transpose(rows))
    assert fit.integrating.all() and 0.005 < fit.slope.item() < 0.011


def test_a_sweep_of_a_motor_with_friction_integrates():
    log = gl.read_log(shared("field/motor_sweep.csv"), "volts", "position", "t")
    assert 380 < gl.estimate_gain(log).slope.item() < 520

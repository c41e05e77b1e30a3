"""What a fit shows of itself, and what another log shows of it."""

import re

import numpy as np
import pytest
from matplotlib import pyplot
from scipy import signal

import gainloop as gl
from integrators import heated_tank, log_of

GAIN, LAG, DELAY = (
    np.array([[1, 0.4], [0.5, -1]]),
    np.array([[20, 9], [15, 30]]),
    [[2, 7], [0, 4.5]],
)


def logged(seed, gain=GAIN, lag=LAG, dt=1, drift=0.0):
    random = np.random.default_rng(seed)
    u = gl.design_excitation(1500, [-1, -1], 1, hold=40, seed=seed)
    y = gl.Plant.from_lags(gain, lag, DELAY, dt=dt).respond(u) + random.normal(0, 0.02, u.shape)
    return gl.Log(u, y + drift * np.cumsum(random.normal(size=u.shape), axis=0), dt=dt)


@pytest.fixture(scope="module")
def fit():
    yield gl.estimate_gain(logged(0))
    pyplot.close("all")


def test_the_report_gives_each_pairs_lag_and_dead_time(fit):
    rows = str(fit).split("Lag, dead time")[1].replace(",", "").splitlines()[3:5]
    times = np.array([row.split()[1:] for row in rows], dtype=float)
    assert times[:, ::2] == pytest.approx(LAG, rel=0.04)
    assert times[:, 1::2] == pytest.approx(np.array(DELAY), abs=0.4)


def test_a_pair_that_rings_is_marked_as_unlike_one_lag():
    u = gl.design_excitation(500, -1, 1, hold=20, seed=0)[:, 0]
    assert " *\n" in str(gl.estimate_gain(u, signal.lfilter([0, 0.1], [1, -1.8, 0.9], u)))


def test_a_large_plant_gets_a_summary_with_its_singular_values():
    plant = gl.Plant.random(20, 20, 40, seed=0)
    u = np.random.default_rng(0).normal(size=(400, 20))
    report = str(gl.estimate_gain(u, plant.respond(u)))
    strengths = np.linalg.svd(plant.gain, compute_uv=False)
    assert len(report.splitlines()) < 15
    assert f"Singular values: {strengths[0]:.3g}, " in report and f"{strengths[-1]:.3g}\n" in report


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_a_prediction_that_runs_away_does_not_flatten_the_readings():
    random, u, y = np.random.default_rng(0), [], [0.0]
    for target in random.uniform(-1, 1, 40).repeat(20):  # an unstable plant under feedback
        u.append(target - y[-1])
        y.append(1.02 * y[-1] + 0.2 * u[-1] + random.normal(0, 0.01))
    fit = gl.estimate_gain(u, y[:-1])
    assert np.abs(fit.trace.predicted).max() > 100
    for axes in fit.plot().axes:
        assert axes.get_title().startswith("Response") or np.ptp(axes.get_ylim()) < 4 * np.ptp(y)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_the_band_ends_at_the_error_bars_whatever_widens_them():
    u = np.linspace(0, 1, 9).repeat(100)  # a drift would look the same
    y = signal.lfilter([0, 0.1], [1, -0.9], u) + 0.2 * np.arange(900) / 900
    for lag in None, 2:
        fit = gl.estimate_gain(u, y + np.random.default_rng(0).normal(0, 0.005, 900), lag=lag)
        assert fit.findings and fit.step_response.stderr[-1] == pytest.approx(fit.stderr)


@pytest.mark.parametrize("seed", range(1, 5))
@pytest.mark.parametrize("drift", [0, 0.003])
def test_another_log_of_the_same_plant_agrees(seed, drift):
    check = gl.estimate_gain(logged(0, drift=drift)).validate(logged(seed, drift=drift))
    assert "changed" not in [each.code for each in check.findings]
    assert drift or (check.explained.min() > 0.99 and "agrees" in str(check))


def test_the_explained_share_is_that_of_the_noise(fit):
    log = logged(1)
    assert 1 - fit.validate(log).explained == pytest.approx(0.02**2 / log.y.var(axis=0), rel=0.15)


@pytest.mark.parametrize(
    ("change", "code"),
    [({"gain": GAIN * [[1], [1.2]]}, "changed"), ({"gain": GAIN * [[1, 1], [-1, 1]]}, None)],
)
def test_the_output_that_has_changed_is_named(fit, change, code):
    (found,) = fit.validate(logged(1, **change)).findings
    assert found.channels == ("y1",) and code in (None, found.code)


def test_channels_are_matched_by_name_and_another_sample_time_is_allowed_for(fit):
    log = logged(1, dt=2)
    turned = gl.Log(log.u[:, ::-1], log.y[:, ::-1], dt=2, inputs=["u1", "u0"], outputs=["y1", "y0"])
    check = fit.validate(turned)
    assert check.outputs == ["y0", "y1"] and check.explained.min() > 0.99
    assert len(check.plot().axes) == 4


def test_a_level_is_checked_whatever_its_load():
    tank = heated_tank()
    fit = gl.estimate_gain(log_of(tank), integrating="y0")
    assert not fit.validate(log_of(tank, seed=1, load=2)).findings
    narrower = gl.Plant(tank.A, tank.B * [[1.5], [1]], tank.C, E=tank.E)
    (found,) = fit.validate(log_of(narrower, seed=1)).findings
    assert found.channels == ("y0",) and re.search(r"about 1\.(4[7-9]|5[0-3]) times", found.message)


def test_a_log_that_cannot_check_the_fit_is_refused(fit):
    log = logged(1)
    for other, reason in [
        (log.u, "takes a Log"),
        (gl.Log(log.u[:, :1], log.y), "same channels"),
        (gl.Log(log.u[:9], log.y[:9]), "Record for longer"),
        (gl.Log(0 * log.u, log.y), "No input moves"),
    ]:
        with pytest.raises(gl.GainloopError, match=reason):
            fit.validate(other)

"""Controllers from a Plant, a given noise, and the margins of both."""

import numpy as np
import pytest
from scipy import signal

import control
import gainloop as gl
from reference import held, noisy

LAWS = pytest.mark.parametrize("law", ["gradient", "predictive"])
PLANT = gl.Plant.from_lags(2, 15, 5, dt=0.5)
KNOWN = {"u_min": -3, "u_max": 3, "noise": 0.02}


def test_lags_answer_a_step_as_in_closed_form():
    gain, lag, delay = np.array([[[2, -1, 3]], [[4, 0.3, 0]], [[1.25, 0, 2.1]]])
    plant, time = gl.Plant.from_lags(gain, lag, delay, dt=0.5), 0.5 * np.arange(40)[:, None]
    expected = gain * -np.expm1(-np.maximum(time - delay, 0) / (lag + 1e-12))
    steps = [plant.respond(np.tile(row, (40, 1)))[:, 0] for row in np.eye(3)]
    assert np.transpose(steps) == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((1, -1), "`lag`"),
        ((1, 1, np.nan), "`delay`"),
        ((np.eye(2), [1, 2]), "shape"),
        ((1, 1, 1e12), "`dt`"),
    ],
)
def test_bad_lags_are_refused(arguments, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Plant.from_lags(*arguments)


@LAWS
def test_a_known_plant_is_controlled_like_one_from_a_long_log(law, tmp_path):
    u = held(3000, 1, 60)
    fit = gl.estimate_gain(gl.Log(u, noisy(PLANT.respond(u), 0.02), 0.5))
    known, fitted = (
        gl.Controller(each, None, gl.Quadratic(1, 1), u0=0, law=law, **KNOWN)
        for each in (PLANT, fit)
    )
    known.save(tmp_path / "file")
    runs = [
        gl.simulate(PLANT, each, 2000).y for each in (known, fitted, gl.load(tmp_path / "file"))
    ]
    assert np.abs(runs[0] - 1).sum() == pytest.approx(np.abs(runs[1] - 1).sum(), rel=0.1)
    assert np.array_equal(runs[0], runs[2]) and known.period == 0.5
    known.set_gain(gl.Plant.from_lags(4, 15, 5, dt=0.25))
    assert known.gain.item() == pytest.approx(4) and known.period == 0.5


def test_a_given_noise_sets_the_jitter():
    plant, u = gl.Plant.from_lags(1, 60), held(2000, 1, 60)
    fit, random = gl.estimate_gain(u, plant.respond(u)), np.random.default_rng(0)
    options = {"u_min": -2, "u_max": 2, "u0": 0, "law": "predictive"}
    controller, y, inputs = gl.Controller(fit, None, gl.Quadratic(1), noise=0.03, **options), 0, []
    for noise in random.normal(0, 0.03, 10_000):
        inputs.append(controller.step(y + noise))
        y = plant.A.item() * y + plant.B.item() * inputs[-1]
    assert np.std(inputs) == pytest.approx(0.014 * 4, rel=0.1)


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        (PLANT, {"noise": None}, "`noise`"),
        (PLANT, {"u_max": None}, "`u_max`"),
        (PLANT, {"noise": -1}, "negative"),
        (PLANT, {"noise": [1, 2]}, "`noise`"),
        ([[2]], {"step_size": 0.1}, "bare"),
        (gl.Plant(1.01, 1, 1), {}, "not stable"),
        (gl.Plant(1, 1, 1), {}, "integrating"),
    ],
)
def test_what_is_missing_or_wrong_is_named(source, options, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Controller(source, None, gl.Quadratic(1), **KNOWN | options)


def measured_law(controller, points):
    """From the readings to the inputs, at points on the unit circle, by a pulse on each sensor."""
    columns = []
    for pulse in 1e-4 * np.eye(len(controller.outputs)):
        controller.reset(0)
        u = [controller.step(pulse * (k == 1000)) for k in range(5000)]
        moves = np.diff(u, axis=0)[999:] / 1e-4
        columns.append([signal.freqz(each, [1, -1], points)[1] for each in moves.T])
    return np.transpose(columns)


@LAWS
@pytest.mark.parametrize("cost", [gl.Quadratic(1), gl.Huber(1, 0, 1)])
def test_margins_are_those_of_the_stepped_law_by_python_control(law, cost):
    plant = gl.Plant.from_lags([[1, 0.4], [-0.3, 2]], [[8, 12], [6, 15]], [[2, 4], [3, 5]], dt=0.5)
    controller, w = (
        gl.Controller(plant, None, cost, law=law, **KNOWN),
        np.geomspace(2e-3, 3.1, 1500),
    )
    response = control.ss(plant.A, plant.B, plant.C, 0, True)(np.exp(1j * w)).transpose(2, 0, 1)
    whole = np.linalg.inv(np.eye(2) - measured_law(controller, w) @ response)
    own = [whole[:, j, j] for j in range(2)]
    gains, phases, _, _, crossovers, _ = zip(
        *(
            control.stability_margins(control.frd(1 / each - 1, w / 0.5), returnall=True)
            for each in own
        ),
        strict=True,
    )
    delays = np.radians(np.concatenate(phases) % 360) / np.concatenate(crossovers)
    margins = controller.margins
    assert margins.peak_sensitivity == pytest.approx(np.abs(own).max(), rel=0.02)
    assert (
        margins.gain == pytest.approx(np.concatenate(gains).min(), rel=0.02) and margins.gain >= 2
    )
    assert margins.delay == pytest.approx(delays.min(), rel=0.03)
    fallen = [w[np.argmax(np.abs(1 - each) < 0.5**0.5)] / 0.5 for each in own]
    assert margins.bandwidth == pytest.approx(min(fallen), rel=0.03)
    assert f"gain margin {margins.gain:.3g}" in str(controller)
    assert len(margins.plot().axes) == 2


def test_an_unstable_step_size_has_a_gain_margin_below_one():
    plant = gl.Plant(0.9, 0.1, 1)
    with pytest.warns(gl.GainloopWarning, match="stability limit"):
        controller = gl.Controller(plant, None, gl.Quadratic(1), step_size=38, **KNOWN)
    # (z - 1) (z - 0.9) + 0.2 step_size z has a root at -1 for a step size of 19.
    assert controller.margins.gain == pytest.approx(0.5, rel=0.15) and controller.margins.delay == 0


def test_a_bare_matrix_has_no_margins_but_prints():
    controller = gl.Controller([[1]], None, gl.Quadratic(1), step_size=0.1)
    assert str(controller) == repr(controller)
    with pytest.raises(gl.GainloopError, match="dynamics"):
        _ = controller.margins


def test_a_gain_of_unknown_sign_is_refused():
    u = held(200, 1, 40)
    with pytest.warns(gl.GainloopWarning):
        fit = gl.estimate_gain(u, 0.01 * u + np.random.default_rng(3).normal(size=u.shape))
    assert abs(fit.gain) < fit.stderr
    with pytest.raises(gl.GainloopError, match="sign"):
        gl.Controller(fit, None, gl.Quadratic(1), law="predictive")

"""Logs of sensors that report seldom."""

import numpy as np
import pytest

import gainloop as gl
from unknown_plants import Process

GAIN = np.array([[1.0], [0.5]])
PLANT = gl.Plant.from_lags(GAIN, [[20], [60]], delay=[[2], [12]], dt=1)


def experiment(seed, is_regular, samples=3000):
    """The second output has a reading in about one row of fifteen."""
    random = np.random.default_rng(seed)
    u = gl.design_excitation(samples, 0, 1, hold=47, seed=seed)
    y = 20 + PLANT.respond(u) + random.normal(0, 0.01, (samples, 2))
    is_read = np.arange(samples) % 15 == 7 if is_regular else random.random(samples) < 1 / 15
    y[~is_read, 1] = np.nan
    return u, y


def from_a_file(path, u, y, outputs):
    rows = np.column_stack([np.arange(len(u)), u, y])
    path.write_text("t,u,a,b\n" + "\n".join(",".join(map(str, r)) for r in rows).replace("nan", ""))
    return gl.read_log(path, "u", outputs, "t")


@pytest.mark.parametrize(("outputs", "is_regular"), [("ab", True), ("ab", False), ("b", False)])
def test_a_file_gives_the_gain_and_the_response(tmp_path, outputs, is_regular):
    log = from_a_file(tmp_path / "log.csv", *experiment(0, is_regular), list(outputs))
    fit = gl.estimate_gain(log)
    assert fit.gain[-1] == pytest.approx(0.5, abs=0.02)
    response = fit.step_response
    true = 0.5 * -np.expm1(-np.maximum(response.time - 12, 0) / 60)
    assert np.abs(response.value[:, -1, 0] - true).max() < 0.03
    assert fit._fitted_dynamics().resonance_bound.noise[-1] == pytest.approx(0.01, rel=0.4)


@pytest.mark.slow
@pytest.mark.parametrize("is_regular", [True, False])
def test_the_error_bars_are_those_of_the_readings_that_exist(tmp_path, is_regular):
    scores = []
    for seed in range(20):
        fit = gl.estimate_gain(
            from_a_file(tmp_path / "l.csv", *experiment(seed, is_regular), ["a", "b"])
        )
        scores.append((fit.gain[1, 0] - 0.5) / fit.stderr[1, 0])
    assert any("readings alone" in n for n in fit.notes)
    assert 0.4 < np.sqrt(np.mean(np.square(scores))) < 1.5


def test_record_keeps_every_row_and_its_file_fits_too(tmp_path):
    rig, random = Process([[([0.5], [60, 1], 12)]], noise=0.01), np.random.default_rng(1)

    def read():
        return rig.read() if random.random() < 0.1 else None

    u, path = gl.design_excitation(3000, 0, 1, hold=47, seed=0), tmp_path / "log.csv"
    with pytest.warns(gl.GainloopWarning) as caught:
        log = gl.record(u, read, rig.write, period=1, safe_input=0, clock=rig, path=path)
    assert len(caught) <= 2 and len(log) == 3000 and not log.warnings
    for own in log, log.runs, gl.read_log(path, "u0", "y0", "time"):
        assert gl.estimate_gain(own).gain.item() == pytest.approx(0.5, abs=0.02)


def test_too_few_readings_are_refused(tmp_path):
    log = from_a_file(tmp_path / "log.csv", *experiment(0, True, 200), ["a", "b"])
    with pytest.raises(gl.GainloopError, match="only 13 readings of 'b'"):
        gl.estimate_gain(log)

import copy

import numpy as np
import pytest

import gainloop as gl
from reference import gain, noisy, relative_error, respond, white


def rolling_for(plant, window, **options):
    return gl.RollingGain(
        n_inputs=plant.B.shape[1], n_outputs=len(plant.C), window=window, **options
    )


def feed(rolling, u, y):
    for sample in zip(u, y, strict=False):
        rolling.push(*sample)


@pytest.mark.parametrize("method", ["exact", "differenced"])
@pytest.mark.parametrize(("window", "depth"), [(12, 1), (27, 2), (50, 1)])
def test_every_window_gives_the_least_squares_answer(method, window, depth):
    plant, u = gl.Plant.random(3, 2, seed=0), white(200, 2)
    y = noisy(plant.respond(u), 0.1)
    rolling = rolling_for(plant, window, method=method, lag=depth)
    for k in range(len(u)):
        rolling.push(u[k], y[k])
        assert rolling.ready == (k + 1 >= window)
        if rolling.ready:
            v, r = (
                np.diff(z[k + 1 - window : k + 1], int(method == "differenced"), axis=0)
                for z in (u, y)
            )
            equations = np.vstack([gl.hankel(np.diff(r, axis=0), depth), gl.hankel(v[:-1], depth)])
            M = np.linalg.pinv(equations) @ np.vstack(
                [np.zeros((3 * depth, 2)), *[np.eye(2)] * depth]
            )
            assert relative_error(rolling.gain, r[: len(M)].T @ M) < 1e-9
            assert rolling.misfit.max() > 1e-3


@pytest.mark.parametrize(("n", "m", "p", "depth"), [(20, 10, 20, 1), (3, 2, 8, 1), (6, 1, 2, 4)])
def test_gain_is_exact_again_once_a_burst_has_left(n, m, p, depth):
    plant, u = gl.Plant.random(n, m, p, radius=0.5, seed=1), white(900, m)
    y = respond(plant, u, w=1)[1]
    y[300:305] *= 1e8
    u[302] *= 1e8
    rolling = rolling_for(plant, 232, lag=depth)
    feed(rolling, u[:536], y)
    for k in range(536, 900):
        rolling.push(u[k], y[k])
        assert relative_error(rolling.gain, gain(plant)) < 1e-10
    assert rolling.misfit.max() < 1e-12


def test_a_window_that_stops_being_exciting_says_so_and_recovers():
    plant, u = gl.Plant.random(3, 2, seed=0), white(600, 2)
    u[200:400, 1] = 0.7
    y, rolling = plant.respond(u), rolling_for(plant, 40)
    with pytest.raises(gl.GainloopError, match="not full"):
        _ = rolling.gain
    for k in range(600):
        rolling.push(u[k], y[k])
        if 241 < k < 400:
            assert not rolling.ready
        elif rolling.ready:
            assert relative_error(rolling.gain, gain(plant)) < 1e-8
        if k == 300:
            with pytest.raises(gl.GainloopError, match="not persistently exciting"):
                _ = rolling.gain
    assert rolling.ready


def test_a_refused_sample_changes_nothing():
    plant, u = gl.Plant.random(2, 1, seed=0), white(30, 1)
    y, rolling = plant.respond(u), rolling_for(plant, 20)
    feed(rolling, u[:25], y)
    for sample in ((np.nan, [0, 0]), (1, [0, 0, 0]), (1, "ab"), (1, [1e300, 0])):
        with pytest.raises(gl.GainloopError):
            rolling.push(*sample)
    feed(rolling, u[25:].astype(object), y[25:].tolist())
    assert relative_error(rolling.gain, gain(plant)) < 1e-12


@pytest.mark.slow
def test_ten_million_pushes_do_not_drift():
    plant, u = gl.Plant(0.9, 0.3, 1), white(100_000, 1) + 100
    y = plant.respond(np.tile(u, (2, 1)))[len(u) :]  # periodic, so it can be played in a ring
    samples, rolling = (
        list(zip(u[:, 0].tolist(), y[:, 0].tolist(), strict=True)),
        rolling_for(plant, 50),
    )
    for _ in range(100):
        for sample in samples:
            rolling.push(*sample)
    assert rolling.gain.item() == pytest.approx(3, rel=1e-11)


def test_a_pure_tone_gives_no_gain():
    u = np.sin(0.3 * np.arange(400))[:, None]
    rolling = gl.RollingGain(n_inputs=1, n_outputs=1, window=60)
    feed(rolling, u, gl.Plant.random(2, 1, 1, radius=0.7, seed=0).respond(u))
    assert not rolling.ready


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_carries_on_by_itself(duplicate):
    plant, u = gl.Plant.random(3, 2, seed=0), white(30, 2)
    y, rolling = plant.respond(u), rolling_for(plant, 30)
    feed(rolling, u[:20], y[:20])
    twin = duplicate(rolling)
    feed(twin, u[20:], y[20:])
    assert not rolling.ready
    assert relative_error(twin.gain, gain(plant)) < 1e-10

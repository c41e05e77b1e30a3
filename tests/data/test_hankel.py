import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

import gainloop as gl
from reference import respond, white


@pytest.mark.parametrize(("samples", "channels", "depth"), [(5, 1, 5), (300, 3, 7), (9000, 6, 200)])
def test_hankel_stacks_consecutive_samples(samples, channels, depth):
    z = white(samples, channels)
    expected = (
        sliding_window_view(z, depth, axis=0).transpose(2, 1, 0).reshape(channels * depth, -1)
    )
    assert np.array_equal(gl.hankel(z, depth), expected)


def test_hankel_takes_any_memory_layout():
    z = white(40, 12).astype(np.float32)
    for view in (z, z[::-2, ::3], np.asfortranarray(z), z.astype(">f8"), z.tolist()):
        assert np.array_equal(gl.hankel(view, 3), gl.hankel(np.array(view, float), 3))


@pytest.mark.parametrize("tones", [1, 2, 5])
def test_each_tone_adds_two_orders_of_excitation(tones):
    u = np.sin(np.outer(np.arange(2000), np.linspace(0.4, 2.8, tones))).sum(axis=1)
    assert gl.excitation_order(u) == 2 * tones


def test_white_input_is_exciting_from_the_minimum_length_on():
    samples = gl.minimum_samples(10, 21)
    u = white(samples, 10) * np.logspace(-6, 6, 10)
    assert gl.excitation_order(u) == 21
    assert gl.is_persistently_exciting(u, 21)
    assert not gl.is_persistently_exciting(u[:-1], 21)


def test_excitation_that_comes_late_is_found():
    u = np.r_[np.zeros(5000), white(30, 1)[:, 0]]
    assert gl.is_persistently_exciting(u, 10)
    assert gl.excitation_order(u[:5000]) == 0


def test_a_search_that_stops_early_says_so():
    u = white(2000, 200)
    with pytest.warns(gl.GainloopWarning, match="at least"):
        assert gl.excitation_order(u) == 5
    assert gl.excitation_order(u, at_most=2) == 2


@pytest.mark.parametrize("depth", [1, 3])
def test_inputs_and_states_have_full_rank_under_an_exciting_input(depth):
    n, m = 6, 2
    u = white(gl.minimum_samples(m, n + depth), m)
    assert gl.is_persistently_exciting(u, n + depth)
    x, _ = respond(gl.Plant.random(n, m, seed=1), u)
    U = gl.hankel(u, depth)
    assert np.linalg.matrix_rank(np.vstack([U, x[: U.shape[1]].T])) == depth * m + n


def test_a_log_spans_its_plants_trajectories_and_no_others():
    plant, other = (gl.Plant.random(4, 2, 2, seed=seed) for seed in (1, 2))
    log = gl.Log(white(200, 2), respond(plant, white(200, 2))[1])
    u = white(8, 2, seed=5)
    y = respond(plant, u, x0=[1, -2, 3, 0])[1][:-1]
    assert gl.is_trajectory(log, u, y)
    assert not gl.is_trajectory(log, u, y + 1e-4 * np.eye(8, 2, -6))
    assert not gl.is_trajectory(log, u, respond(other, u)[1][:-1])


def test_a_poor_or_noisy_log_does_not_pass_judgement_silently():
    plant, u = gl.Plant.random(3, 1, 1, seed=1), white(8, 1)
    y = plant.respond(u)
    tone = np.sin(np.arange(200.0))
    with pytest.raises(gl.GainloopError, match="not persistently exciting"):
        gl.is_trajectory(gl.Log(tone, plant.respond(tone)), u, y)
    with pytest.warns(gl.GainloopWarning, match="noisy"):
        gl.is_trajectory(gl.Log(white(200, 1), white(200, 1, seed=1)), u, y)


@pytest.mark.parametrize(("samples", "hold"), [(230, 1), (1003, 20), (600, 100)])
def test_designed_input_is_in_range_held_and_exciting(samples, hold):
    u = gl.design_excitation(samples, [0, -5], [100, -4], hold, seed=3)
    assert u.shape == (samples, 2)
    assert (u >= [0, -5]).all() and (u <= [100, -4]).all()
    assert (np.ptp(u, axis=0) > [80, 0.8]).all()
    assert set(np.flatnonzero(np.diff(u, axis=0).any(axis=1)) + 1) == set(
        range(hold, samples, hold)
    )
    assert np.linalg.matrix_rank(gl.hankel(u, 2)) == 4
    assert np.array_equal(u, gl.design_excitation(samples, [0, -5], [100, -4], hold, seed=3))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: gl.hankel([1, 2], 3), "only 2 samples"),
        (lambda: gl.hankel([1, np.nan], 1), r"z\[1, 0\]` is nan"),
        (lambda: gl.hankel(np.zeros(10**6), 500_000), "GiB"),
        (lambda: gl.is_persistently_exciting(np.zeros(10**6), 100_000), "limit"),
        (lambda: gl.design_excitation(100, 1, 1), "no room"),
        (lambda: gl.design_excitation(100, 0, [1, 1], hold=50), "too few levels: 2"),
        (lambda: gl.design_excitation(100, 0, 1, order=60), "order 60"),
    ],
)
def test_impossible_requests_name_their_cause(call, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        call()

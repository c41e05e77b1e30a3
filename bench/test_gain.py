"""Fits, and the Hankel matrix."""

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

import gainloop as gl

PLANT = gl.Plant.random(seed=0)


def noise_free(samples):
    u = np.random.default_rng(0).normal(size=(samples, 10))
    return u, PLANT.respond(u)


def error(gain, truth):
    return np.linalg.norm(gain - truth) / np.linalg.norm(truth)


@pytest.mark.parametrize(
    ("samples", "target", "calls", "rounds"), [(230, 3, 50, 25), (10**6, 8, 1, 3)]
)
def test_exact_gain(race, samples, target, calls, rounds):
    u, y = noise_free(samples)
    results, equations = {}, np.hstack([np.diff(y, axis=0), u[:-1]])

    def repeated(name, call, *arguments, **options):
        def side():
            for _ in range(calls):
                results[name] = call(*arguments, **options)

        return side

    ours = repeated("ours", gl.estimate_gain, u, y, method="exact")
    peers = {
        "lstsq for M": repeated("M", np.linalg.lstsq, equations.T, np.eye(30)[:, 20:], None),
        "lstsq for G": repeated("G", np.linalg.lstsq, equations, y[:-1], None),
    }
    race(
        f"exact gain, 10x20, {samples} samples",
        target,
        ours,
        peers,
        rounds,
        calls,
        1200 * samples,
        u.nbytes + y.nbytes,
    )
    gains = results["ours"].gain, y[:-1].T @ results["M"][0], results["G"][0][20:].T
    assert all(error(gain, PLANT.gain) < 1e-11 for gain in gains)


def test_default_fit(race, shared):
    baseline, cases = shared("accuracy", "baseline"), shared("accuracy", "cases")
    u, y = cases.Case("long", cases.TANK, 100_000, 20).log(0)
    theirs = []
    peers = {"NumPy baseline": lambda: theirs.append(baseline.windowed(u, y)[0])}
    fit = race(
        "default fit, 2x2, 100000 noisy samples",
        60,
        lambda: gl.estimate_gain(u, y),
        peers,
        5,
        flops=132**2 * len(u),
    )
    assert max(error(fit.gain, cases.TANK.gain), error(theirs[0], cases.TANK.gain)) < 2e-3


def test_rolling_gain(race):
    window, calls = 232, 464
    u, y = noise_free(window + calls)
    v, r = np.diff(u, axis=0), np.diff(y, axis=0)
    equations, demands = np.hstack([np.diff(r, axis=0), v[:-1]]), np.eye(30)[:, 20:]
    rolling, samples = (
        gl.RollingGain(n_inputs=10, n_outputs=20, window=window),
        list(zip(u, y, strict=True)),
    )

    def ours():
        for sample in samples[:window]:
            rolling.push(*sample)
        gains = []
        for sample in samples[window:]:
            rolling.push(*sample)
            gains.append(rolling.gain)
        return gains

    def peer():
        rows = (slice(k, k + window - 2) for k in range(1, calls + 1))
        return [r[k].T @ np.linalg.lstsq(equations[k].T, demands, rcond=None)[0] for k in rows]

    assert np.allclose(ours(), peer(), atol=1e-9)
    race("rolling window, 10x20", 10, ours, {"lstsq": peer}, 7, calls, flops=90_000)


@pytest.mark.parametrize(
    ("samples", "channels", "depth", "calls"), [(230, 10, 21, 200), (100_000, 10, 20, 1)]
)
def test_hankel(race, samples, channels, depth, calls):
    z = np.random.default_rng(0).normal(size=(samples, channels))

    def repeated(make):
        def side():
            for _ in range(calls):
                matrix = make()
            return matrix

        return side

    ours = repeated(lambda: gl.hankel(z, depth))
    peers = {
        "view, copied by rows": repeated(
            lambda: (
                sliding_window_view(z, depth, axis=0)
                .transpose(2, 1, 0)
                .copy()
                .reshape(channels * depth, -1)
            )
        ),
        "view, copied by columns": repeated(
            lambda: sliding_window_view(z.ravel(), channels * depth)[::channels].copy().T
        ),
    }
    assert all(np.array_equal(ours(), peer()) for peer in peers.values())
    race(f"hankel, {samples} samples", 1, ours, peers, calls=calls, traffic=ours().nbytes)

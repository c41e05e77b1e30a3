"""Schedules, uneven calls, slow sensors, ranks and manual inputs together, on random plants."""

import contextlib

import numpy as np
import pytest

import gainloop as gl

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")]


def random_controller(random, law):
    m, p = random.integers(1, 4, 2)
    gain = np.eye(p, m + 1) + 0.3 * random.normal(size=(p, m + 1))
    plant = gl.Plant.from_lags(
        gain, random.uniform(3, 20, gain.shape), delay=random.integers(4), dt=1
    )
    u = gl.design_excitation(900, -np.ones(m + 1), np.ones(m + 1), hold=15, seed=random)
    y = plant.respond(u) + random.normal(0, 0.01, (900, p))
    options = {
        "du_max": random.choice([0.1, np.inf], m),
        "y_priority": random.integers(1, 3, p),
        "reading_period": random.choice([0, 0, 4.5], p),
        "reading_delay": random.choice([0, 0, 2.5], p),
        "learn": random.random() < 0.25,
        "missing": random.choice(["hold", "predict"]),
    }
    fit = gl.estimate_gain(gl.Log(u[:, :m], y, 1, d=u[:, m:]))
    limits = {"u_min": -1, "u_max": 1, "y_min": -0.6, "y_max": 0.7}
    return gl.Controller(fit, gl.Quadratic(0.01), gl.Quadratic(1), law=law, **limits, **options)


def random_change(random, m, p):
    times, j, size = (
        np.sort(random.uniform(-5, 80, 5)),
        int(random.integers(m)),
        random.choice([1, 1e100]),
    )
    values, level = size * random.normal(size=(5, p)), random.uniform(-0.5, 0.5)
    changes = [
        lambda c: c.set_target(gl.Schedule(times, values)),
        lambda c: c.set_forecast(gl.Schedule(times, values[:, 0])),
        lambda c: c.set_target(level),
        lambda c: c.set_forecast(None),
        lambda c: c.set_manual(j, level),
        lambda c: c.set_auto(j),
        lambda c: c.set_limits(u_max=1 + level, y_min=level - 0.2, y_max=level + 0.2),
        lambda c: c.set_costs(gl.Quadratic(0.02 + level / 100)),
        lambda c: c.reset(c.u),
    ]
    return changes[random.integers(len(changes))]


@pytest.mark.parametrize("law", ["predictive", "gradient"])
@pytest.mark.parametrize("seed", range(4))
def test_every_input_is_safe_and_a_loaded_twin_makes_the_same(law, seed, tmp_path):
    random = np.random.default_rng(seed)
    controller = random_controller(random, law)
    m, p = len(controller.inputs), len(controller.outputs)
    for _ in range(25):
        random_change(random, m, p)(controller)
        controller.save(tmp_path / "c.json")
        twin, share = gl.load(tmp_path / "c.json"), random.choice([0, 0.3])
        for _ in range(30):
            faults = random.choice([np.nan, np.inf, 1e3, 1e150], p + 1)
            *y, d = np.where(random.random(p + 1) < share, faults, random.normal(0, 0.3, p + 1))
            elapsed = random.choice(
                [1, 1e-9, 0.4, 1.5, 7, 1e7], p=[0.6, 0.05, 0.1, 0.1, 0.13, 0.02]
            )
            before, options = controller.u, {"d": random.choice([None, d]), "elapsed": elapsed}
            u = controller.step(y, **options)
            low, high = controller.u_min, controller.u_max
            assert ((low <= u) & (u <= high)).all()
            assert ((np.abs(u - before) <= controller.du_max) | (u == before.clip(low, high))).all()
            assert np.array_equal(u, twin.step(y, **options))
        with contextlib.suppress(gl.GainloopError):  # no reading yet, or absurd ones
            if random.random() < 0.2:
                assert "outputs" in str(controller.plan())

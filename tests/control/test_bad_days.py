"""The predictive law beside a PI controller that meets the same trouble."""

import numpy as np
import pytest

import gainloop as gl
from bad_days import MISHAPS, error_ratio
from reference import held, white
from shared_files import shared_module

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")]


@pytest.mark.parametrize("mishap", MISHAPS)
def test_on_random_plants_with_several_channels_it_is_never_much_worse(mishap):
    plants = ("2x2", 100), ("2x2", 101), ("3x3", 100)
    ratios = [error_ratio(mishap, family, seed) for family, seed in plants]
    assert max(ratios) < 2 and np.exp(np.log(ratios).mean()) < 1.3


def test_a_column_under_measured_load_steps_keeps_its_speed():
    gain, lags = [[12.8, -18.9, 3.8], [6.6, -19.4, 4.9]], [[16.7, 21, 14.9], [10.9, 14.4, 13.2]]
    whole, both = gl.Plant.from_lags(gain, lags, [[1, 3, 8.1], [7, 3, 3.4]]), held(3000, 3, 30)
    fit = gl.estimate_gain(both[:, :2], whole.respond(both) + 0.1 * white(3000, 2), d=both[:, 2:])
    controller = gl.Controller(
        fit, None, gl.Quadratic(1), u_min=-2, u_max=2, u0=0, law="predictive"
    )
    column = gl.Plant(whole.A, 1.2 * whole.B[:, :2], whole.C, E=whole.B[:, 2:])
    feed, state = np.sign(np.sin(np.arange(100) * np.pi / 50 + 0.01))[:, None], None
    for _ in range(20):
        run = gl.simulate(column, controller, 100, w=feed, x0=state, delay=0)
        state = run.final_state
        assert not controller.mismatch
    unopposed = column.respond(np.zeros((100, 2)), w=feed)
    assert np.abs(run.y).mean() < 0.25 * np.abs(unopposed).mean()


def test_the_reference_mishaps():
    mishaps = shared_module("control/mishaps.py")
    stable = [process for process in mishaps.BATCH if not process.integrates]
    assert max(errors.max() for errors, _ in mishaps.table(stable, 0, 2).values()) < 2


@pytest.mark.parametrize("group", ["guards", "mismatch"])
def test_the_reference_incidents(group):
    for check in shared_module("control/incidents.py").GROUPS[group]:
        check()

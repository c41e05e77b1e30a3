"""Faults on a distribution grid under AC power flow."""

import functools

import numpy as np
import pytest

import gainloop as gl
from shared_files import shared_module

pytestmark = [
    pytest.mark.slow,
    pytest.mark.thorough,  # the example in the manual covers the same faults on every run
    pytest.mark.parametrize("law", ["gradient", "predictive"]),
    pytest.mark.filterwarnings("ignore:The gain's weakest direction"),
]
SUN, LOAD = 2.5, 0.3


@functools.cache
def grid_and_fit():
    pytest.importorskip("pandapower")
    grid = shared_module("control/plants.py").Grid()
    return grid, gl.estimate_gain(*grid.log())


def controlled(law):
    grid, fit = grid_and_fit()
    grid.rng = np.random.default_rng(1)
    limits = grid.limits(SUN) | {"y_min": grid.y_min, "y_max": grid.y_max}
    return grid, gl.Controller(fit, grid.cost(SUN), law=law, missing="predict", **limits)


def is_broken(grid, y):
    return ((y > grid.y_max + grid.tolerance) | (y < grid.y_min - grid.tolerance)).any()


@pytest.mark.parametrize("fault", ["sensor", "inverter"])
def test_it_keeps_the_limits_near_the_least_cost_that_is_left(law, fault):
    grid, controller = controlled(law)
    u, low, high, costs = controller.u, *grid.limits(SUN).values(), []
    if fault == "inverter":
        low[0] = high[0] = 2.4
    for k in range(200):
        y = grid(u, LOAD)
        if k >= 160:
            assert not is_broken(grid, y)
            costs.append(grid.spent(u, SUN))
        reading = grid.noisy(y)
        if fault == "sensor" and k >= 60:
            reading[10] = np.nan
        u = controller.step(reading, applied=u)
        u = np.clip(u, low, high) if k >= 60 else u
    assert controller.missing_outputs + controller.stuck_inputs == [
        {"sensor": "y10", "inverter": "u0"}[fault]
    ]
    assert np.mean(costs) < 1.04 * grid.least_cost(SUN, LOAD, low, high)


def test_under_passing_clouds_no_input_is_above_its_limit(law):
    grid, controller = controlled(law)
    u, broken = controller.u, 0
    for sun in SUN * np.clip(0.8 + 0.6 * np.sin(np.arange(220) / 7), 0.3, 1):
        y = grid(u, LOAD)
        broken += is_broken(grid, y)
        controller.set_limits(**grid.limits(sun))
        controller.set_costs(grid.cost(sun))
        u = controller.step(grid.noisy(y))
        assert u[:4].max() <= sun
    assert broken <= 5

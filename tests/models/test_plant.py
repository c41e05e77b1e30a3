import numpy as np
import pytest
from scipy import signal

import control
import gainloop as gl
from reference import respond, white


def test_gains_are_where_the_plant_comes_to_rest():
    plant = gl.Plant.random(5, 2, 3, 4, seed=0)
    plant = gl.Plant(plant.A, plant.B, plant.C, white(3, 2), E=plant.E)
    u, w = np.tile([1.0, -2], (600, 1)), [1, 2, 3, 4]
    y = respond(plant, u, w, x0=2)[1][:-1]
    assert np.allclose(plant.respond(u, w=w, x0=2), y)
    assert np.allclose(plant.gain @ u[0] + plant.disturbance_gain @ w, y[-1])


@pytest.mark.parametrize(
    ("plant", "verdicts"),
    [
        (gl.Plant.random(seed=0), (True, True, True)),
        (gl.Plant.random(80, 1, radius=0.3, seed=0), (True, True, True)),
        (gl.Plant.random(4, 1, 3, seed=0), (True, True, False)),
        (gl.Plant(0.5 * np.eye(2), [1, 1], np.eye(2)), (True, False, True)),
        (gl.Plant(-1, 1, 1), (False, True, True)),
    ],
)
def test_each_part_of_the_assumption_is_checked(plant, verdicts):
    assert (plant.is_stable, plant.is_controllable, plant.measures_state) == verdicts
    assert plant.meets_assumption == all(verdicts)


POLE = np.exp(-0.1)


@pytest.mark.parametrize(
    ("system", "dt"),
    [
        (signal.lti([2], [5, 1]), 0.5),
        (signal.lti([], [-0.2], 0.4), 0.5),
        (signal.StateSpace(-0.2, 0.4, 1, 0), 0.5),
        (signal.dlti([2 - 2 * POLE], [1, -POLE], dt=0.5), None),
        (signal.dlti([2 - 2 * POLE], [1, -POLE]), 0.5),
        (control.tf(2, [5, 1]), 0.5),
        (control.ss(POLE, 2 - 2 * POLE, 1, 0, 0.5), None),
    ],
)
def test_systems_of_other_libraries_keep_their_step_response(system, dt):
    plant = gl.Plant.from_system(system, dt)
    assert plant.dt == 0.5
    assert np.allclose(plant.respond(np.ones(30))[:, 0], 2 * (1 - POLE ** np.arange(30)))


def test_a_transfer_matrix_keeps_its_gain():
    system = control.tf([[[1], [0]], [[3], [1, 4]]], [[[2, 1], [1]], [[1], [1, 2]]])
    assert np.allclose(gl.Plant.from_system(system, 0.1).gain, [[1, 0], [3, 2]])


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: gl.Plant(np.eye(2), np.ones((3, 1)), np.eye(2)), "`B` has shape"),
        (lambda: gl.Plant(np.ones((2, 3)), 1, 1), "`A` has shape"),
        (lambda: gl.Plant(1, 1, 1).gain, "integrating"),
        (lambda: gl.Plant.from_system(signal.lti([1], [1, 1])), "continuous"),
        (lambda: gl.Plant.from_system(control.tf(1, [1, 0], 2), 1), "sample time of 2"),
        (lambda: gl.Plant.from_system("a"), "SciPy or python-control"),
    ],
)
def test_bad_plants_name_their_cause(make, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        make()

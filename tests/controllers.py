"""A controller with every kind of state in use."""

import numpy as np

import gainloop as gl
from reference import exact_fit, slow_plant, white


def running():
    plant = slow_plant(3, 4, seed=1)
    costs = (
        gl.Linear(0.1) + gl.SoftLimits(None, 0.5, 2),
        gl.Huber(1, 2, 0.5) + gl.Quadratic(np.eye(4) + 0.1),
    )
    controller = gl.Controller(exact_fit(plant), *costs, u_min=-1, u_max=1, du_max=0.3, y_max=0.3)
    controller.set_target([2, 1, 0, 3])
    for y in white(57, 4):
        controller.step(y)
    return controller


def play(controller):
    return [
        (*controller.step(y), controller.status)
        for y in 0.5 * white(300, len(controller.outputs), seed=1)
    ]

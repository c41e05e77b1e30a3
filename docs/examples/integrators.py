"""A motor's position, a boiler drum and a kettle, each from a log to a held target."""

import warnings
from dataclasses import dataclass

import numpy as np
from matplotlib import pyplot
from scipy import signal

import gainloop as gl


@dataclass
class Rig:
    name: str
    response: signal.TransferFunction
    dt: float
    noise: float
    start: float  # the first reading
    balance: float  # the input that keeps it there
    moves: tuple[float, float]  # of the experiment
    limits: tuple[float, float]
    target: float
    load: float  # on the input, from halfway on
    steps: int


RIGS = [
    Rig(
        "motor, rad",
        signal.lti([36], [0.017, 1, 0]),
        1e-3,
        1e-3,
        0,
        0,
        (-4, 4),
        (-12, 12),
        20,
        -3,
        500,
    ),
    Rig(
        "drum, %",
        signal.lti([-1, 0.05], [10, 1, 0]),
        1,
        0.2,
        50,
        10,
        (7, 13),
        (0, 30),
        55,
        -3,
        1400,
    ),
    Rig(
        "kettle, °C",
        signal.lti([220], [1.1e6, 11100, 1]),
        5,
        0.04,
        20,
        0,
        (0, 1),
        (0, 1),
        65,
        -0.1,
        1800,
    ),
]


def hold(rig: Rig) -> tuple[np.ndarray, np.ndarray]:
    """The inputs and the true outputs."""
    plant, random = gl.Plant.from_system(rig.response, rig.dt), np.random.default_rng(0)
    u = gl.design_excitation(1200, *rig.moves, hold=30, seed=0)
    y = rig.start + plant.respond(u - rig.balance) + random.normal(0, rig.noise, u.shape)

    fit = gl.estimate_gain(gl.Log(u, y, dt=rig.dt))
    controller = gl.Controller(
        fit,
        output_cost=gl.Quadratic(1, rig.target),
        u_min=rig.limits[0],
        u_max=rig.limits[1],
        u0=rig.balance,
        law="predictive",
    )

    x, inputs, outputs = np.zeros(len(plant.A)), [], []
    for k in range(rig.steps):
        outputs.append(rig.start + plant.C @ x)
        inputs.append(controller.step(outputs[-1] + random.normal(0, rig.noise)))
        x = plant.A @ x + plant.B @ (inputs[-1] - rig.balance + rig.load * (2 * k > rig.steps))
    return np.array(inputs), np.array(outputs)


def main() -> None:
    warnings.simplefilter("ignore", gl.GainloopWarning)  # that they integrate, or settle slowly
    figure, panels = pyplot.subplots(2, 3, figsize=(11, 4.5), sharex="col", layout="constrained")
    for rig, (above, below) in zip(RIGS, panels.T, strict=True):
        u, y = hold(rig)
        print(f"{rig.name.split(',')[0]}: {y[-100:].mean():.2f}, at most {y.max():.2f}")
        time = rig.dt * np.arange(rig.steps)
        above.plot(time, y)
        above.axhline(rig.target, color="k", ls="--", lw=0.8)
        above.set(ylabel=rig.name)
        below.plot(time, u, "C1", lw=0.8)
        below.set(ylabel="input", xlabel="time, s")
    figure.savefig("integrators.png", dpi=90)


if __name__ == "__main__":
    main()

"""Voltage regulation on a feeder with twelve solar inverters, from voltage readings alone.

The sun pushes the voltages past their limit and the evening load pulls them under. The controller
sets each inverter's reactive power, using as little as keeps every bus within 0.95 to 1.05 per
unit.
"""

import numpy as np

import gainloop as gl

BUSES, LOW, HIGH, MOST_REACTIVE = 12, 0.95, 1.05, 0.15
PARENTS = [
    -1,
    0,
    1,
    2,
    3,
    4,
    5,
    2,
    7,
    8,
    4,
    10,
]  # a main line with two branches; -1 is the substation
LINE = 0.012 + 0.012j  # impedance of each section, per unit


class Feeder:
    """The full AC power flow, behind inverters that take a few steps to follow their set points."""

    def __init__(self) -> None:
        paths = np.eye(BUSES)
        for bus, parent in enumerate(PARENTS[1:], 1):
            paths[bus] += paths[parent]
        self.impedance = LINE * paths @ paths.T
        self.reactive = np.zeros(BUSES)
        self.random = np.random.default_rng(0)

    def voltages(self, net_power: float) -> np.ndarray:
        voltage = np.ones(BUSES, complex)
        for _ in range(20):
            voltage = 1 + self.impedance @ np.conj((net_power + 1j * self.reactive) / voltage)
        return np.abs(voltage) + self.random.normal(0, 1e-4, BUSES)

    def command(self, reactive: np.ndarray) -> None:
        self.reactive += 0.4 * (reactive - self.reactive)


def main() -> None:
    feeder = Feeder()
    u = gl.design_excitation(1500, [-0.05] * BUSES, 0.05, hold=5, seed=0)
    y = []
    for row in u:
        y.append(feeder.voltages(0))
        feeder.command(row)
    fit = gl.estimate_gain(u, y)

    controller = gl.Controller(
        fit,
        input_cost=gl.Quadratic(1.0),
        u0=0,
        u_min=-MOST_REACTIVE,
        u_max=MOST_REACTIVE,
        y_min=LOW,
        y_max=HIGH,
    )
    print(f"{'':10}{'no control':>18}{'controlled':>18}{'reactive power':>18}")
    for name, net_power in (
        ("morning", 0.02),
        ("noon", 0.15),
        ("evening", -0.14),
        ("night", -0.03),
    ):
        for _ in range(400):
            voltages = feeder.voltages(net_power)
            feeder.command(controller.step(voltages))
        free, held = (
            f"{v.min():.3f} to {v.max():.3f}" for v in (Feeder().voltages(net_power), voltages)
        )
        print(f"{name:10}{free:>18}{held:>18}{controller.u.sum():18.3f}")


if __name__ == "__main__":
    main()

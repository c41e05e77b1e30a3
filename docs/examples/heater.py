"""The simulated heater of the manual. Run this file to record heater.csv again."""

from pathlib import Path

import numpy as np

import gainloop as gl


class Heater:
    """A metal block with a heating element and a thermometer.

    Each percent of power warms the block by 0.6 degrees in the end. The block has a time constant
    of 120 s, and the thermometer one of 15 s. The heater is also a clock that does not wait, so a
    loop with ``clock=heater`` runs at once.
    """

    def __init__(self) -> None:
        self.now, self.power = 0.0, 0.0
        self.room = self.block = self.thermometer = 21.0
        self.random = np.random.default_rng(0)

    def read(self) -> float:
        return round(self.thermometer + self.random.normal(0, 0.1), 2)

    def write(self, u: np.ndarray) -> None:
        self.power = u[0]

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds
        self.thermometer += (self.block - self.thermometer) * -np.expm1(-seconds / 15)
        self.block += (self.room + 0.6 * self.power - self.block) * -np.expm1(-seconds / 120)


def record_sample_log(path: Path) -> None:
    """80 minutes of random power levels, with a row every 5 s."""
    heater = Heater()
    power = gl.design_excitation(960, low=0, high=80, hold=40, seed=0).round()
    log = gl.record(power, heater.read, heater.write, period=5, safe_input=0, clock=heater)
    table = np.column_stack([log.history.time, log.u, log.y])
    header = "time (s),power (%),temperature (degC)"
    np.savetxt(path, table, fmt=["%d", "%d", "%.2f"], delimiter=",", header=header, comments="")


if __name__ == "__main__":
    record_sample_log(Path(__file__).with_suffix(".csv"))

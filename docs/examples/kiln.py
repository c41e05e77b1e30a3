"""A kiln that is autotuned from cold, and then follows a firing programme."""

import numpy as np

import gainloop as gl

HOUR = 3600


class Kiln:
    """Percent of 4 kW to degrees. It radiates, so its gain falls as it gets hot."""

    def __init__(self) -> None:
        self.now, self.command, self.power = 0.0, 0.0, 0.0
        self.chamber = self.probe = 20.0
        self.random = np.random.default_rng(0)

    def read(self) -> float:
        return self.probe + self.random.normal(0, 0.1)

    def write(self, u: np.ndarray) -> None:
        self.command = u[0]

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds
        loss = 1.8 * (self.chamber - 20) + 5e-10 * ((self.chamber + 273) ** 4 - 293**4)
        self.power += seconds * (40 * self.command - self.power) / 80
        self.chamber += seconds * (self.power - loss) / 6000
        self.probe += seconds * (self.chamber - self.probe) / 25


def main() -> None:
    kiln = Kiln()
    limits = {"u_min": 0, "u_max": 100, "y_max": 950, "safe_input": 0}
    # Over the minutes that the test takes, a kiln only gathers heat. So it is fitted as a level.
    tuned = gl.autotune(kiln.read, kiln.write, period=5, clock=kiln, integrating=True, **limits)
    controller = tuned.controller

    kiln = Kiln()  # the next morning
    hours, degrees = [0, 0.1, 1.1, 1.6, 2.6, 3.1, 4], [20, 20, 570, 570, 900, 900, 600]
    controller.set_target(gl.Schedule(HOUR * np.array(hours), degrees))
    log = gl.run(controller, kiln.read, kiln.write, safe_input=0, duration=4 * HOUR, clock=kiln)
    error = np.abs(log.y - log.history.target)
    print(f"error: {error.mean():.2f} degrees in the mean, and {error.max():.2f} at most")
    log.plot().savefig("kiln.png", dpi=80)


if __name__ == "__main__":
    main()

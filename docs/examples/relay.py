"""An oven whose heater is a relay, driven by time proportioning.

The controller's input is the duty: the share of each cycle for which the relay is on. It steps once
a cycle, on that cycle's mean temperature. A pulse or a pause shorter than the relay allows is
carried over to later cycles, so that the mean power is still the one asked for.
"""

import numpy as np

import gainloop as gl

CYCLE, LEAST_ON, LEAST_OFF = 40, 5, 5  # seconds


class Oven:
    """It heats by up to 200 degrees, with lags of 20 and 600 seconds."""

    def __init__(self) -> None:
        self.element, self.air = 0.0, 0.0
        self.relay: list[bool] = []  # at each second
        self.random = np.random.default_rng(0)

    def run_for_a_second(self, is_on: bool) -> float:
        self.relay.append(is_on)
        self.element += (200 * is_on - self.element) / 20
        self.air += (self.element - self.air) / 600
        return 20 + self.air + self.random.normal(0, 0.2)


class TimeProportioner:
    def __init__(self, oven: Oven) -> None:
        self.oven = oven
        self.owed = 0.0  # seconds of heat
        self.temperature = 20.0

    def run_cycle(self, duty: float) -> None:
        self.owed += duty * CYCLE
        on = min(round(self.owed), CYCLE)
        if on < LEAST_ON:
            on = 0
        elif on > CYCLE - LEAST_OFF:
            on = CYCLE
        self.owed -= on
        self.temperature = np.mean([self.oven.run_for_a_second(s < on) for s in range(CYCLE)])


def main() -> None:
    oven = Oven()
    heater = TimeProportioner(oven)
    duties, temperatures = gl.design_excitation(400, low=0.15, high=0.85, hold=15, seed=0), []
    for (duty,) in duties:
        temperatures.append(heater.temperature)
        heater.run_cycle(duty)
    fit = gl.estimate_gain(gl.Log(duties, temperatures, CYCLE))

    controller = gl.Controller(fit, None, gl.Quadratic(1), u_min=0, u_max=1, law="predictive")
    for name, target in ("hot", 180), ("warm", 35):
        controller.set_target(target)
        oven.relay, temperatures = [], []
        for _ in range(150):
            heater.run_cycle(controller.step(heater.temperature).item())
            temperatures.append(heater.temperature)
        spells = np.diff(np.flatnonzero(np.diff(oven.relay)))
        print(
            f"{name}: {np.mean(temperatures[75:]):.1f} degrees for a target of {target}, with "
            f"{len(spells) + 1} switches in {len(oven.relay)} s, at least {spells.min():.1f} s "
            f"apart"
        )


if __name__ == "__main__":
    main()

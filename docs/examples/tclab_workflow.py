"""The whole method on the Temperature Control Lab: excite, record, fit, control.

Needs `pip install tclab`. On the real board it takes two and a half hours.
"""

import random
import time

import numpy as np
import tclab

import gainloop as gl

REAL_BOARD = False  # the one line to change


class SimulatorClock:
    """Moves the simulator on instead of waiting."""

    def __init__(self, lab: tclab.TCLabModel) -> None:
        self.lab, self.now = lab, lab.tlast

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds
        self.lab.update(self.now)


def main() -> None:
    random.seed(0)  # the simulator's noise
    with tclab.TCLab() if REAL_BOARD else tclab.TCLabModel(synced=False) as lab:

        def read() -> list[float]:
            return [lab.T1, lab.T2]

        def write(u: np.ndarray) -> None:
            lab.Q1(u[0])
            lab.Q2(u[1])

        clock = time if REAL_BOARD else SimulatorClock(lab)
        u = gl.design_excitation(2700, low=[0, 0], high=[80, 80], hold=100, seed=0)
        log = gl.record(
            u,
            read,
            write,
            period=2,
            safe_input=0,
            clock=clock,
            inputs=["Q1", "Q2"],
            outputs=["T1", "T2"],
        )
        fit = gl.estimate_gain(log)
        print(fit, end="\n\n")

        def control_for(seconds: float, label: str) -> None:
            log = gl.run(
                controller, read, write, safe_input=0, duration=seconds, clock=clock, end_safe=False
            )
            (T1, T2), (Q1, Q2) = log.y[-100:].mean(axis=0), log.u[-100:].mean(axis=0)
            print(f"{label}: T1 {T1:.1f}, T2 {T2:.1f}, Q1 {Q1:.1f}, Q2 {Q2:.1f}")

        controller = gl.Controller(
            fit,
            output_cost=gl.Quadratic(1.0, target=[55, 40]),
            u_min=0,
            u_max=100,
            y_max=60,
            law="predictive",
            noise=0.3,  # the sensors' resolution; with less, the heaters hunt between two readings
        )
        control_for(1800, "targets")

        # Each degree of T1 earns 5 and each percent of heating costs 1, so T1 rises to its limit.
        controller.set_costs(input_cost=gl.Linear(1.0), output_cost=gl.Linear([-5.0, 0.0]))
        control_for(1800, "economic")


if __name__ == "__main__":
    main()

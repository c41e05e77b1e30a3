"""Four solar plants on a medium-voltage grid, through clouds, a dead sensor and a stuck inverter.

The controller curtails as little power as keeps the voltages and line loadings within their limits.
The grid is the CIGRE benchmark in pandapower: `pip install pandapower matplotlib`. The plot goes to
grid_faults.png.
"""

import logging
import warnings

import matplotlib.pyplot as plt
import numpy as np
import pandapower
import pandapower.networks

import gainloop as gl

BUSES, LINES, FULL_SUN = [4, 6, 9, 10], [0, 1, 2], 2.4  # MW for each plant
INPUTS = [f"{kind}{bus}" for kind in "PQ" for bus in BUSES]
OUTPUTS = [f"V{bus}" for bus in BUSES] + [f"line {line}" for line in LINES]
HIGHEST = np.array([1.05] * 4 + [100.0] * 3)
CLOUDS, DEAD, STUCK, STEPS = range(30, 110), range(130, 180), range(200, 270), 320


class Grid:
    def __init__(self) -> None:
        logging.getLogger("pandapower").setLevel(logging.ERROR)
        self.net = pandapower.networks.create_cigre_network_mv()
        self.net.load["scaling"] = 0.35
        self.net.switch = self.net.switch[~self.net.switch.closed]  # closed ones only cost time
        pandapower.create_sgens(self.net, BUSES, p_mw=1.0)
        self.random = np.random.default_rng(0)

    def set_powers(self, u: np.ndarray) -> None:
        self.net.sgen[["p_mw", "q_mvar"]] = u.reshape(2, -1).T

    def powers(self) -> np.ndarray:
        return self.net.sgen[["p_mw", "q_mvar"]].to_numpy().T.ravel()

    def measure(self) -> np.ndarray:
        only_powers_change = {"bus_pq": True, "gen": False, "trafo": False}
        pandapower.runpp(self.net, numba=False, recycle=only_powers_change)
        voltages, loadings = self.net.res_bus.vm_pu[BUSES], self.net.res_line.loading_percent[LINES]
        return np.r_[voltages, loadings] + self.random.normal(0, [2e-4] * 4 + [0.2] * 3)


def sunshine(step: int) -> float:
    return FULL_SUN * (1 - 0.7 * np.sin(np.pi * (step - CLOUDS.start) / 40) ** 2 * (step in CLOUDS))


def fit_gain(grid: Grid) -> gl.GainEstimate:
    u = gl.design_excitation(200, [1.0] * 4 + [-0.4] * 4, [1.6] * 4 + [0.4] * 4, hold=2, seed=0)
    y = []
    for row in u:
        y.append(grid.measure())
        grid.set_powers(row)
    with warnings.catch_warnings():
        # Neighbouring plants act almost alike. The cost, not the gain, shares the work between
        # them.
        warnings.filterwarnings("ignore", "The gain's weakest direction")
        return gl.estimate_gain(gl.Log(u, y, 1.0, INPUTS, OUTPUTS))


def curtailment(sun: float) -> gl.Cost:
    """Each MW earns 1. The quadratic term shares a cut fairly, and keeps reactive power low."""
    return gl.Linear([-1] * 4 + [0] * 4) + gl.Quadratic(0.05, [sun] * 4 + [0] * 4)


def main() -> None:
    grid = Grid()
    controller = gl.Controller(
        fit_gain(grid),
        curtailment(FULL_SUN),
        u_min=[0] * 4 + [-1] * 4,
        u_max=[FULL_SUN] * 4 + [1] * 4,
        y_max=HIGHEST,
        law="predictive",
    )
    powers, outputs, faults = [], [], []
    for step in range(STEPS):
        y, sun = grid.measure(), sunshine(step)
        reading = np.where((np.array(OUTPUTS) == "V10") & (step in DEAD), np.nan, y)
        controller.set_limits(u_max=[sun] * 4 + [1] * 4)
        controller.set_costs(curtailment(sun))
        u = controller.step(reading, applied=grid.powers())
        if step in STUCK:
            u[0] = 0.5
        grid.set_powers(u)
        powers.append(u[:4])
        outputs.append(y)
        faults.append(controller.missing_outputs + controller.stuck_inputs)

    power, y = np.array(powers), np.array(outputs)
    for name, step in (("sunny", 129), ("dead sensor", DEAD[-1]), ("stuck inverter", STUCK[-1])):
        voltage, loading = y[step, :4].max(), y[step, 4:].max()
        print(f"{name}: {power[step].sum():.2f} MW, {voltage:.3f} pu, {loading:.1f}%", faults[step])
    plot(power, y, faults)


def plot(power: np.ndarray, y: np.ndarray, faults: list[list[str]]) -> None:
    figure, rows = plt.subplots(3, sharex=True, figsize=(9, 7), layout="constrained")
    panels = (
        ("Power, MW", power, INPUTS[:4], [sunshine(step) for step in range(STEPS)]),
        ("Voltage, per unit", y[:, :4], OUTPUTS[:4], [HIGHEST[0]] * STEPS),
        ("Line loading, %", y[:, 4:], OUTPUTS[4:], [HIGHEST[-1]] * STEPS),
    )
    for axes, (title, values, names, limit) in zip(rows, panels, strict=True):
        axes.plot(values, label=names)
        axes.plot(limit, "k--", lw=1, label="limit")
        for name, label, color in ("V10", "V10 dead", "C1"), ("P4", "P4 stuck", "C3"):
            if steps := [step for step, names in enumerate(faults) if name in names]:
                axes.axvspan(steps[0], steps[-1], color=color, alpha=0.15, label=label)
        axes.set_ylabel(title)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    axes.set_xlabel("Step")
    figure.savefig("grid_faults.png", dpi=80)


if __name__ == "__main__":
    main()

"""Two pumps keep a town's water pressure at the least power, with and without learning.

Pump power grows with about the cube of speed, so a gain that was fitted at one demand misleads at
another. The network is EPANET's Net3: `pip install wntr six matplotlib`. The plot goes to
water_network.png.
"""

import tempfile
import warnings
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import wntr
from scipy.optimize import minimize
from wntr.epanet.util import EN

import gainloop as gl

PUMPS, TAPS = ["10", "335"], ["15", "101", "123", "153", "219", "253"]
SLOWEST, FASTEST, LEAST_PRESSURE = 0.4, 1.3, 70  # of the rated speed, and psi
DEMANDS, STEPS = [1.0, 0.7, 0.85, 1.15], 1000  # of the fitted demand, and the steps at each


class Network:
    """At four in the morning, with the tanks shut off and the pumps left to us."""

    def __init__(self, folder: Path) -> None:
        self.solver = solver = wntr.epanet.toolkit.ENepanet()
        source = Path(wntr.__file__).with_name("library") / "networks" / "Net3.inp"
        solver.ENopen(str(source), str(folder / "report.txt"), "")
        for _ in range(solver.ENgetcount(EN.CONTROLCOUNT)):
            solver.ENdeletecontrol(1)
        for link, is_open in {"10": 1, "330": 0, "20": 0, "40": 0, "50": 0}.items():
            solver.ENsetlinkvalue(solver.ENgetlinkindex(link), EN.INITSTATUS, is_open)
        solver.ENsettimeparam(EN.PATTERNSTART, 4 * 3600)
        solver.ENopenH()
        solver.ENinitH(0)
        junctions = solver.ENgetcount(EN.NODECOUNT) - solver.ENgetcount(EN.TANKCOUNT)
        self.usual = [solver.ENgetnodevalue(k + 1, EN.BASEDEMAND) for k in range(junctions)]
        self.random = np.random.default_rng(0)

    def set_demand(self, share: float) -> None:
        for node, usual in enumerate(self.usual, start=1):
            self.solver.ENsetnodevalue(node, EN.BASEDEMAND, share * usual)

    def solve(self, speeds: np.ndarray) -> np.ndarray:
        """The pressures, and last the power in kW."""
        solver = self.solver
        pumps, taps = list(map(solver.ENgetlinkindex, PUMPS)), map(solver.ENgetnodeindex, TAPS)
        for pump, speed in zip(pumps, speeds.tolist(), strict=True):
            solver.ENsetlinkvalue(pump, EN.SETTING, speed)
        solver.ENrunH()
        pressures = [solver.ENgetnodevalue(tap, EN.PRESSURE) for tap in taps]
        return np.append(pressures, sum(solver.ENgetlinkvalue(pump, EN.ENERGY) for pump in pumps))

    def reading(self, y: np.ndarray) -> np.ndarray:
        return y + self.random.normal(0, [0.1] * len(TAPS) + [1])

    def least_power(self) -> float:
        enough = {"type": "ineq", "fun": lambda u: self.solve(u)[:-1] - LEAST_PRESSURE}
        search = {"bounds": [(SLOWEST, FASTEST)] * 2, "options": {"eps": 1e-3, "ftol": 1e-4}}
        return minimize(lambda u: self.solve(u)[-1], [1, 1], constraints=enough, **search).fun


def fit_gain(network: Network) -> gl.GainEstimate:
    u = gl.design_excitation(300, [0.9, 0.9], [1.1, 1.1], hold=3, seed=1)
    y = [network.reading(network.solve(speeds)) for speeds in u]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gl.GainloopWarning)  # the plant is curved, as we know
        return gl.estimate_gain(gl.Log(u[1:], y[:-1], 1.0, PUMPS, [*TAPS, "power"]))


def operate(network: Network, fit: gl.GainEstimate, learn: bool) -> np.ndarray:
    controller = gl.Controller(
        fit,
        output_cost=gl.Linear([0] * len(TAPS) + [1]),
        u_min=SLOWEST,
        u_max=FASTEST,
        y_min=[LEAST_PRESSURE] * len(TAPS) + [None],
        law="predictive",
        learn=learn,
    )
    outputs = []
    for demand in DEMANDS:
        network.set_demand(demand)
        for _ in range(STEPS):
            outputs.append(network.solve(controller.u))
            controller.step(network.reading(outputs[-1]))
    return np.array(outputs)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        network, least = Network(Path(folder)), []
        fit = fit_gain(network)
        for demand in DEMANDS:
            network.set_demand(demand)
            least.append(network.least_power())
        runs = {"fixed gain": operate(network, fit, False), "learning": operate(network, fit, True)}
        network.solver.ENclose()

    figure, (power, pressure) = plt.subplots(
        2, sharex=True, figsize=(9, 6), height_ratios=(2, 1), layout="constrained"
    )
    for name, y in runs.items():
        settled = y[:, -1].reshape(-1, STEPS)[:, -STEPS // 5 :].mean(axis=1)
        excess = ", ".join(f"{share:.1%}" for share in settled / least - 1)
        print(f"{name}: {excess} above the least power")
        power.plot(y[:, -1], lw=1, label=name)
        pressure.plot(y[:, :-1].min(axis=1), lw=1)
    power.plot(np.repeat(least, STEPS), "k--", lw=1, label="true least")
    pressure.axhline(LEAST_PRESSURE, color="k", ls="--", lw=1)
    power.set_ylabel("Pumping power, kW")
    pressure.set(xlabel="Step", ylabel="Lowest pressure, psi")
    power.legend(frameon=False)
    figure.savefig("water_network.png", dpi=80)


if __name__ == "__main__":
    main()

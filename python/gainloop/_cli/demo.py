"""Excite a built-in noisy plant, estimate its gain, and control it with both laws."""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np

import gainloop as gl
from gainloop._cli.output import prepare_to_plot, save_figure
from gainloop._plots.simulation import plot_comparison

_SAMPLES, _STEPS, _NOISE = 3000, 400, 0.2
_TARGET = [30.0, 22.0]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--plot",
        type=Path,
        default=Path("gainloop-demo.png"),
        metavar="FILE",
        help="default: %(default)s",
    )
    parser.add_argument("--seed", type=int, default=0)


def two_rooms() -> gl.Plant:
    """Two heated rooms that share a wall. The disturbance is the temperature outside."""
    A = [[0.92, 0.03, 0.05, 0], [0.03, 0.91, 0, 0.06], [0, 0, 0.75, 0], [0, 0, 0, 0.8]]
    B = np.array([[0, 0], [0, 0], [0.15, 0], [0, 0.09]])
    return gl.Plant(A, B, np.eye(4)[:2], E=[0.05, 0.06, 0, 0], dt=1)


def main(arguments: argparse.Namespace) -> None:
    plant = two_rooms()
    u = gl.design_excitation(_SAMPLES, low=[0, 0], high=[100, 100], hold=30, seed=arguments.seed)
    y = plant.respond(u) + np.random.default_rng(arguments.seed).normal(0, _NOISE, (_SAMPLES, 2))
    fit = gl.estimate_gain(gl.Log(u, y, plant.dt, ["heater 1", "heater 2"], ["room 1", "room 2"]))
    print(
        f"1. Excite two heated rooms for {_SAMPLES} samples, with sensor noise of {_NOISE} degrees."
    )
    print("2. Estimate the gain from that log alone.\n")
    print(f"   {'':22}{'estimate':>18}{'truth':>10}")
    for (i, j), truth in np.ndenumerate(plant.gain):
        estimate = f"{fit.gain[i, j]:.4f} +- {fit.stderr[i, j]:.4f}"
        print(f"   {fit.inputs[j] + ' -> ' + fit.outputs[i]:22}{estimate:>18}{truth:10.4f}")

    costs = gl.Quadratic(0.002), gl.Quadratic(1.0, _TARGET)
    weather = np.where(np.arange(_STEPS) < _STEPS // 2, 0.0, -8.0)
    runs = {}
    for law in ("predictive", "gradient"):
        controller = gl.Controller(fit, *costs, u0=0, u_min=0, u_max=100, law=law)
        runs[law] = gl.simulate(plant, controller, _STEPS, w=weather, delay=0)
    print(
        f"\n3. Trade comfort against energy. At step {_STEPS // 2} it gets 8 degrees colder, "
        "unmeasured.\n"
    )
    best = runs["predictive"]
    print(f"   {'cost':22}{'predictive':>10}{'gradient':>10}{'optimum':>10}")
    for label, k in (
        ("at the start", 0),
        ("after 30 steps", 30),
        ("before the change", _STEPS // 2 - 1),
        ("30 steps after it", _STEPS // 2 + 30),
        ("at the end", -1),
    ):
        row = [run.cost[k] for run in runs.values()] + [best.optimal_cost[k]]
        print(f"   {label:22}" + "".join(f"{cost:10.3f}" for cost in row))

    try:
        prepare_to_plot()
    except gl.GainloopError as missing:
        print(f"\nNo plot was saved. {missing}")
        return
    figure = plot_comparison(
        fit.outputs + fit.inputs,
        {f"{law} law": np.hstack([run.y, run.u]) for law, run in runs.items()},
        np.hstack([best.optimal_output, best.optimum]),
    )
    save_figure(figure, arguments.plot)
    print(f"\nSaved the plot to {arguments.plot}")

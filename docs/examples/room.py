"""A room with floor heating, through a cold front, with and without a weather forecast."""

import copy

import numpy as np
from matplotlib import pyplot

import gainloop as gl

STEP, STEPS = 1 / 6, 216  # hours, and a day and a half


def room() -> gl.Plant:
    """The slab takes an hour to pass heat on. The windows pass the cold on at once."""
    both = gl.Plant.from_lags([[0.35, 1]], lag=[[5, 4]], delay=[[1, 0]], dt=STEP)
    return gl.Plant(both.A, both.B[:, :1], both.C, E=both.B[:, 1:], dt=STEP)


def main() -> None:
    random = np.random.default_rng(0)
    heat, outdoors = gl.design_excitation(2000, [10, -5], [90, 15], hold=24, seed=0).T
    readings = room().respond(heat, w=outdoors) + random.normal(0, 0.03, (2000, 1))
    fit = gl.estimate_gain(gl.Log(heat, readings, STEP, time_unit="h", d=outdoors))
    unaware = gl.Controller(
        fit, None, gl.Quadratic(1, 21), u_min=0, u_max=100, u0=37, law="predictive"
    )
    start = gl.simulate(room(), unaware, 600, w=8, delay=0).final_state

    forecast = gl.Schedule([0, 10, 11, 24, 26], [8, 8, -6, -6, 4])
    aware = copy.copy(unaware)
    aware.set_forecast(forecast)
    hours = STEP * np.arange(STEPS)
    weather = 0.9 * forecast.at(hours - 0.2) + 0.8  # a little later and milder than foretold

    figure, (top, middle, bottom) = pyplot.subplots(3, sharex=True, figsize=(9, 6.5))
    for name, controller in ("without a forecast", unaware), ("with a forecast", aware):
        run = gl.simulate(room(), controller, STEPS, w=weather, x0=start, delay=0)
        print(f"{name}: {np.abs(run.y - 21).max():.2f} degrees off at most")
        top.plot(hours, run.y, label=name)
        middle.plot(hours, run.u)
    bottom.plot(hours, weather, "k", label="weather")
    bottom.plot(hours, forecast.at(hours), "k:", label="forecast")
    for axes, label in (top, "room, °C"), (middle, "heating, %"), (bottom, "outdoors, °C"):
        axes.set_ylabel(label)
        axes.grid(alpha=0.3)
    top.legend(), bottom.legend(), bottom.set_xlabel("hours")
    figure.tight_layout()
    figure.savefig("room.png", dpi=80)


if __name__ == "__main__":
    main()

"""Follow a plant whose gain drifts, by refitting while the loop runs.

A cost on the input makes the optimum depend on the gain, so a stale gain costs money even though
the loop stays stable. A little dither keeps the recent samples exciting.
"""

import warnings
from collections import deque

import numpy as np

import gainloop as gl

STEPS, WINDOW, EFFORT, TARGET = 12_000, 600, 1.0, 10.0


def final_input(refit: bool) -> float:
    random = np.random.default_rng(0)
    u = gl.design_excitation(WINDOW, -1, 1, hold=20, seed=0)
    fit = gl.estimate_gain(u, gl.Plant(0.9, 0.1, 1).respond(u) + random.normal(0, 0.01, u.shape))
    controller = gl.Controller(fit, gl.Quadratic(EFFORT), gl.Quadratic(1.0, TARGET))

    recent: deque[tuple[float, float]] = deque(maxlen=WINDOW)
    dither = gl.design_excitation(STEPS, -1, 1, hold=20, seed=1)[:, 0]
    state, inputs = 0.0, []
    for k, gain in enumerate(np.interp(range(STEPS), [0, STEPS], [1, 2.5])):
        y = state + random.normal(0, 0.01)
        inputs.append(controller.step(y).item())
        recent.append((inputs[-1] + dither[k], y))
        state += 0.1 * (gain * recent[-1][0] - state)

        # A fit takes milliseconds and frees the GIL; in a fast loop, give it a thread of its own.
        if refit and k >= WINDOW and k % 200 == 0:
            fit = gl.estimate_gain(*np.transpose(recent))
            if not fit.warnings:
                controller.set_gain(fit)
    return float(np.mean(inputs[-WINDOW:]))


def main() -> None:
    warnings.simplefilter("ignore", gl.GainloopWarning)  # a doubtful fit is simply not used
    print(f"optimal input:   {2.5 * TARGET / (EFFORT + 2.5**2):.2f}")
    print(f"with refits:     {final_input(refit=True):.2f}")
    print(f"with first fit:  {final_input(refit=False):.2f}")


if __name__ == "__main__":
    main()

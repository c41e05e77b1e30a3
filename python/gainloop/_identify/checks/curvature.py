"""Whether the gain depends on the level."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._checks import Array
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, finding
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey

_MOST_SAMPLES, _MOST_ROWS = 2**17, 512
# The curved part must be this share of the straight one, RMS, as it is where the gain changes by
# 40% either way. It must also explain half of what the straight one leaves, which a drift does not.
_LEAST_BEND, _LEAST_EXPLAINED = 0.1, 0.5


@check
def curved(survey: Survey, model: Model) -> Iterator[Finding]:
    """Fits each output with the model's responses to powers of the inputs, and its own powers."""
    data, m = survey.data, len(survey.data.inputs)
    u, y = (signal[:_MOST_SAMPLES] for signal in survey.longest)
    stride = -(-len(u) // _MOST_ROWS)
    rows, low, high = len(u) // stride, u.min(axis=0), u.max(axis=0)
    if rows < 30 + 12 * m or survey.counts.moves < 2 or not model.dynamics.settles:
        return
    half = np.where(high > low, (high - low) / 2, 1)
    x = ((u - low) / half - 1)[: rows * stride].reshape(rows, stride, m)
    powers = np.stack([x.mean(axis=1), (x * x).mean(axis=1), (x * x * x).mean(axis=1)], axis=1)
    moves = np.fft.rfft(np.diff(powers, axis=0, prepend=powers[:1]), 2 * rows, axis=0)
    times = np.arange(float(rows)) * stride
    steps = (model.dynamics.at(times) + model.dynamics.at(times + stride // 3)) * half / 2
    for i, readings in enumerate(y[: rows * stride].reshape(rows, stride, -1).mean(axis=1).T):
        step, gain = steps[:, i], model.gain[i] * half
        driven = np.fft.irfft(moves * np.fft.rfft(step, 2 * rows, axis=0)[:, None], axis=0)[:rows]
        driven += powers[0] * gain
        linear = driven[:, 0].sum(axis=1)
        # The last of these allow for the start, for a drift, and for a time scale that is off.
        straight = np.c_[driven[:, 0], step - gain, np.ones(rows), times, np.gradient(linear)]
        bent = np.c_[driven[:, 1], driven[:, 2], linear**2, linear**3]
        _, before = _least_squares(straight, readings)
        weights, after = _least_squares(np.c_[bent, straight], readings)
        if before - after < max(_LEAST_BEND**2 * linear.var(), _LEAST_EXPLAINED * before):
            continue
        levels = np.linspace(-1, 1, 5)[:, None]
        square, cube, own, first = np.split(weights[: 3 * m + 2], [m, 2 * m, 2 * m + 2])
        square, cube = square + own[0] * gain, cube + own[1] * gain**2
        slopes = first + 2 * square * levels + 3 * cube * levels**2
        j = int(np.argmax(np.ptp(slopes * gain, axis=0)))
        least, most = (
            f"{slopes[k, j] * model.gain[i, j]:.2g} at {low[j] + half[j] * (1 + levels[k, 0]):.3g}"
            for k in sorted([slopes[:, j].argmin(), slopes[:, j].argmax()])
        )
        yield finding(
            "curved",
            "The gain from {inputs} to {outputs} depends on the level: it is about {one} and "
            "{other}. The fit gives its mean. Record over a narrower range around where the plant "
            "will run, or control it with learn=True.",
            inputs=[data.inputs[j]],
            outputs=[data.outputs[i]],
            one=least,
            other=most,
        )


def _least_squares(columns: Array, target: Array) -> tuple[Array, float]:
    """The weights, and the mean square that is left."""
    sizes, target = np.abs(columns).max(axis=0) + np.finfo(float).tiny, target - target.mean()
    weights = np.linalg.lstsq(columns / sizes, target, rcond=1e-4)[0] / sizes
    return weights, float(np.mean((target - columns @ weights) ** 2))

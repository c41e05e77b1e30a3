"""A loop's distance from instability."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._plots.canvas import add_legends, finish, line_style, new_figure
from gainloop._plots.labels import legend_labels

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_margins(
    frequencies: Array,
    sensitivity: NDArray[np.complex128],
    inputs: list[str],
    unit: str,
    title: str,
) -> Figure:
    """`sensitivity` is frequencies by inputs."""
    figure = new_figure(10, 4.6)
    nyquist, sizes = figure.subplots(1, 2)
    changes = np.abs(sensitivity - sensitivity[0]).max(axis=1)
    shown = slice(int(np.argmax(changes > 0.01)), None)
    for j, name in enumerate(legend_labels(inputs)):
        own = sensitivity[shown, j]
        loop, style = 1 / own - 1, line_style(j, len(own))
        nyquist.plot(loop.real, loop.imag, lw=1.3, **style)
        sizes.loglog(frequencies[shown], np.abs(own), lw=1.3, label=name, **style)
    circle = np.exp(1j * np.linspace(0, 2 * np.pi, 200))
    nearest = circle / np.abs(sensitivity).max() - 1
    nyquist.plot(circle.real, circle.imag, ":", color="grey", lw=1)
    nyquist.plot(nearest.real, nearest.imag, "k--", lw=1)
    nyquist.plot(-1, 0, "k+", markersize=10)
    nyquist.set(xlim=(-2.2, 1.2), ylim=(-2, 1.2), aspect="equal", xlabel="real part of the loop")
    finish(nyquist, "imaginary part")
    sizes.axhline(1, ls=":", color="grey", lw=1)
    sizes.set_xlabel(f"frequency ({legend_labels([unit])[0]})")
    finish(sizes, "sensitivity")
    figure.suptitle(title.replace("$", r"\$"), fontsize="medium")
    add_legends(figure, {"inputs": sizes})
    return figure

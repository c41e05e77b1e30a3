"""The paper's two figures."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from gainloop._paper.rolling_study import RollingStudy
from gainloop._plots.canvas import add_legends, finish, line_style, new_figure
from gainloop._simulation.simulation import Simulation

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_rolling_error(studies: dict[str, RollingStudy]) -> Figure:
    figure = new_figure(11, 6)
    grid = figure.subplots(2, len(studies), sharex=True, squeeze=False)
    for (name, study), (top, bottom) in zip(studies.items(), grid.T, strict=True):
        for axes, samples, mean, std in (
            (top, study.error_at, study.error_mean, study.error_std),
            (
                bottom,
                np.arange(len(study.disturbance_mean)),
                study.disturbance_mean,
                study.disturbance_std,
            ),
        ):
            axes.plot(samples, mean)
            axes.fill_between(samples, mean - 3 * std, mean + 3 * std, alpha=0.25, lw=0)
        if study.error_mean.max() > 100 * study.error_mean.min():
            top.set_yscale("log")
        top.axvspan(0, study.window - 1, color="0.93")
        top.text(
            study.window / 2,
            0.5,
            "the window fills",
            ha="center",
            transform=top.get_xaxis_transform(),
        )
        top.set_title(f"{name.capitalize()} variance: mean and 3-sigma band")
        bottom.set_xlabel("sample")
        finish(top, r"$\Vert G - \hat G \Vert$")
        finish(bottom, r"$\Vert w_k \Vert$")
    return figure


def plot_tracking(runs: dict[str, Simulation]) -> Figure:
    figure = new_figure(11, 6)
    top, bottom = figure.subplots(2, 1, sharex=True, height_ratios=(2, 1))
    for i, (name, run) in enumerate(runs.items()):
        error = np.where(run.tracking_error < 1e6, run.tracking_error, np.nan)
        label = f"{name}, diverged" if run.diverged else name
        top.semilogy(error, lw=1.2, label=label, **line_style(i, len(error)))
    top.set_ylim(1e-14, 1e5)
    top.set_title("Tracking error by step size")
    bottom.plot(next(iter(runs.values())).w, lw=0.8)
    bottom.set_xlabel("step")
    finish(top, r"$\Vert (x, u) - (x^*, u^*) \Vert$")
    finish(bottom, "disturbance $w$")
    add_legends(figure, {"step size": top})
    return figure

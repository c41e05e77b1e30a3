import itertools

import numpy as np
import pytest
from matplotlib import pyplot

import gainloop as gl
from gainloop._plots.canvas import line_style
from gainloop._plots.labels import axis_labels, legend_labels
from gainloop._plots.simulation import plot_simulation

LONG = "Building 7/Air handling unit {:02}/Supply duct/Heating coil valve position"
NAMES = {
    "few": ["Q1", "_Q2 $"],
    "nine": [f"u{j}" for j in range(9)],
    "long": [LONG.format(j) for j in range(3)],
    "many and long": [LONG.format(j) for j in range(23)],
}


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def fit_figure(names):
    plant = gl.Plant.random(2, len(names), 2, radius=0.6, seed=0)
    u = gl.design_excitation(400, [0] * len(names), 1, seed=0)
    outputs = [f"{name} T" for name in names[:2]]
    return gl.estimate_gain(gl.Log(u, plant.respond(u), inputs=names, outputs=outputs)).plot()


def simulation_figure(names):
    best = np.tile(np.arange(len(names), dtype=float), (50, 1))
    error = 0.9 ** np.arange(50)
    channels = (names, best * (1 - error[:, None]), best)
    return plot_simulation(channels, channels, error, dt=1, time_unit=None, diverged=False)


@pytest.mark.parametrize("draw", [fit_figure, simulation_figure])
@pytest.mark.parametrize("names", NAMES.values(), ids=NAMES)
def test_every_channel_is_named_and_the_axes_keep_their_room(draw, names):
    figure = draw(names)
    figure.draw_without_rendering()
    legends = figure.legends + [axes.get_legend() for axes in figure.axes if axes.get_legend()]
    texts = {text.get_text().strip() for legend in legends for text in legend.get_texts()}
    assert {name.replace("$", r"\$") for name in names} <= texts
    for axes in figure.axes:
        assert axes.bbox.width > 3.5 * figure.dpi and axes.bbox.height > 1.7 * figure.dpi
        assert axes.yaxis.label.get_window_extent().height < 1.1 * axes.bbox.height
    boxes = [item.get_tightbbox() for item in figure.legends + figure.axes]
    assert all(figure.bbox.contains(*box.p0) and figure.bbox.contains(*box.p1) for box in boxes)
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))


def test_no_two_channels_look_alike():
    styles = [line_style(channel, 50) for channel in range(150)]
    assert len({(style["color"], style["marker"]) for style in styles}) == 150


@pytest.mark.parametrize("labels", [axis_labels, legend_labels])
@pytest.mark.parametrize("place", [0, 150, 300])
def test_very_long_names_are_shortened_but_stay_apart(labels, place):
    shown = labels(["x" * place + mark + "x" * (300 - place) for mark in "ab"])
    assert shown[0] != shown[1] and max(map(len, shown)) < 100

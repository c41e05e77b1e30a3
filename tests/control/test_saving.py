import copy
import json
import os
import pickle
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gainloop as gl
from controllers import fit_with_disturbance, play, running
from reference import exact_fit, held, lag, noisy, slow_plant

FORMAT_1 = Path(__file__).parent / "format_1"


def saved_and_loaded(thing, folder):
    thing.save(folder / "saved.json")
    return gl.load(folder / "saved.json")


@pytest.mark.parametrize(
    "duplicate",
    [saved_and_loaded, copy.copy, copy.deepcopy, lambda c: pickle.loads(pickle.dumps(c))],
)
@pytest.mark.parametrize("law", ["gradient", "predictive"])
def test_a_duplicate_continues_bit_for_bit_on_its_own(duplicate, law, tmp_path):
    controller = running(law)
    twin = (
        duplicate(controller, tmp_path) if duplicate is saved_and_loaded else duplicate(controller)
    )
    assert twin.status is controller.status
    assert play(twin) == play(controller)


@pytest.mark.parametrize("noise", [0, 0.05])
def test_a_saved_estimate_is_the_same_estimate(noise, tmp_path):
    u = held(800, 2, 20)
    fit = gl.estimate_gain(gl.Log(u, noisy(lag(u, 9) @ [[1], [2]], noise), 0.5, ["a", "µ"], "T"))
    for twin in (saved_and_loaded(fit, tmp_path), pickle.loads(pickle.dumps(fit))):
        assert str(twin) == str(fit)
        assert np.array_equal(twin.trace.predicted, fit.trace.predicted)
        first, second = (gl.Controller(f, None, gl.Quadratic(1, 3)) for f in (fit, twin))
        assert np.array_equal(first.step(1), second.step(1))
    assert np.array_equal(saved_and_loaded(first, tmp_path).step(2), first.step(2))


def test_files_of_format_1_still_open():
    fit, controller = gl.load(FORMAT_1 / "estimate.json"), gl.load(FORMAT_1 / "controller.json")
    assert fit.gain == pytest.approx(np.array([[2.0]]))
    assert (fit.inputs, fit.outputs, fit.dt) == (["heater"], ["room"], 0.5)
    assert fit.settling_time == 3
    expected = json.loads((FORMAT_1 / "next_inputs.json").read_text())
    assert np.allclose(
        [controller.step(y).item() for y in expected["y"]], expected["u"], rtol=1e-12
    )


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], "not valid JSON"),
        (lambda text: "", "not valid JSON"),
        (lambda text: "[1]", "not saved by gainloop"),
        (lambda text: text.replace('"version": 1', '"version": 99'), "newer"),
        (lambda text: text.replace('"speed": 1.0', '"speed": 7.0'), "checksum"),
    ],
)
def test_damaged_and_newer_files_are_refused(damage, cause, tmp_path):
    (tmp_path / "file").write_text(damage((FORMAT_1 / "controller.json").read_text()))
    with pytest.raises(gl.GainloopError, match=cause):
        gl.load(tmp_path / "file")


def entries(node):
    for key, value in node.items():
        yield node, key
        if isinstance(value, dict):
            yield from entries(value)


@pytest.mark.parametrize("source", ["estimate", "controller", "gradient", "predictive"])
def test_no_edit_of_a_file_gets_past_a_clear_error_into_a_crash(source, tmp_path):
    if not (path := FORMAT_1 / f"{source}.json").exists():
        running(source, 1, 1).save(path := tmp_path / "new")
    document = json.loads(path.read_text()) | {"checksum": None}
    kind, refusals = document["kind"], 0
    for node, key in list(entries(document[kind])):
        original = node[key]
        for node[key] in (None, "x", -1, 10**30, [], [99], [[1, 2, 3]], {}):
            (tmp_path / "file").write_text(json.dumps(document))
            try:
                loaded = gl.load(tmp_path / "file")
            except gl.GainloopError:
                refusals += 1
                continue
            assert np.isfinite(loaded.step(9) if kind == "controller" else loaded.gain).all()
        node[key] = original
    assert refusals > 100


def test_a_failed_save_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "file").write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(gl.GainloopError, match="No space"):
        running().save(tmp_path / "file")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


FITS = [
    exact_fit(slow_plant(m, p, seed=0, slowest=10), 200)
    for m, p in ((1, 1), (2, 2), (3, 2), (2, 3))
] + [fit_with_disturbance(2, 2)]
LOG_COSH = gl.Custom(lambda z: np.sum(np.log(np.cosh(z))), np.tanh, 1)
COSTS = st.lists(
    st.sampled_from(
        [
            gl.Quadratic(1, 0.5),
            gl.Linear(0.1),
            gl.Huber(1, 1, 0.2),
            gl.SoftLimits(None, 0.1),
            LOG_COSH,
        ]
    ),
    max_size=3,
)
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "u_min": st.just(-0.3),
        "u_max": st.sampled_from([-0.3, 0.4]),
        "du_max": st.sampled_from([0, 0.05]),
        "y_min": st.just(-0.2),
        "y_max": st.just(0.2),
        "u0": st.just(0),
        "missing": st.sampled_from(["hold", "predict"]),
    },
)
TUNINGS = st.sampled_from(
    [
        {},
        {"speed": 0.5},
        {"limit_rate": 0.1},
        {"step_size": 0.01},
        {"step_size": 0.01, "limit_rate": 1},
        {"period": 2},
        {"law": "predictive"},
        {"law": "predictive", "speed": 0.5},
        {"learn": True, "u_min": -1, "u_max": 1},
        {"learn": True, "u_min": -1, "u_max": 1, "step_size": 0.01, "probe": 0.1},
        {"learn": True, "u_min": -1, "u_max": 1, "law": "predictive"},
    ]
)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(FITS), st.booleans(), COSTS, COSTS, OPTIONS, TUNINGS, st.integers(0, 40))
def test_every_combination_of_options_continues_bit_for_bit(
    tmp_path_factory, fit, bare, inputs, outputs, options, tuning, steps
):
    costs = {"input_cost": sum(inputs) or None, "output_cost": sum(outputs) or gl.Quadratic(1)}
    is_bare = bare and "step_size" in tuning and "learn" not in tuning
    controller = gl.Controller(fit.gain if is_bare else fit, **costs, **options | tuning)
    play(controller, steps)
    path = tmp_path_factory.getbasetemp() / "combination.json"
    controller.save(path)
    twin = gl.load(path, **{name: cost for name, cost in costs.items() if "Custom" in repr(cost)})
    assert (twin.status, twin.warnings) == (controller.status, controller.warnings)
    assert play(twin) == play(controller)


@pytest.mark.parametrize("name", ["input_limits", "step_size"])
def test_released_controllers_continue_as_they_would_have(name):
    controller = gl.load(FORMAT_1 / f"{name}.json")
    expected = json.loads((FORMAT_1 / f"{name}_next.json").read_text())
    assert np.allclose([controller.step(y) for y in expected["y"]], expected["u"], rtol=1e-12)


def whole_floats_as_integers(text):
    return json.loads(
        text, parse_float=lambda word: int(x) if (x := float(word)).is_integer() else x
    )


@pytest.mark.parametrize(
    "respell", [whole_floats_as_integers, lambda text: json.loads(text, parse_int=float)]
)
@pytest.mark.parametrize("name", ["estimate", "controller", "input_limits", "step_size"])
def test_a_file_with_the_same_values_is_not_damaged(name, respell, tmp_path):
    gl.load(FORMAT_1 / f"{name}.json").save(tmp_path / "new.json")
    for source in (FORMAT_1 / f"{name}.json", tmp_path / "new.json"):
        (tmp_path / "respelled").write_text(json.dumps(respell(source.read_text()), sort_keys=True))
        gl.load(tmp_path / "respelled").save(tmp_path / "again.json")
        assert (tmp_path / "again.json").read_text() == (tmp_path / "new.json").read_text()


def test_a_custom_cost_is_given_again_on_loading(tmp_path):
    custom = 2 * gl.Custom(np.cos, np.sin, 1)
    cost = custom + gl.Quadratic(1, 3)
    controller = gl.Controller([[1]], None, cost, step_size=0.1, u0=1)
    controller.set_target(4)
    controller.save(tmp_path / "file")
    twins = [gl.load(tmp_path / "file", output_cost=given) for given in (cost, custom)]
    for twin in [*twins, pickle.loads(pickle.dumps(controller))]:
        assert twin.step(1) == pytest.approx(1 - 0.1 * (2 * np.sin(1) - 6))
    for costs, cause in (
        ({}, r"load\(path, output_cost=...\)"),
        ({"output_cost": 3 * custom}, "tuned for"),
        ({"output_cost": custom + gl.Quadratic(2)}, "tuned for"),
        ({"output_cost": cost, "input_cost": cost}, "tuned for"),
    ):
        with pytest.raises(gl.GainloopError, match=cause):
            gl.load(tmp_path / "file", **costs)

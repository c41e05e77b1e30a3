import copy
import json
import os
import pickle
from pathlib import Path

import numpy as np
import pytest

import gainloop as gl
from reference import exact_fit, gain, heaters, held, lag, noisy, slow_plant, white

FORMAT_1 = Path(__file__).parent / "format_1"


def running():
    plant = slow_plant(3, 4, seed=1)
    costs = (
        gl.Linear(0.1) + gl.SoftLimits(None, 0.5, 2),
        gl.Huber(1, 2, 0.5) + gl.Quadratic(np.eye(4) + 0.1),
    )
    controller = gl.Controller(exact_fit(plant), *costs, u_min=-1, u_max=1, du_max=0.3, y_max=0.3)
    controller.set_target([2, 1, 0, 3])
    for y in white(57, 4):
        controller.step(y)
    return controller


def play(controller):
    return [(*controller.step(y), controller.status) for y in 0.5 * white(300, 4, seed=1)]


def test_targets_costs_and_gain_change_without_a_jump_and_lead_to_the_new_optimum():
    plant = heaters()
    stronger = gl.Plant(plant.A, plant.B * [8, 3], plant.C, dt=1)
    controller = gl.Controller(exact_fit(plant), None, gl.Quadratic(1, [3, 2]), u_min=0, u_max=50)
    step, state = controller.step, None
    for true_plant, change in (
        (plant, lambda: controller.set_target([4, 3])),
        (plant, lambda: controller.set_costs(gl.Quadratic(1e5), gl.Quadratic(1e6, 5))),
        (plant, lambda: controller.set_costs(input_cost=None)),
        (stronger, lambda: controller.set_gain(gain(stronger))),
        (plant, lambda: controller.set_gain(exact_fit(plant))),
    ):
        before = controller.u
        change()
        assert np.array_equal(controller.u, before)
        run = gl.simulate(true_plant, controller, 3000, x0=state)
        assert run.tracking_error[-1] < 1e-6 < run.tracking_error[0]
        state = run.final_state
    assert np.allclose(run.y[-1], 5)
    assert np.array_equal(step([0, 0]), controller.u)


def test_a_target_survives_later_changes():
    controller = gl.Controller([[1]], None, gl.Quadratic(1) + gl.Huber(1, 0, 10), step_size=0.1)
    controller.set_target(3)
    controller.set_gain([[2]])
    controller.reset(1)
    assert controller.step(0) == pytest.approx(1 + 0.1 * 2 * 12)


@pytest.mark.parametrize(
    "change",
    [
        lambda c: c.set_target([1, 2]),
        lambda c: c.set_target([1, 2, 3, np.nan]),
        lambda c: c.set_costs(gl.Quadratic(1), gl.Quadratic([1, 2])),
        lambda c: c.set_gain(np.eye(3)),
        lambda c: c.set_gain(np.full((4, 3), np.inf)),
        lambda c: c.set_gain(np.full((4, 3), 1e200)),
        lambda c: c.reset("a"),
    ],
)
def test_a_refused_change_leaves_the_old_settings(change):
    controller = running()
    with pytest.raises(gl.GainloopError):
        change(controller)
    assert play(controller) == play(running())


def saved_and_loaded(thing, folder):
    thing.save(folder / "saved.json")
    return gl.load(folder / "saved.json")


@pytest.mark.parametrize(
    "duplicate",
    [saved_and_loaded, copy.copy, copy.deepcopy, lambda c: pickle.loads(pickle.dumps(c))],
)
def test_a_duplicate_continues_bit_for_bit_on_its_own(duplicate, tmp_path):
    controller = running()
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
        (lambda text: text.replace('"version": 1', '"version": 2'), "newer"),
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


@pytest.mark.parametrize("kind", ["estimate", "controller"])
def test_no_edit_of_a_file_gets_past_a_clear_error_into_a_crash(kind, tmp_path):
    document = json.loads((FORMAT_1 / f"{kind}.json").read_text()) | {"checksum": None}
    refusals = 0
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


def test_a_custom_cost_is_not_saved_without_its_code(tmp_path):
    controller = gl.Controller([[1]], gl.Custom(np.cos, np.sin, 1), step_size=0.1, u0=1)
    with pytest.raises(gl.GainloopError, match="Pickle"):
        controller.save(tmp_path / "file")
    assert pickle.loads(pickle.dumps(controller)).step(0) == controller.step(0)


def test_status_stays_that_of_the_last_step():
    controller = running()
    controller.step([np.nan] * 4)
    controller.set_costs(input_cost=None)
    controller.reset(0)
    assert controller.status is gl.Status.BAD_MEASUREMENT


def test_a_doubt_about_the_dynamics_lasts_as_long_as_they_do():
    u = held(200, 1, 5)
    y = lag(u, 5)
    with pytest.warns(gl.GainloopWarning, match="no sample time"):
        controller = gl.Controller(gl.estimate_gain(u, y), None, gl.Quadratic(1, 3), period=2)
    doubts = list(controller.warnings)
    controller.set_costs(gl.Quadratic(1))
    controller.set_gain(2 * controller.gain)
    assert controller.warnings == doubts
    controller.set_gain(gl.estimate_gain(gl.Log(u, y, dt=2)))
    assert controller.warnings == []


def test_a_step_size_on_a_plant_that_never_settles_is_warned_of():
    u = held(600, 1, 5)
    with pytest.warns(gl.GainloopWarning):
        fit = gl.estimate_gain(u, gl.Plant([[1.01]], [[1]], [[1]]).respond(u))
    with pytest.warns(gl.GainloopWarning, match="cannot be checked"):
        gl.Controller(fit, None, gl.Quadratic(1), step_size=1e-3)


def test_an_assignment_that_would_have_no_effect_raises():
    controller, fit = running(), pickle.loads(pickle.dumps(exact_fit(heaters())))
    assert (controller.u_max.tolist(), controller.y_min.tolist()) == ([1] * 3, [-np.inf] * 4)
    limits = [(controller, name) for name in ("u_min", "u_max", "du_max", "y_min", "y_max")]
    for owner, name in [*limits, (fit, "gain")]:
        with pytest.raises(AttributeError):
            setattr(owner, name, 0.1)
        with pytest.raises(ValueError, match="read-only"):
            getattr(owner, name)[0] = 0.1

"""Files that commit 9044564 wrote, each beside the steps that it then made."""

import json
from pathlib import Path

import numpy as np
import pytest

import gainloop as gl

FOLDER = Path(__file__).parent / "format_2"
LOG_COSH = gl.Custom(lambda z: np.sum(np.log(np.cosh(z))), np.tanh, 1)
NAMES = sorted(path.stem.removesuffix("_next") for path in FOLDER.glob("*_next.json"))
CHANGED = {"predictive_limits", "predictive_fallback"}


def opened(name):
    costs = {"input_cost": LOG_COSH} if "custom" in name else {}
    steps = json.loads((FOLDER / f"{name}_next.json").read_text())
    return gl.load(FOLDER / f"{name}.json", **costs), steps


def replay(controller, steps):
    given = ({key: np.array(row, float) for key, row in step["given"].items()} for step in steps)
    return np.array([controller.step(**arguments) for arguments in given])


@pytest.mark.parametrize("name", sorted(set(NAMES) - CHANGED))
def test_a_controller_continues_as_it_would_have(name):
    controller, steps = opened(name)
    released = np.array([step["u"] for step in steps])
    assert replay(controller, steps) == pytest.approx(released, abs=1e-10)
    assert controller.status.name == steps[-1]["status"]


def test_a_predictive_controller_on_its_limits_stays_near_the_released_one():
    controller, steps = opened("predictive_limits")
    released = np.array([step["u"] for step in steps])
    assert replay(controller, steps) == pytest.approx(released, abs=0.05)


def test_one_saved_during_the_fallback_resumes_on_the_lowest_rung_without_a_bump():
    controller, steps = opened("predictive_fallback")
    before = controller.u
    assert controller.mismatch and controller.margins.gain > 100
    assert np.abs(np.diff(replay(controller, steps), axis=0, prepend=[before])).max() < 1e-3


@pytest.mark.parametrize("name", NAMES)
def test_saved_again_it_continues_bit_for_bit(name, tmp_path):
    controller, steps = opened(name)
    controller.save(tmp_path / "new.json")
    twin = gl.load(tmp_path / "new.json", **{"input_cost": LOG_COSH} if "custom" in name else {})
    assert np.array_equal(replay(twin, steps), replay(controller, steps))


def test_a_predictive_controller_has_gained_lower_rungs():
    controller, _ = opened("predictive")
    run = gl.simulate(
        gl.Plant.from_lags(6 * controller.gain, 1.5, dt=0.5), controller, 600, delay=0
    )
    assert controller.mismatch and np.ptp(run.y[-100:], axis=0).max() < 1e-3


def test_an_estimate_opens_whole():
    fit = gl.load(FOLDER / "estimate.json")
    assert (fit.inputs, fit.outputs, fit.disturbances) == (
        ["heat", "fan"],
        ["room", "duct"],
        ["wind"],
    )
    assert fit.gain == pytest.approx(np.array([[2, 0.5], [-0.4, 1]]), abs=0.01)
    controller = gl.Controller(fit, None, gl.Quadratic(1, [1, 2]), law="predictive")
    assert gl.simulate(fit.plant, controller, 100).y[-1] == pytest.approx([1, 2])

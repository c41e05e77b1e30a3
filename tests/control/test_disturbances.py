"""Measured disturbances, from the file to the step."""

import copy
import dataclasses
import json

import numpy as np
import pytest

import gainloop as gl
from gainloop._cli import main
from reference import exact_fit, heaters, held, lag, noisy
from rig import Rig
from shared_files import shared_module

LAWS = pytest.mark.parametrize("law", ["gradient", "predictive"])
U, D = held(1500, 1, 25), held(1500, 1, 40, seed=1)
Y = 20 + lag(U, 10, gain=2) + lag(D, 15, gain=-0.5)
FIT = gl.estimate_gain(gl.Log(U, noisy(Y, 0.002), 0.5, "heat", "room", d=D, disturbances="wind"))


def controller_for(law, **options):
    return gl.Controller(FIT, None, gl.Quadratic(1, 21), u0=0.5, law=law, **options)


@pytest.mark.parametrize("noise", [0, 0.02])
def test_they_are_fitted_like_inputs_but_are_no_part_of_the_gain(noise, tmp_path):
    gl.estimate_gain(U, noisy(Y, noise), d=D).save(tmp_path / "fit")
    fit = gl.load(tmp_path / "fit")
    assert fit.gain == pytest.approx(np.array([[2]]), abs=1e-8 + noise)
    assert fit.disturbance_gain == pytest.approx(np.array([[-0.5]]), abs=1e-8 + noise)
    assert fit.offset == pytest.approx([20], abs=1e-8 + noise)
    assert exact_fit(heaters()).disturbance_gain.shape == (2, 0)


def test_the_command_line_takes_them(tmp_path, capsys):
    np.savetxt(
        tmp_path / "log.csv", np.hstack([D, U, Y]), delimiter=",", header="d,u,y", comments=""
    )
    columns = ["--inputs", "u", "--outputs", "y", "--disturbances", "d"]
    assert main(["fit", str(tmp_path / "log.csv"), *columns, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["inputs"], result["disturbances"]) == (["u"], ["d"])
    assert result["disturbance_gain"] == [[pytest.approx(-0.5)]]


@pytest.mark.parametrize(("law", "most"), [("gradient", 0.35), ("predictive", 0.07)])
@pytest.mark.parametrize("seed", range(3))
def test_a_room_is_held_through_the_weather(law, most, seed):
    room = shared_module("control/plants.py").Room(seed)
    u, y, d = room.log()
    fit = gl.estimate_gain(u, y, d=d)
    controller = gl.Controller(fit, None, gl.Quadratic(1, 21), u_min=0, u_max=10, law=law)
    errors = []
    for _ in range(4000):
        room.write(controller.step(room.read(), d=room.outdoors).item())
        errors.append(room.state[0] - 21)
    print(rms := np.sqrt(np.mean(np.square(errors[2000:]))))
    assert rms < most


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_doubt_about_a_clear_gain_does_not_turn_the_first_move_around():
    u, d = held(1500, 1, 60), held(1500, 1, 60, seed=1)
    fit = gl.estimate_gain(u, noisy(lag(lag(u, 90, 3) - lag(d, 90), 4), 0.002), d=d)
    doubtful = dataclasses.replace(fit, stderr=0.13 * np.abs(fit.gain))
    controller = gl.Controller(doubtful, None, gl.Quadratic(1), u0=0, law="predictive")
    controller.step([0], d=[0])
    assert 0.1 < controller.step([0], d=[1]) < 0.5  # a third would cancel it


def test_the_gradient_law_moves_at_once_by_the_change_in_the_optimum():
    fit = gl.estimate_gain(U, lag(2 * U - 0.5 * D, 10), d=D)
    controller = gl.Controller(fit, None, gl.Quadratic(1, 21), u0=0.5)
    assert controller.step(21, d=100) == 0.5
    assert controller.step(21, d=102) == pytest.approx(0.5 + 2 * 0.5 / 2)


def test_it_defers_a_part_for_a_disturbance_that_is_slower_than_the_input():
    fit = gl.estimate_gain(U, lag(2 * U, 10) + lag(-0.5 * D, 18), d=D)
    controller = gl.Controller(fit, None, gl.Quadratic(1, 21), u0=0)
    u = np.ravel([controller.step(21, d=2 * (k > 0)) for k in range(400)])
    assert u[1] == pytest.approx(0.5 * 10 / 18, rel=0.1) and u[-1] == pytest.approx(0.5)


@LAWS
@pytest.mark.parametrize("code", [np.nan, 9.9e37, -1e6, D.max() + 101 * np.ptp(D)])
def test_a_nan_or_an_overload_code_counts_as_unchanged_and_is_reported(law, code):
    controller = controller_for(law)
    controller.step(21.1, d=3)
    twins = copy.copy(controller), copy.copy(controller)
    assert controller.step(21.2, d=code) == twins[0].step(21.2, d=3) == twins[1].step(21.2)
    assert (controller.status, controller.missing_disturbances) == (gl.Status.DEGRADED, ["wind"])
    assert controller.step(21.2, d=4) == twins[0].step(21.2, d=4)
    assert (controller.status, controller.missing_disturbances) == (gl.Status.OK, [])


@LAWS
def test_a_value_within_a_hundred_spans_is_believed(law):
    controller = controller_for(law)
    for d in D.max() + 99 * np.ptp(D), D.min() - 99 * np.ptp(D):
        controller.step(21, d=d)
        assert controller.missing_disturbances == []


@LAWS
def test_a_wrong_d_is_refused_and_changes_nothing(law):
    controller = controller_for(law)
    twin = copy.copy(controller)
    with pytest.raises(gl.GainloopError, match=r"shape \(1,\)"):
        controller.step(25, d=[1, 2])
    assert controller.step(22, d=1) == twin.step(22, d=1)
    without = gl.Controller(exact_fit(heaters()), None, gl.Quadratic(1), law=law)
    with pytest.raises(gl.GainloopError, match="disturbances="):
        without.step([1, 1], d=1)


@LAWS
def test_simulate_hands_them_to_the_controller_as_step_would(law):
    controller, w = controller_for(law), held(300, 1, 60, seed=5)
    twin, blind = copy.copy(controller), copy.copy(controller)
    run = gl.simulate(FIT.plant, controller, 300, w=w, delay=0)
    assert np.array_equal(run.u, [twin.step(y, d=d) for y, d in zip(run.y, w, strict=True)])
    unaware = gl.simulate(FIT.plant, blind, 300, w=w, d=0, delay=0)
    assert np.abs(run.y - 21)[60:].sum() < 0.5 * np.abs(unaware.y - 21)[60:].sum()


def test_record_and_run_read_and_keep_them(tmp_path):
    rig, winds = Rig(), iter([1, 2, None, 4, *range(5, 20)])
    with pytest.warns(gl.GainloopWarning, match="'wind'"):
        log = rig.record(
            [1] * 5,
            read_disturbances=lambda: next(winds),
            disturbances="wind",
            path=tmp_path / "log",
        )
    assert (log.disturbances, log.d.ravel().tolist()) == (["wind"], [1, 2, 3, 4, 5])
    assert (tmp_path / "log").read_text().startswith("time,u0,y0,wind\n")

    controller = controller_for("predictive")
    twin, options = copy.copy(controller), {"safe_input": 0, "steps": 9, "clock": rig}
    log = gl.run(controller, rig.read, rig.write, read_disturbances=lambda: next(winds), **options)
    assert np.array_equal(log.u, [twin.step(y, d=d) for y, d in zip(log.y, log.d, strict=True)])
    without = gl.Controller([[1]], gl.Quadratic(1), step_size=0.1, period=1)
    with pytest.raises(gl.GainloopError, match="leave `read_disturbances` out"):
        gl.run(without, rig.read, rig.write, read_disturbances=lambda: 0, **options)

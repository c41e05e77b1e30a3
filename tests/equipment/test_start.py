"""Which input `run` starts from. The readings are on target, so its first write is that input."""

import copy
import gc
import pickle
import weakref

import numpy as np
import pytest

import gainloop as gl
from reference import held
from rig import Rig

pytestmark = pytest.mark.parametrize(
    "options", [{}, {"du_max": 1}, {"law": "predictive"}], ids=["gradient", "du_max", "predictive"]
)
U = np.vstack([50 + 20 * held(100, 1, 5), [[60]]])
SAFE = 5


def fit_of(rig, **options):
    log = gl.record(U, rig.read, rig.write, period=0.5, safe_input=SAFE, clock=rig, **options)
    return gl.estimate_gain(log)


def holding(fit, options, **more):
    return gl.Controller(fit, None, gl.Quadratic(1, 80), u_min=0, u_max=100, **options, **more)


def run(controller, rig, read=None, **options):
    settings = {"safe_input": SAFE, "clock": rig, "steps": 1} | options
    return gl.run(controller, read or rig.read, rig.write, **settings)


def start_of(controller, rig=None, **options):
    first = run(controller, rig or Rig(), lambda: 80, **options).history.u[0, 0]
    return pytest.approx(first, abs=1e-3)


def rehearsed(controller, fit):
    gl.simulate(fit.plant, controller, 50, x0=np.zeros(len(fit.plant.A)))
    return controller


def reloaded(thing, folder):
    thing.save(folder / "saved.json")
    return gl.load(folder / "saved.json")


@pytest.mark.parametrize(("end_safe", "left_on"), [(True, SAFE), (False, 60)])
def test_it_starts_from_what_record_left_on_even_after_a_rehearsal(options, end_safe, left_on):
    fit = fit_of(Rig(), end_safe=end_safe)
    assert start_of(copy.deepcopy(holding(fit, options))) == left_on
    assert start_of(rehearsed(holding(fit, options), fit)) == left_on
    assert start_of(holding(fit, options)) == SAFE  # that run has switched it off


def test_what_comes_from_a_file_starts_from_the_safe_input(options, tmp_path):
    fit = fit_of(Rig(), end_safe=False, path=tmp_path / "log.csv")
    from_csv = gl.estimate_gain(gl.read_log(tmp_path / "log.csv", "u0", "y0", "time"))
    assert start_of(holding(from_csv, options)) == SAFE
    assert start_of(holding(reloaded(fit, tmp_path), options)) == SAFE
    controller = holding(fit, options, u0=30)
    controller.step(70)
    assert start_of(reloaded(controller, tmp_path)) == SAFE


def test_an_explicit_input_outlasts_a_rehearsal_and_a_copy_but_not_a_run(options):
    fit = fit_of(Rig())
    controller = rehearsed(holding(fit, options, u0=30), fit)
    assert start_of(pickle.loads(pickle.dumps(controller))) == 30
    assert start_of(controller) == 30
    assert start_of(controller) == SAFE
    controller.reset(20)
    assert start_of(rehearsed(controller, fit)) == 20


def test_it_starts_from_the_users_own_last_step(options):
    fit = fit_of(Rig())
    controller = rehearsed(holding(fit, options, u0=30), fit)
    last = controller.step(75).item()
    assert start_of(rehearsed(copy.copy(controller), fit)) == last
    assert start_of(rehearsed(controller, fit)) == last


def test_a_run_that_leaves_its_input_on_is_continued_bit_for_bit(options):
    fit, whole, halves = fit_of(Rig()), Rig(), Rig()
    run(holding(fit, options), whole, steps=20)
    controller = holding(fit, options)
    run(controller, halves, steps=10, end_safe=False)
    run(controller, halves, steps=10)
    assert halves.writes == whole.writes


def test_the_last_loop_on_the_equipment_counts_whichever_controller_ran_it(options):
    rig = Rig()
    fit = fit_of(rig)
    first, second = holding(fit, options, u0=30), holding(fit, options)
    assert start_of(first, rig, end_safe=False) == start_of(second, rig).expected
    assert start_of(first, rig) == SAFE
    first.step(0)
    rig.record([3], end_safe=False)
    assert start_of(first, rig) == SAFE  # it cannot tell whether the step came first
    first.set_gain(fit_of(Rig(), end_safe=False))
    assert start_of(first) == 60
    device = weakref.ref(rig)
    del rig
    gc.collect()
    assert device() is None


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_the_safe_input_that_waited_for_a_reading_is_the_start(options):
    controller, rig = holding(fit_of(Rig(), end_safe=False), options), Rig(faults={0: None, 1: 80})
    run(controller, rig, steps=2)
    assert rig.writes == pytest.approx([SAFE] * 3, abs=1e-3)


@pytest.mark.parametrize(("u0", "second"), [(None, SAFE), (30, 30)])
def test_read_applied_comes_first_for_each_input_that_it_knows(options, u0, second):
    u = 50 + 20 * held(200, 2, 5)
    y = np.vstack([[0, 0], u])
    controller = holding(gl.estimate_gain(gl.Log(u, y, 1)), options, u0=u0)
    settings = {"safe_input": SAFE, "steps": 1, "read_applied": lambda: [12, np.nan]}
    log = gl.run(controller, lambda: [80, 80], lambda _: None, clock=Rig(), **settings)
    assert log.history.u[0] == pytest.approx([12, second], abs=1e-3)

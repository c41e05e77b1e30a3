"""One step of the predictive law, called from a Python loop."""

import copy
import time

import daqp
import numpy as np
import pytest

import gainloop as gl
from plan_problem import PlanProblem
from predictive_loops import NOISE, on_limits, wood_berry
from qp_peers import FORMS

ROUNDS = 7
SAME_INPUT = 1e-3  # in a range of 2; looser than our own rounding, to suit the iterative solvers


def recorded_loop(rig, controller, steps, after_step=lambda before: None):
    """The readings, inputs and statuses of a closed loop, and a function that replays it."""
    inputs, statuses = [controller.u], []
    twins = [copy.copy(controller) for _ in range(ROUNDS)]

    def step(y):
        inputs.append(controller.step(y))
        statuses.append(controller.status)
        after_step(inputs[-2])
        return inputs[-1]

    readings, out, used = list(rig.readings(step, steps)), np.empty(len(controller.u)), []

    def replay():
        used.append(twins.pop())
        step = used[-1].step
        for y in readings:
            step(y, out)
        return out

    assert not controller.mismatch
    return np.array(readings), np.array(inputs[1:]), np.array(statuses), replay


@pytest.mark.parametrize(("case", "target"), [("no limit active", 35), ("riding a limit", 8)])
def test_beside_the_prototype(race, shared, monkeypatch, case, target):
    """The laws differ, so the check is that both control the plant."""
    prototype, rig, steps = shared("control", "predictive"), wood_berry(), 2000
    design = prototype.tune(rig.fit, rig.spread, NOISE * rig.spread, 0.03)
    wish = np.array([0.8, -0.3])
    if case == "no limit active":
        ours, theirs = rig.tracking(), prototype.Predictive(design, 1)
    else:
        ours, theirs = rig.riding(wish), prototype.Predictive(design, 1, wish, rig.spread)
    own_readings, _, statuses, replay = recorded_loop(rig, ours, steps)

    calls, solve = [], daqp.solve

    def recording(*arguments, **options):
        calls.append((arguments, options))
        return solve(*arguments, **options)

    monkeypatch.setattr(daqp, "solve", recording)
    their_readings = rig.readings(theirs.step, steps)

    def peer():
        for arguments, options in calls:
            solve(*arguments, **options)

    assert len(calls) == 2 * steps
    for y in (own_readings[200:] / rig.spread, their_readings[200:] / rig.spread):
        miss = y if case == "no limit active" else y.max(axis=1) - 1
        assert np.sqrt(np.mean(miss**2)) < 0.06
    assert (statuses[200:] == gl.Status["OK" if case == "no limit active" else "LIMITED"]).all()
    job = f"predictive step, Wood-Berry, {case}"
    race(job, target, replay, {"two DAQP solves": peer}, ROUNDS, steps)


def gives(plans, inputs):
    return np.abs(np.array(plans)[:, : inputs.shape[1]] - inputs).max() < SAME_INPUT


def seconds_a_plan(form, problem, series, inputs):
    """Once warm. Infinite if the form does not give the same inputs."""
    solve_all = form(problem, series)
    solve_all()
    start = time.perf_counter()
    plans = solve_all()
    return (time.perf_counter() - start) / len(series) if gives(plans, inputs) else np.inf


@pytest.mark.parametrize(("m", "p", "steps", "tried"), [(2, 2, 2000, 200), (10, 20, 1000, 8)])
def test_beside_solvers_of_the_same_plan(race, benchmark, m, p, steps, tried):
    """Our side is the whole step, with its observer and its choice of target. Some peers are a
    thousand times slower than others, so the last few plans rank them. The peer is the first that
    gives our inputs on all plans, so the timing cannot decide whether the test passes.
    """
    (rig, controller), series = on_limits(m, p), []
    problem, steps = PlanProblem(controller), steps // 5 if benchmark.disabled else steps
    _, inputs, statuses, replay = recorded_loop(
        rig, controller, steps, lambda before: series.append(problem.of_last_step(before))
    )
    assert (statuses == gl.Status.LIMITED).all()
    heats = {
        name: seconds_a_plan(form, problem, series[-tried:], inputs[-tried:])
        for name, form in FORMS.items()
    }
    benchmark.extra_info["heats"] = {name: took for name, took in heats.items() if took < np.inf}
    ranked = ((name, FORMS[name](problem, series)) for name in sorted(heats, key=heats.get))
    fastest, peer = next((each for each in ranked if gives(each[1](), inputs)), (None, None))
    assert peer, "no solver gives our inputs"
    last = race(f"predictive step on limits, {m}x{p}", 3, replay, {fastest: peer}, ROUNDS, steps)
    assert np.array_equal(last, inputs[-1])


def test_a_long_schedule_beside_a_short_one(race):
    """Both ramp throughout. The long one has a point for each step, and far more to come."""
    steps, rig = 2000, wood_berry()
    readings, out = list(rig.readings(rig.tracking().step, steps)), np.empty(2)

    def following(points):
        controller, times = rig.tracking(), np.linspace(0, 1e6, points) * (rig.fit.dt or 1)
        controller.set_target(gl.Schedule(times, times / times[-1]))

        def replay():
            for y in readings:
                controller.step(y, out)
            return controller.u

        return replay

    assert following(1_000_000)() == pytest.approx(following(10)(), abs=1e-6)
    job = "predictive step, Wood-Berry, schedule of a million points"
    race(job, 1, following(1_000_000), {"ten points": following(10)}, ROUNDS, steps)

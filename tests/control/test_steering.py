"""The plan, the ranks of limits, and manual inputs."""

import copy

import numpy as np
import pytest
from scipy import optimize, signal

import gainloop as gl
from shared_files import shared_module
from unknown_plants import Process

LAWS = ["predictive", "gradient"]
GAIN = np.array([[0.8, 0.2], [0.25, 0.7]])
HEATERS = gl.Plant.from_lags(GAIN, [[30, 60], [60, 30]], delay=1, dt=2)


def heaters(law, target=(40, 35), **options):
    options = {"u_min": 0, "u_max": 100, "u0": 0, "noise": 0.05} | options
    return gl.Controller(HEATERS, None, gl.Quadratic(1, target), law=law, **options)


def at_rest(gain, offset, controller, steps=3000):
    """On a plant without lag."""
    for _ in range(steps):
        controller.step(gain @ controller.u + offset)
    return gain @ controller.u + offset


@pytest.mark.slow
def test_it_meets_the_shared_targets():
    for job in shared_module("control/jobs.py").GROUPS["steering"]:
        job()


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("steps", [1, 25])
def test_a_plan_comes_true_and_changes_nothing(law, steps):
    controller = heaters(law, y_max=[38, None])
    so_far = gl.simulate(HEATERS, controller, steps, delay=0)
    twin, plan = copy.copy(controller), controller.plan()
    run, same = (
        gl.simulate(HEATERS, c, 9000, x0=so_far.final_state, delay=0) for c in (controller, twin)
    )
    assert np.array_equal(run.u, same.u)
    assert plan.time[:2].tolist() == [0, 2] and np.array_equal(plan.u[0], so_far.u[-1])
    assert np.abs(plan.y[1:] - run.y[: len(plan.y) - 1]).max() < (
        0.2 if law == "predictive" else 0.8
    )
    assert plan.y_rest == pytest.approx(run.y[-1], abs=0.02)
    assert np.abs(plan.y[-1] - plan.y_rest).max() < 0.2


def test_a_plan_follows_the_schedules_to_their_end():
    controller = heaters("predictive")
    controller.set_target(gl.Schedule([0, 400, 900], [[0, 0], [40, 30], [20, 20]]))
    controller.step([0, 0])
    plan = controller.plan()
    assert plan.y[plan.time == 300] == pytest.approx(np.array([[30, 22.5]]), abs=0.2)
    assert plan.y_rest == pytest.approx([20, 20], abs=1e-6) and "target 20" in str(plan)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("seed", range(6))
def test_prices_are_finite_differences_of_an_independent_solver(law, seed):
    random = np.random.default_rng(seed)
    gain = np.eye(3) + 0.3 * random.normal(size=(3, 3))
    price, target = random.normal(size=3), 2 * random.normal(size=3)
    limits = {
        "u_min": -np.ones(3),
        "u_max": np.ones(3),
        "y_min": -0.8 * np.ones(3),
        "y_max": 0.7 * np.ones(3),
    }

    def least(u_min, u_max, y_min, y_max):
        return optimize.minimize(
            lambda u: (
                price @ u + np.sum((gain @ u - target) ** 2),
                price + 2 * gain.T @ (gain @ u - target),
            ),
            np.zeros(3),
            jac=True,
            method="SLSQP",
            bounds=optimize.Bounds(u_min, u_max),
            constraints=optimize.LinearConstraint(gain, y_min, y_max),
            options={"ftol": 1e-14},
        )

    plant = gl.Plant.from_lags(gain, 10, dt=1)
    controller = gl.Controller(
        plant, gl.Linear(price), gl.Quadratic(1, target), noise=0.01, law=law, **limits
    )
    controller.step(np.zeros(3))
    plan, best = controller.plan(), least(**limits)
    assert plan.u_rest == pytest.approx(best.x, abs=1e-5) and plan.limits
    prices = {(limit.name, int(limit.channel[1])): limit.price for limit in plan.limits}
    for name, k in [(name, k) for name in limits for k in range(3)]:
        roomier = limits | {name: limits[name] + 1e-4 * np.sign(limits[name]) * np.eye(3)[k]}
        saving = (best.fun - least(**roomier).fun) / 1e-4
        assert prices.get((name, k), 0) == pytest.approx(saving, rel=0.01, abs=1e-3)


def test_a_bare_gain_gives_only_the_values_at_rest():
    controller = gl.Controller(
        GAIN, gl.Linear([-1, 1]), u_min=0, u_max=100, y_max=[40, None], step_size=0.1
    )
    with pytest.raises(gl.GainloopError, match="Call `step` first"):
        controller.plan()
    controller.step([0, 0])
    plan = controller.plan()
    assert plan.u.shape == (0, 2) and plan.u_rest == pytest.approx([50, 0])
    assert "y0 rests on y_max 40; one unit more room saves 1.25" in str(plan)
    assert len(plan.plot().axes) == 4


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("seed", range(5))
def test_a_limit_gives_way_only_after_all_of_lower_rank(law, seed):
    """Against linear programmes, one for each rank. The units differ a millionfold."""
    random = np.random.default_rng(seed)
    units, ranks = 10 ** random.uniform(-3, 3, 4), random.permutation(4) + 1
    gain, low = random.normal(size=(4, 2)), random.uniform(0.3, 1, 4)
    plant = gl.Plant.from_lags(units[:, None] * gain, 5, dt=1)
    limits = {"u_min": -1, "u_max": 1, "y_min": units * low, "y_priority": ranks}
    controller = gl.Controller(plant, gl.Quadratic(1e-3), noise=1e-3 * units, law=law, **limits)
    reached = low.copy()
    for count, i in enumerate(order := np.argsort(ranks)):
        held = order[:count]
        most = optimize.linprog(-gain[i], -gain[held], 1e-9 - reached[held], bounds=(-1, 1))
        reached[i] = min(low[i], -most.fun)
    y = gl.simulate(plant, controller, 6000, delay=0).y[-1] / units
    assert np.minimum(y, low) == pytest.approx(reached, abs=2e-3)
    broken = {limit.channel for limit in controller.plan().limits if limit.is_broken}
    assert broken == {f"y{i}" for i in np.flatnonzero(reached < low - 1e-6)}


@pytest.mark.parametrize("unit", [1e-3, 1, 1e3])
def test_equal_ranks_share_by_size_whatever_the_units(unit):
    gain = np.array([[unit], [2]])
    limits = {"y_max": [0, None], "y_min": [None, 2], "y_priority": 1}
    controller = gl.Controller(gain, gl.Quadratic(1e-3), step_size=1, limit_rate=0.5, **limits)
    assert at_rest(gain, 0, controller, 200) == pytest.approx([unit / 2, 1], rel=1e-5)


@pytest.mark.parametrize("bad", [0, 1.5, [1, 2, 3], np.nan, "first"])
def test_bad_ranks_are_refused(bad):
    with pytest.raises(gl.GainloopError, match="y_priority"):
        heaters("gradient", y_priority=bad)


@pytest.mark.parametrize("law", LAWS)
def test_run_says_once_which_limit_is_broken(law):
    plant = gl.Plant.from_lags([[1], [1]], 10, dt=1)
    limits = {"u_min": -5, "u_max": 5, "y_max": [1, None], "y_min": [None, 2], "y_priority": [1, 2]}
    controller = gl.Controller(plant, gl.Quadratic(1e-3), noise=0.008, law=law, **limits)
    rig = Process([[([1], [10, 1], 0)]] * 2)
    with pytest.warns(gl.GainloopWarning, match="breaks y_min of 'y1'") as caught:
        gl.run(controller, rig.read, rig.write, safe_input=0, steps=500, clock=rig, end_safe=False)
    assert len(caught) == 1 and "y1 BREAKS y_min 2 by" in str(controller.plan())


@pytest.mark.parametrize("law", LAWS)
def test_the_others_work_around_a_manual_input_and_it_comes_back_without_a_bump(law):
    controller = heaters(law, du_max=20)
    run = gl.simulate(HEATERS, controller, 3000, delay=0)
    controller.set_manual("u1", 90)
    assert controller.manual_inputs == {"u1": 90}
    expected = np.linalg.lstsq(GAIN[:, :1], [40, 35] - 90 * GAIN[:, 1])[0].item()
    assert controller.plan().u_rest == pytest.approx([expected, 90], abs=0.02)
    before, run = run.u[-1, 1], gl.simulate(HEATERS, controller, 3000, x0=run.final_state, delay=0)
    assert run.u[:2, 1] == pytest.approx([before + 20, before + 40]) and (run.u[2:, 1] == 90).all()
    assert run.u[-1, 0] == pytest.approx(expected, abs=0.01)
    controller.set_auto(1)
    run = gl.simulate(HEATERS, controller, 3000, x0=run.final_state, delay=0)
    assert abs(run.u[0, 1] - 90) < 1.5 and run.y[-1] == pytest.approx([40, 35], abs=0.01)
    assert not controller.manual_inputs


@pytest.mark.parametrize("law", LAWS)
def test_with_every_input_in_manual_the_plan_advises(law):
    controller = heaters(law)
    controller.set_manual(0, 10), controller.set_manual(1)
    assert (gl.simulate(HEATERS, controller, 1000, delay=0).u == [10, 0]).all()
    plan = controller.plan()
    assert plan.y_rest == pytest.approx([40, 35], abs=1e-3) and str(plan).startswith("Advice")


@pytest.mark.parametrize("law", LAWS)
def test_a_manual_input_keeps_to_its_limits_whatever_happens(law):
    controller = heaters(law)
    for input_, value in ("u0", 101), ("u0", np.nan), ("fan", 1), (2, 1):
        with pytest.raises(gl.GainloopError, match=r"value|input"):
            controller.set_manual(input_, value)
    controller.set_manual("u0", 80)
    assert controller.step([np.nan, np.nan])[0] == 80
    controller.set_limits(u_max=60, y_max=50)
    controller.reset(5)
    assert controller.step([1, 1], elapsed=0.1)[0] == controller.step([1, 1], elapsed=0.1)[0] == 60


@pytest.mark.parametrize("law", LAWS)
def test_all_of_it_is_saved(law, tmp_path):
    controller = heaters(law, y_max=[10, None], y_min=[None, 30], y_priority=[2, 1])
    controller.set_manual(0, 5), controller.set_manual(1, 20)
    gl.simulate(HEATERS, controller, 20)
    controller.set_auto(1)
    controller.step([3, 4])
    controller.save(tmp_path / "c.json")
    loaded = gl.load(tmp_path / "c.json")
    assert str(loaded.plan()) == str(controller.plan()) and loaded.y_priority.tolist() == [2, 1]
    assert np.array_equal(*(gl.simulate(HEATERS, c, 300).u for c in (loaded, controller)))


@pytest.mark.parametrize("law", LAWS)
def test_a_learning_controller_plans_without_its_test_moves(law):
    controller = heaters(law, learn=True)
    gl.simulate(HEATERS, controller, 3000)
    plan = controller.plan()
    assert (
        plan.y_rest == pytest.approx([40, 35], abs=1e-3)
        and np.ptp(plan.u[-10:], axis=0).max() < 0.05
    )


def test_a_level_is_planned_to_its_target_with_the_input_that_balances_it():
    tank = gl.Plant([[1.0]], [[0.05]], [[1.0]], E=[[-0.05]], dt=1)
    controller = gl.Controller(
        tank, None, gl.Quadratic(1, 5), u_min=0, u_max=10, u0=3, noise=0.01, law="predictive"
    )
    gl.simulate(tank, controller, 200, w=3, delay=0)
    controller.set_target(8)
    plan = controller.plan()
    assert plan.y_rest == pytest.approx(8) and plan.u_rest == pytest.approx(3, abs=0.05)


@pytest.mark.parametrize("law", LAWS)
def test_inputs_that_are_free_to_fight_are_warned_of(law):
    def build(gain, input_cost=None, low=0):
        plant = gl.Plant.from_lags(gain, 20, dt=1)
        return gl.Controller(
            plant, input_cost, gl.Quadratic(1, 20), u_min=low, u_max=100, noise=0.1, law=law
        )

    with pytest.warns(gl.GainloopWarning, match="'u0' and 'u1' from working against"):
        build([[0.3, -0.2]])
    with pytest.warns(gl.GainloopWarning, match="working against"):
        build([[0.3, 0.2]], low=-100)
    for harmless in (
        build([[0.3, 0.2]]),
        build([[0.3, -0.2]], gl.Linear([0, 0.1])),
        build(GAIN * [1, -1]),
    ):
        assert not harmless.warnings


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(
    "band",
    [{"output_cost": gl.SoftLimits(20, 21, 1)}, {"y_min": 20, "y_max": 21}],
    ids=["soft", "hard"],
)
def test_a_band_is_defended_as_well_as_a_target(law, band):
    """A room with a radiator, under a daily swing outdoors that is measured."""
    A, B = [[-1 / 36, 1 / 36], [0, -1 / 3]], [[0, 1 / 36], [0.1, 0]]
    both = gl.Plant.from_system(signal.StateSpace(A, B, [[1, 0]], [[0, 0]]), 1)
    room = gl.Plant(both.A, both.B[:, :1], both.C, E=both.B[:, 1:], dt=1)
    u = gl.design_excitation(3000, [10, -1], [90, 11], hold=48, seed=0)
    y = both.respond(u) + np.random.default_rng(0).normal(0, 0.05, (3000, 1))
    fit = gl.estimate_gain(gl.Log(u[:, :1], y, 1, d=u[:, 1:]))
    outdoors, lowest = 5 + 6 * np.sin(np.arange(2000) * 2 * np.pi / 288), []
    for wish in {"output_cost": gl.Quadratic(1, 20)}, band:
        controller = gl.Controller(fit, u_min=0, u_max=100, u0=50, law=law, **wish)
        lowest.append(gl.simulate(room, controller, 2000, w=outdoors, delay=0).y[1000:].min())
    assert lowest[1] > lowest[0] - 0.1

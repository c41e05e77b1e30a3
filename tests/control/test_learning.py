"""Following the gain of a plant that is not the fitted one."""

import copy
import functools

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.signal import lfilter

import gainloop as gl
from reference import held, noisy, white
from shared_files import shared_module

pytestmark = pytest.mark.parametrize("law", ["gradient", "predictive"])
GAIN = np.array([[2.0, 0.5], [-0.4, 1.0]])
LAG = gl.Plant(0.7 * np.eye(2), 0.3 * GAIN, np.eye(2), E=0.3 * GAIN)
EXCITATION = held(1500, 2, 12)
FIT = gl.estimate_gain(EXCITATION, noisy(LAG.respond(EXCITATION), 0.01))
TRACKING = gl.Quadratic(1, [1, 0.5])


def learner(law, input_cost=None, output_cost=TRACKING, **options):
    settings = {"u0": 0, "u_min": -2, "u_max": 2, "learn": True} | options
    return gl.Controller(FIT, input_cost, output_cost, law=law, **settings)


def loop(controller, steps, settled, sense=lambda k, y: y, actuate=None):
    """The inputs and true outputs of a lag that tends to `settled(u)`."""
    acting = controller.u
    y, rows = settled(acting), []
    for k, noise in enumerate(0.005 * white(steps, 2)):
        u = controller.step(sense(k, y + noise), applied=acting if actuate else None)
        acting = actuate(k, u) if actuate else u
        y = 0.7 * y + 0.3 * settled(acting)
        rows.append((u, y))
    return map(np.array, zip(*rows, strict=True))


def curved(u):
    return GAIN @ u + [-0.5 * u[0] ** 2, 0.3 * u[0] * u[1]]


def test_it_finds_a_peak_where_the_gain_changes_sign(law):
    price = gl.Linear([-1, 0])
    controller = learner(law, gl.Quadratic([0, 0.5]), price, u_max=3)
    u, _ = loop(controller, 8000, curved)
    assert u[-2000:].mean(axis=0) == pytest.approx([2, 0.5], abs=0.1)
    assert controller.gain[0] == pytest.approx([0, 0.5], abs=0.15)


def test_every_limit_holds_while_it_probes(law):
    limits = {"u_max": [3, 0.4], "du_max": 0.02, "y_max": [None, 0.1]}
    u, y = loop(learner(law, None, gl.Linear([-1, 0]), **limits), 8000, curved)
    assert (u <= limits["u_max"]).all() and np.abs(np.diff(u, axis=0)).max() <= 0.02
    assert y[:, 1].max() < 0.115
    room = {"type": "ineq", "fun": lambda u: 0.1 - curved(u)[1]}
    best = minimize(lambda u: -curved(u)[0], [0, 0], bounds=[(-2, 3), (-2, 0.4)], constraints=room)
    assert y[-2000:, 0].mean() == pytest.approx(-best.fun, rel=0.01)


def test_a_test_move_is_the_given_share_of_the_range(law):
    u, _ = loop(learner(law, probe=[0.05, 0]), 2000, GAIN.dot)
    assert np.std(u[500:], axis=0) == pytest.approx([0.2, 0], abs=0.02)


def test_a_test_move_shrinks_with_the_range(law):
    controller = learner(law, probe=[0.05, 0], u_min=-10, u_max=10)
    controller.set_limits(u_min=-2, u_max=2)
    u, _ = loop(controller, 2000, GAIN.dot)
    assert np.std(u[500:], axis=0) == pytest.approx([0.2, 0], abs=0.02)


LOADS = {
    "none": lambda n: np.zeros((n, 2)),
    "steps": lambda n: 0.5 * held(n, 2, 317),
    "wandering": lambda n: lfilter([0.01], [1, -0.999], white(n, 2), axis=0),
    "periodic": lambda n: 0.4 * np.sin(np.arange(n)[:, None] / [7.0, 40.0]),
}


@pytest.mark.slow
@pytest.mark.parametrize("load", LOADS)
def test_a_million_steps_on_a_linear_plant_leave_the_gain_within_its_error_bars(law, load):
    controller, state = learner(law), None
    plant = gl.Plant(LAG.A, LAG.B, LAG.C, E=np.c_[LAG.E, 0.01 * np.eye(2)])
    for w in np.split(np.c_[LOADS[load](1_000_000), white(1_000_000, 2, seed=1)], 200):
        state = gl.simulate(plant, controller, len(w), w=w, x0=state, delay=0).final_state
        assert (np.abs(controller.gain - FIT.gain) <= 2 * FIT.stderr).all()
        assert not controller.mismatch


@pytest.mark.parametrize("fault", ["dead", "frozen", "stuck"])
def test_a_fault_teaches_it_nothing_false(law, fault):
    faults = {
        "dead": {"sense": lambda k, y: [y[0], np.nan] if k % 1000 > 200 else y},
        "frozen": {"sense": lambda k, y: [y[0], 0.5] if k > 500 else y},
        "stuck": {"actuate": lambda k, u: np.array([0.1, u[1]]) if k > 200 else u},
    }
    controller = learner(law, missing="predict")
    loop(controller, 6000, lambda u: GAIN @ u + 0.3, **faults[fault])
    assert np.array_equal(controller.gain, FIT.gain)


def test_it_learns_one_output_while_the_other_sensor_is_dead(law):
    controller = learner(law, missing="predict")
    loop(controller, 3000, (GAIN * [[1.5], [1]]).dot, lambda k, y: [y[0], np.nan])
    assert np.allclose(controller.gain, GAIN * [[1.5], [1]], atol=0.1)


def test_it_returns_to_the_fit_when_the_plant_does(law):
    controller = learner(law)
    loop(controller, 2000, (1.5 * GAIN).dot)
    assert np.allclose(controller.gain, 1.5 * GAIN, atol=0.1)
    loop(controller, 6000, GAIN.dot)
    assert np.array_equal(controller.gain, FIT.gain)


def test_what_was_learned_lasts_until_a_new_gain_is_set(law, tmp_path):
    controller = learner(law)
    loop(controller, 1003, curved)
    learned = controller.gain
    assert not np.allclose(learned, FIT.gain, atol=0.2)
    controller.save(tmp_path / "saved.json")
    twins = gl.load(tmp_path / "saved.json"), copy.copy(controller), copy.copy(controller)
    first, *others = (next(loop(twin, 500, curved)) for twin in twins)
    assert all(np.array_equal(first, other) for other in others)
    controller.set_limits(y_max=5)
    controller.set_costs(gl.Quadratic(0.1))
    controller.reset(0)
    assert np.array_equal(controller.gain, learned)
    controller.set_gain(GAIN)
    assert np.array_equal(controller.gain, GAIN)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"u_max": None}, "'u0' has no range"),
        ({"u_max": [2, 1e9]}, "'u1' has no range"),
        ({"learn": False, "probe": 0.02}, "learn=True"),
        ({"learn": "yes"}, "`learn`"),
        *[({"probe": probe}, "`probe`") for probe in (0, -0.01, 2, np.nan, [0.01] * 3)],
    ],
)
def test_bad_settings_are_refused(law, options, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        learner(law, **options)


def test_a_bare_matrix_cannot_learn(law):
    tuning = {"step_size": 0.1} if law == "gradient" else {"law": law}
    with pytest.raises(gl.GainloopError, match="bare"):
        gl.Controller(GAIN, None, TRACKING, u_min=0, u_max=1, learn=True, **tuning)


@functools.cache
def water_and_fit():
    pytest.importorskip("wntr")
    water = shared_module("control/plants.py").Water()
    return water, gl.estimate_gain(*water.log())


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize(("demand", "least"), [(0.6, 51.64), (0.8, 95.51), (1.15, 229.4)])
def test_the_pumps_come_near_the_least_power_that_a_search_finds(law, demand, least):
    (water, fit), outputs = water_and_fit(), []
    water.rng = np.random.default_rng(1)
    limits = {"u_min": 0.4, "u_max": 1.3, "y_min": [70] * 6 + [None]}
    controller = gl.Controller(fit, None, gl.Linear([0] * 6 + [1]), law=law, learn=True, **limits)
    for _ in range(1500):
        outputs.append(water(controller.u, demand))
        controller.step(water.noisy(outputs[-1]))
    y = np.array(outputs)
    assert y[-300:, 6].mean() < 1.025 * least and np.mean(y[:, :6].min(axis=1) < 69.5) < 0.01


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
# A slow fit, a log that ends too hot, and a fit where the plant is four times as quick.
@pytest.mark.parametrize(("seed", "flow"), [(16, 7), (29, 7), (11, 30)])
def test_the_reactor_comes_near_its_best_yield(law, seed, flow):
    reactor, states = shared_module("control/plants.py").Reactor(seed), []
    fit, price = gl.estimate_gain(*reactor.log(flow)), gl.Linear([-1, 0])
    controller = gl.Controller(fit, None, price, law=law, learn=True, **reactor.limits)
    for _ in range(8000):
        reactor.write(controller.step(reactor.read()))
        states.append(reactor.state[1:3].copy())
    product, temperature = np.array(states).T
    assert product[6500:].mean() > 1.04 and np.mean(temperature > 110.5) < 0.02

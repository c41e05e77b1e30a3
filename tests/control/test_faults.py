"""Dead sensors, and actuators that do not follow."""

import numpy as np
import pytest

import gainloop as gl
from reference import exact_fit, heaters, held, noisy, slow_plant, solve_qp, white

pytestmark = pytest.mark.parametrize("law", ["gradient", "predictive"])
HEATERS = heaters(2.0)
EXCITATION = 50 + 40 * held(3000, 2, 50)
FIT = gl.estimate_gain(gl.Log(EXCITATION, noisy(HEATERS.respond(EXCITATION), 0.005), 2.0))
TARGET = np.array([30.0, 25.0])


def heating(law, **options):
    settings = {"u0": 0, "u_min": 0, "u_max": 100, "missing": "predict"} | options
    return gl.Controller(FIT, None, gl.Quadratic(1, TARGET), law=law, **settings)


def loop(controller, steps, sense=None, actuate=None, plant=HEATERS, load=0.0):
    """The commands and the true outputs. Without `actuate`, no `applied` is passed."""
    x, acting, rows = np.zeros(len(plant.A)), np.zeros(plant.B.shape[1]), []
    for k in range(steps):
        y = plant.C @ x
        u = controller.step(sense(k, y) if sense else y, applied=acting if actuate else None)
        acting = actuate(k, u, acting) if actuate else u
        x = plant.A @ x + plant.B @ acting + load * plant.E.sum(axis=1)
        rows.append((u, y))
    return map(np.array, zip(*rows, strict=True))


def without(output, start=0, end=np.inf):
    return lambda k, y: np.where((np.arange(len(y)) == output) & (start <= k < end), np.nan, y)


def test_a_dead_sensor_is_named_and_the_others_are_still_controlled(law):
    controller = heating(law)
    _, y = loop(controller, 3000, without(1, start=100))
    assert (controller.status, controller.missing_outputs) == (gl.Status.DEGRADED, ["y1"])
    assert y[-1, 0] == pytest.approx(TARGET[0], abs=0.01)
    assert y[-1, 1] == pytest.approx(TARGET[1], abs=1)
    controller.step(y[-1])
    assert (controller.status, controller.missing_outputs) == (gl.Status.OK, [])


def test_a_sensor_that_never_read_is_replaced_by_the_fit(law):
    _, y = loop(heating(law), 3000, without(0))
    assert y[-1] == pytest.approx(TARGET, abs=0.3)


def test_a_sensor_that_returns_causes_no_bump(law):
    u, y = loop(heating(law), 4000, without(1, 2000, 3000), load=2.0)
    assert np.ptp(u[2000:], axis=0).max() < 0.05 and y[-1] == pytest.approx(TARGET, abs=1e-3)


def test_with_hold_or_before_any_reading_no_input_moves(law):
    holding = heating(law, missing="hold")
    holding.step([5, 5])
    for controller, y in (heating(law), [np.nan] * 2), (holding, [1, np.nan]):
        before = controller.u
        assert all(np.array_equal(controller.step(y), before) for _ in range(100))
        assert controller.status is gl.Status.BAD_MEASUREMENT


def test_losing_every_sensor_during_a_move_does_not_overheat(law):
    controller = heating(law)
    u, y = loop(controller, 1000, lambda k, y: y if k < 3 else np.nan * y)
    assert controller.status is gl.Status.BAD_MEASUREMENT and (y.max(axis=0) < TARGET + 1).all()
    if law == "predictive":
        assert u[2].max() == 100 and y[-1] == pytest.approx(TARGET, abs=0.5)
    else:
        assert (u[2:] == u[2]).all()


def test_two_sensors_that_report_in_turn_control_both_zones(law):
    _, y = loop(heating(law), 3000, lambda k, y: without(k % 2)(k, y), load=3.0)
    assert y[-1] == pytest.approx(TARGET, abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_random_plants_come_to_rest_with_a_dead_sensor(law, seed):
    m, p = 1 + seed % 3, 2 + seed % 2
    plant = slow_plant(m, p, seed, slowest=15)
    costs = gl.Quadratic(0.01), gl.Quadratic(1, plant.gain.sum(axis=1))
    controller = gl.Controller(exact_fit(plant), *costs, law=law, missing="predict", u0=0)
    stronger = gl.Plant(plant.A, 1.4 * plant.B, plant.C, E=plant.E)
    u, _ = loop(controller, 6000, without(seed % p, 20), plant=stronger, load=0.1)
    assert np.ptp(u[-500:], axis=0).max() < 1e-3


def in_manual(value, start, end=np.inf):
    return lambda k, u, _: np.r_[value, u[1:]] if start <= k < end else u


def test_the_others_take_over_from_a_stuck_actuator(law):
    plant = slow_plant(3, 2, seed=3, slowest=10)
    G, target = plant.gain, np.array([1.0, -1.0])
    costs = gl.Quadratic(0.05), gl.Quadratic(1, target)
    controller = gl.Controller(exact_fit(plant), *costs, law=law, u0=0, u_min=-3, u_max=3)
    u, _ = loop(controller, 5000, actuate=in_manual(1.7, 500), plant=plant)
    best = solve_qp(G.T @ G + 0.05 * np.eye(3), -G.T @ target, [1.7, -3, -3], [1.7, 3, 3])
    assert u[-1, 1:] == pytest.approx(best[1:], abs=1e-3)
    assert (controller.status, controller.stuck_inputs) == (gl.Status.DEGRADED, ["u0"])


@pytest.mark.parametrize("manual", [0, 20])
def test_a_heater_handed_back_from_manual_has_not_wound_up(law, manual):
    controller = heating(law, u_max=None)
    _, y = loop(controller, 4500, actuate=in_manual(manual, 0, 1500))
    assert y[:, 0].max() < 1.15 * TARGET[0] and y[-1] == pytest.approx(TARGET, abs=0.01)
    assert controller.stuck_inputs == []


NOISE = white(4000, 2)
IMPERFECT = {
    "rounds to 1": lambda k, u, _: u.round(),
    "rounds to 10": lambda k, u, _: u.round(-1),
    "lags": lambda k, u, before: before + 0.1 * (u - before),
    "slews": lambda k, u, before: before + np.clip(u - before, -0.5, 0.5),
    "trembles": lambda k, u, _: u + 0.3 * NOISE[k],
    "adds 4": lambda k, u, _: u + 4,
    "takes 20": lambda k, u, _: u - 20,
    "gives a tenth more": lambda k, u, _: 1.1 * u,
    "gives a fifth less, and trembles": lambda k, u, _: 0.8 * u + 0.1 * NOISE[k],
    "lags, and adds 4": lambda k, u, before: before + 0.2 * (u + 4 - before),
}


@pytest.mark.parametrize("kind", IMPERFECT)
def test_an_actuator_that_moves_with_its_command_is_not_stuck(law, kind):
    controller = heating(law)

    def actuate(*arguments):
        assert controller.stuck_inputs == []
        return IMPERFECT[kind](*arguments)

    _, y = loop(controller, 4000, actuate=actuate)
    assert y[-2000:].mean(axis=0) == pytest.approx(TARGET, abs=0.2)


@pytest.mark.parametrize("offset", [-8, -4, 4, 8])
@pytest.mark.parametrize("manual", [None, 20, 60])
def test_an_offset_that_appears_at_rest_or_after_manual_is_not_walked_away(law, offset, manual):
    def actuate(k, u, _):
        u = u + offset * (k >= 1500) + 0.1 * NOISE[k]
        return np.r_[manual, u[1:]] if manual and 1400 <= k < 1500 else u

    controller = heating(law)
    _, y = loop(controller, 4000, actuate=actuate)
    assert y[-500:] == pytest.approx(np.tile(TARGET, (500, 1)), abs=0.2)
    assert y[2000:].max() < TARGET[0] + 4 and controller.stuck_inputs == []


def test_an_actuator_with_an_offset_can_still_be_found_stuck(law):
    controller = heating(law)
    loop(controller, 2000, actuate=lambda k, u, _: in_manual(20, 1500)(k, u + 4, _))
    assert controller.stuck_inputs == ["u0"]


def test_an_actuator_that_follows_changes_nothing(law):
    told, _ = loop(heating(law), 300, actuate=lambda k, u, _: u)
    assert told == pytest.approx(next(loop(heating(law), 300)), abs=1e-9)

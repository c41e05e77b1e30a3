import threading

import numpy as np
import pandas as pd
import pytest

import gainloop as gl
from reference import exact_fit, heaters, white


def simple(**options):
    return gl.Controller(
        [[1, 0.5], [0.2, 1]], gl.Quadratic(0.1), gl.Quadratic(1, [1, 2]), step_size=0.1, **options
    )


def limited():
    return gl.Controller(
        exact_fit(heaters()), None, gl.Quadratic(1, [3, 2]), u_min=0, u_max=9, du_max=0.5, y_max=2.5
    )


@pytest.mark.parametrize(("m", "p"), [(1, 1), (2, 2), (7, 3), (10, 20), (17, 5), (100, 200)])
@pytest.mark.parametrize("dense", [False, True])
def test_step_is_the_papers_law(m, p, dense):
    G, target, price, u = white(p, m), white(1, p, 1)[0], white(1, m, 2)[0], white(1, m, 3)[0]
    Wu, Wy = (
        white(n, n, 4) @ white(n, n, 4).T / n if dense else np.diag(1.0 + np.arange(n))
        for n in (m, p)
    )
    costs = (gl.Quadratic(W if dense else np.diag(W), t) for W, t in ((Wu, 0), (Wy, target)))
    controller = gl.Controller(G, next(costs) + gl.Linear(price), next(costs), step_size=1e-4, u0=u)
    for y in white(20, p, 5):
        u = u - 1e-4 * (2 * Wu @ u + price + G.T @ (2 * Wy @ (y - target)))
        assert np.allclose(controller.step(y), u, rtol=0, atol=1e-13)
    assert controller.status is gl.Status.OK


def test_hinges_follow_their_gradient_under_a_step_size():
    phi, psi, G = gl.SoftLimits(-0.1, 0.1, 2), gl.Huber(1, 1, 0.3) + gl.Quadratic(0.5), white(3, 2)
    controller, u = gl.Controller(G, phi, psi, step_size=0.05, u_max=0.3, du_max=0.2), np.zeros(2)
    for y in white(50, 3):
        u = np.minimum(
            u + np.clip(-0.05 * (phi.gradient(u) + G.T @ psi.gradient(y)), -0.2, 0.2), 0.3
        )
        assert np.allclose(controller.step(y), u, rtol=0, atol=1e-14)


def test_any_kind_of_measurement_gives_the_same_input():
    expected = simple().step(np.array([3.0, 4.0]))
    read_only = np.broadcast_to([3.0, 4.0], 2)
    arrays = (
        np.array([3, 4]),
        np.float32([3, 4]),
        np.array([4.0, 0, 3])[::-2],
        np.array([3, 4], ">f8"),
    )
    for y in ([3, 4.0], (3, 4), read_only, pd.Series([3, 4]), [np.float32(3), np.int8(4)], *arrays):
        assert np.array_equal(simple().step(y=y), expected)


def test_results_alias_nothing_and_out_is_filled():
    controller, twin = simple(), simple()
    first = controller.step([0, 0])
    first[:] = controller.u[:] = 99
    twin.step([0, 0])
    out = np.zeros(4)[::2]
    assert controller.step(out, out=out) is out
    assert np.array_equal(out, twin.step([0, 0]))


@pytest.mark.parametrize(
    ("y", "out"),
    [
        *(
            ([1, 2], out)
            for out in (
                np.zeros(3),
                np.zeros(2, "f4"),
                [0.0, 0.0],
                np.broadcast_to(0.0, 2),
                np.zeros((2, 1)),
                5,
            )
        ),
        *(
            (y, None)
            for y in ([1], [1, 2, 3], 1.0, [[1, 2]], "ab", None, [1j, 2], {1: 2}, [10**400, 1])
        ),
    ],
)
def test_a_bad_argument_raises_and_changes_nothing(y, out):
    controller = simple(u0=1)
    with pytest.raises(gl.GainloopError):
        controller.step(y, out)
    assert np.array_equal(controller.step([1, 2]), simple(u0=1).step([1, 2]))


def test_step_checks_its_signature():
    for arguments, options in (
        ((), {}),
        ((1, 2, 3), {}),
        (([1, 2],), {"y": 1}),
        (([1, 2],), {"x": 1}),
    ):
        with pytest.raises(TypeError):
            simple().step(*arguments, **options)


@pytest.mark.parametrize("make", [simple, limited])
@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf, 1e308, -1e200, None])
def test_a_bad_measurement_holds_the_input_and_the_next_carries_on(make, bad):
    controller, twin = make(), make()
    held = controller.step([1, 1])
    twin.step([1, 1])
    assert np.array_equal(controller.step([0, bad]), held)
    assert controller.status is gl.Status.BAD_MEASUREMENT
    assert np.array_equal(controller.step([2, 1]), twin.step([2, 1]))
    assert controller.status is twin.status


def test_wild_measurements_never_break_a_limit():
    controller = limited()
    last, random = controller.u, np.random.default_rng(0)
    for y in white(3000, 2) * 10 ** random.uniform(-300, 300, (3000, 2)):
        u = controller.step(y)
        assert (u >= 0).all() and (u <= 9).all() and (np.abs(u - last) <= 0.5).all()
        last = u
    assert gl.simulate(heaters(), controller, 4000).tracking_error[-1] < 1e-6


def test_an_exception_in_a_custom_cost_reaches_the_caller_and_changes_nothing():
    def gradient(z):
        return 2 * z + 0 * (1 // int(z[0]))

    controller = gl.Controller(
        [[1.0]], None, gl.Custom(np.square, gradient, 2), step_size=0.1, u0=1
    )
    with pytest.raises(ZeroDivisionError):
        controller.step([0])
    with pytest.raises(ZeroDivisionError):
        gl.simulate(gl.Plant(0.5, 0.5, 1), controller, 5)
    assert controller.step([2]) == pytest.approx(0.6)


def test_a_custom_cost_cannot_pull_the_controller_from_under_itself():
    cost = gl.Custom(np.square, lambda z: controller.set_costs(None, gl.Quadratic(1)), 2)
    controller = gl.Controller([[1.0]], None, cost, step_size=0.1)
    with pytest.raises(gl.GainloopError, match="busy"):
        controller.step([1])


def test_threads_that_share_a_controller_get_an_answer_or_an_error():
    controller, plant, answers, errors = limited(), heaters(), [], []

    def repeat(action, times):
        for _ in range(times):
            try:
                action()
            except gl.GainloopError as error:
                errors.append(str(error))

    jobs = [
        (lambda: answers.append(controller.step(np.float32([1, 2]))), 3000),
        (lambda: answers.append(gl.simulate(plant, controller, 2000).u[-1]), 20),
        (lambda: controller.set_costs(gl.Huber(0.01)), 20),
    ]
    threads = [threading.Thread(target=repeat, args=job) for job in jobs]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert all("busy" in error for error in errors)
    assert np.min(answers) >= 0 and np.max(answers) <= 9


def test_a_subclass_can_wrap_step():
    class Doubled(gl.Controller):
        def step(self, y, out=None):
            return 2 * super().step(y, out)

    assert Doubled([[1]], None, gl.Quadratic(1), step_size=0.25).step(1) == -1


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"step_size": None}, "bare gain matrix"),
        ({"step_size": -1}, "above zero"),
        ({"step_size": 1e308}, "too extreme"),
        ({"speed": 0.5}, "speed"),
        ({"u_min": 2, "u_max": [3, 1]}, "channel 1"),
        ({"y_min": 2, "y_max": 1}, "y_min"),
        ({"du_max": -1}, "negative"),
        ({"u_max": [1, 2, 3]}, "3 values for 2"),
        ({"u0": np.nan}, "finite"),
        ({"limit_rate": 2}, "at most 1"),
        ({"output_cost": 1.0}, "must be a cost"),
        ({"output_cost": None}, "nothing to minimise"),
        ({"input_cost": gl.Linear([1, 2, 3])}, "3 channels"),
    ],
)
def test_bad_settings_name_their_cause(options, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Controller(
            10 * np.eye(2), **{"output_cost": gl.Quadratic(1), "step_size": 0.1} | options
        )


@pytest.mark.parametrize("side", ["input_cost", "output_cost"])
def test_a_gradient_that_is_not_finite_is_blamed_on_its_cost(side):
    cost = gl.Custom(np.square, lambda z: z * np.nan, 2)
    controller = gl.Controller([[1.0]], **{side: cost}, step_size=0.1, u0=1)
    with pytest.warns(gl.GainloopWarning, match="`gradient` of a Custom cost"):
        assert controller.step([0]) == 1
        run = gl.simulate(gl.Plant(0.5, 0.5, 1), controller, 5)
    assert controller.status is gl.Status.BAD_COST
    assert ["Custom cost" in warning for warning in run.warnings] == [True]

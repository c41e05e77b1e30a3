"""What `run` and `record` do about faults of the plant."""

import contextlib
import warnings

import numpy as np
import pytest

import gainloop as gl
from reference import held, noisy, white
from rig import Rig

LOG = Rig().record(50 + 50 * held(600, 1, 20))
FIT = gl.estimate_gain(gl.Log(LOG.u, noisy(LOG.y, 0.005), LOG.dt, "heat", "T"))
LAWS = pytest.mark.parametrize("law", ["gradient", "predictive"])


def holding(target, **options):
    settings = {"u0": 0, "u_min": 0, "u_max": 100} | options
    return gl.Controller(FIT, None, gl.Quadratic(1, target), **settings)


def run(controller, rig, read=None, **options):
    return gl.run(controller, read or rig.read, rig.write, safe_input=0, clock=rig, **options)


def messages_of(controller, rig, read, steps=1500, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        run(controller, rig, read, steps=steps, **options)
    return [str(warning.message) for warning in caught]


def test_a_reading_outside_the_range_writes_the_safe_input_at_once():
    rig = Rig(faults={3: 99.0})
    with pytest.raises(gl.GainloopError, match="read 99") as error:
        rig.record(np.ones(9), abort_outside=(None, 50), ramp=0.1, end_safe=False)
    assert rig.writes == [1, 1, 1, -7] and error.value.log.history.y[-1] == 99


@pytest.mark.filterwarnings("ignore:No good reading")
def test_only_so_many_lost_readings_in_a_row_end_the_loop():
    rig = Rig(faults=dict.fromkeys([1, 2, 4, 5, 6], np.nan))
    with pytest.raises(gl.GainloopError, match="max_missing"):
        run(holding(50), rig, max_missing=3)
    assert len(rig.reads) == 7 and rig.writes[-1] == 0


@pytest.mark.parametrize(("missing", "said"), [("predict", "by its model"), ("hold", "is held")])
def test_the_warning_says_what_the_predictive_law_does_without_readings(missing, said):
    rig, controller = Rig(faults={3: None}), holding(50, law="predictive", missing=missing)
    assert said in messages_of(controller, rig, rig.read, steps=5)[0]


@pytest.mark.parametrize(
    "options",
    [
        {"abort_outside": 5},
        {"abort_outside": (2, 1)},
        {"abort_outside": ([0, 0], None)},
        {"abort_outside": (np.nan, 1)},
        {"max_missing": 0},
        {"ramp": 0},
        {"ramp": [1, 1]},
        {"read_applied": 3},
    ],
)
def test_a_bad_guard_is_refused_before_anything_is_written(options):
    rig = Rig()
    with pytest.raises(gl.GainloopError, match=next(iter(options))):
        run(holding(50), rig, steps=3, **options)
    assert rig.writes == []


@pytest.mark.parametrize("faults", [{}, {2: OSError()}, {2: KeyboardInterrupt()}])
def test_the_ramp_moves_once_a_period_to_the_safe_input(faults):
    rig, times = Rig(faults=faults), []

    def write(u):
        rig.write(u)
        times.append(rig.now)

    u = [8] * (2 + len(faults))
    with pytest.raises(type(faults[2])) if faults else contextlib.nullcontext():
        gl.record(u, rig.read, write, period=0.5, safe_input=0, ramp=0.1, clock=rig)
    assert rig.writes == pytest.approx([8, *np.linspace(8, 0, 81)])
    assert np.diff(times) == pytest.approx(0.5)


@LAWS
def test_a_loaded_controller_restarts_within_its_rate_limit(law, tmp_path):
    controller, rig = holding(160, du_max=1, law=law), Rig()
    run(controller, rig, steps=600, end_safe=False)
    controller.save(tmp_path / "saved.json")
    run(controller, rig, steps=1)
    assert rig.writes[-2] == pytest.approx(80, abs=1)
    for start, options in (0, {}), (30, {"read_applied": lambda: 30}):
        rig = Rig()
        run(gl.load(tmp_path / "saved.json"), rig, steps=3, end_safe=False, **options)
        assert np.abs(np.diff([start, *rig.writes])).max() <= 1


@LAWS
@pytest.mark.parametrize("falls_at", [0, 400])
def test_a_probe_that_has_fallen_off_is_reported_once(law, falls_at):
    rig, noise = Rig(), iter(0.3 * white(2000, 1))

    def read():
        y = rig.read()
        return next(noise) + (y if len(rig.reads) <= falls_at else 0)

    (message,) = messages_of(holding(95, law=law, noise=0.3), rig, read)
    assert "'T' has not answered" in message and "'heat'" in message


@LAWS
def test_a_frozen_reading_is_reported(law):
    rig = Rig(faults=dict.fromkeys(range(300, 2000), 90.0))
    (message,) = messages_of(holding(95, law=law), rig, rig.read)
    assert "exactly the same" in message


@LAWS
@pytest.mark.parametrize("target", [-50, 0, 95, 500])
@pytest.mark.parametrize("resolution", [1e-9, 2])
def test_a_sound_plant_raises_no_warning_even_if_the_target_is_out_of_reach(
    law, target, resolution
):
    rig = Rig()

    def read():
        return resolution * round(rig.read() / resolution)

    assert messages_of(holding(target, law=law, noise=resolution), rig, read) == []


@LAWS
def test_a_stuck_actuator_is_reported_once(law):
    rig = Rig()
    rig.write = lambda u: None
    (message,) = messages_of(holding(95, law=law), rig, rig.read, read_applied=lambda: 0)
    assert "'heat' does not follow" in message


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("dead", [range(3, 6), range(10)])
def test_the_history_keeps_every_step_and_the_plot_marks_the_degraded_ones(dead):
    fit = gl.estimate_gain(gl.Log(LOG.u, LOG.y * [1, 2], LOG.dt))
    controller, rig = gl.Controller(fit, None, gl.Quadratic(1, [1, 2]), missing="predict"), Rig()

    def read():
        if len(rig.reads) == 8:
            controller.set_target([3, 6])
        return [np.nan if len(rig.reads) in dead else 1, rig.read()]

    log = run(controller, rig, read, steps=10)
    history, is_dead = log.history, [k in dead for k in range(10)]
    assert np.isnan(history.y[:, 0]).tolist() == is_dead
    assert (history.status == gl.Status.DEGRADED).tolist() == is_dead
    assert history.target[:, 1].tolist() == [2] * 8 + [6] * 2
    assert history.u[:, 0].tolist() == rig.writes[:-1]
    (stretch,) = log.plot().axes[0].collections[0].get_paths()
    assert stretch.get_extents().intervalx == pytest.approx([dead.start / 2, dead.stop / 2])


def test_an_excitation_respects_a_rate_from_the_present_input():
    u = gl.design_excitation(2000, [0, 5], [10, 6], hold=100, du_max=[0.2, 0.05], u0=[3, 5], seed=0)
    assert (np.abs(np.diff([[3, 5], *u], axis=0)) <= np.array([0.2, 0.05]) + 1e-12).all()
    assert (np.ptp(u, axis=0) > [8, 0.8]).all()

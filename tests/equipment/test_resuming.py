"""A restart from a checkpoint, on a plant that has or has not kept its input."""

import functools

import numpy as np
import pytest

import gainloop as gl

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
GAIN, LAGS, DELAY, NOISE = np.array([[0.8, 0.3], [0.2, 0.7]]), np.array([30, 45]), 5, 0.05


class Zones:
    """Two heated zones with a dead time, and their own clock."""

    def __init__(self, seed=0):
        self.now, self.y, self.u = 0.0, np.zeros(2), np.zeros(2)
        self.pipe, self.random = [self.u] * DELAY, np.random.default_rng(seed)

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        for _ in range(int(self.now + seconds + 1e-6) - int(self.now + 1e-6)):
            self.pipe.append(self.u)
            self.y = self.y + (GAIN @ self.pipe.pop(0) - self.y) / LAGS
        self.now += seconds

    def read(self):
        return 20 + self.y + NOISE * self.random.normal(size=2)

    def write(self, u):
        self.u = np.array(u)

    def run(self, controller, **options):
        return gl.run(controller, self.read, self.write, safe_input=0, clock=self, **options)


@functools.cache
def fit():
    rig, levels = Zones(), np.random.default_rng(0).uniform(0, 100, (40, 2)).repeat(50, axis=0)
    return gl.estimate_gain(
        gl.record(levels, rig.read, rig.write, period=1, safe_input=0, clock=rig)
    )


def killed(law, rig, path, target=(76, 62), steps_later=0):
    """Saves at rest on one target, or so many steps after it has changed to another."""
    controller = gl.Controller(fit(), None, gl.Quadratic(1, [76, 62]), law=law, u_min=0, u_max=100)
    rig.run(controller, steps=3000, end_safe=False)
    controller.set_target(target)
    if steps_later:
        rig.run(controller, steps=steps_later, end_safe=False)
    controller.save(path)


def restarted(rig, path, steps):
    """With a new `write`, as in a new process."""
    options = {"safe_input": 0, "clock": rig, "steps": steps, "checkpoint": path}
    return gl.run(gl.load(path), rig.read, lambda u: rig.write(u), **options)


def has_guessed(log):
    return any("Since the checkpoint" in each for each in log.warnings)


@pytest.mark.parametrize("law", ["predictive", "gradient"])
@pytest.mark.parametrize("seconds_off", [3, 8, 15, 40, 600])
def test_a_plant_that_was_switched_off_meanwhile_is_not_overheated(law, seconds_off, tmp_path):
    rig = Zones()
    killed(law, rig, tmp_path / "c.json")
    rig.write([0, 0])
    rig.sleep(seconds_off)
    log = restarted(rig, tmp_path / "c.json", 3000)
    assert (log.y.max(axis=0) < [79, 65]).all() and log.y[-1] == pytest.approx([76, 62], abs=0.5)
    assert has_guessed(log) or seconds_off < 15


@pytest.mark.parametrize("law", ["predictive", "gradient"])
@pytest.mark.parametrize("seed", range(12))
def test_a_plant_that_kept_its_input_resumes_also_on_the_way_to_a_target(law, seed, tmp_path):
    rig, random = Zones(seed), np.random.default_rng(seed)
    target = 20 + GAIN @ random.uniform(5, 95, 2)
    killed(law, rig, tmp_path / "c.json", target, int(random.integers(1, 80)))
    rig.sleep(random.choice([2, 20, 200]))
    assert not has_guessed(restarted(rig, tmp_path / "c.json", 5))


def test_a_checkpoint_replaces_nothing_but_a_controller(tmp_path):
    rig, log, estimate = Zones(), tmp_path / "log.csv", tmp_path / "fit.json"
    controller = gl.Controller(fit(), None, gl.Quadratic(1, 50))
    with pytest.raises(gl.GainloopError, match="a name of its own"):
        rig.run(controller, steps=3, path=log, checkpoint=log)
    rig.run(controller, steps=3, path=log)
    fit().save(estimate)
    for path in log, estimate:
        before = path.read_bytes()
        with pytest.raises(gl.GainloopError, match="not a saved controller"):
            rig.run(controller, steps=3, checkpoint=path)
        assert path.read_bytes() == before
    with pytest.raises(gl.GainloopError, match="open it with `read_log`"):
        gl.load(log)
    with pytest.raises(gl.GainloopError, match="`checkpoint` must be a file name"):
        rig.run(controller, steps=3, checkpoint=True)


def test_a_reading_of_the_wrong_length_is_blamed_on_read():
    rig, controller = Zones(), gl.Controller(fit(), None, gl.Quadratic(1, 50))
    with pytest.raises(gl.GainloopError, match=r"`read\(\)` has shape \(1,\)"):
        gl.run(controller, lambda: 20.0, rig.write, safe_input=0, clock=rig, steps=3)


def test_a_controller_without_feedback_says_so():
    assert "no feedback" in str(gl.Controller(fit(), gl.Quadratic(1, 50)))
    assert "no feedback" not in str(gl.Controller(fit(), gl.Quadratic(1, 50), y_max=60))

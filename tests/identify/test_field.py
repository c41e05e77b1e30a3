"""Logs as people really have them, and the findings about them."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

import gainloop as gl
from gainloop._cli import main
from reference import codes, held, lag, noisy, white
from shared_files import shared

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


def covers(fit, truth, deviations=3):
    return (np.abs(fit.gain - truth) < deviations * fit.stderr).all()


def field(name, inputs, outputs, **options):
    return gl.estimate_gain(gl.read_log(shared(f"field/{name}.csv"), inputs, outputs, **options))


@pytest.mark.parametrize(("name", "truth"), [("holding", 20), ("from_cold", 6)])
def test_a_thermostats_rule_is_not_taken_for_the_room(name, truth):
    fit = field(f"thermostat_{name}", "heater", "temp")
    assert "no_excitation" in codes(fit) and covers(fit, truth, 2)


@pytest.mark.parametrize(
    ("name", "inputs", "output", "truth", "within"),
    [
        ("wall_flux", ["outside", "inside"], "flux", [-0.3, 0.3], 0.08),
        ("smooth_step", "CV", "PV", [-3], 0.1),
        ("held_readings", "CV", "PV", [2], 0.03),
    ],
)
def test_field_logs_give_their_gain(name, inputs, output, truth, within):
    fit = field(name, inputs, output)
    assert fit.gain[0] == pytest.approx(truth, abs=within) and fit.stderr.max() < 0.2
    assert codes(fit) <= {"too_short"} and fit.settling_time < np.inf


def regulated(seed, law):
    """A room of gain 10 at a fixed set point, with a coarse sensor."""
    random, (u, y) = np.random.default_rng(seed), np.zeros((2, 2000))
    step, room, push = random.choice([0.1, 0.5]), 5.0, 5 * lag(white(2000, 1, seed), 200)[:, 0]
    for k in range(2000):
        y[k] = step * np.round((room + push[k] + 0.02 * random.normal()) / step)
        u[k] = law(5 - y[k], u[k - 1])
        room += (10 * u[max(k - 2, 0)] - room) / 80
    return u, y


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    "law",
    [
        lambda error, _: error > 0,
        lambda error, last: error > 0.3 or (last and error > -0.3),
        lambda error, _: 0.5 + 0.3 * error,
    ],
    ids=["on-off", "hysteresis", "proportional"],
)
def test_feedback_without_excitation_is_named(law, seed):
    assert codes(gl.estimate_gain(*regulated(seed, law))) & {"no_excitation", "controller_fitted"}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("feedthrough", [0, 1])
def test_an_open_loop_on_off_input_is_no_thermostat(feedthrough, seed):
    u = np.sign(held(1500, 1, 8, seed))
    fit = gl.estimate_gain(u, noisy(lag(u, 20) + feedthrough * u, 0.02, seed))
    assert not codes(fit) and covers(fit, 1 + feedthrough, 4)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("curve", [np.exp, lambda x: np.tanh(3 * x), lambda x: x.clip(-1, 0.2)])
def test_a_gain_that_depends_on_the_level_is_named(curve, seed):
    u = held(1500, 2, 50, seed)
    for y in lag(curve(u[:, :1]), 12), curve(lag(u[:, :1], 12)):
        fit = gl.estimate_gain(u, noisy(y + 0.3 * lag(u[:, 1:], 5), 0.02, seed))
        assert [(each.code, each.channels) for each in fit.findings] == [("curved", ("u0", "y0"))]


def test_the_gains_at_both_ends_are_given():
    u = 50 + 50 * held(1500, 1, 50)
    (found,) = gl.estimate_gain(u, noisy(lag(3 * u - 0.02 * u**2, 10), 0.01)).findings
    words = found.message.replace(". ", " ").split("about ")[1].split()
    for gain, level in (words[0], words[2]), (words[4], words[6]):
        assert float(gain) == pytest.approx(3 - 0.04 * float(level), abs=0.3)


@pytest.mark.parametrize("seed", range(4))
def test_feedthrough_is_found_under_smooth_inputs(seed):
    u = np.sin(np.arange(2000)[:, None] / 4) + 6 * lag(lag(white(2000, 1, seed), 8), 3)
    fit = gl.estimate_gain(u, u - lag(u, 9, 0.7) + 0.02 * white(2000, 1, seed + 9))
    assert fit.feedthrough and not codes(fit) and covers(fit, 0.3, 4) and fit.stderr < 0.02


@pytest.mark.parametrize("seed", range(4))
def test_a_sensor_that_is_updated_now_and_then_has_no_spikes(seed):
    rows = np.arange(3000)
    u, updates = 10.0 * (rows >= 100), np.random.default_rng(seed).random(3000) < 0.1
    noise = 0.3 * white(3000, 1, seed)[np.maximum.accumulate(rows * updates), 0]
    y = np.round(lag(u, 300, 2) + noise, 2)
    assert not codes(fit := gl.estimate_gain(u, y)) and covers(fit, 2, 4)
    y[1500] += 30
    assert codes(gl.estimate_gain(u, y)) == {"spike"}


def test_a_step_before_the_first_row_needs_the_earlier_inputs(tmp_path, capsys):
    u = np.full((600, 1), 50.0)
    y = 20 + lag(u, 80, 0.6) + 0.1 * white(600, 1)
    np.savetxt(path := tmp_path / "log.csv", np.c_[u, y], delimiter=",", header="Q,T", comments="")
    with pytest.raises(gl.GainloopError, match="--inputs-before"):
        gl.estimate_gain(gl.read_log(path, "Q", "T"))
    with pytest.raises(gl.GainloopError, match="inputs_before"):
        gl.read_log(path, "Q", "T", inputs_before=[0, 0])
    main(["fit", str(path), "--inputs", "Q", "--outputs", "T", "--inputs-before", "0", "--json"])
    assert json.loads(capsys.readouterr().out)["gain"] == [[pytest.approx(0.6, abs=0.01)]]
    assert covers(gl.estimate_gain(gl.Log(u, y, inputs_before=20)), 1, 4)


@pytest.mark.parametrize(("samples", "seed"), [*((2000, seed) for seed in range(8)), (300_000, 0)])
def test_a_faint_integrator_is_named(samples, seed):
    u = held(samples, 1, 40, seed)
    y = lag(u, 15) + 0.02 * white(samples, 1, seed + 5)
    assert not codes(gl.estimate_gain(u, y))
    creeping = gl.estimate_gain(u, y + 0.6 * np.cumsum(u, axis=0) / samples)
    assert codes(creeping) & {"creeps", "too_short"}


@pytest.mark.slow
def test_error_bars_hold_a_mode_as_slow_as_the_log_is_long():
    covered = []
    for seed in range(30):
        u = held(8000, 1, 40, seed)
        y = lag(u, 15) + lag(u, 2000, 0.8) + 0.02 * white(8000, 1, seed + 50)
        covered.append(covers(gl.estimate_gain(u[6000:], y[6000:]), 1.8, 1.96))
    assert np.mean(covered) >= 0.88


@pytest.mark.slow
def test_error_bars_allow_for_a_move_under_way_before_an_early_step():
    covered, time = [], np.arange(600)[:, None]
    for seed in range(60):
        rest, samples, left = np.random.default_rng(seed).uniform([3, 15, -1], [40, 60, 1])
        u = 1.0 * (time >= rest)
        y = lag(u, samples, 2) + left * np.exp(-time / samples) + 0.02 * white(600, 1, seed)
        covered.append(covers(gl.estimate_gain(u, y), 2, 1.96))
    assert np.mean(covered) >= 0.88


def test_findings_are_saved_and_printed_as_data(tmp_path, capsys):
    u = held(300, 1, 50)
    table = np.c_[u, noisy(lag(u, 250), 0.01)]
    np.savetxt(path := tmp_path / "log.csv", table, delimiter=",", header="Q,T", comments="")
    saved = tmp_path / "fit.json"
    main(["fit", str(path), "--inputs", "Q", "--outputs", "T", "--json", "--save", str(saved)])
    printed = json.loads(capsys.readouterr().out)["findings"]
    findings = [gl.Finding(f["code"], tuple(f["channels"]), f["message"]) for f in printed]
    assert findings == gl.load(saved).findings
    assert ("too_short", ("T",)) in [(each.code, each.channels) for each in findings]


def test_the_manual_lists_every_code():
    package = Path(gl.__file__).parent
    manual = Path(__file__).parents[2] / "docs/reference/findings.md"
    if not manual.exists():
        pytest.skip("needs the manual")
    source = "".join(path.read_text("utf-8") for path in package.rglob("_identify/**/*.py"))
    used = set(re.findall(r'[fF]inding\(\s*"(\w+)"', source))
    assert len(used) > 15 and used <= set(re.findall(r"`(\w+)`", manual.read_text("utf-8")))


def test_a_step_with_no_rest_before_it_has_wide_error_bars_unless_the_rest_is_vouched_for():
    time = np.arange(600)[:, None]
    u = 1.0 * (time >= 1)
    y = lag(u, 40, 2) + 0.01 * white(600, 1)
    assert covers(gl.estimate_gain(u, y + 0.4 * np.exp(-time / 40)), 2, 1.96)
    vouched = gl.estimate_gain(gl.Log(u, y, inputs_before=0))
    assert covers(vouched, 2) and vouched.stderr < 0.02


@pytest.mark.parametrize("seed", range(3))
def test_a_thermostat_is_named_when_its_readings_are_logged_a_row_late(seed):
    u, y = regulated(seed, lambda error, last: error > 0.3 or (last and error > -0.3))
    assert "no_excitation" in codes(gl.estimate_gain(u[1:], y[:-1]))


@pytest.mark.parametrize("seed", range(3))
def test_a_proportional_law_that_is_logged_a_row_askew_is_not_taken_for_a_delay(seed):
    u, y = regulated(seed, lambda error, _: 0.5 + 0.3 * error)
    assert codes(gl.estimate_gain(u[1:], y[:-1])) & {"no_excitation", "controller_fitted"}

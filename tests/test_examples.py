"""Every script and code block in the documentation runs, and shows what it says."""

import doctest
import importlib
import pkgutil
import random
import re
import runpy
import time
from pathlib import Path

import numpy as np
import pytest

import gainloop as gl
from reference import heaters, held, noisy

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[1]


def printed_numbers(script, capsys):
    """By the first word of each line."""
    runpy.run_path(str(ROOT / "docs/examples" / script), run_name="__main__")
    lines = [line for line in capsys.readouterr().out.splitlines() if line.strip()]
    return {
        re.sub(r"[-\d].*", "", line).strip(): [float(x) for x in re.findall(r"-?\d+\.\d+", line)]
        for line in lines
    }


def test_tclab_workflow_reaches_its_targets_and_then_its_limit(capsys):
    numbers = printed_numbers("tclab_workflow.py", capsys)
    assert numbers["targets: T"][:2] == pytest.approx([55, 40], abs=0.3)
    assert numbers["economic: T"][0] == pytest.approx(60, abs=0.3)
    assert numbers["economic: T"][3] == pytest.approx(0, abs=1)


def test_feeder_voltages_are_held_at_their_limits_and_left_alone_inside_them(capsys):
    numbers = printed_numbers("feeder.py", capsys)
    assert numbers["noon"][1] > 1.06 and numbers["noon"][3] == pytest.approx(1.05, abs=1e-3)
    assert numbers["evening"][0] < 0.94 and numbers["evening"][2] == pytest.approx(0.95, abs=1e-3)
    assert numbers["night"][4] == 0


def test_the_grid_keeps_its_limits_through_each_fault(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("grid_faults.py", capsys)
    for power, voltage, loading in (numbers[f"{k}:"] for k in ("dead sensor", "stuck inverter")):
        assert power > 0.96 * numbers["sunny:"][0] and voltage < 1.052 and loading < 102
    assert (tmp_path / "grid_faults.png").exists()


def test_the_relay_holds_its_targets_and_its_least_times(capsys):
    numbers = printed_numbers("relay.py", capsys)
    for name, target in ("hot:", 180), ("warm:", 35):
        temperature, shortest = numbers[name]
        assert temperature == pytest.approx(target, abs=0.2) and shortest >= 5


def test_learning_brings_the_pumps_near_their_least_power(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("water_network.py", capsys)
    assert min(numbers["fixed gain:"]) > 5 and max(numbers["learning:"]) < 2.5
    assert (tmp_path / "water_network.png").exists()


def test_a_motor_a_drum_and_a_kettle_go_from_a_log_to_their_targets(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("integrators.py", capsys)
    for name, target in ("motor:", 20), ("drum:", 55), ("kettle:", 65):
        assert numbers[name][0] == pytest.approx(target, abs=0.1)
    assert numbers["motor:"][1] < 21 and numbers["kettle:"][1] < 65.5


def test_the_kiln_follows_its_programme_and_the_room_gains_from_a_forecast(
    capsys, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    mean, most = printed_numbers("kiln.py", capsys)["error:"]
    assert mean < 0.3 and most < 3
    numbers = printed_numbers("room.py", capsys)
    assert numbers["with a forecast:"][0] < numbers["without a forecast:"][0] / 2
    assert (tmp_path / "kiln.png").exists() and (tmp_path / "room.png").exists()


def test_refitting_follows_a_drifting_plant(capsys):
    numbers = printed_numbers("drifting_plant.py", capsys)
    assert numbers["with refits:"] == pytest.approx(numbers["optimal input:"], rel=0.02)
    assert numbers["with first fit:"] != pytest.approx(numbers["optimal input:"], rel=0.1)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
@pytest.mark.filterwarnings("ignore:.*missing cell")
def test_code_in_the_documentation_runs(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    now = [0.0]  # a busy machine must not make a paced loop late
    monkeypatch.setattr(time, "monotonic", lambda: now[-1])
    monkeypatch.setattr(time, "sleep", lambda seconds: now.append(now[-1] + seconds))
    u = 50 + 40 * held(1500, 2, 60)
    table = np.column_stack([np.arange(1500), u, 21 + noisy(heaters().respond(u), 0.01)])
    np.savetxt("run.csv", table, delimiter=",", header="time,Q1,Q2,T1,T2", comments="")
    names, blocks = {}, r"```python\n(.*?)```(?:\n\n```text\n(.*?)```)?"
    random.seed(0)  # the noise of the tclab simulator
    for block, output in re.findall(blocks, page.read_text(encoding="utf-8"), re.S):
        exec(block, names)
        printed = capsys.readouterr().out.splitlines()
        if output:
            shown, real = (
                re.split(r"(-?\d+\.?\d*)", text) for text in (output, "\n".join([*printed, ""]))
            )
            assert shown[::2] == real[::2]
            assert np.double(shown[1::2]) == pytest.approx(np.double(real[1::2]), rel=0.03)
        for shown in re.findall(r"^print\((?!fit\)).*\)  # (.*)", block, re.M):
            assert shown in printed
    for link in re.findall(r"]\(([^):#]+)[)#]", page.read_text(encoding="utf-8")):
        assert (page.parent / link).exists()


def test_examples_in_docstrings_hold():
    modules = [
        m.name
        for m in pkgutil.walk_packages(gl.__path__, "gainloop.")
        if not re.search("__main__|_native", m.name)
    ]
    results = [
        doctest.testmod(importlib.import_module(name), extraglobs={"np": np}) for name in modules
    ]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0

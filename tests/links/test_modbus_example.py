"""The scripts of docs/examples/modbus, in processes of their own and on the real clock."""

import configparser
import contextlib
import os
import runpy
import signal
import socket
import subprocess
import sys
import threading

import numpy as np
import pytest

import gainloop as gl
from links.devices import Modbus
from links.screen import Screen
from links.support import DOCS, EXAMPLE, PATIENCE, free_port, program, wait_until

pytestmark = [pytest.mark.slow, pytest.mark.skipif(os.name != "posix", reason="needs signals")]
pytest.importorskip("pymodbus", minversion="3.13")
UNIT = EXAMPLE / "gainloop.service"


class Rig:
    """rig.py, and what it prints."""

    def __init__(self, start):
        self._start, self._port, self._lines = start, str(free_port()), []
        self.process = self.start("rig.py", stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        threading.Thread(target=self._listen, daemon=True).start()
        self.wait_for(lambda temperature, power: True)

    def start(self, script, *arguments, systemd="", **options):
        command = [sys.executable, EXAMPLE / script, *arguments, "--port", self._port]
        return self._start(command, env=os.environ | {"NOTIFY_SOCKET": systemd}, **options)

    def press_enter(self):
        print(file=self.process.stdin, flush=True)

    def wait_for(self, condition, lines=1):
        """Until so many new lines in a row meet it."""
        first = len(self._lines)

        def is_met():
            last = self._lines[first:][-lines:]
            return len(last) == lines and all(condition(*line) for line in last)

        wait_until(is_met)

    def _listen(self):
        with contextlib.suppress(ValueError):  # the pipe was closed
            for line in self.process.stdout:
                self._lines.append([float(word) for word in line.split()[:3:2]])


def is_held(temperature, power):
    return abs(temperature - 60) < 1


def is_off(temperature, power):
    return power == 0


def test_the_rig_is_tuned_held_through_a_cut_and_a_kill_and_watched(tmp_path, start):
    rig, log = Rig(start), tmp_path / "oven.csv"
    assert rig.start("tune.py").wait(5 * PATIENCE) == 0
    assert gl.load(tmp_path / "oven.json").gain[0, 0] == pytest.approx(0.8, rel=0.2)

    service = rig.start("hold.py", "60")
    rig.wait_for(is_held, 3)
    screen = None
    with contextlib.suppress(pytest.skip.Exception):  # test_watch.py says what is missing
        screen = Screen(tmp_path, start)
        screen.watch(log)

    rig.press_enter()
    rig.wait_for(is_off)
    rig.press_enter()
    rig.wait_for(is_held, 3)
    assert service.poll() is None

    service.kill()
    rig.wait_for(is_off)
    before = log.read_bytes()
    service = rig.start("hold.py", "60")
    rig.wait_for(is_held, 3)

    def shows_both_outages():
        """The curve is broken twice for long, and ends near its top."""
        line = screen.lowest_line()
        gaps = np.diff(np.flatnonzero(np.isfinite(line))) > 30
        return gaps.sum() >= 2 and line[-1] > 0.8

    if screen is not None:
        wait_until(shows_both_outages)
    service.terminate()
    assert service.wait(PATIENCE) == -signal.SIGTERM
    assert log.read_bytes().startswith(before) and log.stat().st_size > len(before)


@pytest.fixture
def hold(tmp_path, monkeypatch):
    """Runs hold.py in this process, on the simulated clock of a device. Gives its exit status."""
    plant = gl.Plant.from_lags(gain=0.8, lag=1, dt=0.05)
    limits = {"u_min": 0, "u_max": 100, "noise": 0.03}
    controller = gl.Controller(plant, None, gl.Quadratic(1, 20), law="predictive", **limits)
    monkeypatch.chdir(tmp_path)
    controller.save("oven.json")
    device, run = Modbus(), gl.run

    def hold(fault):
        """`fault(device)` is called after every step from the 40th on."""

        def faulty_run(*arguments, on_step, **options):
            def then_fault(*step):
                on_step(*step)
                if step[0] >= 2:
                    fault(device)

            return run(*arguments, on_step=then_fault, clock=device, steps=400, **options)

        monkeypatch.setattr(gl, "run", faulty_run)
        monkeypatch.setattr(sys, "argv", ["hold.py", "60", "--port", str(device.cable.port)])
        with pytest.raises(SystemExit) as ending:
            runpy.run_path(str(EXAMPLE / "hold.py"))
        return ending.value.code, device.oven

    monkeypatch.syspath_prepend(EXAMPLE)
    monkeypatch.delenv("NOTIFY_SOCKET", raising=False)
    with device.cleanup:
        device.start(tmp_path)
        yield hold


def overheat(device):
    device.oven.temperature = 120


def break_the_sensor(device):
    device.oven.temperature = np.nan


def overheat_and_refuse_writes(device):
    device.oven.temperature, device.oven.most_power = 120, -1


def unit():
    settings = configparser.ConfigParser()
    settings.read(UNIT)
    return settings["Service"]


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
class TestExitStatus:
    def test_a_lost_link_asks_for_a_restart(self, hold):
        status, oven = hold(lambda device: device.cut())
        assert status == unit().getint("RestartForceExitStatus") and oven.power == 0

    @pytest.mark.parametrize("fault", [overheat, break_the_sensor])
    def test_a_guard_writes_the_safe_input_and_does_not(self, hold, fault):
        status, oven = hold(fault)
        assert status == 1 and oven.command == 0

    def test_overheating_does_not_even_if_the_safe_write_fails(self, hold):
        assert hold(overheat_and_refuse_writes)[0] == 1

    def test_each_step_tells_systemd_that_the_loop_is_alive(self, hold, monkeypatch):
        heard = []
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
            systemd.bind("notify")
            listener = threading.Thread(
                target=lambda: heard.extend(iter(lambda: systemd.recv(99), b"end")), daemon=True
            )
            listener.start()
            monkeypatch.setenv("NOTIFY_SOCKET", "notify")
            hold(overheat)
            systemd.sendto(b"end", "notify")
            listener.join(PATIENCE)
        assert len(heard) >= 40 and set(heard) == {b"WATCHDOG=1"}


def test_systemd_accepts_the_unit(tmp_path):
    analyze, python = program("systemd-analyze", "systemd"), unit()["ExecStart"].split()[0]
    (tmp_path / UNIT.name).write_text(UNIT.read_text().replace(python, sys.executable))
    result = subprocess.run([analyze, "verify", tmp_path / UNIT.name], capture_output=True)
    assert result.returncode == 0 and UNIT.name.encode() not in result.stdout + result.stderr


def test_the_manual_shows_the_unit_as_it_is():
    assert f"```ini\n{UNIT.read_text()}```" in (DOCS / "service.md").read_text(encoding="utf-8")

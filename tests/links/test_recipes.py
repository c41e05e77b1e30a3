"""The code on each page of docs/links, as written, against a real server."""

import functools
import math
import time

import numpy as np
import pytest

import gainloop as gl
from links.devices import Modbus, Mqtt, OpcUa, Scpi
from links.support import EXAMPLE, PATIENCE, code_blocks, retried

pytestmark = pytest.mark.slow
KINDS = {"modbus": Modbus, "opcua": OpcUa, "mqtt": Mqtt, "scpi": Scpi}
SHORT = 0.25  # seconds, for a timeout that is meant to run out


def on(*kinds):
    return pytest.mark.parametrize("kind", kinds or KINDS)


def recipe(kind):
    names = {}
    exec(code_blocks(f"links/{kind}.md")[0], names)
    return names


@pytest.fixture(scope="module")
def running_devices():
    devices = {}
    yield devices
    for device in devices.values():
        device.cleanup.close()


@pytest.fixture
def device(kind, running_devices, tmp_path_factory):
    if kind not in running_devices:
        device = KINDS[kind]()
        with device.cleanup:
            device.start(tmp_path_factory.mktemp(kind))
            device.cleanup = device.cleanup.pop_all()
        running_devices[kind] = device
    running_devices[kind].reset()
    return running_devices[kind]


@pytest.fixture
def connect(kind, device):
    """Gives the page's heater, running at 30%."""
    heaters = []

    def connect(timeout=PATIENCE, max_age=PATIENCE):
        options = {} if kind == "scpi" else {"max_age": max_age}
        heaters.append(
            heater := recipe(kind)["Heater"](*device.address, timeout=timeout, **options)
        )
        if kind == "scpi":
            retried(heater.switch_on)
        retried(heater.write, [30])
        return heater

    yield connect
    for heater in heaters:
        heater.close()


def near(value):
    return pytest.approx(value, abs=0.06)


def test_the_example_uses_the_modbus_recipe():
    assert code_blocks("links/modbus.md")[0] == (EXAMPLE / "heater.py").read_text()


@on()
def test_values_are_scaled_both_ways(device, connect):
    heater = connect()
    for power, temperature in (0, -12.34), (37.5, 0), (100, 321.5):
        heater.write(np.array([power]))
        device.show(temperature)
        assert [device.oven.power, heater.read_applied()] == near([power, power])
        assert heater.read() == pytest.approx(temperature)
    for power in -1, 101, math.nan:
        with pytest.raises(ValueError, match="from 0 to 100"):
            heater.write([power])


@on()
def test_a_broken_sensor_reads_nan(device, connect):
    heater = connect()
    device.show(math.nan)
    assert math.isnan(heater.read())
    device.show(25)
    assert heater.read() == 25


@on("modbus", "opcua", "mqtt")
def test_a_reading_that_is_not_renewed_becomes_nan(device, connect):
    heater = connect(max_age=0.1)
    heater.read()
    time.sleep(0.11)
    assert math.isnan(heater.read())
    assert any(device.show(20) or heater.read() == 20 for _ in range(100))


@on()
def test_a_refused_write_raises(kind, device, connect):
    heater = connect()
    device.oven.most_power = 50
    heartbeat = device.oven.heartbeat
    with pytest.raises(OSError, match=r"refused|BadOutOfRange"):
        heater.write([80])
    assert heater.read_applied() == near(30)
    assert device.oven.heartbeat == heartbeat or kind == "scpi"


@on()
def test_every_call_raises_while_the_link_is_cut_and_works_after_it(device, connect):
    heater = connect()
    device.cut()
    for call in functools.partial(heater.write, [80]), heater.read, heater.read_applied:
        with pytest.raises(OSError):
            call()
    device.mend()
    assert [heater.read(), heater.read_applied()] == near([20, 30])
    heater.write([40])
    assert device.oven.power == near(40)


@on()
def test_a_late_reply_is_not_taken_for_the_next_answer(device, connect):
    heater = connect(SHORT)
    with device.late_reply(), pytest.raises(OSError):
        heater.read()
    device.show(55)
    assert retried(heater.read) == 55


@on("modbus", "opcua", "mqtt")
def test_a_command_that_timed_out_does_not_act_when_the_link_returns(device, connect):
    heater = connect(SHORT)
    device.hold_commands()
    with pytest.raises(OSError):
        heater.write([100])
    device.mend()
    time.sleep(0.1)
    assert retried(heater.read_applied) == near(30)


@on()
def test_the_watchdog_switches_off_when_writes_stop(kind, device, connect):
    heater = connect()
    for _ in range(3):
        device.sleep(1.5)
        assert device.oven.power == near(30)
        heater.write([30])
    for _ in range(2):
        time.sleep(0.05)  # a background thread could feed it now
        if kind != "scpi":
            heater.read()
        device.sleep(1.5)
    assert device.oven.power == 0 and heater.read_applied() == 0
    if kind == "scpi":
        with pytest.raises(OSError, match="tripped"):
            heater.write([10])
        heater.write([0])
        heater.switch_on()
        assert device.oven.power == 0
    heater.write([10])
    assert device.oven.power == near(10)


@on("mqtt")
def test_a_write_raises_if_only_the_broker_is_there_and_is_not_kept(device, connect):
    heater = connect(SHORT)
    device.is_online = False
    with pytest.raises(OSError, match="did not answer"):
        heater.write([100])
    device.mend()
    heard = []
    device.client.message_callback_add("oven/#", lambda *call: heard.append(call[2].retain))
    device.client.subscribe("oven/request")  # as after a reconnect, which brings what was retained
    time.sleep(0.1)
    device.client.message_callback_remove("oven/#")
    assert not any(heard) and retried(heater.read_applied) == near(30)


@on("scpi")
@pytest.mark.parametrize(
    "garble",
    [lambda r: r.replace(b"E+", b"\xff+"), lambda r: r.replace(b".", b"#"), lambda r: r[:9]],
    ids=["not text", "not a number", "cut short"],
)
def test_a_garbled_reply_raises(device, connect, garble):
    heater = connect(SHORT)
    device.garble = garble
    with pytest.raises(OSError):
        heater.read()
    device.garble = lambda reply: reply
    assert retried(heater.read) == 20


@on("scpi")
def test_a_write_raises_after_the_supply_has_lost_power(device, connect):
    heater = connect()
    device.reset()
    with pytest.raises(OSError, match="is off"):
        heater.write([30])


@on()
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_the_loop_on_the_page_holds_its_target_through_a_cut(kind, device, tmp_path, monkeypatch):
    plant = gl.Plant.from_lags(gain=0.8, lag=1, dt=0.1)
    limits = {"u_min": 0, "u_max": 100, "noise": 0.03}
    controller = gl.Controller(plant, None, gl.Quadratic(1, 60), law="predictive", **limits)
    controller.save(tmp_path / "oven.json")
    monkeypatch.chdir(tmp_path)
    cut = 10 if kind == "scpi" else 30  # periods; that supply's watchdog would end the loop
    events, rows = {50: device.cut, 50 + cut: device.mend}, []

    def on_step(*step):
        rows.append((device.oven.temperature, device.oven.power))
        events.get(len(rows), lambda: None)()

    run = functools.partial(gl.run, clock=device, on_step=on_step, steps=130)
    monkeypatch.setattr(gl, "run", run)
    code, names = code_blocks(f"links/{kind}.md")[1], recipe(kind)
    assert code.count(device.on_page) == 1
    exec(code.replace(device.on_page, f"*{device.address!r}"), names)
    names["heater"].close()

    temperature, power = np.array(rows).T
    assert temperature[[49, -1]] == pytest.approx(60, abs=0.5)
    assert power[49 + cut] == pytest.approx(50 if kind == "scpi" else 0, abs=5)
    assert temperature[50:].max() < 63
    assert device.oven.power == 0

"""The example's oven behind a real server of each kind, as the page of that kind describes it."""

import asyncio
import contextlib
import json
import math
import os
import runpy
import select
import socket
import subprocess
import threading
import time

import pytest

from links.cable import Cable
from links.support import EXAMPLE, PATIENCE, Oven, free_port, program, retried


class Device:
    """The oven's time passes only in `sleep`, so a busy machine cannot trip its watchdog.

    A subclass has the `address` to reach it at, and the address `on_page` that this replaces.
    """

    def __init__(self):
        self.oven, self.now = Oven(), 0.0
        self.cleanup = contextlib.ExitStack()

    def reset(self):
        self.mend()
        vars(self.oven).update(vars(Oven()))
        self.show(20.0)

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds
        self.oven.advance(seconds)
        self.oven.scan()
        self.publish()

    def show(self, reading):
        """A new measurement. NaN is a broken sensor."""
        self.oven.scan()
        self.oven.reading = reading
        self.publish()

    def publish(self):
        """For a server that keeps its own copy of the oven's state."""


class NetworkDevice(Device):
    command_mark = b""  # what only a request that sets the power holds

    def start(self, folder):
        self.loop = asyncio.new_event_loop()
        thread = threading.Thread(target=self.loop.run_forever, daemon=True)
        thread.start()
        self.cleanup.callback(self.loop.close)
        self.cleanup.callback(thread.join)
        self.cleanup.callback(self.loop.call_soon_threadsafe, self.loop.stop)
        self.port = free_port()
        self.serve(folder)
        self.cable = self.call(Cable().plug_into(self.port))
        self.cleanup.callback(lambda: self.call(self.cable.remove()))
        self.address = "127.0.0.1", self.cable.port

    def call(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self.loop).result(PATIENCE)

    def cut(self):
        self.call(self.cable.cut())

    def mend(self):
        self.call(self.cable.mend())

    def hold_commands(self):
        self.call(self.cable.hold("requests", self.command_mark))

    @contextlib.contextmanager
    def late_reply(self):
        """The reply is held back until the first request after this context."""
        self.call(self.cable.hold("replies"))
        yield
        self.call(self.cable.mend_at_next_request())


class Modbus(NetworkDevice):
    on_page = '"127.0.0.1", 5020'

    def serve(self, folder):
        pytest.importorskip("pymodbus", minversion="3.13")
        with pytest.MonkeyPatch.context() as patch:
            patch.syspath_prepend(EXAMPLE)
            serve = runpy.run_path(str(EXAMPLE / "rig.py"))["serve"]
        server = self.call(serve(self.oven, self.port, lambda: None))
        self.cleanup.callback(lambda: self.call(server.shutdown()))


class OpcUa(NetworkDevice):
    on_page = '"opc.tcp://127.0.0.1:4840"'

    def start(self, folder):
        super().start(folder)
        self.address = (f"opc.tcp://127.0.0.1:{self.cable.port}",)

    def serve(self, folder):
        self.call(self._serve(pytest.importorskip("asyncua")))
        self.cleanup.callback(lambda: self.call(self.server.stop()))

    async def _serve(self, asyncua):
        ua = self.ua = asyncua.ua
        self.server = asyncua.Server()
        await self.server.init()
        self.server.set_endpoint(f"opc.tcp://127.0.0.1:{self.port}")
        self.server.set_security_policy([ua.SecurityPolicyType.NoSecurity])
        await self.server.register_namespace("urn:oven")
        self.kinds = dict.fromkeys(["Temperature", "Output", "Command"], ua.VariantType.Float)
        self.kinds |= dict.fromkeys(["Scans", "Heartbeat"], ua.VariantType.UInt16)
        for name, kind in self.kinds.items():
            node = await self.server.nodes.objects.add_variable(ua.NodeId(name, 2), name, 0, kind)
            await node.set_writable(name in ("Command", "Heartbeat"))
        self.server.set_attribute_value_setter(ua.NodeId("Command", 2), self._set_command)
        self.server.set_attribute_value_setter(ua.NodeId("Heartbeat", 2), self._set_heartbeat)
        for name in "Temperature", "Scans", "Output":
            self.server.set_attribute_value_callback(ua.NodeId(name, 2), self._get)
        await self.server.start()

    def _get(self, node, attribute):
        ua, oven, name = self.ua, self.oven, node.Identifier
        value = {"Temperature": oven.reading, "Scans": oven.scans, "Output": oven.power / 100}[name]
        if math.isnan(value):
            status = ua.StatusCode(ua.StatusCodes.UncertainLastUsableValue)
            return ua.DataValue(ua.Variant(oven.temperature, self.kinds[name]), status)
        return ua.DataValue(ua.Variant(value, self.kinds[name]))

    def _set_command(self, node, attribute, data):
        if 100 * data.Value.Value > self.oven.most_power:
            raise self.ua.uaerrors.BadOutOfRange
        self.oven.command = 100 * data.Value.Value

    def _set_heartbeat(self, node, attribute, data):
        self.oven.beat(data.Value.Value)


class Mqtt(NetworkDevice):
    on_page = '"127.0.0.1", 1883'
    command_mark = b"duty"

    def serve(self, folder):
        paho = pytest.importorskip("paho.mqtt.client")
        settings = folder / "mosquitto.conf"
        settings.write_text(
            f"listener {self.port} 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n"
            "log_dest none\n"
        )
        broker = subprocess.Popen([program("mosquitto", "mosquitto"), "-c", settings])
        self.cleanup.callback(lambda: (broker.kill(), broker.wait()))
        self.is_online, self.is_late, self.unsent = True, False, []
        self.client, is_subscribed = (
            paho.Client(paho.CallbackAPIVersion.VERSION2),
            threading.Event(),
        )
        self.client.on_message = self._answer
        self.client.on_subscribe = lambda *_: is_subscribed.set()
        retried(self.client.connect, "127.0.0.1", self.port)
        self.client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.client.subscribe("oven/request")
        self.client.loop_start()
        self.cleanup.callback(lambda: (self.client.disconnect(), self.client.loop_stop()))
        assert is_subscribed.wait(PATIENCE)

    def publish(self):
        self.measured_at = time.monotonic()

    def mend(self):
        super().mend()
        self.is_online = True

    @contextlib.contextmanager
    def late_reply(self):
        self.is_late = True
        yield
        self.is_late = False

    def _answer(self, client, userdata, message):
        if not self.is_online:
            return
        request, oven, uptime = json.loads(message.payload), self.oven, time.monotonic() - 1e6
        is_accepted = (
            "duty" in request
            and request["valid"][0] <= uptime <= request["valid"][1]
            and request["duty"] <= round(10.23 * oven.most_power)
        )
        if is_accepted:
            oven.command = request["duty"] / 10.23
            oven.beat(request["id"])
        reply = {
            "id": request["id"],
            "accepted": is_accepted,
            "duty": round(10.23 * oven.power),
            "millidegrees": None if math.isnan(oven.reading) else round(1000 * oven.reading),
            "age": time.monotonic() - self.measured_at,
            "uptime": uptime,
        }
        self.unsent.append(json.dumps(reply))
        while self.unsent and not self.is_late:
            client.publish("oven/reply", self.unsent.pop(0))


class Scpi(Device):
    """A supply of 24 V on a pseudo-terminal. A link to it stands for the name of a USB adapter."""

    on_page = '"/dev/ttyUSB0"'

    def start(self, folder):
        pytest.importorskip("serial")
        self.tty = pytest.importorskip("tty", reason="This system has no pseudo-terminals.")
        self.link, self.thread = folder / "supply", None
        self.address = (str(self.link),)
        self.cleanup.callback(self.cut)

    def reset(self):
        self.is_on = self.has_watchdog = self.is_tripped = self.is_late = False
        self.volts, self.mask, self.errors, self.unsent = 0.0, 0, [], b""
        self.garble = lambda reply: reply
        super().reset()

    def cut(self):
        if self.thread is not None:
            self.unplugged.set()
            self.thread.join()
            self.link.unlink()
            self.thread = None

    def mend(self):
        if self.thread is None:
            own, port = os.openpty()
            self.tty.setraw(port)
            self.link.symlink_to(os.ttyname(port))
            self.unplugged = threading.Event()
            self.thread = threading.Thread(target=self._listen, args=(own, port), daemon=True)
            self.thread.start()

    @contextlib.contextmanager
    def late_reply(self):
        self.is_late = True
        yield
        self.is_late = False

    def _listen(self, own, port):
        text = b""
        while not self.unplugged.is_set():
            if select.select([own], [], [], 0.02)[0]:
                *lines, text = (text + os.read(own, 4096)).split(b"\n")
                self.unsent += b"".join(self.garble(self._answer(line.decode())) for line in lines)
                if not self.is_late:
                    self.unsent = self.unsent[os.write(own, self.unsent) :]
        os.close(own), os.close(port)

    def _answer(self, line):
        self.is_tripped |= self.has_watchdog and self.oven.silence >= 2
        answers = []
        for command in line.split(";"):
            is_live = self.is_on and not self.is_tripped
            self.oven.command = 100 * (self.volts / 24) ** 2 * is_live
            self.oven.beat(object())
            answers.append(self._carry_out(*command.lstrip(":").split()))
        return ";".join(filter(None, answers)).encode() + b"\r\n"

    def _carry_out(self, *command):
        match command:
            case ["*CLS"]:
                self.errors.clear()
            case ["*ESE", mask]:
                self.mask = int(mask)
            case ["*ESE?"]:
                return f"{self.mask:+}"
            case ["VOLT", volts] if 100 * (float(volts) / 24) ** 2 <= self.oven.most_power:
                self.volts = float(volts)
            case ["VOLT", _]:
                self.errors.append('-222,"Data out of range;VOLT"')
            case ["MEAS:VOLT?"]:
                return f"{24 * math.sqrt(self.oven.power / 100):+E}"
            case ["MEAS:TEMP?"]:
                return f"{9.9e37 if math.isnan(self.oven.reading) else self.oven.reading:+E}"
            case ["OUTP", "ON"]:
                self.is_on = True
            case ["OUTP?"]:
                return f"{self.is_on:d}"
            case ["OUTP:PROT:WDOG:DEL", "2"]:
                pass
            case ["OUTP:PROT:WDOG", "ON"]:
                self.has_watchdog = True
            case ["OUTP:PROT:CLE"]:
                self.is_tripped = False
            case ["STAT:QUES:COND?"]:
                return f"{2048 * self.is_tripped:+}"
            case ["SYST:ERR?"]:
                return self.errors.pop(0) if self.errors else '+0,"No error"'
            case _:
                self.errors.append('-113,"Undefined header"')

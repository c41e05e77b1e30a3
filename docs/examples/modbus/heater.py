import asyncio
import math
import socket
import struct
import threading
import time

from pymodbus.client import AsyncModbusTcpClient
from pymodbus.exceptions import ModbusException

RESET_ON_CLOSE = struct.pack("ii", 1, 0)  # on Windows: "HH"
BROKEN_SENSOR = 0x8000


class Heater:
    def __init__(self, host, port=502, timeout=0.5, max_age=1.0):
        self.host, self.port, self.timeout, self.max_age = host, port, timeout, max_age
        self.heartbeat, self.scans, self.scanned_at = 0, None, 0.0
        self.client, self.loop = None, asyncio.new_event_loop()
        threading.Thread(target=self.loop.run_forever, daemon=True).start()

    def read(self):
        raw, scans = self.ask("read_input_registers", 0, count=2).registers
        if scans != self.scans:
            self.scans, self.scanned_at = scans, time.monotonic()
        if raw == BROKEN_SENSOR or time.monotonic() - self.scanned_at > self.max_age:
            return math.nan
        return (raw - 0x10000 if raw > 0x7FFF else raw) / 100

    def read_applied(self):
        return self.ask("read_input_registers", 2, count=1).registers[0] / 100

    def write(self, u):
        if not 0 <= u[0] <= 100:
            raise ValueError(f"The power must be from 0 to 100%, not {u[0]}.")
        self.heartbeat = (self.heartbeat + 1) % 0x10000
        self.ask("write_registers", 0, [round(100 * u[0]), self.heartbeat])

    def ask(self, request, *arguments, **options):
        """Connects if need be. Raises OSError unless the device has carried out the request."""

        async def exchange():
            if self.client is None or not self.client.connected:
                self.client = AsyncModbusTcpClient(
                    self.host, port=self.port, timeout=self.timeout, retries=0, reconnect_delay=0
                )
                if not await self.client.connect() or not self.client.connected:
                    raise OSError("no connection")
                link = self.client.ctx.transport.get_extra_info("socket")
                link.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, RESET_ON_CLOSE)
            return await getattr(self.client, request)(*arguments, device_id=1, **options)

        try:
            reply = asyncio.run_coroutine_threadsafe(exchange(), self.loop).result()
        except (ModbusException, OSError) as error:
            self.close()  # discards an unsent command, and a late reply
            raise OSError(f"The Modbus device did not answer: {error}") from error
        if reply.isError():
            raise OSError(f"The Modbus device refused, with code {reply.exception_code}.")
        return reply

    def close(self):
        async def disconnect():
            if self.client is not None:
                self.client.close()

        asyncio.run_coroutine_threadsafe(disconnect(), self.loop).result()

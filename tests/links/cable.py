"""A TCP relay on 127.0.0.1 that can be cut, or can hold data back as a bad network does."""

import asyncio
import contextlib


class Cable:
    """Its coroutines run on the server's event loop."""

    async def plug_into(self, port):
        self._device_port, self._ends = port, set()
        self._held, self._mended = None, asyncio.Event()
        self._mends_at_next_request = False
        self._server = await asyncio.start_server(self._connect, "127.0.0.1", 0)
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def cut(self):
        self._server.close()
        for end in self._ends:
            end.transport.abort()

    async def hold(self, direction, containing=b""):
        self._held = direction, containing
        self._mended.clear()

    async def mend(self):
        await asyncio.sleep(0.02)  # a reset that was sent before now arrives first
        self._held, self._mends_at_next_request = None, False
        self._mended.set()
        if not self._server.is_serving():
            self._server = await asyncio.start_server(self._connect, "127.0.0.1", self.port)

    async def mend_at_next_request(self):
        self._mends_at_next_request = True

    async def remove(self):
        await self.mend()
        await self.cut()
        await asyncio.sleep(0.02)  # the relaying tasks end

    async def _connect(self, from_client, to_client):
        with contextlib.closing(to_client), contextlib.suppress(OSError):
            from_device, to_device = await asyncio.open_connection("127.0.0.1", self._device_port)
            self._ends |= {to_client, to_device}
            await asyncio.gather(
                self._carry("requests", from_client, to_device),
                self._carry("replies", from_device, to_client),
            )
            self._ends -= {to_client, to_device}

    async def _carry(self, direction, reader, writer):
        """As in TCP, held data arrives even if its sender has closed, but not after a reset."""
        with contextlib.closing(writer), contextlib.suppress(OSError):
            while data := await reader.read(1 << 16):
                if direction == "requests" and self._mends_at_next_request:
                    await self.mend()
                if self._held and self._held[0] == direction and self._held[1] in data:
                    await self._mended.wait()
                if reader.exception() is None:
                    writer.write(data)

"""The simulated oven as a Modbus TCP server. Press Enter to pull its cable, or to plug it in."""

import argparse
import asyncio
import math
import sys
import threading
import time

from oven import Oven
from pymodbus.constants import ExcCodes
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

READ_INPUT_REGISTERS, WRITE_REGISTERS = 4, 16


async def serve(oven, port, catch_up):
    """Returns the server once it listens. `catch_up()` brings the oven to the present time."""

    async def on_request(function, first, address, count, registers, written):
        catch_up()
        if function == READ_INPUT_REGISTERS:
            raw = 0x8000 if math.isnan(oven.reading) else round(100 * oven.reading) % 0x10000
            registers[:3] = raw, oven.scans % 0x10000, round(100 * oven.power)
        elif function == WRITE_REGISTERS and (address, count) == (0, 2):
            if written[0] > 100 * oven.most_power:
                return ExcCodes.ILLEGAL_VALUE
            oven.command = written[0] / 100
            oven.beat(written[1])
        else:
            return ExcCodes.ILLEGAL_FUNCTION
        return None

    registers = SimData(0, count=3, datatype=DataType.REGISTERS)
    server = ModbusTcpServer(
        SimDevice(1, registers, action=on_request), address=("127.0.0.1", port)
    )
    await server.serve_forever(background=True)
    return server


async def main(port):
    oven, then = Oven(), time.monotonic()

    def catch_up():
        nonlocal then
        now = time.monotonic()
        oven.advance(now - then)
        oven.scan()
        then = now

    enter = threading.Event()
    threading.Thread(target=lambda: [enter.set() for _ in sys.stdin], daemon=True).start()
    server = await serve(oven, port, catch_up)
    while True:
        await asyncio.sleep(0.2)
        if enter.is_set():
            enter.clear()
            server = await server.shutdown() if server else await serve(oven, port, catch_up)
        catch_up()
        cable = "in" if server else "out"
        print(f"{oven.temperature:5.1f} C {oven.power:5.1f} %  cable {cable}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=5020)
    asyncio.run(main(parser.parse_args().port))

"""Tests the oven, and saves a tuned controller as oven.json. Run it once, and stay near."""

import argparse

from heater import Heater

import gainloop as gl

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--host", default="127.0.0.1")
parser.add_argument("--port", type=int, default=5020)
arguments = parser.parse_args()

heater = Heater(arguments.host, arguments.port)
tuned = gl.autotune(
    heater.read,
    heater.write,
    read_applied=heater.read_applied,
    inputs=["power (%)"],
    outputs=["temperature (C)"],
    period=0.05,
    u_min=0,
    u_max=100,
    y_max=80,
    safe_input=0,
    abort_outside=(None, 90),
    tolerate=OSError,
    max_missing=200,
)
print(tuned)
tuned.controller.save("oven.json")

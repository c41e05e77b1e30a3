"""Holds the oven at a temperature until stopped. It carries on from oven.json and oven.csv."""

import argparse
import os
import socket
import sys
import traceback

from heater import Heater

import gainloop as gl

TRY_AGAIN = 75  # the only exit status after which gainloop.service restarts it


def tell_systemd(*step):
    """Says that the loop is alive. systemd restarts a service that stops saying so."""
    if address := os.environ.get("NOTIFY_SOCKET"):
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
            systemd.settimeout(1)
            systemd.sendto(b"WATCHDOG=1", address.replace("@", "\0", 1))


def is_link_failure(error):
    """If the safe write failed too, its error is raised, and the loop's own is the context."""
    ending = error if isinstance(error, gl.GainloopError) else error.__context__
    return isinstance(ending, gl.GainloopError) and isinstance(ending.__cause__, OSError)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("target", type=float, help="in degrees")
parser.add_argument("--host", default="127.0.0.1")
parser.add_argument("--port", type=int, default=5020)
arguments = parser.parse_args()

heater = Heater(arguments.host, arguments.port)
controller = gl.load("oven.json")
controller.set_target(arguments.target)
try:
    gl.run(
        controller,
        heater.read,
        heater.write,
        read_applied=heater.read_applied,
        safe_input=0,
        abort_outside=(None, 90),
        tolerate=OSError,
        max_missing=200,
        on_step=tell_systemd,
        keep=10_000,
        path="oven.csv",
        append=True,
        checkpoint="oven.json",
    )
except Exception as error:
    traceback.print_exc()
    sys.exit(TRY_AGAIN if is_link_failure(error) else 1)

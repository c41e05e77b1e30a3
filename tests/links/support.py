"""What the tests of the links share: the documented code, and ways to wait for another process."""

import re
import runpy
import shutil
import socket
import time
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
EXAMPLE = DOCS / "examples/modbus"
PATIENCE = 60  # seconds; only a test that fails waits so long

Oven = runpy.run_path(str(EXAMPLE / "oven.py"))["Oven"]


def code_blocks(page):
    return re.findall(r"```python\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)


def program(name, package):
    found = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    return found or pytest.skip(f"{name} is missing. On Debian: apt install {package}")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.02)
    return result


def retried(function, *arguments):
    """For a call that must succeed, but may time out on a busy machine."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            return function(*arguments)
        except OSError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.02)

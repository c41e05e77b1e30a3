"""However Windows ends the process, the safe input is written first. Each case has its own."""

import subprocess
import sys
from pathlib import Path

import pytest

RIG = f"""
import os, signal, sys, threading, time
sys.path.insert(0, {str(Path(__file__).parents[1])!a})
import gainloop as gl
from windows_events import WM_CLOSE, WM_ENDSESSION, send, system
signal.signal(signal.SIGINT, signal.default_int_handler)
event = sys.argv[1]
def say(word):
    os.write(1, f"{{word}} ".encode())
def read():
    return 1.0
def write(u):
    say(int(u[0]))
    if u[0] == 9:
        threading.Timer(0.1, send, [event]).start()
def record(u=(9, 8), period=1000, **options):
    gl.record(u, read, write, period=period, safe_input=0, **options)
"""
ENDINGS = ["close", "logoff", "shutdown", "end session"]


def outcome(script, *arguments):
    command = [sys.executable, "-W", "ignore", "-c", RIG + script, *arguments]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=60)
    return done.returncode != 0, done.stdout.strip()


@pytest.mark.parametrize("event", ["ctrl-c", "break", *ENDINGS])
def test_an_ending_cuts_a_long_period_short_and_writes_the_safe_input(event, tmp_path):
    script = "record(path=sys.argv[2], end_safe=False), say('went on')"
    assert outcome(script, event, tmp_path / "log.csv") == (True, "9 0")
    assert (tmp_path / "log.csv").read_text().splitlines()[1].endswith(",9.0,1.0")


@pytest.mark.parametrize("event", ["break", "close", "end session"])
def test_an_ending_reaches_a_loop_in_another_thread(event):
    script = "thread = threading.Thread(target=record); thread.start(); thread.join()"
    assert outcome(script + "; time.sleep(30); say('still alive')", event)[1] == "9 0"


@pytest.mark.parametrize("event", ["close", "end session"])
def test_the_safe_input_is_written_within_five_seconds_while_read_hangs(event):
    script = """
def read():
    global began
    began = time.perf_counter()
    send(event), time.sleep(1000)
def write(u):
    say(int(u[0])), say(time.perf_counter() - began < 5)
record()
"""
    assert outcome(script, event) == (True, "0 True")


@pytest.mark.parametrize(("event", "expected"), [("break", "9 6 3 0"), ("close", "9 0")])
def test_ctrl_break_ramps_down_and_closing_leaves_no_time_for_it(event, expected):
    assert outcome("record(period=2, ramp=3)", event) == (True, expected)


def test_a_request_to_close_the_programs_windows_does_not_remove_the_guard():
    script = """
def read():
    system.tell_windows(WM_CLOSE, 0)
    return 1.0
record()
"""
    assert outcome(script, "end session") == (True, "9 0")


def test_no_loop_starts_once_the_process_is_ending():
    script = """
def write(u):
    say(int(u[0]))
    if u[0] == 9:
        threading.Thread(target=system.tell_windows, args=[WM_ENDSESSION, True]).start()
for u in ([9, 8], [7, 6]):
    try:
        record(u)
    except SystemExit:
        say("exit")
"""
    assert outcome(script, "") == (False, "9 0 exit exit")


@pytest.mark.parametrize("event", ["break", "cancelled shutdown"])
def test_a_loop_outlives_an_event_that_does_not_end_the_process(event):
    script = """
signal.signal(signal.SIGBREAK, lambda *_: None)
def write(u):
    say(int(u[0]))
    if u[0] == 9:
        send(event).join()
record(period=0.05)
say(len(list(system.windows()))), say(threading.active_count())
"""
    assert outcome(script, event) == (False, "9 8 0 0 1")

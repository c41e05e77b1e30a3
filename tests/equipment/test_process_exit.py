"""However the process ends, the safe input is written first. Each case has its own process."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import gainloop as gl

sends_signals = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")

RIG = """
import atexit, os, signal, sys, threading, time, warnings
import numpy as np, gainloop as gl
from gainloop._equipment import actuator, signals
signals._HUNG_CALL = actuator._RETRY_TIME = 0.05
warnings.simplefilter("ignore")
for name in {"SIGHUP", "SIGQUIT"} & set(dir(signal)):
    signal.signal(getattr(signal, name), signal.SIG_DFL)
signal.signal(signal.SIGINT, signal.default_int_handler)
reads, started = [], threading.Event()
def say(word):
    os.write(1, f"{word} ".encode())
def send(name):
    os.kill(os.getpid(), getattr(signal, name))
def on_third_read():
    pass
def read():
    reads.append(1)
    if len(reads) == 3:
        started.set()
        on_third_read()
    return 1.0
def write(u):
    say(int(u[0]))
def record(rows=4, **options):
    gl.record(np.arange(1, rows + 1), read, write, period=0.002, safe_input=0, **options)
"""


def outcome(script, *arguments, cwd=None):
    command = [sys.executable, "-c", RIG + script, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, cwd=cwd)
    return done.returncode, done.stdout.strip()


@sends_signals
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGUSR1", "SIGINT"])
def test_a_fatal_signal_writes_the_safe_input_keeps_the_rows_and_still_kills(name, tmp_path):
    script = f"""
def on_third_read():
    send("{name}")
    time.sleep(1000)
record(path=sys.argv[1], end_safe=False)
"""
    assert outcome(script, tmp_path / "log.csv") == (-getattr(signal, name), "1 2 0")
    assert gl.read_log(tmp_path / "log.csv", "u0", "y0").u[:, 0].tolist() == [1, 2]


@sends_signals
@pytest.mark.parametrize(
    ("handler", "expected"),
    [
        ("lambda *_: say('mine')", (0, "1 2 mine 3 4 0 True")),
        ("lambda *_: (say('mine'), sys.exit(3))", (3, "1 2 mine 0 True")),
        ("lambda *_: (say('mine'), os._exit(4))", (4, "1 2 mine 0")),
        ("lambda n, _: (signal.signal(n, signal.SIG_DFL), send('SIGTERM'))", (-15, "1 2 0")),
        ("signal.SIG_IGN", (0, "1 2 3 4 0 True")),
    ],
)
def test_the_users_handler_decides_how_it_ends_and_is_restored(handler, expected):
    script = f"""
signal.signal(signal.SIGTERM, mine := {handler})
def on_third_read():
    send("SIGTERM")
try:
    record()
finally:
    say(signal.getsignal(signal.SIGTERM) is mine and signal.getsignal(signal.SIGHUP) == 0)
"""
    assert outcome(script) == expected


@sends_signals
def test_more_signals_cannot_interrupt_the_safe_write():
    script = """
def write(u):
    if u[0] == 0:
        send("SIGHUP"), send("SIGINT"), time.sleep(0.05)
    say(int(u[0]))
def on_third_read():
    send("SIGTERM")
record()
"""
    assert outcome(script) == (-signal.SIGTERM, "1 2 0")


@sends_signals
def test_a_read_that_swallows_every_exception_does_not_swallow_the_signal():
    script = """
def on_third_read():
    try:
        send("SIGTERM"), time.sleep(1000)
    except BaseException:
        pass
record(100)
"""
    assert outcome(script) == (-signal.SIGTERM, "1 2 3 0")


@pytest.mark.parametrize("read_hangs", [False, True])
def test_the_interpreters_exit_makes_a_daemon_threads_loop_safe(read_hangs):
    script = f"""
atexit.register(say, "closed")
def on_third_read():
    time.sleep({1000 * read_hangs})
threading.Thread(target=lambda: record(10**6, end_safe=False), daemon=True).start()
started.wait()
sys.exit(5)
"""
    code, words = outcome(script)
    assert (code, words.split()[:2], words.split()[-2:]) == (5, ["1", "2"], ["0", "closed"])


@sends_signals
def test_sigterm_can_be_routed_to_a_loop_in_a_thread():
    script = """
stop = threading.Event()
signal.signal(signal.SIGTERM, lambda *_: stop.set())
thread = threading.Thread(target=lambda: record(10**6, stop=stop))
thread.start(), started.wait(), send("SIGTERM"), thread.join()
"""
    code, words = outcome(script)
    assert (code, words.split()[-1]) == (0, "0")


@pytest.mark.parametrize(
    "job",
    [
        "gl.estimate_gain(*noise[:, :300])",
        "gl.estimate_gain(*noise)",
        "gl.simulate(gl.Plant(0.5, 0.5, 1), custom, 10**5)",
        "custom.step(1)",
        "plain.step(np.float32([1]))",
    ],
)
def test_the_interpreter_can_exit_while_a_daemon_thread_is_in_the_core(job):
    script = f"""
noise = np.random.default_rng(0).normal(size=(2, 100_000, 4))
custom = gl.Controller([[1]], gl.Custom(np.square, lambda z: time.sleep(0) or z, 1), step_size=0.1)
plain = gl.Controller([[1]], gl.Quadratic(1), step_size=0.1)
class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
sys.slow = SlowExit()
def work():
    while True:
        {job}
threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
sys.exit(5)
"""
    assert outcome(script) == (5, "")


@sends_signals
@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT"])
@pytest.mark.parametrize(("again_at", "expected"), [(None, "9 9 7 5 3 1 0"), (5, "9 9 7 5 0")])
def test_one_signal_ramps_down_and_a_second_skips_the_ramp(name, again_at, expected):
    script = f"""
def on_third_read():
    send("{name}")
    time.sleep(1000)
def write(u):
    say(int(u[0]))
    if u[0] == {again_at}:
        send("{name}")
gl.record([9] * 4, read, write, period=0.002, safe_input=0, ramp=2)
"""
    assert outcome(script) == (-getattr(signal, name), expected)


def test_the_exit_waits_for_the_ramp_of_a_daemon_thread():
    script = """
options = {"period": 0.05, "safe_input": 0, "ramp": 2}
loop = lambda: gl.record([9] * 999, read, write, **options)
threading.Thread(target=loop, daemon=True).start()
started.wait()
"""
    code, written = outcome(script)
    assert code == 0 and written.endswith("9 7 5 3 1 0")


@sends_signals
def test_a_signal_lets_an_exchange_finish_but_a_drivers_timeout_acts_at_once():
    script = """
signals._HUNG_CALL = 30
def time_out(*_):
    raise TimeoutError
signal.signal(signal.SIGALRM, time_out)
def on_third_read():
    try:
        send("SIGALRM"), time.sleep(1000)
    except TimeoutError:
        send("SIGINT"), time.sleep(0.01), say("reply")
try:
    record()
except KeyboardInterrupt:
    say("stopped")
def write(u):
    send("SIGTERM"), time.sleep(0.01), say(int(u[0]))
record()
"""
    assert outcome(script) == (-signal.SIGTERM, "1 2 reply 0 stopped 1 0")


@sends_signals
@pytest.mark.parametrize("failure", ["raise OSError", "time.sleep(1000)"])
def test_a_process_that_a_signal_ends_says_that_the_safe_input_was_not_written(failure):
    script = f"""
signals._HUNG_LAST_CALL, sys.stderr = 0.05, sys.stdout
def write(u):
    if u[0] == 0:
        {failure}
    send("SIGTERM")
record()
"""
    code, said = outcome(script)
    assert code == -signal.SIGTERM and "safe input was NOT written" in said


@pytest.mark.skipif(not hasattr(os, "fork"), reason="forks")
def test_a_forked_childs_exit_makes_a_daemon_threads_loop_safe():
    script = """
import multiprocessing
def child(has_worker):
    loop = lambda: gl.record([9] * 10**6, read, write, period=0.002, safe_input=0)
    threading.Thread(target=loop, daemon=True).start()
    started.wait()
    if has_worker:
        threading.Timer(0.05, say, ["worker"]).start()
for has_worker in (False, True):
    process = multiprocessing.get_context("fork").Process(target=child, args=[has_worker])
    process.start(), process.join()
"""
    code, words = outcome(script)
    assert (code, [word for word in words.split() if word != "9"]) == (0, ["0", "worker", "0"])


@sends_signals
def test_the_manuals_asyncio_recipe_writes_the_safe_input_at_ctrl_c():
    manual = (Path(__file__).parents[2] / "docs/threads.md").read_text(encoding="utf-8")
    recipe = manual.split("## Asynchronous drivers")[1].split("```")[1].removeprefix("python")
    script = """
controller = gl.Controller([[1]], gl.Quadratic(1, 9), step_size=0.1, period=0.002, u0=9)
def on_third_read():
    send("SIGINT")
"""
    code, words = outcome(script + recipe.replace("steps=5", "steps=None"))
    assert code == -signal.SIGINT and words.endswith("9 0")

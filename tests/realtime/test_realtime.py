"""Allocation, memory and Ctrl-C, each measured in a process of its own on the module that ships."""

import json
import os
import platform
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
pytestmark = pytest.mark.skipif(
    platform.libc_ver()[0] != "glibc", reason="measures with glibc's tools"
)


def output_of(*arguments, **environment):
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, env=os.environ | environment, check=True, stdout=subprocess.PIPE
    ).stdout


@pytest.fixture
def counting(tmp_path):
    """The environment in which a process counts its allocations."""
    if not shutil.which("cc"):
        pytest.skip("needs a C compiler for the allocation counter")
    counter = str(tmp_path / "counter.so")
    subprocess.run(
        ["cc", "-shared", "-fPIC", "-o", counter, HERE / "count_allocations.c"], check=True
    )
    return {"LD_PRELOAD": counter, "PYTHONMALLOC": "malloc"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("steps", "options"),
    [
        (4_800_000, {"law": "gradient", "missing": "hold"}),
        (4_200_000, {"law": "gradient", "missing": "predict"}),
        (200_000, {"law": "gradient", "missing": "predict", "learn": True}),
        (300_000, {"law": "predictive", "missing": "hold"}),
        (300_000, {"law": "predictive", "missing": "predict"}),
        (200_000, {"law": "predictive", "missing": "predict", "learn": True}),
    ],
    ids=str,
)
def test_faulty_steps_are_safe_and_allocate_nothing(counting, steps, options, request):
    steps //= 1 if request.config.getoption("--thorough") else 10
    script = HERE / "random_faults.py", str(steps), json.dumps(options)
    allocations, statuses = json.loads(output_of(*script, **counting))
    assert allocations == 0
    assert {"DEGRADED", "BAD_MEASUREMENT", "INFEASIBLE"} <= set(statuses)


@pytest.mark.slow
def test_step_and_push_allocate_nothing_but_the_result(counting):
    for counts in json.loads(output_of(HERE / "measure_allocations.py", **counting)):
        assert counts.pop("control") > counts["one array"] >= 1000
        assert counts.pop("step without out") <= counts.pop("one array")
        assert set(counts.values()) == {0}, counts


PEAK = """
import numpy as np, gainloop as gl
def peak_megabytes():
    return int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) / 1000
"""


@pytest.mark.slow
def test_ten_million_steps_leave_memory_flat():
    script = """
step = gl.Controller(np.eye(2), None, gl.Quadratic(1, 5), step_size=0.1, u_max=1, y_max=0.5).step
rows = [*np.random.default_rng(0).normal(size=(998, 2)), [0, np.nan], np.float32([1, 2])]
peaks = []
for _ in range(10):
    for y in rows * 1000:
        step(y)
    peaks.append(peak_megabytes())
print(peaks[-1] - peaks[1])
"""
    assert float(output_of("-c", PEAK + script)) < 1


@pytest.mark.slow
def test_a_long_fit_needs_less_memory_than_its_log():
    script = """
from scipy.signal import lfilter
random, (u, y) = np.random.default_rng(0), np.empty((2, 2_000_000, 3))
for i in range(3):
    state = [0]
    for a, b in zip(u.reshape(200, -1, 3), y.reshape(200, -1, 3)):
        a[:, i] = random.normal(size=500).repeat(20)
        b[:, i], state = lfilter([0, 0.1], [1, -0.9], a[:, i], zi=state)
        b[:, i] += random.normal(0, 0.1, len(b))
before = peak_megabytes()
assert np.allclose(gl.estimate_gain(u, y).gain, np.eye(3), atol=1e-3)
print(peak_megabytes() - before)
"""
    assert float(output_of("-c", PEAK + script, GAINLOOP_THREADS="2")) < 45  # each array takes 48


@pytest.mark.slow
@pytest.mark.parametrize(
    "job",
    [
        "gl.estimate_gain(*np.random.default_rng(0).normal(size=(2, 400_000, 20)), "
        "method='windowed')",
        "gl.rolling_study(gl.Plant.random(seed=0), np.ones(200_000))",
        "gl.simulate(slow, gl.Controller([[1]], gl.Quadratic(1), step_size=0.1), 100_000)",
    ],
)
def test_long_jobs_free_the_gil_and_stop_on_ctrl_c(job):
    script = f"""
import signal, threading, numpy as np, gainloop as gl
signal.signal(signal.SIGINT, signal.default_int_handler)
slow = gl.Plant(np.eye(2000) / 2, np.ones(2000), np.ones(2000))
threading.Timer(1.5, print, ["running"], {{"flush": True}}).start()
try:
    {job}
except KeyboardInterrupt:
    print("stopped")
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            assert process.stdout.readline() == "running\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=20)[0] == "stopped\n"
        finally:
            process.kill()

"""gainloop and its peers are timed side by side. The ratios are reported, never asserted."""

import importlib
import statistics
import sys
import time
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture
def shared(monkeypatch):
    """shared(folder, name) imports a module from ../shared, or skips the test."""

    def load(folder, name):
        if not (SHARED / folder).exists():
            pytest.skip(f"needs ../shared/{folder}, which is not part of the repository")
        monkeypatch.syspath_prepend(SHARED / folder)
        monkeypatch.setattr(sys, "dont_write_bytecode", True)
        return importlib.import_module(name)

    return load


@pytest.fixture
def race(benchmark):
    """race(job, target, ours, peers) times `ours`, with a turn for every peer before each round.

    Taking turns puts all sides under the same load. The ratio is the median over the rounds of the
    fastest peer's time over ours. Each side does the job `calls` times. `flops` and `traffic`
    (bytes) are what the job needs at the least, for its share of the machine's limits.
    """

    def run(job, target, ours, peers, rounds=15, calls=1, flops=0, traffic=0):
        peer_times = {name: [] for name in peers}

        def time_peers():
            for name, peer in peers.items():
                start = time.perf_counter()
                peer()
                peer_times[name].append(time.perf_counter() - start)

        result = benchmark.pedantic(ours, setup=time_peers, rounds=rounds)
        if not benchmark.disabled:
            own_times = benchmark.stats.stats.data
            peer = min(peers, key=lambda name: statistics.median(peer_times[name]))
            benchmark.extra_info.update(
                job=job,
                target=target,
                peer=peer,
                seconds=statistics.median(own_times) / calls,
                peer_seconds=statistics.median(peer_times[peer]) / calls,
                ratio=statistics.median(
                    a / b for a, b in zip(peer_times[peer], own_times, strict=True)
                ),
                flops=flops,
                traffic=traffic,
            )
        return result

    return run

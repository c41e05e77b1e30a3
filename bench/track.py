"""Run the benchmarks and report their ratios; save them, or compare them with a saved run."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path
from typing import Any

import numpy as np

import gainloop as gl

Run = dict[str, Any]


def machine_limits() -> dict[str, float]:
    """The best that NumPy reaches here: a matrix product and a pass over memory, both in BLAS."""
    square, large = np.ones((2000, 2000)), np.ones(50_000_000)
    return {
        "flops": 2 * 2000**3 / min(timeit.repeat(lambda: square @ square, number=1, repeat=5)),
        "traffic": large.nbytes / min(timeit.repeat(lambda: large @ large, number=1, repeat=5)),
    }


def measure(pytest_arguments: list[str]) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        raw = Path(folder) / "benchmarks.json"
        command = [
            sys.executable,
            "-m",
            "pytest",
            "-q",
            "--benchmark-quiet",
            f"--benchmark-json={raw}",
        ]
        if subprocess.run([*command, str(Path(__file__).parent), *pytest_arguments]).returncode:
            sys.exit("A benchmark failed its check.")
        results = json.loads(raw.read_text())
    return {
        "machine": {"cpu": results["machine_info"]["cpu"].get("brand_raw"), **gl.build_info()},
        "limits": machine_limits(),
        "jobs": {
            entry["extra_info"]["job"]: entry["extra_info"] for entry in results["benchmarks"]
        },
    }


def duration(seconds: float) -> str:
    unit, size = next(
        (u, s) for u, s in (("s", 1), ("ms", 1e-3), ("us", 1e-6), ("ns", 1e-9)) if seconds >= s
    )
    return f"{seconds / size:.3g} {unit}"


def report(run: Run) -> None:
    limits = run["limits"]
    print(", ".join(f"{name} {value}" for name, value in run["machine"].items()))
    print(f"Limits: {limits['flops'] / 1e9:.0f} GFLOP/s, {limits['traffic'] / 1e9:.1f} GB/s\n")
    print(
        "| Job | gainloop | Fastest peer | Ratio | Target | Share of limit "
        "|\n|---|---|---|---|---|---|"
    )
    for name, job in run["jobs"].items():
        share, kind = max(
            (job[k] / job["seconds"] / limits[k], label)
            for k, label in (("flops", "arithmetic"), ("traffic", "memory"))
        )
        target = f"{job['target']:g}" + ", missed" * (job["ratio"] < job["target"])
        peer = f"{job['peer']}: {duration(job['peer_seconds'])}"
        print(
            f"| {name} | {duration(job['seconds'])} | {peer} | {job['ratio']:.1f} | {target} | "
            f"{f'{share:.0%} of {kind}' if share else ''} |"
        )
    for name, job in run["jobs"].items():
        if heats := job.get("heats"):
            print(f"\n{name}: " + "; ".join(f"{k}: {duration(v)}" for k, v in heats.items()))


def regressions(saved: Run, run: Run, tolerance: float) -> list[str]:
    return [
        f"{name}: the ratio fell from {saved['jobs'][name]['ratio']:.2f} to {job['ratio']:.2f}"
        for name, job in run["jobs"].items()
        if name in saved["jobs"] and job["ratio"] < (1 - tolerance) * saved["jobs"][name]["ratio"]
    ]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Other options, such as -k step, go to pytest."
    )
    parser.add_argument("action", choices=["save", "compare"])
    parser.add_argument("--file", type=Path, default=Path(".benchmarks/ratios.json"))
    parser.add_argument(
        "--tolerance", type=float, default=0.2, help="the share by which a ratio may fall"
    )
    arguments, rest = parser.parse_known_args()
    if arguments.action == "compare" and not arguments.file.exists():
        sys.exit(f"There is no saved run at {arguments.file}. Run `save` first.")

    run = measure(rest)
    report(run)
    if arguments.action == "save":
        arguments.file.parent.mkdir(parents=True, exist_ok=True)
        arguments.file.write_text(json.dumps(run, indent=2))
        return
    saved = json.loads(arguments.file.read_text())
    if not saved["jobs"].keys() & run["jobs"].keys():
        sys.exit("The saved run has none of these jobs.")
    if fallen := regressions(saved, run, arguments.tolerance):
        sys.exit("\n".join(["Regressions:", *fallen]))
    print("\nNo ratio has fallen.")


if __name__ == "__main__":
    main()

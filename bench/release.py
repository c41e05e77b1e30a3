"""The installed gainloop beside the last release, which is built once into build/release."""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from release_jobs import JOBS, MOST_ROUNDS
from track import duration

RELEASE = "9044564"
ROOT = Path(__file__).resolve().parents[1]
ENOUGH_SECONDS = 3


def build(target: Path) -> None:
    print(f"Building release {RELEASE}, which takes a few minutes.", file=sys.stderr)
    with tempfile.TemporaryDirectory() as source:
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", source], input=archive, check=True)
        install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
        subprocess.run([*install, "--target", target, source], check=True)


def start(**variables: str) -> subprocess.Popen[str]:
    command = [sys.executable, Path(__file__).with_name("release_jobs.py")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen(command, env=os.environ | variables, text=True, **pipes)


def seconds(version: subprocess.Popen[str], job: str) -> float:
    print(job, file=version.stdin, flush=True)
    return float(version.stdout.readline())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="run only the jobs whose names hold one of these")
    parser.add_argument("--release", type=Path, default=ROOT / "build" / "release")
    arguments = parser.parse_args()
    if not (arguments.release / "gainloop").exists():
        build(arguments.release)
    print("| Job | Now | Release | Ratio |\n|---|---|---|---|")
    with start() as ours, start(PYTHONPATH=str(arguments.release)) as theirs:
        for job in JOBS:
            if not any(word in job for word in arguments.words or [""]):
                continue
            times = []  # the two take turns, so that they meet the same load
            while len(times) < MOST_ROUNDS and sum(own for own, _ in times) < ENOUGH_SECONDS:
                times.append((seconds(ours, job), seconds(theirs, job)))
            now, before = (duration(statistics.median(each)) for each in zip(*times, strict=True))
            ratio = statistics.median(other / own for own, other in times)
            print(f"| {job} | {now} | {before} | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    main()

"""Write an input to play in an experiment, as CSV."""

from __future__ import annotations

import argparse
import contextlib
import io
import math
import sys
from pathlib import Path

import numpy as np

import gainloop as gl
from gainloop import _system
from gainloop._io.csv_header import csv_header


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--samples", type=int, required=True, help="ten settling times or more")
    for name in ("low", "high"):
        parser.add_argument(
            f"--{name}",
            type=float,
            nargs="+",
            required=True,
            help="one for all inputs, or one each",
        )
    parser.add_argument(
        "--hold", type=int, default=1, help="samples per level: about half the settling time"
    )
    parser.add_argument(
        "--du-max", type=float, nargs="+", help="the largest move in one sample, starting at --low"
    )
    parser.add_argument("--inputs", nargs="+", metavar="NAME", help="the columns' names")
    parser.add_argument("--dt", type=float, default=1, help="the time between rows (default: 1)")
    parser.add_argument("--seed", type=int, help="for the same input every time")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="a new file (default: standard output)"
    )


def main(arguments: argparse.Namespace) -> None:
    count = max(len(arguments.low), len(arguments.high))
    names = arguments.inputs or [f"u{j}" for j in range(count)]
    low, high = (
        limit * len(names) if len(limit) == 1 else limit
        for limit in (arguments.low, arguments.high)
    )
    if not len(low) == len(high) == len(names) == len(set(names)):
        raise gl.GainloopError(
            "Give each input its own name, and --low and --high one value for all or one each."
        )
    if "time" in names:
        raise gl.GainloopError("'time' is the name of the first column. Give the input another.")
    if not 0 < arguments.dt < math.inf:
        raise gl.GainloopError("--dt must be above zero.")
    rates = arguments.du_max and np.squeeze(arguments.du_max)
    u = gl.design_excitation(
        arguments.samples, low, high, arguments.hold, arguments.seed, du_max=rates
    )

    path = arguments.output
    if path and path.exists() and path.stat().st_size > 0:
        raise gl.GainloopError(
            f"'{path}' already holds data. Choose another name, or remove it first."
        )
    if _system.IS_WINDOWS and not path and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # A pipe's code page may lack a name's letters.
    with path.open("w", encoding="utf-8") if path else contextlib.nullcontext(sys.stdout) as file:
        file.write(csv_header(["time", *names]))
        for k, row in enumerate(u):
            file.write(f"{k * arguments.dt:.12g},{','.join(map(repr, row.tolist()))}\n")

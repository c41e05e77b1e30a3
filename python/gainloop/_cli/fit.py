"""Estimate the gain from one or more logs of a plant."""

from __future__ import annotations

import argparse
import glob
import json
import math
from pathlib import Path

import gainloop as gl
from gainloop import _system
from gainloop._checks import Array
from gainloop._cli.output import prepare_to_plot, save_figure
from gainloop._io.reading.reader import names_in

_READER_OPTIONS = {
    "encoding": "of a text file, such as cp1252",
    "decimal": "the decimal mark: . or ,",
    "time_format": "dmy, mdy, ymd, h:m or m:s",
    "sheet": "of a workbook, by name or position",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="text, a workbook, mat, lvm, tdms, npz or Parquet",
    )
    for name in ("inputs", "outputs"):
        parser.add_argument(
            f"--{name}",
            nargs="+",
            metavar="COLUMN",
            help="names, or positions from 0; leave them out to see the names",
        )
    parser.add_argument(
        "--disturbances", nargs="+", metavar="COLUMN", help="measured, but not set by you"
    )
    parser.add_argument(
        "--inputs-before",
        nargs="+",
        type=float,
        metavar="VALUE",
        help="the inputs under which the plant rested before the first row",
    )
    parser.add_argument(
        "--time",
        action="append",
        metavar="COLUMN",
        help="give it twice for a date and a clock; without it, rows are taken as evenly spaced",
    )
    parser.add_argument(
        "--dt", type=float, help="the sample time to resample to; without --time, that of the rows"
    )
    parser.add_argument(
        "--json", action="store_true", help="print one JSON object instead of the report"
    )
    parser.add_argument(
        "--save", type=Path, metavar="FILE", help="save the estimate for gainloop.load"
    )
    parser.add_argument("--plot", type=Path, metavar="FILE", help="save a plot of the fit")

    fit = parser.add_argument_group("found from the data unless given")
    fit.add_argument(
        "--method", default="auto", choices=["auto", "exact", "differenced", "windowed"]
    )
    fit.add_argument("--lag", type=int, help="how many samples back to look")
    fit.add_argument(
        "--feedthrough",
        action=argparse.BooleanOptionalAction,
        help="whether y[k] already answers u[k]",
    )
    fit.add_argument(
        "--integrating",
        nargs="*",
        metavar="OUTPUT",
        help="the outputs that integrate, as a level does; all if none is named",
    )
    fit.add_argument(
        "--no-integrating",
        dest="integrating",
        action="store_false",
        default=None,
        help="take every output to settle",
    )
    reader = parser.add_argument_group("for files that are ambiguous")
    for name, meaning in _READER_OPTIONS.items():
        reader.add_argument(f"--{name.replace('_', '-')}", help=meaning)


def main(arguments: argparse.Namespace) -> None:
    if _system.IS_WINDOWS:
        arguments.files = [file for pattern in arguments.files for file in _expanded(pattern)]
    for target in (arguments.save, arguments.plot):
        if (
            target
            and target.exists()
            and any(f.exists() and target.samefile(f) for f in arguments.files)
        ):
            raise gl.GainloopError(
                f"'{target}' is one of the logs, and would be lost. Choose another name."
            )
    if arguments.plot:
        prepare_to_plot()
    options = {name: getattr(arguments, name) for name in (*_READER_OPTIONS, "disturbances", "dt")}
    if not (arguments.inputs and arguments.outputs):
        advice = "Choose --inputs and --outputs."
        try:
            names = names_in(arguments.files[0], arguments.encoding, arguments.sheet)
        except gl.GainloopError as unreadable:
            raise gl.GainloopError(f"{advice} {unreadable}") from None
        raise gl.GainloopError(f"{advice} {names}")
    before = arguments.inputs_before
    options["inputs_before"] = before[0] if before and len(before) == 1 else before
    logs = [
        gl.read_log(file, arguments.inputs, arguments.outputs, arguments.time, **options)
        for file in arguments.files
    ]
    fit = gl.estimate_gain(
        logs,
        method=arguments.method,
        lag=arguments.lag,
        feedthrough=arguments.feedthrough,
        integrating=_integrating(arguments.integrating, logs[0].outputs),
    )
    print(_as_json(fit) if arguments.json else fit)
    if arguments.save:
        fit.save(arguments.save)
    if arguments.plot:
        save_figure(fit.plot(), arguments.plot)


def _integrating(
    words: list[str] | bool | None, outputs: list[str]
) -> bool | list[str | int] | None:
    """Each word is a name, or else a position among the outputs."""
    if not isinstance(words, list):
        return words
    return [
        int(word) if word.isdecimal() and word not in outputs else word for word in words
    ] or True


def _expanded(pattern: Path) -> list[Path]:
    """Windows' shells leave * and ? to the program. Brackets are part of the name there."""
    return sorted(map(Path, glob.glob(str(pattern).replace("[", "[[]")))) or [pattern]


def _as_json(fit: gl.GainEstimate) -> str:
    """What is infinite becomes null."""
    fields = ("inputs", "outputs", "dt", "time_unit", "method", "lag", "feedthrough", "samples")
    return json.dumps(
        {
            "gain": _finite_rows(fit.gain),
            "stderr": _finite_rows(fit.stderr),
            "disturbances": fit.disturbances,
            "disturbance_gain": _finite_rows(fit.disturbance_gain),
            "disturbance_stderr": _finite_rows(fit.disturbance_stderr),
            "integrating": fit.integrating.tolist(),
            "slope": fit.slope.tolist(),
            "slope_stderr": _finite_rows(fit.slope_stderr),
            "disturbance_slope": fit._disturbance_slopes()[0].tolist(),
            "offset": fit.offset.tolist(),
            "settling_time": _finite(fit.settling_time),
            "findings": [
                {"code": each.code, "channels": each.channels, "message": each.message}
                for each in fit.findings
            ],
            **{name: getattr(fit, name) for name in (*fields, "warnings", "notes")},
        }
    )


def _finite_rows(matrix: Array) -> list[list[float | None]]:
    return [[_finite(value) for value in row] for row in matrix.tolist()]


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None

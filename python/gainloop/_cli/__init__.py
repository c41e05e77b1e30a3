"""The `gainloop` command. It uses the public interface alone."""

from __future__ import annotations

import argparse
import errno
import io
import os
import re
import sys
import warnings
from collections.abc import Sequence

import gainloop as gl
from gainloop import _system
from gainloop._cli import demo, excite, fit, info, paper, watch

# By itself, argparse takes -inf for an option, and before Python 3.14 also -1e-3.
_NEGATIVE_NUMBER = re.compile(r"-(\.?\d|(inf|infinity|nan)$)", re.IGNORECASE)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="gainloop",
        description="Find a plant's steady-state gain from one experiment, then hold it at its "
        "cheapest operating point.",
    )
    parser.add_argument("--version", action="version", version=f"gainloop {gl.__version__}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for module in (demo, fit, excite, watch, paper, info):
        name = module.__name__.rpartition(".")[2]
        command = commands.add_parser(name, help=module.__doc__, description=module.__doc__)
        command._negative_number_matcher = _NEGATIVE_NUMBER
        module.add_arguments(command)
        command.set_defaults(main=module.main)
    arguments = parser.parse_args(argv)

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(
            errors="replace"
        )  # channel names, on a console that lacks their letters
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", gl.GainloopWarning)  # the reports hold them
            arguments.main(arguments)
        sys.stdout.flush()
    except (gl.GainloopError, OSError, MemoryError) as error:
        if _is_closed_pipe(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        print(f"gainloop: {str(error) or 'Out of memory. Give less data.'}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("gainloop: stopped", file=sys.stderr)
        return 130
    return 0


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument. So it does a bad file name, but with the name."""
    if _system.IS_WINDOWS and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return error.filename is None
    return isinstance(error, BrokenPipeError)

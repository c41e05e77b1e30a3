"""Show the version, and which compiled core runs."""

from __future__ import annotations

import argparse

import gainloop as gl


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "GAINLOOP_CORE=baseline or avx2 forces a core; GAINLOOP_THREADS limits the threads."
    )


def main(arguments: argparse.Namespace) -> None:
    for name, value in {"gainloop": gl.__version__, **gl.build_info()}.items():
        print(f"{name + ':':10}{value}")

"""Load the fastest compiled core that this processor can run."""

from __future__ import annotations

import os
import platform
import sys
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

import numpy as np

from gainloop._native import _cpu

_RUNS_HERE = {"avx2": _cpu.has_avx2(), "baseline": True}
_AVAILABLE = [
    name for name, runs in _RUNS_HERE.items() if runs and find_spec(f"{__name__}._core_{name}")
]


def _choose() -> str:
    name = os.environ.get("GAINLOOP_CORE", "").strip().lower() or _AVAILABLE[0]
    if name in _AVAILABLE:
        return name
    message = (
        f"GAINLOOP_CORE is '{name}', which cannot run here. "
        f"Set it to {' or '.join(_AVAILABLE)}, or unset it."
    )
    # The command line cannot catch an error from its own import.
    started_as = [os.path.splitext(os.path.basename(word))[0] for word in sys.orig_argv[1:3]]
    if started_as[:1] == ["gainloop"] or started_as == ["-m", "gainloop"]:
        raise SystemExit(f"gainloop: {message}")
    raise ImportError(message)


_NAME = _choose()
if TYPE_CHECKING:
    from gainloop._native import _core_baseline as core
else:
    core = import_module(f"{__name__}._core_{_NAME}")

__all__ = ["build_info", "core"]


def build_info() -> dict[str, str]:
    """Which compiled ``"core"`` runs, on how many ``"threads"``, and what it was built with."""
    return {
        "core": _NAME,
        "threads": str(core.thread_count()),
        "eigen": core.eigen_version,
        "numpy": np.__version__,
        "python": platform.python_version(),
        "machine": f"{platform.system()} {platform.machine()}",
    }

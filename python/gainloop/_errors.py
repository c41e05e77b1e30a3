"""The one error and the one warning that gainloop raises."""

from __future__ import annotations

import os
import sys
import warnings
from types import FrameType

_PACKAGE = os.path.dirname(__file__) + os.sep


class GainloopError(ValueError):
    """Bad input. The message names the argument, channel or line, and the way out."""

    __module__ = "gainloop"


class GainloopWarning(UserWarning):
    """Doubt about a result. The same text stands in the result's ``warnings``."""

    __module__ = "gainloop"


def warn(message: str) -> None:
    """Issue a GainloopWarning that points at the first caller outside the package."""
    warnings.warn(message, GainloopWarning, stacklevel=_first_caller()[1])


def warn_and_forget(message: str) -> None:
    """Like `warn`, for a loop that runs for weeks. Python would remember every text it showed."""
    frame = _first_caller()[0]
    module = frame.f_globals.get("__name__", "<string>")
    warnings.warn_explicit(
        message, GainloopWarning, frame.f_code.co_filename, frame.f_lineno, module
    )


def _first_caller() -> tuple[FrameType, int]:
    """Outside the package, and its level as seen from this function's caller."""
    frame, level = sys._getframe(1), 1
    while frame.f_back is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    return frame, level

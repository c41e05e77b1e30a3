"""The one error and the one warning that gainloop raises."""

from __future__ import annotations

import inspect
import os
import warnings

_PACKAGE = os.path.dirname(__file__) + os.sep


class GainloopError(ValueError):
    """Bad input. The message names the argument, channel or line, and the way out."""

    __module__ = "gainloop"


class GainloopWarning(UserWarning):
    """Doubt about a result. The same text stands in the result's ``warnings``."""

    __module__ = "gainloop"


def warn(message: str) -> None:
    """Issue a GainloopWarning that points at the first caller outside the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, GainloopWarning, stacklevel=level)

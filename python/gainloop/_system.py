"""What differs between operating systems, for the layers that meet them."""

from __future__ import annotations

import sys

IS_WINDOWS = sys.platform == "win32"


def may_be_held_open(error: OSError) -> bool:
    """Windows denies access to a file that another program has open, as Excel has its own."""
    return IS_WINDOWS and isinstance(error, PermissionError)


def advice(error: OSError, otherwise: str) -> str:
    """The way out of a failure to open or replace a file."""
    if may_be_held_open(error):
        return f"If another program has the file open, close it there. {otherwise}"
    return otherwise

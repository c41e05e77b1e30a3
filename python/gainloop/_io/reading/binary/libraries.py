"""Libraries that read one format each, imported when that format turns up."""

from __future__ import annotations

import importlib
import re
import threading
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import ModuleType
from typing import BinaryIO, cast

from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits


def library(module: str, extra: str, purpose: str, package: str = "") -> ModuleType:
    try:
        return importlib.import_module(module)
    except ImportError:
        package = package or module.partition(".")[0]
        raise GainloopError(
            f"Reading {purpose} needs {package} (gainloop's `{extra}` extra). "
            f"Run `pip install {package}`, or save the log as CSV."
        ) from None


class _InOneThread(threading.local):
    """A warning filter's pattern. It matches nothing, except in a thread that replaces `match`."""

    match: object = re.compile("(?!)").match


@contextmanager
def _without_warnings() -> Iterator[None]:
    """Ignores the warnings of this thread alone.

    `warnings.catch_warnings` would silence every thread, and for good if two of them overlap.
    """
    pattern = _InOneThread()
    pattern.match = re.compile("").match
    entry = ("ignore", pattern, Warning, None, 0)
    filters = cast("list[object]", warnings.filters)
    filters.insert(0, entry)
    try:
        yield
    finally:
        del pattern.match  # another thread may have copied the filters
        with suppress(ValueError):  # or reset them
            filters.remove(entry)


@contextmanager
def reading(kind: str) -> Iterator[None]:
    """Turn whatever a library raises on a damaged file into a GainloopError."""
    try:
        with _without_warnings():  # about styles and the like, which are not read
            yield
    except (GainloopError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in a Rust library is no Exception
        raise GainloopError(
            f"The file cannot be read as {kind} ({str(error)[:200] or type(error).__name__}). "
            "Save it again, or export it as CSV."
        ) from error


def archive_members(file: BinaryIO) -> list[str]:
    """The names in a zip archive, once its unpacked size is known to be within the limit."""
    with reading("a zip archive"), zipfile.ZipFile(file) as archive:
        limits.require_bytes(sum(item.file_size for item in archive.infolist()), "Unpacked, it")
        return archive.namelist()

"""Versioned JSON files, written atomically and checked when read."""

from __future__ import annotations

import contextlib
import io
import json
import math
import os
import shutil
import stat
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from gainloop import _checks, _system
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io import checksum, json_text

Document: TypeAlias = dict[str, Any]
FilePath: TypeAlias = "str | os.PathLike[str]"

FORMAT_VERSION = 3
_LARGEST = 1e154
_LIMITS = ("limits", "tuned_limits", "low", "high")
# Seconds between tries. Virus scanners and backup programs hold a file open for a moment.
_RETRY_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.3, 0.5)


def as_path(path: object, name: str = "path") -> Path:
    if not isinstance(path, str | os.PathLike) or "\0" in str(path):
        raise GainloopError(f"`{name}` must be a file name, not {_checks.describe(path)}.")
    return Path(path)


def write(
    path: FilePath,
    kind: str,
    content: Document,
    version: int = FORMAT_VERSION,
    pause: Callable[[], object] | None = None,
) -> None:
    """Afterwards the file is either whole and new, or as it was.

    Give the oldest `version` that holds the content, so that older releases can open it. `pause` is
    called between small pieces of the work.
    """
    header = {"format": "gainloop", "version": version, "kind": kind}
    content = content if pause else json_text.plain(content)  # quicker in one pass
    text = io.StringIO()
    for piece in json_text.laid_out(
        {**header, "checksum": checksum.of(content, pause), kind: content}
    ):
        text.write(piece)
        if pause:
            pause()
    target = Path(os.path.realpath(as_path(path)))
    draft = target.parent / f".gainloop-{os.urandom(8).hex()}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not a regular file")
        with draft.open("x", encoding="utf-8", newline="") as file:
            file.write(text.getvalue() + "\n")
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        _replace(draft, target)
    except OSError as error:
        advice = _system.advice(error, "Choose a file in a folder you can write to.")
        raise GainloopError(f"Cannot save to '{path}': {error.strerror}. {advice}") from None
    finally:
        with contextlib.suppress(OSError):
            if _system.IS_WINDOWS:  # which does not delete a read-only file
                draft.chmod(stat.S_IWRITE)
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    for pause in _RETRY_PAUSES:
        try:
            return os.replace(draft, target)
        except OSError as error:
            if not _system.may_be_held_open(error):
                raise
        time.sleep(pause)
    os.replace(draft, target)


def read(path: FilePath) -> tuple[str, int, Document]:
    """The kind, format version and content of a file that is ours, not too new, and undamaged."""
    try:
        text = as_path(path).read_bytes()
        document = json.loads(text, parse_int=_integer)
    except OSError as error:
        advice = _system.advice(error, "Check the name.")
        raise GainloopError(f"Cannot open '{path}': {error.strerror}. {advice}") from None
    except (json.JSONDecodeError, UnicodeError, RecursionError) as error:
        advice = "" if text.lstrip()[:1] in b"{" else " If it is a log, open it with `read_log`."
        raise GainloopError(f"{damaged(path, f'it is not valid JSON ({error})')}{advice}") from None
    if not isinstance(document, dict) or document.get("format") != "gainloop":
        raise GainloopError(
            f"'{path}' was not saved by gainloop. Give a file from `.save()` or `gainloop fit "
            "--save`."
        )
    version, kind = document.get("version"), document.get("kind")
    if not isinstance(version, int | float) or not (version >= 1 and version % 1 == 0):
        raise damaged(path, "it has no format version")
    if version > FORMAT_VERSION:
        raise GainloopError(
            f"'{path}' has format version {version:g}, newer than the {FORMAT_VERSION} that this "
            "gainloop reads. Upgrade gainloop."
        )
    if kind not in ("estimate", "controller") or not isinstance(document.get(kind), dict):
        raise damaged(path, "its content is missing")
    stated = document.get("checksum", "")
    if stated is not None and stated not in checksum.accepted(document[kind], int(version)):
        raise damaged(
            path, 'its checksum does not match (after an edit on purpose, set "checksum" to null)'
        )
    if stated is None and (entry := _too_large(document[kind], kind)):
        raise damaged(path, f"the entry '{entry}' holds a number too large to compute with")
    return kind, int(version), document[kind]


def _too_large(content: object, name: str) -> str | None:
    """The name of an entry with a number whose square overflows. Only a limit may be so large.

    Extreme units give such numbers too, so this is only for files that no checksum vouches for.
    """
    pending = [(name, content)]
    while pending:
        name, value = pending.pop()
        if isinstance(value, dict):
            pending += [(f"{name}.{k}", item) for k, item in value.items() if k not in _LIMITS]
        elif isinstance(value, list):
            pending += [(name, item) for item in value]
        elif isinstance(value, float) and _LARGEST < abs(value) < math.inf:
            return name
    return None


def _integer(text: str) -> float:
    """Some JSON tools spell the floats -0.0 and 1e20 as integers."""
    return float(text) if text == "-0" or len(text) > 15 else int(text)


def damaged(path: FilePath, reason: str) -> GainloopError:
    return GainloopError(f"'{path}' is damaged: {reason}. Restore it, or save it again.")


def array(saved: object, *shape: int, finite: bool = True) -> Array:
    """A saved array. Raises ValueError unless it has `shape`, where -1 is any length."""
    values = np.array(saved, dtype=np.float64)
    if values.size == 0:
        values = values.reshape([max(length, 0) for length in shape])
    lengths = zip(shape, values.shape, strict=False)
    if values.ndim != len(shape) or any(want not in (-1, have) for want, have in lengths):
        raise ValueError(f"an array has shape {values.shape} instead of {shape}")
    if np.isnan(values).any() or (finite and np.isinf(values).any()):
        raise ValueError("an array holds a value that is not finite")
    return values


def counts(saved: object, name: str, length: int) -> Array:
    """Saved numbers of samples or runs. Beyond 2**53, a float cannot count."""
    values = array(saved, length)
    if ((values < 0) | (values > 2**53)).any():
        raise ValueError(f"{name} are out of range")
    return values


def require_reach(spans: Array, *gains: Array) -> None:
    """Raises ValueError unless the inputs' `spans`, and their effects, are of a workable size."""
    if ((spans < 0) | (spans > _LARGEST)).any():
        raise ValueError("the span of an input is out of range")
    if any(
        (np.abs(np.where(np.isinf(gain), 0, gain)) / _LARGEST * spans > 1).any() for gain in gains
    ):
        raise ValueError("a gain or a step response is too large to compute with")


def count(saved: object, name: str) -> int:
    """A saved whole number of at least 1."""
    return _checks.count(
        int(saved) if isinstance(saved, float) and saved.is_integer() else saved, name
    )

"""The caller's choice of columns and options, checked."""

from __future__ import annotations

import numbers
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeAlias

from gainloop._checks import describe
from gainloop._errors import GainloopError

Key: TypeAlias = str | int

TIME_FORMATS = ("dmy", "mdy", "ymd", "h:m", "m:s")


@dataclass(frozen=True)
class Request:
    """With no inputs and outputs, it asks for the names that the source has."""

    inputs: list[Key]
    outputs: list[Key]
    time: list[Key]  # no column, one, or a date and a clock
    encoding: str | None
    decimal: str | None
    time_format: str | None
    sheet: Key | None
    disturbances: int = 0  # so many of the last `inputs` are measured disturbances
    dt: float | None = None

    def __post_init__(self) -> None:
        _require_one_of(self.decimal, "decimal", (".", ","))
        _require_one_of(self.time_format, "time_format", TIME_FORMATS)
        if len(self.time) > 2:
            raise GainloopError(
                f"`time` names {len(self.time)} columns. Give one, or two: the date and the clock."
            )
        if self.time_format is not None and not self.time:
            raise GainloopError("`time_format` describes the time column. Name that with `time`.")

    @property
    def keys(self) -> list[Key]:
        return [*self.inputs, *self.outputs, *self.time]

    @property
    def names(self) -> list[str]:
        """The keys that cannot be positions."""
        return [key for key in self.keys if isinstance(key, str) and position(key) is None]

    @property
    def is_by_position(self) -> bool:
        return bool(self.keys) and not self.names

    def refuse(self, source: str, *options: str) -> None:
        """Options that mean nothing for a source are refused rather than ignored."""
        for name in options:
            if getattr(self, name) is not None:
                raise GainloopError(f"`{name}` does not apply to {source}. Leave it out.")


def position(key: Key) -> int | None:
    if isinstance(key, int):
        return key
    return int(key) if key.strip().isdecimal() and len(key) < 20 else None


def one_key(value: object, name: str) -> Key:
    if isinstance(value, str) and value.strip():
        # In an ASCII locale, the command line hands over UTF-8 as escaped bytes.
        with suppress(UnicodeError):
            value = value.encode(errors="surrogateescape").decode()
        return str(value)
    if isinstance(value, numbers.Integral) and not isinstance(value, bool) and int(value) >= 0:
        return int(value)
    raise GainloopError(f"`{name}` takes a name or a position from 0, not {describe(value)}.")


def key_list(value: object, name: str) -> list[Key]:
    if isinstance(value, set | frozenset):
        raise GainloopError(f"`{name}` is a set, which has no order. Give a list.")
    single = isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0
    items = value if isinstance(value, Iterable) and not single else [value]
    keys = [one_key(item, name) for item in items]
    if not keys:
        raise GainloopError(f"`{name}` is empty. Give at least one column.")
    return keys


def _require_one_of(value: object, name: str, choices: tuple[str, ...]) -> None:
    if value is not None and not (isinstance(value, str) and value in choices):
        allowed = " or ".join(f'"{choice}"' for choice in choices)
        raise GainloopError(f"`{name}` must be {allowed}, not {describe(value)}.")

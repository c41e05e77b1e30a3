"""Reasons to doubt an estimate, as data."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gainloop._checks import Array


@dataclass(frozen=True)
class Finding:
    """One reason to doubt a `GainEstimate`.

    Attributes
    ----------
    code : str
        Its kind, such as ``"too_short"``. Codes stay the same from release to release.
    channels : tuple of str
        The inputs and outputs concerned.
    message : str
        What was found and what to do, as in the estimate's ``warnings``.
    """

    code: str
    channels: tuple[str, ...]
    message: str
    _error: Array | float = field(
        default=0.0, compare=False, repr=False
    )  # that it adds to the gain


class Contribution(NamedTuple):
    """One cause of doubt about a gain, beyond the noise that its fit describes."""

    name: str
    error: Array | float
    is_late: bool  # whether it leaves the first response as it is


def contributions_of(findings: Iterable[Finding]) -> list[Contribution]:
    late = ("late_move", "late_response", "possible_drift")
    return [Contribution(each.code, each._error, each.code in late) for each in findings]


def finding(
    code: str, template: str, error: Array | float = 0.0, **parts: str | list[str]
) -> Finding:
    """Fills the `template` with the `parts`. Those that are lists hold the names of channels."""
    names = {key: part for key, part in parts.items() if isinstance(part, list)}
    message = template.format_map(parts | {key: listed(part) for key, part in names.items()})
    channels = dict.fromkeys(name for part in names.values() for name in part)
    return Finding(code, tuple(channels), message, error)


def listed(names: Iterable[str]) -> str:
    *others, last = [f"'{name}'" for name in names] or [""]
    return f"{', '.join(others)} and {last}" if others else last


def chosen(names: list[str], marks: Any) -> list[str]:
    return [name for name, mark in zip(names, marks, strict=True) if mark]

"""The units that a log's time can have."""

from __future__ import annotations

SECONDS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1, "min": 60, "h": 3600, "d": 86400}


def converted(time: float, unit: str | None, wanted: str | None) -> float:
    """Unchanged unless both units are known."""
    if unit in SECONDS and wanted in SECONDS and unit != wanted:
        return time * SECONDS[unit] / SECONDS[wanted]
    return time


def duration(time: float, dt: float | None, unit: str | None) -> str:
    """`time` is in the log's unit, which is samples if it has no `dt`."""
    number = f"{time:.0f}" if 1000 <= time < 1e9 else f"{time:.3g}"
    word = "samples" if dt is None else unit or "time units"
    return f"{number} {word.removesuffix('s') if number == '1' and not unit else word}"

"""Channel names as text that fits on a figure."""

from __future__ import annotations

import textwrap

_LONGEST = 90
_AXIS_WIDTH = 26


def legend_labels(names: list[str]) -> list[str]:
    return [_literal(name) for name in _shortened(names)]


def axis_labels(names: list[str]) -> list[str]:
    """Wrapped to the height of a panel."""
    return [_literal(textwrap.fill(name, _AXIS_WIDTH)) for name in _shortened(names)]


def time_label(dt: float | None, unit: str | None = None) -> str:
    return "sample" if dt is None else f"time ({legend_labels([unit])[0]})" if unit else "time"


def _shortened(names: list[str]) -> list[str]:
    """Very long names lose their middle. If two then look alike, all get their position."""
    half = _LONGEST // 2 - 2
    texts = [" ".join(name.split()) for name in names]
    texts = [text if len(text) <= _LONGEST else f"{text[:half]}...{text[-half:]}" for text in texts]
    if len(set(texts)) < len(texts):
        return [f"[{i}] {text}" for i, text in enumerate(texts)]
    return texts


def _literal(text: str) -> str:
    """Keeps Matplotlib from reading a name as mathematics, or hiding it from a legend."""
    text = text.replace("$", r"\$")
    return f" {text}" if text.startswith("_") or not text else text

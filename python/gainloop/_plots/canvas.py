"""A figure to draw on, and names that are safe to put on it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from gainloop._errors import GainloopError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_LEGEND_ENTRIES = 8


def require_matplotlib() -> None:
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise GainloopError(
            "Plots need Matplotlib. Install gainloop with its `plot` extra, or run: pip install "
            "matplotlib"
        ) from None


def new_figure(width: float, height: float) -> Figure:
    """Known to pyplot, so that ``pyplot.show()`` and notebooks display it."""
    require_matplotlib()
    from matplotlib import pyplot

    return pyplot.figure(figsize=(width, height), layout="constrained")


def plain(name: str) -> str:
    """Keeps Matplotlib from reading a name as mathematics, or hiding it from a legend."""
    text = " ".join(name.split()).replace("$", r"\$")
    return f" {text}" if text.startswith("_") else text


def time_label(dt: float | None, unit: str | None = None) -> str:
    return "sample" if dt is None else f"time ({plain(unit)})" if unit else "time"


def finish(axes: Any, label: str) -> None:
    axes.set_ylabel(label)
    axes.grid(alpha=0.3)
    if 0 < len(axes.get_legend_handles_labels()[0]) <= MOST_LEGEND_ENTRIES:
        axes.legend(fontsize="small", loc="upper left", bbox_to_anchor=(1, 1), frameon=False)

"""Files that commands write."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import gainloop as gl
from gainloop._plots.canvas import require_matplotlib

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def prepare_to_plot() -> None:
    """Raises if Matplotlib is missing. Commands draw to files, with or without a screen."""
    require_matplotlib()
    import matplotlib

    matplotlib.use("agg")


def save_figure(figure: Figure, path: Path) -> None:
    try:
        figure.savefig(path, dpi=110, format=path.suffix[1:] or "png")
    except (OSError, ValueError) as error:
        raise gl.GainloopError(
            f"Cannot save the plot to '{path}': {error}. Choose another name."
        ) from None

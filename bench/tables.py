"""Prints results as the Markdown tables of the manual."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike


def header(*names: str) -> None:
    print()
    row(*names)
    print("|---" * len(names) + "|")


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def geometric_mean(values: ArrayLike) -> float:
    return float(np.exp(np.mean(np.log(values))))

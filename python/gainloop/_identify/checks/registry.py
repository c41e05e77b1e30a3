"""The list of checks. Their order does not matter."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

from gainloop._data.experiment import Experiment
from gainloop._identify.findings import Finding
from gainloop._identify.model import Model, ModelOf

Check: TypeAlias = Callable[[Experiment, ModelOf[Any]], Iterator[Finding]]

_FOR_NOISY_FITS: list[Check] = []
_FOR_EXACT_FITS: list[Check] = []


def check(function: Check) -> Check:
    """Runs the function on every fit to noisy data."""
    _FOR_NOISY_FITS.append(function)
    return function


def exact_check(function: Check) -> Check:
    """Runs the function on exact fits too, so it must be quick."""
    _FOR_EXACT_FITS.append(function)
    return check(function)


def findings_of(data: Experiment, model: Model) -> list[Finding]:
    checks = _FOR_EXACT_FITS if model.noisy is None else _FOR_NOISY_FITS
    return [found for function in checks for found in function(data, model)]

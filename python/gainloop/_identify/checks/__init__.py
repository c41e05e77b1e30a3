"""Checks of an experiment and its model. Each gives findings, and changes nothing."""

from gainloop._identify.checks import curvature, excitation, feedback, residuals, settling, start  # noqa: F401
from gainloop._identify.checks.registry import findings_of

__all__ = ["findings_of"]

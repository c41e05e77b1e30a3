"""Find a plant's steady-state gain from one experiment, then hold it at its cheapest point."""

from gainloop._data.log import Log
from gainloop._data.reading import read_log
from gainloop._errors import GainloopError, GainloopWarning

__all__ = ["GainloopError", "GainloopWarning", "Log", "read_log"]

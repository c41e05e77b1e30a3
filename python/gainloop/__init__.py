"""Find a plant's steady-state gain from one experiment, then hold it at its cheapest point.

record -> Log -> estimate_gain -> Controller -> the real plant (run), or a Plant (simulate)

`autotune` takes the first four steps in one call.
"""

from gainloop._autotune.autotune import AutotuneResult, autotune
from gainloop._control.controller import Controller
from gainloop._control.costs.cost import Cost
from gainloop._control.costs.terms import Custom, Huber, Linear, Quadratic, SoftLimits
from gainloop._control.margins import Margins
from gainloop._control.plan import ActiveLimit, Plan
from gainloop._control.schedule import Schedule
from gainloop._data.excitation import design_excitation
from gainloop._data.hankel import (
    excitation_order,
    hankel,
    is_persistently_exciting,
    is_trajectory,
    minimum_samples,
)
from gainloop._data.history import History
from gainloop._data.log import Log
from gainloop._data.status import Status
from gainloop._data.timing import Timing
from gainloop._data.trace import Trace
from gainloop._equipment.loops import record, run
from gainloop._errors import GainloopError, GainloopWarning
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import Finding
from gainloop._identify.fit import estimate_gain
from gainloop._identify.rolling import RollingGain
from gainloop._identify.theorem import least_norm_solution
from gainloop._identify.validation import Validation
from gainloop._io.reading import read_log
from gainloop._load import load
from gainloop._models.dynamics import StepResponse
from gainloop._models.plant import Plant
from gainloop._native import build_info
from gainloop._paper.rolling_study import RollingStudy, rolling_study
from gainloop._paper.step_sizes import StepSizeLimits, step_size_limits
from gainloop._simulation.simulation import Simulation, simulate

__version__ = "0.1.0"

__all__ = [
    "ActiveLimit",
    "AutotuneResult",
    "Controller",
    "Cost",
    "Custom",
    "Finding",
    "GainEstimate",
    "GainloopError",
    "GainloopWarning",
    "History",
    "Huber",
    "Linear",
    "Log",
    "Margins",
    "Plan",
    "Plant",
    "Quadratic",
    "RollingGain",
    "RollingStudy",
    "Schedule",
    "Simulation",
    "SoftLimits",
    "Status",
    "StepResponse",
    "StepSizeLimits",
    "Timing",
    "Trace",
    "Validation",
    "autotune",
    "build_info",
    "design_excitation",
    "estimate_gain",
    "excitation_order",
    "hankel",
    "is_persistently_exciting",
    "is_trajectory",
    "least_norm_solution",
    "load",
    "minimum_samples",
    "read_log",
    "record",
    "rolling_study",
    "run",
    "simulate",
    "step_size_limits",
]

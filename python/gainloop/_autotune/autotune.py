"""From an unknown plant to a tuned controller in one call."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._autotune import messages
from gainloop._autotune.candidates import Candidate, Observed
from gainloop._autotune.policy import SelfDesigned, Trouble
from gainloop._autotune.progress import Progress
from gainloop._autotune.refits import Refits
from gainloop._autotune.request import Request
from gainloop._checks import Array
from gainloop._control.controller import Controller
from gainloop._data.log import Log
from gainloop._data.time_units import duration as in_words
from gainloop._equipment import last_written
from gainloop._equipment.paced_loop import Ending, PacedLoop
from gainloop._equipment.pacer import Clock
from gainloop._equipment.recorder import Records
from gainloop._equipment.sensors import Sensors
from gainloop._equipment.watches import Guards, Tolerated
from gainloop._errors import GainloopError, warn
from gainloop._identify.estimate import GainEstimate
from gainloop._io import storage

_MOST_PERIODS = 100_000


@dataclass(frozen=True, eq=False)
class AutotuneResult:
    """What `autotune` returns. ``print`` gives a report.

    Attributes
    ----------
    controller : Controller
        A predictive controller with your limits.
    fit : GainEstimate
        The fit that it was tuned from.
    log : Log
        The experiment.
    warnings : list of str
        What went wrong in the experiment. The three above keep their own warnings.
    """

    controller: Controller
    fit: GainEstimate
    log: Log
    warnings: list[str]

    def __str__(self) -> str:
        history = self.log.history
        assert history is not None
        took = in_words(float(history.time[-1]), self.log.dt, "s")
        lines = [f"The experiment took {took}.", *(f"warning: {each}" for each in self.warnings)]
        return "\n".join([*lines, "", str(self.fit), "", str(self.controller)])


def autotune(
    read: Callable[[], ArrayLike],
    write: Callable[[Array], object],
    *,
    period: float,
    u_min: ArrayLike,
    u_max: ArrayLike,
    safe_input: ArrayLike,
    y_min: ArrayLike | None = None,
    y_max: ArrayLike | None = None,
    du_max: ArrayLike | None = None,
    u0: ArrayLike | None = None,
    integrating: bool | str | int | Sequence[str | int] | None = None,
    progress: bool = True,
    steps: int | None = None,
    duration: float | None = None,
    path: storage.FilePath | None = None,
    clock: Clock = time,
    end_safe: bool = True,
    stop: threading.Event | None = None,
    inputs: Sequence[str] | None = None,
    outputs: Sequence[str] | None = None,
    read_disturbances: Callable[[], ArrayLike] | None = None,
    disturbances: Sequence[str] | None = None,
    read_applied: Callable[[], ArrayLike] | None = None,
    abort_outside: tuple[ArrayLike | None, ArrayLike | None] | None = None,
    max_missing: int | Sequence[int | None] | None = None,
    ramp: ArrayLike | None = None,
    tolerate: Tolerated = (),
    read_timeout: float | None = None,
) -> AutotuneResult:
    """Test a plant within its limits until enough is known, and return a tuned controller.

    The controller is predictive and has the same limits. Its target is the reading that the plant
    began from. The arguments that are not listed here are those of `record`.

    Parameters
    ----------
    read, write : callable
        ``read()`` returns the outputs, and ``write(u)`` applies an array of inputs.
    period : float
        Seconds between steps, of the experiment and of the controller.
    u_min, u_max, du_max : array_like
        Hard limits on each input, and on its move in one step. `du_max` is also the default `ramp`.
        There is one input, unless `inputs` or one of these lists has more.
    y_min, y_max : array_like, optional
        The experiment plans to stay inside these. They are no interlock: see `abort_outside`.
    u0 : array_like, optional
        The input under which the plant rests now. By default what `read_applied` gives, else what
        the last loop left on, else `safe_input`.
    integrating : optional
        As in `estimate_gain`.
    progress : bool
        Whether to show a progress bar on stderr.
    steps, duration : optional
        The most that it may take; by default 100,000 periods.
    end_safe : bool
        False leaves `u0` on after an experiment that has finished by itself.

    Raises
    ------
    GainloopError
        If the experiment gives no usable controller. Like any other exception, it comes after the
        safe input is written, and has what was recorded as its ``log``.
    """
    request = Request.checked(
        inputs, outputs, safe_input, u0, integrating, u_min, u_max, du_max, y_min, y_max
    )
    sensors = Sensors(read, outputs, read_disturbances, disturbances, read_applied, request.inputs)
    if steps is None and duration is None:
        steps = _MOST_PERIODS
    ending = Ending(safe_input, steps, duration, end_safe, stop, du_max if ramp is None else ramp)
    guards = Guards(
        abort_outside,
        max_missing,
        None if outputs is None else sensors.outputs,
        tolerate,
        read_timeout,
    )
    loop = PacedLoop(sensors, write, period, clock, ending, guards)
    left_on = last_written.recall(write, len(request.inputs))
    present = left_on.u if left_on and left_on.still_holds() else loop.actuator.safe_input

    refits = Refits(clock)
    with Progress(_checks.flag(progress, "progress")) as bar, refits.running():
        policy = SelfDesigned(request, present, sensors, loop, refits, bar)
        try:
            log = loop.play(policy, Records(path))
            cause = None if policy.accepted else messages.cut_short(stop, log)
        except Trouble as trouble:
            log, cause = trouble.__dict__["log"], str(trouble)
    try:
        return _result(policy.observed(), policy.accepted, log, cause)
    except BaseException as error:
        error.__dict__["log"] = log
        raise


def _result(
    observed: Observed | None, candidate: Candidate | None, log: Log | None, cause: str | None
) -> AutotuneResult:
    """`cause` says why the experiment did not finish, if it did not."""
    if log is None or observed is None or not observed.can_be_fitted:
        raise GainloopError(cause)
    try:
        candidate = candidate or Candidate.of(log, observed)
        controller = candidate.controller(log)
    except GainloopError as refusal:
        raise GainloopError(messages.unusable(cause, refusal)) from None
    warnings = messages.remarks(observed, candidate.doubt, cause)
    warnings += messages.remarks_on_log(observed, log)
    # It stops on purpose before a slow plant's gain is sure, and the loop has warned of its log.
    findings = [each for each in candidate.fit.findings if each.code not in ("log", "too_short")]
    for message in warnings + [each.message for each in findings]:
        warn(message)
    return AutotuneResult(controller, candidate.fit_for(log), log, warnings)

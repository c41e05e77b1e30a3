"""How far a loop is from instability."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._data.time_units import duration
from gainloop._native import core
from gainloop._plots.margins import plot_margins

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class Margins:
    """The loop's stability margins on its model, with no limit active and the timing of `run`.

    With several inputs, the loop is broken at one at a time, and the worst counts.

    Attributes
    ----------
    gain : float
        The factor on the plant's gain that makes the loop unstable. Below 1 if it is already.
    delay : float
        The extra dead time that makes it unstable, in the unit of the period, or in samples.
    peak_sensitivity : float
        The most that the loop magnifies a disturbance of any frequency.
    bandwidth : float
        Where the closed loop has fallen by 3 dB, in radians per unit of time. Zero if there is no
        feedback until a limit is active.
    """

    gain: float
    delay: float
    peak_sensitivity: float
    bandwidth: float
    _frequencies: Array = field(repr=False)
    _sensitivity: NDArray[np.complex128] = field(repr=False)  # frequencies by inputs
    _design: Design = field(repr=False)

    def plot(self) -> Figure:
        """Each input's loop in the Nyquist plane, and its sensitivity."""
        design = self._design
        return plot_margins(
            self._frequencies, self._sensitivity, design.inputs, self._frequency_unit(), str(self)
        )

    def _frequency_unit(self) -> str:
        return f"rad/{self._design.time_unit or 'time unit' if self._design.period else 'sample'}"

    def __str__(self) -> str:
        delay = duration(self.delay, self._design.period, self._design.time_unit)
        return (
            f"gain margin {self.gain:.3g}, delay margin {delay}, peak sensitivity "
            f"{self.peak_sensitivity:.3g}, bandwidth {self.bandwidth:.3g} {self._frequency_unit()}"
        )


def margins_of(design: Design, coefficients: core.Coefficients, rung: int) -> Margins:
    gain, delay, peak, bandwidth, frequencies, sensitivity = core.margins(
        design.compiled_model(), design.compiled_problem(), coefficients, rung
    )
    period = design.period or 1
    return Margins(
        gain, delay * period, peak, bandwidth / period, frequencies / period, sensitivity, design
    )

"""The step sizes that matter for the paper's law."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._blas import one_blas_thread
from gainloop._checks import Array
from gainloop._control.costs.cost import Cost, checked_cost
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._models.plant import Plant, spectral_radius
from gainloop._native import core
from gainloop._simulation.lyapunov import certificate, total_smoothness

_SCAN_RATIO = 1.03


@dataclass(frozen=True)
class StepSizeLimits:
    """Step sizes for the paper's law and timing. What cannot be known is None.

    Attributes
    ----------
    printed : float or None
        The bound as the paper prints it. **It is unsafe above 1**, and here for comparison only.
    certified : float or None
        The bound that the paper's proof supports. It holds for every smooth PL cost.
    stable : float or None
        For quadratic costs, where the loop first becomes unstable.
    fastest : float or None
        For quadratic costs, where the loop converges fastest.
    static : float
        ``2 / l``, the limit for a plant without dynamics.
    """

    printed: float | None
    certified: float | None
    stable: float | None
    fastest: float | None
    static: float


@contextlib.contextmanager
def _refusing_extremes() -> Iterator[None]:
    """Turns a numerical breakdown into an error that gives the way out."""
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise", under="ignore"):
            yield
    except (FloatingPointError, OverflowError, np.linalg.LinAlgError):
        raise GainloopError(
            "The gain and weights are too extreme to compute with. Scale them nearer to 1."
        ) from None


@_refusing_extremes()
@one_blas_thread()
def step_size_limits(
    plant: Plant | GainEstimate, input_cost: Cost | None = None, output_cost: Cost | None = None
) -> StepSizeLimits:
    """The limits on `Controller`'s ``step_size``, for ``delay=1``.

    An estimate gives ``stable`` and ``static``; the others need the plant's states.

    Examples
    --------
    >>> from gainloop import Quadratic
    >>> limits = step_size_limits(Plant(0.9, 0.1, 1), None, Quadratic(1e-4))
    >>> round(limits.stable), limits.certified < limits.stable < limits.printed
    (5000, True)
    """
    if not isinstance(plant, Plant | GainEstimate):
        raise GainloopError(
            f"`plant` must be a Plant or a GainEstimate, not {_checks.describe(plant)}: a bare "
            "gain says nothing of how fast the plant is."
        )
    if not (plant.is_stable if isinstance(plant, Plant) else plant._fitted_dynamics().settles):
        raise GainloopError("The plant is not stable, so no step size is safe. Stabilise it first.")
    gain = plant.gain
    p, m = gain.shape
    names = (plant.inputs, plant.outputs) if isinstance(plant, GainEstimate) else ([], [])
    phi, psi = (
        checked_cost(input_cost, m, "input_cost", names[0]),
        checked_cost(output_cost, p, "output_cost", names[1]),
    )
    smoothness = total_smoothness(gain, phi, psi)
    if smoothness == 0:
        return StepSizeLimits(*[np.inf] * 5)
    if smoothness < 1e-140:
        raise FloatingPointError  # the certificate squares it
    inputs, outputs = phi._compiled(m, "input_cost"), psi._compiled(p, "output_cost")
    is_quadratic = inputs.is_quadratic() and outputs.is_quadratic()

    stable = fastest = None
    if isinstance(plant, GainEstimate):
        if is_quadratic:
            stable = core.stable_step_size(
                plant._fitted_dynamics().compiled(), gain, inputs, outputs
            )
        return StepSizeLimits(None, None, stable, None, 2 / smoothness)

    proof = certificate(plant, phi, psi)
    if is_quadratic:
        stable, fastest = _scan(
            _loop_radius(plant, inputs.hessian(), outputs.hessian()), proof.certified
        )
    return StepSizeLimits(proof.printed, proof.certified, stable, fastest, 2 / smoothness)


def _loop_radius(plant: Plant, inputs: Array, outputs: Array) -> Callable[[float], float]:
    """The closed loop's spectral radius by step size, less the inputs that never move."""
    gain = plant.gain
    strengths, directions = np.linalg.eigh(inputs + gain.T @ outputs @ gain)
    moving = directions[:, strengths > 1e-14 * strengths[-1]]
    pull = moving.T @ np.hstack(
        [gain.T @ outputs @ plant.C, (inputs + gain.T @ outputs @ plant.D) @ moving]
    )
    top, hold = np.hstack([plant.A, plant.B @ moving]), np.eye(pull.shape[1])[len(plant.A) :]
    return lambda step_size: spectral_radius(np.vstack([top, hold - step_size * pull]))


def _scan(radius: Callable[[float], float], safe: float) -> tuple[float, float]:
    """Upwards from a `safe` step size: where the radius first passes 1, and where it is least."""
    steps = [safe / 16 * 2 ** (k / 4) for k in range(16)]
    radii = [radius(step) for step in steps]
    while radii[-1] <= 1 + 1e-11 and steps[-1] < 1e300:
        steps.append(steps[-1] * _SCAN_RATIO)
        radii.append(radius(steps[-1]))
    stable, unstable = steps[-2:]
    for _ in range(40):
        middle = (stable + unstable) / 2
        stable, unstable = (middle, unstable) if radius(middle) <= 1 + 1e-11 else (stable, middle)

    best = int(np.argmin(radii[:-1]))
    low, high = steps[max(best - 1, 0)], min(steps[best + 1], stable)
    for _ in range(30):
        left, right = low + (high - low) / 3, high - (high - low) / 3
        low, high = (low, right) if radius(left) <= radius(right) else (left, high)
    return stable, (low + high) / 2
